"""Values that a starter project leaves for the engineer to fill in."""

import re
from collections.abc import Iterator, Mapping

from substruct.notes import Notes

PLACEHOLDER = "TODO"


def name_placeholders(document: Mapping[str, object], notes: Notes) -> None:
    """Where a mistake is only a value that was never filled in, say that instead."""
    for here in _placeholders(document, notes) if notes.problems else ():
        own = re.compile(rf"{re.escape(here.place)}(\.kind)?")
        if mistakes := [each for each in notes.problems if own.fullmatch(each.place)]:
            notes.problems[:] = [each for each in notes.problems if each not in mistakes]
            here.error(f"is still a placeholder; replace {PLACEHOLDER} with its value")


def _placeholders(node: object, notes: Notes) -> Iterator[Notes]:
    if isinstance(node, str) and node.partition(" ")[0] == PLACEHOLDER:
        yield notes
    elif isinstance(node, Mapping):
        for key, child in node.items():
            yield from _placeholders(child, notes.at(str(key)))
    elif isinstance(node, list):
        for index, child in enumerate(node):
            yield from _placeholders(child, notes.at(index))
