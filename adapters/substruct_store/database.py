"""Opening the store: one transaction at a time, at the right version, with clear errors."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy import Connection, NullPool, create_engine
from sqlalchemy.exc import DBAPIError

from substruct import SubstructError
from substruct_store import schema
from substruct_store.columns import AlteredError

PATIENCE = 20.0  # seconds to wait for another process to finish

_NOT_A_STORE = "is not a Substruct store; move it away, and a new store will be made"
_CAUSES = {
    "BUSY": "is locked by another program; close that, and try again",
    "LOCKED": "is locked by another program; close that, and try again",
    "READONLY": "cannot be written: the file or its folder is read-only",
    "CANTOPEN": "cannot be opened: its folder may be read-only or missing",
    "FULL": "cannot be written: the disk is full",
    "IOERR": "cannot be read or written: the disk may be full, or the network down",
    "NOTADB": _NOT_A_STORE,
    "CORRUPT": "is damaged; restore it from a copy",
}
_HEADER = 100  # bytes. SQLite would take a shorter file for an empty database, and overwrite it


class StoreError(SubstructError):
    """The store cannot be used, or has no such run. Nothing in it has been changed."""


class EmptyStoreError(StoreError):
    """There is no store yet, or its first run never finished."""


class AlteredVersionError(StoreError):
    """The store's two records of its own version disagree."""


@contextmanager
def transaction(path: Path, *, write: bool = False) -> Iterator[Connection]:
    """All of it happens or none. A writer holds the lock from the start, so writers queue."""
    try:
        if not write and not path.exists():
            raise EmptyStoreError(f"{path}: there is no store; check or size makes one")
        if path.is_file() and 0 < path.stat().st_size < _HEADER:
            raise StoreError(f"{path}: {_NOT_A_STORE}")
        engine = create_engine("sqlite://", creator=lambda: _connect(path), poolclass=NullPool)
        with engine.connect() as connection:
            connection.exec_driver_sql("BEGIN IMMEDIATE" if write else "BEGIN")
            _prepare(connection, path, write)
            yield connection
            connection.commit()
    except (DBAPIError, sqlite3.Error) as error:
        inner = getattr(error, "orig", error)
        code = (*getattr(inner, "sqlite_errorname", "").split("_"), "")[1]
        cause = _CAUSES.get(code, f"cannot be used ({inner}); run substruct audit")
        raise StoreError(f"{path}: {cause}") from error
    except AlteredError as error:
        raise StoreError(f"{path}: {error}; run substruct audit") from error
    except OSError as error:
        raise StoreError(f"{path}: cannot be opened: {error.strerror}") from error


def _connect(path: Path) -> sqlite3.Connection:
    """It keeps SQLite's rollback journal: WAL needs memory that a network cannot share."""
    connection = sqlite3.connect(path.absolute(), timeout=PATIENCE, isolation_level=None)
    # Text that was spoilt by hand must still be read, so that the audit can say where it is.
    connection.text_factory = lambda raw: raw.decode("utf-8", "surrogateescape")
    return connection


def _prepare(connection: Connection, path: Path, write: bool) -> None:
    def value(query: str) -> object:
        return connection.exec_driver_sql(query).scalar()

    if not value("SELECT count(*) FROM sqlite_master"):
        if not write:
            raise EmptyStoreError(f"{path}: no run has been recorded")
        _create(connection)
    if value("PRAGMA application_id") != schema.APPLICATION_ID:
        raise StoreError(f"{path}: {_NOT_A_STORE}")
    version = int(str(value("PRAGMA user_version")))
    if version > schema.VERSION:
        raise StoreError(f"{path}: is from a newer Substruct; upgrade to open it")
    has_table = value("SELECT count(*) FROM pragma_table_info('alembic_version')") == 1
    revision = value("SELECT group_concat(version_num) FROM alembic_version") if has_table else None
    if revision != f"{version:04}":
        cause = f"its schema version {revision!r} is from a newer Substruct, or was altered"
        raise AlteredVersionError(f"{path}: {cause}")
    if version < schema.VERSION:
        from substruct_store.migrate import upgrade  # Alembic is slow to import

        upgrade(connection)


def _create(connection: Connection) -> None:
    schema.metadata.create_all(connection, checkfirst=False)
    for statement in (
        *schema.view_statements().values(),
        *schema.trigger_statements(),
        "CREATE TABLE alembic_version (version_num VARCHAR(32) NOT NULL PRIMARY KEY)",
        f"INSERT INTO alembic_version VALUES ('{schema.VERSION:04}')",
        f"PRAGMA application_id = {schema.APPLICATION_ID}",
        f"PRAGMA user_version = {schema.VERSION}",
    ):
        connection.exec_driver_sql(statement)
