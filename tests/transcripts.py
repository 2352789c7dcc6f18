"""Runs the commands shown in the manual. `python -m tests.transcripts` writes their output into it."""

import contextlib
import re
import shlex
import shutil
import tempfile

from tests.helpers import EXAMPLES, ROOT, command

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(text, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)


def _output(line):
    run = command(*shlex.split(line)[2:])
    assert run.status != 2, f"{line}\n{run.err}"
    return run.out


def refreshed(text):
    """The page with what its commands print today."""
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        shutil.copytree(EXAMPLES, "examples")
        for block in blocks(text, "console"):
            lines = [line for line in block.splitlines() if line.startswith("$ compliance ")]
            text = text.replace(
                f"```console\n{block}```",
                "```console\n" + "".join(f"{line}\n{_output(line)}" for line in lines) + "```",
            )
    return text


if __name__ == "__main__":
    for page in PAGES:
        page.write_text(refreshed(page.read_text(encoding="utf-8")), encoding="utf-8")
