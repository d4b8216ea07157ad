"""Runs the outside programs that the build needs: Node, npm and pip."""

import shutil
import subprocess
import sys
from pathlib import Path

from tbeam.files.assets import ASSETS
from tbeam.site.errors import SiteError
from tbeam.site.files import cached, digest, write_folder

_LEAST_NODE = 20
_GET_NODE = f"Building the site needs Node.js {_LEAST_NODE} or later, with npm: see https://nodejs.org."


def say(message: str) -> None:
    """Tell the person why the build is taking time."""
    print(message, file=sys.stderr, flush=True)


def run(command: list[str], failure: str, folder: Path | None = None) -> str:
    """A program's output. If it fails, the error is `failure` and the program's last words."""
    done = subprocess.run(
        command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace", check=False
    )
    if done.returncode:
        last_words = (done.stderr or done.stdout).strip().splitlines()[-6:]
        raise SiteError("\n  ".join([failure, *(line[:300] for line in last_words)]))
    return done.stdout


def _find(program: str) -> str:
    if path := shutil.which(program):
        return path
    raise SiteError(f"{program} was not found. {_GET_NODE}")


def node() -> str:
    """The path of a Node that is new enough."""
    path = _find("node")
    version = run([path, "--version"], "node does not run.").strip()
    major = version.removeprefix("v").partition(".")[0]
    if not major.isdigit() or int(major) < _LEAST_NODE:
        raise SiteError(f"node is version {version}. {_GET_NODE}")
    return path


def npm_packages(*, for_tests: bool = False) -> Path:
    """The node_modules folder with PyScript and Pyodide as locked, installed on first need."""
    kind, choice = ("npm-tests", "--include=dev") if for_tests else ("npm", "--omit=dev")
    pins = {name: (ASSETS / name).read_bytes() for name in ("package.json", "package-lock.json")}

    def install(folder: Path) -> None:
        node()
        command = [_find("npm"), "ci", choice, "--ignore-scripts", "--no-audit", "--no-fund"]
        say("Fetching PyScript and Pyodide with npm (once).")
        write_folder(folder, pins)
        run(command, "npm could not fetch PyScript and Pyodide. Check your connection.", folder)

    return cached(f"{kind}-{digest(pins)}", install) / "node_modules"
