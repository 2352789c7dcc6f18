"""Routes, and who may call them."""

import io
import ipaddress
from collections.abc import Collection, Sequence
from functools import partial
from urllib.parse import urlsplit

from flask import Flask, Response, jsonify, render_template, request, send_file
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from werkzeug.exceptions import BadRequest, Forbidden, HTTPException, RequestEntityTooLarge

import compliance
from compliance.core.files import MEGABYTE
from compliance.outputs.check_pictures import check_picture
from compliance.outputs.words import word
from compliance.web.form import MAX_UPLOAD, button_value, pack_named, read_form, upload
from compliance.web.page import build_page

# The page sends an upload back with each request, as text, which is a third longer.
MAX_REQUEST = 2 * MAX_UPLOAD + 2 * MEGABYTE
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; script-src 'self'; img-src data:; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def create_app(names: Sequence[str] = (), any_address: bool = False) -> Flask:
    """The page as a WSGI application.

    It answers to localhost, to the host `names`, and to a loopback address, or with `any_address` to any IP address.
    """
    app = Flask(__name__, template_folder="pages")
    app.config.update(MAX_CONTENT_LENGTH=MAX_REQUEST, MAX_FORM_MEMORY_SIZE=MAX_REQUEST, MAX_FORM_PARTS=2000)
    app.jinja_env.undefined = StrictUndefined
    app.jinja_env.filters |= {"word": word, "pair": lambda name: (name, name)}
    app.jinja_env.globals |= {
        "check_picture": check_picture,
        "button_value": button_value,
        "version": compliance.__version__,
    }
    known = {"localhost", *(name.lower() for name in names)}
    app.before_request(partial(_refuse_other_hosts, known, any_address))
    app.before_request(_refuse_other_sites)
    app.after_request(_add_headers)
    app.register_error_handler(HTTPException, _explain)
    app.add_url_rule("/", "index", _index, methods=["GET", "POST"])
    app.add_url_rule("/api/check", "api_check", _api_check, methods=["POST"])
    return app


def _refuse_other_hosts(known: Collection[str], any_address: bool) -> None:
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


def _refuse_other_sites() -> None:
    """Another site must not reach the page by a form that it has the user's browser send."""
    origin = request.headers.get("Origin")
    host = request.headers.get("Host", "")
    is_foreign = origin is not None and origin.lower().partition("://")[2] != host.lower()
    if request.method == "POST" and (is_foreign or request.headers.get("Sec-Fetch-Site") == "cross-site"):
        raise Forbidden("Requests from other sites are refused.")


def _add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response


def _explain(error: HTTPException) -> ResponseReturnValue:
    """A refusal as JSON for a program, or as plain text for a person."""
    message = error.description
    if isinstance(error, RequestEntityTooLarge):
        message = f"The upload is larger than {MAX_UPLOAD // MEGABYTE} MB. Use the compliance command for such files."
    if request.path.startswith("/api/"):
        return jsonify(error=message), error.code or 500
    return Response(f"{message}\n", error.code, mimetype="text/plain")


def _index() -> ResponseReturnValue:
    page = build_page(read_form(request.form, request.files))
    if page.download:
        return send_file(io.BytesIO(page.download.content), as_attachment=True, download_name=page.download.name)
    return render_template("index.html", page=page, form=page.form), 422 if page.errors else 200


def _api_check() -> ResponseReturnValue:
    try:
        return Response(_check_as_posted().render("json"), mimetype="application/json")
    except compliance.ComplianceError as error:
        return jsonify(error=str(error)), 400


def _check_as_posted() -> "compliance.Result":
    rules = upload(request.files.get("rules")) or pack_named(request.form.get("rules", ""))
    data = list(filter(None, map(upload, request.files.getlist("data"))))
    if not data:
        raise compliance.ComplianceError("the form field 'data' must be a file of products.", code="no_products")
    options = {key: request.form.get(key) or None for key in ("on", "decision", "bands", "sheet", "decimal")}
    return compliance.check(rules, *data, **options)  # type: ignore[arg-type]
