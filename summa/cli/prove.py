"""The commands `prove` and `verify`."""

from __future__ import annotations

import re
import sys
from typing import Any

import click

from summa.cli import options
from summa.cli.options import Command


def _shard(ctx: click.Context, param: click.Parameter, value: str) -> tuple[int, int]:
    if (match := re.fullmatch(r"(\d+)/(\d+)", value)) and 1 <= int(match[1]) <= int(match[2]):
        return int(match[1]), int(match[2])
    raise click.BadParameter("give I/N with 1 <= I <= N, such as 2/8")


_ANY_PATH = click.Path(readable=False)
jobs_option = click.option(
    "-j", "--jobs", type=click.IntRange(1), metavar="N", help="Number of workers.  [default: one for each core]"
)
junit_option = click.option("--junit", type=click.Path(dir_okay=False), help="Write a JUnit XML report.")


@click.command(
    cls=Command,
    no_args_is_help=True,
    examples=(
        'summa prove "sum(binomial(n,k)^2, k, 0, n) = binomial(2*n,n)"',
        'summa prove "sum(C(n-1,k-1)*t^(k-1), k=1..n) = (1+t)^(n-1)" --for "n >= 1"',
        'summa prove "a(n+1) = 2*a(n)" --where "a(n) = sum(C(n,k), k)"',
        'summa prove --upper "-n, b" --lower c --z 1 --equals "pochhammer(c-b,n)/pochhammer(c,n)"',
        'summa prove "sum(C(n,k)^2*C(n+k,k)^2, k)" --format latex',
        "summa prove identities/ --junit report.xml --proof proofs/",
    ),
)
@click.argument("sources", nargs=-1, metavar="[CLAIM | FILE | FOLDER | -]...", type=_ANY_PATH)
@options.domain_option
@options.where_option
@options.variable_option
@click.option("--upper", metavar="LIST", help="Upper parameters of a hypergeometric series.")
@click.option("--lower", metavar="LIST", help="Its lower parameters.")
@click.option("--z", metavar="EXPR", help="Its argument.")
@click.option("--equals", metavar="EXPR", help="Its claimed value.")
@click.option("--base", metavar="Q", help="Its base, for a q-series.")
@options.talklevel_option
@options.format_option
@options.full_option
@options.json_option
@click.option("--proof", type=_ANY_PATH, help="Save the proof in this file, or a table's proofs in this folder.")
@junit_option
@click.option(
    "--name", "names", multiple=True, metavar="PATTERN", help="Only entries of this name; * matches anything."
)
@click.option("--tag", "tags", multiple=True, metavar="TAG", help="Only entries with this tag.")
@click.option("--shard", default="1/1", callback=_shard, metavar="I/N", help="Only every Nth entry, from the Ith.")
@jobs_option
@options.timeout_option
@options.memory_option
def prove(sources: tuple[str, ...], domain: tuple[str, ...], where: tuple[str, ...], **given: Any) -> None:
    """Prove or refute identities.

    A sum with no right side gets its closed form or recurrence, with a proof. One claim prints its whole proof;
    a table prints a line for each claim, unless a talklevel is given.

    Exit status: 0 if every claim is proved, or gets the verdict that its entry expects; otherwise 2 for bad input,
    1 for refuted or undefined, 3 for undecided.
    """
    from summa.cli.runs import Run
    from summa.cli.sources import gather

    series = {key: given.pop(key) for key in ("upper", "lower", "z", "equals", "base")}
    wanted = {key: given.pop(key) for key in ("names", "tags", "shard", "variable", "proof")}
    run = Run(**given)
    sys.exit(run.prove(gather(sources, series, domain, where), **wanted))


@click.command(
    cls=Command,
    no_args_is_help=True,
    examples=(
        'summa prove "sum(binomial(n,k), k) = 2^n" --proof proof.json',
        "summa verify proof.json",
        "summa verify proofs/ --junit report.xml",
    ),
)
@click.argument("paths", nargs=-1, required=True, metavar="(FILE | FOLDER)...", type=_ANY_PATH)
@options.talklevel_option
@options.format_option
@options.full_option
@options.json_option
@junit_option
@jobs_option
@options.timeout_option
@options.memory_option
def verify(paths: tuple[str, ...], **given: Any) -> None:
    """Check saved proofs with the kernel alone.

    Exit status: 0 if every proof stands; otherwise 2 if one cannot be read, 1 if one does not stand, 3 if the check
    ran out of time or memory.
    """
    from summa.cli.runs import Run

    sys.exit(Run(**given).verify(paths))
