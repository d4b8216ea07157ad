"""What the worker can be asked to do. It has matplotlib, and no document."""

from tbeam.figures.catalogue import DOWNLOADS, PAPER_WIDTH
from tbeam.figures.mpl import Format, render
from tbeam.inputs.link import from_link
from tbeam.report.figures import file_caption, report_pictures
from tbeam.tasks.run import run as run_task

_FORMATS: dict[str, Format] = {"png": "png", "svg": "svg", "pdf": "pdf"}


def run(job: str, request: str) -> bytes:
    """The file that `job` names, such as "section.png", for the problem in the link `request`."""
    if job.startswith("chart."):  # its request is a width, then the chart's own numbers
        from tbeam.figures.charts.plot import render_chart
        from tbeam.studies.chart import Chart

        width, _, numbers = request.partition(" ")
        return render_chart(Chart.from_json(numbers), _FORMATS[job.partition(".")[2]], float(width))
    outcome = run_task(from_link(request) | {"answers": ""})  # no figure needs them to be readable
    if job == "report":  # several SVG files, which never hold a null
        return b"\0".join(report_pictures(outcome))
    name, _, extension = job.partition(".")
    drawing = DOWNLOADS[name].draw(outcome, PAPER_WIDTH)
    if drawing is None:
        raise ValueError(f"this problem has no {name} figure")
    return render(drawing, _FORMATS[extension], file_caption(outcome))
