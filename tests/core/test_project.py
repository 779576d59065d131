import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import substruct
from projects import PIER, PUSH, SAND, document, mistakes, project, says, span, table

THREE = [(name, *PUSH[0][1:]) for name in ("A1", "A2", "B[1]")]


def test_all_mistakes_come_together_each_with_its_key():
    found = mistakes(
        project={"nmae": "x", "units": "metric"},
        soil={},
        cases={"Wind": "asdd"},
        layers=[SAND | {"allowable_lateral": "150 psf", "ibc_clas": 4}],
        pier={
            "width": "-30 in",
            "shape": "rond",
            "soil": "sight",
            "size": {"depth": {"min": "3 ft", "max": 15}},
            "checks": {"czernak": {}, "ibc_pole": {"isolated_pole": "yes"}},
        },
    )
    expected = {
        "soil": "did you mean 'soils'",
        "project.nmae": "did you mean 'name'",
        "project.units": "choose from us, si",
        "cases.Wind.kind": "did you mean 'asd'",
        "soils.site.layers[1].allowable_lateral": "psf is a pressure",
        "soils.site.layers[1].ibc_clas": "did you mean 'ibc_class'",
        "foundations[1].width": "must be above 0",
        "foundations[1].shape": "did you mean 'round'",
        "foundations[1].soil": "did you mean 'site'",
        "foundations[1].size.depth.max": "no unit",
        "foundations[1].size.depth.step": "is missing",
        "foundations[1].checks.czernak": "did you mean 'czerniak'",
        "foundations[1].checks.ibc_pole.isolated_pole": "true or false",
    }
    assert found.keys() == expected.keys()
    assert all(words in found[place] for place, words in expected.items())


@pytest.mark.parametrize(
    ("pier", "key", "words"),
    [
        ({"depth": "61 ft"}, "depth", "deeper than the soil profile 'site'"),
        ({"ignored_depth": "14 ft"}, "ignored_depth", "less than depth"),
        ({"shape": "rectangular"}, "breadth", "is needed"),
        ({"breadth": "1 ft"}, "breadth", "differs from width"),
        ({"tip_width": "31 in"}, "tip_width", "must not exceed"),
        ({"kind": "raft"}, "kind", "no plugin provides"),
        ({"checks": {}}, "checks", "at least one"),
        ({"checks": {"czerniak": True}}, "checks.czerniak", "expected a table"),
        ({"supports": ["P2"]}, "supports", "matches no support"),
        ({"supports": []}, "supports", "no support"),
        ({"size": {"breadth": span("1 ft", "2 ft", "1 in")}}, "size.breadth", "not a dimension"),
        ({"size": {"depth": span("3 ft", "2 ft", "1 in")}}, "size.depth.max", "less than min"),
        ({"size": {"depth": span("1 ft", "9 ft", "1e-9 in")}}, "size", "past the limit"),
        ({"concrete": {"strength": "4 ksi", "bar": "#12"}}, "concrete.bar", "no bar #12"),
        ({"concrete": {"strength": "4 ksi", "bars": [4, 4]}}, "concrete.bars", "one count"),
    ],
)
def test_mistakes_in_a_foundation(pier, key, words):
    assert words in mistakes(pier=pier)[f"foundations[1].{key}"]


def test_layers_are_in_order_and_heavier_than_water():
    found = mistakes(
        layers=[SAND, SAND | {"bottom": "5 ft", "unit_weight": "55 pcf"}], water="2 ft"
    )
    assert "not a thickness" in found["soils.site.layers[2].bottom"]
    assert "total unit weight" in found["soils.site.layers[2].unit_weight"]


def test_axes_and_units_are_never_guessed():
    with pytest.raises(substruct.InputError) as caught:
        project(reactions=[table(PUSH, up=None, force=None, moment="kip")])
    message = str(caught.value)
    assert all(part in message for part in ('up = "y"', 'force = "kip"', "needs a moment"))


def test_a_support_has_one_foundation():
    entries = [PIER, PIER | {"supports": ["A2", "B[1]"], "depth": "9 ft"}]
    assert (
        "already under foundations[1]"
        in mistakes(THREE, foundations=entries)["foundations[2].supports"]
    )
    entries[0] = PIER | {"supports": "A*", "excluding": "A2"}
    results = substruct.check(project(THREE, foundations=entries))
    assert [each.dimensions["depth"] for each in results] == [14, 9, 9]


def test_a_support_left_over_draws_a_warning():
    results = substruct.check(project(THREE, pier={"supports": ["A?"]}))
    assert [each.support for each in results] == ["A1", "A2"]
    assert says(results["A1"].warnings, "No foundation", "B[1]")


def test_a_mark_is_one_foundation():
    entries = [
        PIER | {"mark": "F", "supports": "A1"},
        PIER | {"mark": "F", "supports": "A2", "width": "1 m"},
    ]
    assert "another foundation" in mistakes(THREE, foundations=entries)["foundations[2].mark"]


def test_a_newer_format_is_refused_for_that_alone():
    assert list(mistakes(format=2, novelty={})) == ["format"]


def test_a_project_may_lack_loads_or_foundations_until_it_is_checked():
    with pytest.raises(substruct.InputError, match="no loads"):
        substruct.check(project(reactions=[], cases={}))
    with pytest.raises(substruct.InputError, match="there are none"):
        substruct.size(project(foundations=[]))


def test_the_documented_project_file_loads(cli):
    page = (Path(__file__).parents[2] / "docs" / "project-file.md").read_text("utf-8")
    cli.copy("pier-basic-cases")
    Path("project.toml").write_text(re.search(r"```toml\n(.*?)```", page, re.S)[1], "utf-8")
    assert substruct.size(substruct.load_project("project.toml")).status == "pass"


def paths(node, path=()):
    children = (
        node.items()
        if isinstance(node, dict)
        else enumerate(node)
        if isinstance(node, list)
        else ()
    )
    for key, child in children:
        yield (*path, key)
        yield from paths(child, (*path, key))


def full_document():
    rows = [("P1", case, -1, 4, 0, 0, 0, 9) for case in ("Dead", "Quake")]
    pier = {"size": {"depth": span("9 ft", "11 ft", "1 ft")}, "supports": ["*"], "mark": "F"}
    pier |= {"checks": {"ibc_axial": {}, "czerniak": {"isolated_pole": True}}}
    return document(
        rows,
        layers=[SAND | {"ibc_class": 4}],
        water="3 ft",
        pier=pier | {"concrete": {"strength": "4 ksi", "bar": "#8", "bars": 6}},
        project={"name": "x"},
        cases={"Dead": "D", "Quake": {"kind": "E", "scale": 1}},
        combinations={
            "standard": "asce7-16",
            "sds": 1,
            "cases": [{"name": "Q", "kind": "E", "factors": {"Quake": 1}}],
            "custom": [{"name": "C", "basis": "asd", "factors": {"Dead": 1}}],
        },
    )


JUNK = [
    0,
    -1,
    1e300,
    float("nan"),
    True,
    "",
    "*",
    "1 ft",
    "1e11 ft",
    "1e-11 ft",
    [],
    [[]],
    ["x"],
    {},
    {"x": {}},
]


@settings(max_examples=400)
@given(st.sampled_from(list(paths(full_document()))), st.sampled_from([None, *JUNK]))
def test_any_key_may_be_lost_or_mistyped_without_a_crash(path, junk):
    node = whole = full_document()
    for key in path[:-1]:
        node = node[key]
    if junk is None:
        del node[path[-1]]
    else:
        node[path[-1]] = junk
    try:
        outcome = substruct.size(substruct.make_project(whole)).to_dict()["status"]
    except substruct.InputError as error:
        outcome = error.problems[0].cause
    assert outcome


def test_psf_written_as_ksf_draws_a_warning():
    warnings = project(layers=[SAND | {"allowable_lateral": "150 ksf/ft"}]).warnings
    assert says(warnings, "layers[1].allowable_lateral", "check its unit")
