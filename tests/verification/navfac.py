from verification.model import Row, Section, capacities

KEYS = ("ultimate_compression", "ultimate_tension", "allowable_compression", "allowable_tension")
MANUAL = {
    "ignored_depth": "3 ft",
    "checks": {"navfac": {"factor_of_safety": 3, "pile_weight": "total"}},
}


def sand(bottom, weight, phi):
    return {
        "bottom": f"{bottom} ft",
        "unit_weight": f"{weight} pcf",
        "friction_angle": f"{phi} deg",
    }


def clay(bottom, weight, cohesion):
    return {"bottom": f"{bottom} ft", "unit_weight": f"{weight} pcf", "cohesion": f"{cohesion} psf"}


DRILLED = {"material": "concrete", "installation": "drilled"}
EXAMPLES = {
    "1: timber in sand": (
        [sand(40, 120, 32)],
        "15 ft",
        {"material": "timber", "width": "1.5 ft", "depth": "25 ft"},
        (210.5, 58.1, 70.2, 20.3),
    ),
    "2: H pile in clay": (
        [clay(40, 130, 1800)],
        "0 ft",
        {"material": "steel", "shape": "h", "width": "1 ft", "breadth": "1 ft", "depth": "10 ft"},
        (36.2, 21.5, 12.1, 8.2),
    ),
    "3: drilled, in layers": (
        [sand(15, 110, 27), clay(31, 110, 600)],
        "10 ft",
        DRILLED | {"width": "2 ft", "depth": "30 ft"},
        (85.3, 74.8, 28.4, 34.3),
    ),
}

# By depth and width in ft, in the order of KEYS.
SUMMARY = {
    (10, 1): (12.7, 3.8, 4.2, 2.1),
    (10, 1.5): (25.2, 6.6, 8.4, 4.0),
    (10, 2): (41.7, 10.0, 13.9, 6.5),
    (10, 3): (86.9, 18.5, 29.0, 13.2),
    (15, 1): (21.5, 7.6, 7.2, 3.7),
    (15, 1.5): (40.8, 12.7, 13.6, 6.9),
    (15, 2): (65.7, 18.7, 21.9, 11.0),
    (15, 3): (132.4, 33.4, 44.1, 21.7),
    (20, 1): (35.2, 21.9, 11.7, 8.9),
    (20, 1.5): (61.3, 34.6, 20.4, 15.1),
    (20, 2): (93.0, 48.4, 31.0, 22.4),
    (20, 3): (173.4, 79.7, 57.8, 40.7),
    (30, 1): (62.5, 50.4, 20.8, 19.1),
    (30, 1.5): (102.3, 78.2, 34.1, 31.4),
    (30, 2): (147.7, 107.8, 49.2, 45.4),
    (30, 3): (255.4, 172.3, 85.1, 78.6),
}


def ours(layers, water, pile):
    found = capacities(layers, water, MANUAL | pile)[-1]["methods"]["navfac"]
    return tuple(found[key] for key in KEYS)


def examples():
    return [Row(name, printed, ours(*given)) for name, (*given, printed) in EXAMPLES.items()]


def buoyant():
    rows = []
    for (name, (layers, water, pile, printed)), right in zip(
        EXAMPLES.items(), (19.16, 7.56, 30.42), strict=True
    ):
        found = ours(layers, water, pile | {"checks": {"navfac": {}}})
        rows.append(Row(name, printed[3:], found[3:], (right,), "The manual leaves out buoyancy"))
    return rows


def summary():
    layers = [sand(15, 115, 29), clay(40, 125, 1600)]
    return [
        Row(
            f"{depth} ft deep, {width} ft wide",
            printed,
            ours(layers, "10 ft", DRILLED | {"depth": f"{depth} ft", "width": f"{width} ft"}),
        )
        for (depth, width), printed in SUMMARY.items()
    ]


ALL_FOUR = (
    "ultimate compression / ultimate tension / allowable compression / allowable tension, in kip"
)
SECTIONS = [
    Section(
        "NAVFAC: the tool manual's examples",
        "NAVFAC DM 7.02 (1986), as worked in R. Carpus's tool manual (2022), with "
        '`pile_weight = "total"`. The printed values are the tool\'s.',
        ALL_FOUR,
        1,
        0.051,
        examples,
    ),
    Section(
        "NAVFAC: the same examples by default",
        "By default the pile's weight is buoyant.",
        "allowable tension, in kip",
        2,
        0.0051,
        buoyant,
    ),
    Section(
        "NAVFAC: the summary tables",
        "Drilled concrete in 15 ft of sand over clay. The manual's 40 and 45 ft rows stand on "
        "layers that it does not print.",
        ALL_FOUR,
        1,
        0.051,
        summary,
    ),
]
