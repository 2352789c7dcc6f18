"""A logo is printed, or it is refused: it is never left out."""

import base64
import io
import struct
import zlib

import pytest
from PIL import Image, ImageCms

import compliance
from compliance.core.files import File
from compliance.outputs.logos import embedded
from tests.helpers import named
from tests.printing import ENGINES, first_page, red_pixels, use

BOX = '<rect width="90" height="30" fill="red"/>'


def saved(picture, format, **options):
    stream = io.BytesIO()
    picture.save(stream, format, **options)
    return stream.getvalue()


def svg(content=BOX, size='width="90" height="30"'):
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{content}</svg>'


def holding(picture):
    return f'<image width="90" height="30" xlink:href="data:image/png;base64,{base64.b64encode(picture).decode()}"/>'


def png(width, height, depth=8, rows=b""):
    def chunk(kind, body):
        return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, depth, 2, 0, 0, 0))
    return b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b"")


def converted(content):
    return Image.open(io.BytesIO(base64.b64decode(embedded(File("logo", content)).partition(",")[2])))


RED = Image.new("RGB", (90, 30), "red")
NOISE = Image.effect_noise((90, 30), 60)
CMYK = saved(RED.convert("CMYK"), "JPEG")
ILLUSTRATOR = f"""<?xml version="1.0"?><!-- Generator --><!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>
<svg xmlns="&ns;" viewBox="0 0 90 30"><switch><foreignObject requiredExtensions="own"/><g>{BOX}</g></switch></svg>"""
RED_LOGOS = {
    "CMYK": CMYK,
    "palette": saved(RED.convert("P"), "PNG", transparency=255),
    "16 bits": png(90, 30, 16, (b"\0" + b"\xff\xff\0\0\0\0" * 90) * 30),
    "comment first": "\n<!-- ours -->" + svg(),
    "Illustrator": ILLUSTRATOR,
    "UTF-16": ('<?xml version="1.0" encoding="UTF-16"?>' + svg()).encode("utf-16"),
    "only a view box": svg(size='width="100%" viewBox="0,0,90,30"'),
    "large, no view box": svg('<rect x="450" width="450" height="300" fill="red"/>', 'width="900" height="300"'),
    "no namespace": f'<svg viewBox="0 0 90 30"><symbol id="a">{BOX}</symbol><use xlink:href="#a"/></svg>',
    "CMYK in an SVG": svg(holding(CMYK)),
}


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("kind", RED_LOGOS)
def test_a_logo_is_on_the_page(monkeypatch, engine, kind):
    use(engine, monkeypatch)
    (declaration,) = compliance.declare({"alpha_w": 0.7}, template="absorption", logo=named("logo", RED_LOGOS[kind]))
    assert 500 < red_pixels(first_page(declaration.render("pdf"))) < 3500


@pytest.mark.parametrize(
    ("start", "encoding"),
    [
        ("", "utf-8-sig"),
        ("", "utf-16-be"),
        ('\r\n<?xml version="1.0" encoding="windows-1252"?>', "cp1252"),
        ('<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">', "utf-8"),
    ],
)
def test_an_svg_is_the_same_whatever_its_encoding_and_preamble(start, encoding):
    drawing = svg('<text y="20">Müller €</text>')
    assert embedded(File("a", (start + drawing).encode(encoding))) == embedded(File("b", drawing.encode()))


def test_a_photograph_is_turned_as_its_exif_data_say():
    picture = Image.new("RGB", (90, 30), "white")
    picture.paste("red", (0, 0, 30, 30))
    exif = Image.Exif()
    exif[0x0112] = 6  # a quarter turn clockwise
    upright = converted(saved(picture, "JPEG", exif=exif))
    assert (upright.size, dict(upright.getexif())) == ((30, 90), {})
    assert red_pixels(upright.crop((0, 0, 30, 28))) == 30 * 28


def test_ycck_becomes_rgb():
    ycck = bytearray(saved(Image.new("CMYK", (8, 8), (255, 127, 127, 0)), "JPEG"))  # stored as Y 0, no chroma, no black
    ycck[ycck.index(b"Adobe") + 11] = 2
    assert converted(bytes(ycck)).getpixel((4, 4)) == pytest.approx((255, 255, 255), abs=3)


def test_16_bit_grey_keeps_its_shades_and_its_transparency():
    picture = Image.frombytes("I;16", (2, 1), struct.pack("<2H", 0x8000, 7))
    grey = converted(saved(picture, "PNG", transparency=7))
    assert [grey.getpixel((0, 0)), grey.getpixel((1, 0))[3]] == [(128, 128, 128, 255), 0]


@pytest.mark.parametrize("profile", [b"damaged", ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()])
@pytest.mark.parametrize("mode", ["RGB", "CMYK"])
def test_a_colour_profile_that_does_not_fit_does_no_harm(profile, mode):
    assert red_pixels(converted(saved(RED.convert(mode), "JPEG", icc_profile=profile))) == 90 * 30


def test_a_long_side_is_scaled_down():
    assert converted(saved(Image.new("L", (48_000, 100)), "PNG")).size == (2400, 5)


COPIES = "".join(f'<g id="n{level + 1}">' + f'<use href="#n{level}"/>' * 10 + "</g>" for level in range(9))
REFUSED = {
    "empty": (b"", "must be a PNG, JPEG or SVG"),
    "GIF": (saved(RED, "GIF"), "must be a PNG, JPEG or SVG"),
    "other XML": ('<?xml version="1.0"?><invoice/>', "must be a PNG, JPEG or SVG"),
    "web page": (f"<html>{svg()}</html>", "must be a PNG, JPEG or SVG"),
    "many bytes": (svg(" " * 2**21), "2 MB at most"),
    "many pixels": (png(60_000, 60_000), "60000 × 60000 pixels"),
    "many pixels in an SVG": (svg(holding(png(6000, 6000))), "more than 25 million pixels"),
    "half a PNG": (saved(NOISE, "PNG")[:900], "damaged or cut short"),
    "half a JPEG": (saved(NOISE, "JPEG")[:900], "damaged or cut short"),
    "only a signature": (b"\x89PNG", "damaged or cut short"),
    "half an SVG": (svg()[:-9], "damaged or cut short"),
    "transparent": (saved(Image.new("RGBA", (9, 9)), "PNG"), "wholly transparent"),
    "nested entities": ('<!DOCTYPE svg [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>' + svg("&b;"), "XML entities"),
    "long entity": (f'<!DOCTYPE svg [<!ENTITY a "{"x" * 9000}">]>' + svg("&a;" * 9000), "XML entities"),
    "outside entity": ('<!DOCTYPE svg [<!ENTITY a SYSTEM "other.txt">]>' + svg("&a;"), "XML entities"),
    "copies of copies": (svg(f'<g id="n0">{BOX}</g>{COPIES}'), "too many shapes"),
    "a copy of itself": (svg('<g id="a"><use href="#a"/></g>'), "too deeply"),
    "no size": (svg(size=""), "states no size"),
    "outside picture": (svg(BOX + '<image href="logo.png"/>'), "outside file 'logo.png'"),
    "GIF in an SVG": (svg(holding(saved(RED, "GIF"))), "no PNG or JPEG"),
    "nothing drawn": (svg(f'<defs>{BOX}</defs><g display="none">{BOX}</g><use href="#absent"/>'), "draws no shape"),
    "HTML within": (svg(BOX + "<foreignObject><p>Acme</p></foreignObject>"), "HTML or flowed text"),
    "other namespace": (svg().replace("2000", "2001"), "namespace"),
}


@pytest.mark.parametrize("kind", REFUSED)
def test_a_logo_that_would_not_show_is_refused(kind):
    content, cause = REFUSED[kind]
    with pytest.raises(compliance.ComplianceError, match=cause) as caught:
        compliance.declare({"alpha_w": 0.7}, template="absorption", logo=named("ours.img", content))
    assert (caught.value.code, caught.value.file) == ("invalid_template", "ours.img")
