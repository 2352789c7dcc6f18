"""Programs written against a release keep working, and files stored with it keep opening."""

import csv
import inspect

import click

import compliance
from compliance.api.common import FileOptions, Reading
from compliance.api.letterheads import Issuing
from compliance.cli import cli
from compliance.quantities.registry import FIELDS
from compliance.web.app import create_app
from tests.helpers import EXAMPLES, ROOT, rated

STORED = ROOT / "tests" / "format-1"


def _signature(name, function):
    for position, parameter in enumerate(inspect.signature(function).parameters.values()):
        place = "" if parameter.kind in (parameter.KEYWORD_ONLY, parameter.VAR_KEYWORD) else f"{position}:"
        default = "" if parameter.default is parameter.empty else f"={parameter.default!r}"
        yield f"python {name}({place}{parameter.name}{default})"


def _python():
    for name in compliance.__all__:
        yield f"python {name}"
        item = getattr(compliance, name)
        if inspect.isfunction(item):
            yield from _signature(name, item)
        elif inspect.isclass(item) and not issubclass(item, Exception):
            for member in (m for m in (*dir(item), *item.__annotations__) if not m.startswith("_")):
                yield f"python {name}.{member}"
                if inspect.isfunction(method := getattr(item, member, None)):
                    yield from _signature(f"{name}.{member}", method)
    yield from (f"python reading {key}" for key in Reading.__annotations__)
    yield from (f"python issuing {key}" for key in Issuing.__annotations__)
    yield from (f"python interlab reading {key}" for key in FileOptions.__annotations__)


def _commands(name, command):
    yield f"command {name}"
    yield from (
        f"command {name} {flag}"
        for option in command.params
        if isinstance(option, click.Option)
        for flag in option.opts
    )
    for child in getattr(command, "commands", {}).values():
        yield from _commands(f"{name} {child.name}", child)


def _keys(path, value):
    if isinstance(value, list):
        yield from (key for item in value for key in _keys(path, item))
    elif isinstance(value, dict):
        for key, item in value.items():
            inner = f"{path}.{'*' if path.endswith(('quantities', 'decisions', 'components', 'kept')) else key}"
            yield inner
            yield from _keys(inner, item)


def _names(path, field):
    yield f"name {path}"
    if path.count(".") < 2:
        yield from (name for key, part in field.parts.items() if key != "#" for name in _names(f"{path}.{key}", part))


def surface():
    school = EXAMPLES / "school"
    robin = EXAMPLES / "round-robin"
    results = {
        "check": compliance.check(STORED / "rules.yaml", STORED / "products.yaml", keep=["kind"]),
        "award": compliance.award(school / "tender.txt", *sorted(school.glob("*.xlsx"))),
        "rate": compliance.rate(EXAMPLES / "measurements" / "reverberation.csv", robin / "wall.yaml"),
        "interlab": compliance.interlab(robin / "results.csv", verify="X", compare=("A", "B"), exclude={"C": "why"}),
        "risk": compliance.risk("L_WA <= 85 dB", EXAMPLES / "production" / "fans.yaml", target=0.1),
        "extract": compliance.extract(EXAMPLES / "manual" / "saws.txt"),
    }
    lines = {*_python(), *_commands("compliance", cli)}
    lines |= {
        f"route {method} {rule}"
        for rule in create_app().url_map.iter_rules()
        for method in rule.methods & {"GET", "POST"}
    }
    for name, result in results.items():
        lines |= {
            *_keys(f"json {name}", result.to_dict()),
            *(f"column {name} {column}" for column in result.frame.columns),
        }
    lines |= {f"name {name}" for name in FIELDS}
    lines |= {
        line
        for name in ("alpha_w", "L_WA", "L_WAd", "K_WA", "R_w", "reverberation", "microphones", "work_station", "rooms")
        for line in _names(name, FIELDS[name])
    }
    lines |= {
        f"pack {path.stem} {each.id}"
        for path in (ROOT / "rules").glob("*.yaml")
        for each in compliance.load_rules(path)._book.requirements
    }
    return lines | {f"template {path.stem}" for path in (ROOT / "templates").glob("*.html")}


def test_the_public_surface_is_as_recorded():
    recorded, found = set((ROOT / "tests" / "surface.txt").read_text(encoding="utf-8").splitlines()), surface()
    assert sorted(recorded - found) == [], "these were promised: restore them"
    assert sorted(found - recorded) == [], "these would become promises: make them private, or add them to surface.txt"


def test_format_1_rules_and_products_give_the_same_verdicts():
    rules = compliance.load_rules(STORED / "rules.yaml")
    frame = compliance.check(rules, STORED / "products.yaml", STORED / "products.csv", on="2026-06-01").frame
    found = [
        row for row in frame.select("id", "requirement", "verdict").to_dicts() if row["verdict"] != "not_applicable"
    ]
    assert found == list(csv.DictReader((STORED / "verdicts.csv").read_text().splitlines()))
    assert rules.test() == []


def test_format_1_templates_and_results_open():
    (declaration,) = compliance.declare(STORED / "products.yaml", template=STORED / "template.html", ids="tile")
    assert "0.95 ± 0.07 (k = 2)</span>; 0.90; 0.035" in declaration.html
    assert rated({"alpha_w": 0.8}, study=STORED / "study.json")["alpha_w"]["U"] == 0.1
    assert compliance.check("eu-2000-14", STORED / "declaration.pdf").verdict == "pass"
