"""Loading, failing to load, and the matplotlib worker."""

import json
import re

import pytest
from playwright.sync_api import Error, expect

from tbeam.files.assets import ASSETS
from tbeam.site.output import read_manifest
from tests.site.host import Host
from tests.site.known import LINK
from tests.site.probe import build_probe_site

JOB = """
from tbeam.app.browser.background import WorkerError, run_in_worker

async def job(kind):
    steps = []
    try:
        file = await run_in_worker(kind, "φ $A_s$", lambda *step: steps.append(step))
    except WorkerError as error:
        return {"error": str(error)}
    return {"start": file[:5].decode("latin-1"), "steps": steps}
"""

LIBRARIES = """
import asyncio, io
from tbeam.app.browser.background import load_library

await load_library("segno")
await asyncio.gather(load_library("openpyxl"), load_library("openpyxl"))
import openpyxl, segno

book, file = openpyxl.Workbook(), io.BytesIO()
book.active["A1"] = "φMn"
book.save(file)
[len(segno.make_qr("beam").matrix), openpyxl.load_workbook(file).active["A1"].value]
"""


def python(page, code):
    return json.loads(page.evaluate("code => python(code)", code))


def failure(app):
    """The message on a page that has failed, as it was meant to."""
    assert app.wait() == "failed"
    expect(app.page.locator("#loading")).to_be_hidden()
    message = app.page.locator("#failure p:visible").inner_text()
    app.page.wait_for_load_state("networkidle")
    app.errors.clear()
    return message


def test_progress_follows_the_bytes_and_the_form_is_usable_meanwhile(new_app, host, site):
    host.held.add("*.wasm")
    app = new_app(viewport={"width": 360, "height": 740})
    app.page.goto(host.url)
    manifest = read_manifest(site)
    sizes = {
        name: (site / name).stat().st_size for name in manifest["start"] if name.endswith((".bin", ".wasm"))
    }
    held = next(size for name, size in sizes.items() if name.endswith(".wasm")) / 2
    expect(app.page.locator("#loading")).to_have_text(
        f"Loading {int(100 - 100 * held / sum(sizes.values()))}%"
    )
    field = app.page.locator("input[name=bw]")
    field.click()
    expect(field).to_be_focused()

    host.release()
    assert app.wait() == "ready"
    expect(app.page.locator("#loading")).to_be_hidden()
    expect(app.page.locator("#failure")).to_be_hidden()
    # Each file once, and nothing of matplotlib.
    asked = [path or "index.html" for path in host.requests if not path.endswith((".webmanifest", ".png"))]
    assert sorted(asked) == manifest["start"]


def test_it_starts_on_a_host_that_does_not_know_webassembly(new_app, host):
    host.media_types["*.wasm"] = "application/octet-stream"
    expect(new_app().open().locator("[data-result]").first).to_be_visible()


@pytest.mark.parametrize("lost", ["*/boot.js", "*/core-*.js", "*/pyodide.asm.js", "*.wasm", "*/app.bin"])
def test_a_lost_file_gives_a_plain_message(new_app, host, lost):
    host.missing.add(lost)
    app = new_app()
    app.page.goto(host.url)
    assert "could not be downloaded" in failure(app)


def test_a_download_that_stalls_is_given_up(new_app, host):
    host.held.update(["*.wasm", "*.bin"])
    app = new_app()
    app.page.clock.install()
    app.page.goto(host.url)
    expect(app.page.locator("#loading")).to_have_text(re.compile(r"Loading (49|50)%"))
    for _ in range(3):  # the last bytes to arrive start the wait again
        app.page.clock.fast_forward("01:01")
    assert "could not be downloaded" in failure(app)


def test_a_login_page_in_place_of_a_file_fails_and_trying_again_works(new_app, host):
    host.replaced["*/stdlib.bin"] = b"<h1>Sign in to the Wi-Fi</h1>"
    app = new_app()
    app.page.goto(host.url)
    assert "could not be downloaded" in failure(app)
    host.replaced.clear()
    with app.page.expect_navigation():
        app.page.get_by_role("button", name="Try again").click()
    assert app.wait() == "ready"


def test_a_browser_that_cannot_run_the_webassembly_is_told_so(new_app, host, site):
    host.replaced["*.wasm"] = bytes(next(site.rglob("*.wasm")).stat().st_size)
    app = new_app()
    app.page.goto(host.url)
    assert "up-to-date" in failure(app)


def test_opened_from_a_file(new_app, site):
    app = new_app()
    app.page.goto((site / "index.html").as_uri())
    assert "cannot run from a file" in failure(app)


def test_opened_unbuilt(new_app):
    app = new_app()
    app.page.goto((ASSETS / "index.html").as_uri())
    assert "python -m tbeam serve" in failure(app)


def test_without_javascript(new_app, host):
    page = new_app(java_script_enabled=False).page
    page.goto(host.url)
    expect(page.locator("noscript p")).to_be_visible()
    expect(page.locator("#loading")).to_be_hidden()


def test_the_fixtures_notice_errors_and_other_origins(new_app, host, tmp_path):
    host.replaced["*/blank.html"] = b"<link rel=icon href=data:,>"
    app = new_app()
    app.page.goto(f"{host.url}blank.html")
    with Host(tmp_path) as other:
        app.page.evaluate("url => fetch(url, {mode: 'no-cors'})", other.url)
    with pytest.raises(AssertionError, match="another origin"):
        app.check()
    with app.page.expect_event("pageerror"):
        app.page.evaluate("setTimeout(() => { throw new Error('on purpose') })")
    with pytest.raises(AssertionError, match="on purpose"):
        app.check()


def test_the_fixtures_notice_an_accessibility_violation(new_app, host):
    host.replaced["*/blank.html"] = b"<link rel=icon href=data:,><main><input></main>"
    app = new_app()
    app.page.goto(f"{host.url}blank.html")
    assert [found.split(":")[0] for found in app.accessibility_violations("main")] == ["label at input"]


@pytest.fixture(scope="module")
def probe_site(tmp_path_factory):
    return build_probe_site(tmp_path_factory.mktemp("probe"))


class TestFromTheWheel:
    @pytest.fixture
    def host(self, probe_site):
        with Host(probe_site) as server:
            yield server

    def test_another_app_has_the_same_runtime(self, site, probe_site):
        ours, other = read_manifest(site), read_manifest(probe_site)
        assert ours["runtime"] == other["runtime"]
        assert ours["app"] != other["app"]

    def test_an_exception_at_start_gives_the_failed_state(self, new_app, host):
        app = new_app()
        app.page.goto(f"{host.url}#raise")
        app.wait()
        assert "raised on purpose" in "".join(app.errors)
        assert "could not start" in failure(app)

    def test_nothing_is_compiled_at_start(self, new_app):
        specs = "import sys; specs = [getattr(module, '__spec__', None) for module in sys.modules.values()]"
        loaded = python(new_app().open(), f"{specs}; [str(spec.origin) for spec in specs if spec]")
        assert any("pyscript" in file for file in loaded)
        assert not [file for file in loaded if file.endswith(".py")]

    def test_libraries_load_on_need_and_after_a_failure(self, new_app, host):
        app = new_app()
        page = app.open()
        host.replaced["*segno*"] = b"<h1>Sign in to the Wi-Fi</h1>"
        with pytest.raises(Error, match=r"LibraryError.*Check your connection"):
            python(page, LIBRARIES)
        host.replaced.clear()
        assert python(page, LIBRARIES) == [21, "φMn"]  # a version 1 QR code has 21 rows

    def test_the_worker_recovers_from_each_failure_and_draws(self, new_app, host):
        app = new_app()
        page = app.open()
        for lost in ["*/worker.py", "*/numpy-*"]:
            host.missing = {lost}
            assert "Check your connection" in python(page, f"{JOB}\nawait job('png')")["error"]
        host.missing.clear()
        host.requests.clear()
        app.errors.clear()

        png, pdf = python(page, f"{JOB}\nimport asyncio\nawait asyncio.gather(job('png'), job('pdf'))")
        assert (png["start"], pdf["start"]) == ("\x89PNG\r", "%PDF-")
        fractions = [fraction for fraction, _ in png["steps"]]
        assert fractions == sorted(fractions)
        assert (fractions[0], fractions[-1]) == (0, 1)
        assert len(set(fractions)) > 4
        app.check()

        assert "could not be made" in python(page, f"{JOB}\nawait job('no such format')")["error"]
        assert python(page, f"{JOB}\nawait job('svg')")["start"] == "<?xml"
        assert python(page, f"{JOB}\nawait job('xlsx')")["start"].startswith("PK")
        assert len([path for path in host.requests if "/matplotlib-" in path]) == 1
        assert "no such format" in "".join(app.errors)
        app.errors.clear()


def test_the_tab_survives_chromiums_sampling_of_its_memory(new_app):
    """It seems to do so unasked in about one tab in a hundred, which a switched stack (JSPI) crashes."""
    app = new_app()
    app.page.goto(f"{app.host.url}#{LINK}", wait_until="commit")
    app.context.new_cdp_session(app.page).send("Memory.startSampling", {"samplingInterval": 4096})
    assert app.wait() == "ready"
    worker = app.start_worker()
    assert not worker.evaluate("'Suspending' in WebAssembly")
