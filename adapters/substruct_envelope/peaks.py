"""The greatest of each effect at every support, as columns in internal units."""

import numpy as np
from attrs import astuple, frozen

from substruct.arrays import Array, Indices
from substruct.engine.evaluate import Progress
from substruct.loads.states import NO_CASE, Loading
from substruct.model.forces import BASES, EFFECT_UNITS, Basis, Effect, Forces


@frozen(eq=False)
class Peak:
    """`forces` is (component, support): what acts together with the peak.

    `measure` is signed for the axial effects, so that with no uplift the lightest case governs.
    """

    basis: Basis
    effect: Effect
    measure: Array
    case: Indices
    forces: Array


def peaks(loading: Loading, progress: Progress | None = None) -> list[Peak]:
    """A support with no case on a basis has NO_CASE there."""
    count, done, found = len(loading.supports), 0, []
    for basis in BASES:
        own = [
            Peak(
                basis,
                effect,
                np.full(count, -np.inf),
                np.full(count, NO_CASE),
                np.zeros((6, count)),
            )
            for effect in EFFECT_UNITS
        ]
        for block in loading.blocks(basis, np.arange(count)):
            components = astuple(block.forces, recurse=False)
            for peak in () if block.is_empty else own:
                measure = _measure(block.forces, peak.effect)
                governing = np.arange(len(block.at)), measure.argmax(axis=1)
                peak.measure[block.at] = measure[governing]
                peak.case[block.at] = block.case[governing]
                peak.forces[:, block.at] = [each[governing] for each in components]
            done += len(block.at)
            if progress:
                progress("Enveloping", done / (len(BASES) * count))
        found += own
    return found


def _measure(forces: Forces, effect: Effect) -> Array:
    if effect in ("compression", "uplift"):
        return forces.axial if effect == "compression" else -forces.axial
    return np.asarray(getattr(forces, effect))
