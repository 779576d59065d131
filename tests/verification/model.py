from collections.abc import Callable

from attrs import frozen

import substruct


@frozen
class Row:
    """`right` is what the source's own inputs give, where that is not what it prints."""

    item: str
    printed: tuple
    ours: tuple
    right: tuple | None = None
    reason: str = ""


@frozen
class Section:
    """`within` is the greatest difference allowed, in the values' unit, or else `share` of them."""

    title: str
    about: str
    values: str
    decimals: int
    within: float
    rows: Callable[[], list[Row]]
    share: float = 0


def capacities(layers, water, pile, **fixed):
    """The capacity points of one pile entry."""
    soil = {"layers": layers, "water_depth": water}
    entry = {"kind": "pile", "soil": "site", "shape": "round", "installation": "driven"} | pile
    project = substruct.make_project({"soils": {"site": soil}, "foundations": [entry]})
    return list(substruct.capacity(project, **fixed).foundations[0].points())
