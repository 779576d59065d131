"""Whole projects under cases/, run through the command line against their expected.toml."""

import tomllib
from pathlib import Path

import pytest

RUNS = [
    pytest.param(path.parent.name, run, id=f"{path.parent.name}-{run['command']}")
    for path in sorted(Path(__file__).parent.glob("cases/*/expected.toml"))
    for run in tomllib.loads(path.read_text("utf-8"))["runs"]
]


def records(output):
    yield from output.get("envelopes", [])
    for each in output.get("foundations", []):
        whole = {"support": each["support"], "warning": " ".join(each["warnings"])}
        yield whole | each["dimensions"] | {"status": each["status"]}
        yield from ({"support": each["support"]} | result for result in each["results"])


@pytest.mark.parametrize(("case", "run"), RUNS)
def test_case(cli, case, run):
    cli.copy(case)
    if run.get("exit") == 2:
        message = cli.refusal(run["command"], "project.toml")
        assert all(word in message for word in run["says"])
        return
    assert cli(run["command"], "project.toml").exit_code in (
        [run["exit"]] if "exit" in run else [0, 1]
    )
    output = cli.json(run["command"], "project.toml")
    assert "status" not in run or output["status"] == run["status"]
    for wanted in run["expect"]:
        keys = ["support", "check"] + ["basis", "effect"] * ("effect" in wanted)
        found = next(r for r in records(output) if all(r.get(k) == wanted.get(k) for k in keys))
        for key, value in wanted.items():
            if key in ("case", "warning"):
                assert value in found[key]
            elif isinstance(value, str):
                assert found[key] == value
            else:
                assert found[key] == pytest.approx(value, rel=run.get("tolerance", 0.002))
