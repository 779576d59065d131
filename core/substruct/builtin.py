"""What the core itself provides, through the same hooks as any plugin."""

from collections.abc import Iterable, Mapping

from substruct.formulas.formula import Formula
from substruct.hooks import hook
from substruct.loads.native import NativeReader
from substruct.loads.sources import Reader
from substruct.model import axial, pole, shaft, ultimate
from substruct.model.foundation import Foundation
from substruct.model.pile import Pile
from substruct.model.soil import CommonProperties


@hook
def substruct_foundations() -> Mapping[str, type[Foundation]]:
    return {"pile": Pile}


@hook
def substruct_readers() -> Mapping[str, Reader]:
    return {"substruct-json": NativeReader()}


@hook
def substruct_formulas() -> Iterable[Formula]:
    return *pole.FORMULAS, *axial.FORMULAS, *shaft.FORMULAS, *ultimate.FORMULAS


@hook
def substruct_soil_properties() -> Iterable[type]:
    return [CommonProperties]
