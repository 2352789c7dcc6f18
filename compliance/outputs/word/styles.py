"""Word's styles, after templates/shared/style.css. Arial runs wider than its font, so text is a little smaller."""

from dataclasses import dataclass

from compliance.outputs.word import colours
from compliance.outputs.word.lengths import POINT, TEXT_WIDTH, mm
from compliance.outputs.word.markup import border, flag, font, group, part, setting, shading, w

FONT = "Arial"
CODE_FONT = "Courier New"
SMALL = 7.5  # points
BOX_PADDING = mm(4)


@dataclass(frozen=True)
class Density:
    """How closely a table is set."""

    name: str
    font_size: float
    top: int  # the padding of a cell, and the same below
    side: int

    @property
    def table_style(self) -> str:
        return f"{self.name}Table"

    @property
    def text_style(self) -> str:
        return f"TableText{self.name}"


DENSITIES = {
    "regular": Density("Regular", 9, mm(1.2), mm(1.8)),
    "dense": Density("Dense", 8, mm(0.6), mm(1.4)),
    "compact": Density("Compact", 7.5, mm(0.4), mm(1)),
}
# Word knows its own styles by these names, and shows them in the user's language.
_BUILT_IN = (
    *("Normal", "Title", "Subtitle", "heading 1", "heading 2", "heading 3", "caption", "header", "footer"),
    *("List Bullet", "List Number"),
)
_KEEP = w("keepNext") + w("keepLines")
_CLOSE = w("contextualSpacing")  # no space between paragraphs of one style


def _letters(size: float | None = None, colour: str | None = None, bold: bool = False) -> str:
    half_points = None if size is None else round(2 * size)
    return group(
        "rPr", flag("b", bold), setting("color", colour), setting("sz", half_points), setting("szCs", half_points)
    )


def _spacing(before: float, after: float, lines: float | None = None) -> str:
    """The space above and below in millimetres, and the height of lines as a multiple of the font's."""
    if lines is None:
        return w("spacing", before=mm(before), after=mm(after))
    return w("spacing", before=mm(before), after=mm(after), line=round(240 * lines), lineRule="auto")


def _style(kind: str, name: str, based_on: str | None, *content: str) -> str:
    style_id = name.title().replace(" ", "")
    is_custom = based_on is not None and name not in _BUILT_IN
    return w(
        "style",
        setting("name", name),
        setting("basedOn", based_on),
        *content,
        type=kind,
        default=1 if based_on is None else None,
        customStyle=1 if is_custom else None,
        styleId=style_id,
    )


def _paragraph(name: str, layout: str, letters: str = "", then: str | None = None) -> str:
    return _style("paragraph", name, "Normal", setting("next", then), w("qFormat"), group("pPr", layout), letters)


def _heading(name: str, level: int, spacing: str, letters: str) -> str:
    return _paragraph(name, _KEEP + spacing + setting("outlineLvl", level), letters, then="Normal")


def _list(name: str, number: int, letters: str = "") -> str:
    return _paragraph(name, w("numPr", setting("numId", number)) + _spacing(1, 1) + _CLOSE, letters)


def _paragraph_styles() -> list[str]:
    small = _letters(SMALL, colours.MUTED)
    frame = w("pBdr", *(border(side, 1, colours.RED, 4) for side in ("top", "left", "bottom", "right")))
    within_the_margins = w("ind", left=5 * POINT, right=5 * POINT)
    above_a_name = w("pBdr", border("top", 0.5, colours.INK, 3))
    above_the_colophon = w("pBdr", border("top", 0.5, colours.RULE, 4))
    right_tab = w("tabs", w("tab", val="right", pos=TEXT_WIDTH))
    return [
        _style("paragraph", "Normal", None, w("qFormat"), w("pPr", w("widowControl"), _spacing(1.6, 1.6, 1.15))),
        _heading("Title", 0, _spacing(0, 0, 1), _letters(16, colours.BLUE, bold=True)),
        _paragraph("Subtitle", _spacing(1, 0), _letters(colour=colours.MUTED), then="Normal"),
        _heading("heading 1", 0, _spacing(5, 1.6), _letters(11, colours.BLUE, bold=True)),
        _heading("heading 2", 1, _spacing(4, 1), _letters(9.5, bold=True)),
        _heading("heading 3", 2, _spacing(3, 1), _letters(9, colours.MUTED, bold=True)),
        _paragraph("Small Text", "", small),
        _paragraph("caption", _spacing(1.6, 1), small),
        _list("List Bullet", 1),
        _list("List Number", 2),
        _paragraph("List Small", _spacing(1, 1) + _CLOSE, small),
        _paragraph("Rating", _spacing(0.8, 0.8), _letters(12.5, bold=True)),
        _paragraph("Banner", frame + _spacing(3, 3) + within_the_margins, _letters(colour=colours.RED, bold=True)),
        _paragraph("Signature Line", above_a_name + _spacing(13, 1.6)),
        _paragraph("Colophon", above_the_colophon + _spacing(5, 0) + _CLOSE, _letters(6.5, colours.FAINT)),
        _paragraph("Rule", w("pBdr", border("bottom", 0.5, colours.RULE)), _letters(2)),
        _paragraph("Gap", w("spacing", before=0, after=0, line=POINT, lineRule="exact"), _letters(1)),
        _paragraph("header", _spacing(0, 0, 1) + setting("jc", "center"), _letters(10, colours.RED, bold=True)),
        _paragraph("footer", right_tab + _spacing(0, 0, 1), _letters(7.5, colours.FAINT)),
        _paragraph("Table Note", _spacing(0, 0, 1.1), small),
        *(
            _paragraph(f"Table Text {density.name}", _spacing(0, 0, 1.1), _letters(density.font_size))
            for density in DENSITIES.values()
        ),
    ]


def _padding(top: int, side: int, bottom: int) -> str:
    sides = {"top": top, "left": side, "bottom": bottom, "right": side}
    return w("tblCellMar", *(w(name, w=width, type="dxa") for name, width in sides.items()))


def _table(name: str, borders: str, padding: str, *further: str) -> str:
    return _style("table", name, "NormalTable", w("tblPr", group("tblBorders", borders), padding), *further)


def _table_styles() -> list[str]:
    lines = border("bottom", 0.5, colours.RULE) + border("insideH", 0.5, colours.RULE)
    head_cells = w("tcPr", w("tcBorders", border("bottom", 0.75, colours.BLUE)), shading(colours.HEAD_FILL))
    head = w("tblStylePr", head_cells, type="firstRow")
    weights = {"top": 0.75, "left": 4.5, "bottom": 0.75, "right": 0.75}
    frame = "".join(border(side, points, colours.BLUE) for side, points in weights.items())
    in_a_box = _padding(mm(1.8), BOX_PADDING, mm(1.8))
    question_fill = w("tcPr", shading(colours.QUESTION_FILL))
    return [
        _style("table", "Normal Table", None, w("tblPr", w("tblInd", w=0, type="dxa"), _padding(0, 108, 0))),
        *(
            _table(f"{density.name} Table", lines, _padding(density.top, density.side, density.top), head)
            for density in DENSITIES.values()
        ),
        _table("Layout", "", _padding(0, 0, 0)),
        _table("Letterhead", border("bottom", 1.5, colours.BLUE), _padding(0, 0, mm(2.5))),
        _table("Rating Box", frame, in_a_box),
        _table("Questions Box", border("left", 4.5, colours.QUESTION_EDGE), in_a_box, question_fill),
    ]


def styles_part(language: str | None) -> bytes:
    letters = w("rPr", font(FONT), setting("color", colours.INK), setting("sz", 18), setting("lang", language))
    return part(
        "styles",
        w("docDefaults", w("rPrDefault", letters), w("pPrDefault")),
        *_paragraph_styles(),
        _style("character", "Default Paragraph Font", None),
        _style("character", "Small Print", "DefaultParagraphFont", _letters(SMALL, colours.MUTED)),
        _style("character", "Code", "DefaultParagraphFont", w("rPr", font(CODE_FONT), w("noProof"))),
        *_table_styles(),
    )
