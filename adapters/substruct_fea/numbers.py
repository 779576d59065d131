"""The one number parser. A table's decimal mark is settled from all of its cells together."""

import re
from collections.abc import Sequence
from enum import Enum, auto

import numpy as np

from substruct.plugin import Array

_DASHES = dict.fromkeys("\u2212\u2012\u2013\u2014\uff0d", "-")
_GAPS = dict.fromkeys("\xa0\u2009\u202f'\u2019", " ")
_TIDY = str.maketrans(_DASHES | _GAPS | dict.fromkeys("\u200b\u200e\u200f\ufeff"))
_NOT_PLAIN = re.compile(r"[^0-9.eE+\- \n]")
_SURELY_A_POINT = re.compile(r"(?<!\d)0?\.\d|\.(?!\d{3}(?![\deE]))")


def _written_with(mark: str, separator: str) -> re.Pattern[str]:
    whole = rf"\d+|[1-9]\d{{0,2}}(?:[{separator} ]\d{{3}})+"
    return re.compile(rf"[-+]?(?:(?:{whole})(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][-+]?\d+)?", re.A)


_FORMS = {".": _written_with(".", ","), ",": _written_with(",", ".")}


class Doubt(Enum):
    """What to make of 1.234 or 1,234 where no other cell shows the decimal mark."""

    REFUSE = auto()
    POINT_IS_DECIMAL = auto()  # in a file with commas between its cells
    NO_THOUSANDS = auto()  # in a program's own print


class BadNumberError(ValueError):
    """The position of a cell, and the cause."""


def parse_numbers(cells: Sequence[object], decimal: str | None, doubt: Doubt) -> Array:
    """Cells are text, or numbers from a workbook or JSON. Raises BadNumberError."""
    texts = [cell for cell in cells if isinstance(cell, str)]
    if (quick := _plain(cells, texts, decimal, doubt)) is not None:
        return quick
    tidied = {text: _tidied(text) for text in texts}
    readings = {text: _readings(tidied[text]) for text in tidied}
    telling = (text for text in readings if len(readings[text]) == 1)
    witness = None if decimal else next(telling, None)
    mark = decimal or (witness and next(iter(readings[witness])))
    values = np.empty(len(cells))
    for index, cell in enumerate(cells):
        try:
            if isinstance(cell, str):
                values[index] = _choose(cell, readings[cell], mark, witness, doubt)
            elif isinstance(cell, int | float) and not isinstance(cell, bool):
                values[index] = cell
            else:
                raise ValueError(
                    "the cell is empty" if cell is None else f"{cell!s:.40} is not a number"
                )
        except (ValueError, OverflowError) as error:
            raise BadNumberError(index, str(error)) from None
    return values


def _plain(
    cells: Sequence[object], texts: list[str], decimal: str | None, doubt: Doubt
) -> Array | None:
    """Most tables hold nothing but numbers as Python writes them."""
    joined = "\n".join(texts)
    if decimal == "," or _NOT_PLAIN.search(joined) or not {*map(type, cells)} <= {str, int, float}:
        return None
    if (
        "." in joined
        and not decimal
        and doubt is Doubt.REFUSE
        and not _SURELY_A_POINT.search(joined)
    ):
        return None
    try:
        return np.array(cells, dtype=object).astype(np.float64)
    except (ValueError, OverflowError):
        return None


def _tidied(text: str) -> str:
    """Robot marks an extreme with >> or <<, and accountants put a minus after or as brackets."""
    text = text.translate(_TIDY).strip().strip("<>" if ">>" in text or "<<" in text else "").strip()
    if text.startswith("(") and text.endswith(")"):
        return f"-{text[1:-1].strip()}"
    return f"-{text[:-1]}" if text.endswith("-") else text


def _readings(text: str) -> dict[str, float]:
    """The value under each decimal mark that the text allows."""
    return {
        mark: float(
            text.replace(" ", "").replace("," if mark == "." else ".", "").replace(",", ".")
        )
        for mark, form in _FORMS.items()
        if len(text) < 400 and form.fullmatch(text)
    }


def _choose(
    cell: str, readings: dict[str, float], mark: str | None, witness: str | None, doubt: Doubt
) -> float:
    if mark in readings:
        return readings[mark]
    shown = repr(cell.strip()[:40])
    if not cell.strip():
        raise ValueError("the cell is empty; only a 0 means that there is no force")
    if "**" in cell:
        raise ValueError(f"{shown} has overflowed its column; print it again in larger units")
    if not readings:
        hint = "; the program gave no reaction here" * (cell.strip().upper() in ("NC", "LOCKED"))
        raise ValueError(f"{shown} is not a number{hint}")
    if mark:
        source = f"{witness.strip()!r} elsewhere in the table" if witness else "the project file"
        raise ValueError(f"{shown} does not fit the decimal mark {mark!r} of {source}")
    if readings["."] == readings[","] or ("." in cell and doubt is not Doubt.REFUSE):
        return readings["."]
    if doubt is Doubt.NO_THOUSANDS:
        return readings[","]
    raise ValueError(
        f"{shown} is ambiguous: it could be {readings['.']:g} or {readings[',']:g}; "
        'say decimal = "." or decimal = ","'
    )
