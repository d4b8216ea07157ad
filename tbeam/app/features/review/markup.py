"""The panel "Check my work": a box for each result, and how its answer was marked."""

from collections.abc import Sequence

from tbeam.app.browser.controls import button, options_html
from tbeam.inputs.errors import excerpt
from tbeam.report.html.markup import escape, icon, prose, sentence_html, symbol_html
from tbeam.review.answers import Aside
from tbeam.review.questions import Question
from tbeam.review.review import TOLERANCE, Mark
from tbeam.sheet.numbers import Display
from tbeam.sheet.sentence import Sentence
from tbeam.tasks.outcome import Outcome
from tbeam.units import INERTIA

BOX_PREFIX = "answer-"
_LONGEST = 30  # characters in a box
_RULE = f"Within {TOLERANCE:.0%} is right."


def panel_html(
    outcome: Outcome, rows: Sequence[Question], others: Sequence[Question], practising: bool
) -> str:
    """With empty boxes and no marks, so that it is written anew only when the questions change."""
    if practising:
        title, last = "Questions", button("review.end_practice", "Show everything", id="practice-end")
        lead = f"{_RULE} Press Enter or leave a box to have it checked."
    else:
        title, last = "Check my work", button("review.close", "Close", id="review-close")
        lead = f"Enter any of your own results. {_RULE}"
    items = "".join([_row(question, outcome.display, practising) for question in rows])
    return (
        f'<div class="heading"><h2 id="review-title" tabindex="-1">{title}</h2>{last}</div>'
        f'<p class="hint">{lead}</p><ol class="questions">{items}</ol>'
        f'<div id="review-summary"></div><div class="review-foot">{_adder(others)}'
        f"{button('review.clear', 'Clear answers', id='review-clear')}</div>"
        '<p id="review-status" class="unseen" role="status"></p>'
    )


def _row(question: Question, display: Display, practising: bool) -> str:
    key, kind = question.key, question.symbol.kind
    # A phone's number keypad has no e for 5.4e9, and may have no minus sign.
    is_signed = key.startswith(("delta", "reactions"))
    mode = "text" if kind is INERTIA or is_signed else "decimal"
    step = button("review.step", "", key, id=f"step-{key}", aria_describedby=f"label-{key}")
    return (
        f'<li class="question"><label id="label-{key}" for="{BOX_PREFIX}{key}">'
        f"{symbol_html(question.symbol.name)} <span>{prose(question.label)}</span></label>"
        f'<div class="box"><input type="text" id="{BOX_PREFIX}{key}" inputmode="{mode}" '
        f'maxlength="{_LONGEST}" aria-describedby="measure-{key} mark-{key}" '
        'autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false">'
        f'<span class="unit" id="measure-{key}">{display.unit(kind)}</span>'
        f'</div>{step * practising}<div class="marking" id="mark-{key}"></div></li>'
    )


def _adder(others: Sequence[Question]) -> str:
    options = options_html({each.key: _words(each) for each in others})
    return options and (
        '<div class="menu"><select id="review-other" aria-label="Another result">'
        f'<option value="">Another result…</option>{options}</select></div>'
        + button("review.add", "Add", id="review-add")
    )


def _words(question: Question) -> str:
    """A menu's entry can hold no markup, and a plain name needs no units."""
    return Sentence("{:n}: {}", question.symbol, question.label).text(Display("SI", "SI"))


def step_label(question: Question, is_open: bool, is_answered: bool) -> str:
    """For the button beside a box in practice. It stays, so that the focus does."""
    if is_open:
        return "Go to this step" if question.line else "Go to the sheet"
    return "Check" if is_answered else "Show this step"


def value_html(question: Question, display: Display) -> str:
    """For a question that was passed over in practice."""
    sentence = sentence_html(Sentence("The sheet has {}.", question.symbol), display)
    return f'<p class="told">{icon("open")}<span>{sentence}</span></p>'


def summary_html(marks: Sequence[Mark], aside: Sequence[Aside]) -> str:
    lines = []
    first = next((mark.question for mark in marks if not mark.ok), None)
    if marks:
        words = f"<strong>{sum(mark.ok for mark in marks)} of {len(marks)} right.</strong>"
        if first:
            words += f" The first step that differs is {symbol_html(first.symbol.name)}"
            words += f" ({prose(first.label[0].lower() + first.label[1:])})."
        link = button("review.visit", "Show it in the sheet", first.key) if first and first.line else ""
        lines.append(f'<div class="tally"><p>{words}</p>{link}</div>')
    if aside:
        items = "".join([f"<li>{_aside(each)}</li>" for each in aside])
        lines.append(
            f'<div class="tally"><div><p>Kept, but not marked:</p><ul>{items}</ul></div>'
            f"{button('review.drop', 'Remove', id='review-drop')}</div>"
        )
    return "".join(lines)


def _aside(aside: Aside) -> str:
    piece = excerpt(aside.piece)
    return escape(aside.reason if piece in aside.reason else f"{piece}: {aside.reason}")
