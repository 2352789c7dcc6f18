"""A PNG or JPEG logo, rewritten upright and with 8-bit RGB colours."""

import io
import struct
import warnings
from contextlib import suppress

from PIL import Image, ImageOps
from PIL.JpegImagePlugin import JpegImageFile
from PIL.PngImagePlugin import PngImageFile

from compliance.outputs.logos.common import UnusableLogo, data_address

MOST_PIXELS = 25_000_000
_LONGEST_SIDE = 2400  # 300 dots an inch across a whole page
_PNG = b"\x89PNG"
_JPEG = b"\xff\xd8\xff"
_DAMAGE = (OSError, SyntaxError, ValueError, EOFError, struct.error)  # what Pillow's decoders raise
_DAMAGED = "the logo's picture is damaged or cut short. Save it again as a PNG or JPEG."


def is_picture(content: bytes) -> bool:
    return content.startswith((_PNG, _JPEG))


def count(content: bytes) -> int:
    """The number of pixels, read from the header alone."""
    width, height = _opened(content).size
    return width * height


def address_of(content: bytes) -> str:
    picture = _opened(content)
    if picture.width * picture.height > MOST_PIXELS:
        raise UnusableLogo(
            f"the logo has {picture.width} × {picture.height} pixels, and the limit is {MOST_PIXELS // 10**6} million "
            "in all. Save it smaller: 1000 pixels across are enough."
        )
    try:
        with warnings.catch_warnings(action="ignore"):  # Pillow warns of faulty EXIF data, and goes on without them
            plain = _in_rgb(ImageOps.exif_transpose(picture) or picture)
    except _DAMAGE:
        raise UnusableLogo(_DAMAGED) from None
    if plain.mode == "RGBA" and plain.getchannel("A").getbbox() is None:
        raise UnusableLogo("the logo's picture is wholly transparent, so nothing would show. Save it again.")
    plain.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    plain.info.clear()  # its profile and its rotation have been applied
    stream = io.BytesIO()
    if picture.format == "JPEG":
        plain.save(stream, "JPEG", quality=95, subsampling=0)
        return data_address("image/jpeg", stream.getvalue())
    plain.save(stream, "PNG")
    return data_address("image/png", stream.getvalue())


def _opened(content: bytes) -> Image.Image:
    """Reads the header and decodes nothing. `Image.open` would apply a limit of its own, in its own words."""
    reader = PngImageFile if content.startswith(_PNG) else JpegImageFile
    try:
        with warnings.catch_warnings(action="ignore"):
            return reader(io.BytesIO(content))
    except _DAMAGE:
        raise UnusableLogo(_DAMAGED) from None


def _in_rgb(picture: Image.Image) -> Image.Image:
    if picture.mode.startswith("I"):
        picture = _grey_in_8_bits(picture)
    mode = "RGBA" if picture.has_transparency_data else "RGB"
    is_for_print = picture.mode == "CMYK"
    converted = picture.convert(mode)
    if profile := picture.info.get("icc_profile"):
        from PIL import ImageCms

        source = picture if is_for_print else converted
        # A profile that is damaged, or is for other channels, leaves the plain conversion.
        with suppress(ImageCms.PyCMSError):
            screen = ImageCms.createProfile("sRGB")
            return ImageCms.profileToProfile(source, io.BytesIO(profile), screen, outputMode=mode) or converted
    return converted


def _grey_in_8_bits(picture: Image.Image) -> Image.Image:
    """Pillow's own conversion makes every 16-bit level above 255 white."""
    levels = range(2**16)
    wide = picture.convert("I")
    grey = wide.point([level >> 8 for level in levels], "L")
    if (clear := picture.info.get("transparency")) is not None:
        grey.putalpha(wide.point([0 if level == clear else 255 for level in levels], "L"))
    return grey
