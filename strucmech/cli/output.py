"""Where a command's result goes, and what the terminal shows of it."""

import os
import sys
from pathlib import Path

import click

from strucmech._api import Result, choose_format
from strucmech.base.errors import InputError, Place
from strucmech.base.files import write_whole
from strucmech.base.messages import say
from strucmech.cli.progress import ProgressLine
from strucmech.course.problem import Problem


def stem(file: str) -> str:
    return Path(file).stem


def deliver(
    result: Result, name: str, source: str | None, output: str | None, format: str | None, lang: str
) -> None:
    is_folder = (
        bool(output)
        and output != "-"
        and (Path(output or "").is_dir() or (output or "").endswith(("/", os.sep)))
    )
    path = Path(output) if output and output != "-" and not is_folder else None
    format = choose_format(path, format, result._formats)
    if output == "-" or (format == "json" and not output):
        if format == "pdf" and not result._can_make_pdf():
            format = "html"
        _print_bytes(result._render(format, lang))
    else:
        path = path or Path(output or ".") / f"{name}.{format}"
        if source and os.path.exists(path) and os.path.samefile(path, source):
            raise InputError("output.is_input", Place(str(path)))
        with ProgressLine() as progress:
            if len(result._problems) > 2:
                result._progress = progress.show
            path = result.save(path, format=format, lang=lang)
        for problem in result._problems:
            _show_answers(problem)
        if any(
            problem.variant and problem.variant.scheme_source == "bundled" for problem in result._problems
        ):
            click.echo(say("origin"))
        click.echo(say("written", path=path))
    for notice in result.notices:
        click.echo(notice, err=True)


def deliver_text(text: str, output: str | None) -> None:
    if output and output != "-":
        write_whole(Path(output), text.encode())
        click.echo(say("written", path=Path(output)))
    else:
        click.echo(text, nl=False)


def _print_bytes(data: bytes) -> None:
    sys.stdout.flush()
    sys.stdout.buffer.write(data)
    sys.stdout.buffer.flush()


def _show_answers(problem: Problem) -> None:
    if problem.variant:
        click.echo(say("answers.task", task=problem.variant.task, cipher=problem.variant.cipher))
    for name, value in problem.solution.answers.items():
        if value is None:
            click.echo(f"  {name}: {say('answers.none' if name == 'profile' else 'answers.no_mode')}")
        else:
            shown = (
                value
                if isinstance(value, str)
                else f"{value:.3f}".rstrip("0").rstrip(".")
                if abs(value) >= 0.1
                else f"{value:.3g}"
            )
            click.echo(f"  {name} = {shown} {_unit(name)}".rstrip())


def _unit(answer: str) -> str:
    letter = "M" if answer.startswith("envelope") else answer[0] if answer[1:2] in ("_", "[") else ""
    return say("unit.moment") if letter == "M" else say("unit.force") if letter in ("Q", "N") else ""
