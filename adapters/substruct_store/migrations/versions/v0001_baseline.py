"""The revision that every later one starts from. A new store is made from schema.py instead.

A revision must leave every recorded digest true: see "Versions" in docs/store.md.
"""

revision = "0001"
down_revision = None
