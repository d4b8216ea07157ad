"""The dialog of saved problems and of files."""

from collections.abc import Mapping, Sequence

from tbeam.app.browser.controls import button
from tbeam.app.browser.storage import Saved
from tbeam.inputs.fields import FIELDS
from tbeam.inputs.link import to_link
from tbeam.report.html.markup import escape


def dialog_html(title: str, has_result: bool) -> str:
    return f"""\
<form class="row" data-submit="saved.save" novalidate>
<label for="saved-name">Name for this problem</label>
<input type="text" id="saved-name" maxlength="200" autocomplete="off" value="{escape(title)}">
<button class="primary">Save</button></form>
<p class="status" role="status"></p>
<div id="saved-file"></div>
<section><h3>Saved in this browser</h3><div id="saved-list"></div></section>
<section><h3>Files</h3>
<p class="hint">Clearing the browser's data deletes saved problems, so export those that matter.
The command line reads the same JSON.</p>
<div class="buttons"><button type="button" data-action="saved.choose_file">Open a file</button>
<button type="button" data-action="saved.export"{" disabled" * (not has_result)}>Export this problem</button>
<button type="button" id="saved-export" data-action="saved.export_all">Export all saved</button></div>
<input type="file" id="saved-chooser" accept=".json,application/json" data-change="saved.open_file" hidden>
</section>"""


def list_html(problems: Sequence[Saved]) -> str:
    if not problems:
        return '<p class="hint">Nothing yet.</p>'
    rows = [
        f"<li>{_opener(each)}"
        f"{button('saved.delete', 'Delete', each.name, aria_label=f'Delete {each.name}')}</li>"
        for each in problems
    ]
    return f'<ul class="problems">{"".join(rows)}</ul>'


def file_html(name: str, problems: Sequence[Saved]) -> str:
    rows = "".join([f"<li>{_opener(problem)}</li>" for problem in problems])
    return (
        f'<section><h3>In {escape(name)}</h3><ul class="problems">{rows}</ul><div class="buttons">'
        '<button type="button" data-action="saved.save_all">Save all in this browser</button></div></section>'
    )


def _opener(problem: Saved) -> str:
    name = f"<span>{escape(problem.name)}</span>"
    if not problem.texts:
        return f"<p>{name} <small>Damaged: it cannot be opened</small></p>"
    return (
        f'<a href="#{escape(to_link(problem.texts))}" data-action="form.follow">'
        f"{name} <small>{escape(_summary(problem.texts))}</small></a>"
    )


def _summary(texts: Mapping[str, str]) -> str:
    words = [dict(FIELDS[key].choices).get(texts.get(key, "")) for key in ("task", "shape", "code", "units")]
    return " · ".join(filter(None, words))
