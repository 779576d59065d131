import re
import tomllib
from pathlib import Path

import pytest

import layouts as as_
from substruct.plugin import Case
from substruct_fea.proposals import proposed_kind


def start(cli, grid):
    Path("model.xlsx").write_bytes(as_.xlsx(Sheet=grid))
    assert cli("init", "model.xlsx").exit_code == 0
    return Path("project.toml").read_text("utf-8")


def test_a_starter_passes_only_once_it_is_filled_in_and_reviewed(cli):
    text = start(cli, as_.sap2000())
    assert tomllib.loads(text)["cases"] == {"DEAD": "D", "1,2 D + 1,6 L": "lrfd"}
    assert re.search(r'"DEAD" = "D" +# REVIEW', text)
    assert cli.refusal("size", "project.toml").count("still a placeholder") == 3

    cli.edit("project.toml", "TODO kPa", "90 kPa")
    assert cli.json("size", "project.toml")["status"] == "incomplete"
    assert cli("size", "project.toml").exit_code == 1

    cli.edit("project.toml", '["cases", "combinations", "soils", "foundations"]', "[]")
    assert cli.json("size", "project.toml")["status"] == "pass"


def test_what_the_table_does_not_say_is_left_to_fill_in(cli):
    start(cli, as_.plain([("1", 'Odd "name"\n# \\ $x', [0] * 6), ("1", "EQX", [0] * 6)]))
    message = cli.refusal("check", "project.toml")
    for key in ("reactions[1].up", 'cases."Odd', "combinations.sds"):
        assert re.search(rf"{re.escape(key)}.*placeholder", message)


def test_init_never_overwrites_and_finds_the_table_from_elsewhere(cli):
    text = start(cli, as_.sap2000())
    assert "already exists" in cli.refusal("init", "model.xlsx")
    assert Path("project.toml").read_text("utf-8") == text
    Path("job").mkdir()
    cli.json("init", "model.xlsx", "-o", "job/p.toml", "--sheet", "Sheet")
    written = tomllib.loads(Path("job/p.toml").read_text("utf-8"))
    assert written["reactions"] == [{"file": "../model.xlsx", "sheet": "Sheet"}]


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("Dead", "D"), ("SDL_slab", "D"), ("Roof Live", "Lr"), ("LL 2", "L"), ("Wind up B", "W"),
        ("WIND+X", "W"), ("COMB1", ""), ("ASD 7", "asd"), ("0.6 W", ""), ("1,4 D", "lrfd"),
        ("EQX", "E"), ("Snow", "S"), ("Crane", ""), ("Wind and snow", ""), ("Tank D", ""),
        ("0.9D-Ev+Eh(x)rs", "lrfd"), ("1.5(DL+LL)", "lrfd"), ("#3 - 1.2D + 1.6Lr", "lrfd"),
        ("D + L", "asd"), ("0.6D-0.7Ev+0.7Eh", "asd"), ("D + 1.6W", ""), ("G + EQX", ""),
        ("0.680 D + 1.250 E1", ""), ("Envelope Max", ""), ("Dead + Live", "asd"),
    ],
)  # fmt: skip
def test_a_kind_is_proposed_only_where_it_is_plain(name, kind):
    assert proposed_kind(Case(name)) == kind


def test_the_export_outranks_the_name():
    assert proposed_kind(Case("6 WL", alias="6", kind="D")) == "D"
    assert proposed_kind(Case("Wind", kind="combination")) == ""
