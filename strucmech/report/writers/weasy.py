"""A document as PDF, through WeasyPrint."""

import contextlib
import io
from functools import cache
from types import ModuleType

from strucmech.base.metrics import text_width
from strucmech.drawing.svg import FONTS
from strucmech.report.document import Document
from strucmech.report.writers.html import write_html

_SAMPLE = "Эпюра моментов 0123456789, кН"


class EngineMissing(Exception):
    """WeasyPrint cannot load, nearly always for want of the system's Pango."""


@cache
def _weasyprint() -> ModuleType:
    try:
        # Without Pango it prints advice of its own before it fails.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (ImportError, OSError) as error:
        raise EngineMissing from error
    module: ModuleType = weasyprint
    return module


@cache
def text_scale() -> float:
    """1 where a Times face is installed; less where a wider one stands in and must fit the same room."""
    page = (
        _weasyprint().HTML(string=f'<a id="sample" style="font:10px {FONTS}">{_SAMPLE}</a>').render().pages[0]
    )
    left, _, right, _ = page.anchors["sample"]
    ratio: float = 10 * text_width(_SAMPLE) / (right - left)
    return 1.0 if ratio > 0.97 else ratio


def write_pdf(document: Document) -> bytes:
    return _render(write_html(document, text_scale(), paged=True))


def _render(page: str) -> bytes:
    weasyprint = _weasyprint()
    no_protocols = weasyprint.URLFetcher(allowed_protocols=())
    html = weasyprint.HTML(string=page, url_fetcher=no_protocols)
    pdf: bytes = html.write_pdf()
    return pdf
