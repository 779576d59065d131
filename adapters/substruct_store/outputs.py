"""What a run found, keyed for comparing with another run."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from attrs import frozen

from substruct.units.convert import System, output_scale
from substruct_store import schema
from substruct_store.columns import Parts

Record = dict[str, Any]


@frozen(eq=False)
class Outputs:
    """Values are in the run's own `units`."""

    units: System
    foundations: Mapping[str, Record]
    results: Mapping[tuple[str, str], Record]
    envelopes: Mapping[tuple[str, str, str], Record]
    warnings: Mapping[str, list[str]]

    @classmethod
    def of(cls, parts: Parts, units: System) -> "Outputs":
        names = parts["support"]["name"]
        foundations = {
            row["name"]: {key: row[key] for key in ("mark", "kind", "status", "reinforcement")}
            | {"dimensions": json.loads(row["dimensions"])}
            for row in _rows(parts, "support")
            if row["kind"]
        }
        results = {}
        for row in _rows(parts, "result"):
            row["case"], row["detailing"] = row.pop("load_case"), bool(row["detailing"])
            results[names[int(row.pop("support"))], row.pop("limit_state")] = row
        envelopes = {
            (names[int(row["support"])], row["basis"], effect): {
                "value": row[effect],
                "case": row[f"{effect}_case"],
            }
            for row in _rows(parts, "envelope")
            for effect in schema.EFFECTS
        }
        warnings = {
            row["text"]: [names[each] for each in json.loads(row["supports"])]
            for row in _rows(parts, "warning")
        }
        return cls(units, foundations, results, envelopes, warnings)

    def sizes(self, units: System) -> dict[str, Record]:
        """Each support's dimensions, mark and steel, with lengths in these units."""
        factor = output_scale("ft", self.units) / output_scale("ft", units)
        return {
            support: {key: round(size * factor, 9) for key, size in each["dimensions"].items()}
            | {key: each[key] for key in ("mark", "reinforcement")}
            for support, each in self.foundations.items()
        }


def _rows(parts: Parts, table: str) -> Iterator[Record]:
    """With phrases spelt out, and None for NULL."""
    phrases = np.array([*parts["phrase"]["text"], None], dtype=object)
    columns = {}
    for name, cells in parts[table].items():
        if name in schema.PHRASES.get(table, ()):
            cells = phrases[np.nan_to_num(cells, nan=-1).astype(np.intp)].tolist()
        elif isinstance(cells, np.ndarray):
            cells = np.where(np.isnan(cells), np.array(None), cells).tolist()
        columns[name] = cells
    return (dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))
