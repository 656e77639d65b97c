"""A bundled scheme as a commented file for the user to edit."""

import re

from strucmech.base.messages import say
from strucmech.course.variants import Course
from strucmech.model.reader import FORMAT
from strucmech.model.spelling import read_text


def scheme_text(cipher: str, task: str, course: Course, header: str = "file.header") -> str:
    if course.scheme_source(cipher, task) == "course":  # its author's own text
        return read_text(course.scheme_path(cipher, task))
    lines = _comment(say(header, task=task, cipher=cipher, number=cipher[-1]))
    parameters = ", ".join(
        f"{name}: {value:.15g}" for name, value in course.table(task).values(cipher).items()
    )
    body = course.scheme_path(cipher, task).read_text(encoding="utf-8")
    lines.append(f"format: {FORMAT}")
    for line in (f"params: {{{parameters}}}", *body.splitlines()):
        if key := re.match(r"(\w+):", line):
            lines += ["", *_comment(say(f"file.{key[1]}"))]
        lines.append(line)
    return "\n".join(lines) + "\n"


def _comment(text: str) -> list[str]:
    return [f"# {line}".rstrip() for line in text.splitlines()]
