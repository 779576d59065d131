"""Shear and moment in a footing, from the real pressure net of the weight above it."""

from collections.abc import Iterator

import numpy as np
from attrs import frozen

from substruct.plugin import Array, Batch, Footing, Value, Working, base, clipped


@frozen(eq=False)
class Loading:
    """The factored loads with or without buoyancy. Its sheet excludes cases that cannot stand."""

    footing: Footing
    loads: base.Base
    work: Working

    def within(
        self, xs: tuple[Value, Value], ys: tuple[Value, Value]
    ) -> tuple[Array, Array, Array]:
        """The net upward force on a rectangle, and its first moments about the base's centre."""
        plane = self.loads.contact.plane
        force, first_x, first_y = clipped(plane, *xs, *ys).of(plane)
        weight = self.loads.weight / self.footing.area * (xs[1] - xs[0]) * (ys[1] - ys[0])
        return force - weight, first_x - weight * sum(xs) / 2, first_y - weight * sum(ys) / 2

    def beyond(self, axis: int, sign: int, distance: Value) -> tuple[Array, Array]:
        """Shear and sagging moment on the section that far from one face of the column."""
        half, across = self.footing.sides[axis] / 2, self.footing.sides[1 - axis] / 2
        cut = half - np.maximum(overhang(self.footing, axis, sign) - distance, 0)
        span = (cut, half) if sign > 0 else (-half, -cut)
        force, *firsts = self.within(
            *((span, (-across, across)) if axis == 0 else ((-across, across), span))
        )
        return force, sign * firsts[axis] - cut * force


def overhang(footing: Footing, axis: int, sign: int) -> Array:
    column = footing.column
    return (footing.sides[axis] - column.sides[axis]) / 2 - sign * column.offsets[axis]


def loadings(batch: Batch[Footing], work: Working) -> Iterator[Loading]:
    for is_buoyant in base.water_states(batch):
        sheet = work.branch("" if is_buoyant else "without buoyancy")
        loads = base.loaded(batch, sheet, is_buoyant=is_buoyant)
        cause = "under factored loads the {}, so there is no pressure to design for"
        sheet.exclude(cause.format("footing lifts off"), loads.contact.is_lifted)
        sheet.exclude(cause.format("resultant leaves the base"), loads.contact.is_tipped)
        yield Loading(batch.foundation, loads, sheet)
