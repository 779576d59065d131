"""The `sign` load: a solid sign, centred on one pole. Its face is normal to x."""

from collections.abc import Iterator
from typing import Annotated

from attrs import frozen

from substruct.plugin import Fault, Length, LoadContext, Measure, PointForce, ReactionTable
from substruct_asce7.seismic.site import Shaking
from substruct_asce7.structures.cases import (
    Angle,
    Cases,
    Pole,
    Weight,
    case,
    downward,
    earthquakes,
    on_poles,
)
from substruct_asce7.wind import figures
from substruct_asce7.wind import formulas as f
from substruct_asce7.wind.site import GUST, LEAST_ON_WALLS, Wind


@frozen(kw_only=True)
class Sign:
    """`height` is that of the face, and `top` is above ground."""

    supports: tuple[str, ...]
    width: Length
    height: Length
    top: Length
    weight: Weight
    area: Annotated[float, Measure("ft^2", above=0)] | None = None
    angle: Angle = 0.0
    pole: Pole | None = None
    seismic: Shaking | None = None

    def faults(self) -> Iterator[Fault]:
        yield Fault("top", "must be at least the height", self.top < self.height * (1 - 1e-9))
        is_larger = (self.area or 0) > self.width * self.height * (1 + 1e-9)
        yield Fault("area", "must be at most width times height", is_larger)

    def table(self, context: LoadContext) -> ReactionTable:
        cases = [
            *downward("D", "Dead load", self.weight, context),
            *self._wind(context),
            *earthquakes(self.seismic, self.weight, context),
        ]
        return on_poles(cases, self.supports, self.angle, context)

    def _wind(self, context: LoadContext) -> Cases:
        site: Wind = context.needs("wind")
        sheet, area = context.sheet, self.area or self.width * self.height
        aspect, clearance = self.width / self.height, self.height / self.top
        q = site.pressure(self.top, context)
        title = f"Force coefficient at B/s = {aspect:.3g} and s/h = {clearance:.3g}"
        cf = sheet.quote(
            "C_f", title, figures.solid_sign(aspect, clearance), "ASCE 7 Figure 29.3-1"
        )
        force = max(sheet(f.solid_sign, q, GUST, cf, area), sheet(f.minimum, LEAST_ON_WALLS, area))
        centre = self.top - self.height / 2 + (0.05 * self.top if clearance > 1 - 1e-9 else 0)
        sheet.quote("z_F", "Height of the force", centre, "ASCE 7 Figure 29.3-1", "ft")
        if aspect >= 2 - 1e-9:
            sheet.warn("B/s is 2 or more, so case C of Figure 29.3-1 is also due. It is left out.")
        exposed = self.top - self.height
        pole = [self.pole.wind(exposed, context)] if self.pole and exposed > 0 else []
        if not self.pole and exposed > 0:
            sheet.warn("No pole is given, so the wind on it is left out.")
        for name, offset in (("A", 0), ("B +y", 0.2), ("B -y", -0.2)):
            forces = [PointForce((force, 0, 0), (0, offset * self.width, centre)), *pole]
            yield case("W", f"0 {name}"), forces
            yield case("W", f"180 {name}"), [each.mirrored(-1, 1) for each in forces]
