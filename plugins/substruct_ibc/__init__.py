"""IBC 2018 chapter 18: presumptive soils, poles, allowable axial load and footings."""

from collections.abc import Iterable, Mapping

from substruct.plugin import Check, Formula, formulas_in, hook
from substruct_ibc import axial_formulas, footing_formulas, pole_formulas
from substruct_ibc.axial import IbcAxial
from substruct_ibc.footing import IbcFooting
from substruct_ibc.pole import IbcPole
from substruct_ibc.soils import PresumptiveSoil

__all__: list[str] = []


@hook
def substruct_checks() -> Mapping[str, type[Check]]:
    return {"ibc_pole": IbcPole, "ibc_axial": IbcAxial, "ibc_footing": IbcFooting}


@hook
def substruct_soil_properties() -> Iterable[type]:
    return [PresumptiveSoil]


@hook
def substruct_formulas() -> Iterable[Formula]:
    return formulas_in(pole_formulas, axial_formulas, footing_formulas)
