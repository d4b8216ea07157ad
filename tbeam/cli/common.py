"""What the commands share: exit statuses, `key=value` words, and files in and out."""

import argparse
import os
import re
import sys
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, TypeVar

from tbeam.files.limits import MOST_BYTES, refusal
from tbeam.inputs.errors import Fault, InputError, either, excerpt, quoted
from tbeam.inputs.text.keys import find_key

T = TypeVar("T")

PASSED, FAILED, REFUSED = 0, 1, 2  # in rising order, so that the worst is the greatest
_WORD = re.compile(r"[^=#?/\\:&]+=")


class CommandError(Exception):
    """A command cannot be carried out. The message says why."""


def add_command(
    commands: Any, name: str, summary: str, run: Callable[[argparse.Namespace], int], more: str = ""
) -> argparse.ArgumentParser:
    parser: argparse.ArgumentParser = commands.add_parser(
        name,
        help=summary,
        description=f"{summary[0].upper()}{summary[1:]}.",
        epilog=more,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,  # a short form would break as soon as another flag began the same way
    )
    parser.set_defaults(command=run)
    return parser


def tell(*lines: str) -> None:
    for line in lines:
        print(line, file=sys.stderr)


def is_word(argument: str) -> bool:
    return bool(_WORD.match(argument)) and not is_path(argument)


def is_path(argument: str) -> bool:
    return os.path.exists(argument)  # noqa: PTH110 (Path.exists raises on a name as long as a link)


def read_words(words: Iterable[str]) -> dict[str, str]:
    """Under their exact keys where those are known, so that they replace a file's."""
    texts: dict[str, str] = {}
    for word in words:
        name, equals, text = word.partition("=")
        if not equals or not name.strip():
            advice = 'put quotation marks round a value with spaces, as in "bars=4-25M + 2-25M"'
            raise InputError([Fault("problem", f"{quoted(word)} is not key=value: {advice}")])
        key = find_key(name, []) or name.strip()
        if texts.setdefault(key, text) != text:
            raise InputError([Fault(excerpt(key), "given twice with different values: keep one")])
    return texts


def read_input(name: str) -> bytes:
    """Just enough to tell that a file is too large. `-` is standard input."""
    try:
        if name == "-":
            return sys.stdin.buffer.read(MOST_BYTES + 1)
        with Path(name).open("rb") as file:
            return file.read(MOST_BYTES + 1)
    except OSError as error:
        raise refusal(f"cannot read {name}: {error.strerror}") from None


def output_kind(path: Path, flag: str, kinds: Mapping[str, T]) -> T:
    """What the name's ending asks for. Call it before any long work."""
    if path.suffix.lower() not in kinds:
        raise CommandError(f"{flag} needs a name that ends in {either(list(kinds))}, not {quoted(path.name)}")
    if not is_path(str(path.parent)):
        raise CommandError(f"cannot write {path}: there is no folder {path.parent}")
    return kinds[path.suffix.lower()]


def save(path: Path, content: bytes) -> None:
    from tbeam.files.saving import replace_file

    try:
        replace_file(path, content)
    except OSError as error:
        advice = ". Is it open in another program?" * isinstance(error, PermissionError)
        raise CommandError(f"cannot write {path}: {error.strerror}{advice}") from None
