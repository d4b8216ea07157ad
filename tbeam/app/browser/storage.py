"""What the page keeps in the browser: the last problem, and problems saved by name.

Each copy of the site keeps its own, by folder. Each saved problem has a key of its own and nothing is held in
memory, so a second tab, a full store or a damaged entry cannot cost any other.
"""

import json
from typing import NamedTuple, Protocol

_LAST = "tbeam:last"  # also read by the script that runs before the first paint


class StorageError(Exception):
    """The browser would not keep something. The message is fit to show."""


class Store(Protocol):
    """Like localStorage. Any call may raise `StorageError`."""

    def names(self) -> list[str]: ...
    def get(self, key: str) -> str | None: ...
    def set(self, key: str, text: str) -> None: ...
    def remove(self, key: str) -> None: ...


class LastProblem:
    """Where storage is blocked or full, it is simply not remembered."""

    def __init__(self, store: Store, folder: str) -> None:
        self._store, self._folder = store, folder

    def recall(self) -> str:
        try:
            return _texts(self._store.get(_LAST)).get(self._folder, "")
        except StorageError:
            return ""

    def keep(self, link: str) -> None:
        """An empty link forgets it."""
        try:
            links = _texts(self._store.get(_LAST))
            links.pop(self._folder, None)
            try:
                self._write(links | {self._folder: link} if link else links)
            except StorageError:
                self._write(links)  # an older problem must not come back as the last
        except StorageError:
            pass

    def _write(self, links: dict[str, str]) -> None:
        if links:
            self._store.set(_LAST, json.dumps(links))
        else:
            self._store.remove(_LAST)


class Saved(NamedTuple):
    name: str
    texts: dict[str, str]  # empty if the entry is damaged


class SavedProblems:
    def __init__(self, store: Store, folder: str) -> None:
        self._store = store
        self._prefix = f"tbeam:saved:{folder}#"  # no folder has a # in it

    def all(self) -> list[Saved]:
        names = [
            key.removeprefix(self._prefix) for key in self._store.names() if key.startswith(self._prefix)
        ]
        return [Saved(name, self.get(name) or {}) for name in sorted(names, key=_in_counting_order)]

    def get(self, name: str) -> dict[str, str] | None:
        """None if there is no such entry."""
        text = self._store.get(self._prefix + name)
        return None if text is None else _texts(text)

    def save(self, name: str, texts: dict[str, str]) -> None:
        """The name becomes the problem's title, so that it survives an export."""
        self._store.set(self._prefix + name, json.dumps(texts | {"title": name}))

    def would_replace(self, name: str, texts: dict[str, str]) -> bool:
        return self.get(name) not in (None, texts | {"title": name})

    def free_name(self, name: str, texts: dict[str, str]) -> str:
        """`name`, or "name (2)" and so on if another problem has it."""
        free, number = name, 1
        while self.would_replace(free, texts):
            number += 1
            free = f"{name[:190]} ({number})"
        return free

    def delete(self, name: str) -> None:
        self._store.remove(self._prefix + name)


def _texts(stored: str | None) -> dict[str, str]:
    """A flat JSON object of texts, or nothing. The browser would not survive parsing a deeply nested one."""
    if not stored or stored.count("[") + stored.count("{") > 1000:
        return {}
    try:
        content = json.loads(stored)
    except (ValueError, RecursionError):
        return {}
    is_sound = isinstance(content, dict) and all(isinstance(text, str) for text in content.values())
    return content if is_sound else {}


def _in_counting_order(name: str) -> list[str]:
    """B2 before B10."""
    from itertools import groupby

    runs = groupby(name.casefold(), str.isdigit)
    return ["".join(run).rjust(12 * is_number, "0") for is_number, run in runs]
