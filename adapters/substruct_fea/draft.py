"""The rows that any reader gathers, and their way into a ReactionTable."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
from attrs import Factory, define, evolve

from substruct.plugin import Array, Indices, InputFile, ReactionFile, ReactionTable, refusal
from substruct_fea.cases import Labels, cases_of
from substruct_fea.numbers import BadNumberError, Doubt, parse_numbers
from substruct_fea.vocabulary import COMPONENTS

MOST_ROWS = 5_000_000
UNMARKED_SPECTRA = (
    "It has response-spectrum rows. Its own combinations that include them are not marked as "
    "bounds, so form those from the basic cases instead."
)


def text_of(file: InputFile) -> str:
    """A file's text, unless it has too many lines to read."""
    if file.text.count("\n") > MOST_ROWS:
        raise refusal(file.name, "", f"has more rows than the limit of {MOST_ROWS:,}")
    return file.text


def with_encoding_warning(table: ReactionTable, file: InputFile) -> ReactionTable:
    """A guessed code page matters only to names that are not ASCII."""
    names = [*table.supports, *(case.name for case in table.cases)]
    if not file.guessed_encoding or "".join(names).isascii():
        return table
    warning = f"Its encoding was taken as {file.guessed_encoding}. If names look wrong, state it."
    return evolve(table, warnings=(*table.warnings, warning))


@define
class Draft:
    """`headers` name the six columns in messages."""

    file: str
    headers: Sequence[str] = COMPONENTS
    warnings: list[str] = Factory(list)
    left_out: Counter[str] = Factory(Counter)
    lines: list[int] = Factory(list)
    _supports: dict[str, int] = Factory(dict)
    _labels: dict[Labels, int | None] = Factory(dict)
    _kept: list[Labels] = Factory(list)
    support: list[int] = Factory(list)
    case: list[int] = Factory(list)
    _cells: list[object] = Factory(list)

    def add(self, line: int, support: str, labels: Labels, cells: Sequence[object]) -> None:
        if labels not in self._labels:
            self._labels[labels] = None if labels.is_modal else len(self._kept)
            self._kept += [] if labels.is_modal else [labels]
        if (case := self._labels[labels]) is None:
            self.left_out["modal"] += 1
            return
        self.lines.append(line)
        self.support.append(self._supports.setdefault(support, len(self._supports)))
        self.case.append(case)
        self._cells += cells

    def has_name(self, text: str) -> bool:
        return text in self._supports or any(text == each.case for each in self._labels)

    def values(self, options: ReactionFile, doubt: Doubt) -> Array:
        try:
            return parse_numbers(self._cells, options.decimal, doubt).reshape(-1, 6)
        except BadNumberError as error:
            row, column = divmod(error.args[0], 6)
            place = f"row {self.lines[row]}, column {self.headers[column]}"
            raise refusal(self.file, place, error.args[1]) from None

    def table(self, values: Array, keep: Any = slice(None), **stated: Any) -> ReactionTable:
        support, case, lines = (
            np.array(c, np.intp)[keep] for c in (self.support, self.case, self.lines)
        )
        return finished(
            list(self._supports),
            self._kept,
            support,
            case,
            values[keep],
            lines=lines,
            source=self.file,
            left_out=dict(self.left_out),
            warnings=self.warnings,
            **stated,
        )


def finished(
    supports: Sequence[str],
    labels: Sequence[Labels],
    support: Indices,
    case: Indices,
    values: Array,
    *,
    warnings: Sequence[str],
    **stated: Any,
) -> ReactionTable:
    """The table, with the meaning of each case settled."""
    negatives = np.bincount(case[(values < 0).any(axis=1)], minlength=len(labels))
    cases = cases_of(labels, (negatives > 0).tolist(), stated.get("program"))
    is_spectrum = [c.bound == "unsigned" and "envelope" not in c.name.casefold() for c in cases]
    if any(
        spectrum and not own.case_type for spectrum, own in zip(is_spectrum, labels, strict=True)
    ):
        warnings = [*warnings, UNMARKED_SPECTRA]
    if all(re.fullmatch(r"\d+\.0", name) for name in supports):  # numbers that became floats
        supports = [name.removesuffix(".0") for name in supports]
    return ReactionTable(
        supports=supports,
        cases=cases,
        support=support,
        case=case,
        values=values,
        warnings=tuple(warnings),
        **stated,
    )
