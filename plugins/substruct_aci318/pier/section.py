"""One reinforced section, and its strength by strain compatibility (22.2)."""

import math

import numpy as np
from attrs import frozen

from substruct.plugin import Array, Plane, clipped
from substruct_aci318.formulas import block_depth_factor, strength_factor
from substruct_aci318.materials import CRUSHING_STRAIN, STEEL_MODULUS, Materials


@frozen
class Section:
    """`counts` is one number in a round section. `inset` is from a face to the bars' centres."""

    width: float
    breadth: float
    counts: tuple[int, ...]
    inset: float
    materials: Materials
    is_spiral: bool = False

    @property
    def is_round(self) -> bool:
        return len(self.counts) == 1

    @property
    def gross_area(self) -> float:
        return self.width * self.breadth * (math.pi / 4 if self.is_round else 1)

    @property
    def count(self) -> int:
        return self.counts[0] if self.is_round else 2 * sum(self.counts) - 4

    @property
    def steel_area(self) -> float:
        return self.count * self.materials.bar.area

    @property
    def spans(self) -> tuple[float, float]:
        """Between the centres of the outermost bars."""
        return self.width - 2 * self.inset, self.breadth - 2 * self.inset

    @property
    def pitches(self) -> list[float]:
        """From the centre of one bar to the next, on each face."""
        if self.is_round:
            return [self.spans[0] * (math.sin(math.pi / self.count) if self.count > 1 else 1)]
        return [span / (count - 1) for span, count in zip(self.spans, self.counts, strict=True)]

    @property
    def bars(self) -> tuple[Array, Array]:
        """Their x and y. In a round section the first is on the x axis."""
        half_x, half_y = (span / 2 for span in self.spans)
        if self.is_round:
            turns = 2 * np.pi * np.arange(self.count) / self.count
            return half_x * np.cos(turns), half_x * np.sin(turns)
        xs, ys = (np.linspace(-1, 1, count) for count in self.counts)
        x, y = np.meshgrid(xs, ys)
        is_outer = (np.abs(x) == 1) | (np.abs(y) == 1)
        return half_x * x[is_outer], half_y * y[is_outer]

    def strength(self, turn: Array, neutral: Array) -> tuple[Array, Array, Array, Array]:
        """Nominal axial force, moments with levers along x and y, and c over the last bar's depth.

        Compression is towards `turn`, in radians from x. `neutral` is c over the section's depth.
        """
        fc, fy, bar = self.materials.fc, self.materials.fy, self.materials.bar
        cos, sin = np.cos(turn), np.sin(turn)
        flat_top = (self.width * np.abs(cos) + self.breadth * np.abs(sin)) / 2
        top = self.width / 2 + 0 * cos if self.is_round else flat_top
        axis = 2 * top * neutral
        block = block_depth_factor(fc) * axis
        area, first_x, first_y = self._within(top - block, cos, sin)

        x, y = self.bars
        down = (top[..., None] - cos[..., None] * x - sin[..., None] * y) + 0 * axis[..., None]
        strain = CRUSHING_STRAIN * (1 - down / axis[..., None])
        displaced = np.clip(0.5 + (block[..., None] - down) / (math.pi / 4 * bar.diameter), 0, 1)
        forces = bar.area * (np.clip(STEEL_MODULUS * strain, -fy, fy) - 0.85 * fc * displaced)
        return (
            0.85 * fc * area + forces.sum(axis=-1),
            0.85 * fc * first_x + forces @ x,
            0.85 * fc * first_y + forces @ y,
            axis / down.max(axis=-1),
        )

    def phi(self, neutral: Array) -> Array:
        """`neutral` is c over the depth of the last bar."""
        strain = CRUSHING_STRAIN * (1 / neutral - 1)
        return strength_factor(strain, self.materials.fy, 0.75 if self.is_spiral else 0.65)

    def _within(self, edge: Array, cos: Array, sin: Array) -> tuple[Array, Array, Array]:
        """The area and first moments of the concrete beyond that distance from the centre."""
        half = self.width / 2
        if not self.is_round:
            return clipped(
                Plane(-edge, cos, sin), -half, half, -self.breadth / 2, self.breadth / 2
            )[:3]
        angle = np.arccos(np.clip(edge / half, -1, 1))
        first = 2 / 3 * (half * np.sin(angle)) ** 3
        return half**2 * (angle - np.sin(angle) * np.cos(angle)), first * cos, first * sin
