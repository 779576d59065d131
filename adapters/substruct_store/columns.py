"""A table's rows as columns: the form in which they are hashed, written and read back."""

from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np
from sqlalchemy import Connection, Table, Text, select

Columns: TypeAlias = Mapping[str, Any]  # numbers as arrays with NaN for NULL, text as lists
Parts: TypeAlias = Mapping[str, Columns]  # by table, without the column `run`

_PARAMETERS = 999  # the least that any SQLite allows in one statement
_STATEMENTS = 200


class AlteredError(ValueError):
    """What is stored is not what Substruct wrote."""


def own_columns(table: Table) -> list[str]:
    return [column.name for column in table.columns if column.name != "run"]


def is_text(table: Table, name: str) -> bool:
    return isinstance(table.columns[name].type, Text)


def storable(text: str) -> str:
    """Without the lone surrogates that a command line or JSON can hold, but UTF-8 cannot."""
    return text if text.isascii() else text.encode("utf-8", "backslashreplace").decode()


def insert(connection: Connection, table: Table, run: int, columns: Columns) -> None:
    """Many rows to a statement, which is twice as fast as one. SQLite stores NaN as NULL."""
    names = own_columns(table)
    start = f'INSERT INTO "{table.name}" (run, {", ".join(names)}) VALUES '
    row = f"({run:d}{', ?' * len(names)})"
    at_once, count = _PARAMETERS // len(names), len(columns[names[0]])
    whole = count - count % at_once
    steps = range(0, whole, at_once * _STATEMENTS)
    spans = [(first, min(first + steps.step, whole), at_once) for first in steps]
    for first, last, rows in [*spans, *[(whole, count, count - whole)] * (whole < count)]:
        cells = np.empty((last - first, len(names)), dtype=object)
        for at, name in enumerate(names):
            cells[:, at] = columns[name][first:last]
        parameters = list(map(tuple, cells.reshape(-1, rows * len(names)).tolist()))
        connection.exec_driver_sql(start + ", ".join([row] * rows), parameters)


def fetch(connection: Connection, table: Table, run: int) -> Columns:
    names = own_columns(table)
    query = select(*(table.c[name] for name in names)).where(table.c.run == run)
    rows = connection.execute(query.order_by(*table.primary_key)).all()
    cells = zip(*rows, strict=True) if rows else [()] * len(names)
    return {name: typed(table, name, each) for name, each in zip(names, cells, strict=True)}


def typed(table: Table, name: str, cells: tuple[Any, ...]) -> Any:
    allowed = {str} if is_text(table, name) else {int, float}
    if {*map(type, cells)} - allowed - {type(None)}:
        raise AlteredError(f"{table.name}.{name} holds a value of the wrong type")
    return list(cells) if is_text(table, name) else np.array(cells, dtype=np.float64)
