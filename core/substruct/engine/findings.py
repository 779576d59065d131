"""What the checks found, as columns with a row for each foundation."""

import numpy as np
from attrs import Factory, define

from substruct.arrays import Array, Indices
from substruct.engine.judge import NOT_CHECKED, Verdicts
from substruct.formulas.working import Outcome
from substruct.model.forces import BASES, Basis
from substruct.units.convert import scale

ABSENT = -1.0  # the score of a limit state that a foundation does not have


class LimitState:
    """One limit state at each foundation's governing case, in internal units."""

    def __init__(self, name: str, unit: str, rows: int) -> None:
        self.name, self.unit = name, unit
        self.score = np.full(rows, ABSENT)
        self.demand, self.capacity = np.full((2, rows), np.nan)
        self.case, self.basis, self.reason, self.note = np.full((4, rows), -1)


@define(eq=False)
class Findings:
    """`warnings` gives the rows that each text concerns. Reasons and notes index `texts`."""

    rows: int
    limit_states: dict[tuple[str, str], LimitState] = Factory(dict)
    texts: dict[str, int] = Factory(dict)
    warnings: dict[str, list[Indices]] = Factory(dict)

    def add(
        self,
        check: str,
        outcome: Outcome,
        basis: Basis,
        at: Indices,
        case: Indices,
        found: Verdicts,
    ) -> None:
        """Keep each verdict that is worse than the one already held under that name."""
        held = self._held(f"{check}.{outcome.name}", outcome.unit)
        is_weaker = (found.score == held.score[at]) & (found.capacity < held.capacity[at])
        worse = (found.score > held.score[at]) | is_weaker
        rows = at[worse]
        reasons = [self._text(text) for text in found.reasons]
        held.score[rows] = found.score[worse]
        held.demand[rows] = found.demand[worse]
        held.capacity[rows] = found.capacity[worse]
        held.case[rows] = case[worse]
        held.note[rows] = self._text(outcome.note) if outcome.note else -1
        held.basis[rows] = BASES.index(basis)
        held.reason[rows] = np.array([*reasons, -1])[found.reason[worse]]

    def warn(self, text: str, rows: Indices) -> None:
        if len(rows):
            self.warnings.setdefault(text, []).append(rows)

    def exclude(self, name: str, rows: Indices, reason: str) -> None:
        """Add a limit state that is not checked, and belongs to no case."""
        held = self._held(name, "")
        held.score[rows] = NOT_CHECKED
        held.reason[rows] = self._text(reason)

    def worst(self) -> Array:
        """Each row's highest score."""
        worst = np.full(self.rows, ABSENT)
        for state in self.limit_states.values():
            np.maximum(worst, state.score, out=worst)
        return worst

    def _text(self, text: str) -> int:
        return self.texts.setdefault(str(text), len(self.texts))

    def _held(self, name: str, unit: str) -> LimitState:
        if (name, unit) not in self.limit_states:
            scale(unit)  # an unknown unit is found here, while the check can still be named
            self.limit_states[name, unit] = LimitState(name, unit, self.rows)
        return self.limit_states[name, unit]
