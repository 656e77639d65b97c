"""Solved problems as one document."""

from collections.abc import Sequence
from importlib import import_module

from strucmech.base.language import Language
from strucmech.course.problem import Problem
from strucmech.mechanics.checks import load_scale
from strucmech.model.reader import Scheme
from strucmech.report.composer import Composer, Phrase
from strucmech.report.document import Document, Heading
from strucmech.report.steps.opening import write_checks, write_given, write_title


def report(problems: Sequence[Problem], language: Language) -> Document:
    doc = Composer(language)
    for problem in problems:
        structure = problem.scheme.structure
        reactions = (abs(value) for held in problem.solution.results.reactions.values() for value in held[:2])
        doc.scale = max(load_scale(structure), *reactions) * max(structure.size, 1.0)
        write_title(doc, problem)
        write_given(doc, problem)
        # A result is written up by the module of `steps` that is named like the module that produced it.
        module = type(problem.solution.working).__module__.rpartition(".")[2]
        import_module(f"strucmech.report.steps.{module}").write(doc, problem)
        write_checks(doc, problem)
    return _document(doc)


def drawing(scheme: Scheme, language: Language) -> Document:
    from strucmech.report.steps.figures import scheme_figure

    doc = Composer(language)
    doc.title(scheme.title or Phrase("scheme.title"))
    doc.figure(
        scheme_figure(doc, scheme.structure, scheme.parameters, scheme.structure.sections),
        Phrase("scheme.figure"),
    )
    return _document(doc)


def _document(doc: Composer) -> Document:
    blocks = doc.finish()
    first = next(block for block in blocks if isinstance(block, Heading))
    return Document("".join(part for part in first.text if isinstance(part, str)), doc.language.code, blocks)
