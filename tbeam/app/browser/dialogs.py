"""Dialogs, which are made on first use, and short messages."""

from functools import cache
from typing import Any

from pyscript import document

from tbeam.app.browser.dom import Timer, find, fixed, listen
from tbeam.report.html.markup import escape, icon

_TOAST_MS = 6000


def show_dialog(name: str, title: str, body: str) -> Any:
    """Open `#<name>-dialog` with the HTML `body`. `say` writes to a `.status` in it, if it has one."""
    dialog = _dialog(name)
    dialog.innerHTML = (
        f'<div class="dialog-head"><h2 id="{name}-title">{escape(title)}</h2>'
        f'<button type="button" data-close aria-label="Close">{icon("fail")}</button></div>'
        f'<div class="dialog-body">{body}</div>'
    )
    if not dialog.open:
        dialog.showModal()
    return dialog


@cache
def _dialog(name: str) -> Any:
    dialog = document.createElement("dialog")
    dialog.id = f"{name}-dialog"
    dialog.setAttribute("aria-labelledby", f"{name}-title")
    document.body.append(dialog)
    pressed_outside = False

    def pressed(event: Any) -> None:  # selecting text can end outside too
        nonlocal pressed_outside
        pressed_outside = event.target == dialog

    listen(dialog, "pointerdown", pressed)
    listen(dialog, "click", lambda event: pressed_outside and event.target == dialog and dialog.close())
    return dialog


def close_dialogs() -> None:
    for dialog in document.querySelectorAll("dialog[open]"):
        dialog.close()


def say(text: str, *, failed: bool = False, buttons: str = "") -> None:
    """Tell what has happened: in the open dialog, or for a moment over the page. `buttons` is HTML."""
    line = find("dialog[open] .status")
    if line is None:
        line = fixed("toast")
        _toast_timer().start(_TOAST_MS * (2 if failed else 1))
    line.innerHTML = text and f"<span>{escape(text)}</span> {buttons}"
    line.classList.toggle("failed", failed)


@cache
def _toast_timer() -> Timer:
    return Timer(lambda: fixed("toast").replaceChildren())
