"""Marks one step of the sheet, and goes to one."""

from typing import Any

from tbeam.app.answer.view import ResultView
from tbeam.app.browser.dom import find
from tbeam.review.questions import Question

_CLASS = "first-different"


class StepPointer:
    def __init__(self, results: ResultView) -> None:
        self._results = results
        self._question: Question | None = None
        results.regions.after_sections = self._mark

    def point_at(self, question: Question | None) -> None:
        if question is not self._question:
            self._question = question
            self._mark()

    def visit(self, question: Question) -> None:
        results = self._results
        if (
            question.line
            and results.outcome
            and results.outcome.problem.task == "beam"
            and not results.practice
        ):
            results.beam.unfold(results.outcome.sheet.parts()[question.line.part])
        if step := self._step(question) or find("#sheet > :last-child"):
            step.tabIndex = -1
            step.scrollIntoView()
            step.focus()

    def _mark(self) -> None:
        if old := find(f".{_CLASS}"):
            old.classList.remove(_CLASS)
        if self._question and (step := self._step(self._question)):
            step.classList.add(_CLASS)

    def _step(self, question: Question) -> Any:
        """None while it is folded or hidden. Each entry of a part is one element."""
        results = self._results
        if question.line is None or results.outcome is None:
            return None
        part, entry = question.line
        heading = f"#sheet > :nth-child({part + 2}) > h3"
        if results.practice:
            if (position := results.practice.position(question)) is None:
                return None
            heading, entry = f"#sheet > :nth-child({position[0] + 1}) > h3", position[1]
        elif results.outcome.problem.task == "beam":
            return find(f".fold:has(> #part-{part + 1}) + .unfolded > :nth-child({entry + 1})")
        return find(heading + " + *" * (entry + 1))
