"""Printing with an installed Chrome, Chromium or Edge."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from html import escape
from pathlib import Path

from compliance.core.errors import ComplianceError
from compliance.outputs.pdf import fonts

SETTING = "COMPLIANCE_BROWSER"
TIME_LIMIT = 180  # seconds

_COMMANDS = (
    "google-chrome",
    "google-chrome-stable",
    "microsoft-edge",
    "microsoft-edge-stable",
    "chromium",
    "chromium-browser",
)
_WINDOWS_FOLDERS = ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")
_WINDOWS_PROGRAMS = (
    "Google/Chrome/Application/chrome.exe",
    "Microsoft/Edge/Application/msedge.exe",
    "Chromium/Application/chrome.exe",
)
_MAC_PROGRAMS = ("Google Chrome", "Microsoft Edge", "Chromium")
_FLAGS = (
    "--headless",
    "--disable-gpu",
    "--no-pdf-header-footer",
    "--font-render-hinting=none",  # or letters are spaced for a screen's pixels
    "--no-first-run",
    "--no-default-browser-check",
    "--disable-extensions",
    # The browser's own traffic. With no proxy, and no host that resolves, it can open no connection.
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND",
    # A new profile would ask for the password of the user's key ring.
    "--password-store=basic",
    "--use-mock-keychain",
)


def chosen() -> str | None:
    """The browser that the user has set, which then makes every PDF."""
    setting = os.environ.get(SETTING, "").strip('"')  # cmd.exe keeps the quotes of `set NAME="…"`
    if not setting:
        return None
    if program := shutil.which(setting):
        return program
    cause = f"{SETTING} names this, but it is no program. Set it to the path of Chrome or Edge, or remove it."
    raise ComplianceError(cause, setting, code="cannot_write")


def installed() -> str | None:
    """The first browser on PATH, or where its installer puts it."""
    for place in usual_places(sys.platform):
        if program := shutil.which(place):
            return program
    return None


def usual_places(platform: str) -> list[str]:
    """The paths and commands under which a browser is looked for, on a `sys.platform`."""
    if platform == "win32":
        roots = [os.environ[name] for name in _WINDOWS_FOLDERS if name in os.environ]
        return [*(str(Path(root, program)) for program in _WINDOWS_PROGRAMS for root in roots), "chrome", "msedge"]
    if platform == "darwin":
        roots = ["/Applications", os.path.expanduser("~/Applications")]
        return [*(f"{root}/{name}.app/Contents/MacOS/{name}" for name in _MAC_PROGRAMS for root in roots), *_COMMANDS]
    return list(_COMMANDS)


def print_page(program: str, page: str) -> bytes:
    """Prints a page from `for_printing`, whose policy keeps it from running scripts and from loading files."""
    try:
        with tempfile.TemporaryDirectory(dir=_folder_within_reach(program), ignore_cleanup_errors=True) as folder:
            return _print_in(Path(folder), program, page)
    except OSError as error:
        raise _failure(program, f"could not be run ({error.strerror})") from None


def _folder_within_reach(program: str) -> str | None:
    """Ubuntu's Chromium is a snap, which cannot see the usual temporary folder."""
    if not Path(program).name.startswith("chromium") or not Path("/snap/bin/chromium").exists():
        return None
    folder = os.path.expanduser("~/snap/chromium/common")
    os.makedirs(folder, exist_ok=True)
    return folder


def _print_in(folder: Path, program: str, page: str) -> bytes:
    source = folder / "document.html"
    target = folder / "document.pdf"
    source.write_bytes(page.encode())
    arguments = [program, *_FLAGS, f"--user-data-dir={folder / 'profile'}", f"--print-to-pdf={target}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        arguments.append("--no-sandbox")  # it will not start as root otherwise
    process = subprocess.Popen(
        [*arguments, source.as_uri()],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env=_environment(folder),
        start_new_session=True,
    )
    try:
        return _awaited(target, process, program)
    finally:
        _end(process)


def _environment(folder: Path) -> dict[str, str]:
    """On Linux the browser needs one system font to start, so ours is added to those of the system."""
    if sys.platform != "linux":
        return dict(os.environ)
    of_the_system = os.environ.get("FONTCONFIG_FILE", "fonts.conf")
    configuration = folder / "with-our-font.conf"
    configuration.write_text(
        f'<fontconfig><include ignore_missing="yes">{escape(of_the_system)}</include>'
        f"<dir>{escape(str(fonts.UPRIGHT.parent))}</dir><cachedir>{escape(str(folder))}</cachedir></fontconfig>",
        encoding="utf-8",
    )
    return {**os.environ, "FONTCONFIG_FILE": str(configuration)}


def _awaited(target: Path, process: subprocess.Popen[bytes], program: str) -> bytes:
    """Waits for the file and not for the process, since a browser may linger after printing."""
    deadline = time.monotonic() + TIME_LIMIT
    while time.monotonic() < deadline:
        status = process.poll()
        if pdf := _if_complete(target):
            return pdf
        if status is not None:
            raise _failure(program, f"ended with status {status} and made no PDF")
        time.sleep(0.05)
    raise _failure(program, f"made no PDF within {TIME_LIMIT} seconds")


def _if_complete(target: Path) -> bytes | None:
    try:
        pdf = target.read_bytes()
    except OSError:  # not there yet, or on Windows still locked
        return None
    return pdf if pdf.rstrip().endswith(b"%%EOF") else None


def _end(process: subprocess.Popen[bytes]) -> None:
    """Ends the browser and the processes that it started, so that its profile can be removed."""
    with suppress(subprocess.TimeoutExpired):
        process.wait(2)  # left to itself, it also removes the files that it keeps elsewhere
    if sys.platform == "win32":
        process.kill()
    else:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def _failure(program: str, what_happened: str) -> ComplianceError:
    cause = f"this browser {what_happened}. Write HTML or DOCX instead, or set {SETTING} to another Chrome or Edge."
    return ComplianceError(cause, program, code="cannot_write")
