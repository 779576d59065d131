"""Signs, canopies and houses, against statics done by hand."""

import math

import numpy as np
import pytest

import substruct
from projects import KN, M, ratios, says, table
from sites import CANOPY, DEMOS, SIGN, demo, heads, sited, values

Q15, Q20 = (0.00256e-3 * 2.01 * (z / 900) ** (2 / 9.5) * 0.85 * 100**2 for z in (15, 20))
TAN = math.tan(math.radians(30))
HOUSE = {
    "kind": "house",
    "length": "40 ft",
    "width": "20 ft",
    "floor": "5 ft",
    "eave": "15 ft",
    "slope": "0 deg",
    "enclosure": "enclosed",
    "dead": "50 psf",
    "live": "40 psf",
    "piles": {"x": ["0 ft", "40 ft"], "y": ["0 ft", "20 ft"]},
}
PLACES = {"A1": (-20, -10), "A2": (-20, 10), "B1": (20, -10), "B2": (20, 10)}


def refused(*loads, **keys):
    with pytest.raises(substruct.InputError) as caught:
        sited(*loads, **keys)
    return str(caught.value)


def test_a_sign_on_a_pier_with_a_stickup():
    force = Q20 * 0.85 * 1.8 * 60
    found = heads(sited(SIGN, pier={"stickup": "2 ft"}))
    assert found["site W 0 A"] == pytest.approx((force, 0, 0, 0, force * 15, 0))
    assert found["site W 180 B +y"] == pytest.approx((-force, 0, 0, 0, -force * 15, force * 2))


def test_a_sign_in_si():
    sizes = {"width": "3.048 m", "height": "1828.8 mm", "top": "6.096 m"}
    wind = {"speed": "44.704 m/s", "exposure": "C"}
    found = heads(sited(SIGN | sizes, wind=wind, keys={"project": {"units": "si"}}))
    force = Q20 * 0.85 * 1.8 * 60 * KN
    assert found["site W 0 A"] == pytest.approx((force, 0, 0, 0, force * 17 * M, 0))


def test_a_wall_on_the_ground_takes_the_minimum_above_its_centre_and_is_told_of_case_c():
    project = sited(
        SIGN | {"top": "6 ft", "width": "12 ft"}, wind={"speed": "60 mph", "exposure": "B"}
    )
    assert heads(project)["site W 0 A"][::4] == pytest.approx((0.016 * 72, 0.016 * 72 * 3.3))
    assert says(project.warnings, "case C")


@pytest.mark.parametrize("angle", [37, 90, 180])
@pytest.mark.parametrize("load", [SIGN, CANOPY])
def test_turning_a_structure_on_a_round_pier_changes_nothing(load, angle):
    plain, turned = (substruct.check(sited(load | {"angle": f"{a} deg"}))["S"] for a in (0, angle))
    assert [each.ratio for each in turned.results] == pytest.approx(
        [each.ratio for each in plain.results]
    )


def test_a_monoslope_canopy():
    # Wind at 0 gets under the high edge, at -x, so it lifts the roof and pushes it downwind.
    high, low = (Q15 * 0.85 * net * 300 for net in (2.5, 0.5))
    moment = TAN * (high * (12 + 5 * TAN) + low * (12 - 5 * TAN)) + 5 * (high - low)
    found = heads(sited(CANOPY))
    assert found["site W 0 B"] == pytest.approx((TAN * (high + low), 0, -high - low, 0, moment, 0))
    assert found["site W 180 minimum"][0] == pytest.approx(-0.016 * 20 * TAN * 30)


def test_a_pitched_canopy_along_its_ridge():
    frames = {"count": 2, "solid_area": "24 ft^2"}
    found = heads(sited(CANOPY | {"roof": "pitched", "obstructed": True, "frames": frames}))
    lifts = Q15 * 0.85 * 20 * np.array([1.2 * 12, 0.9 * 12, 0.6 * 6])
    push = Q15 * (0.69 + 3 / 20 * (0.21 + 0.14)) * 1.6 * (0.6 + 1.25 * 0.1**1.8) * 240
    moment = lifts @ [-9, 3, 12] - 12 * push
    assert found["site W 90 A"] == pytest.approx((0, push, -lifts.sum(), moment, 0, 0))


def test_below_seven_and_a_half_degrees_the_level_row_holds():
    pressures = values(sited(CANOPY | {"slope": "7.4 deg"}), "p", "ksf")[:2]
    assert pressures == pytest.approx([Q15 * 0.85 * 1.2, Q15 * 0.85 * 0.3])


@pytest.mark.parametrize(
    ("load", "words"),
    [
        (CANOPY | {"slope": "46 deg"}, "at most 45"),
        (CANOPY | {"length": "10 ft"}, "0.25 to 1"),
        (CANOPY | {"length": "60 ft", "slope": "6 deg"}, "0.25 to 1"),
        (CANOPY | {"width": "10 ft"}, "ends at 1"),
        (SIGN | {"top": "950 ft"}, "gradient height"),
        (SIGN | {"supports": ["*"]}, "no globs"),
        (HOUSE | {"eave": "21 ft"}, "low-rise"),
        (HOUSE | {"piles": {"x": ["0 ft"], "y": ["0 ft", "9 ft"]}}, "from 2 to 26"),
    ],
)
def test_what_is_outside_a_figure_is_refused(load, words):
    assert words in refused(load)


def test_a_long_roof_is_warned_of_in_7_16_alone():
    found = [says(sited(CANOPY | {"width": "90 ft"}, year=y).warnings, "27.3-7") for y in (16, 22)]
    assert found == [True, False]


def test_the_edition_is_that_of_the_combinations():
    assert "asce7-22" in refused(SIGN, year=10)


def test_a_roof_on_a_snowy_site_must_say_how_it_holds_snow():
    assert "snow" in refused(CANOPY, snow={"ground": "30 psf", "risk_category": "II"})


@pytest.mark.parametrize(
    ("year", "ground", "slope", "psf"),
    [
        (16, 20, 0, 0.7 * 1.2 * 20 + 5),
        (16, 20, 1, 20),
        (16, 21, 0, 20),
        (16, 20, 15, 0.7 * 1.2 * 20),
        (22, 30, 0, 0.7 * 1.2 * 30 + 8),
        (22, 31, 0, 30),
    ],
)
def test_rain_on_snow_and_the_minimum(year, ground, slope, psf):
    roof = {"slope": f"{slope} deg", "snow": {"exposure": 1.0, "thermal": "unheated"}}
    project = sited(
        CANOPY | roof, year=year, snow={"ground": f"{ground} psf", "risk_category": "II"}
    )
    assert heads(project)["site S"][2] == pytest.approx(psf * 0.6)


@pytest.mark.parametrize(
    ("changed", "cs"),
    [
        ({}, 1 / 4),
        ({"T": "1 s"}, 0.5 / 4),
        ({"T": "2.2 s", "T_L": "2 s"}, 0.5 * 2 / 2.2**2 / 4),
        ({"T": "6 s"}, 0.044),
        ({"T": "6 s", "S_DS": 0.1, "S_D1": 0.1}, 0.01),
        ({"T": "6 s", "S_1": 0.6}, 0.3 / 4),
    ],
)
def test_each_cap_and_floor_on_base_shear(changed, cs):
    usual = {"S_DS": 1, "S_D1": 0.5, "S_1": 0.5, "R": 4, "I_e": 1, "T": "0.3 s", "T_L": "8 s"}
    step = substruct.calc("asce7.cs", usual | {"F_D": 1} | changed)
    assert step.result.value == pytest.approx(cs)


def on_piles(project, case):
    """Shears, compression and moments about the centre of the floor, from all four piles."""
    loads = np.array([heads(project, name)[case] for name in PLACES])
    (vx, vy, down), (x, y) = loads.T[:3], np.array(list(PLACES.values())).T
    return vx.sum(), vy.sum(), down.sum(), -down @ y, down @ x, vy @ x - vx @ y


def test_the_piles_of_a_house_balance_the_wind_across_it():
    # a is 3 ft, so the end zones are 6 ft long and their centre is 17 ft from the house's.
    project = sited(HOUSE, pier={"stickup": "5 ft"})
    end, rest = Q15 * 10 * 6 * (0.61 + 0.43), Q15 * 10 * 34 * (0.40 + 0.29)
    lifts = Q15 * 10 * np.array([[6 * 1.25, 6 * 0.71], [34 * 0.87, 34 * 0.55]])
    tipping = -5 * (end + rest) + lifts.sum(axis=0) @ [-5, 5]
    expected = (
        0,
        end + rest,
        -lifts.sum(),
        tipping,
        lifts.sum(axis=1) @ [17, -3],
        3 * rest - 17 * end,
    )
    assert on_piles(project, "site W A -x-y in") == pytest.approx(expected, abs=1e-9)
    assert on_piles(project, "site W 0 minimum")[0] == pytest.approx(0.016 * 200)
    assert heads(project, "A1")["site D"] == pytest.approx((0, 0, 10, 0, 0, 0))


def test_wind_along_a_house():
    # Zones 5E and 6E are 3 ft wide, and the roof's end zones 6 ft long.
    push = Q15 * 10 * (17 * (0.40 + 0.29) + 3 * (0.61 + 0.43))
    lift = Q15 * 10 * (6 * (1.07 + 0.53 - 0.36) + 34 * (0.69 + 0.37 - 0.36))
    found = on_piles(sited(HOUSE), "site W B -x-y out")
    assert found[:3] == pytest.approx((push, 0, -lift), abs=1e-9)


def test_an_earthquake_on_a_house_brings_its_sds_to_the_combinations():
    site = {
        "sds": 1,
        "sd1": 0.6,
        "s1": 0.5,
        "long_period": "8 s",
        "site_class": "C",
        "risk_category": "II",
    }
    shaking = {"r": 2, "levels": [{"weight": "40 kip", "height": "11 ft"}]}
    project = sited(HOUSE | {"seismic": shaking}, seismic=site)
    assert on_piles(project, "site E x") == pytest.approx((20, 0, 0, 0, 120, 0), abs=1e-9)
    assert heads(project, "A1")["site E x"][4] == pytest.approx(5 * 5)
    assert (0.7,) in [each.dead for each in project.combinations]
    keys = {"combinations": {"standard": "asce7-16", "sds": 0.5}}
    assert "contradicts the site" in refused(HOUSE, seismic=site, keys=keys)


def test_a_sign_beside_a_table():
    rows = [("P1", "Dead", 0, 9, 0, 0, 0, 0), ("P1", "Wind", 1, 0, 0, 0, 0, 0)]
    keys = {"reactions": [table(rows)], "cases": {"Dead": "D", "Wind": "W"}}
    both, alone = (substruct.check(sited(SIGN, keys=each)) for each in (keys, None))
    assert ratios([both["S"]]) == pytest.approx(ratios(alone))
    assert says(sited(SIGN | {"supports": ["P1"]}, keys=keys).warnings, "alternatives")
    ready = keys | {"cases": {"*": "asd"}}
    assert "ready combinations" in refused(SIGN | {"supports": ["P1"]}, keys=ready)


def test_the_sign_demo_is_short_and_sizes_its_pier():
    assert len((DEMOS / "sign" / "project.toml").read_text("utf-8").splitlines()) < 40
    assert substruct.size(substruct.make_project(demo("sign"))).status == "pass"
