"""Reads the raw levels of insulation tests: a sheet for each room, a sheet for each test, or one long table.

`cells` finds the band tables of a sheet, `labels` says what each column or row holds, `details` reads what stands
round the tables, `sheets` sorts what one sheet holds, and `gathering` makes a record of each test under the names that
a YAML file would give.
"""
