"""Moves things out of the page and into it: downloads, the clipboard and chosen files."""

from collections.abc import Coroutine
from typing import Any

from pyodide.ffi import JsException, to_js
from pyscript import document, window

from tbeam.app.browser.dialogs import say, show_dialog
from tbeam.app.browser.dom import find
from tbeam.report.html.markup import escape

MEDIA_TYPES = {
    "png": "image/png",
    "svg": "image/svg+xml",
    "pdf": "application/pdf",
    "json": "application/json",
}
_KEEP_SECONDS = 60  # a browser may still be reading a download after the click


def object_url(data: bytes, media_type: str) -> str:
    """An address for `data`, which holds its memory until it is revoked."""
    options = to_js({"type": media_type}, dict_converter=window.Object.fromEntries)
    return str(window.URL.createObjectURL(window.Blob.new(to_js([data]), options)))


def save_file(data: bytes, name: str, media_type: str) -> None:
    import asyncio

    anchor = document.createElement("a")
    anchor.href, anchor.download = object_url(data, media_type), name
    anchor.click()
    asyncio.get_event_loop().call_later(_KEEP_SECONDS, window.URL.revokeObjectURL, anchor.href)


async def read_file(file: Any) -> bytes:
    """The content of a JavaScript `File`. Raises `InputError`."""
    from tbeam.files.limits import check_size, refusal

    check_size(file.size)
    try:
        return bytes((await file.arrayBuffer()).to_bytes())
    except JsException as error:
        raise refusal("the browser could not read it: choose it again") from error


def copy_text(text: str, what: str) -> Coroutine[Any, Any, None]:
    """Return this from an action. It starts at once, since Safari allows copying only during the click."""
    try:
        writing = window.navigator.clipboard.writeText(text)
    except (AttributeError, JsException):  # there is no clipboard on a page served without HTTPS
        writing = None
    return _tell(writing, text, what)


async def _tell(writing: Any, text: str, what: str) -> None:
    try:
        if writing is not None:
            await writing
            say(f"{what} copied.")
            return
    except JsException:
        pass
    show_dialog(
        "copy",
        "Copy by hand",
        '<div class="row"><label for="copy-text">The browser did not let the page copy this.</label>'
        f'<textarea id="copy-text" rows="12" readonly>{escape(text)}</textarea></div>',
    )
    find("#copy-text").focus()
    find("#copy-text").select()
