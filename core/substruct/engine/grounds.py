"""Splitting a batch between the ground as drawn and the ground that some cases change."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from attrs import evolve

from substruct.arrays import Mask
from substruct.formulas.working import Outcome
from substruct.loads.states import Block, Loading
from substruct.model.check import Batch
from substruct.model.ground import Ground
from substruct.model.soil import SLIVER

UNDERMINED = "the lowered ground leaves it no embedment"


def by_ground(
    loading: Loading, block: Block, ground: Ground | None
) -> Iterator[tuple[Block, Ground | None]]:
    if ground is None:
        yield block, None
        return
    is_changed = np.isin(block.case[0], loading.changing)
    for states, own in ((~is_changed, None), (is_changed, ground)):
        if states.any():
            yield block.only(np.flatnonzero(states)), own


def in_ground(batch: Batch[Any], ground: Ground | None) -> tuple[Batch[Any], Mask]:
    """The batch as a check should see it, and where the foundation is undermined."""
    if ground is None:
        return batch, False
    foundation = batch.foundation
    is_undermined = foundation.depth < ground.lowering + SLIVER
    exposed, soil = foundation.exposed(ground.lowering), batch.soil.changed(ground)
    return evolve(batch, foundation=exposed, soil=soil, lowering=ground.lowering), is_undermined


def failing(outcome: Outcome, is_undermined: Mask) -> Outcome:
    """Whatever a check made of an undermined foundation, it fails."""
    if not np.any(is_undermined):
        return outcome
    gaps = tuple((reason, where & ~np.asarray(is_undermined)) for reason, where in outcome.gaps)
    return evolve(outcome, gaps=gaps, failures=((UNDERMINED, is_undermined), *outcome.failures))
