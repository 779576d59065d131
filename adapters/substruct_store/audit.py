"""Verifying the chain against everything that is stored."""

from collections.abc import Iterator, Mapping
from typing import Any

from attrs import asdict, frozen
from sqlalchemy import Connection, Table, func, select

from substruct_store import chain, schema
from substruct_store.columns import AlteredError
from substruct_store.inputs import is_intact


@frozen
class Audit:
    """`fault` names the first thing that is wrong, and `run` its run where it has one.

    `after_expected` counts the entries since the expected digest, if one was given and found.
    """

    fault: str | None = None
    run: int | None = None
    head: str | None = None
    runs: int = 0
    signatures: int = 0
    after_expected: int | None = None

    @property
    def is_intact(self) -> bool:
        return self.fault is None

    def to_dict(self) -> dict[str, Any]:
        return {"intact": self.is_intact, **asdict(self)}


@frozen
class _Fault:
    text: str
    run: Any = None


def audit(connection: Connection, expect: str | None) -> Audit:
    if fault := next(_faults(connection), None):
        return Audit(fault.text, fault.run if isinstance(fault.run, int) else None)
    entries = _entries(connection)
    digests = [row["digest"] for _, row in entries]
    runs = sum(table is schema.run for table, _ in entries)
    return against(expect, digests, runs)


def against(expect: str | None, digests: list[str], runs: int) -> Audit:
    """The audit of an unbroken chain. It may have grown since `expect` was its head."""
    later = [
        len(digests) - 1 - at for at, each in enumerate(digests) if each.startswith(expect or "-")
    ]
    fault = None
    if expect and not later:
        fault = "the expected digest is not in the chain: it was cut short, rewritten or replaced"
    head = digests[-1] if digests else None
    return Audit(fault, None, head, runs, len(digests) - runs, later[0] if later else None)


def run_fault(connection: Connection, row: Mapping[str, Any], sound: set[str]) -> str | None:
    """How a run differs from its digest. `sound` gathers the files that need no second look."""
    try:
        parts = chain.parts_of(connection, row["id"])
        if not chain.is_true(schema.run, row) or chain.digest_of(parts) != row["contents"]:
            return "it no longer matches its digest"
    except AlteredError as error:
        return str(error)
    for name, digest in zip(parts["input"]["name"], parts["input"]["sha256"], strict=True):
        if digest not in sound and not is_intact(connection, digest):
            return f"its copy of {name} has changed"
        sound.add(digest)
    return None


def _faults(connection: Connection) -> Iterator[_Fault]:
    """Each stage relies on those before it, so only the first fault may be taken."""
    yield from _schema_faults(connection)
    yield from _chain_faults(connection)
    yield from _stray_rows(connection)
    if (verdict := connection.exec_driver_sql("PRAGMA integrity_check(1)").scalar()) != "ok":
        yield _Fault(f"the file is damaged: {verdict}")


def _schema_faults(connection: Connection) -> Iterator[_Fault]:
    for name, table in schema.metadata.tables.items():
        found = connection.exec_driver_sql("SELECT name FROM pragma_table_info(?)", (name,))
        if sorted(found.scalars()) != sorted(table.columns.keys()):
            yield _Fault(f"the table {name} was altered or removed")
    views = connection.exec_driver_sql("SELECT sql FROM sqlite_master WHERE type = 'view'")
    stored = set(views.scalars())
    for name, statement in schema.view_statements().items():
        if statement not in stored:
            yield _Fault(f"the view {name} was altered or removed")


def _entries(connection: Connection) -> list[tuple[Table, dict[str, Any]]]:
    """In the order of the chain, each table keeping the order of its own ids."""
    runs, signatures = (
        [(table, dict(row)) for row in connection.execute(select(table).order_by("id")).mappings()]
        for table in chain.LINKS
    )
    merged: list[tuple[Table, dict[str, Any]]] = []
    at = [0, 0]
    while at[0] < len(runs) or at[1] < len(signatures):
        is_next = at[1] < len(signatures) and signatures[at[1]][1]["position"] == len(merged) + 1
        side = int(is_next or at[0] == len(runs))
        merged.append((runs, signatures)[side][at[side]])
        at[side] += 1
    return merged


def _chain_faults(connection: Connection) -> Iterator[_Fault]:
    previous, seen = chain.START, {table.name: 0 for table in chain.LINKS}
    sound: set[str] = set()
    for position, (table, row) in enumerate(_entries(connection), 1):
        due = seen[table.name] = seen[table.name] + 1
        run = due if table is schema.run else row["run"]
        name = f"run {due}" if table is schema.run else f"signature {due}, of run {run},"
        if row["id"] != due:
            yield _removed(table, due)
        elif how := _entry_fault(connection, table, row, sound):
            yield _Fault(f"{name} was altered or reordered: {how}", run)
        elif (row["position"], row["previous"]) != (position, previous):
            yield _break_before(connection, name, run, seen)
        previous = row["digest"]
    for table in chain.LINKS:
        if (highest := chain.highest_id(connection, table)) != seen[table.name]:
            is_higher = isinstance(highest, int) and highest > seen[table.name]
            yield (
                _removed(table, seen[table.name] + 1)
                if is_higher
                else _Fault(f"the count of {table.name}s was altered")
            )


def _entry_fault(
    connection: Connection, table: Table, row: Mapping[str, Any], sound: set[str]
) -> str | None:
    if table is schema.run:
        return run_fault(connection, row, sound)
    return None if chain.is_true(table, row) else "it no longer matches its digest"


def _removed(table: Table, number: int) -> _Fault:
    return _Fault(f"{table.name} {number} was removed", number if table is schema.run else None)


def _break_before(connection: Connection, name: str, run: Any, seen: Mapping[str, int]) -> _Fault:
    """An entry is sound, but does not follow the one before. Most often, one is gone."""
    for table in chain.LINKS:
        due = seen[table.name] + 1
        is_there = connection.scalar(select(table.c.id).where(table.c.id == due))
        if not is_there and chain.highest_id(connection, table) not in range(due):
            return _removed(table, due)
    return _Fault(f"{name} does not follow the entry before it, which was altered or moved", run)


def _stray_rows(connection: Connection) -> Iterator[_Fault]:
    for table in schema.PARTS:
        stray = select(table.c.run).where(table.c.run.not_in(select(schema.run.c.id)))
        for run in connection.scalars(stray.limit(1)):
            yield _Fault(f"run {run} was removed, or rows of it were added to {table.name}", run)
    files = select(func.count()).select_from(schema.file)
    if connection.scalar(files) != connection.scalar(
        select(func.count(schema.input.c.sha256.distinct()))
    ):
        yield _Fault("a file was added that belongs to no run")
