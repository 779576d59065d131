import math

import numpy as np
import pytest

from projects import KN, M, project


def soil(layers, water=None):
    return project(layers=layers, water=water).entries[0].soil


def pile(**keys):
    return project(pier=keys).entries[0].foundation


TWO = [
    {"bottom": "15 ft", "unit_weight": "115 pcf", "friction_angle": "29 deg"},
    {"bottom": "30 ft", "unit_weight": "125 pcf", "cohesion": "1600 psf"},
]


def test_effective_stress_of_the_navfac_tool_manual():
    stress = soil(TWO, "10 ft").effective_stress(np.array([0, 10, 15, 20]))
    assert stress * 1000 == pytest.approx([0, 1150, 1413, 1726], abs=0.5)


def test_effective_stress_in_si():
    ground = soil([{"bottom": "10 m", "unit_weight": "19 kN/m^3"}], "2 m")
    assert ground.effective_stress(5 / M) * KN / M**2 == pytest.approx(19 * 5 - 9.802 * 3, rel=1e-4)


def test_stress_is_unknown_without_a_unit_weight_and_below_the_profile():
    stress = soil([TWO[0], {"bottom": "30 ft"}]).effective_stress(np.array([15, 16]))
    assert stress[0] == pytest.approx(1.725)
    assert np.isnan(stress[1])
    assert np.isnan(soil(TWO).effective_stress(31.0))


def test_a_boundary_belongs_to_the_layer_below_in_any_units():
    ground = soil(TWO)
    depths = np.array([14.9, 4.572 / M, 15 - 1e-10, 30])
    assert np.isnan(ground.at("cohesion", depths)).tolist() == [True, False, False, True]
    assert np.isnan(ground.sided("above").at("cohesion", depths)).tolist() == [
        True,
        True,
        True,
        False,
    ]
    assert ground.on_boundary(depths).tolist() == [False, True, True, True]


def test_slices_follow_each_foundation():
    slices = list(soil(TWO).slices(3, np.array([10, 20])))
    assert [part.thickness.tolist() for part in slices] == [[7, 12], [0, 5]]


@pytest.mark.parametrize(
    ("keys", "area", "perimeter"),
    [
        ({"shape": "round", "width": "2 ft"}, math.pi, 2 * math.pi),
        ({"shape": "square", "width": "2 ft"}, 4, 8),
        ({"shape": "rectangular", "width": "2 ft", "breadth": "0.9144 m"}, 6, 10),
        ({"shape": "h", "width": "12 in", "breadth": "6 in", "material": "steel"}, 0.5, 3),
    ],
)
def test_sections(keys, area, perimeter):
    shaft = pile(depth="10 ft", stickup="2 ft", **keys)
    assert (shaft.area_at(5), shaft.perimeter_at(5)) == pytest.approx((area, perimeter))
    assert shaft.volume == pytest.approx(12 * area)


def test_a_taper_is_a_frustum():
    shaft = pile(width="12 in", tip_width="6 in", depth="18 ft", stickup="2 ft")
    assert shaft.volume == pytest.approx(math.pi * 20 / 3 * (0.5**2 + 0.5 * 0.25 + 0.25**2))
    assert shaft.width_at(8) == pytest.approx(0.75)
    assert shaft.volume_below(math.inf) == 0
