"""A formula that goes by its number in the manual."""

from collections.abc import Callable
from typing import Any

from substruct.plugin import Formula, formula


def equation(number: str, *, empirical: bool = False) -> Callable[[Callable[..., Any]], Formula]:
    return formula(f"ccm.{number}", cite=f"FEMA P-55 Eq. {number}", empirical=empirical)
