"""Alembic's entry point. The connection is already in a transaction, which Alembic leaves open."""

from alembic import context

context.configure(connection=context.config.attributes["connection"], transactional_ddl=True)
context.run_migrations()
