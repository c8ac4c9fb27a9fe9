"""The commands that work on one term."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import click

from summa.cli.options import Command
from summa.cli.questions import ask, index_option, question_options, variable_option


def _command(*examples: str) -> Callable[[Callable[..., None]], click.Command]:
    return click.command(cls=Command, no_args_is_help=True, examples=examples)


@_command(
    'summa telescope "binomial(n,k)^2"',
    'summa telescope "q^(k^2)*qbinomial(n,k,q)" --json',
    'summa telescope "binomial(n,k)" --check "k/(k-n-1)" --coefficients "-2, 1"',
    'summa telescope "binomial(n,k)/2^n" --check "k/(2*(k-n-1))"',
)
@click.argument("term")
@click.option("--check", "certificate", metavar="CERTIFICATE", help="Test this certificate instead of searching.")
@click.option(
    "--coefficients", metavar="LIST", help='The telescoper to test, c_0 first.  [default: "-1, 1", for a WZ pair]'
)
@index_option
@variable_option
@question_options
def telescope(
    term: str, certificate: str | None, coefficients: str | None, index: str, variable: str, **given: Any
) -> None:
    """Find the least telescoper of a term.

    For the term F(n,k), it finds c_i(n) and a rational certificate R(n,k) such that
    sum_i c_i(n) F(n+i,k) = G(n,k+1) - G(n,k) with G = R F.

    Exit status: 0 if there is one, or the check holds; 1 if it is proved that there is none, or the check fails;
    3 if undecided; 2 for bad input.
    """
    from summa.prover import certificates, telescopers

    if certificate is not None:
        ask(lambda: certificates.check(term, certificate, coefficients, index, variable), ("residual",), **given)
    if coefficients is not None:
        raise click.UsageError("--coefficients goes with --check")
    ask(lambda: telescopers.telescope(term, index, variable), ("coefficients", "certificate"), **given)


@_command('summa applicable "1/(n*k+1)"', 'summa applicable "binomial(n,k)/((n+k)^2+1)"')
@click.argument("term")
@index_option
@variable_option
@question_options
def applicable(term: str, index: str, variable: str, **given: Any) -> None:
    """Tell whether a term has a telescoper.

    It gives the shift quotients, and decides by the criterion of Abramov and Le, with no search.

    Exit status: 0 if it has one, 1 if it has none, 3 if undecided, 2 for bad input.
    """
    from summa.prover import applicability

    ask(lambda: applicability.applicable(term, index, variable), ("hypergeometric", "quotients"), **given)


@_command('summa gosper "k*factorial(k)"', 'summa gosper "(-1)^k*binomial(n,k)" -t 4', 'summa gosper "j*2^j" --index j')
@click.argument("term")
@index_option
@question_options
def gosper(term: str, index: str, **given: Any) -> None:
    """Find S with S(k+1) - S(k) = TERM.

    TERM is a sum of hypergeometric or q-hypergeometric terms, m-fold ones included, and so is S.

    Exit status: 0 if there is such an S, 1 if it is proved that there is none, 3 if undecided, 2 for bad input.
    """
    from summa.prover import differences

    ask(lambda: differences.gosper(term, index, given["talklevel"] == 4), ("antidifference",), **given)


@_command('summa decompose "(k^2-100)/(k*(k+1)*(k+100))"', 'summa decompose "k^2*factorial(k)"')
@click.argument("term")
@index_option
@question_options
def decompose(term: str, index: str, **given: Any) -> None:
    """Split a term into a difference and a least remainder.

    TERM = S(k+1) - S(k) + R(k), where the denominator of R has the least degree, and then that of S.

    Exit status: 0, or 3 if undecided, or 2 for bad input.
    """
    from summa.prover import differences

    ask(lambda: differences.decompose(term, index), ("antidifference", "remainder"), **given)


@_command('summa hyper "sum(binomial(n,k)^2*binomial(n+k,k)^2, k, 0, n)"', 'summa hyper "sum(qbinomial(n,k,q)*z^k, k)"')
@click.argument("total", metavar="SUM")
@index_option
@variable_option
@question_options
def hyper(total: str, index: str, variable: str, **given: Any) -> None:
    """Write a sum in hypergeometric notation.

    A bare term is summed over all values of the index.

    Exit status: 0, or 3 if no series was found, or 2 for bad input.
    """
    from summa.prover import notation

    ask(lambda: notation.hyper(total, index, variable), ("value", "valid_from", "conditions"), **given)


@_command('summa simplify "binomial(n+1,k)/binomial(n,k)"', 'summa simplify "gamma(2*k)/(gamma(k)*gamma(k+1/2))"')
@click.argument("expression")
@index_option
@variable_option
@question_options
def simplify(expression: str, index: str, variable: str, **given: Any) -> None:
    """Bring a gamma expression to normal form.

    The result is written as a rational function if it is one.

    Exit status: 0, or 3 if the expression is outside the supported class, or 2 for bad input.
    """
    from summa.prover import normal_forms

    ask(lambda: normal_forms.simplify(expression, index, variable), ("value", "rational"), **given)


@_command('summa gff "k*(k-1)^2*(k-2)*(k+5)"', 'summa gff "(1-q^k)*(1-q^(k-1))*(1-a*q^k)"')
@click.argument("polynomial")
@index_option
@question_options
def gff(polynomial: str, index: str, **given: Any) -> None:
    """Find the greatest factorial factorization.

    POLYNOMIAL, in k or in q^k, is a unit times the product of all G_i(k) G_i(k-1) .. G_i(k-i+1), with each falling
    factorial as long as it can be. Its dispersion is the greatest h for which it shares a factor with its shift by h.

    Exit status: 0, or 3 past a limit, or 2 for bad input.
    """
    from summa.prover import normal_forms

    ask(lambda: normal_forms.gff(polynomial, index), ("factors", "unit", "dispersion"), **given)


COMMANDS = (telescope, applicable, gosper, decompose, hyper, simplify, gff)
