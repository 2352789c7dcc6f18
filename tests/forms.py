"""One small table, saved in every form that the reader takes."""

import csv
import io
import json

import pandas as pd
import polars as pl
import xlsxwriter
import xlwt

import compliance
from tests.helpers import named, rules

FANS = compliance.load_rules(rules("L_WA <= 68 + 11 * lg(power)", inputs={"power": {"unit": "kW", "above": 0}}))
TILES = compliance.load_rules(rules("alpha_w >= 0.8"))
HEADER = ["id", "power", "L_WA", "L_WA.method", "L_WA.sigma_omc"]
ROWS = [["Lüfter 1", 10, 70.5, "ISO 3744", 0.5], ["007", 1, 84.2, "ISO 3744", 0.5]]
EXPECTED = [("Lüfter 1", "pass", 70.5, 79), ("007", "fail", 84.2, 68)]


def read(content, name="data.csv", book=FANS, **options):
    return compliance.check(book, named(name, content), **options)


def seen(result):
    return result.frame.select("id", "verdict", "value", "upper").rows()


def as_csv(rows, separator=",", end="\n", comma=False):
    text = io.StringIO()
    cells = [[str(c).replace(".", ",") if comma and isinstance(c, float) else c for c in row] for row in rows]
    csv.writer(text, delimiter=separator, lineterminator="\r\n").writerows(cells)
    return text.getvalue() if end == "\r\n" else text.getvalue().replace("\r\n", end)


def as_xlsx(*sheets):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"strings_to_formulas": False, "strings_to_urls": False}) as book:
        for rows in sheets:
            sheet = book.add_worksheet()
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
    return buffer.getvalue()


def as_xls(rows):
    book, buffer = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("data")
    for index, row in enumerate(rows):
        for column, cell in enumerate(row):
            sheet.write(index, column, cell)
    book.save(buffer)
    return buffer.getvalue()


def through(save):
    buffer = io.BytesIO()
    save(buffer)
    return buffer.getvalue()


def records(rows):
    return [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]


FORMS = {
    "plain.csv": as_csv,
    "tabs.tsv": lambda rows: as_csv(rows, "\t", "\r\n"),
    "bars.txt": lambda rows: as_csv(rows, "|"),
    "mark.csv": lambda rows: as_csv(rows).encode("utf-8-sig"),
    "utf16.txt": lambda rows: as_csv(rows, "\t").encode("utf-16"),
    "utf16-unmarked.txt": lambda rows: as_csv(rows, "\t").encode("utf-16-le"),
    "german.csv": lambda rows: as_csv(rows, ";", "\r\n", comma=True).encode("cp1252"),
    "quoted-commas.csv": lambda rows: as_csv(rows, comma=True),
    "old-mac.csv": lambda rows: as_csv(rows, end="\r"),
    "sep.csv": lambda rows: "sep=;\r\n" + as_csv(rows, ";"),
    "titled.csv": lambda rows: as_csv([["Bids, lot 3"], ["method", "see below"], [], *rows], ";"),
    "gaps.csv": lambda rows: as_csv([row for each in rows for row in (["", *each[:2], "", *each[2:], ""], [])]),
    "book.xlsx": as_xlsx,
    "titled.xlsx": lambda rows: as_xlsx([["Read me"]], [["Bids"], [], *([None, *row] for row in rows)]),
    "book.xls": as_xls,
    "book.ods": lambda rows: through(lambda b: pd.DataFrame(rows).to_excel(b, engine="odf", header=False, index=False)),
    "frame.parquet": lambda rows: through(pl.DataFrame(records(rows), infer_schema_length=None).write_parquet),
    "list.json": lambda rows: json.dumps({"products": records(rows)}),
    "lines.jsonl": lambda rows: "\n".join(map(json.dumps, records(rows))),
    "list.yaml": lambda rows: (
        "products:\n" + "".join(f"  - {json.dumps(r, ensure_ascii=False)}\n" for r in records(rows))
    ),
}
