"""USACE EM 1110-2-2906 (1991), Appendix D: the axial capacity of a driven pile."""

from collections.abc import Iterable, Mapping

from substruct.plugin import Check, Formula, formulas_in, hook
from substruct_em2906 import formulas
from substruct_em2906.check import Em2906
from substruct_em2906.soil import SoilKeys

__all__: list[str] = []


@hook
def substruct_checks() -> Mapping[str, type[Check]]:
    return {"em2906": Em2906}


@hook
def substruct_soil_properties() -> Iterable[type]:
    return [SoilKeys]


@hook
def substruct_formulas() -> Iterable[Formula]:
    return formulas_in(formulas)
