"""Expected combinations are written out from chapter 2, with SDS = 0.5 and rho = 1.3."""

import re

import pytest

from projects import mistakes, project, says

KINDS = ["D", "L", "Lr", "S", "R", "W", "E"]

COMMON = {
    "lrfd": """1.4D; 1.2D+1.6L+0.5Lr; 1.2D+1.6L+0.5R; 1.2D+1.6Lr+L; 1.2D+1.6Lr+0.5W; 1.2D+1.6R+L;
        1.2D+1.6R+0.5W; 1.2D+W+L+0.5Lr; 1.2D+W+L+0.5R; 0.9D+W; 0.8D+1.3E; 0.8D-1.3E""",
    "asd": """D; D+L; D+Lr; D+R; D+0.75L+0.75Lr; D+0.75L+0.75R; D+0.6W; D+0.75L+0.45W+0.75Lr;
        D+0.75L+0.45W+0.75R; 0.6D+0.6W; 1.07D+0.91E; 1.07D-0.91E; 0.53D+0.91E; 0.53D-0.91E""",
}
SNOW_TO_2016 = {
    "lrfd": """1.2D+1.6L+0.5S; 1.2D+1.6S+L; 1.2D+1.6S+0.5W; 1.2D+W+L+0.5S;
        1.3D+1.3E+L+0.2S; 1.3D-1.3E+L+0.2S""",
    "asd": """D+S; D+0.75L+0.75S; D+0.75L+0.45W+0.75S;
        1.0525D+0.6825E+0.75L+0.75S; 1.0525D-0.6825E+0.75L+0.75S""",
}
SNOW_2022 = {
    "lrfd": """1.2D+1.6L+0.3S; 1.2D+S+L; 1.2D+S+0.5W; 1.2D+W+L+0.3S;
        1.3D+1.3E+L+0.15S; 1.3D-1.3E+L+0.15S""",
    "asd": """D+0.7S; D+0.75L+0.525S; D+0.75L+0.45W+0.525S;
        1.0525D+0.6825E+0.75L+0.1S; 1.0525D-0.6825E+0.75L+0.1S""",
}


def parsed(text):
    terms = re.findall(r"([-+]?)([\d.]*)([A-Za-z]+)", text)
    return {kind: float(sign + (size or "1")) for sign, size, kind in terms}


def keys(kinds, edition="16", **options):
    return {
        "rows": [("P1", kind, 0, 1, 0, 0, 0, 0) for kind in kinds],
        "cases": {kind: kind for kind in kinds},
        "combinations": {"standard": f"asce7-{edition}"} | options,
    }


def formed(kinds, basis, edition="16", **options):
    found = project(**keys(kinds, edition, **options)).combinations
    return {each.name: each.to_dict()["factors"] for each in found if each.basis == basis}


@pytest.mark.parametrize("basis", ["asd", "lrfd"])
@pytest.mark.parametrize(
    ("edition", "snow"), [("10", SNOW_TO_2016), ("16", SNOW_TO_2016), ("22", SNOW_2022)]
)
def test_every_line_is_formed_with_any_load_absent_and_nothing_else(edition, snow, basis):
    expected = [parsed(line) for line in f"{COMMON[basis]};{snow[basis]}".split(";")]
    without_ev = {1.3: 1.2, 0.8: 0.9, 1.07: 1, 1.0525: 1, 0.53: 0.6}
    for line in expected:  # grows as it goes, until every subset is there
        for absent in line.keys() - {"D"}:
            less = {kind: factor for kind, factor in line.items() if kind != absent}
            less["D"] = without_ev[line["D"]] if absent == "E" else line["D"]
            if less not in expected:
                expected.append(less)
    found = formed(KINDS, basis, edition, sds=0.5, rho=1.3).values()
    assert sorted(sorted(each.items()) for each in found) == sorted(
        sorted(e.items()) for e in expected
    )


def test_absent_kinds_count_as_zero():
    assert [each["D"] for each in formed(["D"], "lrfd").values()] == [1.4, 1.2, 0.9]
    assert [each["D"] for each in formed(["D"], "asd").values()] == [1, 0.6]


@pytest.mark.parametrize(
    ("edition", "basis", "name"),
    [
        ("10", "lrfd", "2.3.2 (6): 0.9D + W"),
        ("10", "asd", "2.4.1 (8): 0.46D - 0.7E"),
        ("16", "lrfd", "2.3.6 (6): 1.4D + E"),
        ("16", "asd", "2.4.5 (10): 0.46D - 0.7E"),
        ("22", "asd", "2.4.1 (7a): 0.6D + 0.6W"),
    ],
)
def test_names_carry_the_clause(edition, basis, name):
    assert name in formed(["D", "W", "E"], basis, edition, sds=1)


def test_the_dead_factor_on_own_weight_includes_ev():
    found = {each.name: each.dead for each in project(**keys("DE", sds=1)).combinations}
    assert found["2.4.5 (10): 0.46D + 0.7E"] == (0.46,)


@pytest.mark.parametrize(
    ("zone", "lrfd", "asd"),
    [
        ("V", "1.2D+W+2Fa+L+0.5S; 0.9D+W+2Fa; 0.9D+2Fa", "D+0.6W+1.5Fa; D+0.75L+0.45W+0.75S+1.5Fa"),
        ("coastal_a", "0.9D+W+2Fa", "0.6D+0.6W+1.5Fa; 0.6D+1.5Fa"),
        ("a", "1.2D+0.5W+Fa+L+0.5S; 0.9D+0.5W+Fa; 0.9D+W", "0.6D+0.6W+0.75Fa; D+0.6W+0.75Fa"),
    ],
)
def test_flood(zone, lrfd, asd):
    for basis, lines in {"lrfd": lrfd, "asd": asd}.items():
        found = formed(["D", "L", "S", "W", "E", "Fa"], basis, flood_zone=zone, sds=1).values()
        assert all(parsed(line) in found for line in lines.split(";"))
        assert not any("Fa" in each and "E" in each for each in found)


def test_earth_pressure_is_tried_adding_resisting_and_absent():
    assert {each.get("H") for each in formed("DH", "lrfd").values()} == {1.6, 0.9, None}
    assert {each.get("H") for each in formed("DH", "asd").values()} == {1.0, 0.6, None}


def test_half_live_changes_only_the_companion_load():
    found = formed("DLW", "lrfd", half_live=True).values()
    assert {each.get("L") for each in found} == {1.6, 0.5, None}


def test_nothing_that_matters_is_assumed_in_silence():
    found = mistakes(**keys(["D", "E", "Fa"]))
    assert found.keys() == {"combinations.sds", "combinations.flood_zone"}
    warnings = project(**keys(["D", "E", "Fa"], sds=1, flood_zone="v")).warnings
    assert says(warnings, "rho", "confirming")
    assert says(warnings, "flood", "confirming")
