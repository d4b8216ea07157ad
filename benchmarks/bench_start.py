"""Time to a live result, against a stock PyScript page that runs an empty script."""

import shutil
from statistics import median

from benchmarks.harness import Row
from tbeam.site.runtime.tools import npm_packages
from tests.site.host import Host

ROUNDS = 7
REST_MS = 2000  # for the browser to finish its own start, or closing the last tab

STOCK = """<!doctype html><link rel="icon" href="data:,">
<script type="module" src="pyscript/core.js"></script>
<script type="py" config='{"interpreter": "./pyodide/pyodide.mjs"}'>pass</script>"""

STOPWATCH = """for (const event of ["tbeam:started", "py:done"])
    addEventListener(event, () => window.took ??= performance.now(), true);"""


def _stock_site(folder):
    modules = npm_packages()
    shutil.copytree(modules / "pyodide", folder / "pyodide")
    shutil.copytree(modules / "@pyscript" / "core" / "dist", folder / "pyscript")
    (folder / "index.html").write_text(STOCK)
    return folder


def _visit(context, url, slowdown=1):
    page = context.new_page()
    context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": slowdown})
    page.add_init_script(STOPWATCH)
    page.wait_for_timeout(REST_MS)
    page.goto(url)
    return page, page.wait_for_function("window.took", polling=250).json_value() / 1000


def _round(bench, folder):
    with Host(folder) as host:
        host.headers["Cache-Control"] = "max-age=600"  # as on GitHub Pages
        with bench.browser() as context:
            page, cold = _visit(context, host.url)
            if folder == bench.site:
                page.wait_for_selector("html[data-offline=full]", state="attached")
            page.close()
            page, second = _visit(context, host.url)
            page.close()
            _, third = _visit(context, host.url)
        with bench.browser() as context:
            _, slowed = _visit(context, host.url, slowdown=4)
    return {
        "cold": cold,
        "cached, second visit": second,
        "cached, third visit": third,
        "cold, CPU slowed 4×": slowed,
    }


def measure(bench):
    stock = _stock_site(bench.scratch / "stock")
    # In turns, so that a busy spell falls on both.
    rounds = [(_round(bench, bench.site), _round(bench, stock)) for _ in range(ROUNDS)]
    for case in rounds[0][0]:
        ours, theirs = (median(each[case] for each in side) for side in zip(*rounds, strict=True))
        yield Row(f"Time to a live result, {case}", ours, "s", theirs, "stock PyScript, empty script", 0.6)
