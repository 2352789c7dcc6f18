"""A PDF's pages as boxes. Only pages whose text looks promising are laid out."""

import ctypes
import math
import re
import threading
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import closing
from itertools import pairwise

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from compliance.core.errors import ComplianceError
from compliance.core.files import File
from compliance.extraction.cells import page_of
from compliance.extraction.documents import Document, Progress, is_promising, names_a_model
from compliance.extraction.limits import MOST_LETTERS_ON_A_PAGE, check_pages, check_streams
from compliance.extraction.lines import Letter, pieces_of_lines
from compliance.extraction.rulings import Rule, Rulings

ONE_AT_A_TIME = threading.Lock()  # PDFium is not made for threads
_FEWEST_LETTERS = 120  # a scanned page may have a stamp or a page number in real text
_LEAST_SHARE_OF_A_SCAN = 0.4
_FEWEST_SHAPES_OF_DRAWN_TEXT = 200
_FEWEST_LETTERS_IN_A_DIRECTION = 20
_THICKEST_RULE = 2.5
_MOST_SHAPES = 20_000
# The font Symbol has its Greek letters and signs in the places of others.
_SYMBOLS = {
    0xF061: "α",
    0xF044: "Δ",
    0xF0A3: "≤",
    0xF0B3: "≥",
    0xF03C: "<",
    0xF03E: ">",
    0xF0B1: "±",
    0xF0A2: "′",
    2: "-",
    0xFFFE: "-",
}

Point = tuple[float, float]
Turn = Callable[[float, float], Point]
# For text that runs in each quarter turn: from the PDF's coordinates to those in which it reads across and down.
TURNS: dict[int, Turn] = {
    0: lambda x, y: (x, -y),
    1: lambda x, y: (y, x),
    2: lambda x, y: (-x, y),
    3: lambda x, y: (-y, -x),
}


def read_pdf(file: File, progress: Progress) -> Document:
    content = file.head(file.size)
    check_streams(content, file.name)
    with ONE_AT_A_TIME, closing(opened(content, file.name)) as pdf:
        check_pages(len(pdf), file.name)
        document = Document(file.name, len(pdf))
        about_a_model = None  # the last page that names one, and has not been laid out
        for index in range(len(pdf)):
            progress(index / len(pdf))
            try:
                text = _survey(pdf, index, document)
                if is_promising(text):
                    for each in (index,) if about_a_model is None else (about_a_model, index):
                        _lay_out(pdf, each, document)
                    about_a_model = None
                elif names_a_model(text):
                    about_a_model = index
            except pdfium.PdfiumError:
                document.damaged.append(index + 1)
    return document


def opened(content: bytes, name: str) -> pdfium.PdfDocument:
    try:
        return pdfium.PdfDocument(content)
    except pdfium.PdfiumError as error:
        cause = "this PDF is damaged, and cannot be opened. Ask for another copy."
        if getattr(error, "err_code", None) == raw.FPDF_ERR_PASSWORD:
            cause = "this PDF needs a password to open. Save a copy without one."
        raise ComplianceError(cause, name, code="unreadable_file") from None


def _survey(pdf: pdfium.PdfDocument, index: int, document: Document) -> str:
    """A page's text, which is quick to get. Notes a page that has none to read."""
    with closing(pdf[index]) as page, closing(page.get_textpage()) as textpage:
        if textpage.count_chars() > MOST_LETTERS_ON_A_PAGE:
            document.damaged.append(index + 1)
            return ""
        text = str(textpage.get_text_range())
        letters = "".join(text.split())
        is_garbled = len(re.findall("[\x03-\x1f\ue000-\uf8ff\ufffd]", letters)) > len(letters) / 3
        if is_garbled or (len(letters) < _FEWEST_LETTERS and _is_a_picture(page)):
            document.scanned.append(index + 1)
    return text


def _is_a_picture(page: pdfium.PdfPage) -> bool:
    width, height = page.get_size()
    covered = 0.0
    shapes = 0
    for item in page.get_objects(filter=(raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_PATH)):
        if item.type == raw.FPDF_PAGEOBJ_IMAGE:
            left, bottom, right, top = _matrix_of(item).on_rect(0, 0, 1, 1)
            covered += (right - left) * (top - bottom)
        else:
            shapes += 1
        if covered > _LEAST_SHARE_OF_A_SCAN * width * height or shapes > _FEWEST_SHAPES_OF_DRAWN_TEXT:
            return True
    return False


def _lay_out(pdf: pdfium.PdfDocument, index: int, document: Document) -> None:
    """A table may be printed sideways, so each direction of text makes a page of its own."""
    with closing(pdf[index]) as page, closing(page.get_textpage()) as textpage:
        by_turn = letters_by_turn(textpage)
        strokes = list(_strokes(page))
    for turn, letters in by_turn.items():
        if len(letters) >= _FEWEST_LETTERS_IN_A_DIRECTION or len(by_turn) == 1:
            rulings = _rulings(strokes, TURNS[turn])
            document.pages.append(page_of(index + 1, pieces_of_lines(letters, rulings), rulings))


def letters_by_turn(textpage: pdfium.PdfTextPage) -> dict[int, list[Letter]]:
    by_turn = defaultdict(list)
    matrix, box, x, y = raw.FS_MATRIX(), raw.FS_RECTF(), ctypes.c_double(), ctypes.c_double()
    follows_a_space = False
    for index in range(textpage.count_chars()):
        code = raw.FPDFText_GetUnicode(textpage, index)
        text = _SYMBOLS.get(code) or (chr(code) if code < 0xD800 or 0xE000 <= code < 0x110000 else "\ufffd")
        if text.isspace() or not code:
            follows_a_space = follows_a_space or not raw.FPDFText_IsGenerated(textpage, index)
            continue
        raw.FPDFText_GetMatrix(textpage, index, matrix)
        raw.FPDFText_GetLooseCharBox(textpage, index, box)
        raw.FPDFText_GetCharOrigin(textpage, index, x, y)
        size = abs(raw.FPDFText_GetFontSize(textpage, index)) * math.hypot(matrix.c, matrix.d)
        quarters = math.atan2(matrix.b, matrix.a) / (math.pi / 2)
        if size > 0 and abs(quarters - round(quarters)) < 0.1:  # what runs aslant is a watermark
            turn = round(quarters) % 4
            left, baseline = TURNS[turn](x.value, y.value)
            right = max(TURNS[turn](box.left, box.top)[0], TURNS[turn](box.right, box.bottom)[0])
            by_turn[turn].append(Letter(text, left, right, baseline, size, follows_a_space))
        follows_a_space = False
    return by_turn


def _matrix_of(item: pdfium.PdfObject) -> pdfium.PdfMatrix:
    """From an object's own coordinates to the page's, through the forms that hold it."""
    matrix = item.get_matrix()
    while (item := item.container) is not None:
        matrix = matrix.multiply(item.get_matrix())
    return matrix


def _strokes(page: pdfium.PdfPage) -> Iterator[tuple[Point, Point]]:
    """The straight lines that are drawn. A thin filled shape is a line too, and a wide one is shading."""
    for count, item in enumerate(page.get_objects(filter=(raw.FPDF_PAGEOBJ_PATH,))):
        if count > _MOST_SHAPES:
            return
        fill, is_stroked = ctypes.c_int(), ctypes.c_int()
        raw.FPDFPath_GetDrawMode(item, fill, is_stroked)
        for points in _subpaths(item):
            xs, ys = [x for x, _y in points], [y for _x, y in points]
            if min(max(xs) - min(xs), max(ys) - min(ys)) <= _THICKEST_RULE:
                yield (min(xs), min(ys)), (max(xs), max(ys))
            elif is_stroked.value:
                yield from pairwise(points)


def _subpaths(item: pdfium.PdfObject) -> list[list[Point]]:
    matrix = _matrix_of(item)
    x, y = ctypes.c_float(), ctypes.c_float()
    subpaths: list[list[Point]] = []
    for index in range(min(raw.FPDFPath_CountSegments(item), _MOST_SHAPES)):
        segment = raw.FPDFPath_GetPathSegment(item, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        if raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_MOVETO or not subpaths:
            subpaths.append([])
        subpaths[-1].append(matrix.on_point(x.value, y.value))
        if raw.FPDFPathSegment_GetClose(segment):
            subpaths[-1].append(subpaths[-1][0])
    return subpaths


def _rulings(strokes: list[tuple[Point, Point]], turn: Turn) -> Rulings:
    across, down = [], []
    for start, end in strokes:
        (left, right), (top, bottom) = map(sorted, zip(turn(*start), turn(*end), strict=True))
        if bottom - top <= _THICKEST_RULE:
            across.append(Rule((top + bottom) / 2, left, right))
        if right - left <= _THICKEST_RULE:
            down.append(Rule((left + right) / 2, top, bottom))
    return Rulings(across, down)
