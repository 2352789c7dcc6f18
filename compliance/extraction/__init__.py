"""Finds candidates for figures in other people's documents. Nothing here judges them.

`pdf_pages`, `word_pages` and `text_pages` turn a file into pages of boxes. `numbers` finds what may be a value in a
box, `around` the words that label it, and `naming` the quantity in those words. `figures` puts the three together.
"""
