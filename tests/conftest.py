import json
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings

from substruct_cli import main

settings.register_profile("quick", derandomize=True, max_examples=30, deadline=None, database=None)
settings.load_profile("quick")

CASES = Path(__file__).parent / "cases"


class Command:
    """Runs `substruct` in an empty folder."""

    def __call__(self, *arguments):
        return CliRunner().invoke(main, [str(each) for each in arguments], catch_exceptions=False)

    def json(self, *arguments):
        done = self(*arguments, "--json")
        assert done.exit_code in (0, 1), done.stderr
        return json.loads(done.stdout, parse_constant=pytest.fail)

    def refusal(self, *arguments):
        done = self(*arguments)
        assert (done.exit_code, done.stdout) == (2, "")
        return done.stderr

    def copy(self, case):
        shutil.copytree(CASES / case, ".", dirs_exist_ok=True)

    def edit(self, name, old, new):
        text = Path(name).read_text("utf-8")
        assert old in text
        Path(name).write_text(text.replace(old, new), "utf-8")


@pytest.fixture
def cli(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Command()
