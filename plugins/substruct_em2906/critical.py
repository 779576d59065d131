"""The depth at which effective stress stops growing, for each layer."""

import math
from itertools import groupby

import numpy as np
from attrs import evolve

from substruct.plugin import Batch, Layer, Pile, Value
from substruct_em2906.rules import Rules
from substruct_em2906.soil import keys_of, soil_of

_WIDTHS = {"loose": 10, "medium": 15, "dense": 20}
_IN_THE_TABLES = 15.0  # ft, which is 15 widths of their one pile


def critical_depth(batch: Batch[Pile], layer: Layer, rules: Rules) -> Value:
    """Below the ground. Infinite where the stress is not capped."""
    pile, keys = batch.foundation, keys_of(layer)
    if soil_of(layer) == "clay" and not (keys.critical_depth or rules.caps_all_soil):
        return math.inf
    butt = np.minimum(pile.width_at(0), pile.breadth_at(0))
    length: Value = keys.critical_depth or _WIDTHS[keys.density or "medium"] * butt
    if rules.caps_all_soil:
        return length if keys.critical_depth else np.minimum(length, _IN_THE_TABLES)
    above = [part.layer for part in batch.soil.slices(0, layer.top)]
    top_of_run = max((each.bottom for each in above if soil_of(each) == "clay"), default=0.0)
    return (layer.top if soil_of(layer) == "clay" else top_of_run) + length


def seam_above(batch: Batch[Pile], layer: Layer) -> Layer | None:
    """The clay that parts this silt or sand from more of it above, as one layer."""
    above = [part.layer for part in batch.soil.slices(0, layer.top)]
    runs = [
        (is_clay, list(run))
        for is_clay, run in groupby(above, lambda each: soil_of(each) == "clay")
    ]
    seams = [run for at, (is_clay, run) in enumerate(runs) if is_clay and at]
    if not seams or soil_of(layer) == "clay":
        return None
    return evolve(seams[-1][0], bottom=seams[-1][-1].bottom)
