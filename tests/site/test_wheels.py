"""Where matplotlib's wheels come from, and that only the right bytes are accepted."""

import hashlib

import pytest

from tbeam.site.errors import SiteError
from tbeam.site.files import write_folder, zipped
from tbeam.site.runtime import wheels
from tbeam.site.runtime.wheels import fetch_pure_wheels, fetch_wheels
from tests.site.host import Host

WHEELS = {"one-1.0-py3-none-any.whl": b"first", "two-2.0-py3-none-any.whl": b"second"}
HASHES = {name: hashlib.sha256(content).hexdigest() for name, content in WHEELS.items()}


@pytest.fixture(autouse=True)
def distribution(tmp_path, monkeypatch):
    """Pyodide's distribution on loopback, an empty cache, and a pip that sees only one local folder."""
    write_folder(tmp_path / "served" / "v9.9" / "full", WHEELS)
    (tmp_path / "index").mkdir()
    monkeypatch.setenv("TBEAM_CACHE", str(tmp_path / "cache"))
    monkeypatch.delenv("TBEAM_WHEELS", raising=False)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path / "index"))
    monkeypatch.setattr(wheels, "CARRIER", "carrier==1.0")
    with Host(tmp_path / "served") as host:
        monkeypatch.setattr(wheels, "DISTRIBUTION", host.url + "v{version}/full/")
        yield host


def publish_carrier(tmp_path, contents):
    files = {f"carrier/frontend/pyodide/{name}": content for name, content in contents.items()} | {
        # It asks for a Python and a package that do not exist: neither may matter.
        "carrier-1.0.dist-info/METADATA": b"Metadata-Version: 2.1\nName: carrier\nVersion: 1.0\n"
        b"Requires-Python: <3\nRequires-Dist: absent\n",
        "carrier-1.0.dist-info/WHEEL": b"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    }
    (tmp_path / "index" / "carrier-1.0-py3-none-any.whl").write_bytes(zipped(files))


def test_pyodides_distribution_comes_first_and_is_asked_once(distribution):
    assert fetch_wheels(HASHES, "9.9") == WHEELS
    assert fetch_wheels(HASHES, "9.9") == WHEELS
    assert distribution.requests == [f"v9.9/full/{name}" for name in WHEELS]


def test_a_damaged_wheel_in_the_cache_is_fetched_again(distribution, tmp_path):
    fetch_wheels(HASHES, "9.9")
    (tmp_path / "cache" / "wheels" / "two-2.0-py3-none-any.whl").write_bytes(b"sec")
    distribution.requests.clear()
    assert fetch_wheels(HASHES, "9.9") == WHEELS
    assert distribution.requests == ["v9.9/full/two-2.0-py3-none-any.whl"]


@pytest.mark.parametrize("fault", ["missing", "altered", "unreachable"])
def test_pypi_is_the_fallback(distribution, tmp_path, capsys, fault):
    publish_carrier(tmp_path, WHEELS)
    if fault == "missing":
        distribution.missing.add("*/two-*")
    elif fault == "altered":
        distribution.replaced["*/two-*"] = b"other"
    else:
        distribution.close()
    assert fetch_wheels(HASHES, "9.9") == WHEELS
    assert "never installed" in capsys.readouterr().err


def test_the_word_pypi_skips_the_distribution(distribution, tmp_path, monkeypatch):
    publish_carrier(tmp_path, WHEELS)
    monkeypatch.setenv("TBEAM_WHEELS", "pypi")
    assert fetch_wheels(HASHES, "9.9") == WHEELS
    assert distribution.requests == []


def test_a_chosen_folder_or_url_is_used(distribution, tmp_path, monkeypatch):
    for index, source in enumerate([tmp_path / "served/v9.9/full", f"{distribution.url}v9.9/full"]):
        monkeypatch.setenv("TBEAM_CACHE", str(tmp_path / f"cache{index}"))
        monkeypatch.setenv("TBEAM_WHEELS", str(source))
        assert fetch_wheels(HASHES, "0.0") == WHEELS


def test_a_chosen_source_is_the_only_one(distribution, tmp_path, monkeypatch):
    monkeypatch.setenv("TBEAM_WHEELS", str(tmp_path / "nowhere"))
    with pytest.raises(SiteError, match=r"one-1\.0.* is not there"):
        fetch_wheels(HASHES, "9.9")
    assert distribution.requests == []


def test_a_wrong_hash_is_refused_from_every_source_and_not_cached(distribution, tmp_path):
    distribution.replaced["*.whl"] = b"other"
    publish_carrier(tmp_path, dict.fromkeys(WHEELS, b"another"))
    with pytest.raises(SiteError) as refusal:
        fetch_wheels(HASHES, "9.9")
    assert str(refusal.value).count("does not have the SHA-256") == 2
    assert not list(tmp_path.glob("cache/**/*.whl"))


def test_when_nothing_works_the_message_names_each_source_and_the_setting(distribution):
    distribution.missing.add("*")
    with pytest.raises(SiteError, match=r"(?s)404.*pip could not download.*TBEAM_WHEELS"):
        fetch_wheels(HASHES, "9.9")


def test_a_library_comes_by_its_name_and_must_match_its_pin(tmp_path):
    publish_carrier(tmp_path, {})
    (wheel,) = (tmp_path / "index").iterdir()
    with pytest.raises(SiteError, match=r"(?s)does not have the SHA-256.*PIP_FIND_LINKS"):
        fetch_pure_wheels({wheel.name: "0" * 64})
    pin = hashlib.sha256(wheel.read_bytes()).hexdigest()
    assert fetch_pure_wheels({wheel.name: pin}) == {wheel.name: wheel.read_bytes()}
