"""Sound power from the levels at microphones. The product's method says which standard they are read by."""

import polars as pl

from compliance.core.plan import NEVER
from compliance.core.remarks import group
from compliance.quantities.evidence import Bounds, Evidence, Flaw, any_flaw
from compliance.quantities.figure import first
from compliance.quantities.microphones import enveloping_surface, precision_rooms
from compliance.quantities.microphones.site import FIELD, ROOT, Site, read_site
from compliance.quantities.scope import Scope

__all__ = ["FIELD", "ROOT", "sound_power"]


def sound_power(scope: Scope) -> Evidence | None:
    """L_W in one band, or L_WA, from the microphones."""
    row, band = scope.row, scope.band
    if scope.sibling(ROOT) != ROOT:  # the microphones belong to no further instance
        return None
    present = row.has_data_under(f"{ROOT}.L_p" if band else f"{ROOT}.L_pA")
    if present is NEVER:
        return None
    site = row.once(ROOT, lambda: read_site(row))
    levels, background = (f"L_p.{band}", f"L_B.{band}") if band else ("L_pA", "L_BA")
    has_levels = site.data.readings(levels).is_filled
    flaw = _flaw(site, levels, background, band)
    flaw = Flaw(row.bind(has_levels & flaw.where), group(flaw.remarks, when=has_levels))
    on_a_surface = enveloping_surface.sound_power(site, levels, background, band)
    figure = first(row.bind, precision_rooms.options(site, band), on_a_surface).saying(site.remarks)
    figure = figure.but(value=row.bind(pl.when(~flaw.where).then(figure.value))).saying(flaw.remarks)

    def bounds() -> Bounds:
        in_a_room = precision_rooms.at_least(site, band)
        return Bounds(at_least=row.bind(pl.coalesce(in_a_room, enveloping_surface.at_least(site, levels, band))))

    return Evidence(figure, present, flaw, bounds, has_inputs=has_levels, has_raw_data=has_levels)


def _flaw(site: Site, levels: str, background: str, band: int | None) -> Flaw:
    """Whatever cannot be used among the levels, the background, the areas and the cells that describe the site."""
    data = site.data
    flaws = [data.readings(key).flaw for key in (levels, background, "areas")]
    flaws.append(data.flaw_in_single_cells(FIELD))
    if band is not None:
        of_the_band = (f"{key}.{band}" for key, part in FIELD.parts.items() if part.band and not part.band.parts)
        flaws.append(data.row.flaw(*map(data.name, of_the_band)))
        flaws += [data.lost_positions("L_p", band), data.readings(f"L_pr.{band}").flaw]
        flaws.append(data.mixed_band_widths("L_p", "L_B", "L_pr", "L_Wr"))
    return any_flaw(flaws)
