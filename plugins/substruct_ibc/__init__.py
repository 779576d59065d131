"""IBC 2018 chapter 18: presumptive soils, pole embedment and allowable axial load."""

from collections.abc import Iterable, Mapping

from substruct.plugin import Check, Formula, hook
from substruct_ibc import axial_formulas, pole_formulas
from substruct_ibc.axial import IbcAxial
from substruct_ibc.pole import IbcPole
from substruct_ibc.soils import PresumptiveSoil

__all__: list[str] = []


@hook
def substruct_checks() -> Mapping[str, type[Check]]:
    return {"ibc_pole": IbcPole, "ibc_axial": IbcAxial}


@hook
def substruct_soil_properties() -> Iterable[type]:
    return [PresumptiveSoil]


@hook
def substruct_formulas() -> Iterable[Formula]:
    names = vars(pole_formulas) | vars(axial_formulas)
    return [each for each in names.values() if isinstance(each, Formula)]
