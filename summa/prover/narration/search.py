"""How a certificate is found: the orders that fail, and Gosper's equation with its degree bound. Recomputed."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

from summa.algebra.expressions import rat_expr
from summa.algebra.ratfun import ONE, Rat
from summa.language.tree import Add, Div, Expr, Mul, Neg, Number, Symbol, call
from summa.prover.narration.place import Place
from summa.prover.narration.prose import Part, formula
from summa.search.frame import Frame
from summa.search.reduction import shift_quotient
from summa.search.zeilberger import telescopers
from summa.terms import form as forms
from summa.terms.form import Form
from summa.terms.term import INDEX


def zeilberger(place: Place, summand: Form, name: str, coefficients: Sequence[Rat], G: Form) -> list[Part]:
    order = len(coefficients) - 1
    least = next((i for i, found in enumerate(islice(telescopers([summand], name), order)) if found), order)
    failed = {0: "", 1: "Order 0 has no telescoper. ", 2: "Orders 0 and 1 have no telescoper. "}
    opening = failed.get(least, f"Orders 0 to {least - 1} have no telescoper. ")
    if least < order:
        opening += f"Order {least} has one, but the sums need a common one. "
    shifts = [forms.shift(summand, name, i) for i in range(order + 1)]
    return [opening, f"At order {order}: ", *gosper(place, shifts, coefficients, G)]


def gosper(place: Place, summands: Sequence[Form], coefficients: Sequence[Rat], G: Form) -> list[Part]:
    """Gosper's equation for the combination of the summands, and the solution that gives the antidifference `G`."""
    terms = [term for form in (*summands, G) for term in form]
    if not G:
        return ["the summands cancel."]
    if any(term.sums or term.key != terms[0].key for term in terms):
        return ["Gosper's algorithm is run on each class of similar terms, with summation by parts for inner sums."]
    model = terms[0].with_coefficient(ONE)
    multiples = [Rat.sum(term.in_terms_of(model) for term in form) for form in summands]
    ratio = shift_quotient(model, INDEX)
    assert ratio is not None
    frame = Frame(ratio, multiples, INDEX)
    p = Rat.sum(c * m for c, m in zip(coefficients, multiples, strict=True)) / frame.multiplier
    x = Rat.sum(term.in_terms_of(model) for term in G) / (frame.mate * frame.multiplier)
    q, r = Rat.from_poly(frame.u), Rat.from_poly(frame.v).shift(INDEX)
    k = Symbol(place.index)
    after, before = Add((k, Number(1))), Add((k, Neg(Number(1))))

    def at(letters: str, index: Expr = k) -> Expr:
        return call(place.letter(letters), index)

    t, P, Q, R, X = "tT", "pP", "qQ", "rs", "xXw"
    quotient = formula(Div(at(t, after), at(t)), Div(Mul((at(P, after), at(Q))), Mul((at(P), at(R)))))
    equation = Add((Mul((at(Q), at(X, after))), Neg(Mul((at(R, before), at(X))))))
    parts: list[Part] = ["the term ", formula(at(t)), " to be telescoped has ", quotient, ", with"]
    for letters, value in ((P, p), (Q, q), (R, r)):
        parts += [formula(at(letters), rat_expr(value, place.names), display=True), "." if letters == R else ","]
    parts += [" Gosper's equation ", formula(equation, at(P))]
    if len(frame.moving) == 1:
        (gen,) = frame.moving
        bound = max(p.factored().numerator.degree(gen) - frame.offset, frame.exceptional or 0)
        parts += [" bounds the degree of ", formula(at(X)), " in ", formula(rat_expr(Rat.generator(gen), place.names))]
        parts += [f" by {bound}, and"]
    return [*parts, " has the solution ", formula(at(X), rat_expr(x, place.names)), "."]
