"""What the labels of a row mean: a load state, a step, a bound, or a mode that is no load."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from attrs import evolve

from substruct.plugin import Case
from substruct_fea.vocabulary import PATTERNS

_SIDES: dict[str, Literal["max", "min"]] = {
    "max": "max",
    "maximum": "max",
    "min": "min",
    "minimum": "min",
}


class Labels(NamedTuple):
    """A row's case as its table writes it. `alias` and `kind` pass on to the Case."""

    case: str
    case_type: str = ""
    step_type: str = ""
    step: str = ""
    alias: str = ""
    kind: str = ""

    @property
    def is_modal(self) -> bool:
        modal_type = PATTERNS["modal_type"].search(self.case_type)
        by_name = not self.case_type and PATTERNS["modal_name"].search(self.case)
        return bool(
            modal_type or by_name or PATTERNS["modal_step"].search(self.step_type or self.step)
        )


def cases_of(
    labels: Sequence[Labels], has_negative: Sequence[bool], program: str | None
) -> list[Case]:
    """One for each distinct set of labels. Names are never changed."""
    cases = [_marked(each, negative) for each, negative in zip(labels, has_negative, strict=True)]
    sides = {(case.pair or case.name, case.step, case.bound) for case in cases}
    settled = []
    for case, own, negative in zip(cases, labels, has_negative, strict=True):
        family = case.pair or case.name, case.step
        is_lone = case.bound in _SIDES and not {(*family, "max"), (*family, "min")} <= sides
        # Older ETABS adds " Max" to the name of nothing but an envelope or a spectrum.
        is_spectrum = _is_spectrum(own, negative) or (program == "etabs" and not own.case_type)
        if is_lone and case.bound == "max" and not negative and (is_spectrum or not case.pair):
            case = evolve(case, bound="unsigned", pair="")  # a spectrum prints a Max row alone
        elif is_lone and case.pair and not is_spectrum and "envelope" not in case.name.casefold():
            case = evolve(case, bound=None, pair="")  # just a name that ends in "max"
        settled.append(case)
    return settled


def _marked(labels: Labels, has_negative: bool) -> Case:
    name, how = labels.case, labels.step_type
    step = labels.step
    if step.casefold() in _SIDES and not how:
        how, step = step, ""
    bound: Literal["max", "min", "unsigned"] | None = _SIDES.get(how.casefold())
    pair = ""
    if not bound:
        is_counted = step and (not how or "step" in how.casefold())
        step = f"step {step}" if is_counted else f"{how} {step}".strip()
        named = PATTERNS["bound_name"].match(name) or PATTERNS["signed_bound_name"].match(name)
        if PATTERNS["absolute_name"].search(name):
            bound = "unsigned"
        elif named and not how:
            bound, pair = (
                "max" if named["side"].casefold() in ("max", "+") else "min",
                named["stem"],
            )
        elif _is_spectrum(labels, has_negative):
            bound = "unsigned"
    is_combination = PATTERNS["combination_type"].search(labels.case_type)
    return Case(
        name,
        step,
        bound,
        nonlinear=bool(PATTERNS["nonlinear_type"].search(labels.case_type)),
        pair=pair,
        alias=labels.alias,
        kind="combination" if is_combination else labels.kind,
    )


def _is_spectrum(labels: Labels, has_negative: bool) -> bool:
    """By its type, or where the table gives none, by a telling name and no negative value."""
    if labels.case_type:
        return bool(PATTERNS["spectrum_type"].search(labels.case_type))
    return bool(PATTERNS["spectrum_name"].search(labels.case)) and not has_negative
