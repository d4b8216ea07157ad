"""Solving every row of a schedule, and keeping only what the table of results shows."""

from collections import Counter
from collections.abc import Mapping
from sys import intern
from typing import Literal, NamedTuple

from tbeam.files.work import Work
from tbeam.inputs.errors import Fault, InputError, counted
from tbeam.inputs.fields import FIELDS
from tbeam.schedule.reading import Schedule, row_list
from tbeam.schedule.rows import Row, RowReader
from tbeam.sheet.terms import Symbol
from tbeam.solution import Solution

Verdict = Literal["pass", "fail", "refused"]
ResultKey = tuple[str, str]  # a key and its unit: rows in SI and in US units never share a column

# These come first, and all other results follow in the order in which they were found.
_LEADING = ("phiMn", "Mu", "bars", "bars_prime", "As_req", "As", "phiVn", "Vu", "stirrup", "legs", "s")


class Result(NamedTuple):
    row: int
    verdict: Verdict
    governing: str = ""  # a check's id
    ratio: float | None = None
    messages: tuple[str, ...] = ()  # why it fails or was refused
    not_checked: str = ""
    set_for_all: str = ""
    notes: str = ""
    answers: str = ""  # how the row's own answers were marked
    places: Mapping[ResultKey, int] = {}  # in `values`; shared by all the rows that have the same keys
    values: tuple[object, ...] = ()

    def value(self, key: ResultKey) -> object:
        return self.values[self.places[key]] if key in self.places else ""


class Results(NamedTuple):
    rows: list[Result]
    keys: list[ResultKey]
    headlines: set[str]  # the keys that the rows' tasks ask for
    symbols: dict[str, str]  # by key, where every row's code writes the same one
    notes: list[str]

    def summary(self) -> str:
        counts = Counter(result.verdict for result in self.rows)
        verdicts: tuple[Verdict, ...] = ("pass", "fail", "refused")
        parts = ", ".join(f"{counts[verdict]:,} {verdict}" for verdict in verdicts if counts[verdict])
        return f"{counted(len(self.rows), 'row')}: {parts}"


def solve_schedule(schedule: Schedule, for_all: Mapping[str, str]) -> Work[Results]:
    """`for_all` fills in what a row leaves out. Only a fault in that raises `InputError`."""
    reader = RowReader(schedule, for_all)
    numbers = schedule.layout.problem_rows
    shared: dict[tuple[ResultKey, ...], dict[ResultKey, int]] = {}
    results, foreign, unloaded = [], [], []
    headlines: set[str] = set()
    symbols: dict[str, str] = {}
    for done, number in enumerate(numbers, 1):
        row = reader.read(number)
        solution = _attempt(row)
        if isinstance(solution, Solution):
            result = _solved(number, solution, shared)
            headlines.update(solution._outcome.headlines)
            _gather_symbols(solution, symbols)
            foreign += [number] * row.is_foreign
            unloaded += [number] * _has_no_demand(solution)
        else:
            result = Result(
                number, "refused", messages=tuple(_placed(each, row, schedule) for each in solution)
            )
        filled = ", ".join(f"{key}={reader.for_all[key]}" for key in row.filled)
        results.append(result._replace(set_for_all=intern(filled)))
        yield done / len(numbers)

    notes = list(schedule.notes)
    if foreign:
        notes.append(
            f"Numbers were read in their headings' units, not in the row's own, in {row_list(foreign)}."
        )
    if unloaded:
        notes.append(
            f"Strength was not checked, for want of a moment, shear or load, in {row_list(unloaded)}."
        )
    return Results(results, _in_order([key for keys in shared for key in keys]), headlines, symbols, notes)


def _attempt(row: Row) -> Solution | list[Fault]:
    if not row.texts:
        return row.faults
    try:
        solution = Solution(row.texts)
    except InputError as error:
        known = {fault.field for fault in row.faults}
        return row.faults + [fault for fault in error.errors if fault.field not in known]
    except Exception as error:  # one row must never cost the others their results
        return [Fault("", f"not solved, through a fault in tbeam: please report it ({error!r})")]
    return row.faults or solution


def _solved(
    number: int, solution: Solution, shared: dict[tuple[ResultKey, ...], dict[ResultKey, int]]
) -> Result:
    outcome = solution._outcome
    governing, keys = outcome.governing, tuple(solution.units.items())
    if keys not in shared:
        shared[keys] = {key: place for place, key in enumerate(keys)}
    return Result(
        number,
        "pass" if solution.ok else "fail",
        governing.id,
        governing.ratio,
        tuple(
            f"{verdict.title} [{verdict.clause}]: {verdict.message.text(outcome.display)}"
            for verdict in outcome.sheet.verdicts
            if not verdict.ok
        ),
        intern(", ".join(solution.not_checked)),
        notes=intern(" ".join(solution.notes)),
        answers=_marked(solution),
        places=shared[keys],
        values=tuple(solution.values.values()),
    )


def _marked(solution: Solution) -> str:
    if not solution.review:
        return ""
    wrong = [answer.message for answer in solution.review if not answer.ok]
    count = len(solution.review)
    return " ".join([f"{count - len(wrong)} of {count} right.", *wrong])


def _gather_symbols(solution: Solution, symbols: dict[str, str]) -> None:
    for key, result in solution._outcome.results.items():
        if isinstance(result, Symbol) and symbols.setdefault(key, result.name) != result.name:
            symbols[key] = ""


def _has_no_demand(solution: Solution) -> bool:
    return not any(
        verdict.id in ("strength", "shear_strength") for verdict in solution._outcome.sheet.verdicts
    )


def _placed(fault: Fault, row: Row, schedule: Schedule) -> str:
    """The message, after where to mend it."""
    key, message = fault
    if key in row.filled:
        return f"{key}, as set for all rows: {message}"
    column = row.sources.get(key) or next((each for each in schedule.layout.columns if each.key == key), None)
    if key in FIELDS and column:
        return f"column {column.name}: {message}"
    return f"{key} (no such column): {message}" if key else message


def _in_order(keys: list[ResultKey]) -> list[ResultKey]:
    names = {
        name: place for place, name in enumerate(dict.fromkeys([*_LEADING, *(name for name, _ in keys)]))
    }
    return sorted(dict.fromkeys(keys), key=lambda key: names[key[0]])
