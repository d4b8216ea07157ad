"""Turns the shell in index.html into the built page."""

import html
import json
import tomllib
from collections.abc import Iterable

from tbeam.files.assets import ASSETS
from tbeam.site.errors import SiteError

CLASSIC_SCRIPTS = ("/marks.js", "/start.js")

_INSTALLABLE = (
    '<link rel="manifest" href="app.webmanifest">',
    '<link rel="apple-touch-icon" href="icon-apple.png">',
)


def index_page(body: str, *, build: str, app: str, modules: Iterable[str]) -> bytes:
    """The page with `body` in it, pointing into the folder `app` and preloading `modules`."""
    config = tomllib.loads((ASSETS / "pyscript.toml").read_text("utf-8"))
    config["interpreter"] = config["interpreter"].replace("static/scripts/", f"{app}/")
    # Without these, each file would be found only after the one before it had arrived.
    preloads = [f'<link rel="modulepreload" href="{path}">' for path in modules]
    preloads.append(f'<link rel="preload" href="{app}/main.py" as="fetch" crossorigin>')
    replacements = {
        "<html ": f'<html data-build="{build}" ',
        '"static/styles/loading.css"': f'"{app}/style.css"',
        **{f'"static/scripts{name}"': f'"{app}{name}"' for name in CLASSIC_SCRIPTS},
        '"main.py"': f'"{app}/main.py"',
        '"pyscript.toml"': f'"{html.escape(json.dumps(config))}"',
        "<!-- links -->": "\n    ".join([*preloads, *_INSTALLABLE]),
        "<!-- page -->": body,  # last, so that nothing in it is replaced
    }
    page = (ASSETS / "index.html").read_text("utf-8")
    for old, new in replacements.items():
        if page.count(old) != 1:
            raise SiteError(f"index.html must hold {old.strip()} exactly once.")
        page = page.replace(old, new)
    return page.encode()
