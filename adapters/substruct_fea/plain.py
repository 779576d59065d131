"""The plain CSV table: support, case, Fx, Fy, Fz, Mx, My, Mz."""

import csv
import io
import math

import numpy as np

from substruct.plugin import InputFile, ReactionFile, ReactionTable, refusal

COLUMNS = ("support", "case", "Fx", "Fy", "Fz", "Mx", "My", "Mz")


class PlainReader:
    def read(self, file: InputFile, options: ReactionFile) -> ReactionTable | None:
        reader = csv.reader(io.StringIO(file.text()))
        header = [cell.strip().casefold() for cell in next(reader, [])]
        if not header:
            raise refusal(file.name, "", "the table is empty")
        if header != [name.casefold() for name in COLUMNS]:
            return None
        rows = {line: row for line, row in enumerate(reader, 2) if any(row)}
        values = [_values(row, file.name, line) for line, row in rows.items()]
        return ReactionTable.of(
            [row[0].strip() for row in rows.values()],
            [row[1].strip() for row in rows.values()],
            values,
            source=file.name,
            lines=np.array(list(rows)),
        )


def _values(row: list[str], file: str, line: int) -> list[float]:
    if len(row) != len(COLUMNS):
        raise refusal(file, f"row {line}", f"has {len(row)} cells, not {len(COLUMNS)}")
    values = []
    for name, cell in zip(COLUMNS[2:], row[2:], strict=True):
        try:
            values.append(float(cell))
        except ValueError:
            values.append(math.nan)
        if not math.isfinite(values[-1]):
            raise refusal(file, f"row {line}, column {name}", f"{cell!r} is not a number")
    return values
