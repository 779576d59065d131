"""The sizes that each entry may take: as drawn, or every one on its grid."""

import math
from collections import defaultdict

import numpy as np
from attrs import frozen

from substruct.arrays import Array, Indices
from substruct.engine.evaluate import Trial
from substruct.notes import Notes
from substruct.project.grid import candidates
from substruct.project.project import Project


@frozen(eq=False)
class Sizes:
    """The sizes of all entries end to end. An entry's own begin at `starts[entry]`."""

    project: Project
    dimensions: dict[str, Array]
    starts: Indices

    def counts(self, supports: Indices) -> Indices:
        return np.diff(self.starts)[self.project.entry_of[supports]]

    def trial(self, supports: Indices, position: Indices | int = 0) -> Trial:
        """Each support at that position among its own sizes."""
        at = self.starts[self.project.entry_of[supports]] + position
        return Trial(supports, {key: sizes[at] for key, sizes in self.dimensions.items()})


def drawn_sizes(project: Project) -> Sizes:
    drawn = [entry.foundation.dimensions for entry in project.entries]
    return _joined(project, [{key: np.array([each[key]]) for key in each} for each in drawn])


def grid_sizes(project: Project) -> Sizes:
    # Entries under one mark share a grid, which the shallowest of their profiles limits.
    deepest: dict[object, float] = defaultdict(lambda: math.inf)
    owners = [entry.keys.mark or entry for entry in project.entries]
    for owner, entry in zip(owners, project.entries, strict=True):
        deepest[owner] = min(deepest[owner], float(entry.soil.bottom))
    notes, parts = Notes(project.source), []
    for index, (owner, entry) in enumerate(zip(owners, project.entries, strict=True)):
        parts.append(candidates(entry.foundation, entry.keys.size, deepest[owner]))
        if not _length(parts[-1]):
            cause = "no size on the grid fits both the soil profile and the other keys"
            notes.at("foundations", index, "size").error(cause)
    notes.raise_any()
    return _joined(project, parts)


def _joined(project: Project, parts: list[dict[str, Array]]) -> Sizes:
    dimensions = {
        key: np.concatenate([part.get(key, np.full(_length(part), np.nan)) for part in parts])
        for key in dict.fromkeys(
            key for part in sorted(parts, key=len, reverse=True) for key in part
        )
    }
    return Sizes(project, dimensions, np.cumsum([0, *map(_length, parts)]))


def _length(sizes: dict[str, Array]) -> int:
    return len(next(iter(sizes.values())))
