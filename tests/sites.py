"""Small projects with site loads."""

import tomllib
from pathlib import Path

import substruct
import substruct_cli
from projects import PIER, SAND

DEMOS = Path(substruct_cli.__file__).parent / "demos"
WIND = {"speed": "100 mph", "exposure": "C"}
SIGN = {
    "kind": "sign",
    "supports": ["S"],
    "width": "10 ft",
    "height": "6 ft",
    "top": "20 ft",
    "weight": "1 kip",
}
CANOPY = {
    "kind": "canopy",
    "supports": ["S"],
    "roof": "monoslope",
    "length": "20 ft",
    "width": "30 ft",
    "height": "12 ft",
    "slope": "30 deg",
    "obstructed": False,
    "weight": "3 kip",
}
FLOOD = {
    "zone": "v",
    "water": "salt",
    "stillwater": "10.1 ft",
    "grade": "6.5 ft",
    "eroded_grade": "5.5 ft",
}


def demo(name):
    return tomllib.loads((DEMOS / name / "project.toml").read_text("utf-8"))


def sited(*loads, year=16, pier=None, layers=(SAND,), keys=None, plugins=(), **site):
    return substruct.make_project(
        {
            "combinations": {"standard": f"asce7-{year}"},
            "site": {"wind": WIND} | site,
            "loads": list(loads),
            "soils": {"site": {"layers": list(layers)}},
            "foundations": [PIER | (pier or {})],
        }
        | (keys or {}),
        plugins=plugins,
    )


def values(project, formula, unit=""):
    """Each result of one formula, in the order of the working."""
    steps = [step for each in project.applied for step in each.sheet.steps]
    results = [step.result for step in steps if formula in (step.formula, step.result.symbol)]
    scale = substruct.plugin.scale
    return [each.value * scale(each.unit) / scale(unit) for each in results]


def heads(project, support="S"):
    """(Vx, Vy, P, Mx, My, T) on one head, by case."""
    loads = substruct.site_loads(project)["loads"]
    rows = [row for load in loads for row in load["rows"] if row["support"] == support]
    return {row["case"]: tuple(row.values())[3:] for row in rows}
