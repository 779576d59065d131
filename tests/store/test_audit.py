import shutil
import sqlite3
from pathlib import Path

import pytest

from substruct_store import Store, schema


@pytest.fixture
def chain(job):
    """Run 1, a signature, run 2, run 3 and another signature."""
    job("check", "project.toml")
    job("sign", "project.toml", 1, "--name", "Signer", "--role", "checked")
    job.edit("project.toml", "48 in", "54 in")
    job("size", "project.toml")
    job("check", "project.toml")
    job("sign", "project.toml", 2, "--name", "Signer", "--role", "approved")
    return job


def fault():
    return Store("project.toml").audit().fault


def remove_run(sql, run):
    for table in schema.PARTS:
        sql(f"DELETE FROM {table.name} WHERE run = {run}", by_force=True)
    sql(f"DELETE FROM run WHERE id = {run}")


def test_an_untouched_store_is_intact_and_its_head_can_be_expected(chain):
    found = chain.json("audit", "project.toml")
    assert (found["intact"], found["runs"], found["signatures"]) == (True, 3, 2)
    assert found["head"] in chain("audit", "project.toml").stdout
    assert (
        chain.json("audit", "project.toml", "--expect", found["head"].upper())["after_expected"]
        == 0
    )
    chain("check", "project.toml")
    assert "1 more after it" in chain("audit", "project.toml", "--expect", found["head"]).stdout
    assert chain("audit", "project.toml", "--expect", "0" * 64).exit_code == 1
    assert "not a digest" in chain.refusal("audit", "project.toml", "--expect", "")


def test_an_older_copy_passes_alone_but_not_against_the_kept_head(chain):
    shutil.copy("project.db", "older.db")
    chain("check", "project.toml")
    head = Store("project.toml").audit().head
    assert Store("older.db").audit().is_intact
    assert not Store("older.db").audit(head).is_intact


def test_rows_are_append_only(chain, sql):
    for statement in ("UPDATE result SET ratio = 0", "DELETE FROM signature"):
        with pytest.raises(sqlite3.IntegrityError, match="append-only"):
            sql(statement)


def test_editing_any_column_of_any_table_is_found(chain, sql):
    sql("SELECT 1", by_force=True)
    assert fault() is None
    original = Path("project.db").read_bytes()
    tried = 0
    for (table,) in sql("SELECT name FROM sqlite_master WHERE type = 'table'"):
        columns = sql(f"SELECT name, pk FROM pragma_table_info('{table}')")
        key = ", ".join(name for name, is_key in columns if is_key) or "rowid"
        order = key.replace(",", " DESC,")
        last = f"({key}) = (SELECT {key} FROM {table} ORDER BY {order} DESC LIMIT 1)"
        for column, _ in columns:
            nudged = f"coalesce({column} + iif(typeof({column}) = 'real', 1e-12, 77), 7)"
            for value in (
                nudged,
                f"coalesce({column}, '') || ' x'",
                "CAST(x'ff' AS TEXT)",
                "x'00'",
                "NULL",
            ):
                changes = f"{last} AND {column} IS NOT {value}"
                try:
                    edited = sql(
                        f"UPDATE {table} SET {column} = {value} WHERE {changes} RETURNING 1"
                    )
                except sqlite3.IntegrityError:
                    continue
                if edited:
                    tried += 1
                    assert fault(), (table, column, value)
                    Path("project.db").write_bytes(original)
    assert tried > 300


@pytest.mark.parametrize(
    ("statement", "words"),
    [
        ("UPDATE result SET ratio = 0.5 WHERE run > 1", "run 2 was altered"),
        ("UPDATE run SET status = 'pass'", "run 1 was altered"),
        ("DELETE FROM warning WHERE run = 3", "run 3 was altered"),
        (
            "UPDATE file SET content = CAST(replace(content, '54 in', '60 in') AS BLOB)",
            "run 2 was altered",
        ),
        ("DELETE FROM run WHERE id = 2", "run 2 was removed"),
        ("UPDATE run SET position = -position WHERE id > 1", "run 2 was altered or reordered"),
        ("UPDATE signature SET name = 'Other' WHERE id = 2", "signature 2, of run 2, was altered"),
        ("DELETE FROM signature WHERE id = 1", "signature 1 was removed"),
        ("DELETE FROM signature WHERE id = 2", "signature 2 was removed"),
        ("INSERT INTO file VALUES ('ab', x'00')", "belongs to no run"),
        ("INSERT INTO phrase VALUES (9, 0, 'x')", "run 9"),
        ("DROP TABLE envelope", "table envelope"),
        ("DROP TABLE alembic_version", "schema version"),
        ("ALTER TABLE run ADD COLUMN approved", "table run"),
        ("DROP VIEW results", "view results"),
    ],
)
def test_the_first_change_is_named(chain, sql, statement, words):
    sql(statement, by_force=True)
    done = chain("audit", "project.toml")
    assert done.exit_code == 1
    assert words in done.stdout


@pytest.mark.parametrize("run", [1, 2, 3])
def test_a_run_that_is_wholly_removed_is_named_even_after_more_are_added(chain, sql, run):
    sql("DELETE FROM signature WHERE id = 2" if run == 3 else "SELECT 1", by_force=True)
    remove_run(sql, run)
    assert fault() == f"run {run} was removed"
    chain("check", "project.toml")
    assert fault() == f"run {run} was removed"


def test_runs_that_change_places_are_found(chain, sql):
    for old, new in ((2, 99), (3, 2), (99, 3)):
        sql(f"UPDATE run SET id = {new} WHERE id = {old}", by_force=True)
        for table in schema.PARTS:
            sql(f"UPDATE {table.name} SET run = {new} WHERE run = {old}")
    assert fault().startswith("run 2 was altered or reordered")


def test_an_altered_run_cannot_be_signed_restored_or_replayed(chain, sql):
    sql("UPDATE input SET name = '../evil.csv' WHERE run = 1 AND id = 1", by_force=True)
    assert "run 1 was altered" in chain.refusal(
        "sign", "project.toml", 1, "--name", "x", "--role", "checked"
    )
    assert "run 1 was altered" in chain.refusal("restore", "project.toml", 1, "-o", "copy")
    assert chain("replay", "project.toml", 1).exit_code == 1
    assert not Path("copy").exists()


@pytest.mark.parametrize(
    ("statement", "arguments"),
    [
        ("UPDATE run SET worst_ratio = 'low'", []),
        ("UPDATE run SET status = 'pass'", []),
        ("UPDATE signature SET run = 3", [3]),
        ("UPDATE support SET dimensions = 'oops'", ["--support", 1]),
        ("DELETE FROM run WHERE id = 2", [2]),
    ],
)
def test_history_never_shows_an_edited_record_as_genuine(chain, sql, statement, arguments):
    sql(statement, by_force=True)
    assert "run substruct audit" in chain.refusal("history", "project.toml", *arguments)
