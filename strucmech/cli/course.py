"""The `strucmech course` commands."""

import click

from strucmech.base.errors import InputError
from strucmech.base.messages import say
from strucmech.cli import options
from strucmech.cli.localised import Group


@click.group(cls=Group)
@options.terminal_language
def course() -> None:
    pass


@course.command("list")
@options.terminal_language
def list_tasks() -> None:
    from strucmech.course import tasks, variants

    for work, own in tasks.WORKS.items():
        click.echo(say("course.work", work=work))
        for task in own:
            click.echo(
                f"  {task:<4}{say(f'course.task.{task}')} ({', '.join(variants.table_values('000', task))})"
            )


@course.command()
@options.tasks
@options.jobs
@options.terminal_language
def verify(tasks: tuple[str, ...], jobs: int | None) -> int:
    from strucmech.cli.progress import ProgressLine
    from strucmech.course.tasks import parse_tasks
    from strucmech.course.verify import verify

    with ProgressLine() as progress:
        verdicts = verify(parse_tasks(tasks), jobs, progress.count)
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
    return 2 if any(isinstance(error, InputError) for error in errors) else int(bool(errors))
