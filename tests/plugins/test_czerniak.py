"""Expected values come from the statics of a rigid pier on springs that stiffen with depth."""

import math

import numpy as np
import pytest
from numpy.polynomial import Polynomial
from scipy.optimize import brentq

import substruct
from projects import KN, SAND, M, checked, project, says, table
from substruct.engine.evaluate import jobs
from substruct.engine.sizes import drawn_sizes
from substruct.plugin import Working

SQUARE = {"shape": "square", "width": "4 ft", "depth": "6 ft"}


def reaction(shear, moment, length):
    """The soil's push per unit length, c1 z + c2 z^2, that balances the load."""
    balance = [[length**2 / 2, length**3 / 3], [length**3 / 3, length**4 / 4]]
    return Polynomial([0, *np.linalg.solve(balance, [shear, -moment])])


def by_statics(shear, moment, face, length, lateral, cap=math.inf):
    """The ratios of the upper and toe pressures."""
    pressure = reaction(shear, moment, length) / face
    pivot = pressure.roots().max()
    upper = pressure(pivot / 2) / min(lateral * pivot / 2, cap)
    return upper, -pressure(length) / min(lateral * length, cap)


def expected(shear, moment, face, length, lateral, cap=math.inf):
    def excess(trial):
        return max(by_statics(shear, moment, face, trial, lateral, cap)) - 1

    ratios = (
        brentq(excess, 0.1, 99) / length,
        *by_statics(shear, moment, face, length, lateral, cap),
    )
    return pytest.approx(ratios, rel=1e-7)


def ratios(found):
    return tuple(result.ratio for result in found.results)


def push(shear, moment):
    return [("P1", "W", -shear, 0, 0, 0, 0, moment)]


@pytest.mark.parametrize(("shear", "moment"), [(1.6, 19.4), (3, 0), (0, 12)])
def test_a_square_pier(shear, moment):
    assert ratios(checked(push(shear, moment), pier=SQUARE)) == expected(shear, moment, 4, 6, 0.15)


def test_a_round_pier_in_si():
    found = checked(
        reactions=[table([("P1", "W", -6, 0, -8, -48, 0, 36)], force="kN", moment="kN*m")],
        layers=[{"bottom": "9 m", "allowable_lateral": "30 kPa/m"}],
        pier={"width": "900 mm", "depth": "4 m"},
        project={"units": "si"},
    )
    assert ratios(found) == expected(10, 60, 0.9 / (math.pi / 2), 4, 30)
    toe = found["czerniak.pressure_toe"]
    assert (toe.capacity, toe.unit) == (pytest.approx(120), "kPa")


@pytest.mark.parametrize(("sign", "moment"), [(1, 10 + 2 * 5), (-1, 0)])
def test_the_head_forces_are_carried_down_with_their_signs(sign, moment):
    pier = SQUARE | {"stickup": "3 ft", "ignored_depth": "2 ft", "depth": "8 ft"}
    assert ratios(checked(push(2, sign * 10), pier=pier))[1:] == pytest.approx(
        by_statics(2, moment, 4, 6, 0.15)
    )


def test_the_weakest_layer_along_the_embedment_is_used():
    values = {2: 10, 4: 300, 6: 100, 30: 20}
    layers = [{"bottom": f"{d} ft", "allowable_lateral": f"{r} psf/ft"} for d, r in values.items()]
    found = checked(push(0, 9), layers=layers, pier=SQUARE | {"ignored_depth": "2 ft"})
    assert found["czerniak.pressure_toe"].capacity == pytest.approx(0.1 * 4)


def test_the_cap_applies_only_to_a_presumed_value():
    pier, load = SQUARE | {"depth": "30 ft"}, (10, 400)
    presumed = {"bottom": "40 ft", "ibc_class": 4}
    capped = checked(push(*load), layers=[presumed], pier=pier)
    assert ratios(capped) == expected(*load, 4, 30, 0.15, cap=2.25)
    given = checked(push(*load), layers=[presumed | {"allowable_lateral": "150 psf/ft"}], pier=pier)
    assert ratios(given) == expected(*load, 4, 30, 0.15)


def test_an_isolated_pole_doubles_the_value_but_not_its_cap_and_says_so():
    pier = SQUARE | {"depth": "10 ft", "checks": {"czerniak": {"isolated_pole": True}}}
    found = checked(push(2, 30), layers=[{"bottom": "40 ft", "ibc_class": 4}], pier=pier)
    assert ratios(found) == expected(2, 30, 4, 10, 0.30, cap=2.25)
    assert says(found.warnings, "1806.3.4")


def test_no_load_gives_zero():
    assert ratios(checked(push(0, 0))) == (0, 0, 0)


def test_a_slenderness_of_ten_is_the_limit():
    assert checked(push(0, 1), pier={"width": "300 mm", "depth": "3 m"}).status == "pass"
    oblong = {"shape": "rectangular", "width": "4 ft", "breadth": "1 ft", "depth": "10.1 ft"}
    assert {result.status for result in checked(push(0, 1), pier=oblong).results} == {"not_checked"}


@pytest.mark.parametrize("top", [{}, {"allowable_lateral": "0 psf/ft"}])
def test_a_layer_without_a_lateral_value_is_named(top):
    found = checked(layers=[{"name": "Fill", "bottom": "1 ft"} | top, SAND])
    assert found.status == "incomplete"
    assert "'Fill' has no allowable_lateral" in found.governing.reason


def test_the_working_is_that_of_the_governing_plane_and_case():
    rows = [("P1", "Small", -1, 0, 0, 0, 0, 1), ("P1", "Large", 0, 0, 2, 20, 0, 1)]
    results = substruct.check(project(rows, pier=SQUARE, project={"units": "si"}))
    steps = {step.formula: step for step in results.working("P1", "czerniak.embedment")}
    assert steps["pole.plane_moment"].title.endswith("along the breadth")
    assert steps["pole.plane_moment"].result.value == pytest.approx(20 * KN * M)
    assert steps["pole.depth"].result.value == pytest.approx(
        results["P1"]["czerniak.embedment"].demand
    )


def shafts(rows, pier):
    built = project(rows, cases={"*": {"kind": "asd", "dead": 1}}, pier=pier)
    (job,) = jobs(built, drawn_sizes(built).trial(np.array([0])))
    work = Working()
    return job.batch.method("czerniak")(job.batch, work), work


def test_the_peaks_in_the_end_pier_of_the_solar_array():
    (along, across), _ = shafts(push(2.6985, 33.7985), SQUARE)
    assert (along.peak_moment.item(), along.peak_shear.item()) == pytest.approx(
        (35.79, 11.75), abs=0.01
    )
    assert across.peak_moment.item() == pytest.approx(0)


@pytest.mark.parametrize(("shear", "moment"), [(2, 15), (3, -9), (0, 7), (2, -40)])
def test_the_forces_down_the_shaft(shear, moment):
    (shaft,), _ = shafts(
        push(shear, moment), {"stickup": "2 ft", "ignored_depth": "1 ft", "depth": "9 ft"}
    )
    at_surface = abs(moment + 3 * shear)
    shears = shear - reaction(shear, at_surface, 8).integ()
    down = np.linspace(0, 8, 801)
    moments = (at_surface + shears.integ())(down)
    assert shaft.shear(1 + down)[0] == pytest.approx(abs(shears(down)), abs=1e-9)
    assert shaft.moment(1 + down)[0] == pytest.approx(abs(moments), abs=1e-9)
    assert shaft.moment(-1.0).item() == pytest.approx(abs(moment + shear))
    assert shaft.peak_shear.item() == pytest.approx(abs(shears(down)).max(), rel=1e-4)
    assert shaft.peak_moment.item() == pytest.approx(max(moments.max(), abs(moment)), rel=1e-4)


def test_whoever_asks_for_the_forces_in_a_slender_pile_is_not_checked():
    _, work = shafts(push(1, 1), {"width": "1 ft"})
    assert "at most 10" in work.compare("x", 0, 1, "").gaps[0][0]
