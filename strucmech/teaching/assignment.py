"""Students' problem sheets: the statement, the data and the scheme, with no solution."""

from collections.abc import Iterable, Sequence

from strucmech.base.language import Language
from strucmech.course.problem import Problem
from strucmech.report.composer import Composer, Phrase
from strucmech.report.document import Document, Heading
from strucmech.report.steps import steps_of
from strucmech.report.steps.opening import write_data
from strucmech.teaching.roster import Student


def write_problem(doc: Composer, problem: Problem) -> None:
    assert problem.variant
    doc.add(Heading(2, doc.inline(Phrase(f"task.{problem.variant.task}.title")), is_closing=True))
    write_data(doc, problem)
    steps_of(problem.solution.working).write_statement(doc, problem)


def sheets(work: Iterable[tuple[Student, Sequence[Problem]]], language: Language) -> Document:
    """Each student's starts on a new page."""
    doc = Composer(language)
    for (cipher, profile), problems in work:
        doc.restart_numbers()
        doc.title(Phrase("sheet.title", cipher=cipher))
        doc.paragraph(
            [own for own in (profile.name, profile.group, profile.record_book) if own], style="centred"
        )
        for problem in problems:
            write_problem(doc, problem)
    return doc.document()
