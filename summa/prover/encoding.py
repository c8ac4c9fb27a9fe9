"""Hints as JSON, and back. Decoding goes through the usual constructors, so it can only give well-formed values."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import fields
from typing import Any, get_args

from flint import fmpz

from summa.algebra import generators
from summa.algebra.affine import Affine, Rational, rational
from summa.algebra.generators import GENERATORS, Gen, Kind
from summa.algebra.limits import MOST_FACTORS, Unsupported
from summa.algebra.polynomial import Poly
from summa.algebra.ratfun import UNKNOWN, Rat
from summa.kernel import hints
from summa.language.parser import parse_expression
from summa.language.printer import show
from summa.terms.gamma import Gamma, basic, ordinary
from summa.terms.term import Sum, Term

MALFORMED = (ValueError, TypeError, KeyError, IndexError, ZeroDivisionError, RecursionError)
"""What decoding raises on JSON of the wrong shape."""

Codec = tuple[Callable[[Any], Any], Callable[[Any], Any]]


def _checked(kind: type, value: Any) -> Any:
    if type(value) is not kind:
        raise TypeError(f"expected {kind.__name__}, found {type(value).__name__}")
    return value


def _small(value: Any, least: int = -MOST_FACTORS) -> int:
    if not least <= _checked(int, value) <= MOST_FACTORS:
        raise ValueError("a number is out of range")
    return int(value)


def _number(value: Rational) -> str:
    return str(fmpz(value.numerator)) + (f"/{fmpz(value.denominator)}" if value.denominator > 1 else "")


def _integer(text: Any) -> fmpz:
    if not re.fullmatch(r"-?[0-9]+", _checked(str, text)):
        raise ValueError("a number is not written in digits")
    return fmpz(text)


def _read_number(text: Any) -> Rational:
    top, _, bottom = _checked(str, text).partition("/")
    return rational(int(_integer(top)), int(_integer(bottom or "1")))


def _affine(form: Affine) -> list[Any]:
    return [_number(form.constant), {name: _number(c) for name, c in form.terms}]


def _read_affine(data: Any) -> Affine:
    constant, terms = _checked(list, data)
    return Affine.of({name: _read_number(c) for name, c in _checked(dict, terms).items()}, _read_number(constant))


def _read_gen(name: Any) -> Gen:
    """Parameters and algebraic numbers are those that the kernel made when it read the claim."""
    base, _, variable = _checked(str, name).partition(" to the ")
    if name in GENERATORS and GENERATORS[name] is not UNKNOWN:
        return GENERATORS[name]
    if name.startswith("integer "):
        return generators.variable(name.removeprefix("integer "))
    if base in GENERATORS and GENERATORS[base].kind is Kind.BASE and re.fullmatch(r"#|\w+", variable):
        return generators.power(GENERATORS[base], variable)
    raise Unsupported(f"the claim has no {name[:80]}")


def _rat(value: Rat) -> list[Any]:
    factors = [
        {
            "power": exponent,
            "prime": factor.irreducible,
            "in": [gen.name for gen in factor.poly.gens],
            "terms": [
                [str(c), *map(int, e)] for e, c in zip(factor.poly.raw.monoms(), factor.poly.raw.coeffs(), strict=True)
            ],
        }
        for factor, exponent in value.factors.items()
    ]
    return [_number(value.constant), *factors]


def _read_factor(data: Any) -> Rat:
    gens = tuple(map(_read_gen, _checked(list, _checked(dict, data)["in"])))
    if any(a.rank >= b.rank for a, b in zip(gens, gens[1:], strict=False)):
        raise ValueError("the generators of a polynomial are out of order")
    terms = {}
    for coefficient, *exponents in _checked(list, data["terms"]):
        if len(exponents) != len(gens):
            raise ValueError("a term has the wrong number of exponents")
        terms[tuple([_small(e, 0) for e in exponents])] = _integer(coefficient)
    value = Rat.from_poly(Poly.from_terms(gens, terms))
    return (value.factored() if _checked(bool, data["prime"]) else value) ** _small(data["power"])


def _read_rat(data: Any) -> Rat:
    constant, *factors = _checked(list, data)
    return Rat.product([Rat(_read_number(constant)), *map(_read_factor, factors)])


def _term(term: Term) -> dict[str, Any]:
    return {
        "coefficient": _rat(term.coefficient),
        "gammas": [[_rat(g.argument), g.base and g.base.name, g.step, e] for g, e in term.gammas.items()],
        "powers": [[_rat(base), dict(monomial)] for monomial, base in term.powers.items()],
        "constants": [[_rat(base), _rat(exponent)] for base, exponent in term.constants.items()],
        "sums": [[_term(s.summand), _affine(s.lower), _affine(s.upper), e] for s, e in term.sums.items()],
    }


def _read_gamma(argument: Any, base: Any, step: Any) -> Gamma:
    if base is None:
        return ordinary(_read_rat(argument).factored())
    if (gen := _read_gen(base)).kind is not Kind.BASE or not (value := _read_rat(argument)):
        raise ValueError("a q-Pochhammer symbol has no base or no argument")
    return basic(value.factored(), gen, _small(step, 1))


def _read_term(data: Any) -> Term:
    parts = [Term(_read_rat(_checked(dict, data)["coefficient"]))]
    for *gamma, exponent in _checked(list, data["gammas"]):
        parts += [Term(gammas={_read_gamma(*gamma): _small(exponent)})] if exponent else []
    for base, orders in _checked(list, data["powers"]):
        monomial = tuple(sorted((name, _small(order, 1)) for name, order in _checked(dict, orders).items()))
        parts.append(Term.power(_read_rat(base), {monomial: 1}))
    for base, exponent in _checked(list, data["constants"]):
        parts.append(Term(constants={_read_rat(base).canonical(): _read_rat(exponent)}))
    for summand, lower, upper, exponent in _checked(list, data["sums"]):
        total = Sum(_read_term(summand), _read_affine(lower), _read_affine(upper), indefinite=True)
        parts.append(Term(sums={total: _small(exponent, 1)}))
    return Term.product(parts)


def _plain(kind: type) -> Codec:
    return (lambda value: value), (lambda data: _checked(kind, data))


def _sequence(codec: Codec, length: int | None = None) -> Codec:
    def read(data: Any) -> tuple[Any, ...]:
        if length not in (None, len(_checked(list, data))):
            raise ValueError(f"expected a list of {length}")
        return tuple(map(codec[1], data))

    return (lambda values: list(map(codec[0], values))), read


_INTEGER: Codec = (int, _small)
_RATS = _sequence((_rat, _read_rat))
_EXPR: Codec = (lambda expr: show(expr, exact=True), lambda text: parse_expression(_checked(str, text)))
_FIELDS: dict[str, Codec] = {
    **dict.fromkeys(("step", "sign", "modulus"), _INTEGER),
    **dict.fromkeys(("path", "terms"), _sequence(_INTEGER)),
    **dict.fromkeys(("form", "shift"), (_affine, _read_affine)),
    **dict.fromkeys(("coefficients", "weights"), _RATS),
    **dict.fromkeys(("value", "tail"), _EXPR),
    "variable": _plain(str),
    "variables": _sequence(_plain(str)),
    "start": _plain(int),
    "mean": _plain(bool),
    "members": _sequence(_sequence(_INTEGER, 2)),
    "margins": _sequence(_INTEGER, 2),
    "antidifference": _sequence((_term, _read_term)),
}
_RULES = {rule.__name__.lower(): rule for rule in get_args(hints.Hint)}


def encode_hint(hint: hints.Hint) -> dict[str, Any]:
    values = {field.name: getattr(hint, field.name) for field in fields(hint)}
    encoded = {name: _FIELDS[name][0](value) for name, value in values.items() if value is not None}
    return {"rule": type(hint).__name__.lower(), **encoded}


def decode_hint(data: object) -> hints.Hint:
    """Raises one of `MALFORMED`, or an `Obstacle` for a value that is well-formed but makes no sense."""
    entries = dict(_checked(dict, data))
    if (rule := _RULES.get(_checked(str, entries.pop("rule", None)))) is None or entries.keys() - _FIELDS.keys():
        raise ValueError("the rule or one of its fields is unknown")
    hint: hints.Hint = rule(**{name: _FIELDS[name][1](value) for name, value in entries.items()})
    return hint
