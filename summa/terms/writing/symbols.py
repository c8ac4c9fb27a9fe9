"""Gamma symbols gathered into binomial coefficients, Pochhammer symbols and factorials, or their q-analogues."""

from __future__ import annotations

from collections import Counter
from fractions import Fraction
from itertools import combinations, product

from summa.algebra.affine import Affine
from summa.algebra.expressions import Names, affine_expr, expanded_expr, power_expr, rat_expr
from summa.algebra.generators import ROOT_PI
from summa.algebra.ratfun import ONE, ZERO, Rat
from summa.language.tree import INFINITY, Expr, Neg, call, walk
from summa.terms.gamma import Gamma, basic, ordinary, rising, step_factor
from summa.terms.powers import integer_power, power
from summa.terms.term import INDEX, Term
from summa.terms.writing.shifts import REACH, Nonnegative, holds, proper_factors

HALF = Gamma(ZERO, Affine(Fraction(1, 2)))


def size(expr: Expr) -> int:
    return sum(not isinstance(node, Neg) for node in walk(expr))


class Symbols:
    """The gamma symbols of a term as the factors `above` and `below` the line; `rest` is what else the term holds."""

    def __init__(self, term: Term, original: Term, names: Names, region: Nonnegative | None) -> None:
        self.rest = Term(term.coefficient, {}, term.powers, term.constants)
        self._names, self._region = names, region
        # With a region, a pole of the original coefficient may be one that the term does not have.
        self._nonzero = set() if region else {f for f, e in original.coefficient.factors.items() if e < 0}
        self._facts = [gamma.at - 1 for gamma, e in term.gammas.items() if e > 0 and gamma.has_poles]
        self._written: dict[int, Counter[Expr]] = {1: Counter(), -1: Counter()}
        self._binomials: set[frozenset[Affine]] = set()
        self._left: dict[int, list[Gamma]] = {1: [], -1: []}
        for gamma in sorted(term.gammas, key=lambda gamma: (INDEX in gamma.at.variables, gamma.label)):
            self._left[1 if term.gammas[gamma] > 0 else -1] += [gamma] * abs(term.gammas[gamma])
        for sign in (1, -1):
            while self._binomial(sign):
                pass
        self._restore_half()
        while self._pochhammer():
            pass
        self._factorials()
        self.above, self.below = ([power_expr(x, e) for x, e in self._written[sign].items()] for sign in (1, -1))

    def _known(self, form: Affine) -> bool:
        """Whether `form >= 0` wherever the term's factors are regular."""
        bounds = [Affine(), *self._facts, *(a + b for a, b in combinations(self._facts, 2))]
        return any(form.terms == b.terms and form.constant >= b.constant for b in bounds) or holds(self._region, form)

    def _base(self, gamma: Gamma) -> list[Expr]:
        return [rat_expr(Rat.generator(gamma.base, gamma.step))] if gamma.base else []

    def _argument(self, gamma: Gamma) -> Expr:
        return (rat_expr if gamma.base else expanded_expr)(gamma.argument, self._names)

    def _affine(self, form: Affine) -> Expr:
        return affine_expr(form, self._names)

    def _binomial(self, sign: int) -> bool:
        """Write the best triple of factorials `(a+b)!/(a!*b!)` on the side `sign`, if there is one."""
        tops, bottoms = ([g for g in self._left[s] if g.has_poles and g.at.terms] for s in (sign, -sign))
        best = None
        for top, (a, b) in product(dict.fromkeys(tops), dict.fromkeys(combinations(bottoms, 2))):
            gap = a.at + b.at - top.at - 1
            if gap.terms or abs(gap.constant) > 4 or not top[2:] == a[2:] == b[2:]:
                continue
            for i, j in product((0, 1, -1, 2, -2), repeat=2):
                shifts = ((top, sign, int(gap.constant) + i + j), (a, -sign, i), (b, -sign, j))
                needed = [a.at + b.at + i + j - 2] if sign > 0 else [a.at + i - 1, b.at + j - 1]
                scale = Rat.product(rising(gamma, amount) ** -s for gamma, s, amount in shifts)
                degree = sum(map(abs, proper_factors(self.rest.coefficient * scale).values()))
                repeated = frozenset((a.at + i, b.at + j)) in self._binomials
                cost = degree - 2 * repeated, (a.at.constant + i != 1) + (b.at.constant + j != 1), abs(i) + abs(j)
                better = (best is None or cost < best[0]) and all(map(self._known, needed))
                if better and all(self._adds_no_pole(*shift, scale) for shift in shifts):
                    best = cost, scale, shifts
        if best is None:
            return False
        _, scale, shifts = best
        self.rest *= scale
        for gamma, side, _ in shifts:
            self._left[side].remove(gamma)
        upper, *lower = (gamma.at + amount - 1 for gamma, _, amount in shifts)
        self._binomials.add(frozenset(form + 1 for form in lower))
        bottom = min(lower, key=lambda f: (len(f.terms), INDEX not in f.variables, size(self._affine(f)), f.constant))
        top = shifts[0][0]
        name = "qbinomial" if top.base else "binomial"
        self._written[sign][call(name, self._affine(upper), self._affine(bottom), *self._base(top))] += 1
        if top.base:
            self._left[-sign].append(top.moved(Affine(1)))
        return True

    def _adds_no_pole(self, gamma: Gamma, sign: int, amount: int, scale: Rat) -> bool:
        """Whether the factors that a shift puts below the line, as part of `scale`, cancel or have no zero."""
        coefficient = self.rest.coefficient * scale
        for i in range(min(amount, 0), max(amount, 0)) if amount * sign > 0 else ():
            at = gamma.at + i
            factors = proper_factors(step_factor(gamma.moved(at)))
            harmless = all(coefficient.factors.get(f, 0) >= 0 or f in self._nonzero for f in factors)
            if not (harmless or self._known(at - 1) or self._known(-at - 1)):
                return False
        return True

    def _restore_half(self) -> None:
        """Turn `sqrt(pi)` back into `gamma(1/2)` where a Pochhammer symbol needs it."""
        above, below = (list(map(_family, self._left[sign])).count(_family(HALF)) for sign in (1, -1))
        count = above - below
        if count * self.rest.coefficient.exponent_of(ROOT_PI) < 0:
            self.rest *= Rat.generator(ROOT_PI, count)
            self._left[-1 if count > 0 else 1] += [HALF] * abs(count)

    def _pochhammer(self) -> bool:
        """Write the nearest pair of symbols without counted poles whose indices differ by an integer."""
        pairs = [(a, b) for a in self._left[1] for b in self._left[-1] if _family(a) == _family(b) and not a.has_poles]
        if not pairs:
            return False
        lengths = {gamma.at.terms for side in self._left.values() for gamma in side if gamma.has_poles}

        def distance(pair: tuple[Gamma, Gamma]) -> tuple[object, ...]:
            gap = pair[0].at - pair[1].at
            fits = gap.terms in lengths or (-gap).terms in lengths
            return len(gap.terms), not fits, sum(max(c, -c) for _, c in gap.terms), abs(gap.constant)

        end, start = min(pairs, key=distance)
        self._left[1].remove(end)
        self._left[-1].remove(start)
        sign = 1 if self._is_forward(end.at - start.at) else -1
        if sign < 0:
            start, end = end, start
        if not self._as_binomial(start, end, sign):
            self._as_pochhammer(start, end, sign)
        return True

    def _is_forward(self, length: Affine) -> bool:
        """Whether this, rather than its negative, is the natural length of a product."""
        if not length.terms:
            return length.constant > 0
        if (forward := self._known(length + REACH)) != self._known(-length + REACH):
            return forward
        return max(length.terms, key=lambda term: term[0])[1] > 0

    def _reversal(self, start: Gamma, end: Gamma) -> tuple[Term, Gamma]:
        """`(z, s)` such that the product from `start` to `end` is `z` times the equally long one from `s`."""
        length = end.at - start.at
        if not start.base:
            return integer_power(-ONE, length), ordinary(ONE - end.argument)
        base = Rat.generator(start.base, start.step)
        exponent = Rat.from_affine(length) * Rat.from_affine((start.at + end.at - 1) / 2) * start.step
        scale = integer_power(-start.offset, length) * power(Rat.generator(start.base), exponent)
        return scale, basic(base / end.argument, start.base, start.step)

    def _as_binomial(self, start: Gamma, end: Gamma, sign: int) -> bool:
        """`(s)_L/L!` as `binomial(s+L-1, L)` or, reversed, as `binomial(-s, L)`, where either is as plain."""
        length = end.at - start.at
        factorial = Gamma(ZERO, length + 1)
        if factorial not in self._left[-sign] or start.base or not (sign > 0 or self._known(length)):
            return False
        upward, downward = (end.argument - 1).canonical(), (-start.argument).canonical()
        if start == HALF:
            self.rest *= integer_power(Rat(4), length * -sign)
            top = Rat.from_affine(length * 2)
        elif len(end.at.terms) <= len(start.at.terms) and not _is_negative(upward):
            top = upward
        elif len(start.at.terms) <= len(end.at.terms) and _is_negative(-downward):
            self.rest *= integer_power(-ONE, length)
            top = downward
        else:
            return False
        self._left[-sign].remove(factorial)
        self._written[sign][call("binomial", expanded_expr(top, self._names), self._affine(length))] += 1
        return True

    def _as_pochhammer(self, start: Gamma, end: Gamma, sign: int) -> None:
        length = end.at - start.at
        if len(end.at.terms) < len(start.at.terms) and not start.offset.variables:
            scale, start = self._reversal(start, end)
            self.rest *= scale**sign
        name = "qpochhammer" if start.base else "pochhammer"
        self._written[sign][call(name, self._argument(start), *self._base(start), self._affine(length))] += 1

    def _factorials(self) -> None:
        """Write the symbols that are left. `(q;q)_L` takes a factor `(q;q)_oo` along."""
        infinite: Counter[Gamma] = Counter()
        for sign, gamma in [(sign, gamma) for sign, gammas in self._left.items() for gamma in gammas]:
            base = self._base(gamma)
            if not gamma.has_poles:
                if base:
                    infinite[gamma] += sign
                else:
                    self._written[sign][call("gamma", self._argument(gamma))] += 1
                continue
            if gamma.at != Affine(1):
                length = self._affine(gamma.at - 1)
                self._written[sign][
                    call("qpochhammer", *base, *base, length) if base else call("factorial", length)
                ] += 1
            if base:
                infinite[gamma.moved(Affine(1))] += sign
        for gamma, e in infinite.items():
            if e:
                expr = call("qpochhammer", self._argument(gamma), *self._base(gamma), INFINITY)
                self._written[-1 if e > 0 else 1][expr] += abs(e)


def _is_negative(value: Rat) -> bool:
    """Whether it would be written with more minus signs than its negative."""
    signs = [1 if c > 0 else -1 for exponents, c in value.numerator.terms() if any(exponents)]
    return sum(signs) < 0


def _family(gamma: Gamma) -> tuple[object, ...]:
    """The same for symbols whose indices differ by an integer at every integer point."""
    slopes = tuple((name, c % 1) for name, c in gamma.at.terms if c % 1)
    return gamma.offset, slopes, gamma.at.constant % 1, gamma.base, gamma.step
