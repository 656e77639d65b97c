"""A bundled scheme as a commented file for the user to edit."""

import re

from strucmech.base.messages import say
from strucmech.course import variants
from strucmech.model.reader import FORMAT


def scheme_text(cipher: str, task: str) -> str:
    lines = _comment(say("file.header", task=task, cipher=cipher, number=cipher[-1]))
    parameters = ", ".join(
        f"{name}: {value:.15g}" for name, value in variants.table_values(cipher, task).items()
    )
    body = variants.scheme_path(cipher, task).read_text(encoding="utf-8")
    lines.append(f"format: {FORMAT}")
    for line in (f"params: {{{parameters}}}", *body.splitlines()):
        if key := re.match(r"(\w+):", line):
            lines += ["", *_comment(say(f"file.{key[1]}"))]
        lines.append(line)
    return "\n".join(lines) + "\n"


def _comment(text: str) -> list[str]:
    return [f"# {line}".rstrip() for line in text.splitlines()]
