"""The tables of the store, and the views that make them easy to query."""

from typing import Any

from sqlalchemy import Column, Double, Index, Integer, LargeBinary, MetaData, Table, Text

VERSION = 1  # in PRAGMA user_version; Alembic's revision is the same number in four digits
APPLICATION_ID = 0x53756273  # "Subs"
EFFECTS = ("compression", "uplift", "shear", "moment", "torsion")

metadata = MetaData()


def _columns(kind: Any, *names: str, key: bool = False) -> list[Column[Any]]:
    return [Column(name, kind, primary_key=key, autoincrement=False) for name in names]


def _link(name: str, *columns: Column[Any]) -> Table:
    """An entry of the chain. SQLite remembers its highest id, which shows a removed last entry."""
    chained = Column("position", Integer, unique=True), *_columns(Text, "previous", "digest")
    numbered = Column("id", Integer, primary_key=True)
    return Table(name, metadata, numbered, *columns, *chained, sqlite_autoincrement=True)


def _part(name: str, *columns: Column[Any]) -> Table:
    """Rows that belong to a run, and lie together on disk."""
    owner = _columns(Integer, "run", key=True)
    return Table(name, metadata, *owner, *columns, sqlite_with_rowid=False)


run = _link(
    "run",
    *_columns(Text, "time", "user", "command", "note", "project", "units", "status", "contents"),
    *_columns(Double, "worst_ratio"),
    *_columns(Integer, "foundations", "in_memory"),
)
signature = _link(
    "signature",
    Column("run", Integer, index=True),
    *_columns(Text, "run_digest", "time", "user", "name", "role", "comment"),
)
file = Table("file", metadata, *_columns(Text, "sha256", key=True), Column("content", LargeBinary))

input = _part(
    "input",
    *_columns(Integer, "id", key=True),
    *_columns(Text, "name", "sha256"),
    *_columns(Integer, "size"),
)
version = _part("version", *_columns(Text, "name", key=True), *_columns(Text, "version"))
phrase = _part("phrase", *_columns(Integer, "id", key=True), *_columns(Text, "text"))
support = _part(
    "support",
    *_columns(Integer, "id", key=True),
    *_columns(Text, "name"),
    *_columns(Integer, "mark", "kind", "status", "dimensions", "reinforcement"),
)
Index("ix_support_name", support.c.run, support.c.name)
result = _part(
    "result",
    *_columns(Integer, "support", "limit_state", key=True),
    *_columns(Double, "ratio", "demand", "capacity"),
    *_columns(Integer, "status", "unit", "basis", "load_case", "reason", "note", "detailing"),
)
envelope = _part(
    "envelope",
    *_columns(Integer, "support", "basis", key=True),
    *_columns(Double, *EFFECTS),
    *_columns(Integer, *(f"{effect}_case" for effect in EFFECTS)),
)
warning = _part("warning", *_columns(Integer, "id", key=True), *_columns(Text, "text", "supports"))

OUTPUTS = (phrase, support, result, envelope, warning)
PARTS = (input, version, *OUTPUTS)

# These columns hold the id of a phrase, so that a long case name is stored once in a run.
PHRASES = {
    "support": ("mark", "kind", "status", "dimensions", "reinforcement"),
    "result": ("limit_state", "status", "unit", "basis", "load_case", "reason", "note"),
    "envelope": ("basis", *(f"{effect}_case" for effect in EFFECTS)),
}


def _text(column: str, name: str = "") -> str:
    return f"(SELECT text FROM phrase WHERE run = t.run AND id = t.{column}) AS {name or column}"


_NAMED = "JOIN support AS s ON s.run = t.run AND s.id = t.support"
VIEWS = {
    "foundations": f"SELECT run, name AS support, {', '.join(map(_text, PHRASES['support']))} "
    "FROM support AS t WHERE t.kind IS NOT NULL",
    "results": "SELECT t.run, s.name AS support, ratio, demand, capacity, detailing, "
    f"{', '.join(map(_text, PHRASES['result']))} FROM result AS t {_NAMED}",
    "envelopes": " UNION ALL ".join(
        f"SELECT t.run, s.name AS support, {_text('basis')}, '{effect}' AS effect, "
        f"{effect} AS value, {_text(f'{effect}_case', 'load_case')} FROM envelope AS t {_NAMED}"
        for effect in EFFECTS
    ),
    "warnings": "SELECT t.run, s.name AS support, t.text FROM warning AS t "
    "LEFT JOIN json_each(t.supports) AS j "
    "LEFT JOIN support AS s ON s.run = t.run AND s.id = j.value",
}


def view_statements() -> dict[str, str]:
    return {name: f"CREATE VIEW {name} AS {query}" for name, query in VIEWS.items()}


def trigger_statements() -> list[str]:
    """They stop an accident. The chain is what shows a deliberate change."""
    return [
        f'CREATE TRIGGER {name}_no_{event.lower()} BEFORE {event} ON "{name}" '
        "BEGIN SELECT RAISE(ABORT, 'the audit store is append-only'); END"
        for name in metadata.tables
        for event in ("UPDATE", "DELETE")
    ]
