"""The hash chain. Runs and signatures are its entries, and each digest covers the one before."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any

import numpy as np
from sqlalchemy import Connection, Table, select

from substruct_store import schema
from substruct_store.columns import AlteredError, Columns, Parts, fetch, is_text, typed

START = "0" * 64
LINKS = (schema.run, schema.signature)


def digest_of(parts: Parts) -> str:
    """Over every column. A run holds that of its parts as its `contents`."""
    state = hashlib.sha256()
    for name, columns in sorted(parts.items()):
        for column in sorted(columns):
            data = _encoded(schema.metadata.tables[name], column, columns)
            state.update(f"{name}.{column}:{len(data)}:".encode())
            state.update(data)
    return state.hexdigest()


def entry_digest(table: Table, row: Mapping[str, Any]) -> str:
    own = {name: typed(table, name, (row[name],)) for name in row if name != "digest"}
    return digest_of({table.name: own})


def is_true(table: Table, row: Mapping[str, Any]) -> bool:
    """Whether an entry's own row matches its digest."""
    try:
        return bool(entry_digest(table, row) == row["digest"])
    except AlteredError:
        return False


def _encoded(table: Table, name: str, columns: Columns) -> bytes:
    if is_text(table, name):
        return json.dumps(columns[name]).encode()
    numbers = np.asarray(columns[name], dtype=np.float64)
    is_null = np.isnan(numbers)
    # SQLite keeps neither the bits of a NaN nor the sign of a zero.
    return is_null.tobytes() + (np.where(is_null, 0, numbers) + 0.0).astype("<f8").tobytes()


def parts_of(connection: Connection, run: int) -> Parts:
    return {table.name: fetch(connection, table, run) for table in schema.PARTS}


def highest_id(connection: Connection, table: Table) -> Any:
    """The highest that there has ever been."""
    query = "SELECT seq FROM sqlite_sequence WHERE name = ?"
    return connection.exec_driver_sql(query, (table.name,)).scalar() or 0


def append(connection: Connection, table: Table, fields: Mapping[str, Any]) -> int:
    """Add an entry at the head, and give its id."""
    latest = (
        select(t.c.position, t.c.digest).order_by(t.c.position.desc()).limit(1) for t in LINKS
    )
    heads = [tuple(head) for query in latest for head in connection.execute(query)]
    position, previous = max(heads, default=(0, START))
    row = {**fields, "id": highest_id(connection, table) + 1, "position": position + 1}
    row["previous"] = previous
    connection.execute(table.insert(), {**row, "digest": entry_digest(table, row)})
    return int(row["id"])
