"""Regions and zeros of polynomials, against the enumeration of a box."""

from itertools import product

from hypothesis import given, settings
from hypothesis import strategies as st

from summa.algebra.affine import Affine
from summa.algebra.limits import Unsupported
from summa.algebra.ratfun import Rat
from summa.kernel.region import Region
from summa.kernel.zeros import zeros
from summa.search.points import contains, original, value_at

NAMES = ("n", "m")
BOX = [dict(zip(NAMES, values, strict=True)) for values in product(range(-6, 7), repeat=2)]
WALLS = tuple(Affine.of({name: sign}, 6) for name in NAMES for sign in (1, -1))

forms = st.tuples(st.integers(-4, 4), st.integers(-4, 4), st.integers(-9, 9)).map(
    lambda c: Affine.of({"n": c[0], "m": c[1]}, c[2])
)
constraints = st.lists(forms, max_size=3).map(tuple)


def members(parts):
    found = []
    for part in parts:
        for values in product(range(-12, 13), repeat=len(part.variables)):
            point = dict(zip(part.variables, values, strict=True))
            found += [tuple(original(part, point, NAMES).values())] if contains(part, point) else []
    return sorted(found)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(constraints, forms)
def test_partitions_and_bounds(walls, form):
    region = Region(NAMES, WALLS).meet(*walls)
    inside = [point for point in BOX if all(value_at(wall, point) >= 0 for wall in walls)]
    assert members(region.settled()) == members(region.classes("m", 3)) == [tuple(p.values()) for p in inside]
    assert members(region.where_zero(form)) == [tuple(p.values()) for p in inside if not value_at(form, p)]
    assert all(value_at(form, point) <= region.maximum(form) for point in inside)
    assert not region.implies(form) or all(value_at(form, point) >= 0 for point in inside)


@settings(max_examples=100, derandomize=True, deadline=None)
@given(constraints, forms, forms, forms)
def test_every_zero_is_on_a_listed_hyperplane(walls, a, b, c):
    region = Region(NAMES, ()).meet(Affine.variable("n"), Affine.variable("m") + 2, *walls)
    polynomial = Rat.from_affine(a) * Rat.from_affine(b) + Rat.from_affine(c)
    try:
        listed = zeros(polynomial, region) if polynomial else [Affine()]
    except Unsupported:
        return
    for point in BOX:
        if contains(region, point) and value_at(a, point) * value_at(b, point) + value_at(c, point) == 0:
            assert any(value_at(form, point) == 0 for form in listed)
