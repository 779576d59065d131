"""The audit store: every run recorded, comparable, reproducible and tamper-evident."""

from substruct_store.audit import Audit
from substruct_store.database import StoreError
from substruct_store.differences import Diff, Replay
from substruct_store.history import Run, Signature
from substruct_store.store import Store

__all__ = ["Audit", "Diff", "Replay", "Run", "Signature", "Store", "StoreError"]
