"""The envelope procedure on a gabled box. Its ridge runs along x, over the origin."""

import math
from collections.abc import Iterator, Mapping
from itertools import product
from typing import Annotated, Literal

from attrs import frozen

from substruct.plugin import Distance, Fault, Length, LoadContext, Measure, PointForce, refusal
from substruct_asce7.wind import figures
from substruct_asce7.wind import formulas as f
from substruct_asce7.wind.site import LEAST_ON_ROOFS, LEAST_ON_WALLS, Wind

_TALLEST = 60  # ft


@frozen(kw_only=True)
class LowRise:
    """Its walls run from `floor` to `eave`, both heights above ground."""

    length: Length
    width: Length
    floor: Distance
    eave: Length
    slope: Annotated[float, Measure("deg", at_least=0, at_most=45)]
    enclosure: Literal["enclosed", "partially_open", "partially_enclosed"]

    @property
    def pitch(self) -> float:
        return math.tan(math.radians(self.slope))

    @property
    def rise(self) -> float:
        return self.pitch * self.width / 2

    def faults(self) -> Iterator[Fault]:
        yield Fault("eave", "must be above the floor", self.eave <= self.floor)

    def wind(self, context: LoadContext) -> Iterator[tuple[str, list[PointForce]]]:
        """Cases A and B from each corner, with each sign of internal pressure, and the minimum."""
        sheet, least = context.sheet, min(self.length, self.width)
        height = self.eave + (self.rise / 2 if self.slope > 10 else 0)
        if height > min(_TALLEST, least) + 1e-9:
            limit = f"at most {_TALLEST} ft, and at most its least plan dimension"
            raise refusal("", "eave", f"the mean roof height of a low-rise building is {limit}")
        site: Wind = context.needs("wind")
        q = site.pressure(height, context, is_low_rise=True)
        edge = sheet(f.edge_strip, least, height)
        cases = {"A": figures.low_rise_a(self.slope), "B": figures.LOW_RISE_B}
        for (case, zones), sign in product(cases.items(), (1, -1)):
            inside = sign * figures.INTERNAL[self.enclosure]
            pressures = {
                zone: sheet(f.low_rise, q, outside, inside, about=f"case {case}, zone {zone}")
                for zone, outside in zones.items()
            }
            forces = [*self._on_sides(pressures, edge, is_across=case == "A")]
            forces += self._on_ends(pressures, edge) if case == "B" else []
            for x, y in product((1, -1), repeat=2):
                corner = f"{'-' if x > 0 else '+'}x{'-' if y > 0 else '+'}y"
                name = f"{case} {corner} {'in' if sign > 0 else 'out'}"
                yield name, [each.mirrored(x, y) for each in forces]
        yield from self._minimum(context)

    def _on_sides(
        self, pressures: Mapping[str, float], edge: float, *, is_across: bool
    ) -> Iterator[PointForce]:
        """Zones 1 to 4, from -y to +y. The end zones lie at -x."""
        end, wall, half = min(2 * edge, self.length), self.eave - self.floor, self.width / 2
        strips = ("E", end, (end - self.length) / 2), ("", self.length - end, end / 2)
        sideways = []
        for suffix, extent, x in strips:
            for side, wall_zone, roof_zone in ((-1, "1", "2"), (1, "4", "3")):
                push = pressures[wall_zone + suffix] * extent * wall
                yield PointForce((0, -side * push, 0), (x, side * half, self.floor + wall / 2))
                down = pressures[roof_zone + suffix] * extent * half
                at = x, side * half / 2, self.eave + self.rise / 2
                yield PointForce((0, 0, -down), at)
                sideways.append(PointForce((0, -side * down * self.pitch, 0), at))
        # The roof is not allowed to take away from the shear on the walls.
        if not is_across or sum(each.force[1] for each in sideways) > 0:
            yield from sideways

    def _on_ends(self, pressures: Mapping[str, float], edge: float) -> Iterator[PointForce]:
        """Zones 5 and 6 over each whole gable, and what 5E and 6E add at -y."""
        edge, wall, half = min(edge, self.width / 2), self.eave - self.floor, self.width / 2
        middle, corner = self.floor + wall / 2, edge * self.pitch
        for side, zone in ((-1, "5"), (1, "6")):
            whole, extra = pressures[zone], pressures[zone + "E"] - pressures[zone]
            for force, y, z in (
                (whole * self.width * wall, 0, middle),
                (whole * half * self.rise, 0, self.eave + self.rise / 3),
                (extra * edge * wall, edge / 2 - half, middle),
                (extra * edge * corner / 2, 2 * edge / 3 - half, self.eave + corner / 3),
            ):
                yield PointForce((-side * force, 0, 0), (side * self.length / 2, y, z))

    def _minimum(self, context: LoadContext) -> Iterator[tuple[str, list[PointForce]]]:
        wall, middle = self.eave - self.floor, (self.eave + self.floor) / 2
        faces = {
            0: (
                ("end wall", LEAST_ON_WALLS, self.width * wall, middle),
                ("gable", LEAST_ON_WALLS, self.width * self.rise / 2, self.eave + self.rise / 3),
            ),
            90: (
                ("side wall", LEAST_ON_WALLS, self.length * wall, middle),
                ("roof", LEAST_ON_ROOFS, self.length * self.rise, self.eave + self.rise / 2),
            ),
        }
        for direction, parts in faces.items():
            forces = [
                PointForce((context.sheet(f.minimum, least, area, about=part), 0, 0), (0, 0, z))
                for part, least, area, z in parts
            ]
            for turn in (direction, direction + 180):
                yield f"{turn} minimum", [each.turned(turn) for each in forces]
