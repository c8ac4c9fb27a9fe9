"""The commands that derive something about a sum."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

import click

from summa.cli import options
from summa.cli.options import Command
from summa.cli.questions import Function, ask

RECURRENCE_KEYS = ("coefficients", "inhomogeneous", "valid_from", "initial_values")
VALUE_KEYS = ("value", "valid_from")


def _command(*examples: str) -> Callable[[Callable[..., None]], click.Command]:
    return click.command(cls=Command, no_args_is_help=True, examples=examples)


def _output_options(command: Function) -> Function:
    shared = options.format_option, options.full_option, options.json_option, options.timeout_option
    for option in reversed((options.talklevel_option, *shared, options.memory_option)):
        command = option(command)
    return command


def _sum_options(command: Function) -> Function:
    command = _output_options(command)
    for option in (options.variable_option, options.where_option, options.domain_option):
        command = option(command)
    return click.argument("total", metavar="SUM")(command)


def _ask_about_sum(name: str, keys: tuple[str, ...], given: dict[str, Any]) -> None:
    from summa.prover.sums import answers

    arguments = [given.pop(key) for key in ("total", "domain", "where", "variable")]
    given["talklevel"] = given["talklevel"] or 1
    ask(lambda: getattr(answers, name)(*arguments, 1 if given["as_json"] else given["talklevel"]), keys, **given)


@_command(
    'summa recurrence "sum(binomial(n,k)^3, k, 0, n)"',
    'summa recurrence "qhyper([q^(-n),b],[c],q,z)" --json',
    'summa recurrence "sum(1/binomial(m,k), k, 0, m)" -t 3',
)
@_sum_options
def recurrence(**given: Any) -> None:
    """Find and prove the recurrence of a sum.

    For the sum S(n), it gives sum_i c_i(n) S(n+i) = b(n), the least n from which that holds, and initial values.
    The talklevel is 1 unless given.

    Exit status: 0, or 3 if none was found, or 2 for bad input.
    """
    _ask_about_sum("recurrence", RECURRENCE_KEYS, given)


@_command(
    'summa evaluate "sum(binomial(n,k)^2, k)"',
    'summa evaluate "sum(binomial(n,k)*binomial(k,m), k, m, n)" --for "0 <= m <= n"',
    'summa evaluate "sum(1/(k*(k+2)), k, 1, oo)"',
)
@_sum_options
def evaluate(**given: Any) -> None:
    """Find and prove the closed form of a sum.

    That is a sum of hypergeometric terms, by residue class or with harmonic numbers if need be. If there is none,
    it gives the recurrence and initial values. The talklevel is 1 unless given.

    Exit status: 0 if there is one; 1 if it is proved that there is none, or the sum diverges; 3 if undecided;
    2 for bad input.
    """
    _ask_about_sum("evaluate", VALUE_KEYS, given)


def _zeilb(upper: str, lower: str, base: str | None, z: str, rest: tuple[str, ...], given: dict[str, Any]) -> None:
    """`rest` is `[f(n)] L [T]`."""
    from summa.prover.sums.koornwinder import zeilb

    head = re.fullmatch(r"\s*([A-Za-z]\w*)\s*\(\s*([A-Za-z]\w*)\s*\)\s*", rest[0])
    function, variable = head.groups() if head else ("f", "n")
    numbers = rest[1:] if head else rest
    if not 1 <= len(numbers) <= 2 or not all(re.fullmatch(r"[0-9]{1,6}", word) for word in numbers):
        raise click.UsageError(
            "Z is followed by an optional name such as f(n), the order L >= 0 and an optional talklevel T"
        )
    order, *levels = map(int, numbers)
    talklevel = given["talklevel"] = min(max(*levels, given["talklevel"] or 1, 1), 4)
    keys = ("value", *RECURRENCE_KEYS)
    ask(lambda: zeilb([upper], [lower], z, order, base, function, variable, talklevel), keys, **given)


@_command('summa zeilb "[-n,b]" "[c]" 1 1', 'summa zeilb "[-n,b]" "[c]" z "g(n)" 2 3', 'summa zeilb "[b]" "[]" 1 0')
@click.argument("upper", metavar="A")
@click.argument("lower", metavar="B")
@click.argument("z")
@click.argument("rest", metavar="[f(n)] L [T]", nargs=-1, required=True)
@_output_options
def zeilb(upper: str, lower: str, z: str, rest: tuple[str, ...], **given: Any) -> None:
    """Koornwinder's zeilb, for hypergeometric series.

    f(n) is the series with the upper parameters A, the lower parameters B and the argument Z, cut at k = n.
    For the order L = 0 or 1 it is evaluated, if it can be, with fac(c,k) for the shifted factorial. Otherwise f(n) is
    given in terms of f(n-1), .., f(n-L), with the bound on n. A talklevel T above 2 prints the proof.

    Exit status: 0, or 3 if there is no telescoper of that order, or 2 for bad input.
    """
    _zeilb(upper, lower, None, z, rest, given)


@_command('summa qzeilb "[q^(-n),b]" "[c]" q q 1', 'summa qzeilb "[q^(-n),b]" "[c]" q z "f(n)" 2')
@click.argument("upper", metavar="A")
@click.argument("lower", metavar="B")
@click.argument("base", metavar="Q")
@click.argument("z")
@click.argument("rest", metavar="[f(n)] L [T]", nargs=-1, required=True)
@_output_options
def qzeilb(upper: str, lower: str, base: str, z: str, rest: tuple[str, ...], **given: Any) -> None:
    """Koornwinder's qzeilb, for q-hypergeometric series.

    As zeilb, in the base Q, with qfac(c,q,k) for the q-shifted factorial.

    Exit status: 0, or 3 if there is no telescoper of that order, or 2 for bad input.
    """
    _zeilb(upper, lower, base, z, rest, given)


COMMANDS = (recurrence, evaluate, zeilb, qzeilb)
