"""Which entry each support stands on."""

import re
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from fnmatch import translate
from functools import cached_property

import numpy as np

from substruct.arrays import Indices
from substruct.errors import listing, suggestion
from substruct.notes import Notes
from substruct.project.entries import EntryKeys

NO_ENTRY = -1


class Matcher:
    """Finds supports by name or glob, without trying every glob on every support."""

    def __init__(self, names: Sequence[str]) -> None:
        self._names = names
        self._position = {name: index for index, name in enumerate(names)}

    @cached_property
    def _sorted(self) -> list[str]:
        return sorted(self._names)

    def all_of(self, patterns: Sequence[str], notes: Notes) -> set[int]:
        found: set[int] = set()
        for pattern in patterns:
            found.update(matches := self._matching(pattern))
            if not matches:
                notes.error(f"{pattern!r} matches no support{suggestion(pattern, self._names)}")
        return found

    def _matching(self, pattern: str) -> Sequence[int]:
        if pattern in self._position:
            return [self._position[pattern]]
        if pattern == "*":
            return range(len(self._names))
        prefix = re.split(r"[*?\[]", pattern)[0]
        start, end = (bisect_left(self._sorted, prefix + last) for last in ("", "\U0010ffff"))
        matches = filter(re.compile(translate(pattern)).match, self._sorted[start:end])
        return [self._position[name] for name in matches]


def assign_supports(
    names: Sequence[str], entries: Mapping[int, EntryKeys], notes: Notes
) -> Indices:
    """The index of each support's entry, or NO_ENTRY. `notes` stands at `foundations`."""
    matcher = Matcher(names)
    entry_of = np.full(len(names), NO_ENTRY)
    for index, keys in entries.items():
        here = notes.at(index, "supports")
        matched = matcher.all_of(keys.supports, here)
        own = matched - matcher.all_of(keys.excluding, notes.at(index, "excluding"))
        if not own and (matched or not keys.supports):
            here.error('leaves this foundation with no support; ["*"] takes them all')
        supports = np.fromiter(sorted(own), np.intp)
        if len(taken := supports[entry_of[supports] != NO_ENTRY]):
            here.error(
                f"support {listing([names[each] for each in taken])} is already under "
                f"foundations[{entry_of[taken[0]] + 1}]; take it out of one with excluding = [...]"
            )
        entry_of[supports] = index
    left = [names[each] for each in np.flatnonzero(entry_of == NO_ENTRY).tolist()]
    if entries and left:
        notes.warn(
            f"No foundation is given for support {listing(left)}, so nothing is checked there."
        )
    return entry_of
