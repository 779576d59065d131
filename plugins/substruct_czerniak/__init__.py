"""Czerniak (1957): short rigid piers under lateral load."""

from collections.abc import Iterable, Mapping

from substruct.plugin import Check, Formula, formulas_in, hook, pole
from substruct_czerniak import formulas
from substruct_czerniak.check import Czerniak
from substruct_czerniak.shaft import shaft_forces

__all__: list[str] = []


@hook
def substruct_checks() -> Mapping[str, type[Check]]:
    return {"czerniak": Czerniak}


@hook
def substruct_methods() -> Mapping[str, pole.LateralMethod]:
    return {"czerniak": shaft_forces}


@hook
def substruct_formulas() -> Iterable[Formula]:
    return formulas_in(formulas)
