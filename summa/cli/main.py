"""The `summa` command. Nothing heavier than click is imported until a command runs."""

from __future__ import annotations

import gc
import io
import sys

import click

from summa.cli import sum_tools, tools
from summa.cli.options import examples_text
from summa.cli.prove import prove, verify

EXAMPLES = (
    'summa prove "sum(binomial(n,k)^2, k, 0, n) = binomial(2*n,n)"',
    "summa prove identities/ --proof proofs/",
    "summa verify proofs/",
)
COMPLETION = '\n\n\b\nShell completion (bash; likewise zsh and fish):\n  eval "$(_SUMMA_COMPLETE=bash_source summa)"'


@click.group(epilog=examples_text(EXAMPLES) + COMPLETION, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="summa-prover", message="summa %(version)s")
def summa() -> None:
    """Complete proofs of hypergeometric, binomial and q-series identities."""


summa.add_command(prove)
summa.add_command(verify)
for command in (*sum_tools.COMMANDS, *tools.COMMANDS):
    summa.add_command(command)


def main() -> None:
    sys.set_int_max_str_digits(0)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    # Imports and proofs make many objects and few cycles, and none needs collecting at exit.
    gc.set_threshold(200_000)
    try:
        summa(prog_name="summa", max_content_width=100)
    finally:
        gc.freeze()
