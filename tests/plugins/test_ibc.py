import math

import pytest
from scipy.optimize import brentq

from projects import KN, SAND, M, checked, project, says, table


def by_iteration(pounds, height, width, lateral, *, constrained=False, cap=math.inf):
    """Eq. 18-1 and 18-2 as printed, in lb and ft."""

    def excess(depth):
        counted = min(depth, 12)
        if constrained:
            return math.sqrt(4.25 * pounds * height / (min(lateral * counted, cap) * width)) - depth
        a = 2.34 * pounds / (lateral * counted / 3 * width)
        return 0.5 * a * (1 + math.sqrt(1 + 4.36 * height / a)) - depth

    return pytest.approx(brentq(excess, 0.01, 200), rel=1e-8)


def pole(kip, height, pier=None, layers=(SAND,), **options):
    rows = [("P1", "W", -kip, 0, 0, 0, 0, kip * height)]
    pier = (pier or {}) | {"checks": {"ibc_pole": options}}
    return checked(rows, pier=pier, layers=layers)["ibc_pole.embedment"]


@pytest.mark.parametrize("constrained", [False, True])
@pytest.mark.parametrize(("kip", "height"), [(1, 10), (3, 0.1), (12, 25)])
def test_embedment(kip, height, constrained):
    found = pole(kip, height, constrained=constrained).demand
    assert found == by_iteration(1000 * kip, height, 2.5, 150, constrained=constrained)


def test_a_square_post_in_si_takes_its_diagonal():
    found = checked(
        reactions=[table([("P1", "W", -3, 0, -4, -12, 0, 9)], force="kN", moment="kN*m")],
        layers=[{"bottom": "9 m", "allowable_lateral": "25 kPa/m"}],
        pier={"shape": "square", "width": "0.5 m", "checks": {"ibc_pole": {}}},
        project={"units": "si"},
    )["ibc_pole.embedment"]
    assert found.demand / M == by_iteration(5000 / KN, 3 / M, 0.5 * 2**0.5 / M, 25_000 / KN * M**3)


def test_a_moment_with_no_shear_is_the_limit_of_a_long_lever():
    found = checked([("P1", "W", 0, 0, 0, 0, 0, 20)], pier={"checks": {"ibc_pole": {}}})
    assert found.governing.demand == by_iteration(1e-6, 2e10, 2.5, 150)


def test_a_doubled_presumed_value_stops_at_15_times_the_table():
    layers = [{"bottom": "40 ft", "ibc_class": 4}]
    found = pole(5, 25, layers=layers, constrained=True, isolated_pole=True).demand
    assert found == by_iteration(5000, 25, 2.5, 300, constrained=True, cap=2250)


def test_an_oblong_post_is_not_covered():
    assert pole(1, 1, {"shape": "rectangular", "breadth": "1 ft"}).status == "not_checked"


@pytest.mark.parametrize(
    ("number", "psf"),
    [
        (1, (12000, 1200, 500)),
        (2, (4000, 400, 500)),
        (3, (3000, 200, 500)),
        (4, (2000, 150, 2000 / 6)),
        (5, (1500, 100, 250)),
    ],
)
def test_table_1806_2(number, psf):
    soil = project(layers=[{"bottom": "20 ft", "ibc_class": number}]).entries[0].soil
    names = "allowable_bearing", "allowable_lateral", "allowable_skin_friction"
    assert [1000 * soil.at(name, 1) for name in names] == pytest.approx(psf)


REPORT = {"bottom": "40 ft", "allowable_bearing": "6 ksf", "allowable_skin_friction": "100 psf"}


def axial(down, role="asd", layers=(REPORT,), water=None, pier=None, **options):
    """A 2 ft square pier, 10 ft deep, that weighs 6 kip."""
    square = {
        "shape": "square",
        "width": "2 ft",
        "depth": "10 ft",
        "checks": {"ibc_axial": options},
    }
    rows = [("P1", "C", 0, down, 0, 0, 0, 0)]
    return checked(rows, cases={"C": role}, layers=layers, water=water, pier=square | (pier or {}))


@pytest.mark.parametrize(("role", "weight"), [("asd", 6), ({"kind": "asd", "dead": 0.6}, 3.6)])
def test_end_bearing_is_net_of_the_factored_weight_and_buoyancy_does_not_help(role, weight):
    assert axial(9, role, water="0 ft")["ibc_axial.compression"].capacity == pytest.approx(
        24 - weight
    )


def test_friction_is_added_only_when_asked_and_never_when_presumed():
    assert axial(9, add_friction_to_bearing=True).governing.capacity == pytest.approx(24 - 6 + 8)
    presumed = [{"bottom": "40 ft", "ibc_class": 3}]
    assert axial(9, layers=presumed, add_friction_to_bearing=True).status == "incomplete"


def test_uplift_takes_the_lower_dead_factor_and_the_whole_buoyancy():
    found = axial(-5, water="4 ft")
    assert found["ibc_axial.uplift"].capacity == pytest.approx(8 + 0.6 * 6 - 0.0624 * 4 * 6)
    assert says(found.warnings, "no allowable_uplift_friction")
    stated = axial(-5, layers=[REPORT | {"allowable_uplift_friction": "50 psf"}])
    assert (stated["ibc_axial.uplift"].capacity, stated.warnings) == (pytest.approx(4 + 3.6), ())


def test_a_tapered_pile_in_si():
    layers = [
        {"bottom": "20 m", "allowable_bearing": "100 kPa", "allowable_skin_friction": "20 kPa"}
    ]
    pier = {"width": "400 mm", "tip_width": "200 mm", "depth": "8 m", "ignored_depth": "2 m"}
    found = checked(
        layers=layers, pier=pier | {"checks": {"ibc_axial": {}}}, project={"units": "si"}
    )
    assert found.governing.capacity == pytest.approx(20 * math.pi * (0.35 + 0.2) / 2 * 6)


def test_a_pile_that_floats_fails():
    timber, bare = {"material": "timber"}, [{"bottom": "40 ft", "allowable_bearing": "6 ksf"}]
    assert axial(0, layers=bare, water="0 ft", pier=timber)["ibc_axial.uplift"].status == "fail"
    assert axial(2, layers=bare, water="0 ft", pier=timber)["ibc_axial.uplift"].status == "pass"


def test_presumed_friction_is_for_drilled_concrete_alone():
    found = axial(-1, layers=[{"bottom": "40 ft", "ibc_class": 3}], pier={"installation": "driven"})
    assert found["ibc_axial.uplift"].capacity == pytest.approx(3.6)
    assert says(found.warnings, "only for drilled concrete")


def test_missing_properties_give_no_resistance():
    assert axial(1, layers=[{"bottom": "40 ft"}])["ibc_axial.compression"].status == "not_checked"
    found = axial(1, layers=[{"bottom": "40 ft", "allowable_skin_friction": "100 psf"}])
    assert found["ibc_axial.compression"].capacity == pytest.approx(8)
    assert says(found.warnings, "End bearing is left out")


def test_a_pile_too_heavy_for_its_soil_fails():
    assert axial(0, layers=[{"bottom": "40 ft", "allowable_bearing": "1 ksf"}]).status == "fail"


@pytest.mark.parametrize(
    ("bottom", "boundary", "weaker"), [(10, True, False), (25.9, False, True), (26, False, False)]
)
def test_warnings_about_the_tip(bottom, boundary, weaker):
    layers = [REPORT | {"bottom": f"{bottom} ft"}, REPORT | {"allowable_bearing": "3 ksf"}]
    warnings = axial(1, layers=layers).warnings
    assert (says(warnings, "boundary"), says(warnings, "weaker soil")) == (boundary, weaker)


def test_the_sum_carries_the_weight_that_bearing_cannot():
    weak = [REPORT | {"allowable_bearing": "1 ksf"}]
    found = axial(7, layers=weak, add_friction_to_bearing=True)["ibc_axial.compression"]
    assert (found.capacity, found.status) == (pytest.approx(4 - 6 + 8), "fail")


@pytest.mark.parametrize(("down", "status"), [(4, "pass"), (6, "not_checked"), (9, "fail")])
def test_friction_does_not_pass_by_leaving_out_a_heavy_stickup(down, status):
    # 8 kip of friction, and 3 kip of concrete above the ground.
    found = axial(down, layers=[REPORT | {"allowable_bearing": "1 ksf"}], pier={"stickup": "5 ft"})
    assert found["ibc_axial.compression"].status == status
    assert says(found.warnings, "stickup's weight")


def test_ignoring_soil_does_not_relieve_a_constrained_pole():
    found = pole(10, -2, {"ignored_depth": "2 ft"}, constrained=True)
    assert found.demand - 2 == by_iteration(10_000, 2, 2.5, 150, constrained=True)
