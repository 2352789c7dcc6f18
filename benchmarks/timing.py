"""Times whole processes against one another, and prints their ratios as rows of a Markdown table."""

import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

HEADER = "| job | against | time | its time | ratio | memory | its memory |\n" + "|---" * 7 + "|"
# Measured from a small process of its own: a child's peak memory starts at its parent's.
_LAUNCHER = """
import os, subprocess, sys, time
start = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
print(time.perf_counter() - start, usage.ru_maxrss, os.waitstatus_to_exitcode(status))
"""


class Run(NamedTuple):
    seconds: float
    megabytes: float | None = None


def _once(command):
    # Replacing a file makes some file systems flush, which is not what is measured.
    if Path(command[-1]).name.startswith("out"):
        Path(command[-1]).unlink(missing_ok=True)
    run = subprocess.run([sys.executable, "-c", _LAUNCHER, *map(str, command)], capture_output=True, text=True)
    seconds, memory, status = map(float, run.stdout.split())
    if status not in ((0, 1, 3) if "compliance" in command else (0,)) or "Traceback" in run.stderr:
        sys.exit(f"failed: {command}\n{run.stderr}")
    return Run(seconds, memory / (2**20 if sys.platform == "darwin" else 2**10))


def timed(*commands, repeats):
    """The best seconds and the peak memory of each command. They take turns, so that all meet the same machine."""
    turns = [list(map(_once, commands)) for _turn in range(repeats)]
    return [
        Run(min(run.seconds for run in runs), max(run.megabytes for run in runs)) for runs in zip(*turns, strict=True)
    ]


def report(job, against, ours, theirs):
    times = (f"{run.seconds:.2f} s" if run.seconds >= 0.1 else f"{run.seconds * 1000:.0f} ms" for run in (ours, theirs))
    memories = (f"{run.megabytes:.0f} MB" if run.megabytes else "" for run in (ours, theirs))
    print(
        "| " + " | ".join([job, against, *times, f"{ours.seconds / theirs.seconds:.3g}", *memories]) + " |", flush=True
    )
