"""The problem as a call of the Python package."""

from collections.abc import Awaitable
from typing import Any

from tbeam.app.browser.transfer import copy_text
from tbeam.app.features.python.markup import python_call
from tbeam.app.page import Page


def copy(page: Page, _: Any) -> Awaitable[None] | None:
    return copy_text(python_call(page.outcome.problem), "Python") if page.outcome else None
