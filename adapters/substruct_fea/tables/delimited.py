"""Text with commas, semicolons, tabs or bars between its cells."""

import csv
import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import count
from typing import Any

import numpy as np

from substruct.plugin import Array, refusal
from substruct_fea.tables.sheet import Rows

DELIMITERS = ",;\t|"
_PIECE = 1 << 16


def lines_of(text: str, start: int = 0) -> Iterator[str]:
    """Split a piece at a time, and at line feeds alone: a form feed ends no line."""
    while start < len(text):
        end = text.find("\n", start + _PIECE)
        end = len(text) - text.endswith("\n") if end < 0 else end
        yield from text[start:end].split("\n")
        start = end + 1


def rows_of(text: str, delimiter: str, file: str, start: int = 0) -> Rows:
    """The rows from the character `start` on, numbered as in the whole text."""
    above = text.count("\n", 0, start)
    lines = (f"{line}\n" for line in lines_of(text, start))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    ended = 0
    try:
        for cells in reader:
            # A stray quote runs on over the next rows, which would be lost in one cell.
            if reader.line_num > ended + 1 and any(_holds_a_row(c, delimiter) for c in cells):
                raise csv.Error("a quotation mark is not closed")
            yield above + ended + 1, cells
            ended = reader.line_num
    except csv.Error as error:
        place = f"row {above + ended + 1}"
        raise refusal(file, place, f"cannot be split into cells: {error}") from None


def _holds_a_row(cell: str, delimiter: str) -> bool:
    return "\n" in cell and cell.count(delimiter) > 3


def load_regular(
    text: str, delimiter: str, skip: int, width: int, numeric: Collection[int]
) -> tuple[Array, dict[int, list[str]]] | None:
    """All rows after the first `skip` at once, if they are regular and their numbers are plain.

    A cell outside the `numeric` columns becomes an index into its column's distinct texts.
    """
    start = 0
    for _ in range(skip):
        start = text.find("\n", start) + 1
    if not start or not re.compile(r"\S").search(text, start):
        return None
    codes: dict[int, Any] = {
        at: defaultdict(count().__next__) for at in range(width) if at not in numeric
    }
    try:
        table = np.loadtxt(
            lines_of(text, start),
            delimiter=delimiter,
            converters={at: code.__getitem__ for at, code in codes.items()},
            comments=None,
            quotechar='"',
            ndmin=2,
        )
    except ValueError:
        return None
    end = len(text) - len(text[-_PIECE:]) + len(text[-_PIECE:].rstrip("\n"))
    if table.shape != (text.count("\n", start, end) + 1, width) or not np.isfinite(table).all():
        return None
    return table, {at: list(code) for at, code in codes.items()}
