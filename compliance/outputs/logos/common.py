"""What both kinds of logo share."""

import base64


class UnusableLogo(Exception):
    """The cause and the remedy, to which `embedded` adds the file's name."""


def data_address(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
