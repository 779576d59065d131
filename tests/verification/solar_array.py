from pathlib import Path

import substruct
from verification.model import Row, Section

PROJECT = Path(__file__).parents[1] / "cases" / "pier-czerniak" / "project.toml"
PIERS = {
    "1": ("Piers 1 and 5", 5.509, 8.387),
    "101": ("Piers 2 and 4", 5.859, 9.262),
    "201": ("Pier 3", 5.878, 9.252),
}
REASON = "The report lets the shear relieve the moment, and divides by 1.57 times the width"


def depths():
    results = substruct.check(substruct.load_project(PROJECT))
    return [
        Row(name, (printed,), (results[support]["czerniak.embedment"].demand,), (right,), REASON)
        for support, (name, printed, right) in PIERS.items()
    ]


SECTIONS = [
    Section(
        "Czerniak: a five-pole solar array",
        "A 2023 SkyCiv calculation report: 48 in square piers in soil of 150 psf/ft. Its shear and "
        "moment have opposite signs, but overturn the pier the same way. With the lateral value "
        "doubled for an isolated pole, the piers as built do meet IBC Eq. 18-1.",
        "required depth, in ft",
        3,
        0.00051,
        depths,
    )
]
