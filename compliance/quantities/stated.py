"""What a product states outright, and how that ranks against what can be worked out."""

import polars as pl

from compliance.core.language import Phrase
from compliance.core.plan import NEVER, any_of
from compliance.core.remarks import basis, group, missing_u, note, step
from compliance.core.rounding import settle
from compliance.quantities.figure import Figure, Option, first, unknown
from compliance.quantities.sheet import Scope, Sheet
from compliance.uncertainty.coverage import NORMAL


def stated_u(sheet: Sheet, *owners: str) -> list[Option]:
    """u as stated, or as U with its k. Where a product gives both, the larger counts."""
    has_u, u = sheet.attribute("u", *owners)
    has_U, U = sheet.attribute("U", *owners)
    options: list[Option] = []
    if has_u is not NEVER:
        u = u.saying(basis("stated u"), note("u is stated as 0, so there is no guard band", u.value == 0))
    if has_U is not NEVER:
        has_k, k = sheet.attribute("k", *owners)
        U = Figure(sheet.bind(U.value / k.value), U.unit, group(U.remarks, k.remarks)).saying(
            missing_u("{name}.U needs its coverage factor {name}.k", ~has_k, name=owners[-1]),
            basis("stated U and k", has_k),
            step("u = U / k = {U} / {k}", has_k, U=U.value, k=k.value),
        )
        own_U = any_of(sheet.stated(f"{owner}.U") for owner in owners)
        own_u = any_of(sheet.stated(f"{owner}.u") for owner in owners)
        larger = settle(U.value - u.value) > 0
        differs = note("u and U / k disagree; the larger is used", has_u & ((U.value - u.value).abs() > 0.1 * u.value))
        options.append((own_U & (~own_u | larger), U.saying(differs)))
        u = u.saying(differs)
    return [*options, (has_u, u), (has_U, U)]


def no_u(name: str, hint: Phrase | None = None) -> Figure:
    """No table covers this figure."""
    if hint:
        return unknown(missing_u("no uncertainty for {name}: {hint}", name=name, hint=hint))
    return unknown(missing_u("no uncertainty for {name}: state {name}.u, or {name}.U with {name}.k", name=name))


def measurand(scope: Scope) -> Figure:
    """A measured input that no standard here covers."""
    u = first(scope.sheet.bind, stated_u(scope.sheet, scope.name), no_u(scope.name))
    return as_stated(scope).with_u(scope.name, u, NORMAL)


def as_stated(scope: Scope, hint: str = "") -> Figure:
    cell = scope.sheet.need(scope.full, hint)
    unit = scope.sheet.quantities[scope.name].field.unit
    told = step("{name} = {value:all}, as stated", cell.value.is_not_null(), name=scope.full, value=cell.value)
    return cell.but(unit=unit).saying(told)


def worked_out_or_stated(
    scope: Scope, worked_out: Figure, sources: list[str], tolerance: float = 0.0, stated: Option | None = None
) -> Figure:
    """The underlying data decide, and a stated value that disagrees is reported.

    The stated value serves only where those data are absent or merely incomplete, never where they are implausible.
    """
    sheet = scope.sheet
    is_stated, figure = stated or (sheet.given(scope.full), as_stated(scope))
    has_source = sheet.supplied(*sources)
    if has_source is NEVER:
        return figure
    if is_stated is NEVER:
        return first(sheet.bind, [(has_source, worked_out)], figure)
    text = sheet.quantities[scope.name].field.kind != "number"
    differs = worked_out.value != figure.value if text else settle((worked_out.value - figure.value).abs()) > tolerance
    worked_out = worked_out.saying(
        note(
            "{name} is stated as {stated}, but the measured data give {found}, which counts",
            differs,
            name=scope.full,
            stated=_shown(figure.value, text),
            found=_shown(worked_out.value, text),
        )
    )
    decides = has_source & (worked_out.value.is_not_null() | sheet.spoilt(*sources) | ~is_stated)
    unchecked = note("{name} is taken as stated: the data to check it are incomplete", has_source, name=scope.full)
    return first(sheet.bind, [(decides, worked_out)], figure.saying(unchecked))


def _shown(value: pl.Expr, text: bool) -> pl.Expr:
    return value.cast(pl.String).replace("", "–") if text else value.round(2)
