"""What differs between two documents, tables or sets of results, as plain records.

Each record has `before` and `after`. One of them is None where a thing was added or removed.
"""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from substruct import ReactionTable
from substruct.loads.table import COLUMNS
from substruct.notes import Notes
from substruct.units.convert import System, output_scale, scale
from substruct_store.outputs import Record


def changes(before: Mapping[Any, Any], after: Mapping[Any, Any], *key_names: str) -> list[Record]:
    found = []
    for key in {**after, **before}:
        old, new = before.get(key), after.get(key)
        if old != new and not _same(old, new):
            named = zip(key_names, key if len(key_names) > 1 else [key], strict=False)
            found.append({**dict(named), "before": old, "after": new})
    return found


def _same(old: Any, new: Any) -> bool:
    """Numbers that differ by rounding alone are the same."""
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(_same(old[key], new[key]) for key in old)
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-9, abs_tol=5e-9)
    return bool(old == new)


def keyed(node: Any, place: Notes | None = None) -> dict[str, Any]:
    """A project file's values by their keys, written as its error messages write them."""
    place = place or Notes()
    children: Iterable[tuple[Any, Any]] = ()
    if isinstance(node, dict):
        children = node.items()
    elif isinstance(node, list) and all(isinstance(each, dict) for each in node):
        children = enumerate(node)
    found = {
        key: value for at, child in children for key, value in keyed(child, place.at(at)).items()
    }
    return found or {
        place.place: node if isinstance(node, dict | list | int | float) else str(node)
    }


def reaction_changes(
    before: Sequence[ReactionTable], after: Sequence[ReactionTable], units: System
) -> list[Record]:
    """In the tables' own axes, but in the output's units."""
    found = changes(
        dict(_reactions(before, units)), dict(_reactions(after, units)), "support", "case"
    )
    return sorted(found, key=lambda each: -_shift(each))


def _reactions(tables: Sequence[ReactionTable], units: System) -> Iterator[tuple[Any, Record]]:
    seen: Counter[tuple[str, str]] = Counter()
    for table in tables:
        own = scale(table.force or ""), scale(table.moment or "")
        factors = np.repeat(own, 3) / np.repeat(
            [output_scale(u, units) for u in ("kip", "kip*ft")], 3
        )
        labels = [case.label for case in table.cases]
        rows = (
            table.support.tolist(),
            table.case.tolist(),
            np.round(table.values * factors, 9).tolist(),
        )
        for support, case, values in zip(*rows, strict=True):
            key = table.supports[support], labels[case]
            seen[key] += 1  # rows that share a name are told apart by their order
            yield (*key, seen[key]), dict(zip(COLUMNS, values, strict=True))


def _shift(change: Record) -> float:
    old, new = change["before"], change["after"]
    return max(abs(new[key] - old[key]) for key in old) if old and new else math.inf


def result_changes(
    before: Mapping[tuple[str, str], Record], after: Mapping[tuple[str, str], Record]
) -> list[Record]:
    """New failures first, then what is newly unchecked, then the rest by falling ratio."""
    found = changes(before, after, "support", "check")
    for each in found:
        old, new = ((each[side] or {}).get("status") for side in ("before", "after"))
        each["new_failure"] = new == "fail" and old != "fail"

    def order(each: Record) -> tuple[bool, bool, float]:
        old, new = each["before"] or {}, each["after"] or {}
        is_lost = new.get("status") in (None, "not_checked") and old.get("status") != new.get(
            "status"
        )
        ratio = math.inf if new.get("ratio") is None else new["ratio"]
        return not each["new_failure"], not is_lost, -ratio

    return sorted(found, key=order)
