"""Rows of cells, wherever they came from."""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from substruct_fea.vocabulary import PATTERNS

Cells: TypeAlias = Sequence[object]
Row: TypeAlias = tuple[int, Cells]  # with its number in the file
Rows: TypeAlias = Iterator[Row]

_INVISIBLE = "\u200b\u200e\u200f\ufeff"


def label(cell: object) -> str:
    """A cell as a name. A workbook holds the name 12 as 12.0, and RISA puts names in quotes."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    text = str(cell).strip().strip(_INVISIBLE).strip()
    return text[1:-1].strip() if len(text) > 1 and text[0] == text[-1] == "'" else text


def title_of(cells: Cells) -> str | None:
    """The name in a row such as "TABLE:  Joint Reactions"."""
    first = next((cell for cell in cells if cell != ""), "")
    is_short = isinstance(first, str) and len(first) < 200
    found = PATTERNS["title"].match(str(first)) if is_short and ":" in str(first) else None
    return found[1] if found else None
