"""Serves the built site to this computer only."""

import errno
import sys
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from tbeam.files.assets import PACKAGE
from tbeam.site.build import build_site, source_digest
from tbeam.site.errors import SiteError
from tbeam.site.files import cache_folder, digest
from tbeam.site.output import read_manifest

# Stated here, since on Windows Python takes them from the registry, which is often wrong.
_MEDIA_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".json": "application/json",
    ".png": "image/png",
    ".py": "text/plain; charset=utf-8",
    ".svg": "image/svg+xml",
    ".txt": "text/plain; charset=utf-8",
    ".wasm": "application/wasm",
    ".webmanifest": "application/manifest+json",
}


class SiteHandler(SimpleHTTPRequestHandler):
    """Plain files, quietly."""

    def guess_type(self, path: Any) -> str:
        return _MEDIA_TYPES.get(Path(path).suffix) or super().guess_type(path)

    def send_response(self, code: int, message: str | None = None) -> None:
        super().send_response(code, message)
        hashed = code == HTTPStatus.OK and self.path.startswith(("/app/", "/runtime/"))
        self.send_header("Cache-Control", "max-age=31536000, immutable" if hashed else "no-cache")

    def handle(self) -> None:
        with suppress(ConnectionError):  # the tab was closed during a download
            super().handle()

    def log_message(self, *_: Any) -> None:
        pass


class SiteServer(ThreadingHTTPServer):
    # On Windows this option would let two servers share a port.
    allow_reuse_address = sys.platform != "win32"
    # The page asks for a dozen files at once.
    request_queue_size = 64


def serve_site(port: int) -> None:
    """Build the site if its sources have changed, and serve it until interrupted. Port 0 is any free one."""
    # One folder for each copy of tbeam, so that two checkouts do not serve each other's page.
    folder = cache_folder() / f"site-{digest({'package': bytes(PACKAGE)})}"
    with _listen(port, folder) as server:  # first, so that a busy port is not found after a long build
        if read_manifest(folder).get("sources") != source_digest():
            build_site(folder)
        print(f"tbeam is at http://127.0.0.1:{server.server_port}/ (Ctrl+C stops it)", flush=True)
        with suppress(KeyboardInterrupt):
            server.serve_forever()


def _listen(port: int, folder: Path) -> SiteServer:
    if not 0 <= port <= 65535:
        raise SiteError(f"{port} is not a port number. Give one from 1024 to 65535.")
    try:
        return SiteServer(("127.0.0.1", port), partial(SiteHandler, directory=str(folder)))
    except OSError as error:
        reason = "is in use" if error.errno == errno.EADDRINUSE else f"cannot be used ({error.strerror})"
        raise SiteError(f"Port {port} {reason}. Choose another with --port.") from error
