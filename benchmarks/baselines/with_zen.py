"""The job in zen-engine: a decision table for the limit, then an expression. It writes only id, verdict and limit."""

import csv
import math
import sys
from itertools import islice

import zen

ROWS = (
    ('"excavator"', "<= 15", "93"),
    ('"excavator"', "", "floor(80.5 + 11 * lg)"),
    ('"wheeled_loader"', "<= 55", "101"),
    ('"wheeled_loader"', "", "floor(82.5 + 11 * lg)"),
    ("", "<= 15", "97"),
    ("", "", "floor(95.5 + 2 * lg)"),
)
VERDICT = "level + 1.6 * u <= upper ? 'pass' : (level - 1.6 * u > upper ? 'fail' : 'indeterminate')"
table = {
    "hitPolicy": "first",
    "passThrough": True,
    "inputs": [{"id": name, "name": name, "field": name} for name in ("kind", "power")],
    "outputs": [{"id": "upper", "name": "upper", "field": "upper"}],
    "rules": [
        {"_id": str(n), "kind": kind, "power": power, "upper": upper} for n, (kind, power, upper) in enumerate(ROWS)
    ],
}
expressions = [{"id": "v", "key": "verdict", "value": VERDICT}, {"id": "l", "key": "upper", "value": "upper"}]
nodes = [
    {"type": "inputNode"},
    {"type": "decisionTableNode", "content": table},
    {"type": "expressionNode", "content": {"expressions": expressions}},
    {"type": "outputNode"},
]
graph = {
    "nodes": [{"id": str(n), "name": str(n), **node} for n, node in enumerate(nodes)],
    "edges": [{"id": f"e{n}", "sourceId": str(n), "targetId": str(n + 1)} for n in range(3)],
}
engine = zen.ZenEngine({"loader": {"type": "static", "content": {"job": graph}}})


def request(row):
    power = float(row["power"])
    # Its expression language has no logarithm.
    facts = {"kind": row["equipment"], "power": power, "lg": math.log10(power)}
    return {"key": "job", "context": facts | {"level": float(row["L_WA"]), "u": float(row["L_WA.u"])}}


with open(sys.argv[1], encoding="utf-8") as source, open(sys.argv[2], "w", encoding="utf-8", newline="") as out:
    reader, writer = csv.DictReader(source), csv.writer(out)
    writer.writerow(("id", "verdict", "upper"))
    # In batches, which is many times faster than one call for each row.
    while rows := list(islice(reader, 5000)):
        for row, answer in zip(rows, engine.evaluate_batch([request(row) for row in rows]), strict=True):
            result = answer["data"]["result"]
            writer.writerow((row["id"], result["verdict"], result["upper"]))
