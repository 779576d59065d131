"""The presumptive values of Table 1806.2."""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple

from attrs import frozen

from substruct.plugin import scale


class _Row(NamedTuple):
    bearing: float  # psf
    lateral: float  # psf/ft
    friction: float | None


_TABLE_1806_2 = {
    1: _Row(12_000, 1_200, 0.70),  # crystalline bedrock
    2: _Row(4_000, 400, 0.35),  # sedimentary and foliated rock
    3: _Row(3_000, 200, 0.35),  # GW, GP
    4: _Row(2_000, 150, 0.25),  # SW, SP, SM, SC, GM, GC
    5: _Row(1_500, 100, None),  # CL, ML, MH, CH, which slide on cohesion
}
_CLASS_5_COHESION = 130  # psf


@frozen
class PresumptiveSoil:
    """`ibc_class` fills whichever allowable values a layer leaves out."""

    ibc_class: Literal[1, 2, 3, 4, 5] | None = None

    def presumed(self, given: Mapping[str, Any]) -> dict[str, float]:
        if self.ibc_class is None:
            return {}
        row, psf = _TABLE_1806_2[self.ibc_class], scale("psf")
        values = {
            "allowable_bearing": row.bearing * psf,
            "allowable_skin_friction": min(row.bearing / 6, 500) * psf,  # 1810.3.3.1.4
        }
        if "allowable_lateral" not in given:
            values["allowable_lateral"] = row.lateral * psf
            values["allowable_lateral_limit"] = 15 * row.lateral * psf  # 1806.3.3
        if row.friction is None:
            values["sliding_cohesion"] = _CLASS_5_COHESION * psf
        else:
            values["sliding_friction"] = row.friction
        return values
