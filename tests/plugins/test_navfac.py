"""Beyond the manual's examples, expected values come from numerical integration."""

import math

import pytest
from scipy.integrate import quad

from projects import KN, M, checked, says

SAND = {"name": "Sand", "bottom": "60 ft", "unit_weight": "120 pcf", "friction_angle": "32.5 deg"}
CLAY = {"name": "Clay", "bottom": "60 ft", "unit_weight": "120 pcf", "cohesion": "3000 psf"}
LOADS = [("P1", "Down", 0, 20, 0, 0, 0, 0), ("P1", "Up", 0, -5, 0, 0, 0, 0)]
PILE = {"installation": "driven", "width": "1 ft", "depth": "27.3 ft", "ignored_depth": "1.7 ft"}


def navfac(layers=(SAND,), pile=None, water="6.4 ft", **options):
    return checked(
        LOADS,
        layers=layers,
        water=water,
        pier=PILE | (pile or {}) | {"checks": {"navfac": options}},
    )


def capacities(found):
    return found["navfac.compression"].capacity, found["navfac.tension"].capacity


def stress(depth):
    depth = min(depth, 20)
    return 0.120 * depth - 0.0624 * max(depth - 6.4, 0)


@pytest.mark.parametrize(
    ("pile", "k", "delta", "nq", "unit_weight"),
    [
        ({}, (1.25, 0.8), 24.375, 32, 0.150),
        ({"material": "timber", "tip_width": "0.6 ft"}, (1.75, 1.15), 24.375, 32, 0.030),
        ({"material": "timber", "tip_width": "1 ft"}, (1.25, 0.8), 24.375, 32, 0.030),
        ({"installation": "jetted"}, (0.65, 0.45), 24.375, 32, 0.150),
        ({"installation": "drilled"}, (0.7, 0.4), 24.375, 15.5, 0.150),
        ({"material": "steel", "shape": "h", "breadth": "1 ft"}, (0.75, 0.4), 20, 32, 0.150),
    ],
)
def test_each_pile_type_off_any_grid(pile, k, delta, nq, unit_weight):
    roundness, tip = (
        1 if "shape" in pile else math.pi / 4,
        float(pile.get("tip_width", "1 ft")[:-3]),
    )

    def width(depth):
        return 1 + (tip - 1) * depth / 27.3

    def volume(top):
        return quad(lambda z: roundness * width(z) ** 2, top, 27.3)[0]

    shaft = quad(lambda z: stress(z) * 4 * roundness * width(z), 1.7, 27.3, points=[6.4, 20])[0]
    down, up = (each * math.tan(math.radians(delta)) * shaft for each in k)
    weight = 0.6 * unit_weight * volume(0) - 0.0624 * volume(6.4)
    expected = (down + stress(27.3) * nq * roundness * tip**2) / 3, up / 3 + weight
    assert capacities(navfac(pile=pile)) == pytest.approx(expected)


def test_clay_in_si():
    # 100 kPa is 2,089 psf, just into the band in which adhesion runs from 950 to 1,300 psf.
    psf = KN / M**2 / 1000
    adhesion = (950 + 350 * (100 / psf - 2000) / 2000) * psf
    nc = 6.29 + 1.88 * 3 - 0.506 * 9 + 0.0632 * 27 - 0.0031 * 81
    pile = {
        "shape": "square",
        "width": "1 m",
        "depth": "3 m",
        "checks": {"navfac": {"factor_of_safety": 2}},
    }
    found = checked(
        LOADS,
        layers=[{"bottom": "20 m", "cohesion": "100 kPa"}],
        pier=pile,
        project={"units": "si"},
    )
    assert found["navfac.compression"].capacity == pytest.approx((adhesion * 4 * 3 + 100 * nc) / 2)


@pytest.mark.parametrize(
    ("material", "cohesion", "adhesion"), [("concrete", 9, 1.3), ("steel", 3, 0.735)]
)
def test_the_top_of_the_adhesion_table(material, cohesion, adhesion):
    found = navfac([CLAY | {"cohesion": f"{cohesion} ksf"}], {"material": material})
    assert capacities(found)[0] == pytest.approx(math.pi * (adhesion * 25.6 + 9 * cohesion / 4) / 3)


def test_every_table_can_be_overridden():
    own = {"k_compression": 1, "k_tension": 0.5, "delta": "45 deg", "nq": 10}
    found = navfac(
        [SAND | {"friction_angle": "44 deg", "navfac": own}], water="60 ft", pile_weight="total"
    )
    shaft = math.pi * (0.06 * (20**2 - 1.7**2) + 2.4 * 7.3)
    weight = 0.15 * 27.3 * math.pi / 4
    assert capacities(found) == pytest.approx(((shaft + 24 * math.pi / 4) / 3, shaft / 6 + weight))
    found = navfac([CLAY | {"navfac": {"adhesion": "1 ksf", "nc": 4}}])
    assert capacities(found)[0] == pytest.approx(math.pi * (25.6 + 3) / 3)


@pytest.mark.parametrize(
    ("layer", "words"),
    [
        (SAND | {"friction_angle": "25.9 deg"}, "outside NAVFAC's table"),
        (SAND | {"friction_angle": "41 deg"}, "outside NAVFAC's table"),
        (SAND | {"cohesion": "100 psf"}, "both cohesion and a friction angle"),
        ({"bottom": "60 ft", "unit_weight": "120 pcf"}, "neither"),
        ({"bottom": "60 ft", "friction_angle": "30 deg"}, "unit_weight"),
    ],
)
def test_soil_that_the_method_does_not_cover(layer, words):
    for result in navfac([layer]).results:
        assert (result.status, words in result.reason) == ("not_checked", True)


def test_only_the_soil_that_is_used_must_be_covered():
    fill, rock = {"bottom": "1.7 ft", "unit_weight": "120 pcf"}, {"bottom": "70 ft"}
    assert capacities(navfac([fill, SAND, rock])) == pytest.approx(capacities(navfac()))
    found = navfac([SAND | {"bottom": "27.3 ft"}])
    assert [result.status for result in found.results] == ["not_checked", "pass"]


def test_downdrag_adds_to_compression_alone_and_group_efficiency_spares_the_weight():
    alone, grouped = navfac(), navfac(downdrag="7 kip", group_efficiency=0.5)
    assert [result.demand for result in grouped.results] == [27, 5]
    weight = math.pi / 4 * (0.6 * 0.15 * 27.3 - 0.0624 * 20.9)
    down, up = capacities(alone)
    assert capacities(grouped) == pytest.approx((down / 2, (up - weight) / 2 + weight))
    assert says(navfac(pile={"ignored_depth": "0 ft"}, downdrag="1 kip").warnings, "ignored_depth")


@pytest.mark.parametrize(
    ("pile", "layers", "words"),
    [
        ({"depth": "21 ft"}, [SAND], "20 widths"),
        ({"installation": "drilled", "width": "2 ft"}, [SAND], "24 in"),
        ({"installation": "jetted"}, [SAND], "28 deg"),
        ({"tip_width": "11.99 in"}, [SAND], "taper"),
        ({}, [SAND | {"bottom": "19 ft"}, SAND], "boundary"),
        ({}, [SAND | {"bottom": "26 ft"}, CLAY], "weaker soil"),
    ],
)
def test_what_needs_confirming_is_said(pile, layers, words):
    assert not navfac(pile={"depth": "19 ft"}).warnings
    assert says(navfac(layers, {"depth": "19 ft"} | pile).warnings, words)
