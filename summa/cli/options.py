"""What the commands share: their class and their options."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Sequence
from typing import Any

import click

INTERRUPTED, PIPE_CLOSED = 130, 141
"""What a shell reports of a command that SIGINT or SIGPIPE ended."""


def examples_text(examples: Sequence[str]) -> str:
    return "\b\nExamples:\n" + "\n".join(f"  {example}" for example in examples)


class Command(click.Command):
    """A command with examples in its help, whose arguments may begin with a minus sign, as `-t*k` does."""

    def __init__(self, *args: Any, examples: Sequence[str], **kwargs: Any) -> None:
        super().__init__(*args, **{**kwargs, "epilog": examples_text(examples)})

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        return super().parse_args(ctx, args if ctx.resilient_parsing else self._separated(ctx, args))

    def _separated(self, ctx: click.Context, args: list[str]) -> list[str]:
        """The options, then `--`, then the arguments."""
        known = [param for param in self.get_params(ctx) if isinstance(param, click.Option)]
        takes_value = {name: not option.is_flag for option in known for name in option.opts}
        options: list[str] = []
        arguments: list[str] = []
        words = iter(args)
        for word in words:
            if word == "--":
                arguments += words
            elif takes_value.get(word):
                if (value := next(words, None)) is None:
                    return [*options, word]
                options += word, value
            elif word[:2] in takes_value and re.fullmatch(r"-.\d*", word) or re.match(r"--[A-Za-z][\w-]+(=|$)", word):
                options.append(word)
            elif f"-{word}".partition("=")[0] in takes_value and len(word) > 2:
                raise click.NoSuchOption(word, possibilities=[f"-{word}"], ctx=ctx)
            else:
                arguments.append(word)
        return [*options, "--", *arguments] if options or arguments else []

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            ctx.exit(INTERRUPTED)
        except OSError as error:
            # Python flushes standard output once more as it exits, and would fail aloud.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            if isinstance(error, BrokenPipeError):
                ctx.exit(PIPE_CLOSED)
            raise Refusal(": ".join(filter(None, (error.filename, error.strerror)))) from None


class Refusal(click.ClickException):
    """Bad input that the command's usage would not explain."""

    exit_code = 2


def _seconds(ctx: click.Context, param: click.Parameter, value: float) -> float | None:
    if not value >= 0:
        raise click.BadParameter("give a number of seconds, or 0 for no limit")
    return value if 0 < value < 10**8 else None


def _size(ctx: click.Context, param: click.Parameter, value: str) -> int | None:
    if value == "0":
        return None
    if match := re.fullmatch(r"(\d{1,9}(?:\.\d+)?) ?([MG])(?:I?B)?", value.upper()):
        return int(float(match[1]) * 2 ** (20 if match[2] == "M" else 30))
    raise click.BadParameter("give a size such as 500M or 4G, or 0 for no limit")


json_option = click.option("--json", "as_json", is_flag=True, help="Print each answer as a line of JSON.")
timeout_option = click.option(
    "--timeout",
    default=60.0,
    callback=_seconds,
    metavar="SECONDS",
    help="Time limit for each answer; 0 for none.  [default: 60]",
)
memory_option = click.option(
    "--memory",
    default="4G",
    callback=_size,
    metavar="SIZE",
    help="Memory limit for each answer; 0 for none.  [default: 4G]",
)
talklevel_option = click.option(
    "-t",
    "--talklevel",
    type=click.IntRange(1, 4),
    metavar="LEVEL",
    help="1: verdict and recurrence; 2: also certificate and initial values; 3: the whole proof; 4: also the search.",
)
format_option = click.option(
    "--format",
    "form",
    type=click.Choice(["text", "latex", "markdown"]),
    default="text",
    help="How to write the answer.",
)
full_option = click.option("--full", is_flag=True, help="Print even the longest formulas whole.")
variable_option = click.option("--var", "variable", metavar="NAME", help="The variable of the recurrence.")
domain_option = click.option(
    "--for",
    "domain",
    multiple=True,
    metavar="CONDITION",
    help='Integer variables and their domain, as in "0 <= m <= n".',
)
where_option = click.option(
    "--where", multiple=True, metavar="DEFINITION", help='A definition, as in "a(n) = sum(C(n,k)^3, k)". Repeatable.'
)
