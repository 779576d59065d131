"""Finding the first size on each grid that passes. Nothing is assumed to improve with size."""

import numpy as np

from substruct.arrays import Array, Indices
from substruct.engine.evaluate import Progress, Trial, evaluate, sizing_scores
from substruct.engine.findings import Findings
from substruct.engine.judge import NOT_CHECKED, PASSING
from substruct.engine.sizes import Sizes, grid_sizes
from substruct.loads.states import equal_columns
from substruct.loads.table import factorised
from substruct.project.project import Project

_ROUND = 1_000  # a few supports try several sizes at once, up to this many pairs


def sized(project: Project, supports: Indices, progress: Progress | None) -> tuple[Trial, Findings]:
    """Each support's size and its findings. Where no size passes, the closest is taken."""
    sizes = grid_sizes(project)
    group = _groups(project, supports)
    chosen, score = _search(sizes, supports, group, progress)
    trial = sizes.trial(supports, chosen[group])
    findings = evaluate(project, trial, progress)
    has_grid = np.array([bool(entry.keys.size) for entry in project.entries])
    stuck = np.flatnonzero((score > PASSING)[group] & has_grid[project.entry_of[supports]])
    for same in equal_columns(group[None, stuck]):
        _say_what_stands_in_the_way(findings, stuck[same])
    return trial, findings


def _groups(project: Project, supports: Indices) -> Indices:
    """A number for each support, which those under one mark share."""
    marks = [entry.keys.mark for entry in project.entries]
    entry = project.entry_of[supports]
    is_marked = np.array([bool(mark) for mark in marks])[entry]
    alone = len(marks) + np.arange(len(supports))
    return np.unique(np.where(is_marked, factorised(marks)[1][entry], alone), return_inverse=True)[
        1
    ]


def _search(
    sizes: Sizes, supports: Indices, group: Indices, progress: Progress | None
) -> tuple[Indices, Array]:
    """For each group, the position of its size and that size's worst score."""
    count = np.zeros(group.max() + 1, np.intp)
    count[group] = sizes.counts(supports)
    best, chosen = np.full(len(count), np.inf), np.zeros(len(count), np.intp)
    tried = 0
    while len(rows := np.flatnonzero(((best > PASSING) & (count > tried))[group])):
        positions = np.arange(tried, min(tried + max(1, _ROUND // len(rows)), count.max()))
        row, column = np.nonzero(positions < count[group[rows], None])
        scores = sizing_scores(sizes.project, sizes.trial(supports[rows[row]], positions[column]))
        groups, own = np.unique(group[rows], return_inverse=True)
        worst = np.zeros((len(groups), len(positions)))
        np.maximum.at(worst, (own[row], column), scores)
        for position, score in zip(positions, worst.T, strict=True):
            held = best[groups]
            # Of sizes that fail alike, the largest shows best what stands in the way.
            closer = (score < held) | ((score == held) & (score > NOT_CHECKED))
            closer &= (held > PASSING) & (position < count[groups])
            best[groups[closer]], chosen[groups[closer]] = score[closer], position
        tried += len(positions)
        if progress:
            progress("Sizing", max(tried / count.max(), 1 - len(rows) / len(supports)))
    return chosen, best


def _say_what_stands_in_the_way(findings: Findings, rows: Indices) -> None:
    states = list(findings.limit_states.values())
    scores = [state.score[rows].max() for state in states]
    if max(scores) > PASSING:
        verdict = "fails" if max(scores) > NOT_CHECKED else "cannot be checked"
        cause = f"{states[int(np.argmax(scores))].name} {verdict}"
    else:
        cause = "it ends on a layer boundary, and one of the two layers does not serve"
        findings.exclude("size.boundary", rows, cause)
    findings.warn(f"No size on the grid passes. At the closest, which is shown, {cause}.", rows)
