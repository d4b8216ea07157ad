"""Has static/scripts/service-worker.js keep the site, says how far it has got, and offers its updates."""

import asyncio
import json
import re
from typing import Any

from pyodide.ffi import JsException
from pyscript import document, window

from tbeam.app.browser.dom import fixed, listen

_SCRIPT = "service-worker.js"
_LOOPBACK = ("localhost", "127.0.0.1", "[::1]")

_SAVING = "Saving for offline use…"
_NOT_SAVED = 'Not saved for offline use. <button type="button">Try again</button>'
_SAVING_FIGURES = "Ready offline. Saving the tools for printed figures…"
_WITHOUT_FIGURES = (
    'Ready offline, except printed figures. <button type="button">Save them too (17 MB)</button>'
)
_FULL = "Ready offline."
_NEEDS_HTTPS = "Offline use needs an https address."
_UPDATE = (
    '<span>A new version is ready.</span> <button type="button" value="reload">Reload</button> '
    '<button type="button" value="later">Later</button>'
)


class _Offline:
    def __init__(self, container: Any) -> None:
        self._container = container
        self._script = window.URL.new(_SCRIPT, document.baseURI).href
        self._build = document.documentElement.dataset.build
        self._registration: Any = None
        self._checking: asyncio.Future[None] | None = None
        self._offered = self._build
        self._line = ""
        self._wants_figures = not getattr(getattr(window.navigator, "connection", None), "saveData", False)

    def start(self) -> None:
        listen(self._container, "message", self._hear)
        listen(self._container, "controllerchange", lambda _: self._ask())
        listen(window, "online", lambda _: self._check())
        # An installed app may stay open for weeks.
        listen(document, "visibilitychange", lambda _: None if document.hidden else self._check())
        listen(fixed("offline-status"), "click", self._save_all)
        listen(fixed("update"), "click", _answer_offer)
        self._container.startMessages()
        self._check()

    def _check(self) -> None:
        if self._checking is None or self._checking.done():
            self._checking = asyncio.ensure_future(self._register())

    async def _register(self) -> None:
        try:
            self._registration = await self._container.register(self._script)
        except JsException:
            self._show(_NOT_SAVED)
            return
        if not self._registration:  # a browser extension has replaced `register`
            return
        if self._registration.active:
            self._ask()
            await self._look_for_update()
        else:
            self._show(_SAVING)
            await _settled(self._registration.installing or self._registration.waiting)
            if not self._registration.active:
                self._show(_NOT_SAVED)

    async def _look_for_update(self) -> None:
        if not window.navigator.onLine:
            return
        try:
            await self._registration.update()
        except JsException as error:
            # A port on this computer is soon used for something else, which this copy must not hide.
            if window.location.hostname in _LOOPBACK and re.search(r"[( ]404\b", str(error)):
                await self._registration.unregister()

    def _ask(self) -> None:
        if self._registration and (worker := self._registration.active):
            worker.postMessage(json.dumps({"build": self._build, "figures": self._wants_figures}))

    def _hear(self, event: Any) -> None:
        if getattr(event.source, "scriptURL", None) != self._script:
            return
        told = json.loads(event.data)
        if told["offline"]:
            document.documentElement.dataset.offline = told["offline"]
        else:
            document.documentElement.removeAttribute("data-offline")
        match told["offline"]:
            case "full":
                self._show(_FULL)
            case "ready":
                self._show(_SAVING_FIGURES if told["saving"] and self._wants_figures else _WITHOUT_FIGURES)
            case _:
                self._show(_SAVING if told["saving"] else _NOT_SAVED)
        # A page that a forced reload took past the worker may be the newer of the two.
        controller = self._container.controller
        if controller and controller.scriptURL == self._script and told["build"] != self._offered:
            self._offered = told["build"]
            fixed("update").innerHTML = "" if told["build"] == self._build else _UPDATE

    def _show(self, line: str) -> None:
        if line != self._line:
            fixed("offline-status").innerHTML = self._line = line

    def _save_all(self, event: Any) -> None:
        if event.target.closest("button"):
            self._wants_figures |= self._line == _WITHOUT_FIGURES
            self._check()


async def _settled(worker: Any) -> None:
    """Wait until a new service worker has taken over or failed."""
    changed = asyncio.Event()
    if worker:
        listen(worker, "statechange", lambda _: changed.set())
    while worker and worker.state not in ("activated", "redundant"):
        await changed.wait()
        changed.clear()


def _answer_offer(event: Any) -> None:
    if button := event.target.closest("button"):
        if button.value == "reload":
            window.dispatchEvent(window.Event.new("tbeam:leaving"))
            window.location.reload()
        else:
            fixed("update").innerHTML = ""


def start() -> None:
    """Call after the first result. A frame in someone else's page stores nothing."""
    if document.documentElement.hasAttribute("data-embed") or not fixed("offline-status"):
        return
    try:
        container = getattr(window.navigator, "serviceWorker", None)
    except JsException:  # a sandbox forbids even looking
        return
    if container:
        _Offline(container).start()
    elif not window.isSecureContext:
        fixed("offline-status").textContent = _NEEDS_HTTPS
