"""A footing of 10 by 6 by 2 ft under 1 ft of soil. It weighs 25.2 kip with that soil."""

import substruct
from projects import project

SOIL = {
    "bottom": "40 ft",
    "unit_weight": "120 pcf",
    "allowable_bearing": "4 ksf",
    "sliding_friction": 0.4,
}
FOOTING = {
    "kind": "footing",
    "supports": ["*"],
    "soil": "site",
    "width": "10 ft",
    "breadth": "6 ft",
    "thickness": "2 ft",
    "depth": "3 ft",
    "column": {"width": "18 in"},
    "checks": {"ibc_footing": {}},
}


def row(down, push=0, tip=0, push_y=0, tip_y=0, support="F", case="C"):
    """Loads on the footing in its own axes, as the reactions of a model with Y up."""
    return support, case, -push, down, push_y, tip_y, 0, tip


def footing(*rows, entry=None, basis="asd", dead=1, layers=(SOIL,), run=substruct.check, **keys):
    keys = {
        "cases": {"C": {"kind": basis, "dead": dead}},
        "foundations": [FOOTING | (entry or {})],
    } | keys
    return run(project(rows, layers=layers, **keys))
