"""Who may call the page, and what a browser may do with its answers."""

import ipaddress
from collections.abc import Collection
from urllib.parse import urlsplit

from flask import Response, request
from werkzeug.exceptions import BadRequest, Forbidden

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; "
    "img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def refuse_other_hosts(known: Collection[str], any_address: bool) -> None:
    """Another site must not reach the page by pointing a name of its own at this computer."""
    sent = request.headers.get("Host", "").lower()
    try:
        host = urlsplit(f"//{sent}").hostname or ""
    except ValueError:
        host = ""
    is_own = host in known or _is_allowed_address(host, any_address)
    if "@" in sent or not is_own:
        raise BadRequest("This is not the page's address. Open the one it printed, or start it with --allow-host.")


def _is_allowed_address(host: str, any_address: bool) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback or any_address
    except ValueError:
        return False


def refuse_other_sites() -> None:
    """Another site must not reach the page by a form that it has the user's browser send."""
    origin = request.headers.get("Origin")
    host = request.headers.get("Host", "")
    is_foreign = origin is not None and origin.lower().partition("://")[2] != host.lower()
    if request.method == "POST" and (is_foreign or request.headers.get("Sec-Fetch-Site") == "cross-site"):
        raise Forbidden("Requests from other sites are refused.")


def add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
