"""What an engineer should be told about the rows, given what their cases are said to be."""

from collections.abc import Collection, Mapping

import numpy as np

from substruct.errors import listing
from substruct.loads.roles import Role
from substruct.loads.rows import Rows
from substruct.notes import Notes

_NOISE = 1e-6  # kip


def review(rows: Rows, roles: Mapping[str, Role], used: Collection[str], notes: Notes) -> None:
    _review_bounds(rows, roles, used, notes)
    _review_dead_load(rows, roles, notes)
    _review_earthquakes(rows, roles, notes)


def _review_bounds(
    rows: Rows, roles: Mapping[str, Role], used: Collection[str], notes: Notes
) -> None:
    bounded = [case for case in rows.cases if case.bound and case.name in used]
    first: dict[str, str] = {}
    for case in bounded:
        other = first.setdefault(case.pair or case.name, case.name)
        if case.bound != "unsigned" and roles[other] != roles[case.name]:
            cause = f"{other!r} and {case.name!r} bound one case, so they must be mapped alike"
            notes.at("cases").error(cause)
    if names := list(dict.fromkeys(repr(case.name) for case in bounded)):
        notes.warn(
            f"The rows of {listing(names, 3)} are bounds (a Max/Min envelope, or unsigned), not "
            "concurrent loads. Every mix of their extremes is checked, so the least axial force "
            'meets the greatest moment and shear. Such cases end in "(bounds)".'
        )


def _review_dead_load(rows: Rows, roles: Mapping[str, Role], notes: Notes) -> None:
    is_dead = np.array([roles[case.name].kind == "D" for case in rows.cases])
    dead = np.flatnonzero(is_dead[rows.case])
    table = rows.table_of(dead)
    for index in np.unique(table).tolist():
        x, y, down = rows.values[:3, dead[table == index]].sum(axis=1)
        source = rows.tables[index].source
        if down < -_NOISE:
            notes.warn(
                f"The dead load in {source} sums to uplift, so its sign or its up axis looks wrong."
            )
        elif np.hypot(x, y) > down + _NOISE:
            notes.warn(f"The dead load in {source} is mostly sideways, so its up axis looks wrong.")


def _review_earthquakes(rows: Rows, roles: Mapping[str, Role], notes: Notes) -> None:
    for table in (each for each in rows.tables if not each.is_sparse):
        for index, case in enumerate(table.cases):
            role = roles[case.name]
            if role.kind == "E" and not (case.bound or role.unsigned or role.concurrent):
                values = table.values[table.case == index]
                if np.all(values >= 0) and values.any(axis=0).sum() > 1:
                    notes.warn(
                        f"No value of {case.name!r} is negative, as in a response spectrum. If it "
                        "is one, give it unsigned = true in [cases]; if not, concurrent = true."
                    )
