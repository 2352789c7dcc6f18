"""Routes, and who may call them."""

import io
import ipaddress
from collections.abc import Sequence
from urllib.parse import urlsplit

from flask import Flask, Response, jsonify, render_template, request, send_file
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from werkzeug.exceptions import BadRequest, Forbidden, HTTPException, RequestEntityTooLarge

import compliance
from compliance.core.files import MEGABYTE
from compliance.outputs.charts import check_picture
from compliance.outputs.figures import word
from compliance.web.form import MAX_UPLOAD, Form, button_value, pack_named, upload
from compliance.web.page import Page, in_page_words

# The page sends an upload back with each request, as text, which is a third longer.
MAX_REQUEST = 2 * MAX_UPLOAD + 2 * MEGABYTE
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; script-src 'self'; img-src data:; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def _is_address(host: str, anywhere: bool) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback or anywhere
    except ValueError:
        return False


def create_app(names: Sequence[str] = (), any_address: bool = False) -> Flask:
    app = Flask(__name__, template_folder="pages")
    app.config.update(MAX_CONTENT_LENGTH=MAX_REQUEST, MAX_FORM_MEMORY_SIZE=MAX_REQUEST, MAX_FORM_PARTS=2000)
    app.jinja_env.undefined = StrictUndefined
    app.jinja_env.filters |= {"word": word, "in_page_words": in_page_words, "pair": lambda name: (name, name)}
    app.jinja_env.globals |= {
        "check_picture": check_picture,
        "button_value": button_value,
        "version": compliance.__version__,
    }
    known = {"localhost", *(name.lower() for name in names)}

    @app.before_request
    def refuse_strangers() -> None:
        """Another site must not reach the page through the user's browser, by a form or by a name of its own."""
        sent = request.headers.get("Host", "").lower()
        try:
            host = urlsplit(f"//{sent}").hostname or ""
        except ValueError:
            host = ""
        if "@" in sent or not (host in known or _is_address(host, any_address)):
            raise BadRequest("This is not the page's address. Open the one it printed, or start it with --allow-host.")
        origin = request.headers.get("Origin")
        foreign = origin is not None and origin.lower().partition("://")[2] != sent
        if request.method == "POST" and (foreign or request.headers.get("Sec-Fetch-Site") == "cross-site"):
            raise Forbidden("Requests from other sites are refused.")

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.errorhandler(HTTPException)
    def explain(error: HTTPException) -> ResponseReturnValue:
        too_large = f"The upload is larger than {MAX_UPLOAD // MEGABYTE} MB. Use the compliance command for such files."
        message = too_large if isinstance(error, RequestEntityTooLarge) else error.description
        if request.path.startswith("/api/"):
            return jsonify(error=message), error.code or 500
        return Response(f"{message}\n", error.code, mimetype="text/plain")

    @app.route("/", methods=["GET", "POST"])
    def index() -> ResponseReturnValue:
        page = Page(Form(request.form, request.files))
        if page.download:
            name, content = page.download
            return send_file(io.BytesIO(content), as_attachment=True, download_name=name)
        return render_template("index.html", page=page, form=page.form), 422 if page.errors else 200

    @app.post("/api/check")
    def api_check() -> ResponseReturnValue:
        try:
            rules = upload(request.files.get("rules")) or pack_named(request.form.get("rules", ""))
            data = [file for each in request.files.getlist("data") if (file := upload(each))]
            if not data:
                raise compliance.ComplianceError("the form field 'data' must be a file of products.")
            options = {key: request.form.get(key) or None for key in ("on", "decision", "bands", "sheet", "decimal")}
            result = compliance.check(rules, *data, **options)  # type: ignore[arg-type]
            return Response(result.render("json"), mimetype="application/json")
        except compliance.ComplianceError as error:
            return jsonify(error=str(error)), 400

    return app
