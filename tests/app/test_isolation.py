"""The page keeps to itself: its security policy, frames in other sites, and the marks before first paint."""

import json
from html import escape

import pytest
from playwright.sync_api import expect

from tests.site.host import Host
from tests.site.known import LINK, design_strength

REFUSED = "url => fetch(url, {mode: 'no-cors'}).then(() => false, () => true)"
FAIL_TO_LOAD = """([tag, url]) => new Promise(onerror => document.body.append(
    Object.assign(document.createElement(tag), {rel: "stylesheet", src: url, href: url, onerror})))"""


@pytest.fixture
def course(tmp_path):
    """Another site, on another origin."""
    with Host(tmp_path) as server:
        yield server


def framed(app, course, sandbox):
    source = escape(f"{app.host.url}#{LINK}&embed=1")
    course.replaced["*"] = (
        f'<iframe src="{source}" sandbox="{sandbox}" width=700 height=640></iframe>'.encode()
    )
    app.page.goto(f"{course.url}lesson.html")
    frame = app.page.frames[1]
    state = app.wait(frame)
    app.foreign_requests[:] = [url for url in app.foreign_requests if not url.endswith("lesson.html")]
    return frame, state


def test_the_policy_refuses_other_origins_on_the_page_and_in_the_worker(new_app, course):
    app = new_app()
    page = app.open(LINK)
    worker = app.start_worker()
    app.check()  # nothing asked or refused so far

    assert page.evaluate(REFUSED, course.url)
    assert worker.evaluate(REFUSED, course.url)
    for tag in ("script", "img", "link"):
        page.evaluate(FAIL_TO_LOAD, [tag, course.url])
    page.evaluate("document.body.setAttribute('onclick', 'window.ran = true'); document.body.click()")
    assert not page.evaluate("window.ran")
    assert course.requests == []
    app.errors.clear()
    app.foreign_requests.clear()


@pytest.mark.parametrize(
    ("sandbox", "headers"),
    [("allow-scripts", {"Access-Control-Allow-Origin": "*"}), ("allow-scripts allow-same-origin", {})],
)
def test_it_answers_in_a_sandboxed_frame_and_stores_nothing(new_app, host, course, sandbox, headers):
    host.headers = headers
    app = new_app(service_workers="allow")
    frame, state = framed(app, course, sandbox)
    assert state == "ready"
    expect(frame.locator("html")).to_have_attribute("data-embed", "")
    if headers:
        assert frame.evaluate("() => { try { localStorage } catch { return origin } }") == "null"
    frame.locator("[name=bw]").fill("350")
    result = frame.locator("[data-result=phiMn]").first
    assert float(result.get_attribute("data-value")) == pytest.approx(design_strength(350))
    assert "service-worker.js" not in host.requests


def test_a_frame_that_the_host_cannot_serve_offers_a_tab_of_its_own(new_app, host, course):
    app = new_app(service_workers="allow")
    frame, state = framed(app, course, "allow-scripts")
    assert state == "failed"
    expect(frame.locator("#failure p:visible")).to_contain_text("allow-same-origin")
    expect(frame.locator("#failure a")).to_have_attribute("href", f"{host.url}#{LINK}&embed=1")
    app.page.wait_for_load_state("networkidle")
    app.errors.clear()


def test_the_example_shows_before_python_unless_another_problem_is_coming(new_app, host):
    host.replaced["*/start.js"] = b""  # so Python never starts
    host.replaced["*/blank.html"] = b"<link rel=icon href=data:,>"
    page = new_app().page
    ours, theirs = json.dumps({host.prefix: LINK}), json.dumps({"/another/copy/": LINK})
    for stored, address, example_shows in [
        (None, "", True),
        (None, f"#{LINK}", False),
        (ours, "", False),
        (theirs, "", True),
        ("{damaged", "", True),
        (ours, "?embed=1", True),
    ]:
        page.goto(f"{host.url}blank.html")
        page.evaluate(
            "text => text ? localStorage.setItem('tbeam:last', text) : localStorage.clear()", stored
        )
        page.goto(host.url + address)
        expect(page.locator("[data-result]").first).to_be_visible(visible=example_shows)
        assert page.locator("html[data-embed]").count() == ("embed" in address)

    page.locator("[name=bw]").fill("350")
    expect(page.locator("#page")).to_have_attribute("data-stale", "")
    page.evaluate("link => { location.hash = link }", LINK)
    expect(page.locator("[data-result]").first).to_be_hidden()
