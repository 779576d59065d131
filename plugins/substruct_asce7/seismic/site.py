"""`[site.seismic]`, and the forces on a structure's levels."""

from collections.abc import Iterator
from typing import Annotated, Literal, TypeAlias

from attrs import frozen

from substruct.plugin import Fault, Length, LoadContext, Measure, PointForce, refusal
from substruct_asce7.seismic import formulas as f
from substruct_asce7.year import Risk, year_of

Acceleration: TypeAlias = Annotated[float, Measure(above=0, at_most=5)]
Seconds: TypeAlias = Annotated[float, Measure("s", above=0, at_most=20)]

_IMPORTANCE = {"I": 1.0, "II": 1.0, "III": 1.25, "IV": 1.5}
_PERIODS = {  # Ct and x
    "steel_moment_frame": (0.028, 0.8),
    "concrete_moment_frame": (0.016, 0.9),
    "eccentrically_braced": (0.03, 0.75),
    "buckling_restrained": (0.03, 0.75),
    "other": (0.02, 0.75),
}


@frozen(kw_only=True)
class Seismic:
    """`site_study` says that the accelerations come from a site-specific study."""

    sds: Acceleration
    sd1: Acceleration
    s1: Acceleration
    long_period: Seconds
    site_class: Literal["A", "B", "BC", "C", "CD", "D", "DE", "E", "F"]
    risk_category: Risk
    site_study: bool = False

    def work_out(self, context: LoadContext) -> None:
        context.implied["sds"] = self.sds
        if year_of(context) == 16 and self.site_class in ("BC", "CD", "DE"):
            raise refusal("", "site_class", f"ASCE 7-16 has no class {self.site_class}")
        if self.site_class in ("E", "F") and not self.site_study:
            context.sheet.warn(
                f"Site class {self.site_class} may need a site-specific study (ASCE 7 11.4)."
            )
        importance = _IMPORTANCE[self.risk_category]
        context.sheet.quote("I_e", "Importance factor", importance, "ASCE 7 Table 1.5-2")


@frozen(kw_only=True)
class Level:
    weight: Annotated[float, Measure("kip", above=0)]
    height: Length


@frozen(kw_only=True)
class Shaking:
    """The `seismic` key of a structure. `period` is from an analysis."""

    r: Annotated[float, Measure(at_least=1, at_most=8)]
    levels: tuple[Level, ...]
    system: Literal[
        "steel_moment_frame",
        "concrete_moment_frame",
        "eccentrically_braced",
        "buckling_restrained",
        "other",
    ] = "other"
    period: Seconds | None = None

    def faults(self) -> Iterator[Fault]:
        yield Fault("levels", "needs from 1 to 200 levels", not 1 <= len(self.levels) <= 200)

    def forces(self, context: LoadContext) -> list[PointForce]:
        """Along x, over the origin."""
        site: Seismic = context.needs("seismic")
        sheet = context.sheet
        weights, heights = (
            [getattr(each, key) for each in self.levels] for key in ("weight", "height")
        )
        ct, x = _PERIODS[self.system]
        period = sheet(f.approximate_period, ct, max(heights), x)
        if self.period:
            period = sheet(f.limited_period, self.period, site.sd1, period)
        # 11.4.8 holds the plateau to 1.5 Ts and raises the cap by half: the same thing.
        is_class_d = year_of(context) == 16 and site.site_class == "D" and site.s1 >= 0.2
        raised = 1.5 if is_class_d and not site.site_study else 1
        motions, importance = (site.sds, site.sd1, site.s1), _IMPORTANCE[site.risk_category]
        cs = sheet(f.response, *motions, self.r, importance, period, site.long_period, raised)
        shear, k = sheet(f.base_shear, cs, sum(weights)), sheet(f.exponent, period)
        forces = []
        for number, level in enumerate(self.levels, 1):
            about = f"level {number}"
            share = sheet(f.share, level.weight, level.height, weights, heights, k, about=about)
            force = sheet(f.level_force, share, shear, about=about)
            forces.append(PointForce((force, 0, 0), (0, 0, level.height)))
        return forces
