"""The results of a run. They are held as columns, and records are made only when asked for."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

import numpy as np

from substruct.arrays import Indices
from substruct.engine.evaluate import Trial
from substruct.engine.explain import working
from substruct.engine.findings import ABSENT, Findings, LimitState
from substruct.engine.judge import NOT_CHECKED
from substruct.engine.records import (
    STATUSES,
    VERDICTS,
    FoundationResult,
    Notice,
    Result,
    Verdict,
    plain,
    rank,
)
from substruct.engine.schedule import ScheduleLine, schedule
from substruct.errors import refusal, suggestion
from substruct.formulas.step import Step
from substruct.model.forces import BASES
from substruct.project.project import Project
from substruct.units.convert import output_scale, output_unit, output_units

_CHUNK = 5_000


class Results:
    """Iterate for each support's FoundationResult, or index by a support's name."""

    def __init__(self, project: Project, trial: Trial, findings: Findings, *, sized: bool) -> None:
        self.project, self.sized = project, sized
        self._trial, self._findings = trial, findings
        self._scores = findings.worst()
        self._warned = {
            text: np.isin(np.arange(len(self)), np.concatenate(rows), kind="table")
            for text, rows in findings.warnings.items()
        }

    def __repr__(self) -> str:
        return f"<Results: {self.status}, {len(self)} foundations>"

    def __len__(self) -> int:
        return len(self._trial.supports)

    def __iter__(self) -> Iterator[FoundationResult]:
        return self._foundations(np.arange(len(self)))

    def __getitem__(self, support: str) -> FoundationResult:
        return next(self._foundations(self._row(support)))

    @property
    def status(self) -> Verdict:
        return VERDICTS[int(rank(self._scores).max())]

    @property
    def counts(self) -> dict[Verdict, int]:
        """How many foundations have each status."""
        return dict(
            zip(VERDICTS, np.bincount(rank(self._scores), minlength=3).tolist(), strict=True)
        )

    @property
    def units(self) -> dict[str, str]:
        return output_units(self.project.about.units)

    @cached_property
    def warnings(self) -> list[Notice]:
        """Each warning once, with the supports that it concerns."""
        names = np.array(self._names, dtype=object)
        own = [Notice(text, tuple(names[where])) for text, where in self._warned.items()]
        return [*map(Notice, self.project.warnings), *own]

    @cached_property
    def unchecked(self) -> list[Notice]:
        """Each reason why results are not checked, with the supports that it concerns."""
        names, reasons = np.array(self._names, dtype=object), list(self._findings.reasons)
        checks: dict[tuple[str, tuple[str, ...]], list[str]] = {}
        for state in self._findings.limit_states.values():
            reason = np.where(state.score == NOT_CHECKED, state.reason, -1)
            for each in np.unique(reason[reason >= 0]):
                key = reasons[each], tuple(names[reason == each])
                checks.setdefault(key, []).append(state.name)
        return [Notice(f"{', '.join(c)}: {why}.", at) for (why, at), c in checks.items()]

    @cached_property
    def schedule(self) -> list[ScheduleLine]:
        return list(schedule(self.project, self._trial, rank(self._scores)))

    def worst_first(self, most: int | None = None) -> Iterator[FoundationResult]:
        """Failures, then those not fully checked, then passes, each by falling ratio."""
        return self._foundations(np.argsort(-self._scores.round(13), kind="stable")[:most])

    def working(self, support: str, check: str) -> list[Step]:
        """The steps to one result, such as "czerniak.embedment", in its governing case."""
        row = self._row(support)
        states = {s.name: s for s in self._findings.limit_states.values() if s.score[row] != ABSENT}
        if check not in states:
            raise refusal("", "", f"{support} has no result {check!r}{suggestion(check, states)}")
        if states[check].score[row] == NOT_CHECKED:
            return []
        return working(self.project, self._trial.only(row), check, states[check].case[row[0]])

    def to_dict(self, supports: Iterable[str] | None = None) -> dict[str, Any]:
        """The document that `--json` prints. Named supports are listed alone, with working."""
        if supports is None:
            foundations = [each.to_dict() for each in self]
        else:
            foundations = [self[name].to_dict() for name in supports]
            for foundation in foundations:
                for result in foundation["results"]:
                    steps = self.working(foundation["support"], result["check"])
                    result["working"] = [step.to_dict() for step in steps]
        return {
            "status": self.status,
            "units": self.units,
            "warnings": [each.to_dict() for each in self.warnings],
            "schedule": [each.to_dict() for each in self.schedule],
            "foundations": foundations,
        }

    @cached_property
    def _names(self) -> list[str]:
        return [self.project.supports[each] for each in self._trial.supports.tolist()]

    @cached_property
    def _rows(self) -> dict[str, int]:
        return {name: row for row, name in enumerate(self._names)}

    def _row(self, support: str) -> Indices:
        if str(support) not in self._rows:
            hint = suggestion(str(support), self._names)
            raise refusal(self.project.source, "", f"no foundation is at support {support!r}{hint}")
        return np.array([self._rows[str(support)]])

    def _foundations(self, chosen: Indices) -> Iterator[FoundationResult]:
        project, length = self.project, output_scale("ft", self.project.about.units)
        for rows in np.split(chosen, range(_CHUNK, len(chosen), _CHUNK)):
            results = [self._results(state, rows) for state in self._findings.limit_states.values()]
            sizes = {
                key: plain(size[rows] / length) for key, size in self._trial.dimensions.items()
            }
            warned = {text: where[rows].tolist() for text, where in self._warned.items()}
            entries = project.entry_of[self._trial.supports[rows]].tolist()
            ranks = rank(self._scores[rows]).tolist()
            for at, row in enumerate(rows.tolist()):
                keys = project.entries[entries[at]].keys
                yield FoundationResult(
                    support=self._names[row],
                    mark=keys.mark,
                    kind=keys.kind,
                    status=VERDICTS[ranks[at]],
                    dimensions={k: size for k in sizes if (size := sizes[k][at]) is not None},
                    warnings=(*project.warnings, *(text for text in warned if warned[text][at])),
                    results=tuple(result for each in results if (result := each[at])),
                )

    def _results(self, state: LimitState, rows: Indices) -> list[Result | None]:
        system = self.project.about.units
        unit, size = output_unit(state.unit, system), output_scale(state.unit, system)
        score = state.score[rows]
        ranks, unknown = rank(score), np.where(score == NOT_CHECKED, np.nan, 1)
        # Rounding must not carry a ratio across 1.
        ratio = np.where(ranks == 2, np.maximum(score, 1 + 1e-9), score) * unknown
        # An index of -1 finds the None at the end.
        bases, cases = [*BASES, None], [*self.project.loading.case_names, None]
        reasons = [*self._findings.reasons, None]
        records = map(
            Result,
            [state.name] * len(rows),
            [STATUSES[each] for each in ranks.tolist()],
            plain(ratio),
            plain(state.demand[rows] * unknown / size),
            plain(state.capacity[rows] * unknown / size),
            [unit] * len(rows),
            [bases[each] for each in state.basis[rows].tolist()],
            [cases[each] for each in state.case[rows].tolist()],
            [reasons[each] for each in state.reason[rows].tolist()],
        )
        return [
            record if has else None for record, has in zip(records, score != ABSENT, strict=True)
        ]
