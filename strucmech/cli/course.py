"""The `strucmech course` commands."""

from pathlib import Path

import click

from strucmech.base.errors import exit_status
from strucmech.base.messages import say
from strucmech.cli import options
from strucmech.cli.localised import Group


@click.group("course", cls=Group)
@options.terminal_language
def course_commands() -> None:
    pass


@course_commands.command("list")
@options.course
@options.terminal_language
def list_tasks(course: str | None) -> None:
    from strucmech.course import tasks
    from strucmech.course.folder import open_course

    variants = open_course(course)
    for work, own in tasks.WORKS.items():
        click.echo(say("course.work", work=work))
        for task in own:
            click.echo(
                f"  {task:<4}{say(f'course.task.{task}')} ({', '.join(variants.table(task).values('000'))})"
            )


@course_commands.command()
@click.argument("folder", metavar="DIR")
@options.terminal_language
def init(folder: str) -> None:
    from strucmech.course.folder import copy_course

    copy_course(Path(folder))
    click.echo(say("course.copied", path=Path(folder)))


@course_commands.command()
@click.argument("folder", metavar="[DIR]", required=False)
@options.tasks
@options.jobs
@options.terminal_language
def verify(folder: str | None, tasks: tuple[str, ...], jobs: int | None) -> int:
    from strucmech.cli.progress import ProgressLine
    from strucmech.course.folder import open_course
    from strucmech.course.tasks import parse_tasks
    from strucmech.course.verify import verify

    with ProgressLine() as progress:
        verdicts = verify(open_course(folder), parse_tasks(tasks), jobs, progress.count)
    errors = [error for verdict in verdicts.values() for _, error in verdict.failures]
    for task, verdict in verdicts.items():
        gap, cipher = verdict.worst
        click.echo(
            say("verify.task", task=task, solved=verdict.solved, gap=f"{gap:.1e}", cipher=cipher or "-")
        )
        causes: dict[str, list[str]] = {}
        for cipher, error in verdict.failures:
            causes.setdefault(str(error).partition("\n")[0], []).append(cipher)
        for cause, ciphers in causes.items():
            click.echo(f"  {', '.join(ciphers)}: {cause}")
    solved = sum(verdict.solved for verdict in verdicts.values())
    click.echo(say("verify.failed" if errors else "verify.passed", solved=solved, failed=len(errors)))
    return exit_status(errors)
