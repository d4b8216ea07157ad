"""What is in the built site."""

import ast
import gzip
import json
import math
from html.parser import HTMLParser

import pytest
from PIL import Image

from tbeam.files.assets import ASSETS, PACKAGE, STYLES
from tbeam.site.build import build_site
from tbeam.site.errors import SiteError
from tbeam.site.files import digest, read_folder, unzipped
from tbeam.site.output import MANIFEST, read_manifest
from tbeam.site.runtime.assemble import runtime
from tbeam.site.runtime.bytecode import compiled
from tbeam.site.runtime.libraries import LIBRARIES
from tbeam.site.runtime.stdlib import is_left_out


@pytest.fixture
def manifest(site):
    return read_manifest(site)


@pytest.fixture
def archive(site, manifest):
    return unzipped(gzip.decompress((site / manifest["app"] / "app.bin").read_bytes()))


def elements(page):
    found = []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: found.append((tag, dict(attributes)))
    parser.feed(page)
    return found


@pytest.mark.parametrize("part", ["app", "runtime"])
def test_folders_are_named_after_their_contents(site, manifest, part):
    assert manifest[part] == f"{part}/{digest(read_folder(site / manifest[part]))}"


def test_the_same_sources_give_the_same_site(site, manifest, tmp_path):
    build_site(tmp_path / "again")
    assert read_manifest(tmp_path / "again") == manifest


def test_the_manifest_lists_every_file(site, manifest):
    listed = [*manifest["start"], *manifest["later"], *manifest["figures"], MANIFEST]
    assert sorted(listed) == sorted(read_folder(site))


def test_the_first_result_needs_at_most_9_MB(site, manifest):
    assert sum(len(gzip.compress((site / name).read_bytes(), 6)) for name in manifest["start"]) <= 9e6


def test_the_page_has_nothing_inline_and_only_relative_addresses(site):
    for tag, attributes in elements((site / "index.html").read_text("utf-8")):
        assert tag != "style"
        assert not [name for name in attributes if name == "style" or name.startswith("on")], tag
        if tag in ("script", "link"):
            address = attributes["src" if tag == "script" else "href"]
            assert address.startswith("data:") or site in (site / address).resolve(strict=True).parents


def test_a_features_styles_come_with_its_code_and_all_others_with_the_page(site, manifest, archive):
    joined = (site / manifest["app"] / "style.css").read_bytes()
    assert all(path.read_bytes() in joined for path in STYLES.glob("*.css"))
    for path in STYLES.glob("features/*.css"):
        assert archive[f"tbeam/app/features/{path.stem}/style.css"] == path.read_bytes()
        assert path.read_bytes() not in joined


def test_the_app_is_compiled_and_has_no_build_or_terminal_code(archive):
    assert {"tbeam/__init__.pyc", "tbeam/app/start.pyc", "tbeam/app/browser/worker.pyc"} <= archive.keys()
    assert not [name for name in archive if name.endswith(".py")]
    assert not [name for name in archive if name.startswith(("tbeam/site", "tbeam/cli"))]


def test_the_app_imports_nothing_that_the_site_leaves_out(archive):
    imported = set()
    for name in (name for name in archive if name.endswith(".pyc")):
        for node in ast.walk(ast.parse((PACKAGE.parent / name[:-1]).read_bytes())):
            if isinstance(node, ast.Import):
                imported |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported |= {f"{node.module}.{alias.name}" for alias in node.names}
    assert "asyncio" in imported
    assert not [
        name for name in imported if is_left_out(name) or name.startswith(("tbeam.site", "tbeam.cli"))
    ]


@pytest.mark.built
def test_a_syntax_error_is_named():
    with pytest.raises(SiteError, match=r"tbeam/broken\.py, line 2"):
        compiled({"tbeam/broken.py": b"\ndef ("}, stdlib=runtime().stdlib)


def test_notices_cover_the_runtime_and_every_wheel(site, manifest):
    notices = (site / "notices.txt").read_text("utf-8").lower().replace("-", "_")
    wheels = [name.rpartition("/")[2].split("-") for name in manifest["figures"] if name.endswith(".whl")]
    assert len(wheels) == 12
    for expected in ["@pyscript/core", "apache license", "pyodide (mpl_2.0)", "python software foundation"]:
        assert expected in notices
    wheels += [name.split("-") for pins in LIBRARIES.values() for name in pins]
    assert "axe_core" not in notices
    for name, version, *_ in wheels:
        assert f"\n{name} {version}\n" in notices


def test_icons_have_their_stated_sizes_and_the_maskable_one_survives_any_mask(site):
    icons = json.loads((site / "app.webmanifest").read_bytes())["icons"]
    for icon in icons:
        assert "{}x{}".format(*Image.open(site / icon["src"]).size) == icon["sizes"]
    (maskable,) = [Image.open(site / icon["src"]) for icon in icons if icon["purpose"] == "maskable"]
    left, top, right, bottom = maskable.getbbox()
    middle = maskable.width / 2
    reach = max(math.hypot(x - middle, y - middle) for x in (left, right) for y in (top, bottom))
    assert 0.3 < reach / maskable.width <= 0.4


def test_the_npm_lock_pins_by_hash_and_names_no_registry():
    packages = json.loads((ASSETS / "package-lock.json").read_bytes())["packages"]
    del packages[""]
    assert all("integrity" in package and "resolved" not in package for package in packages.values())
