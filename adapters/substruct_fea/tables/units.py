"""The units that a header states."""

import numpy as np
from attrs import frozen

from substruct.plugin import Array, refusal, scale
from substruct_fea.tables.header import Header
from substruct_fea.vocabulary import COMPONENTS, unit_of, usual_unit

_SLIPPED = "; do the units stand under their columns?"


@frozen(eq=False)
class Units:
    """`factors` bring each column to the unit of the first column of its kind."""

    force: str | None
    moment: str | None
    factors: Array
    warnings: list[str]


def units_of(header: Header, file: str, place: str) -> Units:
    first: dict[str, str | None] = {}
    factors, warnings = np.ones(6), []
    for component in header.components:
        heading, like = header.headings[header.columns[component]], usual_unit(component)
        if not heading.unit:
            continue
        unit = unit_of(heading.unit, like)
        if not unit and any(
            unit_of(heading.unit, other) for other in ("kip", "kip*ft", "ft", "deg")
        ):
            what = "force" if like == "kip" else "moment"
            raise refusal(
                file, place, f"{heading.text!r} is in {heading.unit}, which is no {what}{_SLIPPED}"
            )
        lead = first.setdefault(like, unit)
        if unit and lead:
            factors[COMPONENTS.index(component)] = scale(unit) / scale(lead)
        elif unit or lead:
            raise refusal(
                file, place, f"the unit of {heading.text!r} cannot be matched with the rest"
            )
        else:
            warnings.append(
                f"Its unit {heading.unit!r} is ambiguous or unknown, so it must be stated."
            )
    return Units(first.get("kip"), first.get("kip*ft"), factors, list(dict.fromkeys(warnings)))
