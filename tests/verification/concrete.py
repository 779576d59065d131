import numpy as np
from scipy.optimize import brentq

import substruct
from substruct.plugin import Bar
from substruct_aci318.materials import Materials
from substruct_aci318.pier.formulas import axial_cap
from substruct_aci318.pier.section import Section
from verification.model import Row
from verification.model import Section as Page

DIAGRAM = [(984.5, 208.16), (642.2, 281.43), (389.2, 305.80), (26.6, 295.31), (0, 288.09)]


def spiral_column():
    materials = Materials(5 * 144, 60 * 144, Bar.from_value("#10"), 0.125)
    section = Section(20 / 12, 20 / 12, (8,), (10 - 7.365) / 12, materials, is_spiral=True)

    def design(neutral):
        axial, moment, _, share = section.strength(np.zeros(1), np.array([neutral]))
        return (section.phi(share) * axial).item(), (section.phi(share) * moment).item()

    cap = axial_cap(0.75, 0.85, materials.fc, materials.fy, section.gross_area, section.steel_area)
    rows = [Row("Axial cap of a column", (1212.3,), (float(cap),))]
    for axial, moment in DIAGRAM:
        neutral = brentq(lambda c, axial=axial: design(c)[0] - axial, 0.01, 2)
        rows.append(Row(f"Moment at {axial} kip", (moment,), design(neutral)[1:]))
    return [*rows, Row("Tension", (-548.6,), design(1e-6)[:1])]


def wall_footing():
    reactions = substruct.ReactionTable.of(
        ["F", "F"],
        ["D", "W"],
        [[-0.3, 63.08, 0, 0, 0, 0.9], [-0.3, 11.1, 0, 0, 0, 1.0]],
        up="y",
        force="kip",
        moment="kip*ft",
    )
    entry = {
        "kind": "footing",
        "supports": ["F"],
        "soil": "site",
        "width": "68 in",
        "breadth": "13 ft",
    }
    entry |= {"thickness": "24 in", "depth": "3.5 ft", "checks": {"ibc_footing": {}}}
    entry["column"] = {"width": "32 in", "breadth": "13 ft", "height": "7.25 ft"}
    soil = {
        "bottom": "20 ft",
        "unit_weight": "120 pcf",
        "allowable_bearing": "3 ksf",
        "sliding_friction": 0.3,
    }
    rows = []
    for name, factors, printed in (
        ("D", {"D": 1}, (1.816, 100.15, 129.9)),
        ("0.6D + 0.6W", {"D": 0.6, "W": 0.6}, (1.213, 53.62, 70.5)),
    ):
        document = {"reactions": [reactions], "cases": {"D": "D", "W": "W"}, "foundations": [entry]}
        custom = [
            {"name": name, "basis": "asd", "factors": factors},
            {"name": "W", "basis": "lrfd", "factors": {"W": 1}},
        ]
        document |= {"soils": {"site": {"layers": [soil]}}, "combinations": {"custom": custom}}
        found = substruct.check(substruct.make_project(document))["F"]
        ours = (
            found["ibc_footing.bearing"].demand,
            *(1 / found[f"ibc_footing.{n}"].ratio for n in ("overturning", "sliding")),
        )
        items = "peak pressure, ksf", "factor on overturning", "factor on sliding"
        rows += [
            Row(f"{name}: {item}", (a,), (b,))
            for item, a, b in zip(items, printed, ours, strict=True)
        ]

    strip = {"f_c": "3 ksi", "b_w": "12 in"}
    steel = {"A_s": "0.9 in^2", "f_y": "60 ksi"}
    block = substruct.calc("aci318.block", strip | steel).result.value
    moment = substruct.calc(
        "aci318.flexure", steel | {"phi": 0.9, "d": "20.56 in", "a": f"{block} in"}
    )
    shear = substruct.calc("aci318.one_way", strip | {"rho_w": 0.9 / (12 * 20.56), "d": "20.56 in"})
    return [
        *rows,
        Row("Flexural strength, kip·ft per ft", (79.87,), (moment.result.value / 12_000,)),
        Row("One-way shear strength, kip per ft", (12.49,), (shear.result.value / 1000,)),
    ]


QUOTED = "Only a transcription was seen, not the publisher's page."
SECTIONS = [
    Page(
        "ACI 318-19: a round spiral column",
        f"StructurePoint's 20 in column with 8 #10, one at each extreme fibre. {QUOTED} "
        "A pier would take a lower cap, and its cage's weakest turn.",
        "design strengths in kip and kip·ft, held to 0.5%",
        2,
        0,
        spiral_column,
        share=0.005,
    ),
    Page(
        "ACI 318-19: a footing under a wall",
        f"RISAFoundation 16's example. {QUOTED}",
        "as named, held to 0.5%",
        3,
        0,
        wall_footing,
        share=0.005,
    ),
]
