"""Bringing an older store up to this version, inside the caller's transaction."""

from pathlib import Path

from alembic import command
from alembic.config import Config
from sqlalchemy import Connection

from substruct_store import schema

SCRIPTS = Path(__file__).with_name("migrations")


def upgrade(connection: Connection) -> None:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(SCRIPTS).replace("%", "%%"))
    command.upgrade(config, f"{schema.VERSION:04}")
    connection.exec_driver_sql(f"PRAGMA user_version = {schema.VERSION}")
