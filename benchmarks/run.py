"""Runs every benchmark, checks that all contenders agree, and prints the ratios as a Markdown table.

python benchmarks/run.py [--peers PYTHON] [--rows N] [--only NAME ...]
"""

import argparse
import compileall
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import generate
import polars as pl

import compliance

HERE = Path(__file__).parent
COMMAND = [sys.executable, "-m", "compliance"]
JOB = HERE / "job.yaml"
# Measured from a small process of its own: a child's peak memory starts at its parent's.
LAUNCHER = """
import os, subprocess, sys, time
start = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
print(time.perf_counter() - start, usage.ru_maxrss, os.waitstatus_to_exitcode(status))
"""


def timed(*commands, repeats=5):
    """The best seconds and the peak MB of each command. They take turns, so that all meet the same machine."""
    best = [(float("inf"), 0.0)] * len(commands)
    for _ in range(repeats):
        for index, command in enumerate(commands):
            # Replacing a file makes some file systems flush, which is not what is measured.
            if Path(command[-1]).name.startswith("out"):
                Path(command[-1]).unlink(missing_ok=True)
            run = subprocess.run([sys.executable, "-c", LAUNCHER, *map(str, command)], capture_output=True, text=True)
            seconds, memory, status = map(float, run.stdout.split())
            if status not in ((0, 1, 3) if "check" in command else (0,)) or "Traceback" in run.stderr:
                sys.exit(f"failed: {command}\n{run.stderr}")
            megabytes = memory / (2**20 if sys.platform == "darwin" else 2**10)
            best[index] = (min(best[index][0], seconds), max(best[index][1], megabytes))
    return best


def agree(first, second, columns=("id", "verdict", "upper")):
    a, b = (
        pl.read_csv(path, columns=list(columns), schema_overrides={"upper": pl.Float64}) for path in (first, second)
    )
    if not a.select(columns).equals(b.select(columns)):
        sys.exit(f"{first.name} and {second.name} disagree")


def report(job, ours, theirs, target, faster=False):
    ratio = theirs / ours if faster else ours / theirs
    met = ratio >= target if faster else ratio <= target
    words = f"{ratio:.1f} times as fast | ≥ {target}" if faster else f"{ratio:.2f} times as long | ≤ {target}"
    print(f"| {job} | {ours:.2f} s | {theirs:.2f} s | {words} | {'met' if met else 'missed'} |", flush=True)


def check(rules, data, out):
    return [*COMMAND, "check", rules, data, "-o", out]


def screening(folder, rows, peers):
    clean, german, declared = (folder / name for name in ("clean.csv", "german.csv", "declared.csv"))
    text = generate.register(rows).collect().write_csv(separator=";", decimal_comma=True, line_terminator="\r\n")
    german.write_bytes(text.encode("cp1252"))
    generate.declared(rows).sink_csv(declared)
    out = {name: folder / f"out-{name}.csv" for name in ("ours", "bare", "pack", "german", "peer")}
    (ours, _), (bare, _), (pack, _), (messy, _) = timed(
        check(JOB, clean, out["ours"]),
        [sys.executable, HERE / "baselines" / "bare_polars.py", clean, out["bare"]],
        check("eu-2000-14", declared, out["pack"]),
        check(JOB, german, out["german"]),
    )
    agree(out["ours"], out["bare"], ("id", "verdict", "reason", "upper", "U", "margin"))
    agree(out["ours"], out["german"])
    pl.read_csv(out["pack"]).filter(requirement="limit").write_csv(out["pack"])
    agree(out["ours"], out["pack"], ("id", "upper"))
    report("the job, against a bare polars script", ours, bare, 2)
    report("the whole `eu-2000-14` pack, against that script", pack, bare, 3)
    report("semicolons, decimal commas and Windows-1252, against the clean file", messy, ours, 2)
    contenders = (
        ("OpenFisca with pandas, writing 7 columns", ["with_openfisca.py", "--pandas"], 3, 3),
        ("OpenFisca with polars, writing 3 columns", ["with_openfisca.py"], 3, 3),
        ("zen-engine", ["with_zen.py"], 20, 1),
    )
    for name, (script, *options), target, repeats in contenders if peers else ():
        ((theirs, _),) = timed([peers, HERE / "baselines" / script, *options, clean, out["peer"]], repeats=repeats)
        agree(out["ours"], out["peer"])
        report(f"the job, against {name}", ours, theirs, target, faster=True)


def ratings(folder, rows, peers):
    if not peers:
        return
    frames, paths = generate.spectra(rows // 10), [folder / "absorbers.parquet", folder / "walls.parquet"]
    for frame, path in zip(frames, paths, strict=True):
        frame.write_parquet(path)
    printed = subprocess.run(
        [peers, HERE / "baselines" / "with_phonometry.py", *paths], capture_output=True, check=True
    )
    for name, frame, (theirs, expected) in zip(("alpha_w", "R_w"), frames, json.loads(printed.stdout), strict=True):
        frame, times = frame.with_columns(situation=pl.lit("A")), []
        for _ in range(5):
            start = time.perf_counter()
            found = compliance.rate(frame, quantities=name).frame
            times.append(time.perf_counter() - start)
        if found["U"].has_nulls() or (found["value"] - pl.Series(expected)).abs().max() > 1e-9:
            sys.exit(f"{name} disagrees with phonometry")
        report(f"{name} with U on {frame.height:,} spectra, against phonometry", min(times), theirs, 30, faster=True)


def start_up(folder, _rows, _peers):
    generate.register(1).sink_csv(folder / "one.csv")
    imports = [sys.executable, "-c", "import polars, pydantic, yaml, click"]
    (one, _), (helping, _), (importing, _) = timed(
        [*COMMAND, "check", JOB, folder / "one.csv"], [*COMMAND, "--help"], imports, repeats=10
    )
    report("one product, against importing polars, pydantic, yaml and click", one, importing, 2)
    report("`--help`, against that import", helping, importing, 1)


def scale(folder, rows, _peers):
    generate.register(10 * rows).sink_csv(folder / "large.csv")
    for kind in ("csv", "parquet"):
        commands = [check(JOB, folder / name, folder / f"out.{kind}") for name in ("large.csv", "clean.csv")]
        (large, memory), (usual, _) = timed(*commands, repeats=2)
        peak = f"peak {memory:.0f} MB, {'under' if memory < 1000 else 'over'} the 1 GB allowed"
        report(f"{10 * rows:,} rows to {kind} ({peak}), against {rows:,}", large, usual, 12)


def rule_size(folder, rows, _peers):
    def requirements(count):
        return {"requirements": [{"id": f"r{n}", "require": f"L_WA <= {90 + n / 10}"} for n in range(count)]}

    def cases(count):
        steps = [
            {"when": f"power <= {340 * (n + 1) / count}", "value": f"{80 + n / count} + 11 * lg(power)"}
            for n in range(count)
        ]
        limit = {"requirements": [{"id": "limit", "require": "L_WA <= limit"}]}
        return {"inputs": {"power": {}}, "values": {"limit": {"cases": steps}}, **limit}

    generate.register(rows // 10).sink_csv(folder / "small.csv")
    for make, count in ((requirements, 10), (cases, 100)):
        for size in (count, 10 * count):
            (folder / f"{size}.yaml").write_text(json.dumps(make(size)))
        commands = [
            check(folder / f"{size}.yaml", folder / "small.csv", folder / "out.csv") for size in (10 * count, count)
        ]
        (many, _), (few, _) = timed(*commands, repeats=2)
        report(f"{10 * count} {make.__name__} on {rows // 10:,} rows, against {count}", many, few, 12)


def main():
    groups = {group.__name__: group for group in (screening, ratings, start_up, scale, rule_size)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peers", help="a Python that has benchmarks/requirements.txt installed")
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--only", nargs="+", choices=groups, default=groups)
    arguments = parser.parse_args()
    compileall.compile_dir(Path(compliance.__file__).parent, quiet=1)  # as an installation does
    print(f"Python {sys.version.split()[0]}, polars {pl.__version__}, {os.cpu_count()} cores\n")
    print("| job | compliance | other | ratio | target | |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        generate.register(arguments.rows).sink_csv(Path(folder) / "clean.csv")
        for name in arguments.only:
            groups[name](Path(folder), arguments.rows, arguments.peers)


if __name__ == "__main__":
    main()
