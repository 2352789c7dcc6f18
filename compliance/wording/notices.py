"""The warnings that a job gives once it has seen all its products."""

from collections import Counter
from collections.abc import Sequence

from compliance.core.errors import shorten
from compliance.core.language import _
from compliance.core.notices import Notice
from compliance.inputs.table import Refusals

_COLUMNS_NAMED = 5
_IDS_NAMED = 5
_UNUSED_COLUMNS_NAMED = 12


def about_refused_cells(refusals: Refusals) -> list[Notice]:
    """Each example with its place, and then how many more there are."""
    texts = [f"{cell.place}, {cell.complaint}" for cell in refusals.examples]
    if more := refusals.counts.total() - len(texts):
        columns = _by_column(refusals.counts)
        texts.append(
            _(
                "{count:,} more {count:cell|cells} cannot be used (in all: {columns}); each result names its own",
                count=more,
                columns=columns,
            )
        )
    if refusals.unneeded:
        texts.append(_("cells that no rule needs cannot be read: {columns}", columns=_by_column(refusals.unneeded)))
    return [Notice("unusable_cells", text) for text in texts]


def _by_column(counts: Counter[str]) -> str:
    return ", ".join(
        _("{count:,} in '{column}'", count=count, column=shorten(heading))
        for heading, count in counts.most_common(_COLUMNS_NAMED)
    )


def about_unused_columns(where: str, headings: Sequence[str]) -> list[Notice]:
    """Names the columns that were understood, but that no requirement in force looks at."""
    if not headings:
        return []
    named = ", ".join(f"'{shorten(heading)}'" for heading in headings[:_UNUSED_COLUMNS_NAMED])
    if len(headings) > _UNUSED_COLUMNS_NAMED:
        named = _("{names} and {count:,} more", names=named, count=len(headings) - _UNUSED_COLUMNS_NAMED)
    return [
        Notice(
            "unused_columns",
            _("{file}: not judged, since no requirement that applies needs it: {columns}", file=where, columns=named),
        )
    ]


def about_duplicate_ids(examples: Sequence[str], distinct: int, repeats: int) -> Notice:
    """`distinct` ids stand more than once, and `repeats` products have an id that an earlier one has."""
    named = ", ".join(f"'{shorten(name)}'" for name in examples[:_IDS_NAMED])
    if distinct > _IDS_NAMED:
        named += ", …"
    text = _(
        "duplicate ids ({ids}): {count:,} {count:product repeats|products repeat} an earlier id; every row is kept",
        ids=named,
        count=repeats,
    )
    return Notice("duplicate_ids", text)


def about_an_unused_study(study: str) -> Notice:
    return Notice(
        "unused_study", _("the round robin {study} is not used: it covers no quantity that is needed here", study=study)
    )
