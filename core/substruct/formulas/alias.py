"""Another plugin's formula under the number that a second source gives it."""

from collections.abc import Mapping
from copy import copy

from attrs import Factory, frozen

from substruct.formulas.formula import Formula


@frozen
class Alias:
    """`defaults` gives values, by symbol, to the inputs that the second source lacks."""

    id: str
    of: str
    cite: str
    defaults: Mapping[str, float] = Factory(dict)


def resolved(listed: Mapping[str, Formula | Alias]) -> dict[str, Formula]:
    """An alias whose formula is not installed is left out."""
    formulas = {}
    for id, each in listed.items():
        if isinstance(each, Formula):
            formulas[id] = each
        elif isinstance(original := listed.get(each.of), Formula):
            formulas[id] = twin = copy(original)
            twin.id, twin.cite, twin.defaults = id, f"{each.cite}; {original.cite}", each.defaults
    return formulas
