"""The Share dialog: a link, a QR code and a frame for a course page."""

from io import BytesIO
from typing import Literal

from tbeam.report.html.markup import escape

_PERMISSIONS = (
    "allow-scripts allow-same-origin allow-popups allow-popups-to-escape-sandbox allow-downloads allow-modals"
)
_SLIDE_PIXELS = 1200


def frame_snippet(address: str, title: str) -> str:
    return (
        f'<iframe src="{escape(address)}&amp;embed=1" title="{escape(title or "T-beam calculator")}" '
        f'width="100%" height="640" loading="lazy" sandbox="{_PERMISSIONS}"></iframe>'
    )


def qr_code(address: str, kind: Literal["png", "svg"]) -> bytes:
    """Black on white. Raises `ValueError` for an address that no QR code can hold."""
    import segno

    # The least error correction gives the largest squares, which the back of a room can still read.
    code, file = segno.make_qr(address, error="L"), BytesIO()
    side, _ = code.symbol_size()
    code.save(file, kind=kind, scale=int(-(-_SLIDE_PIXELS // side)), light="#fff")
    return file.getvalue()


def dialog_html(address: str, title: str) -> str:
    return f"""\
<div class="share"><div>
<label class="choice"><input type="checkbox" id="share-practice" data-change="share.choose">
<span>As a practice problem
<span class="hint">Results stay hidden until they are answered.</span></span></label>
<section class="row"><label for="share-link">Link</label>
<textarea id="share-link" rows="4" readonly>{escape(address)}</textarea>
<button type="button" class="primary" data-action="share.copy" data-for="link">Copy link</button>
<p class="hint">It holds the whole problem. Nothing is sent to a server.</p></section>
<section class="row"><label for="share-frame">Frame for a course page</label>
<textarea id="share-frame" rows="4" readonly>{escape(frame_snippet(address, title))}</textarea>
<button type="button" data-action="share.copy" data-for="frame">Copy HTML</button></section>
<p class="status" role="status"></p>
</div>
<section id="share-qr"><h3>QR code</h3><div id="qr-stage"></div>
<div class="buttons" id="qr-buttons" hidden>
<button type="button" data-action="share.enlarge">Enlarge</button>
<button type="button" data-action="share.download" data-for="png" aria-label="Download as PNG">PNG</button>
<button type="button" data-action="share.download" data-for="svg" aria-label="Download as SVG">SVG</button>
</div></section></div>"""


def qr_image(address: str) -> str:
    from binascii import b2a_base64

    data = b2a_base64(qr_code(address, "svg"), newline=False).decode()
    return f'<img class="qr" alt="QR code of the link" src="data:image/svg+xml;base64,{data}">'
