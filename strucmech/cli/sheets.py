"""Writes what `assignment` makes: sheets, the booklet, or Moodle's questions."""

import contextlib
import sys
from collections.abc import Sequence
from pathlib import Path

from strucmech.base.files import whole_file
from strucmech.base.language import language
from strucmech.cli.group import solved
from strucmech.cli.output import Output, refuse_overwriting
from strucmech.cli.progress import ProgressLine
from strucmech.course.variants import Course
from strucmech.report.writers.formats import render
from strucmech.teaching.assignment import sheets
from strucmech.teaching.batch import Outcome
from strucmech.teaching.booklet import booklet
from strucmech.teaching.marking import parse_tolerance
from strucmech.teaching.roster import Student


def write_assignment(
    course: Course,
    students: Sequence[Student] | None,
    tasks: Sequence[str],
    tolerance: str,
    to: Output,
    target: tuple[Path | None, str],
    source: str | None,
) -> Outcome:
    """With no `students`, the booklet."""
    (path, format), outcome, words, share = (
        target,
        Outcome([], []),
        language(to.lang),
        parse_tolerance(tolerance),
    )
    if students is not None and not students:
        return outcome
    if path:
        refuse_overwriting(path, source)
    with (
        whole_file(path) if path else contextlib.nullcontext(sys.stdout.buffer) as file,
        ProgressLine() as progress,
    ):
        if students is None:
            file.write(render(booklet(course, tasks, words), format, to.engine, outcome.notices))
        elif format == "xml":
            from strucmech.teaching import moodle

            file.write(moodle.OPENING)
            ciphers = list(dict.fromkeys(Student(student.cipher) for student in students))
            for student, problems in solved(course, progress.through(ciphers), tasks, outcome):
                file.write(moodle.cipher_questions(student.cipher, problems, words, share))
            file.write(moodle.CLOSING)
        else:
            document = sheets(solved(course, progress.through(students), tasks, outcome), words)
            file.write(render(document, format, to.engine, outcome.notices))
    if path:
        to.announce(path)
    return outcome
