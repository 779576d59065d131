"""A P-M ratio against structuralcodes, and a footing's soil checks against FoundationDesign."""

import warnings

import numpy as np
from FoundationDesign import PadFoundation, padFoundationDesign

import substruct
from benchmarks.measure import report, seconds
from footings import FOOTING, SOIL
from peer_section import calculator
from projects import project
from substruct.plugin import Bar
from substruct_aci318.materials import Materials
from substruct_aci318.pier.section import Section
from substruct_aci318.pier.surface import surface_of

POINTS = 100_000


def section_ratio():
    section = Section(2.5, 2, (4, 3), 0.32, Materials(576, 8640, Bar.from_value("#8"), 0.25))
    loads = np.random.default_rng(1).uniform(-300, 600, (3, POINTS))
    ours = seconds(lambda: surface_of.__wrapped__(section).ratio(*loads)) / POINTS
    peer = calculator(section, 0.85)
    with warnings.catch_warnings(action="ignore"):
        theirs = (
            seconds(lambda: [peer.calculate_bending_strength(0.1 * n, -1e5 * n) for n in range(10)])
            / 10
        )
    detail = f"{ours * 1e6:.2f} microseconds against {theirs * 1e3:.0f} ms"
    return report("A P-M ratio / structuralcodes' strength", ours / theirs, 1 / 500, detail)


def footing_checks():
    def peers():
        pad = PadFoundation(3000, 1800, 450, 450, 1500, 900, 190)
        pad.foundation_loads(600, 300, 19, 24)
        pad.column_axial_loads(300, 100)
        pad.column_horizontal_loads_xdir(10)
        pad.column_moments_xdir(60)
        return padFoundationDesign(pad, fck=30, fyk=500, concrete_cover=50), pad

    design, pad = peers()
    theirs = (
        seconds(
            lambda: [
                (pad.bearing_pressure_check_sls(), design.sliding_resistance_check())
                for _ in range(500)
            ]
        )
        / 500
    )
    values = np.random.default_rng(1).uniform(-1, 1, (POINTS, 6)) * [5, 30, 5, 60, 0, 100] + [
        0,
        50,
        0,
        0,
        0,
        0,
    ]
    names = np.arange(POINTS)
    table = substruct.ReactionTable.of(
        names // 50, names % 50, values, up="y", force="kip", moment="kip*ft"
    )
    built = project(
        reactions=[table],
        layers=[SOIL],
        foundations=[FOOTING],
        cases={"*": {"kind": "asd", "dead": 1}},
    )
    ours = seconds(lambda: substruct.check(built)) / POINTS
    detail = f"{ours * 1e6:.2f} against {theirs * 1e6:.0f} microseconds"
    return report("A footing's soil checks / FoundationDesign's", ours / theirs, 1 / 20, detail)


def run(_folder):
    return [section_ratio(), footing_checks()]
