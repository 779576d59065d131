"""Flood loads, the ground under them, and the manual's checks."""

import json
import math
from itertools import pairwise

import numpy as np
import pytest
from attrs import frozen

import substruct
from footings import FOOTING, SOIL, footing, row
from projects import KN, SAND, M, checked, ratios, says, table
from sites import FLOOD, demo, heads, sited
from substruct.plugin import hook

VELOCITY = math.sqrt(32.2 * 4.6)
LOAD = {"kind": "flood", "supports": ["*"], "direction": "0 deg", "scour": "single"}
SQUARE = {"shape": "square", "width": "1 ft", "stickup": "9 ft", "depth": "30 ft"}
TIMBER = {"material": "timber", "installation": "driven"}


def flooded(load=None, pier=None, flood=None, keys=None, **others):
    rows = [(support, "Dead", 0, 10, 0, 0, 0, 0) for support in "ST"]
    keys = {"reactions": [table(rows)], "cases": {"Dead": "D"}} | (keys or {})
    site = FLOOD | (flood or {})
    return sited(LOAD | (load or {}), pier=SQUARE | (pier or {}), flood=site, keys=keys, **others)


def at_head(*forces):
    """Shear and moment 9 ft above the present ground, from forces with their heights."""
    return sum(force for force, _ in forces), sum(force * (z - 9) for force, z in forces)


def test_forces_on_the_front_row_and_behind_it():
    project = flooded({"front_row": ["S"]}, TIMBER)
    wave = 0.5 * 2.25 * 0.064 * 1.4 * (0.78 * 4.6) ** 2, 3.6
    drag, debris = (0.5 * 2 * 0.00199 * VELOCITY**2 * 4.6, 1.3), (0.2 * VELOCITY, 3.6)
    assert heads(project)["flood 0 waves"][::4] == pytest.approx(at_head(wave, debris))
    assert heads(project, "T")["flood 0 waves"][::4] == pytest.approx(at_head(drag, debris))
    lift = 0.064 * (4.6 + 2 * math.sqrt(2))
    assert heads(project)["flood 0 flow, buoyant"][2] == pytest.approx(-lift)


def test_a_wall_and_a_floor_in_waves_in_si():
    parts = {
        "wall": {"width": "3.048 m", "dry_behind": False, "cp": 2.8},
        "floor": {"height": "5 ft", "width": "20 ft"},
        "front_row": [],
        "debris": {"weight": "0 kN"},
    }
    struck = 4.6 * (1 + 0.7 * 0.78) - 1 - 5
    wall = (1.1 * 2.8 + 1.9) * 0.064 * 4.6**2 * 10 / 2, 3.6
    slam = 0.064 * 4.6 * struck * 20 / 2, 5 + struck / 2
    shear, moment = at_head(wall, slam, (0.00199 * VELOCITY**2 * 4.6, 1.3))
    found = heads(flooded(parts, keys={"project": {"units": "si"}}))["flood 0 waves"]
    assert found[::4] == pytest.approx((shear * KN, moment * KN * M))


def test_zone_a_has_no_waves_and_a_dry_wall_takes_still_water_too():
    parts = {"wall": {"width": "57.5 ft", "dry_behind": True}, "displaced": "100 ft^3"}
    project = flooded(parts, flood={"zone": "a", "water": "fresh", "velocity": "lower"})
    drag = 0.5 * 0.00194 * 4.6**2 * 4.6 * (2 + 1.3 * 57.5 / 2), 1.3
    still, debris = (0.0624 * 4.6**2 * 57.5 / 4, 4.6 / 3 - 1), (VELOCITY / 2 * 0.9 * 0.8, 3.6)
    assert heads(project)["flood 0 flow"][::4] == pytest.approx(at_head(drag, still, debris))
    assert "flood 0 waves" not in heads(project)
    assert any("0.75Fa" in each.name for each in project.combinations)


@pytest.mark.parametrize("check", ["czerniak", "ibc_pole", "navfac"])
def test_a_check_sees_scour_as_a_shorter_pile_in_soaked_ground(check):
    sand = SAND | {"friction_angle": "32 deg"}
    layers = [sand | {"name": "Crust", "bottom": "5 ft", "unit_weight": "100 pcf"}, sand]
    pier = {"shape": "round", "checks": {check: {}}}
    alone = {"name": "Flood", "basis": "asd", "factors": {"Dead": 1, "flood 0 waves": 1}}
    others = {name: "ignore" for name in heads(flooded()) if name != "flood 0 waves"}
    keys = {"combinations": {"custom": [alone]}, "cases": {"Dead": "D"} | others}
    project = flooded(pier=pier, layers=layers, keys=keys | {"site": {"flood": FLOOD}})
    shear, moment = heads(project)["flood 0 waves"][::4]
    expected = checked(
        [("S", "C", -shear, 10, 0, 0, 0, moment)],
        pier=SQUARE | pier | {"stickup": "12 ft", "depth": "27 ft"},
        layers=[layers[0] | {"bottom": "2 ft"}, sand],
        water="0 ft",
        cases={"C": {"kind": "asd", "dead": 1}},
    )
    assert ratios([substruct.check(project)["S"]]) == pytest.approx(ratios([expected]))


def test_a_support_out_of_the_flood_keeps_its_ground():
    pier = {"checks": {"ibc_axial": {}}, "depth": "3 ft"}
    results = substruct.check(flooded({"supports": ["S"]}, pier))
    assert {each.reason for each in results["S"].results} == {
        "the lowered ground leaves it no embedment"
    }
    assert (results["S"].status, results["T"]["ibc_axial.uplift"].status) == ("fail", "pass")


@frozen
class Counting:
    """Needs a bar for each foot of stickup, and reports its count in each ground."""

    kinds, bases, resists = ("pile",), ("asd",), ()

    def run(self, batch, work):
        stickup = round(batch.foundation.stickup)
        count = work.choose("bars", np.full((len(batch.forces.axial), 1), stickup))
        yield work.compare(f"at_{stickup}", count, 99, "")

    @staticmethod
    @hook
    def substruct_checks():
        return {"counting": Counting}


def test_a_design_serves_in_both_grounds():
    project = flooded(pier={"shape": "round", "checks": {"counting": {}}}, plugins=[Counting])
    found = {each.check: each.demand for each in substruct.check(project)["S"].results}
    assert found == {"counting.at_9": 12, "counting.at_12": 12}


def test_sizing_the_width_takes_the_loads_of_the_widest():
    grid = {"size": {"width": {"min": "1 ft", "max": "2 ft", "step": "1 ft"}}}
    project = flooded(pier=grid)
    assert heads(project) == heads(flooded(pier={"width": "2 ft"}))
    assert says(project.warnings, "widest")


def test_the_governing_pile_of_the_coastal_house_by_hand():
    project = substruct.make_project(demo("coastal-house"))
    results = substruct.size(project)
    assert (results.status, results["A5"].dimensions["depth"]) == ("pass", 22)

    # 1 ft of erosion and 6 widths of scour leave 13 ft in soaked sand, under 17 ft of pile.
    width, area, wind = 4 / 3, math.pi * (4 / 3) ** 2 / 4, heads(project, "A5")
    friction = 0.6 * (0.0626 * 13 / 2) * math.tan(math.radians(22.5)) * math.pi * width * 13
    floats = min(0.6 * 0.045 * area * 30 - 0.0624 * area * 13, 0)
    uplift = -0.6 * 1.68 - 0.6 * min(load[2] for name, load in wind.items() if " W " in name)
    tension = results["A5"]["ccm_pile.tension"]
    assert tension.ratio == pytest.approx(
        (uplift + 1.5 * 0.064 * area * 12.6) / (friction / 3 + floats)
    )
    assert "1.5Fa" in tension.case

    inertia = math.pi * 16**4 / 64
    fixity = 1.8 * (1.5e6 * inertia / 700) ** 0.2 / 12
    arm, (vx, vy, down, *_) = 17 + fixity, wind["site W A -x-y out"]
    drag, debris = 0.5 * 1.2 * 0.00199 * VELOCITY**2 * width * 4.6, 0.2 * VELOCITY
    along = 1.5 * (drag * (10.3 + fixity) + debris * (12.6 + fixity)) + 0.45 * vy * arm
    flexure = math.hypot(along, 0.45 * vx * arm) * 12_000 / (inertia / 8)
    axial = (0.045 + 0.75 * 0.060) * 1120 / 30 + 0.45 * down + 0.045 * area * arm
    euler = math.pi**2 * 1500 * inertia / (2.1 * 12 * arm) ** 2 / 3
    expected = axial / euler + flexure / (3100 * (1 - axial / euler))
    assert results["A5"]["ccm_bending.bending"].ratio == pytest.approx(expected)


def test_more_scour_never_helps():
    def worst(scour, erosion):
        document = demo("coastal-house")
        document["loads"][1]["scour"] = scour
        document["site"]["flood"]["eroded_grade"] = f"{6.5 - erosion} ft"
        found = ratios(substruct.check(substruct.make_project(document)))
        return np.array([math.inf if each is None else each for each in found.values()])

    steps = [
        ("single", 0),
        ("single", 1),
        ("group", 1),
        ("group_with_slab", 1),
        ("group_with_slab", 12),
    ]
    for less, more in pairwise(worst(*step) for step in steps):
        assert np.all(more >= less - 1e-12)
        assert np.any(more > less)


def test_the_axial_check_integrates_stress_over_many_layers():
    factors = {"k_compression": 1, "k_tension": 0.6, "delta": "22.5 deg", "nq": 21}
    layers = [
        {"bottom": f"{3 * n} ft", "unit_weight": "65 pcf", "ccm": factors} for n in range(1, 9)
    ]
    pier = {"width": "1 ft", "depth": "15 ft", "checks": {"ccm_pile": {}}}
    shaft = 0.975 / 2 * math.tan(math.radians(22.5)) * math.pi * 15
    found = checked(layers=layers, pier=pier)
    assert found["ccm_pile.tension"].capacity == pytest.approx(0.6 * shaft / 3)
    assert found["ccm_pile.compression"].capacity == pytest.approx(
        (shaft + 0.975 * 21 * math.pi / 4) / 3
    )
    assert checked(pier=pier).status == "incomplete"


def test_a_slender_pile_buckles_and_a_short_one_is_not_fixed():
    check = demo("coastal-house")["foundations"][0]["checks"]["ccm_bending"]
    pier = TIMBER | {
        "width": "8 in",
        "stickup": "30 ft",
        "depth": "3 ft",
        "checks": {"ccm_bending": check},
    }
    found = checked(pier=pier)
    assert found["ccm_bending.bending"].reason == "it buckles"
    assert found["ccm_bending.embedment"].status == "fail"
    assert checked(pier=pier | {"material": "steel"}).status == "incomplete"


def test_a_square_footing():
    entry = {"breadth": "10 ft", "checks": {"ccm_footing": {}}}
    keys = {"entry": entry, "layers": [SOIL | {"friction_angle": "30 deg"}]}
    found = footing(row(58, 5, 20, 0, 10), **keys)["F"]
    assert found["ccm_footing.size"].demand == pytest.approx(math.sqrt(58 / 3.7))
    assert found["ccm_footing.pressure"].demand == pytest.approx(1 + 6 * 40 / 1000)
    assert found["ccm_footing.sliding"].capacity == pytest.approx(100 / math.sqrt(3))
    assert footing(row(58, 0, 170), **keys)["F"]["ccm_footing.pressure"].status == "not_checked"
    assert footing(row(-50), **keys)["F"]["ccm_footing.pressure"].status == "fail"


def test_lists_of_unequal_length_are_refused():
    given = {"K_HT": "1;1", "P_o": "1 ksf", "D": "1 ft", "s": "1 ft", "delta": "20 deg"}
    with pytest.raises(substruct.InputError, match="as many items"):
        substruct.calc("ccm.10.3", given)


def test_the_commands_show_record_and_replay_site_loads(cli):
    path = "coastal-house/project.toml"
    assert cli("demo", "coastal-house").exit_code == 0
    assert "FEMA P-55 Eq. 8.9" in cli("loads", path).output
    assert json.loads(cli("loads", path, "--json").output)["loads"][-1]["lowering"][
        "A1"
    ] == pytest.approx(9)
    assert "z_g = 9 ft" in cli("check", path, "--support", "A1").output
    assert "ground as drawn" in cli("capacity", path).output
    assert cli("replay", path, "1").exit_code == 0


def test_a_support_that_the_flood_spares_is_named():
    assert says(flooded({"supports": ["S"]}).warnings, "[site.flood]", "support T.")
    assert not says(flooded().warnings, "[site.flood]")


def test_scour_takes_away_a_poles_constraint():
    pier = {"checks": {"ibc_pole": {"constrained": True}}}
    assert substruct.check(flooded(pier=pier))["S"].status == "incomplete"


@pytest.mark.parametrize(("depth", "status"), [(8, "pass"), (6, "incomplete"), (5, "fail")])
def test_a_footing_under_scour(depth, status):
    # The ground drops by 1 ft and twice the column's diagonal: 5.24 ft.
    column = {"width": "18 in", "height": "6 ft"}
    entry = FOOTING | {
        "breadth": "10 ft",
        "width": "14 ft",
        "depth": f"{depth} ft",
        "column": column,
    }
    project = flooded({"debris": {"weight": "0 lb"}}, layers=[SOIL], keys={"foundations": [entry]})
    assert substruct.check(project)["S"].status == status


def test_a_stickup_whose_weight_would_decide_is_not_passed():
    factors = {"k_compression": 1, "k_tension": 0.6, "delta": "22.5 deg", "nq": 21}
    keys = {"layers": [SAND | {"ccm": factors}], "pier": SQUARE | {"checks": {"ccm_pile": {}}}}
    capacity = checked(**keys)["ccm_pile.compression"].capacity
    found = [checked([("S", "C", 0, capacity - spare, 0, 0, 0, 0)], **keys) for spare in (1.3, 1.4)]
    assert [each.status for each in found] == ["incomplete", "pass"]  # 9 ft weigh 1.35 kip


@pytest.mark.parametrize(("units", "foot"), [("us", 1), ("si", M)])
def test_a_square_pile_in_tension_and_biaxial_bending(units, foot):
    # 12 in square: A = 144 in^2, S = 288 in^3 and I = 1728 in^4.
    check = demo("coastal-house")["foundations"][0]["checks"]["ccm_bending"]
    pier = SQUARE | TIMBER | {"checks": {"ccm_bending": check}}
    found = checked([("S", "C", 3, -20, 4, 0, 0, 0)], pier=pier, project={"units": units})
    stiffness_length = (1.5e6 * 1728 / 700) ** 0.2
    flexure = (3000 + 4000) * (108 + 1.8 * stiffness_length) / 288
    assert found["ccm_bending.bending"].ratio == pytest.approx(20_000 / 144 / 1250 + flexure / 3100)
    assert found["ccm_bending.shear"].ratio == pytest.approx(1.5 * 5000 / 144 / 160)
    assert found["ccm_bending.embedment"].demand == pytest.approx(4 * stiffness_length / 12 * foot)
