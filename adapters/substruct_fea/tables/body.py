"""Sorting the rows under a header into loads, totals, notes and other tables."""

import datetime
import re
from typing import NoReturn

from substruct.plugin import ReactionFile, listing, refusal
from substruct_fea.draft import Draft
from substruct_fea.tables.header import Header, header_of, is_unit_row, mapped_columns
from substruct_fea.tables.names import Names, Written
from substruct_fea.tables.sheet import Cells, Rows, label, title_of
from substruct_fea.vocabulary import COMPONENTS, PATTERNS, key, rank_of

_HAS_DIGIT = re.compile(r"\d").search
_IS_NUMBER = re.compile(r"[-+]?[\d.]+").fullmatch
_RUN_OF_NUMBERS = re.compile(r"(?:(?<![\w.])\d[\d.]*(?:[eE][-+]?\d+)?[\s;,|]+[-+]?){4}\d").search


class Body:
    """Takes rows one at a time into a Draft. `delimiter` is empty where cells cannot shift."""

    def __init__(self, header: Header, options: ReactionFile, draft: Draft, delimiter: str) -> None:
        self._header, self._draft, self._delimiter = header, draft, delimiter
        self._mapped = mapped_columns(options, draft.file)
        self._names = Names(options.case or "Envelope" * header.is_envelope)
        self._notes: list[str] = []
        self._width = len(header.headings)
        self._named = max(at for at, each in enumerate(header.headings) if each.text) + 1
        # Two cells past the end stand for a label and a force that the table does not have.
        self._label_at = [header.columns.get(role, -2) for role in Written._fields]
        self._force_at = [header.columns.get(role, -1) for role in COMPONENTS]
        self._own_force_at = [at for at in self._force_at if at >= 0]
        self._first_heading = header.headings[self._own_force_at[0]].text.casefold()
        # SkyCiv puts the case last, and does not quote the commas in it.
        is_last = header.columns.get("case") == self._named - 1
        self._name_runs_on = header.program == "skyciv" and delimiter == "," and is_last

    def read(self, rows: Rows, title: str) -> None:
        """`title` is the table's own. Under the same title or header, the table goes on."""
        has_titles = self._header.program in ("sap2000", "etabs")
        is_other_table = is_trailer = False
        for line, cells in rows:
            if has_titles and (other := title_of(cells)) is not None:
                is_other_table = key(other) != key(title) and rank_of(other) >= rank_of(title)
            elif PATTERNS["trailer"].match(next((label(c) for c in cells if c != ""), "")):
                is_trailer = True
            elif is_trailer:
                is_trailer = header_of(cells, (), self._mapped).columns != self._header.columns
                if not is_trailer:
                    self._check_header(line, cells)
            elif not is_other_table:
                self._take(line, cells)
        if self._notes:
            self._draft.warnings.append(f"Text was passed over in row {listing(self._notes, 3)}.")

    def _take(self, line: int, given: Cells) -> None:
        if self._name_runs_on and len(given) > self._named:
            name = ",".join(map(str, given[self._named - 1 :])).rstrip(", ")
            given = [*given[: self._named - 1], name]
        cells = [*given, *[""] * (self._width - len(given)), "", 0.0]
        row = Written(*[label(cells[at]) for at in self._label_at]).split()
        forces = [cells[at] for at in self._own_force_at]
        has_numbers = any(not isinstance(each, str) or _HAS_DIGIT(each) for each in forces)
        if self._first_heading == " ".join(str(forces[0]).casefold().split()):
            self._check_header(line, given)
        elif self._names.is_total(row, label(cells[0])):
            self._draft.left_out["total"] += 1
        elif has_numbers or not self._is_no_load(line, given, row, forces):
            self._check_cells(line, given, cells, row)
            try:
                support, labels = self._names.filled(row)
            except ValueError as error:
                self._refuse(line, str(error))
            self._draft.add(line, support, labels, [cells[at] for at in self._force_at])

    def _check_header(self, line: int, cells: Cells) -> None:
        """A header may come again on each page, but not in another order or other units."""
        both = header_of(cells, (), self._mapped), self._header
        texts = ([key(each.text) for each in header.headings if each.text] for header in both)
        if next(texts) != next(texts):
            self._refuse(line, "another table begins here; keep one table in a file or sheet")

    def _is_no_load(self, line: int, cells: Cells, row: Written, forces: Cells) -> bool:
        """Whether a row without numbers is blank, a rule, the units again, or a note."""
        texts = [text for text in map(label, cells) if text.strip("-=_ ")]
        if is_unit_row(cells):
            stated = (self._header.headings[at].unit for at in self._own_force_at)
            if [*map(key, stated)] != [key(str(each)) for each in forces]:
                self._refuse(line, "the units change here; keep one table in a file or sheet")
        elif texts:
            if _RUN_OF_NUMBERS(" ".join(texts)[:500]):
                self._refuse(line, "its cells do not line up with the header")
            if any(map(label, forces)) or not self._is_note(texts[0], label(cells[0]), row):
                return False
            self._notes.append(f"{line} ({texts[0][:40]!r})")
            self._names.forget()  # what follows may belong to that text
        return True

    def _is_note(self, text: str, first_cell: str, row: Written) -> bool:
        """Beside the names, or a phrase at the left that names nothing in the table."""
        if text not in row:
            return True
        is_phrase = (" " in text or ":" in text) and text == first_cell
        return is_phrase and not (row.support and row.case) and not self._draft.has_name(text)

    def _check_cells(self, line: int, given: Cells, cells: Cells, row: Written) -> None:
        if self._delimiter and len(given) > self._width:
            after_forces = label(given[max(self._own_force_at) + 1])
            if any(map(label, given[self._named :])) or _IS_NUMBER(after_forces):
                self._refuse(
                    line,
                    f"has {len(given)} cells under {self._named} headers; "
                    f"put a name or number that holds {self._delimiter!r} in quotes",
                )
        for at in self._label_at:
            if isinstance(cells[at], datetime.date | datetime.time | datetime.timedelta):
                self._refuse(line, "this name has become a date; format the column as text", at)
            if isinstance(cells[at], str) and PATTERNS["error_value"].match(str(cells[at])):
                self._refuse(line, f"{cells[at]!r} is a spreadsheet's error, not a name", at)
        if self._header.is_envelope and row.step_type.casefold() not in ("max", "min"):
            self._refuse(line, 'a row of an envelope needs "max" or "min" before its forces')

    def _refuse(self, line: int, cause: str, at: int | None = None) -> NoReturn:
        column = "" if at is None else f", column {self._header.headings[at].text}"
        raise refusal(self._draft.file, f"row {line}{column}", cause)
