"""The tables of DM 7.02, as R. Carpus's tool manual (2022) takes them."""

import numpy as np

from substruct.plugin import Pile, Value

# K in compression and in tension: the mean of each range.
EARTH_PRESSURE = {
    "H": (0.75, 0.40),
    "displacement": (1.25, 0.80),
    "tapered": (1.75, 1.15),
    "jetted": (0.65, 0.45),
    "drilled": (0.70, 0.40),
}

FRICTION_ANGLES = (26, 28, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40)
NQ_DRIVEN = (10, 15, 21, 24, 29, 35, 42, 50, 62, 77, 86, 120, 145)
NQ_DRILLED = (5, 8, 10, 12, 14, 17, 21, 25, 30, 38, 43, 60, 72)

# In psf. Adhesion is constant past the last cohesion.
COHESIONS = (0, 250, 500, 1000, 2000, 4000)
ADHESION_ROUGH = (0, 250, 480, 750, 950, 1300)  # timber or concrete
ADHESION_STEEL = (0, 250, 460, 700, 720, 750)

DELTA_STEEL = 20.0  # degrees
CRITICAL_WIDTHS = 20


def earth_pressure(pile: Pile, is_tension: bool) -> Value:
    def of(pile_type: str) -> float:
        return EARTH_PRESSURE[pile_type][is_tension]

    if pile.installation != "driven":
        return of(pile.installation)
    if pile.tip_width is None:
        return of("H" if pile.shape == "h" else "displacement")
    return np.where(np.isclose(pile.tip_width, pile.width), of("displacement"), of("tapered"))
