"""The shape that docs/architecture.md describes. import-linter holds the direction of imports."""

import ast
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

from tbeam.files.assets import PAGE_STYLES, STYLES
from tbeam.inputs.fields import FIELDS
from tests.data.solutions import ACI, CSA

ROOT = Path(__file__).parents[1]
APP = ROOT / "tbeam" / "app"
FEATURES = {path.parent.name for path in APP.glob("features/*/actions.py")}


def test_no_folder_has_more_than_20_files():
    files = [path for top in ("tbeam", "static", "tests") for path in (ROOT / top).rglob("*.*")]
    counts = Counter(path.parent for path in files if "__pycache__" not in path.parts)
    assert [folder for folder, count in counts.items() if count > 20] == []


def test_every_style_sheet_belongs_to_the_page_or_to_a_feature():
    assert sorted(path.stem for path in STYLES.glob("*.css")) == sorted(PAGE_STYLES.split())
    assert {path.stem for path in STYLES.glob("features/*.css")} <= FEATURES


def test_every_action_in_the_markup_is_a_function():
    source = "".join(path.read_text("utf-8") for path in APP.rglob("*.py"))
    named = set(
        re.findall(
            r"""(?:data-(?:action|change|submit)=|button\(|Entry\(".*?", )["'](\w+)\.(\w+)["']""", source
        )
    )
    assert {name for name, _ in named} > FEATURES
    for name, function in named:
        path = APP / ("buttons.py" if name in ("form", "beam") else f"features/{name}/actions.py")
        module = ast.parse(path.read_text("utf-8"))
        defined = [node.targets[0] if isinstance(node, ast.Assign) else node for node in module.body]
        assert function in [getattr(node, "name", getattr(node, "id", "")) for node in defined], name


@pytest.mark.parametrize(
    ("problem", "used", "unused"),
    [
        (ACI | {"bw": 12, "h": 24, "bars": "3#8"}, "aci318", "csa_a23"),
        (CSA | {"bw": 300, "h": 600, "bars": "3-25M"}, "csa_a23", "aci318"),
    ],
)
def test_an_analysis_loads_no_other_task_no_other_code_and_no_figure(problem, used, unused):
    script = f"import sys, tbeam; tbeam.solve({problem}, task='analyse'); print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=True
    ).stdout.split()
    others = [f"tasks.{task}" for task, _ in FIELDS["task"].choices if task != "analyse"]
    assert {"tbeam.tasks.analyse", f"tbeam.codes.{used}"} <= set(loaded)
    assert {f"tbeam.{name}" for name in (*others, f"codes.{unused}", "working.beam", "figures")}.isdisjoint(
        loaded
    )


def test_the_architecture_names_only_files_that_exist():
    page = (ROOT / "docs" / "architecture.md").read_text("utf-8")
    paths = {
        f"/{path.relative_to(ROOT).as_posix()}"
        for top in ("tbeam", "tests")
        for path in (ROOT / top).rglob("*.py")
    }
    named = re.findall(r"[\w/]+\.py\b", page)
    assert len(named) > 10
    assert [name for name in named if not any(path.endswith(f"/{name}") for path in paths)] == []
