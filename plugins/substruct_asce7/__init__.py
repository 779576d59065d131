"""ASCE 7: load combinations."""

from collections.abc import Mapping

from substruct.plugin import Standard, hook
from substruct_asce7.combinations import Asce7of10, Asce7of16, Asce7of22

__all__: list[str] = []


@hook
def substruct_standards() -> Mapping[str, type[Standard]]:
    return {"asce7-10": Asce7of10, "asce7-16": Asce7of16, "asce7-22": Asce7of22}
