"""NAVFAC DM 7.02 (1986), chapter 5: the axial capacity of a single pile."""

from collections.abc import Iterable, Mapping

from substruct.plugin import Check, Formula, formulas_in, hook
from substruct_navfac import formulas
from substruct_navfac.check import Navfac
from substruct_navfac.soil import SoilKeys

__all__: list[str] = []


@hook
def substruct_checks() -> Mapping[str, type[Check]]:
    return {"navfac": Navfac}


@hook
def substruct_soil_properties() -> Iterable[type]:
    return [SoilKeys]


@hook
def substruct_formulas() -> Iterable[Formula]:
    return formulas_in(formulas)
