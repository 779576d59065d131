"""ACI 318-19: concrete piers and spread footings, of normal-weight concrete."""

from collections.abc import Iterable, Mapping

from substruct.plugin import Check, Formula, formulas_in, hook
from substruct_aci318 import formulas
from substruct_aci318.check import Aci318
from substruct_aci318.footing import formulas as footing_formulas
from substruct_aci318.pier import formulas as pier_formulas

__all__: list[str] = []


@hook
def substruct_checks() -> Mapping[str, type[Check]]:
    return {"aci318": Aci318}


@hook
def substruct_formulas() -> Iterable[Formula]:
    return formulas_in(formulas, pier_formulas, footing_formulas)
