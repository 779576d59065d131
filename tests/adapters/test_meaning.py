"""Bounds, steps and several files, from the export to the result."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import layouts as as_
import substruct
from projects import KN, M, mistakes, project, ratios, says, table
from substruct_envelope import envelope

pytestmark = pytest.mark.usefixtures("cli")

ASCE = {"standard": "asce7-16", "sds": 0, "rho": 1}
PIER = {"stickup": "4 ft", "unit_weight": "50 pcf", "checks": {"czerniak": {}, "ibc_axial": {}}}
DEAD = ("7", "Dead", [0.0, 0.0, 50.0, 0.0, 0.0, 0.0])


def keys(grid, cases, **more):
    Path("export.csv").write_text(as_.delimited(grid))
    basics = {"combinations": ASCE, "project": {"units": "si"}, "pier": PIER}
    return basics | {"reactions": [{"file": "export.csv"}], "cases": cases} | more


def exported(grid, cases, **more):
    return project(**keys(grid, cases, **more))


def peaks(built, basis="asd"):
    return {each.effect: each for each in envelope(built).overall if each.basis == basis}


def pair(upper, lower):
    return [
        ("7", "C", list(upper), "Combination", "Max"),
        ("7", "C", list(lower), "Combination", "Min"),
    ]


def test_the_least_axial_force_meets_the_greatest_moment_and_shear():
    built = exported(
        as_.sap2000(pair([3, 1, 90, 12, 2, 1], [-1, -4, -20, -3, -5, -2])), {"C": "asd"}
    )
    found = peaks(built)
    values = {effect: each.value for effect, each in found.items()}
    assert values == pytest.approx(
        {"compression": 90, "uplift": 20, "shear": 5, "moment": 13, "torsion": 2}
    )
    (block,) = built.loading.blocks("asd", np.array([0]))
    lightest = np.isclose(block.forces.uplift * KN, 20)
    assert np.any(
        lightest
        & np.isclose(block.forces.shear * KN, 5)
        & np.isclose(block.forces.moment * KN * M, 13)
    )
    result = substruct.check(built)["7"]
    assert result.governing.case == "C (bounds)"
    assert says(result.warnings, "'C'", "not concurrent")


@settings(max_examples=10, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.integers(0, 999))
def test_no_state_inside_the_bounds_is_worse(seed):
    random = np.random.default_rng(seed)
    lower, upper = np.sort(random.uniform(-30, 30, (2, 6)), axis=0)
    inside = [("7", "C", *row) for row in np.where(random.random((300, 6)) < 0.5, lower, upper)]
    states = [table(inside, up="z", force="kN", moment="kN*m")]
    bounded = exported(as_.sap2000(pair(upper.tolist(), lower.tolist())), {"C": "asd"})
    expected = ratios(substruct.check(project(reactions=states, pier=PIER)))
    assert ratios(substruct.check(bounded)) == pytest.approx(expected)


def test_a_spectrum_acts_with_every_sign():
    # In one sign or its reverse, F1 and M2 below would relieve each other down the stickup.
    quake = ("7", "RS", [10.0, 0.0, 70.0, 0.0, 30.0, 0.0], "LinRespSpec", "Max")
    cases = {"Dead": "D", "RS": "E"}
    spectrum = exported(as_.sap2000([DEAD, quake]), cases)
    opposed = exported(as_.sap2000([DEAD, ("7", "RS", [10.0, 0.0, -70.0, 0.0, 30.0, 0.0])]), cases)
    mirrored = exported(as_.sap2000([DEAD, ("7", "RS", [-10.0, 0.0, 70.0, 0.0, 30.0, 0.0])]), cases)
    one, other = (ratios(substruct.check(each)) for each in (opposed, mirrored))
    assert one != other
    assert ratios(substruct.check(spectrum)) == pytest.approx(
        {key: max(one[key], other[key]) for key in one}
    )
    assert peaks(spectrum)["uplift"].value == pytest.approx(0.7 * 70 - 0.6 * 50)


def test_an_unmarked_spectrum_draws_a_warning_until_it_is_marked():
    grid = as_.sap2000([DEAD, ("7", "Q", [10.0, 0.0, 70.0, 0.0, 30.0, 0.0])])
    assert says(exported(grid, {"Dead": "D", "Q": "E"}).warnings, "unsigned = true")
    marked = exported(grid, {"Dead": "D", "Q": {"kind": "E", "unsigned": True}})
    assert peaks(marked)["uplift"].case.endswith("(bounds)")


def test_bounds_of_a_basic_case_are_combined():
    moving = pair([0, 0, 30, 0, 0, 0], [0, 0, -80, 0, 0, 0])
    found = peaks(exported(as_.sap2000([DEAD, *moving]), {"Dead": "D", "C": "L"}), "lrfd")
    assert (found["compression"].value, found["uplift"].value) == pytest.approx((60 + 48, 128 - 60))


def test_half_a_pair_is_refused():
    half = as_.sap2000(pair([-1, 0, 9, 0, 0, 0], [0] * 6)[:1])
    assert "needs both its Max row and its Min row" in mistakes(**keys(half, {"C": "asd"}))["row 4"]
    assert (
        peaks(exported(half, {"C": {"kind": "asd", "concurrent": True}}))["shear"].case == "C (max)"
    )


def test_a_pair_under_two_names_is_mapped_alike():
    grid = as_.sap2000(
        [DEAD, ("7", "Env Max", [0, 0, 30, 0, 9, 0]), ("7", "Env Min", [0, 0, -80, 0, 0, 0])]
    )
    found = peaks(exported(grid, {"Dead": "D", "Env*": "L"}))
    assert found["uplift"].value == pytest.approx(30)
    assert (
        "mapped alike"
        in mistakes(**keys(grid, {"Dead": "D", "Env Max": "L", "Env Min": "S"}))["cases"]
    )


def test_steps_are_alternatives_even_of_a_kind_that_adds():
    steps = [
        ("7", "Live", [0, 0, down, 0, 0, 0], "NonStatic", "Step By Step", n)
        for n, down in [(1, 30), (2, 20)]
    ]
    built = exported(as_.etabs([DEAD, *steps]), {"Dead": "D", "Live": "L"})
    found = peaks(built)["compression"]
    assert (found.value, found.case) == (pytest.approx(80), "2.4.1 (2): D + L[Live step 1]")
    assert says(built.warnings, "'Live'", "nonlinear")


def test_several_files_each_have_their_own_units_and_axes():
    Path("wind.anl").write_text(
        as_.staad(
            as_.staad_block([("7", "DEAD", [0, -20, 0, 0, 0, 120])], "KIP  INCH"),
            commands=["LOAD 1 GUST"],
        )
    )
    files = [{"file": "export.csv"}, {"file": "wind.anl"}]
    found = peaks(exported(as_.sap2000([DEAD]), {"Dead": "D", "1": "W"}, reactions=files), "lrfd")
    assert (found["uplift"].value, found["moment"].value) == pytest.approx(
        (20 * KN - 45, 10 * KN * M)
    )


@pytest.mark.parametrize(
    ("stated", "words"), [({"sign": "load"}, "sums to uplift"), ({"up": "z"}, "sideways")]
)
def test_dead_load_that_does_not_point_down_draws_a_warning(stated, words):
    dead = [table([("7", "D", 0, 9, 0.1, 0, 0, 0)], **stated)]
    assert says(
        project(reactions=dead, cases={"D": "D"}, combinations=ASCE).warnings, words, "looks wrong"
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_project_file_from_notepad(cli, encoding):
    cli.copy("pier-ibc")
    text = Path("project.toml").read_text().replace("Five-pole", "Café")
    Path("project.toml").write_text(text, encoding, newline="\r\n")
    assert cli("check", "project.toml").stdout.startswith("Café array")
