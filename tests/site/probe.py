"""Builds a site from tbeam's own wheel, with the page's code swapped for a probe that tests can drive."""

import subprocess
import sys
from pathlib import Path

from tbeam.files.assets import ASSETS
from tbeam.site.files import unzipped, write_folder

# `await python(code)` in the page runs code with top-level await, and gives its last value as JSON.
APP = b"""
import json
from pyodide.code import eval_code_async
from pyodide.ffi import create_proxy
from pyscript import document, window

async def python(code):
    return json.dumps(await eval_code_async(code))

def start():
    window.python = create_proxy(python)
    if window.location.hash == "#raise":
        raise RuntimeError("raised on purpose")
    document.documentElement.dataset.state = "ready"
    window.dispatchEvent(window.Event.new("tbeam:started"))
"""

JOBS = b"""
import io
from matplotlib.figure import Figure

from tbeam.app.browser.background import load_library

async def run(job, request):
    if job == "xlsx":
        await load_library("openpyxl")
        import openpyxl
        file = io.BytesIO()
        openpyxl.Workbook().save(file)
        return file.getvalue()
    figure = Figure()
    figure.subplots().set_title(request)
    file = io.BytesIO()
    figure.savefig(file, format=job)
    return file.getvalue()
"""


def build_probe_site(folder: Path) -> Path:
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ASSETS, check=True
    )
    (wheel,) = folder.glob("*.whl")
    probe = {"tbeam/app/start.py": APP, "tbeam/app/browser/worker_jobs.py": JOBS}
    write_folder(folder / "installed", unzipped(wheel.read_bytes()) | probe)
    # -S: with no other package in sight.
    build = "from pathlib import Path; from tbeam.site.build import build_site; build_site(Path('../site'))"
    subprocess.run([sys.executable, "-S", "-c", build], cwd=folder / "installed", check=True)
    return folder / "site"
