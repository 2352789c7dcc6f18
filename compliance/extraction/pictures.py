"""A picture of the place on a PDF's page where a candidate stands, for the person who confirms it."""

import io
import math
from collections.abc import Sequence
from contextlib import closing
from itertools import groupby

import pypdfium2 as pdfium
from PIL import Image, ImageDraw

from compliance.extraction.boxes import Box
from compliance.extraction.candidates import Candidate
from compliance.extraction.lines import Letter
from compliance.extraction.pdf_pages import ONE_AT_A_TIME, TURNS, letters_by_turn, opened

_LONGEST_SIDE = 1500  # pixels of a whole page
_LINES_ABOVE, _LINES_BELOW = 9, 3  # a table's headings stand above the figure
_MARK = (214, 110, 0)
_MARGIN = 12  # pixels


def pictures(content: bytes, name: str, candidates: Sequence[Candidate]) -> list[bytes]:
    """A PNG for each candidate: a strip of its page, upright, with its box marked."""
    made = []
    with ONE_AT_A_TIME, closing(opened(content, name)) as pdf:
        for number, on_the_page in groupby(candidates, key=lambda candidate: candidate.page):
            with closing(pdf[number - 1]) as page, closing(page.get_textpage()) as textpage:
                by_turn = letters_by_turn(textpage)
                with closing(page.render(scale=_LONGEST_SIDE / max(page.get_size()))) as bitmap:
                    whole, converter = bitmap.to_pil().convert("RGB"), bitmap.get_posconv(page)
                    for each in on_the_page:
                        made.append(_strip(whole, converter, each.box, _turn_of(each.box, by_turn)))
    return made


def _turn_of(box: Box, by_turn: dict[int, list[Letter]]) -> int:
    """The direction of the text that the box was made from."""

    def letters_inside(turn: int) -> int:
        return sum(
            box.left <= each.left <= box.right and box.top <= each.baseline <= box.bottom for each in by_turn[turn]
        )

    return max(by_turn, key=letters_inside, default=0)


def _strip(whole: Image.Image, converter: pdfium.PdfPosConv, box: Box, turn: int) -> bytes:
    def pixel(x: float, y: float) -> tuple[int, int]:
        found: tuple[int, int] = converter.to_bitmap(*TURNS[turn](x, y))  # each turn is its own inverse
        return found

    def rectangle(left: float, top: float, right: float, bottom: float) -> tuple[int, int, int, int]:
        (x1, y1), (x2, y2) = pixel(left, top), pixel(right, bottom)
        return min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)

    marked = whole.copy()
    pad = box.size / 4
    outline = rectangle(box.left - pad, box.top - pad, box.right + pad, box.bottom + pad)
    ImageDraw.Draw(marked).rectangle(outline, outline=_MARK, width=3)
    far = 10 * _LONGEST_SIDE
    left, top, right, bottom = rectangle(
        -far, box.top - _LINES_ABOVE * box.size, far, box.bottom + _LINES_BELOW * box.size
    )
    strip = marked.crop(_within(whole, left, top, right, bottom))
    (x1, y1), (x2, y2) = pixel(box.left, box.top), pixel(box.left + 100, box.top)
    strip = _trimmed(strip.rotate(90 * round(math.atan2(y2 - y1, x2 - x1) / (math.pi / 2)), expand=True))
    content = io.BytesIO()
    strip.quantize(32, Image.Quantize.FASTOCTREE).save(content, "PNG")
    return content.getvalue()


def _within(image: Image.Image, left: int, top: int, right: int, bottom: int) -> tuple[int, int, int, int]:
    """The part of a rectangle that lies in the image; one pixel at least."""
    left, top = min(max(left, 0), image.width - 1), min(max(top, 0), image.height - 1)
    return left, top, max(min(right, image.width), left + 1), max(min(bottom, image.height), top + 1)


def _trimmed(image: Image.Image) -> Image.Image:
    """Without its white margins."""
    ink = image.convert("L").point(lambda grey: 255 if grey < 245 else 0).getbbox()
    if ink is None:
        return image
    return image.crop(_within(image, ink[0] - _MARGIN, ink[1] - _MARGIN, ink[2] + _MARGIN, ink[3] + _MARGIN))
