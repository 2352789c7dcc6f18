"""The first step of reading a workbook: its cells as they are shown."""
