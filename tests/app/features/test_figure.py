"""The Figure dialog, with the real matplotlib in the real Pyodide."""

from playwright.sync_api import expect

from tests.app.reading import FLOOR_T

WORKER_MS = 180_000
SIGNATURES = {"PNG": b"\x89PNG\r\n\x1a\n", "SVG": b"<?xml", "PDF": b"%PDF-"}


def test_a_failed_load_is_retried_and_each_format_downloads(new_app, host):
    app = new_app()
    page = app.open()
    host.missing.add("*/worker.py")
    page.get_by_role("button", name="Figure").click()
    expect(page.locator("#figure-message")).to_contain_text("could not be loaded")
    app.errors.clear()

    host.missing.clear()
    page.locator("#figure-retry").click()
    expect(page.locator("#figure-progress")).to_be_visible()
    image = page.locator("#figure-image")
    expect(image).to_be_visible(timeout=WORKER_MS)
    assert image.evaluate("image => image.decode().then(() => image.naturalWidth)") > 1000

    for name, signature in SIGNATURES.items():
        with page.expect_download(timeout=WORKER_MS) as download:
            page.get_by_role("button", name=name).click()
        content = download.value.path().read_bytes()
        assert download.value.suggested_filename == f"section.{name.lower()}"
        assert content.startswith(signature)
        assert b"Matplotlib" in content

    first = image.get_attribute("src")
    page.keyboard.press("Escape")
    page.locator("[name=bw]").fill("400")
    page.get_by_role("button", name="Figure").click()
    expect(image).to_be_visible(timeout=WORKER_MS)
    assert image.get_attribute("src") != first

    app.open(FLOOR_T)
    page.locator("#span").get_by_role("button", name="Download").click()
    expect(image).to_be_visible(timeout=WORKER_MS)
    with page.expect_download(timeout=WORKER_MS) as download:
        page.get_by_role("button", name="SVG").click()
    assert download.value.suggested_filename == "span.svg"
    assert b"critical section" in download.value.path().read_bytes()
    for scheme in ("light", "dark"):
        page.emulate_media(color_scheme=scheme)
        assert app.accessibility_violations("#figure-dialog") == []
