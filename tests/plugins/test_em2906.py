"""Beyond the appendix's examples, expected values come from numerical integration."""

import math

import pytest
from scipy.integrate import quad

import substruct
from projects import checked, mistakes, project, says

LOADS = [("P1", "Down", 0, 20, 0, 0, 0, 0), ("P1", "Up", 0, -5, 0, 0, 0, 0)]
PILE = {"installation": "driven", "shape": "square", "width": "1 ft", "depth": "40 ft"}
STATED = {"kc": 1, "kt": 0.7, "delta_ratio": 1, "density": "medium"}


def layer(bottom, phi=0, cohesion=0, drained=None, **keys):
    strengths = {"friction_angle": f"{phi} deg", "cohesion": f"{cohesion} psf"}
    own = STATED | keys | ({"drained": {"friction_angle": f"{drained} deg"}} if drained else {})
    return {"bottom": f"{bottom} ft", "unit_weight": "100 pcf", "em2906": own} | strengths


def keys(layers, pile=None, **options):
    checks = {"em2906": {"factor_of_safety": 2} | options}
    return {"rows": LOADS, "layers": layers, "pier": PILE | (pile or {}) | {"checks": checks}}


def em2906(*given, **options):
    return checked(**keys(*given, **options))


def tan(degrees):
    return math.tan(math.radians(degrees))


def test_a_tapered_pile_in_si_is_integrated_exactly():
    def stress(depth):
        depth = min(depth, 10 * 0.4)
        return 18 * depth - 9.80225774 * max(depth - 2, 0)

    own = {"density": "loose", "kc": 1.5, "kt": 0.6, "delta_ratio": 0.8, "nq": 33}
    found = checked(
        **keys(
            [
                {
                    "bottom": "20 m",
                    "unit_weight": "18 kN/m^3",
                    "friction_angle": "34 deg",
                    "em2906": own,
                }
            ],
            {"shape": "round", "width": "400 mm", "tip_width": "200 mm", "depth": "5 m"},
        ),
        water="2 m",
        project={"units": "si"},
    )
    shaft = (
        tan(27.2) * quad(lambda z: stress(z) * math.pi * (0.4 - 0.04 * z), 0, 5, points=[2, 4])[0]
    )
    expected = (1.5 * shaft + 33 * stress(5) * math.pi * 0.01) / 2
    assert found["em2906.compression"].capacity == pytest.approx(expected)


def test_the_critical_depth_counts_from_the_top_of_each_run_and_spares_clay():
    layers = [layer(10, 30), layer(20, 15, 100, 28), layer(24, 0, 900, 23), layer(60, 30)]
    silt = tan(28) * (1.25 * 5 + 1.5 * 5)
    shaft = 4 * (tan(30) * 0.5 * 10 + silt + tan(23) * 2.2 * 4 + tan(30) * (3.15 * 15 + 3.9))
    found = em2906(layers, case="S")
    assert found["em2906.compression"].capacity == pytest.approx((shaft + 3.9 * 18) / 2)
    assert found["em2906.tension"].capacity == pytest.approx(0.7 * shaft / 2 + 0.6 * 0.15 * 40)
    assert says(found.warnings, "Only the S case")


@pytest.mark.parametrize(("cohesion", "case"), [(300, "Q case"), (3000, "S case")])
def test_the_lower_case_governs_and_is_named(cohesion, case):
    undrained = (160 * (1 if cohesion < 500 else 0.5) + 9) * cohesion / 1000
    drained = 160 * 2 * tan(23) + 4 * 10
    results = substruct.check(project(**keys([layer(60, 0, cohesion, 23)])))
    found = results["P1"]["em2906.compression"]
    assert (found.capacity, found.note) == (pytest.approx(min(undrained, drained) / 2), case)
    assert results.working("P1", "em2906.compression")[-1].result.value == pytest.approx(
        found.capacity
    )


def test_the_lower_case_is_named_even_with_no_load():
    found = checked(**keys([layer(60, 0, 3000, 23)]) | {"rows": LOADS[:1]})["em2906.tension"]
    assert (found.ratio, found.note) == (0, "S case")


def test_the_tip_can_be_told_to_take_the_layer_above_but_sizing_needs_both():
    layers = [layer(40, 30), layer(60, 30, nq=2)]
    below, above = (
        em2906(layers, tip_on_boundary=side).results[0].capacity for side in ("below", "above")
    )
    assert above - below == pytest.approx(1.5 * 16 / 2)
    grid = {"size": {"depth": {"min": "40 ft", "max": "50 ft", "step": "5 ft"}}}
    heavy = keys(layers, grid, tip_on_boundary="above") | {
        "rows": [("P1", "C", 0, below + 1, 0, 0, 0, 0)]
    }
    assert substruct.size(project(**heavy))["P1"].dimensions["depth"] == 45


@pytest.mark.parametrize(
    ("layers", "pile", "words"),
    [
        ([layer(60, 31)], {}, "give em2906.nq"),
        ([layer(60, 0, 900, 31)], {}, "give em2906.drained.nq"),
        ([layer(60, 0, 900)], {}, "needs em2906.drained.friction_angle"),
        ([{"bottom": "60 ft"}], {}, "neither"),
        ([layer(60, 30) | {"em2906": {}}], {"installation": "drilled"}, "for driven piles"),
    ],
)
def test_what_is_not_known_is_not_checked(layers, pile, words):
    assert words in em2906(layers, pile)["em2906.compression"].reason


def test_a_failing_q_case_fails_even_if_the_s_case_is_unknown():
    assert em2906([layer(60, 0, 50)])["em2906.compression"].status == "fail"


def test_the_factor_of_safety_is_the_users():
    found = mistakes(pier={"checks": {"em2906": {}}})
    assert found == {"foundations[1].checks.em2906.factor_of_safety": "is missing"}


def test_no_unconfirmed_value_is_a_silent_default():
    assert not em2906([layer(60, 30)]).warnings
    warnings = em2906([layer(60, 30) | {"em2906": {}}]).warnings
    assert all(says(warnings, key, "confirming") for key in ("em2906.kc", "delta_ratio", "density"))


def test_stating_a_default_adds_no_capacity():
    silt = {"phi": 15, "cohesion": 500, "drained": 30}
    assert em2906([layer(60, **silt, nc=9)]).results == em2906([layer(60, **silt)]).results
    wide = em2906([layer(60, 30)], {"width": "2 ft"}, rules="tables").results[0].capacity
    assert wide == pytest.approx((8 * tan(30) * (0.75 * 15 + 1.5 * 25) + 4 * 18 * 1.5) / 2)


def test_a_thin_seam_that_restarts_the_critical_depth_draws_a_warning():
    def warnings(bottom):
        return em2906([layer(20, 30), layer(bottom, 0, 300, 23), layer(60, 30)]).warnings

    assert says(warnings(20.1), "thin clay")
    assert not says(warnings(28), "thin clay")
