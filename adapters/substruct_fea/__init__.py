"""Readers of reaction tables."""

from collections.abc import Mapping

from substruct.plugin import Reader, hook
from substruct_fea.plain import PlainReader

__all__: list[str] = []


@hook
def substruct_readers() -> Mapping[str, Reader]:
    return {"plain": PlainReader()}
