"""Runs every benchmark, checks that all contenders agree, and prints the ratios as a Markdown table.

python benchmarks/run.py [--peers PYTHON] [--release FOLDER] [--rows N] [--repeats N] [--only NAME ...]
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
from python_calamine import CalamineWorkbook
from timing import HEADER, Run, report, timed

import compliance

HERE = Path(__file__).resolve().parent
COMMAND = [sys.executable, "-P", "-m", "compliance"]
JOB = HERE / "job.yaml"
PACK = "eu-2000-14"


def check(rules, data, out):
    return [*COMMAND, "check", rules, data, "-o", out]


def in_the_release(options, command):
    return ["env", f"PYTHONPATH={options.release}", *command]


def agree(first, second, columns=("id", "verdict", "upper")):
    a, b = (
        pl.read_csv(path, columns=list(columns), schema_overrides={"upper": pl.Float64}) for path in (first, second)
    )
    if not a.select(columns).equals(b.select(columns)):
        sys.exit(f"{first.name} and {second.name} disagree")


def screening(folder, options):
    rows = options.rows
    clean, german, declared, bad = (folder / f"{name}.csv" for name in ("clean", "german", "declared", "bad"))
    text = generate.register(rows).collect().write_csv(separator=";", decimal_comma=True, line_terminator="\r\n")
    german.write_bytes(text.encode("cp1252"))
    generate.declared(rows).sink_csv(declared)
    generate.with_bad_cells(rows).sink_csv(bad)
    out = {name: folder / f"out-{name}.csv" for name in ("ours", "bare", "pack", "german", "bad", "peer")}
    ours, bare, pack, messy, refused = timed(
        check(JOB, clean, out["ours"]),
        [sys.executable, HERE / "baselines" / "bare_polars.py", clean, out["bare"]],
        check(PACK, declared, out["pack"]),
        check(JOB, german, out["german"]),
        check(JOB, bad, out["bad"]),
        repeats=options.repeats,
    )
    agree(out["ours"], out["bare"], ("id", "verdict", "reason", "upper", "U", "margin"))
    agree(out["ours"], out["german"])
    pl.read_csv(out["pack"]).filter(requirement="limit").write_csv(out["pack"])
    agree(out["ours"], out["pack"], ("id", "upper"))
    if pl.read_csv(out["bad"], columns=["reason"])["reason"].ne_missing("invalid_value").any():
        sys.exit("a bad cell was not refused")
    report("the job", "a bare polars script", ours, bare)
    report(f"the whole `{PACK}` pack", "that script", pack, bare)
    report("semicolons, decimal commas and Windows-1252", "the job", messy, ours)
    report("every level unusable, and all different", "the job", refused, ours)
    contenders = (
        ("OpenFisca with pandas, writing 7 columns", ["with_openfisca.py", "--pandas"], 2),
        ("OpenFisca with polars, writing 3 columns", ["with_openfisca.py"], options.repeats),
        ("zen-engine", ["with_zen.py"], 1),
    )
    for name, (script, *flags), repeats in contenders if options.peers else ():
        (theirs,) = timed([options.peers, HERE / "baselines" / script, *flags, clean, out["peer"]], repeats=repeats)
        agree(out["ours"], out["peer"])
        report("the job", name, ours, theirs)


def formats(folder, options):
    rows = options.rows // 10
    products = generate.declared(rows).collect()
    products.write_csv(folder / "register.csv")
    products.write_excel(folder / "register.xlsx")
    products.head(rows // 10).write_excel(folder / "tenth.xlsx")
    csv, xlsx, as_json, tenth = timed(
        check(PACK, folder / "register.csv", folder / "out.csv"),
        check(PACK, folder / "register.xlsx", folder / "out.xlsx"),
        check(PACK, folder / "register.csv", folder / "out.json"),
        check(PACK, folder / "tenth.xlsx", folder / "out-tenth.xlsx"),
        repeats=options.repeats,
    )
    verdicts = pl.read_csv(folder / "out.csv", columns=["verdict"])["verdict"].to_list()
    sheet = CalamineWorkbook.from_path(folder / "out.xlsx").get_sheet_by_name("Checks").to_python()
    listed = json.loads((folder / "out.json").read_bytes())["products"]
    if not verdicts == [row[2] for row in sheet[1:]] == [each["verdict"] for one in listed for each in one["checks"]]:
        sys.exit("CSV, XLSX and JSON disagree")
    report(f"the pack on {rows:,} products, XLSX to XLSX", "CSV to CSV", xlsx, csv)
    report("the same, CSV to JSON", "CSV to CSV", as_json, csv)
    report("the same, XLSX to XLSX", "a tenth of the products", xlsx, tenth)


def ratings(folder, options):
    if not options.peers:
        return
    frames, paths = generate.spectra(options.rows // 10), [folder / "absorbers.parquet", folder / "walls.parquet"]
    for frame, path in zip(frames, paths, strict=True):
        frame.write_parquet(path)
    printed = subprocess.run(
        [options.peers, HERE / "baselines" / "with_phonometry.py", *paths], capture_output=True, check=True
    )
    for name, frame, (theirs, expected) in zip(("alpha_w", "R_w"), frames, json.loads(printed.stdout), strict=True):
        frame, times = frame.with_columns(situation=pl.lit("A")), []
        for _ in range(5):
            start = time.perf_counter()
            found = compliance.rate(frame, quantities=name).frame
            times.append(time.perf_counter() - start)
        if found["U"].has_nulls() or (found["value"] - pl.Series(expected)).abs().max() > 1e-9:
            sys.exit(f"{name} disagrees with phonometry")
        report(f"`{name}` with U on {frame.height:,} spectra", "phonometry", Run(min(times)), Run(theirs))


def start_up(folder, options):
    generate.register(1).sink_csv(folder / "one.csv")
    imports = [sys.executable, "-c", "import polars, pydantic, yaml, click"]
    one, helping, importing = timed(
        [*COMMAND, "check", JOB, folder / "one.csv"], [*COMMAND, "--help"], imports, repeats=2 * options.repeats
    )
    report("the command on one product", "importing polars, pydantic, yaml and click", one, importing)
    report("`--help`", "that import", helping, importing)


def release(folder, options):
    if not options.release:
        return
    calls = [sys.executable, HERE / "single_calls.py"]
    runs = [Run(float(subprocess.check_output(each))) for each in (calls, in_the_release(options, calls))]
    report("a call of `check` on one product, with loaded rules", "the other version", *runs)
    generate.register(1).sink_csv(folder / "one.csv")
    for name, data in (("the job", "clean.csv"), ("the command on one product", "one.csv")):
        ours, theirs = (check(JOB, folder / data, folder / out) for out in ("out.csv", "out-release.csv"))
        runs = timed(ours, in_the_release(options, theirs), repeats=options.repeats)
        agree(ours[-1], theirs[-1])
        report(name, "the other version", *runs)


def scale(folder, options):
    rows = options.rows
    generate.register(10 * rows).sink_csv(folder / "large.csv")
    for kind in ("csv", "parquet"):
        commands = [check(JOB, folder / name, folder / f"out.{kind}") for name in ("large.csv", "clean.csv")]
        report(f"{10 * rows:,} rows to {kind}", f"{rows:,}", *timed(*commands, repeats=1))


def tenders_and_documents(folder, options):
    (folder / "tender.txt").write_text("LWAd <= 100")
    awards, extractions = [], []
    bids, pages = options.rows // 100, max(10, options.rows // 2000)
    for share in (1, 10):
        generate.bids(bids // share).sink_csv(folder / f"bids-{share}.csv")
        awards.append(
            [*COMMAND, "award", folder / "tender.txt", folder / f"bids-{share}.csv", "-o", folder / "out.xlsx"]
        )
        (folder / f"manual-{share}.txt").write_text(generate.manual(pages // share), encoding="utf-8")
        extractions.append([*COMMAND, "extract", folder / f"manual-{share}.txt", "-o", folder / "out.csv"])
    report(f"`award` on {bids:,} bids", f"{bids // 10:,}", *timed(*awards, repeats=2))
    report(f"`extract` on {pages:,} pages of text with figures", f"{pages // 10:,}", *timed(*extractions, repeats=2))


def rule_size(folder, options):
    def requirements(count):
        return {"requirements": [{"id": f"r{n}", "require": f"L_WA <= {90 + n / 10}"} for n in range(count)]}

    def cases(count):
        steps = [
            {"when": f"power <= {340 * (n + 1) / count}", "value": f"{80 + n / count} + 11 * lg(power)"}
            for n in range(count)
        ]
        limit = {"requirements": [{"id": "limit", "require": "L_WA <= limit"}]}
        return {"inputs": {"power": {}}, "values": {"limit": {"cases": steps}}, **limit}

    rows = options.rows // 10
    generate.register(rows).sink_csv(folder / "small.csv")
    for make, count in ((requirements, 10), (cases, 100)):
        commands = []
        for size in (10 * count, count):
            (folder / f"{size}.yaml").write_text(json.dumps(make(size)))
            commands.append(check(folder / f"{size}.yaml", folder / "small.csv", folder / "out.csv"))
        report(f"{10 * count:,} {make.__name__} on {rows:,} rows", str(count), *timed(*commands, repeats=1))


def main():
    every = (screening, formats, ratings, start_up, release, scale, tenders_and_documents, rule_size)
    groups = {group.__name__: group for group in every}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peers", help="a Python that has benchmarks/requirements.txt installed")
    parser.add_argument("--release", type=lambda path: Path(path).resolve(), help="a checkout of another version")
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--only", nargs="+", choices=groups, default=groups)
    options = parser.parse_args()
    for package in filter(None, (Path(compliance.__file__).parent, options.release and options.release / "compliance")):
        compileall.compile_dir(package, quiet=1)  # as an installation does
    print(f"Python {sys.version.split()[0]}, polars {pl.__version__}, {os.cpu_count()} cores\n\n{HEADER}")
    with tempfile.TemporaryDirectory() as folder:
        generate.register(options.rows).sink_csv(Path(folder) / "clean.csv")
        for name in options.only:
            groups[name](Path(folder), options)


if __name__ == "__main__":
    main()
