import sqlite3
from contextlib import closing

import pytest


@pytest.fixture
def job(cli):
    """The five piers, on basic cases, in the current folder."""
    cli.copy("pier-basic-cases")
    return cli


@pytest.fixture
def sql():
    def run(statement, *, by_force=False):
        with closing(sqlite3.connect("project.db", isolation_level=None)) as connection:
            triggers = connection.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'")
            for (name,) in triggers.fetchall() * by_force:
                connection.execute(f"DROP TRIGGER {name}")
            return connection.execute(statement).fetchall()

    return run
