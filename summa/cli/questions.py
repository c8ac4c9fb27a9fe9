"""What the commands that answer one question share: their options, their limits and their output."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NoReturn, TypeVar

import click

from summa.cli import options

if TYPE_CHECKING:
    from summa.prover.answer import Answer

Function = TypeVar("Function", bound=Callable[..., Any])

DEFAULT_TALKLEVEL = 3

index_option = click.option("--index", default="k", show_default=True, metavar="NAME", help="The summation index.")
variable_option = click.option(
    "--var", "variable", default="n", show_default=True, metavar="NAME", help="The variable of the recurrence."
)
_talklevel_option = click.option(
    "-t",
    "--talklevel",
    type=click.IntRange(1, 4),
    default=DEFAULT_TALKLEVEL,
    metavar="LEVEL",
    help="1: the answer; 2: also its certificate; 3 (default): also the reasoning; 4: also the search.",
)


def question_options(command: Function) -> Function:
    """The options whose values `ask` takes by keyword."""
    shared = options.format_option, options.full_option, options.json_option, options.timeout_option
    for option in reversed((_talklevel_option, *shared, options.memory_option)):
        command = option(command)
    return command


def ask(
    question: Callable[[], Answer],
    keys: Sequence[str],
    *,
    talklevel: int,
    form: str,
    full: bool,
    as_json: bool,
    timeout: float | None,
    memory: int | None,
) -> NoReturn:
    """Answer a question in a child process under hard limits, print the answer, and exit with its status.

    `keys` are the fields that its JSON always has.
    """
    import json

    from summa.prover.answer import Answer, answered
    from summa.report.answers import answer_paragraphs, answer_record
    from summa.tables.limits import Limits, Stopped, run_limited

    def prepared(answer: Answer) -> tuple[int, Any]:
        # Only what is printed comes back from the child: the tree of a large certificate is slow to pickle.
        if as_json:
            return answer.status, json.dumps(answer_record(answer, keys))
        return answer.status, answer.reason if answer.error else answer_paragraphs(answer, talklevel)

    result = run_limited(lambda: prepared(answered(question, timeout)), Limits(timeout, memory))
    status, content = prepared(Answer(None, result.reason)) if isinstance(result, Stopped) else result
    if as_json:
        print(content, flush=True)
    elif status == options.Refusal.exit_code:
        raise options.Refusal(content)
    else:
        from summa.cli.output import Output

        with Output(form, full) as output:
            output.paragraphs(content)
    sys.exit(status)
