"""The working of one result, from running its check again with the formulas recorded."""

from collections.abc import Iterator

import numpy as np
from attrs import evolve

from substruct.engine.evaluate import Job, Trial, jobs
from substruct.engine.judge import scores
from substruct.formulas.step import Step
from substruct.formulas.working import Call, Outcome, Working
from substruct.loads.sheet import Sheet
from substruct.loads.states import NO_CASE
from substruct.project.project import Project
from substruct.units.convert import System


def working(project: Project, one: Trial, check: str, case: int) -> list[Step]:
    """The steps to the limit state `check` of one foundation, in the case that governs it."""
    found = list(_outcomes(project, one, check, case))
    if not found:
        return []
    _, outcome, state, job = max(found, key=lambda each: each[0])
    sheet = Sheet("", project.about.units)
    if job.ground:
        title = "Lowering of the ground in this case; depths below are from the new surface"
        sheet.quote("z_g", title, job.ground.lowering, "site loads", "ft")
    states = job.block.case.shape[1]
    return [*sheet.steps, *(_step(call, state, states, sheet.system) for call in outcome.calls)]


def _outcomes(
    project: Project, one: Trial, check: str, case: int
) -> Iterator[tuple[tuple[float, float], Outcome, int, Job]]:
    for job in jobs(project, one):
        states = np.flatnonzero((job.block.case[0] == case) | (case == NO_CASE))
        for name in job.checks if len(states) else ():
            for outcome in job.run(name, Working(recording=True)):
                if f"{name}.{outcome.name}" == check:
                    score = scores(outcome, job.block.case.shape)[0][0]
                    state = states[score[states].argmax()]
                    capacity = np.broadcast_to(outcome.capacity, (1, len(score)))[0, state]
                    yield (
                        (score[state], -capacity if capacity > 0 else -np.inf),
                        outcome,
                        state,
                        job,
                    )


def _step(call: Call, state: int, states: int, system: System) -> Step:
    step = call.formula.step(
        call.arguments, system, lambda values: float(np.broadcast_to(values, (1, states))[0, state])
    )
    return evolve(step, title=f"{step.title}, {call.about}") if call.about else step
