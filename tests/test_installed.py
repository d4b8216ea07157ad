"""tbeam as people install it, run in a clean environment outside the checkout."""

import json
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import urllib.request
import venv
from pathlib import Path

import pytest

from tbeam._version import __version__
from tbeam.site.files import cache_folder, digest
from tests.schedule.sheets import FOR_ALL, records
from tests.schedule.test_output import PHI_MN

pytestmark = pytest.mark.built

CHECKOUT = Path(__file__).resolve().parents[1]
WORDS = [f"{key}={text}" for key, text in FOR_ALL.items()]
VARIABLES = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "GIT_"))}


def run(*command, folder, status=0):
    done = subprocess.run(
        command, cwd=folder, env=VARIABLES, capture_output=True, encoding="utf-8", check=False
    )
    assert done.returncode == status, done.stdout + done.stderr
    assert "Traceback" not in done.stderr
    return done


class Environment:
    def __init__(self, folder, *, with_libraries):
        self.folder = folder
        venv.create(folder / "env", with_pip=not with_libraries)
        paths = sysconfig.get_paths("venv", vars=dict.fromkeys(("base", "platbase"), str(folder / "env")))
        self.scripts, self.packages = Path(paths["scripts"]), Path(paths["purelib"])
        if with_libraries:  # those that the tests have, so that nothing is downloaded
            (self.packages / "lent.pth").write_text(sysconfig.get_path("purelib"))

    def install(self, *arguments):
        command = [
            self.scripts / "python",
            "-m",
            "pip",
            "install",
            "--no-index",
            "--disable-pip-version-check",
        ]
        done = run(*command, *arguments, folder=self.folder)
        assert "does not provide the extra" not in done.stderr

    def tbeam(self, *arguments, status=0):
        return run(self.scripts / "tbeam", *arguments, folder=self.folder, status=status)


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(
        sys.executable,
        "-m",
        "hatchling",
        "build",
        "--target",
        "wheel",
        "--directory",
        folder,
        folder=CHECKOUT,
    )
    (path,) = folder.glob("*.whl")
    return path


@pytest.fixture(scope="module")
def bare(wheel, tmp_path_factory):
    environment = Environment(tmp_path_factory.mktemp("bare"), with_libraries=False)
    environment.install(wheel)
    return environment


def test_the_wheel_alone_solves_and_runs_schedules(bare):
    assert (bare.packages / "tbeam" / "py.typed").is_file()
    assert bare.tbeam("--version").stdout == f"tbeam {__version__}\n"
    result = json.loads(bare.tbeam("solve", *WORDS, "--json", "--report", "beam.html").stdout)
    assert result["values"]["phiMn"] == pytest.approx(PHI_MN)
    assert all(part in (bare.folder / "beam.html").read_text("utf-8") for part in ("<math", "<svg", "--ink"))
    bare.tbeam("schedule", "--template", "--out", "beams.csv")
    bare.tbeam("schedule", "beams.csv", "--out", "results.csv")
    assert {row["verdict [result]"] for row in records((bare.folder / "results.csv").read_bytes())} == {
        "pass"
    }


def test_a_missing_extra_is_named(bare):
    assert "tbeam[figures]" in bare.tbeam("solve", *WORDS, "--figure", "a.png", status=2).stderr
    assert "tbeam[spreadsheets]" in bare.tbeam("schedule", "--template", "--out", "a.xlsx", status=2).stderr
    (bare.folder / "b.xlsx").write_bytes(b"PK\x03\x04")
    assert "tbeam[spreadsheets]" in bare.tbeam("schedule", "b.xlsx", status=2).stderr
    assert not list(bare.folder.glob("a.*"))


def test_the_wheel_builds_and_serves_the_site(bare):
    # Built where `serve` looks, which saves a second build.
    site = cache_folder() / f"site-{digest({'package': bytes((bare.packages / 'tbeam').resolve())})}"
    command = [bare.scripts / "tbeam", "serve", "--port", "0"]
    try:
        bare.tbeam("build", "--out", site)
        with subprocess.Popen(
            command, cwd=bare.folder, env=VARIABLES, stdout=subprocess.PIPE, text=True
        ) as server:
            try:
                address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
                fetch = urllib.request.build_opener(urllib.request.ProxyHandler({})).open
                for path in (
                    site / "index.html",
                    *site.glob("app/*/app.zip"),
                    *site.glob("runtime/*/*.wasm"),
                ):
                    with fetch(address + path.relative_to(site).as_posix()) as response:
                        assert response.read() == path.read_bytes()
                assert path.suffix == ".wasm"
            finally:
                server.terminate()
    finally:
        shutil.rmtree(site, ignore_errors=True)


def test_from_a_git_address_with_the_extras(bare, tmp_path):
    # A repository of its own, so that work not yet committed is tested, and ignored files are left out.
    repository = tmp_path / "tbeam.git"
    run("git", "init", "--bare", repository, folder=tmp_path)
    git = ["git", f"--git-dir={repository}", f"--work-tree={CHECKOUT}"]
    run(*git, "add", "--", ".", folder=CHECKOUT)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    run(*git, *identity, "commit", "--no-verify", "--message", "Test", folder=CHECKOUT)

    full = Environment(tmp_path, with_libraries=True)
    full.install("--no-build-isolation", f"tbeam[figures,spreadsheets] @ git+{repository.as_uri()}")
    assert files_in(full) == files_in(bare)
    full.tbeam("solve", *WORDS, "--figure", "beam.png")
    assert (tmp_path / "beam.png").read_bytes().startswith(b"\x89PNG")
    full.tbeam("schedule", "--template", "--out", "beams.xlsx")
    assert "5 rows: 5 pass" in full.tbeam("schedule", "beams.xlsx", "--out", "results.xlsx").stderr


def files_in(environment):
    package = environment.packages / "tbeam"
    return {path.relative_to(package) for path in package.rglob("*") if "__pycache__" not in path.parts}
