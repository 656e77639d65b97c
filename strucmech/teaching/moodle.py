"""Numerical questions in Moodle's XML format."""

import base64
import re
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement, tostring

from strucmech.base.language import Language
from strucmech.course.problem import Problem
from strucmech.report.composer import Composer
from strucmech.report.document import Block, Figure, Heading, Paragraph, Table
from strucmech.report.writers.html import inline_html
from strucmech.report.writers.typst import as_png
from strucmech.teaching.assignment import write_problem
from strucmech.teaching.marking import allowed_gap
from strucmech.teaching.questions import questions

OPENING, CLOSING = b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n', b"</quiz>\n"
# Each question carries its own picture, so answers that add little are left out.
_LEFT_OUT = re.compile(r"profile|degree|mu|theta|N_m.*|P_cr.*|envelope.*\[[0134]\]")
_PICTURE = "scheme.png"


def _child(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    child = SubElement(parent, tag, attributes)
    SubElement(child, "text").text = text
    return child


def _html(block: Block) -> str:
    if isinstance(block, Heading | Paragraph):
        tag = "h4" if isinstance(block, Heading) else "p"
        return f"<{tag}>{inline_html(block.text)}</{tag}>"
    if isinstance(block, Table):
        rows = ("".join(f"<td>{inline_html(cell)}</td>" for cell in row) for row in (block.head, *block.rows))
        return f'<table border="1" cellpadding="4"><tr>{"</tr><tr>".join(rows)}</tr></table>'
    assert isinstance(block, Figure)
    return f'<p><img src="@@PLUGINFILE@@/{_PICTURE}" alt=""><br>{inline_html(block.caption)}</p>'


def cipher_questions(cipher: str, problems: Sequence[Problem], language: Language, tolerance: float) -> bytes:
    """In a category of their own."""
    category = Element("question", type="category")
    _child(category, "category", f"$course$/top/strucmech/{cipher}")
    elements = [category, *(one for p in problems for one in _questions(cipher, p, language, tolerance))]
    return "".join(tostring(element, encoding="unicode") + "\n" for element in elements).encode()


def _questions(cipher: str, problem: Problem, language: Language, tolerance: float) -> Iterator[Element]:
    assert problem.variant
    doc = Composer(language)
    write_problem(doc, problem)
    blocks = doc.document().blocks
    (png,) = as_png([block.picture for block in blocks if isinstance(block, Figure)], 110)
    statement, picture = "".join(map(_html, blocks)), base64.b64encode(png).decode()
    for one in questions(problem, language):
        if isinstance(one.value, str) or _LEFT_OUT.fullmatch(one.name):
            continue
        asking = language.text("question.enter").format(what=", ".join(filter(None, (one.wording, one.unit))))
        question = Element("question", type="numerical")
        _child(question, "name", f"{cipher} {problem.variant.task} {one.name}")
        text = _child(question, "questiontext", statement + _html(Paragraph([asking])), format="html")
        SubElement(text, "file", name=_PICTURE, path="/", encoding="base64").text = picture
        SubElement(question, "defaultgrade").text = "1"
        answer = _child(question, "answer", f"{one.value:.9g}", fraction="100")
        SubElement(answer, "tolerance").text = f"{allowed_gap(one.value, tolerance):.4g}"
        yield question
