"""The content of one paragraph, with white space treated as a browser treats it."""

import re

from compliance.outputs.word.blocks import Picture, Run
from compliance.outputs.word.look import Look

SPACES = " \t\n\r\f"  # a no-break space is none of them
_WHITE_SPACE = re.compile(f"[{SPACES}]+")
_KEEPS_SPACES = ("pre", "pre-wrap", "break-spaces")


class Runs:
    """Gathers text and pictures until a paragraph ends."""

    def __init__(self) -> None:
        self.content: list[Run | Picture] = []
        self.look = Look()  # of the first piece, which gives the paragraph its own
        self._space: Look | None = None  # a space that counts only if more follows on its line

    def add_text(self, text: str, look: Look) -> None:
        if look.white_space in _KEEPS_SPACES:
            self.add(Run(text, look), look)
            return
        first, *further = text.split("\n") if look.white_space == "pre-line" else [text]
        self._add_words(first, look)
        for line in further:
            self.add_break(look)
            self._add_words(line, look)

    def _add_words(self, text: str, look: Look) -> None:
        text = _WHITE_SPACE.sub(" ", text)
        if text.startswith(" "):
            self._space = self._space or look
        if words := text.strip(" "):
            self.add(Run(words, look), look)
            if text.endswith(" "):
                self._space = look

    def add_break(self, look: Look) -> None:
        self._space = None
        self.add(Run("\n", look), look)

    def add(self, piece: Run | Picture, look: Look) -> None:
        if not self.content:
            self.look = look
        elif self._space and not self._ends_with_a_break():
            self._append(Run(" ", self._space))
        self._space = None
        self._append(piece)

    def _append(self, piece: Run | Picture) -> None:
        last = self.content[-1] if self.content else None
        if isinstance(last, Run) and isinstance(piece, Run) and last.look == piece.look:
            last.text += piece.text
        else:
            self.content.append(piece)

    def _ends_with_a_break(self) -> bool:
        last = self.content[-1]
        return isinstance(last, Run) and last.text.endswith("\n")

    def finished(self) -> list[Run | Picture]:
        """The content without its last line break, which in Word would start an empty line."""
        last = self.content[-1]
        if isinstance(last, Run):
            last.text = last.text.removesuffix("\n")
        return [piece for piece in self.content if isinstance(piece, Picture) or piece.text]
