"""Reproduces a SkyCiv pier sheet of 2023, flaws included, so that one can be reviewed."""

from collections.abc import Iterable, Mapping

from substruct.plugin import Check, Formula, formulas_in, hook
from substruct_skyciv import formulas
from substruct_skyciv.check import SkyCiv

__all__: list[str] = []


@hook
def substruct_checks() -> Mapping[str, type[Check]]:
    return {"skyciv": SkyCiv}


@hook
def substruct_formulas() -> Iterable[Formula]:
    return formulas_in(formulas)
