"""The report's printed ratios are in cases/pier-as-reported."""

from projects import checked


def test_the_sheet_changes_no_other_check(cli):
    cli.copy("pier-as-reported")
    cli.edit(
        "project.toml",
        "checks.skyciv = {}",
        "checks.skyciv = {}\nchecks.czerniak = {}\nchecks.aci318 = {}",
    )
    beside = cli.json("check", "project.toml")["foundations"]
    cli.edit("project.toml", "checks.skyciv = {}", "")
    alone = cli.json("check", "project.toml")["foundations"]
    for one, other in zip(beside, alone, strict=True):
        assert [r for r in one["results"] if not r["check"].startswith("skyciv")] == other[
            "results"
        ]


def test_a_round_pier_is_not_reproduced():
    found = checked(pier={"checks": {"skyciv": {}}})
    assert {result.status for result in found.results} == {"not_checked"}
    assert len(found.results) == 8
