"""The output folder: a build replaces only a build, and only when complete."""

from pathlib import Path

import pytest

from tbeam.files.assets import PACKAGE
from tbeam.site.build import build_site
from tbeam.site.errors import SiteError
from tbeam.site.files import read_folder, write_folder
from tbeam.site.output import MANIFEST, install

OLD = {MANIFEST: b'{"generator": "tbeam"}', "index.html": b"old", "app/1/start.js": b"old"}
NEW = {MANIFEST: b'{"generator": "tbeam" }', "index.html": b"new", "app/2/start.js": b"new"}


@pytest.mark.parametrize(
    "contents",
    [{"thesis.tex": b"mine"}, {"index.html": b"mine"}, {MANIFEST: b"[]"}, {MANIFEST: b"\xff", "app/x": b""}],
)
def test_someone_elses_folder_is_refused_and_untouched(tmp_path, contents):
    write_folder(tmp_path, contents)
    with pytest.raises(SiteError, match="is not a tbeam build"):
        build_site(tmp_path)
    assert read_folder(tmp_path) == contents


@pytest.mark.parametrize("out", ["file", "file/site"])
def test_a_file_is_not_a_folder(tmp_path, out):
    (tmp_path / "file").write_text("mine")
    with pytest.raises(SiteError, match="file is a file"):
        build_site(tmp_path / out)


def test_an_impossible_name_gets_a_plain_message(tmp_path):
    with pytest.raises(SiteError, match="could not be built"):
        build_site(tmp_path / ("x" * 5000))


def test_the_site_is_not_built_into_its_own_sources():
    with pytest.raises(SiteError, match="own sources"):
        build_site(PACKAGE / "dist")


def test_a_build_replaces_the_last_and_keeps_what_was_added_beside_it(tmp_path):
    write_folder(tmp_path, OLD | {"CNAME": b"mine", ".git/HEAD": b"mine"})
    install(NEW, tmp_path)
    assert read_folder(tmp_path) == NEW | {"CNAME": b"mine"}
    assert [path.name for path in tmp_path.glob(".*")] == [".git"]


def test_what_a_killed_build_left_does_not_block_the_next(tmp_path):
    write_folder(tmp_path, {".tbeam-0123/new/index.html": b"half"})
    install(NEW, tmp_path)
    assert read_folder(tmp_path) == NEW


def test_an_interrupted_swap_leaves_the_old_build(tmp_path, monkeypatch):
    write_folder(tmp_path, OLD)
    rename = Path.rename

    def interrupted(source, target):
        if source.parts[-2:] == ("new", "index.html"):
            raise KeyboardInterrupt
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", interrupted)
    with pytest.raises(KeyboardInterrupt):
        install(NEW, tmp_path)
    assert read_folder(tmp_path) == OLD


def test_without_node_the_message_is_plain_and_the_old_build_stays(tmp_path, monkeypatch):
    write_folder(tmp_path / "out", OLD)
    monkeypatch.setenv("TBEAM_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(SiteError, match=r"node was not found.*Node\.js 20"):
        build_site(tmp_path / "out")
    assert read_folder(tmp_path / "out") == OLD
    assert list((tmp_path / "cache").iterdir()) == []
