"""The coefficients of the wind figures. Outside a figure's range there is an error."""

from collections.abc import Mapping
from typing import Literal, TypeAlias

import numpy as np

from substruct.plugin import refusal

Roof: TypeAlias = Literal["monoslope", "pitched"]

STEEPEST = 45
_FLAT = 7.5  # below this slope the row for 0 holds unchanged
_SLOPES = (7.5, 15, 22.5, 30, 37.5, 45)

# Rows are slopes. Columns: clear windward and leeward, then obstructed windward and leeward.
_LEVEL: Mapping[str, tuple[float, ...]] = {
    "A": (1.2, 0.3, -0.5, -1.2),
    "B": (-1.1, -0.1, -1.1, -0.6),
}
# fmt: off
_MONOSLOPE = {
    (0, "A"): ((-0.6, -1.0, -1.0, -1.5), (-0.9, -1.3, -1.1, -1.5), (-1.5, -1.6, -1.5, -1.7),
               (-1.8, -1.8, -1.5, -1.8), (-1.8, -1.8, -1.5, -1.8), (-1.6, -1.8, -1.3, -1.8)),
    (0, "B"): ((-1.4, 0.0, -1.7, -0.8), (-1.9, 0.0, -2.1, -0.6), (-2.4, -0.3, -2.3, -0.9),
               (-2.5, -0.5, -2.3, -1.1), (-2.4, -0.6, -2.2, -1.1), (-2.3, -0.7, -1.9, -1.2)),
    (180, "A"): ((0.9, 1.5, -0.2, -1.2), (1.3, 1.6, 0.4, -1.1), (1.7, 1.8, 0.5, -1.0),
                 (2.1, 2.1, 0.6, -1.0), (2.1, 2.2, 0.7, -0.9), (2.2, 2.5, 0.8, -0.9)),
    (180, "B"): ((1.6, 0.3, 0.8, -0.3), (1.8, 0.6, 1.2, -0.3), (2.2, 0.7, 1.3, 0.0),
                 (2.6, 1.0, 1.6, 0.1), (2.7, 1.1, 1.9, 0.3), (2.6, 1.4, 2.1, 0.4)),
}
_PITCHED = {
    "A": ((1.1, -0.3, -1.6, -1.0), (1.1, -0.4, -1.2, -1.0), (1.1, 0.1, -1.2, -1.2),
          (1.3, 0.3, -0.7, -0.7), (1.3, 0.6, -0.6, -0.6), (1.1, 0.9, -0.5, -0.5)),
    "B": ((0.2, -1.2, -0.9, -1.7), (0.1, -1.1, -0.6, -1.6), (-0.1, -0.8, -0.8, -1.7),
          (-0.1, -0.9, -0.2, -1.1), (-0.2, -0.6, -0.3, -0.9), (-0.3, -0.5, -0.3, -0.7)),
}
# fmt: on

# Figure 27.3-7, by case and whether obstructed: within h of the windward edge, to 2h, beyond.
ALONG_RIDGE = {
    ("A", False): (-0.8, -0.6, -0.3),
    ("A", True): (-1.2, -0.9, -0.6),
    ("B", False): (0.8, 0.5, 0.3),
    ("B", True): (0.5, 0.5, 0.3),
}

# Figure 28.3-1, at roof slopes of 0 to 5, 20, 30 to 45, and 90.
_ACROSS_RIDGE = {
    "1": (0.40, 0.53, 0.56, 0.56),
    "2": (-0.69, -0.69, 0.21, 0.56),
    "3": (-0.37, -0.48, -0.43, -0.37),
    "4": (-0.29, -0.43, -0.37, -0.37),
    "1E": (0.61, 0.80, 0.69, 0.69),
    "2E": (-1.07, -1.07, 0.27, 0.69),
    "3E": (-0.53, -0.69, -0.53, -0.48),
    "4E": (-0.43, -0.64, -0.48, -0.48),
}
LOW_RISE_B: Mapping[str, float] = {
    "1": -0.45,
    "2": -0.69,
    "3": -0.37,
    "4": -0.45,
    "5": 0.40,
    "6": -0.29,
    "1E": -0.48,
    "2E": -1.07,
    "3E": -0.53,
    "4E": -0.48,
    "5E": 0.61,
    "6E": -0.43,
}
INTERNAL = {"enclosed": 0.18, "partially_open": 0.18, "partially_enclosed": 0.55}

# Figure 29.3-1. Rows are s/h, and columns B/s. The figure itself holds its edges.
_ASPECTS = (0.05, 0.1, 0.2, 0.5, 1, 2, 4, 5, 10, 20, 30, 45)
_SIGNS = {
    0.16: (1.95, 1.90, 1.85, 1.85, 1.80, 1.80, 1.85, 1.85, 1.85, 1.90, 1.90, 1.95),
    0.2: (1.95, 1.90, 1.85, 1.80, 1.80, 1.80, 1.80, 1.80, 1.85, 1.90, 1.90, 1.95),
    0.3: (1.95, 1.90, 1.85, 1.80, 1.80, 1.80, 1.80, 1.80, 1.80, 1.85, 1.85, 1.85),
    0.5: (1.95, 1.85, 1.80, 1.75, 1.75, 1.70, 1.70, 1.70, 1.70, 1.70, 1.70, 1.75),
    0.7: (1.90, 1.85, 1.75, 1.70, 1.65, 1.60, 1.60, 1.55, 1.55, 1.55, 1.55, 1.55),
    0.9: (1.85, 1.75, 1.70, 1.60, 1.55, 1.50, 1.45, 1.45, 1.40, 1.40, 1.40, 1.40),
    1.0: (1.80, 1.70, 1.65, 1.55, 1.45, 1.40, 1.35, 1.35, 1.30, 1.30, 1.30, 1.30),
}


def free_roof(roof: Roof, slope: float, direction: int, case: str, obstructed: bool) -> list[float]:
    """CN on the windward and leeward halves, by Figures 27.3-4 and 27.3-5."""
    if slope > STEEPEST:
        raise refusal("", "slope", f"Figures 27.3-4 and 27.3-5 end at {STEEPEST} deg")
    first = 2 * obstructed
    if slope < _FLAT:
        return list(_LEVEL[case][first : first + 2])
    rows = _MONOSLOPE[direction, case] if roof == "monoslope" else _PITCHED[case]
    return [float(np.interp(slope, _SLOPES, np.array(rows)[:, at])) for at in (first, first + 1)]


def low_rise_a(slope: float) -> dict[str, float]:
    """GCpf by zone, for wind across the ridge."""
    return {
        zone: float(np.interp(slope, (5, 20, 30, 45, 90), (low, mid, high, high, wall)))
        for zone, (low, mid, high, wall) in _ACROSS_RIDGE.items()
    }


def solid_sign(aspect: float, clearance: float) -> float:
    """Cf of cases A and B, from B/s and s/h."""
    column = [np.interp(aspect, _ASPECTS, row) for row in _SIGNS.values()]
    return float(np.interp(clearance, list(_SIGNS), column))
