"""The snow factors, each of which is given by name or by value."""

from typing import ClassVar, Self

import numpy as np
from attrs import frozen

from substruct.plugin import Measure, refusal, suggestion
from substruct_asce7.year import Year

_EXPOSURES = ("fully_exposed", "partially_exposed", "sheltered")
_CE = {"B": (0.9, 1.0, 1.2), "C": (0.9, 1.0, 1.1), "D": (0.8, 0.9, 1.0), "windswept": (0.7, 0.8)}
_CT = {"heated": 1.0, "cold_ventilated": 1.1, "unheated": 1.2, "freezer": 1.3, "greenhouse": 0.85}
# Table 7.3-3 of 7-22: rows are the roof's R-value, and columns a ground snow of 10 to 70 psf.
_HEATED = {
    20: (1.20, 1.11, 1.05, 1.01, 1.00, 1.00, 1.00),
    30: (1.20, 1.17, 1.14, 1.13, 1.12, 1.11, 1.10),
    40: (1.20, 1.19, 1.17, 1.16, 1.16, 1.15, 1.15),
    50: (1.20, 1.20, 1.19, 1.19, 1.19, 1.18, 1.18),
}
IMPORTANCE = {"I": 0.8, "II": 1.0, "III": 1.1, "IV": 1.2}
GREATEST_MINIMUM = {"I": 0.025, "II": 0.030, "III": 0.035, "IV": 0.040}  # ksf


@frozen
class _Named:
    names: ClassVar[tuple[str, ...]]
    given: str | float

    @classmethod
    def from_value(cls, value: object) -> Self:
        if not isinstance(value, str):
            return cls(Measure(at_least=0.7, at_most=1.3).read(value))
        if value not in cls.names:
            raise ValueError(f"is a number or a name, not {value!r}{suggestion(value, cls.names)}")
        return cls(value)


@frozen
class Exposure(_Named):
    names = _EXPOSURES

    def factor(self, terrain: str | None) -> float:
        if not isinstance(self.given, str):
            return self.given
        row = dict(zip(_EXPOSURES, _CE.get(terrain or "", ()), strict=False))
        if self.given not in row:
            cause = 'needs terrain = "B", "C" or "D" under [site.snow], or "windswept" if exposed'
            raise refusal("", "snow.exposure", cause)
        return row[self.given]


@frozen
class Thermal(_Named):
    names = tuple(_CT)

    def factor(self, year: Year, ground: float, r_value: float | None) -> float:
        if not isinstance(self.given, str):
            return self.given
        if year == 16 or self.given not in ("heated", "cold_ventilated"):
            return _CT[self.given]
        if self.given == "cold_ventilated":
            return 1.2
        if r_value is None:
            raise refusal("", "snow.r_value", "is needed for a heated roof under ASCE 7-22")
        column = [np.interp(ground * 1000, range(10, 80, 10), row) for row in _HEATED.values()]
        return float(np.interp(r_value, list(_HEATED), column, right=1.2))


def steepest_full_slope(year: Year, thermal: float, is_slippery: bool, r_value: float) -> float:
    """Where Cs leaves 1 in Figure 7.4-1. Between two graphs, the one with more snow is taken."""
    if thermal > 1.1 + 1e-9 if year == 16 else thermal >= 1.2 - 1e-9:
        return 15 if is_slippery else 45
    if year == 16 and thermal <= 1 + 1e-9:
        return 5 if is_slippery and r_value >= 30 else 30
    if year == 22 and thermal <= 1.1 + 1e-9:
        return 30 if is_slippery or thermal < 1.1 - 1e-9 else 37.5
    return 10 if is_slippery else 37.5
