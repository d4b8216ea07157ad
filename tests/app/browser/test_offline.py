"""The service worker: offline use, updates, and several copies or tabs."""

import dataclasses
import io

import pytest
from PIL import Image
from playwright.sync_api import expect

from tbeam.site import build
from tbeam.site.output import read_manifest
from tests.site.known import LINK, design_strength

SLOW_MS = 240_000
SAVE_DATA = "Object.defineProperty(navigator, 'connection', {value: {saveData: true}})"
OFFERED = "document.getElementById('update').textContent"

# Resolves to the state in which an update ends.
UPDATE = """async () => {
    const registration = await navigator.serviceWorker.getRegistration();
    const worker = (await registration.update()).installing;
    while (!["activated", "redundant"].includes(worker.state))
        await new Promise(changed => worker.onstatechange = changed);
    return worker.state;
}"""


def later_build(folder, *, new_runtime):
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(build._ENTRIES, "worker.py", build._ENTRIES["worker.py"] + b"# changed\n")
        if new_runtime:
            old = build.runtime()
            patch.setattr(build, "runtime", lambda: dataclasses.replace(old, files=old.files | {"new": b""}))
        build.build_site(folder)
    return folder


@pytest.fixture(scope="module")
def new_app_build(tmp_path_factory):
    return later_build(tmp_path_factory.mktemp("app"), new_runtime=False)


@pytest.fixture
def visitor(new_app):
    """Someone who saves data, which keeps matplotlib's 17 MB out of the tests that do not need it."""
    app = new_app(service_workers="allow")
    app.context.add_init_script(SAVE_DATA)
    return app


def wait_until_saved(page, state):
    expect(page.locator("html")).to_have_attribute("data-offline", state, timeout=SLOW_MS)


def strength(page):
    return float(page.locator("[data-result=phiMn]").first.get_attribute("data-value"))


def running(page):
    return page.locator("html").get_attribute("data-build")


def cache_names(page):
    return page.evaluate("caches.keys()")


def open_tab(app, url):
    page = app.context.new_page()
    page.goto(url)
    assert app.wait(page) == "ready"
    return page


def empty_http_cache(app):
    """So that the browser's own cache cannot stand in for ours."""
    app.context.new_cdp_session(app.page).send("Network.clearBrowserCache")


def go_offline(app):
    app.host.close()
    empty_http_cache(app)


def come_back_until(page, condition):
    """Return to the tab, which looks for updates, until a JavaScript condition holds."""
    page.evaluate(f"""async () => {{
        for (const end = Date.now() + {SLOW_MS}; !({condition}); ) {{
            if (Date.now() > end) throw new Error("It never happened.");
            // A new worker takes over only once the old one is left in peace.
            const {{installing, waiting}} = await navigator.serviceWorker.getRegistration() ?? {{}};
            if (!installing && !waiting) document.dispatchEvent(new Event("visibilitychange"));
            await new Promise(done => setTimeout(done, 1000));
        }}
    }}""")


def forgive_lost_requests(app):
    app.errors[:] = [error for error in app.errors if "when fetching the script" not in error]


def download_pdf(page):
    page.locator("#open-figure").click()
    with page.expect_download(timeout=SLOW_MS) as download:
        page.get_by_role("button", name="PDF").click()
    return download.value.path().read_bytes()


def test_after_one_visit_a_new_link_and_a_pdf_need_no_server(new_app, host, site):
    app = new_app(service_workers="allow")
    first = app.open()
    wait_until_saved(first, "full")
    expect(first.locator("#offline-status")).to_have_text("Ready offline.")
    expect(first.locator("#update")).to_be_empty()
    go_offline(app)

    page = open_tab(app, f"{host.url}index.html?from=course#{LINK}")
    assert strength(page) == pytest.approx(design_strength())
    wait_until_saved(page, "full")
    pdf = download_pdf(page)
    assert pdf.startswith(b"%PDF-")
    assert b"Matplotlib" in pdf
    on_need = [name for name in read_manifest(site)["later"] if name != "service-worker.js"]
    sizes = page.evaluate(
        "names => Promise.all(names.map(async name => (await (await fetch(name)).blob()).size))", on_need
    )
    assert sizes == [(site / name).stat().st_size for name in on_need]
    forgive_lost_requests(app)


def test_it_can_be_installed_and_saves_matplotlib_only_on_request_under_save_data(visitor, host):
    host.missing.add("*segno*")
    page = visitor.open()
    status = page.locator("#offline-status")
    expect(status).to_contain_text("Not saved", timeout=SLOW_MS)
    assert page.locator("html").get_attribute("data-offline") is None
    host.missing.clear()
    status.get_by_role("button", name="Try again").click()
    wait_until_saved(page, "ready")
    assert visitor.accessibility_violations("footer") == []

    devtools = visitor.context.new_cdp_session(page)
    found = devtools.send("Page.getAppManifest")
    assert found["errors"] == []
    assert found["manifest"]["scope"] == found["manifest"]["id"] == host.url
    faults = devtools.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {fault["errorId"] for fault in faults} <= {"in-incognito"}
    apple = page.locator("link[rel=apple-touch-icon]").evaluate("link => link.href")
    assert Image.open(io.BytesIO(page.request.get(apple).body())).size == (180, 180)

    assert not [path for path in host.requests if path.endswith(".whl")]
    status.get_by_role("button", name="Save them too").click()
    wait_until_saved(page, "full")


def test_an_update_is_offered_keeps_the_input_and_reuses_the_runtime(visitor, host, site, new_app_build):
    old, new = read_manifest(site), read_manifest(new_app_build)
    page = visitor.open(LINK)
    wait_until_saved(page, "ready")
    empty_http_cache(visitor)
    host.folders[host.prefix] = new_app_build
    host.requests.clear()
    come_back_until(page, OFFERED)
    expect(page.locator("#update")).to_contain_text("A new version is ready")
    assert visitor.accessibility_violations("#update") == []
    assert running(page) == old["id"]
    assert f"{new['app']}/app.bin" in host.requests
    assert not [path for path in host.requests if path.startswith("runtime/")]

    go_offline(visitor)
    # Typed and reloaded in one turn, so that no timer can have saved it.
    with page.expect_event("load"):
        page.evaluate("""() => {
            const field = document.querySelector("[name=bw]");
            field.value = "375";
            field.dispatchEvent(new Event("input", {bubbles: true}));
            document.querySelector("#update [value=reload]").click();
        }""")
    assert visitor.wait() == "ready"
    assert running(page) == new["id"]
    assert strength(page) == pytest.approx(design_strength(375))
    wait_until_saved(page, "ready")
    expect(page.locator("#update")).to_be_empty()
    assert [name for name in cache_names(page) if old["app"] in name or old["id"] in name] == []
    forgive_lost_requests(visitor)


def test_a_broken_update_leaves_the_old_build_working(visitor, host, site, new_app_build):
    page = visitor.open(LINK)
    wait_until_saved(page, "ready")
    host.folders[host.prefix] = new_app_build
    # In the order of download, since what has arrived whole is kept for the next try.
    for fault, files in [
        ("cut", {"*/app.bin"}),
        ("missing", {"*/style.css"}),
        ("replaced", {"*/worker.py": b"<h1>Sign in to the Wi-Fi</h1>"}),
        ("replaced", {"*/index.html": (site / "index.html").read_bytes()}),  # from a proxy that is behind
    ]:
        setattr(host, fault, files)
        assert page.evaluate(UPDATE) == "redundant", fault
        getattr(host, fault).clear()
    expect(page.locator("#update")).to_be_empty()

    empty_http_cache(visitor)
    host.missing = {"*/app/*", "*/runtime/*", "*/", "*.html"}
    page.reload()
    assert visitor.wait() == "ready"
    assert running(page) == read_manifest(site)["id"]
    assert strength(page) == pytest.approx(design_strength())

    host.missing.clear()
    come_back_until(page, OFFERED)


def test_tabs_on_different_builds_both_work_offline(new_app, host, site, tmp_path):
    app = new_app(service_workers="allow")
    old = app.open(LINK)
    wait_until_saved(old, "full")
    host.folders[host.prefix] = later_build(tmp_path, new_runtime=True)
    come_back_until(old, OFFERED)
    old.locator("#update").get_by_role("button", name="Later").click()
    expect(old.locator("#update")).to_be_empty()
    go_offline(app)

    new = open_tab(app, f"{host.url}#{LINK}")
    wait_until_saved(new, "full")  # matplotlib came with the update
    assert (running(old), running(new)) == (read_manifest(site)["id"], read_manifest(tmp_path)["id"])
    assert download_pdf(old).startswith(b"%PDF-")

    old.close()
    come_back_until(new, "(await caches.keys()).length === 3")
    assert not [name for name in cache_names(new) if read_manifest(site)["runtime"] in name]
    forgive_lost_requests(app)


def test_two_copies_on_one_origin_do_not_disturb_each_other(visitor, host, site, new_app_build):
    # One inside the other's scope, which is the hardest case.
    inner_url = f"{host.url}next/"
    host.folders[f"{host.prefix}next/"] = new_app_build
    outer = visitor.open()
    wait_until_saved(outer, "ready")
    outer.evaluate("caches.open('another app').then(() => {})")
    inner = open_tab(visitor, inner_url)
    wait_until_saved(inner, "ready")
    go_offline(visitor)

    for page, folder in [(outer, site), (inner, new_app_build)]:
        expect(page.locator("#update")).to_be_empty()
        page.reload()
        assert visitor.wait(page) == "ready"
        wait_until_saved(page, "ready")
        assert running(page) == read_manifest(folder)["id"]
    assert "another app" in cache_names(outer)
    forgive_lost_requests(visitor)


def test_a_local_port_is_given_back_to_whatever_is_served_there_next(visitor, host, tmp_path):
    page = visitor.open()
    wait_until_saved(page, "ready")
    (tmp_path / "index.html").write_text("<link rel=icon href=data:,><h1>Another project</h1>")
    host.folders[host.prefix] = tmp_path
    come_back_until(page, "!await navigator.serviceWorker.getRegistration()")
    empty_http_cache(visitor)
    other = visitor.context.new_page()
    other.goto(host.url)
    expect(other.locator("h1")).to_have_text("Another project")
    visitor.errors.clear()
