"""What the core itself provides, through the same hooks as any plugin."""

from collections.abc import Iterable, Mapping

from substruct.formulas.formula import Formula, formulas_in
from substruct.hooks import hook
from substruct.loads.native import NativeReader
from substruct.loads.sources import Reader
from substruct.model import axial, base, pole, shaft, ultimate
from substruct.model.footing import Footing
from substruct.model.foundation import Foundation
from substruct.model.pile import Pile
from substruct.model.soil import CommonProperties


@hook
def substruct_foundations() -> Mapping[str, type[Foundation]]:
    return {"pile": Pile, "footing": Footing}


@hook
def substruct_readers() -> Mapping[str, Reader]:
    return {"substruct-json": NativeReader()}


@hook
def substruct_formulas() -> Iterable[Formula]:
    return formulas_in(pole, axial, base, shaft, ultimate)


@hook
def substruct_soil_properties() -> Iterable[type]:
    return [CommonProperties]
