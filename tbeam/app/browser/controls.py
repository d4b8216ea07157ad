"""The HTML of a button that has an action, and of a menu's entries."""

from collections.abc import Mapping

from tbeam.report.html.markup import escape


def button(action: str, label: str, subject: str = "", disabled: bool = False, **attributes: str) -> str:
    """`label` is HTML. An attribute is named with _ for -, and `class_` for class."""
    attributes |= {"data_for": subject} if subject else {}
    pairs = [f' {name.strip("_").replace("_", "-")}="{escape(text)}"' for name, text in attributes.items()]
    pairs += [" disabled"] * disabled
    return f'<button type="button" data-action="{action}"{"".join(pairs)}>{label}</button>'


def options_html(labels: Mapping[str, str], chosen: str = "") -> str:
    entry = '<option value="{}"{}>{}</option>'
    entries = [
        entry.format(escape(key), " selected" * (key == chosen), escape(labels[key])) for key in labels
    ]
    return "".join(entries)
