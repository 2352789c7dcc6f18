"""A noise emission's method of measurement, and the σ_R0 that the tables give for it."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import polars as pl

from compliance.core.language import _, glossed_choice
from compliance.core.plan import NEVER, NO_NUMBER
from compliance.core.remarks import basis, group, invalid, missing_u, note
from compliance.quantities import fields
from compliance.quantities.figure import Figure
from compliance.quantities.scope import Scope
from compliance.uncertainty.emission import POWER_METHODS, PRESSURE_METHODS, VARIANT_WORDS, Method

_ALL_METHODS = (*POWER_METHODS, *PRESSURE_METHODS)


def _fold_method(text: str) -> str:
    """`DIN EN ISO 3744:2011-02` and `iso3744` are one method."""
    text = re.sub(r"^\s*(?:[a-z]{2,5}[\s_-]+)*?(?:(?:en)?[\s_-]*iso)?[\s_-]*(?=\d)", "", text.lower()[:100])
    text = text.replace("semi", "hemi")
    return fields.fold(re.sub(r"[:\s(]\s*(?:19|20)\d\d(?:-\d\d)?\)?|[+/]\s*a(?:md)?\s*\d", "", text))


def _variants_of(standard: str) -> tuple[str, ...]:
    return tuple(method.name for method in _ALL_METHODS if method.standard == standard and method.variant)


# Test codes, which say how to run one kind of machine and leave the measuring to a basic standard.
_TEST_CODE = re.compile(r"(?<!\d)(?:7779|60704|12102|62841|60745|22868|15744|13347|639[3-6]|2151)(?!\d)|(?i:ecma)\W*74")


def _about_a_test_code(text: str) -> str | None:
    if not _TEST_CODE.search(text):
        return None
    return _(
        "is a test code, which rests on a basic standard: give only the one that the test report names, "
        "such as ISO 3744, ISO 3741 or ISO 11201"
    )


METHOD = fields.choice(
    [name for method in _ALL_METHODS for name in (method.standard, method.name)],
    fold=_fold_method,
    explain=_about_a_test_code,
    datum=False,
    variants={method.standard: _variants_of(method.standard) for method in _ALL_METHODS if method.variant},
)
VARIANTS = {
    "room": fields.choice(["anechoic", "hemi-anechoic"], {"semi-anechoic": "hemi-anechoic"}, datum=False),
    "tones": fields.choice(["yes", "no"], {"true": "yes", "false": "no"}, datum=False),
    "grade": fields.choice("123", datum=False),
}


class NamedMethod(NamedTuple):
    """What one column says of the method."""

    stated: pl.Expr
    assumed: pl.Expr
    name: Figure  # with its variant where that is known; null where it cannot be read
    fits: pl.Expr  # it is a method for this kind of level


def named_methods(scope: Scope, methods: Sequence[Method], owners: Sequence[str]) -> list[NamedMethod]:
    """The nearest owner's method first. A further one counts only if it is of the same kind, or cannot be read."""
    row = scope.row
    found = []
    names = [name for method in methods for name in (method.standard, method.name)]
    nearer = NEVER
    for column in row.attribute_columns("method", *owners):
        name = with_its_variant(scope, methods, row.cell(column), owners)
        fits = row.bind(name.value.is_in(names).fill_null(False))
        stated = row.is_stated(column)
        assumed = row.is_assumed(column)
        if nearer is not NEVER:
            stated = row.bind(stated & (~nearer | fits))
        found.append(NamedMethod(stated, assumed, name, fits))
        nearer = stated if nearer is NEVER else nearer | stated
    return found


def with_its_variant(scope: Scope, methods: Sequence[Method], method: Figure, owners: Sequence[str]) -> Figure:
    """`ISO 3746` beside `tones: yes` is `ISO 3746 with tones`."""
    row = scope.row
    name = method.value.cast(pl.String)
    remarks = [method.remarks]
    for key in VARIANTS:
        has_variant, variant = row.attribute(key, *owners)
        if has_variant is NEVER:
            continue
        entries = [(entry, entry.variant[1]) for entry in methods if entry.variant and entry.variant[0] == key]
        fact = variant.value.cast(pl.String)
        implied = name.replace_strict(
            {entry.name: value for entry, value in entries}, default=None, return_dtype=pl.String
        )
        clash = row.bind((implied != fact).fill_null(False))
        remarks.append(
            invalid("`{method}` contradicts `{fact}`: keep one", clash, method=name, fact=f"{scope.name}.{key}")
        )
        suffix = fact.replace({value: text for (owner, value), text in VARIANT_WORDS.items() if owner == key})
        is_open = name.is_in([entry.standard for entry, _value in entries]) & suffix.is_not_null()
        name = row.bind(pl.when(is_open).then(name + " " + suffix).when(~clash).then(name))
        remarks.append(variant.remarks)
    return Figure(row.bind(name), remarks=group(*remarks))


def _table(methods: Sequence[Method], band: int | None, cautious: bool) -> dict[str, float]:
    """σ_R0 by the name of a method.

    A standard's name without its variant will do where all the variants agree. With `cautious` it always does, and
    stands for their largest σ_R0.
    """
    by_standard: dict[str, dict[str, float | None]] = defaultdict(dict)
    for method in methods:
        by_standard[method.standard][method.name] = method.bands.get(band) if band else method.weighted
    table: dict[str, float] = {}
    for standard, variants in by_standard.items():
        known = {name: sigma for name, sigma in variants.items() if sigma is not None}
        table |= known
        all_agree = len(set(variants.values())) == 1
        if known and (cautious or all_agree):
            table[standard] = max(known.values())
    return table


def sigma_R0_of(scope: Scope, methods: Sequence[Method], method: Figure, cautious: bool = False) -> Figure:
    """The tabulated σ_R0 of each product's method, or the reason why there is none. See `_table` for `cautious`."""
    table = _table(methods, scope.band, cautious)
    name = method.value
    value = scope.row.bind(name.replace_strict(table, default=None, return_dtype=pl.Float64) if table else NO_NUMBER)
    doubtful = [entry.name for entry in methods if entry.unverified or scope.band in entry.unverified_bands]

    def why_not(method: str) -> str:
        entries = [entry for entry in methods if method in (entry.standard, entry.name)]
        variants = [entry.variant for entry in entries if entry.variant and entry.name in table]
        if method not in [entry.name for entry in entries] and variants:
            fact = f"{scope.name}.{variants[0][0]}"
            values = " | ".join(glossed_choice(key, value) for key, value in variants)
            return _(
                "σ_R0 of `{method}` depends on `{fact}`: give it ({values})", method=method, fact=fact, values=values
            )
        return _(
            "`{method}` has no σ_R0 for `{name}`: check the method, or state `sigma_R0`", method=method, name=scope.full
        )

    known = value.is_not_null()
    return Figure(value, remarks=method.remarks).saying(
        missing_u(why_not, name.is_not_null() & ~known, method=name),
        basis("σ_R0 of `{method}`", known, method=name),
        note("σ_R0 of `{method}` is unverified", name.is_in(doubtful) if doubtful else NEVER, method=name),
    )


def is_measured_by(name: pl.Expr, method: str) -> pl.Expr:
    """Whether a product's method is `method`, or a variant of it."""
    return name.is_in([method, *METHOD.variants.get(method, ())]).fill_null(False)
