"""Check my work, and practice, in the document. Typing never redraws a box."""

from typing import Any

from pyscript import document, window

from tbeam.app.answer.practice import Practice
from tbeam.app.browser.dom import Timer, fixed, listen, log_fault
from tbeam.app.features.review import markup
from tbeam.app.features.review.markup import BOX_PREFIX
from tbeam.app.features.review.step_pointer import StepPointer
from tbeam.app.page import Page
from tbeam.report.html.marks import fault_html, mark_html
from tbeam.review.answers import Answers
from tbeam.review.questions import Question
from tbeam.review.review import Mark
from tbeam.tasks.outcome import Outcome

_PAUSE_MS = 1200  # after this long without a key, a number is taken as finished
_SOON_MS = 300  # lets a tap land, or the next key come, before a message moves things


class ReviewView:
    def __init__(self, page: Page) -> None:
        self._page, page.review = page, self
        self._answers: Answers | None = None
        self._is_open = False
        self._added: set[str] = set()  # rows beside the usual ones
        self._rows: list[Question] = []
        self._written: dict[str, str] = {}  # by id
        self._typing = ""  # the key of a box whose number may not be finished
        self._given = ""  # that of one that was just finished
        self._last = ""  # that of the row that was last used, whose mark is announced
        self._reached: int | None = None  # in practice, how many rows are open; None until a link is read
        self._practised: dict[str, str] = {}  # the inputs that they are open for
        self._practice: Practice | None = None  # while something is hidden
        self._pointer = StepPointer(page.results)
        self._settling = Timer(self.settle)
        panel = fixed("review")
        listen(panel, "input", lambda event: self._typed(event.target))
        listen(panel, "change", lambda event: self._finished(event.target, _SOON_MS))
        listen(
            panel, "keydown", lambda event: self._finished(event.target, 0) if event.key == "Enter" else None
        )

    def reset(self) -> None:
        """For another problem."""
        self._answers = self._reached = self._practice = None
        self._added.clear()
        self._is_open = self._page.draft.wants_review
        self._erase()

    def show(self, outcome: Outcome) -> None:
        """Show a new result, or as much of it as practice allows. Its marks follow after a pause."""
        draft = self._page.draft
        self._answers = Answers(outcome, draft.texts.get("answers", "")) if self._is_open else None
        self._typing = self._given = self._last = ""
        self._practice = None
        if self._answers:
            self._draw(self._answers)
            if self._reached is None:
                self._reached = self._after(*self._answers.marker.answers)
            elif self._practised != draft.inputs():
                self._reached = 0
            self._practised = draft.inputs()
            self._withhold(self._answers)
            fixed("review").toggleAttribute("data-behind", True)
            self._settling.start(_SOON_MS)
        self._pointer.point_at(None)
        self._page.results.show(outcome, self._practice)
        if draft.is_practice:  # at once, since what was said of the last input would give this one's away
            self.settle()
            if self._practice:
                self._page.announce()

    def open(self) -> None:
        if not self._is_open and (outcome := self._page.outcome):
            self._is_open = True
            self.show(outcome)
            self.settle()
        if title := document.getElementById("review-title"):
            title.scrollIntoView()
            title.focus()

    def close(self) -> None:
        self._is_open, self._answers = False, None
        self._erase()
        fixed("open-review").focus()

    def add(self, key: str) -> None:
        if self._answers:
            self._added.add(key)
            self._draw(self._answers)
            self.settle()
            document.getElementById(BOX_PREFIX + key).focus()

    def clear(self, *, boxes: bool) -> None:
        """Remove the answers that have no box, and with `boxes` the others too."""
        if answers := self._answers:
            answers.aside.clear()
            for key in list(answers.boxes) * boxes:
                answers.enter(key, "")
            self._keep(answers, "action")
            self._page.address.end_step()
            self._draw(answers)
            self.settle()
            document.getElementById("review-clear").focus()

    def reach(self, key: str) -> None:
        """In practice, open the sheet down to a question."""
        if self._answers and self._practice and self._after(key) > (self._reached or 0):
            self._reached, self._last = self._after(key), key
            self._withhold(self._answers)
            self._reveal(self._answers)

    def end_practice(self) -> None:
        self._page.draft.view.pop("practice", None)
        self._page.changed()
        self.open()

    def visit(self, key: str) -> None:
        self._pointer.visit(next(question for question in self._rows if question.key == key))

    def _after(self, *keys: str) -> int:
        return max([place for place, each in enumerate(self._rows, 1) if each.key in keys], default=0)

    def _withhold(self, answers: Answers) -> None:
        reached = self._reached or 0
        left = len(self._rows) - reached
        is_hidden = self._page.draft.is_practice and (left > 0 or not self._rows)
        self._practice = Practice(answers.outcome, self._rows[:reached], left) if is_hidden else None

    def _reveal(self, answers: Answers) -> None:
        """The results above the panel may grow, and what has the focus must not move."""
        focused = document.activeElement
        top = focused.getBoundingClientRect().top
        self._page.results.show(answers.outcome, self._practice)
        self._page.results.finish()
        self.settle()
        window.scrollBy(0, focused.getBoundingClientRect().top - top)
        self._page.announce()

    def _erase(self) -> None:
        self._written.clear()
        fixed("review").replaceChildren()
        self._pointer.point_at(None)

    def _put(self, name: str, html: str) -> bool:
        if self._written.get(name, "") == html:
            return False
        document.getElementById(name).innerHTML = self._written[name] = html
        return True

    def _draw(self, answers: Answers) -> None:
        practising, problem = self._page.draft.is_practice, answers.outcome.problem
        self._added.update(
            each.key for each in answers.questions if each.key in answers.boxes and not each.usual
        )
        self._rows = [each for each in answers.questions if each.usual or each.key in self._added]
        # Their labels tell how the working comes out, so practice offers none.
        others = [
            each
            for each in answers.questions * (not practising)
            if not each.usual
            and each.key not in self._added
            and each.key not in problem
            and each.symbol.value
        ]
        focused = document.activeElement.id
        html = markup.panel_html(answers.outcome, self._rows, others, practising)
        if is_new := self._put("review", html):
            self._written = {"review": html}
        for question in self._rows:
            box, text = (
                document.getElementById(BOX_PREFIX + question.key),
                answers.boxes.get(question.key, ""),
            )
            if box.value != text:
                box.value = text
        if (
            is_new
            and focused
            and (control := document.getElementById(focused))
            and control.closest("#review")
        ):
            control.focus()

    def _keep(self, answers: Answers, step: str) -> None:
        self._page.draft.enter("answers", answers.text())
        self._page.address.write(self._page.draft, step)

    def _typed(self, box: Any) -> None:
        if self._answers and box.id.startswith(BOX_PREFIX):
            self._typing = self._last = box.id.removeprefix(BOX_PREFIX)
            self._answers.enter(self._typing, box.value)
            self._keep(self._answers, box.id)
            self._mark(self._answers)
            self._settling.start(_PAUSE_MS)

    def _finished(self, box: Any, delay: int) -> None:
        if self._answers and box.id.startswith(BOX_PREFIX):
            self._page.address.end_step()
            self._given = self._last = box.id.removeprefix(BOX_PREFIX)
            self._settling.start(delay)

    def catch_up(self) -> None:
        """Mark a new result now, unless someone is in the middle of an answer."""
        if not self._typing and not self._given:
            self.settle()

    def settle(self) -> None:
        """Mark every answer, finished or not. In practice, only one that was handed in opens its step."""
        given, self._given, self._typing = self._given, "", ""
        if (answers := self._answers) is None or self._page.results.is_stale:
            return
        if given in answers.marker.answers:
            self.reach(given)
        try:
            words = self._mark(answers)
        except Exception as error:  # the beam's own results still stand
            log_fault(error)
            self._put("review-summary", fault_html("the calculator failed to mark these answers"))
            return
        fixed("review").toggleAttribute("data-behind", False)
        self._put("review-status", words)

    def _mark(self, answers: Answers) -> str:
        """Returns the HTML to announce: the mark of the row that was last used."""
        display, practice, marker = answers.outcome.display, self._practice, answers.marker
        practising = self._page.draft.is_practice
        marks: list[Mark] = []
        for question in self._rows:
            key, html = question.key, ""
            is_open = practice is None or key in practice.keys
            if key == self._typing and not (is_open and key in marker.answers and marker.agrees(key)):
                pass
            elif key in answers.faults:
                html = fault_html(answers.faults[key])
            elif is_open and key in marker.answers:
                mark = marker.mark(question, practice.is_secret) if practice else marker.mark(question)
                html = mark_html(mark, display, is_first=all(each.ok for each in marks))
                marks.append(mark)
            elif is_open and practising:
                html = markup.value_html(question, display)
            if self._put(f"mark-{key}", html):
                is_unread = key in answers.faults and bool(html)
                document.getElementById(BOX_PREFIX + key).setAttribute("aria-invalid", str(is_unread).lower())
            if practising:
                self._put(f"step-{key}", markup.step_label(question, is_open, key in marker.answers))
        if practising:
            self._put("practice-end", "Show everything" if practice else "End practice")
        self._put("review-summary", markup.summary_html(marks, answers.aside))
        self._pointer.point_at(next((mark.question for mark in marks if not mark.ok), None))
        return self._written.get(f"mark-{self._last}", "")
