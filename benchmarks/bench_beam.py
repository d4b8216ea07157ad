"""Whole beams in the browser: the design, the whole update after an edit, and a key typed meanwhile."""

from statistics import median

from benchmarks.harness import Row

LINK = (
    "task=beam&code=aci318-19&units=SI&shape=T&bw=350&h=550&hf=120&spacing=3&fc=30&fy=420"
    "&support_width=400&qD=1.5&qL=4.8&spans="
)
SPANS = ["6.5", "7", "7.5", "7.2", "6.8", "7.1", "6.6", "7.4", "7", "6.9", "7.3", "6.7"]
COUNTS = (1, 3, 5, 6, 12)
EDITS, WARM_UP = 12, 3

# In place of the worker's jobs: the time to render a figure that is already laid out, in its faster format.
REDRAW = b"""
async def run(figure, link):
    import statistics, timeit
    from pyodide.ffi import to_js
    from tbeam.figures.mpl import render
    from tbeam.inputs.link import from_link
    from tbeam.figures.catalogue import DOWNLOADS, PAPER_WIDTH
    from tbeam.tasks.run import run

    drawing = DOWNLOADS[figure].draw(run(from_link(link)), PAPER_WIDTH)
    rounds = [timeit.repeat(lambda: render(drawing, kind), number=1, repeat=7) for kind in ("svg", "png")]
    return to_js(str(1000 * min(statistics.median(times[2:]) for times in rounds)).encode())
"""

ASK = (
    "from tbeam.app.browser.background import run_in_worker; "
    "float(await run_in_worker({!r}, {!r}, lambda *_: None))"
)

DESIGN = """
import statistics, time
from tbeam.inputs.link import from_link
from tbeam.tasks.run import run
times = []
for edit in range({edits}):
    start = time.perf_counter()
    assert run(from_link({link!r}) | dict(qL=4.5 + edit / 37)).bar_list
    times.append(1000 * (time.perf_counter() - start))
statistics.median(times[{warm_up}:])
"""

# For each edit, in ms to the end of layout: the key itself, and the timer that then solves and shows.
EDIT = """async count => {
    const field = document.querySelector("[name=qL]"), page = document.getElementById("page");
    const timed = action => {
        const start = performance.now();
        action();
        document.body.offsetHeight;
        return performance.now() - start;
    };
    const plain = window.setTimeout, times = [];
    let report;
    window.setTimeout = (action, delay, ...rest) => plain(() => {
        const wasWaiting = page.hasAttribute("data-waiting"), took = timed(() => action(...rest));
        if (wasWaiting && !page.hasAttribute("data-waiting")) report(took);
    }, delay);
    for (let i = 0; i < count; i++) {
        const update = new Promise(done => report = done);
        field.value = (4.5 + i / 41).toFixed(3);
        times.push([timed(() => field.dispatchEvent(new Event("input", {bubbles: true}))), await update]);
        if (page.hasAttribute("data-stale")) throw new Error("The edit gave no new result.");
        await new Promise(requestAnimationFrame);
    }
    window.setTimeout = plain;
    return times;
}"""


def measure(bench):
    links = {count: LINK + ";".join(SPANS[:count]) for count in COUNTS}
    design, key, update = {}, {}, {}
    with bench.app(worker=REDRAW) as page:

        def python(code):
            return page.evaluate("code => python(code)", code)

        for count, link in links.items():
            page.evaluate("link => { location.hash = link; }", link)
            page.wait_for_selector(f"#span-{count}")
            key[count], update[count] = map(median, zip(*page.evaluate(EDIT, EDITS)[WARM_UP:], strict=True))
            design[count] = python(DESIGN.format(link=link, edits=EDITS, warm_up=WARM_UP))
        section, figures = (python(ASK.format(figure, links[5])) for figure in ("section", "beam"))
    yield Row("Five spans, the design", design[5], "ms", section, "warm matplotlib redraw of a section", 1)
    yield Row("Five spans, design and page", update[5], "ms", figures, "warm redraw of the beam's figures", 1)
    yield Row("Five spans, a key", key[5], "ms")
    yield Row("1 span, design and page", update[1], "ms")
    for count in (3, 6, 12):
        yield Row(
            f"{count} spans, design and page", update[count], "ms", update[1] * count, f"1 span × {count}"
        )
