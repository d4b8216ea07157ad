"""One pass through the app in Firefox and in WebKitGTK, the nearest thing on Linux to an iPhone."""

import json
import time
from pathlib import Path
from urllib.parse import parse_qsl, urlencode

import pytest

from tests.site.known import LINK, design_strength
from tests.site.other_browsers import firefox, running, webkit

GIVE_UP_SECONDS = 600


@pytest.mark.other_browsers
@pytest.mark.parametrize("command", [firefox, webkit])
def test_a_link_an_edit_and_then_a_figure_offline(command, host, tmp_path):
    host.headers["Cache-Control"] = "no-store"  # so that only the service worker can stand in for the server
    host.replaced = {
        "/smoke.html*": b"<!doctype html><script type=module src=smoke.js></script>",
        "/smoke.js": Path(__file__).with_name("smoke.js").read_bytes(),
        "/report?*": b"",
    }
    host.media_types["/smoke.html*"] = "text/html"
    url = f"{host.origin}/smoke.html?{urlencode({'site': host.prefix, 'link': LINK})}"

    def reported(step):
        give_up = time.monotonic() + GIVE_UP_SECONDS
        while time.monotonic() < give_up:
            queries = [path.removeprefix("/report?") for path in host.requests if path.startswith("/report?")]
            steps = {
                fields["step"]: json.loads(fields["value"]) for fields in map(dict, map(parse_qsl, queries))
            }
            if step in steps:
                return steps[step]
            assert "failed" not in steps, steps
            assert browser.poll() is None, "The browser stopped."
            time.sleep(0.1)
        pytest.fail(f"The step {step!r} was never reached.")

    with running(command(url, tmp_path), tmp_path) as browser:
        assert reported("opened") == pytest.approx(design_strength())
        assert reported("edited") == pytest.approx(design_strength(350))
        assert reported("overflow") == 0
        reported("saved")
        host.missing.add(f"{host.prefix}*")
        assert reported("offline") == pytest.approx(design_strength(400))
        assert reported("figure") > 1000
        assert reported("errors") == []
