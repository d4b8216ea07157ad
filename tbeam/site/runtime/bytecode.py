"""Compiles Python ahead of time. Compiling in the browser would be most of the start-up."""

from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from tbeam.site.files import Files, unzipped, zipped
from tbeam.site.runtime import tools


def compiled(files: Mapping[str, bytes], *, optimize: int = 0, stdlib: Path | None = None) -> Files:
    """The same files, with a .pyc for Pyodide in the place of each .py.

    `optimize` is as for `compile`. A precompiled `stdlib` only makes the compiler start sooner.
    """
    sources = {name: content for name, content in files.items() if name.endswith(".py")}
    pyodide = tools.npm_packages() / "pyodide"
    with TemporaryDirectory() as scratch:
        given, result = Path(scratch, "sources.zip"), Path(scratch, "result.zip")
        given.write_bytes(zipped(sources, compress=False))
        script = Path(__file__).with_name("compile.mjs")
        arguments = [script, pyodide, stdlib or pyodide / "python_stdlib.zip", optimize, given, result]
        tools.run([tools.node(), *map(str, arguments)], "The Python sources could not be compiled.")
        bytecode = unzipped(result.read_bytes())
    return {name: content for name, content in files.items() if name not in sources} | bytecode
