import pytest

from projects import KN, PIER, M, project
from substruct_envelope import envelope

ROWS = [
    ("A", "Down", 0, 30, 0, 0, 1, 0),
    ("A", "Wind", -3, -2, -4, -12, 0, 5),
    ("B", "Down", 0, 40, 0, 0, -2, 0),
    ("B", "Factored", 0, 56, 0, 0, 0, 0),
    ("C", "Down", 0, 50, 0, 0, 0, 0),
]
KEYS = {
    "cases": {"*": "asd", "Factored": "lrfd"},
    "foundations": [PIER | {"mark": "F", "supports": ["A", "B"]}],
}


def by_effect(extremes, basis="asd"):
    return {each.effect: each for each in extremes if each.basis == basis}


def test_each_peak_comes_with_what_acts_beside_it():
    found = by_effect(envelope(project(ROWS, **KEYS)).supports(["A"]))
    assert {effect: (each.value, each.case) for effect, each in found.items()} == {
        "compression": (30, "Down"),
        "uplift": (2, "Wind"),
        "shear": (5, "Wind"),
        "moment": (13, "Wind"),
        "torsion": (1, "Down"),
    }
    # With Y up, the foundation's y is the model's -Z.
    assert found["uplift"].concurrent == {
        "shear_x": 3, "shear_y": -4, "axial": -2, "moment_x": 12, "moment_y": 5, "torsion_z": 0,
    }  # fmt: skip


def test_marks_and_the_whole_project():
    found = envelope(project(ROWS, **KEYS))
    assert by_effect(found.marks["F"])["compression"].support == "B"
    assert by_effect(found.overall)["compression"].support == "C"
    assert by_effect(found.overall, "lrfd")["compression"].value == 56


def test_an_absent_effect_is_zero_and_an_absent_basis_is_left_out():
    found = list(envelope(project(ROWS, **KEYS)).supports(["C"]))
    assert by_effect(found)["uplift"].value == 0
    assert not by_effect(found, "lrfd")


def test_si_output():
    moment = by_effect(envelope(project(ROWS, project={"units": "si"})).overall)["moment"]
    assert (moment.value, moment.unit) == (pytest.approx(13 * KN * M), "kN*m")
