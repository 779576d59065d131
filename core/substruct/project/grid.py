"""The `size` keys of a foundation, and the sizes that they allow."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from attrs import frozen

from substruct.arrays import Array
from substruct.model.foundation import Fault, Foundation
from substruct.model.soil import SAME_DEPTH
from substruct.units.measure import Length

MOST_SIZES = 50_000


@frozen
class Span:
    """The values of one dimension that sizing tries."""

    min: Length
    max: Length
    step: Length

    @property
    def count(self) -> int:
        return math.floor((self.max - self.min + SAME_DEPTH) / self.step) + 1

    def faults(self) -> Iterator[Fault]:
        yield Fault("max", "must not be less than min", self.max < self.min)


def candidates(
    foundation: Foundation, spans: Mapping[str, Span], deepest: float
) -> dict[str, Array]:
    """Every possible size on the grid, by volume and then by depth. Without spans, as drawn."""
    axes: list[Any] = [
        spans[key].min + spans[key].step * np.arange(spans[key].count) if key in spans else [size]
        for key, size in foundation.dimensions.items()
    ]
    grid: list[Array] = [np.round(axis.ravel(), 12) for axis in np.meshgrid(*axes, indexing="ij")]
    sizes = dict(zip(foundation.dimensions, grid, strict=True))
    every = foundation.resized(sizes)
    depth = np.broadcast_to(every.depth, grid[0].shape)
    impossible = depth > deepest + SAME_DEPTH
    for fault in every.faults():
        impossible = impossible | fault.where
    # Rounded, so that equal volumes tie whatever units they came in.
    order = np.lexsort((depth, np.round(np.log(every.volume), 9)))
    return {key: size[order[~impossible[order]]] for key, size in sizes.items()}
