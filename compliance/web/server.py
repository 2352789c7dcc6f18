"""The page on waitress."""

import ipaddress
import logging
import socket
from collections.abc import Sequence

from waitress.server import create_server

from compliance.core.errors import ComplianceError
from compliance.web.app import MAX_REQUEST, create_app


class Server:
    def __init__(self, host: str, port: int, names: Sequence[str] = ()) -> None:
        try:
            listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
        except (OSError, TypeError) as error:
            cause = getattr(error, "strerror", None) or error
            raise ComplianceError(
                f"cannot listen on {host}, port {port} ({cause}). Choose another with --port."
            ) from None
        address, port = listener.getsockname()[:2]
        bound = ipaddress.ip_address(address)
        self.is_local = bound.is_loopback
        shown = "127.0.0.1" if bound.is_unspecified else f"[{address}]" if bound.version == 6 else address
        self.address = f"http://{shown}:{port}/"
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        app = create_app([host, *names], any_address=not self.is_local)
        # Above the page's own limit, so that the page can explain it.
        self._server = create_server(app, sockets=[listener], threads=4, max_request_body_size=4 * MAX_REQUEST)

    def run(self) -> None:
        self._server.run()
