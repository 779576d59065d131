"""The `czerniak` check."""

import math
from collections.abc import Iterator
from typing import ClassVar

import numpy as np
from attrs import frozen

from substruct.plugin import Array, Basis, Batch, Effect, Outcome, Pile, Working, pole
from substruct_czerniak import formulas as f


@frozen
class Czerniak:
    """Embedment and soil pressure of a short rigid pier with a free head."""

    kinds: ClassVar[tuple[str, ...]] = ("pile",)
    bases: ClassVar[tuple[Basis, ...]] = ("asd",)
    resists: ClassVar[tuple[Effect, ...]] = ("shear", "moment")

    isolated_pole: bool = False

    def run(self, batch: Batch[Pile], work: Working) -> Iterator[Outcome]:
        pile = batch.foundation
        length = rigid_length(pile, work)
        lateral, cap = pole.lateral_resistance(batch, work, self.isolated_pole)
        is_capped = np.isfinite(cap).any()
        shape = math.pi / 2 if pile.shape == "round" else 1.0

        for load in pole.lateral_loads(pile, batch.forces, work):
            shear = load.work(f.unit_shear, load.shear, load.face)
            moment = load.work(f.unit_moment, load.moment, load.face)

            sheet = load.work.branch()
            required = sheet(f.required_length, shear, moment, lateral, shape)
            if is_capped:
                required = sheet(f.capped_length, required, shear, moment, cap, shape)
            depth = sheet(pole.required_depth, required, pile.ignored_depth)
            yield sheet.compare("embedment", depth, pile.depth, "ft")

            sheet = load.work.branch()
            pressure = sheet(f.upper_pressure, shear, moment, length, shape)
            allowed = sheet(f.allowable_upper, lateral, sheet(f.pivot, shear, moment, length))
            if is_capped:
                allowed = sheet(f.allowable_capped, allowed, cap)
            yield sheet.compare("pressure_upper", pressure, allowed, "psf")

            sheet = load.work.branch()
            pressure = sheet(f.toe_pressure, shear, moment, length, shape)
            allowed = sheet(f.allowable_toe, lateral, length)
            if is_capped:
                allowed = sheet(f.allowable_capped, allowed, cap)
            yield sheet.compare("pressure_toe", pressure, allowed, "psf")


def rigid_length(pile: Pile, work: Working) -> Array:
    """The length below the resisting surface. A slender pile is outside the method."""
    length = work(f.embedded_length, pile.depth, pile.ignored_depth)
    work(f.slenderness, length, np.minimum(pile.width_at(pile.depth), pile.breadth_at(pile.depth)))
    return length
