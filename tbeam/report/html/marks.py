"""A person's own answers as they were marked, for the page and for paper."""

from tbeam.report.html.markup import capital, escape, icon, sentence_html
from tbeam.review.answers import Answers
from tbeam.review.review import Mark
from tbeam.sheet.numbers import Display
from tbeam.tasks.outcome import Outcome


def mark_html(mark: Mark, display: Display, *, is_first: bool = False) -> str:
    """`is_first` is for the first answer that differs."""
    shape, words = ("pass", "Right") if mark.ok else ("fail", "First to differ" if is_first else "Differs")
    return (
        f'<p class="{"agrees" if mark.ok else "differs"}">{icon(shape)}'
        f"<span><strong>{words}.</strong> {sentence_html(mark.message, display)}</span></p>"
    )


def fault_html(message: str) -> str:
    return f'<p class="unread">{icon("alert")}<span>{escape(capital(message))}.</span></p>'


def printed_html(outcome: Outcome, text: str) -> str:
    """The marks, for the report. Empty if no answer applies."""
    answers, lines, has_differed = Answers(outcome, text), [], False
    for question in answers.questions:
        if fault := answers.faults.get(question.key):
            lines.append(fault_html(f"{question.key}: {fault}"))
        elif question.key in answers.boxes:
            mark = answers.marker.mark(question)
            lines.append(mark_html(mark, outcome.display, is_first=not has_differed))
            has_differed |= not mark.ok
    return f'<section class="marking"><h2>Your answers</h2>{"".join(lines)}</section>' if lines else ""
