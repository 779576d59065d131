"""The depth at which effective stress stops growing, for each layer."""

import math

import numpy as np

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
        return length if keys.critical_depth or keys.density else np.minimum(length, _IN_THE_TABLES)
    above = [part.layer for part in batch.soil.slices(0, layer.top)]
    top_of_run = max((each.bottom for each in above if soil_of(each) == "clay"), default=0.0)
    return (layer.top if soil_of(layer) == "clay" else top_of_run) + length
