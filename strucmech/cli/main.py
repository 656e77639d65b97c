"""The `strucmech` command. Each subcommand imports what it needs, so that start-up stays short."""

import gc
import os
import sys
from collections.abc import Callable
from typing import Any, TypeVar

import click

from strucmech.base.errors import InputError, StrucmechError
from strucmech.base.messages import say

Command = TypeVar("Command", bound=Callable[..., Any])


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except StrucmechError as error:
            click.echo(say("error") + f" {error}", err=True)
            ctx.exit(2 if isinstance(error, InputError) else 1)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="strucmech")
def commands() -> None:
    """Structural-mechanics coursework, solved by hand methods with every step shown."""


def _output_options(*formats: str) -> Callable[[Command], Command]:
    options = [
        click.option(
            "--set", "settings", multiple=True, metavar="NAME=VALUE", help="Give a parameter this value."
        ),
        click.option("-o", "--output", metavar="PATH", help="A file or a folder; - for standard output."),
        click.option(
            "--format",
            type=click.Choice(formats, case_sensitive=False),
            help="By the ending of -o, or else pdf.",
        ),
        click.option(
            "--lang", default="ru", metavar="CODE", help="The report's language.", show_default=True
        ),
    ]

    def decorate(command: Command) -> Command:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


_primary_option = click.option(
    "--primary",
    multiple=True,
    metavar="LINKS",
    help="The force method's primary system, as the links to remove, such as B:x,A:m or C:hinge.",
)


def _values(settings: tuple[str, ...]) -> dict[str, str]:
    values: dict[str, str] = {}
    for setting in settings:
        name, _, value = (part.strip() for part in setting.partition("="))
        if not name or not value:
            raise InputError("set.syntax", value=setting)
        if values.setdefault(name, value) != value:
            raise InputError("set.repeated", name=name)
    return values


@commands.command()
@click.argument("cipher")
@click.option(
    "--task",
    "tasks",
    multiple=True,
    metavar="T",
    help="A problem's number; may be repeated. All unless given.",
)
@click.option("--scheme", metavar="FILE", help="Your own scheme in place of the bundled one.")
@click.option(
    "--reaction",
    metavar="NODE",
    help="Task 1: the support whose influence line is drawn; NODE.m for a clamp's moment.",
)
@_primary_option
@_output_options("pdf", "html", "json")
def solve(
    cipher: str,
    tasks: tuple[str, ...],
    scheme: str | None,
    reaction: str | None,
    primary: tuple[str, ...],
    settings: tuple[str, ...],
    **output: Any,
) -> None:
    """Solve the problems of CIPHER, the last three digits of a record-book number."""
    from strucmech import _api
    from strucmech.cli.output import deliver

    result = _api.solve(
        cipher, tasks, scheme=scheme, values=_values(settings), reaction=reaction, primary=primary
    )
    solved = [problem.variant for problem in result._problems if problem.variant]
    name = solved[0].cipher + "".join(f"-task-{variant.task}" for variant in solved if tasks)
    deliver(result, f"strucmech-{name}", scheme, **output)


@commands.command()
@click.argument("cipher")
@click.option("--task", required=True, metavar="T", help="A problem's number.")
@click.option("-o", "--output", metavar="PATH", help="Write to this file instead of printing.")
def scheme(cipher: str, task: str, output: str | None) -> None:
    """Print the scheme of CIPHER as a commented file to edit."""
    from strucmech import _api
    from strucmech.cli.output import deliver_text

    deliver_text(_api.scheme(cipher, task), output)


@commands.command()
@click.argument("file")
@_output_options("pdf", "html", "svg", "json")
def draw(file: str, settings: tuple[str, ...], **output: Any) -> None:
    """Draw the scheme in FILE, to compare it with a book's figure."""
    from strucmech import _api
    from strucmech.cli.output import deliver, stem

    deliver(_api.draw(file, values=_values(settings)), f"{stem(file)}-scheme", file, **output)


@commands.command()
@click.argument("file")
@click.option("--method", metavar="M", help="The method whose working is shown; the shortest unless given.")
@click.option(
    "--displacement",
    "displacements",
    multiple=True,
    metavar="WHERE[:KIND]",
    help="Find this by Mohr's integral, such as C:uy, A-B@2:rz or C:mutual; may be repeated.",
)
@_primary_option
@_output_options("pdf", "html", "json")
def analyze(
    file: str,
    method: str | None,
    displacements: tuple[str, ...],
    primary: tuple[str, ...],
    settings: tuple[str, ...],
    **output: Any,
) -> None:
    """Solve the structure in FILE: reactions, M, Q, N and displacements."""
    from strucmech import _api
    from strucmech.cli.output import deliver, stem

    deliver(
        _api.analyze(
            file, method=method, values=_values(settings), displacements=displacements, primary=primary
        ),
        f"{stem(file)}-analysis",
        file,
        **output,
    )


def main() -> None:
    # The matrices are small: starting BLAS threads costs more than they save.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):  # a legacy console lacks some characters
            stream.reconfigure(errors="replace")
    try:
        commands(prog_name="strucmech")
    finally:
        gc.freeze()  # or Python would spend a tenth of a PDF's time collecting its boxes on the way out
