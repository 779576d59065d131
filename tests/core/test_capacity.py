import csv
import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import substruct
from projects import KN, PIER, M, checked, project, ratios, span

STRONG = {
    "name": "Sand",
    "unit_weight": "120 pcf",
    "friction_angle": "36 deg",
    "em2906": {"nq": 40},
}
WEAK = {"name": "=Clay", "unit_weight": "105 pcf", "cohesion": "200 psf"}
WEAK["em2906"] = {"drained": {"friction_angle": "23 deg"}}
LAYERS = [STRONG | {"bottom": "16.5 ft"}, WEAK | {"bottom": "40 ft"}, STRONG | {"bottom": "60 ft"}]
BOTH = {"navfac": {}, "em2906": {"factor_of_safety": 3}}
PILE = {"installation": "driven", "width": "18 in", "depth": "30 ft", "checks": BOTH}
GRID = {"size": {"depth": span("10 ft", "60 ft", "5 ft"), "width": span("12 in", "18 in", "6 in")}}
LOADS = [("P1", "Down", 0, 32, 0, 0, 0, 0), ("P1", "Up", 0, -5, 0, 0, 0, 0)]
WHOLE_WEIGHT = {"*": {"kind": "asd", "dead": 1}}


def curves(pile=GRID, layers=LAYERS, fixed=None, **keys):
    entry = {key: value for key, value in (PIER | PILE | pile).items() if key != "supports"}
    built = project(
        layers=layers, water="7 ft", reactions=[], cases={}, foundations=[entry], **keys
    )
    return substruct.capacity(built, **(fixed or {})).to_dict()["foundations"][0]


def test_sizing_finds_the_shallowest_depth_where_capacity_falls_again():
    pile = PILE | {"size": {"depth": span("5 ft", "55 ft", "1 ft")}}
    passing = [
        depth
        for depth in range(5, 56)
        if checked(LOADS, layers=LAYERS, water="7 ft", pier=PILE | {"depth": f"{depth} ft"}).status
        == "pass"
    ]
    assert passing[0] < 16
    assert not set(passing) & set(range(17, 40))
    assert 55 in passing
    sized = substruct.size(project(LOADS, layers=LAYERS, water="7 ft", pier=pile))
    assert sized["P1"].dimensions["depth"] == passing[0]


def test_the_steps_at_boundaries_are_kept():
    points = [each for each in curves()["points"] if each["dimensions"]["width"] == 1]
    on_boundary = [
        (e["dimensions"]["depth"], e["boundary"], e["layer"]) for e in points if e["boundary"]
    ]
    assert on_boundary == [
        (16.5, "above", "Sand"), (16.5, "below", "=Clay"), (40, "above", "=Clay"),
        (40, "below", "Sand"), (60, "above", "Sand"),
    ]  # fmt: skip
    above, below = (each["methods"]["navfac"] for each in points[2:4])
    stress = 0.12 * 16.5 - 0.0624 * 9.5
    step = (62 * stress - 9 * 0.2) * 0.7853982
    assert above["ultimate_compression"] - below["ultimate_compression"] == pytest.approx(step)
    assert above["ultimate_tension"] == below["ultimate_tension"]


@pytest.mark.parametrize("taper", [{}, {"tip_width": "3 in"}])
def test_each_point_is_what_the_check_finds_for_that_pile_alone(taper):
    for point in curves(GRID | taper)["points"]:
        if point["boundary"] != "above":
            pile = PILE | {key: f"{size} ft" for key, size in point["dimensions"].items()}
            found = checked(LOADS, layers=LAYERS, water="7 ft", pier=pile, cases=WHOLE_WEIGHT)
            for result in found.results:
                method, direction = result.check.split(".")
                own = point["methods"][method]
                assert own[f"allowable_{direction}"] == pytest.approx(result.capacity)


def test_a_point_outside_a_method_has_no_number_and_spoils_no_other():
    layers = [LAYERS[0], WEAK | {"bottom": "60 ft", "friction_angle": "20 deg"}]
    for point in curves(layers=layers)["points"]:
        found, is_covered = point["methods"]["navfac"], point["layer"] == "Sand"
        assert (found["ultimate_compression"] is not None) == is_covered
        assert is_covered or "both cohesion" in found["compression_reason"]


def test_the_breakdown_adds_up_in_either_units():
    us, si = (
        curves(fixed={"depth": "45 ft"}, project={"units": u})["breakdown"] for u in ("us", "si")
    )
    assert si["dimensions"]["depth"] == pytest.approx(45 * M)
    for one, other in zip(us["capacities"], si["capacities"], strict=True):
        end = one["tip"]["force"] if one["tip"] else one["weight"]
        assert sum(part["force"] for part in one["slices"]) + end == pytest.approx(one["ultimate"])
        assert other["allowable"] == pytest.approx(one["allowable"] * KN)
    slices = us["capacities"][0]["slices"]
    assert [part["bottom"] for part in slices] == [7, 16.5, 30, 40, 45]
    assert slices[0]["terms"]["stress"] == {"value": 0.42, "unit": "ksf"}


@given(st.floats(0.5, 16), st.floats(17, 39), st.sampled_from([{}, {"tip_width": "8 in"}]))
def test_splitting_layers_changes_nothing(upper, lower, taper):
    split = [
        STRONG | {"bottom": f"{upper} ft"},
        LAYERS[0],
        WEAK | {"bottom": f"{lower} ft"},
        *LAYERS[1:],
    ]
    whole, parts = (
        ratios(
            substruct.check(
                project(LOADS, layers=layers, water="7 ft", pier=PILE | taper | {"width": "10 in"})
            )
        )
        for layers in (LAYERS, split)
    )
    assert parts == pytest.approx(whole, abs=1e-8)


def test_turning_an_oblong_pile_changes_nothing():
    one, other = (
        checked(LOADS, layers=LAYERS, pier=PILE | {"shape": "h", "width": a, "breadth": b}).results
        for a, b in (("6 in", "14 in"), ("14 in", "6 in"))
    )
    assert one == other


def test_refusals():
    with pytest.raises(substruct.InputError, match="none has a check that gives capacities"):
        substruct.capacity(project())
    for fixed, words in (
        ({"depth": "61 ft"}, "deeper"),
        ({"depth": "9"}, "no unit"),
        ({"dpth": "9 ft"}, "'depth'"),
    ):
        with pytest.raises(substruct.InputError, match=words):
            curves(fixed=fixed)


def test_the_demo_and_the_command(cli):
    assert cli.json("demo", "driven-piles")["status"] == "pass"
    path = "driven-piles/project.toml"
    assert cli("check", path).exit_code == 0
    assert "Tip on Dense sand" in cli("capacity", path, "--depth", "45 ft").stdout
    assert "Tip on Dense sand" not in cli("capacity", path).stdout

    cli.edit(path, "Soft clay", "=1+1")
    cli("capacity", path, "-o", "curves.csv")
    cli("capacity", path, "-o", "curves.json")
    document = json.loads(Path("curves.json").read_text())
    assert document == cli.json("capacity", path)
    text = Path("curves.csv").read_text("utf-8-sig")
    assert text == cli("capacity", path, "--csv").stdout
    rows = list(csv.DictReader(text.splitlines()))
    points = [point for each in document["foundations"] for point in each["points"]]
    assert [float(row["em2906.allowable_tension (kip)"]) for row in rows] == [
        point["methods"]["em2906"]["allowable_tension"] for point in points
    ]
    assert "'=1+1" in {row["layer"] for row in rows}
    assert "one of the project's inputs" in cli.refusal(
        "capacity", path, "-o", "driven-piles/reactions.csv"
    )
