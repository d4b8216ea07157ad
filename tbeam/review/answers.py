"""The key `answers` as boxes. What is in it is kept, whether or not it can be read or applies here."""

from typing import NamedTuple

from tbeam.inputs.errors import BadValueError
from tbeam.inputs.text.answers import MOST_ANSWERS, one_piece, pieces_of, split_answers, split_system
from tbeam.review.questions import Question, find_question, read_answer
from tbeam.review.review import Marker
from tbeam.sheet.numbers import literal, rounded
from tbeam.tasks.outcome import Outcome

_CONVERTED_DIGITS = 5  # as on the form


class Aside(NamedTuple):
    """A piece of the text that has no box."""

    piece: str
    reason: str


class Answers:
    def __init__(self, outcome: Outcome, text: str) -> None:
        self.marker = Marker(outcome)
        self.outcome, self.questions = outcome, self.marker.questions
        self.boxes: dict[str, str] = {}  # by key, as are `faults`
        self.faults: dict[str, str] = {}
        self.aside: list[Aside] = []
        self._pieces: dict[str, str] = {}
        self._numbers: dict[str, float] = {}
        pieces = pieces_of(text)
        for piece in pieces[:MOST_ANSWERS]:
            try:
                self._place(piece)
            except BadValueError as error:
                self.aside.append(Aside(piece, str(error)))
        if rest := pieces[MOST_ANSWERS:]:
            self.aside.append(Aside("; ".join(rest), f"only {MOST_ANSWERS} answers are read"))
        self.marker.take(self._numbers)

    def _place(self, piece: str) -> None:
        for name, typed in split_answers(piece):
            if (question := find_question(name, self.questions)) is None:
                raise BadValueError("this problem has no such result")
            if question.key in self.boxes:
                raise BadValueError("it is answered already")
            self._read(question, typed, piece)
            if split_system(typed)[1] and question.key in self._numbers:
                self.boxes[question.key] = literal(rounded(self._numbers[question.key], _CONVERTED_DIGITS))

    def _read(self, question: Question, typed: str, piece: str) -> None:
        self.boxes[question.key], self._pieces[question.key] = typed, piece
        try:
            self._numbers[question.key] = read_answer(question, typed, self.outcome)
        except BadValueError as error:
            self.faults[question.key] = str(error)

    def enter(self, key: str, typed: str) -> None:
        for each in (self.boxes, self.faults, self._pieces, self._numbers):
            each.pop(key, None)
        piece = one_piece(key, typed)
        if split_answers(piece):
            self._read(next(each for each in self.questions if each.key == key), typed, piece)
        self.marker.take(self._numbers)

    def text(self) -> str:
        pieces = [self._pieces[each.key] for each in self.questions if each.key in self._pieces]
        return "; ".join([*pieces, *[each.piece for each in self.aside]])
