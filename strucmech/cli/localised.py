"""Click's commands, with their help and their complaints in the user's language."""

import sys
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import click

from strucmech.base.errors import InputError, StrucmechError, exit_status
from strucmech.base.messages import Message, choose_language, say, suggest


def _help_key(ctx: click.Context) -> str:
    return ".".join(["help", *ctx.command_path.split()[1:]])


class _Help(click.Command):
    """The texts are `help.COMMAND` and `help.--OPTION` in the catalogue."""

    def format_help(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        pieces = [say("help.options.word"), *self.collect_usage_pieces(ctx)[1:]]
        formatter.write_usage(ctx.command_path, " ".join(pieces), say("help.usage") + " ")
        with formatter.indentation():
            formatter.write_paragraph()
            formatter.write_text(say(_help_key(ctx)))
        rows = []
        for option in (param for param in self.get_params(ctx) if isinstance(param, click.Option)):
            names = sorted(option.opts, key=len)
            value = "" if option.is_flag else " " + option.make_metavar(ctx)
            rows.append(
                (
                    ", ".join(names) + value,
                    say(f"help.{option.help if option.help and option.help.startswith('--') else names[-1]}"),
                )
            )
        with formatter.section(say("help.options")):
            formatter.write_dl(rows)
        if isinstance(self, click.Group):
            with formatter.section(say("help.commands")):
                formatter.write_dl(
                    [
                        (name, say(f"{_help_key(ctx)}.{name}").partition(". ")[0].rstrip("."))
                        for name in self.commands
                    ]
                )


class Command(_Help):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.allow_extra_args = True
        if extra := super().parse_args(ctx, args):
            raise InputError("usage.extra", values=extra, command=ctx.command_path)
        return extra


class Group(_Help, click.Group):
    command_class = Command
    group_class = type

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in self.commands and not args[0].startswith("-"):
            raise InputError("usage.command", value=args[0], hint=suggest(args[0], self.commands))
        return super().resolve_command(ctx, args)

    def main(self, args: Sequence[str] | None = None, *more: Any, **options: Any) -> Any:
        words = [part for word in (sys.argv[1:] if args is None else args) for part in word.split("=", 1)]
        choose_language(next((value for name, value in pairwise(words) if name == "--lang"), None))
        try:
            status = super().main(
                args, *more, **{**options, "standalone_mode": False, "windows_expand_args": False}
            )
        except click.exceptions.NoArgsIsHelpError as error:
            click.echo(error.ctx.get_help(), err=True)
            status = 2
        except (StrucmechError, click.UsageError) as error:
            click.echo(
                f"{say('error')} {_complaint(error) if isinstance(error, click.UsageError) else error}",
                err=True,
            )
            status = 2 if isinstance(error, click.UsageError) else exit_status([error])
        except click.Abort:
            click.echo(say("interrupted"), err=True)
            status = 130
        finally:
            choose_language(None)
        sys.exit(status or 0)


def _complaint(error: click.UsageError) -> Message:
    ctx = error.ctx
    command = ctx.command_path if ctx else "strucmech"
    if isinstance(error, click.NoSuchOption):
        known = [
            name
            for param in (ctx.command.params if ctx else ())
            for name in param.opts
            if name.startswith("--")
        ]
        return Message(
            "usage.option",
            {"value": error.option_name, "hint": suggest(error.option_name, [*known, "--help"])},
        )
    if isinstance(error, click.BadParameter) and error.param:
        name = (
            max(error.param.opts, key=len)
            if isinstance(error.param, click.Option)
            else error.param.human_readable_name
        )
        choices = getattr(error.param.type, "choices", None)
        key = (
            "usage.missing"
            if isinstance(error, click.MissingParameter)
            else "usage.choice"
            if choices
            else "usage.number"
        )
        return Message(key, {"name": name, "command": command, "names": list(choices or ())})
    return Message("usage.value", {"name": getattr(error, "option_name", ""), "command": command})
