"""The rows of all tables together, as loads on the foundations in internal axes and units."""

from collections.abc import Collection, Mapping, Sequence
from itertools import chain

import numpy as np
from attrs import evolve, frozen

from substruct.arrays import Array, Indices
from substruct.errors import InputError
from substruct.loads.axes import to_foundation
from substruct.loads.roles import Role
from substruct.loads.table import Case, Key, ReactionTable, factorised
from substruct.model.forces import BASES


@frozen(eq=False)
class Rows:
    """`values` is (component, row). A bounded row may stray from it by `spread` either way.

    A Max row and its Min row have become one row, whose case has the bound "max".
    """

    tables: Sequence[ReactionTable]
    supports: Sequence[str]
    cases: Sequence[Case]
    support: Indices
    case: Indices
    values: Array
    spread: Array | None
    origin: Indices

    def table_of(self, rows: Indices) -> Indices:
        ends = np.cumsum([len(table.support) for table in self.tables])
        return np.searchsorted(ends, self.origin[rows], side="right")

    def refusal(self, row: int, cause: str) -> InputError:
        """The error for a mistake in one row, at its place in its own table."""
        table = int(self.table_of(np.asarray(row)))
        start = sum(len(earlier.support) for earlier in self.tables[:table])
        return self.tables[table].refusal(self.origin[row] - start, cause)

    def describe(self, row: int) -> str:
        name = evolve(self.cases[self.case[row]], bound=None).label
        return f"case {name!r} at support {self.supports[self.support[row]]!r}"

    def only(self, keep: Indices) -> "Rows":
        spread = None if self.spread is None else self.spread[:, keep]
        rows = {
            key: getattr(self, key)[..., keep] for key in ("support", "case", "values", "origin")
        }
        return evolve(self, spread=spread, **rows)


def gather(
    tables: Sequence[ReactionTable], roles: Mapping[str, Role], used: Collection[str]
) -> Rows:
    """The rows of the cases that are used. A basic case's scale is left to its combinations."""
    supports, support = _merged([t.supports for t in tables], [t.support for t in tables])
    cases, case = _merged([t.cases for t in tables], [t.case for t in tables])
    cases = [roles[each.name].applied(each) for each in cases]
    values = _joined([converted(table) for table in tables])
    rows = Rows(tables, supports, cases, support, case, values, None, np.arange(len(case)))
    scales = {name: role.scale for name, role in roles.items() if role.kind in BASES}
    factors = np.array([scales.get(each.name, 1.0) * (each.name in used) for each in cases])
    if np.any(factors != 1):
        values *= factors[case]
        rows = rows.only(np.flatnonzero(factors[case]))
    return _with_spreads(rows) if any(each.bound for each in cases) else rows


def converted(table: ReactionTable) -> Array:
    """(component, row), as loads on the foundations."""
    if not (table.up and table.force and table.moment):
        raise ValueError(f"{table.source} has no axes or units")
    matrix = to_foundation(table.up, table.sign or "reaction", table.force, table.moment)
    return matrix @ table.values.T


def _merged(names: Sequence[Sequence[Key]], codes: Sequence[Indices]) -> tuple[list[Key], Indices]:
    distinct, position = factorised(chain.from_iterable(names))
    starts = np.cumsum([0, *map(len, names)])
    parts = [position[start + own] for start, own in zip(starts, codes, strict=False)]
    return distinct, np.concatenate(parts)


def _joined(parts: Sequence[Array]) -> Array:
    return parts[0] if len(parts) == 1 else np.concatenate(parts, axis=1)


def _with_spreads(rows: Rows) -> Rows:
    """Turn bounds into a centre and a spread: an unsigned row about zero, a pair about its mean."""
    bound = np.array([each.bound or "" for each in rows.cases])[rows.case]
    values, spread = rows.values.copy(), np.zeros_like(rows.values)
    unsigned = bound == "unsigned"
    values[:, unsigned], spread[:, unsigned] = 0, np.abs(values[:, unsigned])

    _, family = factorised((each.pair or each.name, each.step) for each in rows.cases)
    key = family[rows.case] * len(rows.supports) + rows.support
    upper, lower = (np.flatnonzero(bound == side) for side in ("max", "min"))
    upper, lower = (side[np.argsort(key[side], kind="stable")] for side in (upper, lower))
    if not np.array_equal(key[upper], key[lower]):
        both = np.concatenate([upper, lower])
        _, pair = np.unique(key[both], return_inverse=True)
        surplus = np.bincount(pair, weights=np.where(bound[both] == "max", 1, -1))
        row = both[surplus[pair] != 0][0]
        raise rows.refusal(
            row,
            f"{rows.describe(row)} is a bound, and needs both its Max row and its Min row. If it "
            "is not half of a pair, give it unsigned = true or concurrent = true in [cases]",
        )
    spread[:, upper] = np.abs(values[:, upper] - values[:, lower]) / 2
    values[:, upper] = (values[:, upper] + values[:, lower]) / 2
    return evolve(rows, values=values, spread=spread).only(np.flatnonzero(bound != "min"))
