"""The buttons of Check my work, and of a practice problem."""

from functools import cache
from typing import Any

from tbeam.app.browser.dom import find, subject
from tbeam.app.features.review.view import ReviewView
from tbeam.app.page import Page

review_of = cache(ReviewView)


def show(page: Page, _: Any) -> None:
    review_of(page).open()


def close(page: Page, _: Any) -> None:
    review_of(page).close()


def add(page: Page, _: Any) -> None:
    menu = find("#review-other")
    if menu.value:
        review_of(page).add(menu.value)
    else:
        menu.focus()


def clear(page: Page, _: Any) -> None:
    review_of(page).clear(boxes=True)


def drop(page: Page, _: Any) -> None:
    review_of(page).clear(boxes=False)


def visit(page: Page, button: Any) -> None:
    review_of(page).visit(subject(button))


def step(page: Page, button: Any) -> None:
    """Open the step, or go to it if it is open."""
    key, practice = subject(button), page.results.practice
    if practice and key not in practice.keys:
        review_of(page).reach(key)
    else:
        review_of(page).visit(key)


def end_practice(page: Page, _: Any) -> None:
    review_of(page).end_practice()
