"""Settings and fixtures for all tests."""

import os
import time
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

# The same examples on every run, and no verdict that depends on how busy the machine is.
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if {"site", "browser"} & set(item.fixturenames):
            item.add_marker("built")


@pytest.fixture(scope="session")
def site(tmp_path_factory) -> Path:
    """The built site, shared by the whole run: do not change it. TBEAM_SITE names a ready one to use."""
    from tbeam.site.build import build_site

    if ready := os.environ.get("TBEAM_SITE"):
        return Path(ready).resolve()
    run = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        run = run.parent
    folder, outcome = run / "site", run / "site-outcome"
    try:
        (run / "site-claimed").touch(exist_ok=False)
    except FileExistsError:  # another worker is building it
        give_up = time.monotonic() + 1800
        while not outcome.exists() and time.monotonic() < give_up:
            time.sleep(0.2)
        if not (folder / "index.html").exists():
            pytest.fail("The site was not built. The first test that needed it shows why.", pytrace=False)
        return folder
    try:
        build_site(folder)
    finally:
        outcome.touch()
    return folder
