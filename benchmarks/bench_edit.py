"""An edit to new numbers, sheet and figure, against a warm matplotlib redraw of the same figures alone."""

from statistics import median, quantiles

from benchmarks.harness import EDIT, Row
from tbeam.app.form.draft import OPENING

ROUNDS, EDITS = 5, 40
FLOOR = "code=aci318-19&units=SI&shape=T&bw=350&h=600&hf=120&span=7&spacing=3&fc=30&fy=420&qL=9"
LINKS = {
    "the opening example": OPENING,
    "a design from loads": f"task=design&{FLOOR}",
    "stirrups from loads": f"task=shear&d=530&As=2500&{FLOOR}",
}

# In place of the worker's jobs. The baseline does no solving or layout, and takes its faster format.
REDRAW = b"""
async def run(job, request):
    import statistics, time
    from pyodide.ffi import to_js
    from tbeam.figures.mpl import render
    from tbeam.app.form.draft import Draft
    from tbeam.figures.catalogue import FIGURES, PAPER_WIDTH
    from tbeam.tasks.run import run

    outcome = run(Draft(request).problem())
    drawings = list(filter(None, [figure.draw(outcome, PAPER_WIDTH) for figure in FIGURES.values()]))

    def took(kind):
        start = time.perf_counter()
        for drawing in drawings:
            render(drawing, kind)
        return 1000 * (time.perf_counter() - start)

    warm = [statistics.median([took(kind) for _ in range(7)][2:]) for kind in ("svg", "png")]
    return to_js(str(min(warm)).encode())
"""

ASK = (
    "from tbeam.app.browser.background import run_in_worker; "
    "float(await run_in_worker('', {!r}, lambda *_: None))"
)


def measure(bench):
    with bench.app(worker=REDRAW) as page:
        for name, link in LINKS.items():
            page.evaluate("link => { location.hash = link; }", link)
            page.wait_for_selector("#span-drawing svg" if link != OPENING else "#drawing svg")
            page.wait_for_timeout(1500)  # for the link to be taken up, and the other bars listed
            page.evaluate(EDIT, EDITS)  # to warm up
            times, redraws = [], []
            for _ in range(ROUNDS):  # in turns, so that a busy moment slows both
                redraws.append(page.evaluate("code => python(code)", ASK.format(link)))
                times += page.evaluate(EDIT, EDITS)
            redraw = median(redraws)
            yield Row(
                f"An edit of {name}, median", median(times), "ms", redraw, "warm matplotlib redraw", 0.2
            )
            yield Row("The same, 95th percentile", quantiles(times, n=20)[-1], "ms")
