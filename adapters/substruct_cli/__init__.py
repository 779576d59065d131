"""The `substruct` command. Each command is a thin call to the Python API."""

from substruct_cli.app import main

__all__ = ["main"]
