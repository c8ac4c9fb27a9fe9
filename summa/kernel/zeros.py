"""Where in a region a polynomial can vanish, identically in the parameters."""

from __future__ import annotations

import math
from contextlib import suppress
from functools import lru_cache
from itertools import combinations

from flint import fmpq_mpoly_ctx, fmpz_mat

from summa.algebra.affine import Affine, size
from summa.algebra.expressions import poly_expr
from summa.algebra.factor import Factor
from summa.algebra.generators import Gen, Kind
from summa.algebra.limits import Unsupported, tick
from summa.algebra.polynomial import Poly
from summa.algebra.ratfun import Rat, substitute_poly
from summa.kernel.region import Region
from summa.language.printer import show
from summa.terms.term import INDEX

MOST_LAYERS = 64
"""How many layers along its walls, or across it, may be given up as places where a polynomial might vanish."""


def zeros(value: Rat, region: Region) -> list[Affine]:
    """Linear forms such that the numerator of a nonzero `value` vanishes in the region only where one of them does.

    Raises `Unsupported` if none are found.
    """
    value = Rat(
        1, {f: e for f, e in value.factors.items() if e > 0 and (f.variables or f.poly.is_algebraic)}
    ).factored()
    value.require_nonzero()
    found: dict[Affine, None] = {}
    for factor in sorted(value.factors, key=lambda factor: factor.label):
        found.update(dict.fromkeys(_factor_zeros(factor, region)))
    return list(found)


def _meets(form: Affine, region: Region) -> bool:
    return not region.meet(form, -form).is_empty


def _factor_zeros(factor: Factor, region: Region) -> list[Affine]:
    poly = factor.poly
    if not factor.variables:
        return []
    if factor.affine is not None:
        return [factor.affine] if _meets(factor.affine, region) else []
    if poly.is_algebraic:
        return zeros(Rat.from_poly(factor.norm), region)
    if generic := [gen for gen in poly.gens if gen.kind is Kind.PARAMETER]:
        # The polynomial vanishes for all parameters only where each of its coefficients does.
        options = sorted(poly.grouped(generic).values(), key=len)
        return _confirmed(poly, _fewest([(Rat.from_poly(option), []) for option in options[:8]], region, poly))
    if any(gen.kind is not Kind.VARIABLE for gen in poly.gens):
        return _confirmed(poly, _basic_zeros(poly, region))
    return [] if _in_one_form(poly) else _sign_argument(poly, region)


def _fewest(options: list[tuple[Rat, list[Affine]]], region: Region, poly: Poly) -> list[Affine]:
    """The shortest list that an option gives: the zeros of its polynomial, and its own forms."""
    best = None
    for value, forms in options:
        with suppress(Unsupported):
            found = list(dict.fromkeys([*zeros(value, region), *(form for form in forms if _meets(form, region))]))
            if not found:
                return []
            best = found if best is None or len(found) < len(best) else best
    if best is None:
        raise _unknown(poly)
    return best


def _confirmed(poly: Poly, forms: list[Affine]) -> list[Affine]:
    """Without the points, if the polynomial has one variable, at which it turns out not to vanish."""
    names = {gen.variable for gen in poly.gens if gen.variable}

    def spurious(form: Affine) -> bool:
        (name, slope), *others = form.terms
        point = Affine(form.constant) / -slope
        small = names == {name} and not others and point.is_integral and size(point.constant) < 1000
        return small and bool(substitute_poly(poly, name, point))

    return [form for form in forms if not spurious(form)]


def _basic_zeros(poly: Poly, region: Region) -> list[Affine]:
    """A sum of terms `c * q^L` is not zero if one of them is not, and no other that could cancel it has its `L`."""
    gens = [gen for gen in poly.gens if gen.kind is not Kind.VARIABLE]
    terms = []
    for exponents, part in poly.grouped(gens).items():
        powers: dict[Gen, Affine] = {gen.base or gen: Affine() for gen in gens}
        for gen, e in zip(gens, exponents, strict=True):
            powers[gen.base or gen] += (Affine.variable(gen.variable) if gen.variable else Affine(1)) * e
        terms.append((Rat.from_poly(part), list(powers.values())))
    numeric = not any(coefficient.factors for coefficient, _ in terms)
    options = []
    for chosen in {0, len(terms) // 2, len(terms) - 1}:
        coefficient, exponent = terms[chosen]
        forms = []
        for i, (other, powers_of_other) in enumerate(terms):
            differences = [a - b for a, b in zip(exponent, powers_of_other, strict=True) if a != b]
            same_sign = numeric and (other.constant > 0) == (coefficient.constant > 0)
            if i != chosen and not same_sign and all(difference.terms for difference in differences):
                forms.append(differences[0])
        options.append((coefficient, list(dict.fromkeys(forms))))
    return _fewest(options, region, poly)


def _in_one_form(poly: Poly) -> bool:
    """Whether it is a polynomial in one linear form. An irreducible one of degree above 1 then has no rational zero."""
    first, *others = [poly.derivative(gen).raw for gen in poly.gens]
    return all(first * other.leading_coefficient() == other * first.leading_coefficient() for other in others)


def _sign_argument(poly: Poly, region: Region) -> list[Affine]:
    """In the distances to as many walls as there are variables, all coefficients have one sign (after Polya, 1928).

    That may hold only from some distance on; the layers nearer the walls are returned.
    """
    axes = [Affine.variable(name) * sign for name in region.variables for sign in (1, -1)]
    bounds = [Affine(int(top)) - axis for axis in axes if math.isfinite(top := region.maximum(axis))]
    walls = tuple(dict.fromkeys([*region.constraints, *bounds]))
    for depth in (0, 1, 2, 4, 8, 16):
        for chosen in combinations(walls, len(region.variables)):
            if _has_one_sign(Factor.prime(poly), region.variables, chosen, (depth,) * len(chosen)):
                depths = [depth] * len(chosen)
                for i in range(len(chosen)):
                    while depths[i] and _has_one_sign(
                        Factor.prime(poly), region.variables, chosen, (*depths[:i], depths[i] - 1, *depths[i + 1 :])
                    ):
                        depths[i] -= 1
                return [wall - j for wall, count in zip(chosen, depths, strict=True) for j in range(count)]
    for wall in walls:
        if (width := region.maximum(wall)) < MOST_LAYERS:
            return [wall - j for j in range(int(max(width, -1)) + 1)]
    raise _unknown(poly)


@lru_cache(maxsize=1024)
def _has_one_sign(factor: Factor, names: tuple[str, ...], walls: tuple[Affine, ...], depths: tuple[int, ...]) -> bool:
    tick()
    matrix = fmpz_mat([[int(wall.coefficient(name)) for name in names] for wall in walls])
    if matrix.det() == 0:
        return False
    inverse = matrix.inv()
    ring = fmpq_mpoly_ctx.get(("s", len(names)), "lex")
    linear = [s + depth - int(wall.constant) for s, depth, wall in zip(ring.gens(), depths, walls, strict=True)]
    values = {v: sum((inverse[i, j] * s for j, s in enumerate(linear)), ring.constant(0)) for i, v in enumerate(names)}
    poly = factor.poly
    own = fmpq_mpoly_ctx.get(("x", len(poly.gens)), "lex").from_dict(dict(poly.terms()))
    image = own.compose(*(values[gen.variable or ""] for gen in poly.gens), ctx=ring)
    image *= sum(ring.gens(), ring.constant(1)) ** 4
    constant = image[(0,) * len(names)]
    return all(coefficient * constant > 0 for coefficient in image.coeffs())


def _unknown(poly: Poly) -> Unsupported:
    written = show(poly_expr(poly, {INDEX: "k"})) if len(poly) < 20 else "a polynomial of many terms"
    return Unsupported(f"cannot show that {written} has no zero in the domain")
