"""Integer points of a region, from its corner outward."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from itertools import product

from summa.algebra.affine import Affine
from summa.algebra.limits import tick
from summa.kernel.region import Region

Point = dict[str, int]

MOST_MISSES = 20_000


def value_at(form: Affine, point: Mapping[str, int]) -> int:
    return int(form.constant + sum(c * point[name] for name, c in form.terms))


def contains(region: Region, point: Mapping[str, int]) -> bool:
    return all(value_at(form, point) >= 0 for form in region.constraints)


def extent(region: Region, name: str) -> tuple[float, float]:
    axis = Affine.variable(name)
    return -region.maximum(-axis), region.maximum(axis)


def _distances(total: int, parts: int) -> Iterator[tuple[int, ...]]:
    if parts == 1:
        yield (total,)
    else:
        yield from ((i, *rest) for i in range(total + 1) for rest in _distances(total - i, parts - 1))


def points(region: Region) -> Iterator[Point]:
    """By increasing distance from the corner; in one variable that is bounded below, in increasing order."""
    if region.is_empty or not region.variables:
        yield from () if region.is_empty else ({},)
        return
    extents = [extent(region, name) for name in region.variables]
    starts = [next((int(end) for end in ends if math.isfinite(end)), 0) for ends in extents]
    signs = [(1,) if math.isfinite(low) else (-1,) if math.isfinite(high) else (1, -1) for low, high in extents]
    radius = misses = 0
    while radius <= sum(high - low for low, high in extents) and misses < MOST_MISSES:
        tick()
        for distances in _distances(radius, len(starts)):
            axes = [dict.fromkeys(x + s * d for s in ways) for x, ways, d in zip(starts, signs, distances, strict=True)]
            for values in product(*axes):
                point = dict(zip(region.variables, values, strict=True))
                misses = 0 if contains(region, point) else misses + 1
                if not misses:
                    yield point
        radius += 1


def original(region: Region, point: Point, names: tuple[str, ...]) -> Point:
    """A point of a part of a statement's region, in the statement's own variables."""
    return {name: value_at(region.express(Affine.variable(name)), point) for name in names}
