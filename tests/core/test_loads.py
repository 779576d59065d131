import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import substruct
from projects import KN, PIER, SAND, M, checked, mistakes, project, ratios, says, table
from substruct.loads import states

ASCE = {"standard": "asce7-16"}


def rows_of(*names):
    return [("P1", name, 0, 1, 0, 0, 0, 0) for name in names]


def factors(cases, basis="asd", /, **keys):
    formed = project(rows_of(*cases), cases=cases, combinations=ASCE | keys).combinations
    return [each.to_dict()["factors"] for each in formed if each.basis == basis]


def test_an_exact_name_wins_over_a_glob_and_a_glob_over_the_rest():
    cases = {"*": "ignore", "W*": "lrfd", "Wind": "asd"}
    formed = project(rows_of("Wind", "W2", "Modal"), cases=cases).combinations
    assert {each.name: each.basis for each in formed} == {"Wind": "asd", "W2": "lrfd"}


def test_globs_that_disagree_are_refused():
    assert "matches 'W*' and '*d'" in mistakes(cases={"W*": "asd", "*d": "lrfd"})["cases"]


def test_a_key_that_matches_nothing_draws_a_warning():
    assert says(project(cases={"*": "asd", "Wnd": "W"}).warnings, "'Wnd'", "did you mean 'Wind'")


def test_dead_live_and_earth_cases_add_and_others_are_alternatives():
    formed = factors({"D1": "D", "D2": "D", "L1": "L", "L2": "L", "S1": "S", "S2": "S"})
    assert {"D1": 1, "D2": 1, "L1": 0.75, "L2": 0.75, "S2": 0.75} in formed
    assert not any("S1" in each and "S2" in each for each in formed)
    assert all(each.get("L1") == each.get("L2") for each in formed)


def test_an_optional_case_is_tried_both_ways():
    formed = factors({"D": "D", "L": "L", "Crane": {"kind": "L", "optional": True}})
    assert {"D": 1, "L": 1, "Crane": 1} in formed
    assert {"D": 1, "L": 1} in formed


def test_a_relieving_load_is_also_tried_absent():
    # Snow tips the pier back against the wind, so D + 0.75L + 0.45W governs without it.
    rows = [
        ("P1", case, 0, 1, 0, 0, 0, mz) for case, mz in {"D": 0, "L": 20, "W": 30, "S": -9}.items()
    ]
    result = checked(rows, cases={c: c for c in "DLWS"}, combinations=ASCE)["czerniak.embedment"]
    assert result.case == "2.4.1 (6): D + 0.75L + 0.45W"


def test_wind_reverses_only_when_asked_and_a_lone_one_warns():
    lone = project(rows_of("D", "W"), cases={"D": "D", "W": "W"}, combinations=ASCE)
    assert says(lone.warnings, "not reversed")
    both = {"D": "D", "W": {"kind": "W", "reverse": True}}
    assert {"D": 0.6, "W": -0.6} in factors(both)
    assert not project(rows_of(*both), cases=both, combinations=ASCE).warnings


def test_scale_multiplies_the_case():
    scaled = checked([("P1", "W", -1, 0, 0, 0, 0, 10)], cases={"W": {"kind": "asd", "scale": 1.6}})
    assert scaled.results == checked([("P1", "W", -1.6, 0, 0, 0, 0, 16)]).results


def test_a_made_case_acts_as_one_and_its_parts_still_act_alone():
    made = [{"name": "X + 30% Y", "kind": "E", "factors": {"X": 1, "Y": 0.3}}]
    keys = {"sds": 0, "rho": 1, "cases": made}
    cases = {"D": "D", "X": "E", "Y": "E"}
    formed = factors(cases, "lrfd", **keys)
    assert {"D": 0.9, "X": -1, "Y": -0.3} in formed
    assert {"D": 0.9, "Y": 1} in formed
    warnings = project(rows_of(*cases), cases=cases, combinations=ASCE | keys).warnings
    assert says(warnings, "relative signs")
    alone = factors({"D": "D", "X": "ignore", "Y": "ignore"}, "lrfd", **keys)
    assert all(("X" in each) == ("Y" in each) for each in alone)


def test_a_made_dead_case_does_not_count_its_parts_twice():
    made = [{"name": "All", "kind": "D", "factors": {"A": 1, "B": 1.1}}]
    assert factors({"A": "D", "B": "D"}, cases=made)[0] == {"A": 1, "B": 1.1}


def test_custom_combinations_are_taken_as_written():
    custom = [{"name": "Erection", "basis": "asd", "factors": {"D": 0.6, "W": -0.45}}]
    formed = project(rows_of("D", "W"), cases={"D": "D", "W": "W"}, combinations={"custom": custom})
    assert [each.to_dict() for each in formed.combinations] == [
        {
            "name": "Erection",
            "basis": "asd",
            "clause": "custom",
            "factors": {"D": 0.6, "W": -0.45},
            "dead": [0.6],
        }
    ]


def test_a_custom_name_that_matches_no_case_is_an_error():
    custom = [{"name": "C", "basis": "asd", "factors": {"Wnd": 1}}]
    found = mistakes(cases={"Wind": "W"}, combinations=ASCE | {"custom": custom})
    assert "did you mean 'Wind'" in found["combinations.custom[1].factors.Wnd"]


def test_basic_cases_need_a_standard():
    assert "'Wind'" in mistakes(cases={"Wind": "W"})["combinations.standard"]


def test_too_many_combinations_are_refused():
    names = [f"L{number}" for number in range(40)]
    cases = {"L*": {"kind": "L", "optional": True}}
    assert "limit" in mistakes(rows_of(*names), cases=cases, combinations=ASCE)["combinations"]


def test_separate_models_need_not_share_cases_but_one_model_must():
    def two_files(second):
        tables = [
            table([("A", "D1", 0, 1, 0, 0, 0, 0), ("A", "W1", 1, 0, 0, 0, 0, 0)]),
            table(second),
        ]
        return project(reactions=tables, cases={"D*": "D", "W*": "W"}, combinations=ASCE)

    assert list(two_files([("B", "D2", 0, 1, 0, 0, 0, 0)]).supports) == ["A", "B"]
    with pytest.raises(substruct.InputError, match="'W1' is missing at support B"):
        two_files([("B", "D1", 0, 1, 0, 0, 0, 0)])


def test_imported_rows_may_differ_by_support_and_all_count():
    rows = [
        ("A", "X", 0, 0, 0, 0, 0, 5),
        ("B", "Y", 0, 0, 0, 0, 0, 9),
        ("A", "X", 0, 0, 0, 0, 0, 9),
    ]
    results = substruct.check(project(rows))
    assert [each.governing.case for each in results] == ["X", "Y"]
    assert results["A"].governing.ratio == results["B"].governing.ratio


LOADS = st.lists(st.floats(-9, 9).map(lambda x: round(x, 2)), min_size=6, max_size=6).map(np.array)
OBLONG = {
    "shape": "rectangular",
    "width": "3 ft",
    "breadth": "2 ft",
    "stickup": "2 ft",
    "angle": "25 deg",
}
PILES = st.sampled_from([OBLONG, {"ignored_depth": "1 ft"}, {"shape": "square", "stickup": "1 ft"}])
CHECKS = {"checks": {"czerniak": {}, "ibc_pole": {}, "ibc_axial": {}}}


def ratios_for(values, pile, **stated):
    reactions = [table([("P1", "Wind", *values)], **stated)]
    return pytest.approx(
        ratios(substruct.check(project(reactions=reactions, pier=pile | CHECKS))), abs=1e-7
    )


def turn(values, matrix):
    """A moment is an axial vector, so a mirror flips it once more."""
    matrix = np.array(matrix, dtype=float)
    return np.concatenate([matrix @ values[:3], np.linalg.det(matrix) * matrix @ values[3:]])


@given(LOADS, PILES)
def test_the_up_axis_sign_and_units_change_nothing(values, pile):
    expected = ratios_for(values, pile).expected
    assert ratios_for(turn(values, [[1, 0, 0], [0, 0, -1], [0, 1, 0]]), pile, up="z") == expected
    assert ratios_for(turn(values, [[1, 0, 0], [0, 0, 1], [0, -1, 0]]), pile, up="-z") == expected
    assert ratios_for(turn(values, [[0, 1, 0], [1, 0, 0], [0, 0, -1]]), pile, up="x") == expected
    assert ratios_for(-values, pile, sign="load") == expected
    in_si = values * KN * np.repeat([1, 1000 * M], 3)
    assert ratios_for(in_si, pile, force="kN", moment="kN*mm") == expected


@given(LOADS, PILES)
def test_mirroring_changes_nothing(values, pile):
    mirrored = pile | ({"angle": "-25 deg"} if "angle" in pile else {})
    assert (
        ratios_for(turn(values, np.diag([-1, 1, 1])), mirrored) == ratios_for(values, pile).expected
    )


@given(LOADS, st.integers(-180, 180))
def test_turning_a_pile_with_its_loads_changes_nothing(values, degrees):
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    turned = turn(values, [[cos, 0, sin], [0, 1, 0], [-sin, 0, cos]])
    pile = OBLONG | {"angle": f"{25 + degrees} deg"}
    assert ratios_for(turned, pile) == ratios_for(values, OBLONG).expected


@given(LOADS, st.integers(1, 30))
def test_splitting_a_layer_changes_nothing(values, depth):
    soil = SAND | {"allowable_skin_friction": "200 psf"}
    whole, split = (
        ratios(
            substruct.check(
                project([("P1", "W", *values)], layers=layers, pier=CHECKS, water="5 ft")
            )
        )
        for layers in ([soil], [soil | {"bottom": f"{depth} ft"}, soil])
    )
    assert split == pytest.approx(whole, abs=1e-8)


def test_a_batch_equals_one_at_a_time_whatever_the_block(monkeypatch):
    random = np.random.default_rng(2)
    cases = {"D": "D", "W": "W", "Extra": "asd"}
    rows = [
        (s, c, *random.uniform(-5, 5, 6))
        for s in range(12)
        for c in ["D", "W", *["Extra"] * (s % 3)]
    ]
    entries = [PIER | CHECKS | {"supports": [s], "depth": f"{8 + s} ft"} for s in range(12)]
    keys = {"cases": cases, "combinations": ASCE}
    alone = {}
    for support, entry in enumerate(entries):
        own = [row for row in rows if row[0] == support]
        alone |= ratios(substruct.check(project(own, foundations=[entry], **keys)))
    monkeypatch.setattr(states, "BLOCK", 20)
    assert ratios(substruct.check(project(rows, foundations=entries, **keys))) == pytest.approx(
        alone
    )


def test_a_made_case_cannot_swallow_an_optional_part():
    cases = {"A": "L", "B": {"kind": "L", "optional": True}}
    made = ASCE | {"cases": [{"name": "AB", "kind": "L", "factors": {"A": 1, "B": 1}}]}
    assert "'B'" in mistakes(rows_of(*cases), cases=cases, combinations=made)["combinations.cases"]


@pytest.mark.parametrize(
    ("cases", "keys", "words"),
    [
        ({"A": "H", "B": "H"}, ASCE, "2 H cases add up"),
        (
            {"D": "D"},
            ASCE | {"cases": [{"name": "M", "kind": "W", "factors": {"D": 1}}]},
            "second time",
        ),
        (
            {"D": "D", "W": "W"},
            {
                "custom": [
                    {"name": b, "basis": b, "factors": {c: 1}}
                    for b, c in [("asd", "D"), ("lrfd", "W")]
                ]
            },
            "No ASD combination includes 'W'",
        ),
    ],
)
def test_combinations_that_may_not_be_meant_draw_a_warning(cases, keys, words):
    assert says(project(rows_of(*cases), cases=cases, combinations=keys).warnings, words)
