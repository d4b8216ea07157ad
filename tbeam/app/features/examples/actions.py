"""The dialog of worked examples."""

from typing import Any

from tbeam.app.browser.dialogs import show_dialog
from tbeam.app.features.examples.markup import examples_html
from tbeam.app.page import Page


def show(_page: Page, _: Any) -> None:
    show_dialog("examples", "Examples", examples_html())
