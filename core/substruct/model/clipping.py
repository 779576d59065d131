"""The part of a rectangle that lies on the positive side of a line, for whole arrays at once."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from substruct.arrays import Array, Value


class Plane(NamedTuple):
    """The function level + along_x * x + along_y * y."""

    level: Value
    along_x: Value
    along_y: Value

    def at(self, x: Value, y: Value) -> Array:
        return np.asarray(self.level + self.along_x * x + self.along_y * y)


class Moments(NamedTuple):
    """The integrals of 1, x, y, xx, xy and yy over a region."""

    area: Array
    x: Array
    y: Array
    xx: Array
    xy: Array
    yy: Array

    def of(self, plane: Plane) -> tuple[Array, Array, Array]:
        """The integrals of the plane, of x times it, and of y times it."""
        level, along_x, along_y = plane
        return (
            level * self.area + along_x * self.x + along_y * self.y,
            level * self.x + along_x * self.xx + along_y * self.xy,
            level * self.y + along_x * self.xy + along_y * self.yy,
        )


def clipped(plane: Plane, left: Value, right: Value, low: Value, high: Value) -> Moments:
    """By Green's theorem, around what is left of the four sides and then along the cut."""
    corners = [(left, low), (right, low), (right, high), (left, high)]
    ends = [(x, y, plane.at(x, y)) for x, y in corners]
    edges: list[tuple[Value, Value, Value, Value]] = []
    cut: list[Value] = [0.0] * 4
    for (x1, y1, first), (x2, y2, second) in pairwise([*ends, ends[0]]):
        starts_in, ends_in = first > 0, second > 0
        crosses = starts_in != ends_in
        share = np.where(crosses, first, 0) / np.where(crosses, first - second, 1)
        x, y = x1 + share * (x2 - x1), y1 + share * (y2 - y1)
        start = np.where(starts_in, x1, x), np.where(starts_in, y1, y)
        edges.append((*start, np.where(ends_in, x2, x), np.where(ends_in, y2, y)))
        leaves, enters = crosses & starts_in, crosses & ends_in
        cut = [cut[0] + leaves * x, cut[1] + leaves * y, cut[2] + enters * x, cut[3] + enters * y]
    totals = [np.zeros(())] * 6
    for x1, y1, x2, y2 in [*edges, (cut[0], cut[1], cut[2], cut[3])]:
        cross, xs, ys = x1 * y2 - x2 * y1, x1 + x2, y1 + y2
        terms = 1, xs, ys, xs * xs - x1 * x2, xs * ys + x1 * y1 + x2 * y2, ys * ys - y1 * y2
        totals = [total + cross * term for total, term in zip(totals, terms, strict=True)]
    return Moments(*(each / by for each, by in zip(totals, (2, 6, 6, 12, 24, 12), strict=True)))
