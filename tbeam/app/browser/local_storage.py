"""localStorage, which may be blocked, missing or full."""

from typing import Any

from pyodide.ffi import JsException
from pyscript import window

from tbeam.app.browser.storage import StorageError

_BLOCKED = "This browser does not let the page store anything. Export the problem as a file instead."
_FULL = "The browser's storage is full. Delete a saved problem, or export this one as a file."


def site_folder() -> str:
    """What tells this copy of the site from another on the same origin."""
    return f"{window.location.pathname.rpartition('/')[0]}/"


class BrowserStore:
    def names(self) -> list[str]:
        storage = _storage()
        return [name for place in range(storage.length) if isinstance(name := _call("key", place), str)]

    def get(self, key: str) -> str | None:
        text = _call("getItem", key)
        return text if isinstance(text, str) else None

    def set(self, key: str, text: str) -> None:
        _call("setItem", key, text)

    def remove(self, key: str) -> None:
        _call("removeItem", key)


def _storage() -> Any:
    try:
        storage = window.localStorage
    except (JsException, AttributeError) as error:
        raise StorageError(_BLOCKED) from error
    if not hasattr(storage, "getItem"):  # null, in some web views
        raise StorageError(_BLOCKED)
    return storage


def _call(method: str, *arguments: object) -> object:
    try:
        return getattr(_storage(), method)(*arguments)
    except JsException as error:
        raise StorageError(_FULL if error.name == "QuotaExceededError" else _BLOCKED) from error
