"""The routes."""

import io
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from flask import Flask, Response, jsonify, render_template, request, send_file
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException, NotFound, RequestEntityTooLarge

import compliance
from compliance.core.files import MEGABYTE
from compliance.core.language import _, speaking
from compliance.engine.job import at_most
from compliance.web import guards, paper, released, words
from compliance.web.form import Form, read_form
from compliance.web.packs import pack_named
from compliance.web.task import MOST_CHECKS, Task
from compliance.web.tasks import TASKS
from compliance.web.tasks.extract import Extract
from compliance.web.uploads import MAX_UPLOAD, upload

# The files in use come back as text, which is a third longer, and a new upload may be on its way to replace them.
MAX_REQUEST = MAX_UPLOAD * 4 // 3 + MAX_UPLOAD + 12 * MEGABYTE
_STATIC = Path(__file__).parent / "static"
# Not the system's own table: on Windows, its registry may call a script plain text.
_TYPES = {".css": "text/css", ".js": "text/javascript"}


def create_app(names: Sequence[str] = (), any_address: bool = False) -> Flask:
    """The page as a WSGI application.

    It answers to localhost, to the host `names`, and to a loopback address, or with `any_address` to any IP address.
    """
    app = Flask(__name__, template_folder="pages", static_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=MAX_REQUEST, MAX_FORM_MEMORY_SIZE=MAX_REQUEST, MAX_FORM_PARTS=30_000)
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.filters |= words.FILTERS
    app.jinja_env.globals |= {**words.GLOBALS, "version": compliance.__version__, "tasks": TASKS}
    known = {"localhost", *(name.lower() for name in names)}
    app.before_request(partial(guards.refuse_other_hosts, known, any_address))
    app.before_request(guards.refuse_other_sites)
    app.after_request(guards.add_headers)
    app.register_error_handler(HTTPException, _explain)
    app.add_url_rule("/", "index", _index, methods=["GET", "POST"])
    for route, task in TASKS.items():
        app.add_url_rule(f"/{route}", route, partial(_task, task), methods=["GET", "POST"])
    app.add_url_rule("/static/<path:filename>", "static", _static)
    app.add_url_rule("/api/check", "api_check", _api_check, methods=["POST"])
    return app


def _language() -> str:
    """The one that the user chose, or else the browser's."""
    return words.page_language(request.args.get("language"), [code for code, _quality in request.accept_languages])


def _explain(error: HTTPException) -> ResponseReturnValue:
    """A refusal as JSON for a program, or as plain text for a person."""
    is_for_a_program = request.path.startswith("/api/")
    message = error.description
    if isinstance(error, RequestEntityTooLarge):
        with speaking("en" if is_for_a_program else _language()):
            size = MAX_UPLOAD // MEGABYTE
            message = _("The upload is larger than {size} MB. Use the compliance command for such files.", size=size)
    if is_for_a_program:
        return jsonify(error=message), error.code or 500
    return Response(f"{message}\n", error.code, mimetype="text/plain")


def _static(filename: str) -> ResponseReturnValue:
    if filename == "paper.css":
        return Response(paper.style_sheet(), mimetype="text/css")
    path = next((path for path in _STATIC.iterdir() if path.name == filename and path.suffix in _TYPES), None)
    if path is None:
        raise NotFound
    return Response(path.read_bytes(), mimetype=_TYPES[path.suffix])


def _index() -> ResponseReturnValue:
    with speaking(_language()):
        if request.method == "POST":
            return _answer(released.Check(released.as_a_form(request.form, request.files)))
        return render_template("index.html", task=None)


def _task(kind: type[Task]) -> ResponseReturnValue:
    with speaking(_language()):
        form = read_form(request.form, request.files)
        if form.action == "carry":
            form = Extract(form).carried()
        elif "example" in request.args and request.method == "GET":
            form = Form({}, action="example")
        return _answer(kind(form))


def _answer(task: Task) -> ResponseReturnValue:
    """The file that was asked for, or else the task's page."""
    with task.done():
        if task.download:
            return send_file(io.BytesIO(task.download.content), as_attachment=True, download_name=task.download.name)
        has_script = "X-Script" in request.headers
        page = render_template(f"{task.route}.html", task=task, form=task.form, has_script=has_script)
    return page, 422 if task.errors else 200


def _api_check() -> ResponseReturnValue:
    try:
        with at_most(MOST_CHECKS):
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
