import csv
from pathlib import Path

from verification.model import Row, Section, capacities

GROUND = 10  # the elevation, in ft. The water is at 0.
PILE = {"material": "timber", "width": "12 in", "tip_width": "7 in"}
STRENGTHS = {"clay": (0, 23), "silt": (15, 28), "sand": (30, 30)}  # phi in the Q and S cases


def layer(soil, bottom, weight, cohesion, drained=None, **keys):
    """The appendix prints submerged weights below the water."""
    undrained, angle = STRENGTHS[soil]
    return {
        "bottom": f"{GROUND - bottom} ft",
        "unit_weight": f"{weight + 62.4 * (bottom < 0)} pcf",
        "friction_angle": f"{undrained} deg",
        "cohesion": f"{cohesion} psf",
        "em2906": {"soil": soil, "drained": {"friction_angle": f"{angle} deg"} | (drained or {})}
        | keys,
    }


def point(layers, depth, side, **options):
    pile = PILE | {"depth": f"{depth} ft", "checks": {"em2906": {"factor_of_safety": 2} | options}}
    return capacities(layers, f"{GROUND} ft", pile)[0 if side == "above" else -1]["methods"][
        "em2906"
    ]


CLAY = [(0, 110, 400), (-15, 48, 600), (-20, 42, 650), (-30, 40, 800), (-60, 38, 900)]
HAND = {
    "Clay": [
        layer("clay", *row, alpha=a) for row, a in zip(CLAY, (1, 0.95, 0.9, 0.8, 0.8), strict=True)
    ],
    "Clay with the default alpha": [layer("clay", *row) for row in CLAY],
    "Sand": [layer("sand", 0, 122, 0), layer("sand", -60, 60, 0)],
    "Silt": [layer("silt", *row, 200, {"delta_ratio": 0.9}) for row in [(0, 117), (-60, 55)]],
    "Layered": [
        layer("clay", 0, 110, 400),
        layer("silt", -12, 55, 200),
        layer("clay", -20, 38, 600),
        layer("sand", -60, 60, 0),
    ],
}
DIAMETER = "It takes the lower clay's diameter as 9.875 in, where the taper gives 8.75"
EXAMPLES = [
    ("Clay", "Q", (14, 14), (13.78, 13.30), "Its increments do not add up to its total"),
    (
        "Clay with the default alpha",
        "Q",
        (14, 14),
        (14.03, 13.55),
        "Fig. 4-5a's line gives 0.925 and 0.85 where it reads 0.9 and 0.8",
    ),
    ("Clay", "S", (16.34, 10.3), (16.35, 10.31), "Rounding"),
    ("Sand", "Q", (19.45, 12.33), None, ""),
    (
        "Silt",
        "Q",
        (26.43, 18.33),
        (13.15, 10.43),
        "Its first increment, 10,624 lb, is printed as 63,738; and it puts Kt on adhesion too",
    ),
    ("Silt", "S", (15.13, 9.57), None, ""),
    (
        "Layered",
        "Q",
        (20.53, 20.13),
        (20.18, 14.03),
        f"{DIAMETER}. Its tension does not follow from its inputs",
    ),
    ("Layered", "S", (21.92, 13.10), (21.44, 12.77), DIAMETER),
]


def hand_examples():
    rows = []
    for name, case, printed, right, reason in EXAMPLES:
        found = point(HAND[name], 40, "above", rules="hand", case=case)
        tons = found["allowable_compression"] / 2, found["allowable_tension"] / 2
        rows.append(Row(f"{name}, {case}", printed, tons, right, reason))
    return rows


def strata(*rows):
    """Every S case of the tables has Nq = 10."""
    return [layer(*row, {"nq": 10}) for row in rows]


DEEPER = (-5, -30, -60)
TABLES = {
    "D-1": strata(*(("clay", *row) for row in [CLAY[0], (-5, 48, 400), *CLAY[1:]])),
    "D-2": strata(("sand", 0, 122, 0), *(("sand", bottom, 60, 0) for bottom in DEEPER)),
    "D-3": strata(("silt", 0, 117, 200), *(("silt", bottom, 55, 200) for bottom in DEEPER)),
    "D-4": strata(
        ("clay", 0, 110, 400),
        ("silt", -5, 55, 200),
        ("silt", -12, 55, 200),
        ("clay", -20, 38, 600),
        ("sand", -60, 60, 0),
    ),
}


def computer_tables():
    rows = []
    for each in csv.DictReader(
        Path(__file__).with_name("em2906_tables.csv").read_text().splitlines()
    ):
        layers, depth = TABLES[each["table"]], GROUND - float(each["elevation"])
        is_at_bottom = layers[int(each["stratum"]) - 1]["bottom"] == f"{depth:g} ft"
        found = point(
            layers, depth, "above" if is_at_bottom else "below", rules="tables", case=each["case"]
        )
        item = f"{each['table']} {each['case']}, stratum {each['stratum']}, el. {each['elevation']}"
        tons = found["ultimate_compression"] / 2, found["ultimate_tension"] / 2
        rows.append(Row(item, (float(each["compression"]), float(each["tension"])), tons))
    return rows


SECTIONS = [
    Section(
        "EM 1110-2-2906: the hand examples",
        'USACE EM 1110-2-2906 (1991), Appendix D, with `rules = "hand"`, a factor of safety of 2, '
        "and the tip on the layer above.",
        "allowable compression / tension, in tons",
        2,
        0.0051,
        hand_examples,
    ),
    Section(
        "EM 1110-2-2906: Tables D-1 to D-4",
        'With `rules = "tables"`, and the inputs that the tables themselves list. Their captions '
        "say allowable, but the values are ultimate.",
        "ultimate compression / tension, in tons",
        3,
        0.00051,
        computer_tables,
    ),
]
