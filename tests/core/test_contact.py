import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from substruct.model.contact import contact

ECCENTRICITY = st.floats(-0.45, 0.45)


def solved(x, y, width=8.0, breadth=5.0):
    return contact(
        np.array([100.0]),
        np.array([100 * x * width]),
        np.array([100 * y * breadth]),
        width,
        breadth,
    )


@given(ECCENTRICITY, ECCENTRICITY)
def test_the_pressure_balances_the_load_by_brute_force(x, y):
    found = solved(x, y)
    along, across = np.meshgrid(
        *((np.arange(900) + 0.5) / 900 * side - side / 2 for side in (8, 5))
    )
    forces = np.maximum(found.plane.at(along, across), 0) * 40 / 900**2
    totals = forces.sum(), (forces * along).sum(), (forces * across).sum()
    assert totals == pytest.approx((100, 800 * x, 500 * y), abs=0.02)
    assert found.share.item() == pytest.approx((forces > 0).mean(), abs=0.002)


@pytest.mark.parametrize("gap", [0.3, 0.1, 1e-3, 1e-6])
def test_the_closed_forms_right_up_to_the_edge(gap):
    assert solved(0.5 - gap, 0).plane.at(4, 0).item() == pytest.approx(2 * 100 / (3 * 5 * 8 * gap))
    if gap < 0.25:  # a pyramid under the corner
        peak = solved(gap - 0.5, 0.5 - gap).plane.at(-4, 2.5).item()
        assert peak == pytest.approx(6 * 100 / (32 * gap * 20 * gap), rel=1e-6)


def test_the_answer_has_converged_everywhere(monkeypatch):
    x, y = (each.ravel() for each in np.meshgrid(*[np.linspace(0, 0.499, 150)] * 2))
    peak = contact(np.ones(x.shape), x, y, 1.0, 1.0).plane.at(0.5, 0.5)
    monkeypatch.setattr("substruct.model.contact._STEPS", 30)
    assert peak == pytest.approx(
        contact(np.ones(x.shape), x, y, 1.0, 1.0).plane.at(0.5, 0.5), rel=1e-9
    )


def test_a_base_that_cannot_stand_has_no_pressure():
    found = contact(np.array([-1.0, 0.0, 1.0]), np.array([0.0, 0.0, 4.0]), np.zeros(3), 8.0, 5.0)
    assert np.isnan(found.share).all()
    assert (found.is_lifted.tolist(), found.is_tipped.tolist()) == (
        [True, True, False],
        [False, False, True],
    )
