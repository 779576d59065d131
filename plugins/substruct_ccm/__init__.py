"""FEMA P-55 (2011), the Coastal Construction Manual, volume II."""

from collections.abc import Iterable, Mapping

from substruct.plugin import Alias, Check, Formula, Load, SitePart, formulas_in, hook
from substruct_ccm.checks import formulas as foundations
from substruct_ccm.checks.bending import Bending
from substruct_ccm.checks.footing import SquareFooting
from substruct_ccm.checks.pile import AxialPile, SoilKeys
from substruct_ccm.flood import formulas as flood
from substruct_ccm.flood.load import FloodLoad
from substruct_ccm.flood.site import Flood

__all__: list[str] = []

# The equations that the manual takes from ASCE 7, and values for what it leaves out of them.
_FROM_ASCE_7: Mapping[str, tuple[str, Mapping[str, float]]] = {
    "8.13": ("asce7.qz", {"K_e": 1}),
    "8.14": ("asce7.low_rise", {}),
    "8.15a": ("asce7.base_shear", {}),
    "8.15b": ("asce7.cs", {"F_D": 1}),
    "8.16a": ("asce7.fx", {}),
    "8.16b": ("asce7.cvx", {}),
}


@hook
def substruct_site() -> Mapping[str, type[SitePart]]:
    return {"flood": Flood}


@hook
def substruct_loads() -> Mapping[str, type[Load]]:
    return {"flood": FloodLoad}


@hook
def substruct_checks() -> Mapping[str, type[Check]]:
    return {"ccm_pile": AxialPile, "ccm_bending": Bending, "ccm_footing": SquareFooting}


@hook
def substruct_soil_properties() -> Iterable[type]:
    return [SoilKeys]


@hook
def substruct_formulas() -> Iterable[Formula | Alias]:
    aliases = [
        Alias(f"ccm.{number}", of, f"FEMA P-55 Eq. {number}", defaults)
        for number, (of, defaults) in _FROM_ASCE_7.items()
    ]
    return [*formulas_in(flood), *aliases, *formulas_in(foundations)]
