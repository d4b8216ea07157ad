"""Writes the notices for the third-party code in the built site."""

import json
import re
from collections.abc import Iterator, Mapping
from email.parser import BytesHeaderParser
from pathlib import Path

from tbeam.site.files import unzipped

_LICENCE_FILE = re.compile(r"(^|/)(licen[cs]e|copying|notice)[^/]*(?<!\.py)$", re.IGNORECASE)

# npm installs these for Pyodide under Node. They are not in the site.
_NOT_SHIPPED = {"ws", "@types/emscripten"}

_INTRODUCTION = """\
Third-party notices

tbeam is under the MIT licence. This site also carries the software below, each under its own licence.
Python sources are compiled to bytecode, and unused parts of the standard library are left out.
Nothing else in it is changed.
"""

_PYODIDE = """\
Licence text: https://www.mozilla.org/MPL/2.0/
Source code: https://github.com/pyodide/pyodide

Pyodide contains CPython and its standard library: Copyright (c) 2001 Python Software Foundation; All Rights
Reserved. Its licence, and those of the libraries built into it: https://docs.python.org/3/license.html

It is compiled with Emscripten and contains its runtime, which is under the MIT licence:
https://github.com/emscripten-core/emscripten/blob/main/LICENSE
"""


def notices(node_modules: Path, wheels: Mapping[str, bytes]) -> str:
    """Every package, with the licence texts that it comes with."""
    sections = [*_npm_sections(node_modules), *(_wheel_section(wheels[name]) for name in sorted(wheels))]
    rule = "=" * 80
    return _INTRODUCTION + "".join(
        f"\n{rule}\n{title}\n{rule}\n\n{text.strip()}\n" for title, text in sections
    )


def _npm_sections(node_modules: Path) -> Iterator[tuple[str, str]]:
    root = node_modules.parent
    seen = set(_NOT_SHIPPED)
    for path, locked in json.loads((root / "package-lock.json").read_bytes())["packages"].items():
        if not path or locked.get("dev"):
            continue
        package = json.loads((root / path / "package.json").read_bytes())
        name = package["name"]
        if name in seen:
            continue
        seen.add(name)
        licences = [file for file in sorted((root / path).iterdir()) if _LICENCE_FILE.search(file.name)]
        text = _PYODIDE if name == "pyodide" else "\n".join(file.read_text("utf-8") for file in licences)
        author = package.get("author", "its authors")
        yield f"{name} ({package['license']})", text or f"Copyright (c) {author}"


def _wheel_section(wheel: bytes) -> tuple[str, str]:
    files = unzipped(wheel)
    metadata = next(content for name, content in files.items() if name.endswith(".dist-info/METADATA"))
    fields = BytesHeaderParser().parsebytes(metadata)
    texts = [
        f"--- {name}\n\n{content.decode('utf-8', 'replace')}"
        for name, content in sorted(files.items())
        if _LICENCE_FILE.search(name)
    ]
    return f"{fields['Name']} {fields['Version']}", "\n".join(texts)
