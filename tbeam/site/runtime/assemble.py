"""Prepares the part of the site that does not change with the app: PyScript, Pyodide and matplotlib."""

import hashlib
import json
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from tbeam.site.files import Files, cached, digest, packed, read_folder, unzipped, write_folder, zipped
from tbeam.site.runtime import tools
from tbeam.site.runtime.bytecode import compiled
from tbeam.site.runtime.libraries import LIBRARIES, archive_name
from tbeam.site.runtime.notices import notices
from tbeam.site.runtime.stdlib import is_left_out
from tbeam.site.runtime.wheels import fetch_pure_wheels, fetch_wheels

# A change to any of these makes a new runtime.
_RECIPE = "assemble.py bytecode.py compile.mjs libraries.py notices.py stdlib.py ../files.py"

STDLIB_PACK = "stdlib.bin"
_STDLIB = "python_stdlib.zip"


@dataclass(frozen=True)
class Runtime:
    files: Files
    version: str
    """Pyodide's."""
    lock: dict[str, Any]
    """Pyodide's list of packages, cut down to those in `files`."""
    notices: bytes
    stdlib: Path
    """The same library as a zip, for the compiler."""


def runtime() -> Runtime:
    """The runtime from the cache, where it is made on first need."""
    node_modules = tools.npm_packages()
    recipe = {name: (Path(__file__).parent / name).read_bytes() for name in _RECIPE.split()}
    recipe["npm"] = node_modules.parent.name.encode()
    folder = cached(f"runtime-{digest(recipe)}", partial(_make, node_modules))
    return Runtime(
        files=read_folder(folder / "files"),
        version=_pyodide_version(node_modules),
        lock=json.loads((folder / "lock.json").read_bytes()),
        notices=(folder / "notices.txt").read_bytes(),
        stdlib=folder / _STDLIB,
    )


def _make(node_modules: Path, folder: Path) -> None:
    lock = json.loads((node_modules / "pyodide" / "pyodide-lock.json").read_bytes())
    packages = {name: lock["packages"][name] for name in sorted(_needs("matplotlib", lock["packages"]))}
    hashes = {package["file_name"]: package["sha256"] for package in packages.values()}
    wheels = fetch_wheels(hashes, _pyodide_version(node_modules))
    pure = fetch_pure_wheels({name: pin for pins in LIBRARIES.values() for name, pin in pins.items()})
    contents = {name: unzipped(wheel) for name, wheel in wheels.items()} | {
        archive_name(library): {path: file for name in pins for path, file in unzipped(pure[name]).items()}
        for library, pins in LIBRARIES.items()
    }

    tools.say("Compiling the standard library and matplotlib for the browser (once).")
    library = _standard_library(node_modules)
    files = _scripts(node_modules) | {STDLIB_PACK: packed(library)} | _compiled_archives(contents)
    for package in packages.values():
        package["sha256"] = hashlib.sha256(files[package["file_name"]]).hexdigest()

    write_folder(folder / "files", files)
    (folder / _STDLIB).write_bytes(zipped(library))
    (folder / "lock.json").write_bytes(json.dumps(lock | {"packages": packages}).encode())
    (folder / "notices.txt").write_bytes(notices(node_modules, wheels | pure).encode())


def _pyodide_version(node_modules: Path) -> str:
    return str(json.loads((node_modules / "pyodide" / "package.json").read_bytes())["version"])


def _needs(name: str, packages: dict[str, Any]) -> set[str]:
    """A package and all that it depends on."""
    return {name}.union(*(_needs(other, packages) for other in packages[name]["depends"]))


def _scripts(node_modules: Path) -> Files:
    pyodide, pyscript = node_modules / "pyodide", node_modules / "@pyscript" / "core" / "dist"
    # With its plug-ins off, PyScript asks for no other chunk.
    chunks = [*pyscript.glob("core*.js"), *pyscript.glob("error-*.js")]
    return {path.name: path.read_bytes() for path in chunks} | {
        # Renamed, since many hosts send .mjs with a media type that browsers refuse to run.
        "pyodide.js": (pyodide / "pyodide.mjs").read_bytes(),
        "pyodide.asm.js": (pyodide / "pyodide.asm.mjs").read_bytes(),
        "pyodide.asm.wasm": (pyodide / "pyodide.asm.wasm").read_bytes(),
    }


def _standard_library(node_modules: Path) -> Files:
    files = unzipped((node_modules / "pyodide" / _STDLIB).read_bytes())
    kept = {
        name: content
        for name, content in files.items()
        if not is_left_out(name.removesuffix(".py").replace("/", "."))
    }
    pyscript = read_folder(node_modules / "@pyscript" / "core" / "src" / "stdlib" / "pyscript")
    kept |= {f"pyscript/{name}": content for name, content in pyscript.items()}
    # Without docstrings, which nobody can read in the page.
    return compiled(kept, optimize=2)


def _compiled_archives(contents: dict[str, Files]) -> Files:
    # All in one go, as the compiler is slow to start. Docstrings stay: matplotlib builds on them.
    pool = compiled({path: content for files in contents.values() for path, content in files.items()})
    return {
        name: zipped({path: pool[path] for path in (f"{p}c" if p.endswith(".py") else p for p in files)})
        for name, files in contents.items()
    }
