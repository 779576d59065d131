"""Runs and their sign-offs, and one support over time."""

import json
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from attrs import asdict, fields, frozen
from sqlalchemy import Connection, Table, select

from substruct import InputError
from substruct.loads.files import InputFile
from substruct_store import chain, schema
from substruct_store.audit import run_fault
from substruct_store.columns import AlteredError, typed
from substruct_store.inputs import sha256


@frozen
class Signature:
    name: str
    role: str
    comment: str
    time: str
    user: str
    run_digest: str
    digest: str


@frozen
class Run:
    """`inputs` maps names to hashes, the project file first.

    `changed_files` are those on disk that no longer match. It is None where they were not compared.
    """

    id: int
    time: str
    user: str
    command: str
    note: str
    project: str
    units: str
    status: str
    worst_ratio: float | None
    foundations: int
    digest: str
    versions: Mapping[str, str | None]
    inputs: Mapping[str, str]
    signatures: tuple[Signature, ...]
    changed_files: tuple[str, ...] | None

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


def runs(
    connection: Connection,
    project: Path,
    *,
    last: int | None = None,
    only: int | None = None,
    compare: bool = True,
) -> list[Run]:
    """Oldest first. Files are compared for a signed run, and for one that is asked for alone."""
    query = select(schema.run).order_by(schema.run.c.id.desc()).limit(last)
    rows = connection.execute(query if only is None else query.where(schema.run.c.id == only)).all()
    if not rows:
        return []
    _verify(schema.run, rows)
    versions, inputs, signatures = (
        _by_run(connection, table, rows[-1].id, rows[0].id)
        for table in (schema.version, schema.input, schema.signature)
    )
    on_disk = cache(_hash_on_disk)
    found = []
    for row in reversed(rows):
        signed = tuple(_made(Signature, each) for each in signatures.get(row.id, ()))
        own = inputs.get(row.id, [])
        is_compared = compare and not row.in_memory and (signed or only is not None)
        found.append(
            _made(
                Run,
                row,
                versions={each.name: each.version for each in versions.get(row.id, ())},
                inputs={each.name: each.sha256 for each in own},
                signatures=signed,
                changed_files=_changed(own, project, on_disk) if is_compared else None,
            )
        )
    return found


def support_history(connection: Connection, support: str) -> list[dict[str, Any]]:
    """Its size and results in each run that has it. Naming each run lets the index be used."""
    found, sound = [], set[str]()
    for run in connection.execute(select(schema.run).order_by("id")).all():
        where = "WHERE run = ? AND support = ?", (run.id, support)
        for row in connection.exec_driver_sql(
            f"SELECT * FROM foundations {where[0]}", where[1]
        ).all():
            if fault := run_fault(connection, run._asdict(), sound):
                raise AlteredError(f"run {run.id}: {fault}")
            results = connection.exec_driver_sql(
                'SELECT limit_state AS "check", status, ratio, demand, capacity, unit, basis, '
                f'load_case AS "case", reason, note, detailing FROM results {where[0]}',
                where[1],
            )
            found.append(
                {"id": run.id, "time": run.time, "command": run.command, "units": run.units}
                | {"status": row.status, "dimensions": json.loads(row.dimensions)}
                | {
                    "results": [
                        {**each, "detailing": bool(each.detailing)} for each in results.mappings()
                    ]
                }
            )
    return found


def _by_run(connection: Connection, table: Table, first: int, last: int) -> dict[int, list[Any]]:
    query = select(table).where(table.c.run.between(first, last)).order_by(*table.primary_key)
    grouped: dict[int, list[Any]] = {}
    rows = connection.execute(query).all()
    _verify(table, rows)
    for row in rows:
        grouped.setdefault(row.run, []).append(row)
    return grouped


def _verify(table: Table, rows: Sequence[Any]) -> None:
    """An entry's own row is cheap to verify. A run's results are left to the audit."""
    for column, cells in zip(table.columns, zip(*rows, strict=True), strict=False):
        typed(table, column.name, cells)
    for row in rows if table in chain.LINKS else ():
        if not chain.is_true(table, row._asdict()):
            raise AlteredError(f"{table.name} {row.id} no longer matches its digest")


def _made(kind: Any, row: Any, **others: Any) -> Any:
    return kind(
        **{f.name: getattr(row, f.name) for f in fields(kind) if f.name not in others}, **others
    )


def _changed(
    inputs: list[Any], project: Path, on_disk: Callable[[Path], str | None]
) -> tuple[str, ...]:
    """`project` is the project file, under whatever name it now has, or else the store."""
    paths = [project.parent / str(each.name).replace("\\", "/") for each in inputs]
    paths[:1] = paths[:1] if project.suffix == ".db" else [project]
    return tuple(
        e.name for e, path in zip(inputs, paths, strict=False) if on_disk(path) != e.sha256
    )


def _hash_on_disk(path: Path) -> str | None:
    try:
        return sha256(InputFile.open(path, path.name).content)
    except InputError:
        return None
