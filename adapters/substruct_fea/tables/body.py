"""The rows under a header: filled-down names, totals and notes."""

import datetime
import re

from substruct.plugin import ReactionFile, listing, refusal
from substruct_fea.cases import Labels
from substruct_fea.draft import Draft
from substruct_fea.tables.header import Header, header_of, is_unit_row, mapped_columns
from substruct_fea.tables.sheet import Cells, Rows, label, title_of
from substruct_fea.vocabulary import COMPONENTS, PATTERNS, key

LABEL_ROLES = ("support", "case", "case_type", "step_type", "step", "story", "support_and_case")
STORY_MARK = "\0"  # joins a story to a label until it is known whether labels repeat

_HAS_DIGIT = re.compile(r"\d").search
_RUN_OF_NUMBERS = re.compile(r"(?:(?<![\w.])\d[\d.]*(?:[eE][-+]?\d+)?[\s;,|]+[-+]?){4}\d").search


class Body:
    """Takes rows one at a time into a Draft."""

    def __init__(self, header: Header, options: ReactionFile, draft: Draft, delimiter: str) -> None:
        self._header, self._options, self._draft, self._delimiter = (
            header,
            options,
            draft,
            delimiter,
        )
        self._width = len(header.headings)
        self._named = max(at for at, each in enumerate(header.headings) if each.text) + 1
        # Two cells past the end stand for a label and a force that the table does not have.
        self._label_at = [header.columns.get(role, -2) for role in LABEL_ROLES]
        self._force_at = [header.columns.get(role, -1) for role in COMPONENTS]
        self._own_force_at = [at for at in self._force_at if at >= 0]
        # SkyCiv puts the case last, and does not quote the commas in it.
        is_last = header.columns.get("case") == self._named - 1
        self._name_runs_on = header.program == "skyciv" and delimiter == "," and is_last
        self._support = self._story = ""
        self._labels = Labels("")
        self._notes: list[str] = []

    def read(self, rows: Rows) -> None:
        title_ends_it = self._header.program in ("sap2000", "etabs")
        for line, cells in rows:
            title = title_of(cells)
            first = next((label(cell) for cell in cells if cell != ""), "")
            if PATTERNS["trailer"].match(first) or (title is not None and title_ends_it):
                break
            self._take(line, cells)
        if self._notes:
            rows_passed = listing(self._notes, 3)
            self._draft.warnings.append(f"Text was passed over in row {rows_passed}.")

    def _take(self, line: int, given: Cells) -> None:
        if self._name_runs_on and len(given) > self._named:
            name = ",".join(map(str, given[self._named - 1 :])).rstrip(", ")
            given = [*given[: self._named - 1], name]
        cells = [*given, *[""] * (self._width - len(given)), "", 0.0]
        names = [label(cells[at]) for at in self._label_at]
        forces = [cells[at] for at in self._own_force_at]
        has_numbers = any(not isinstance(c, str) or _HAS_DIGIT(c) for c in forces)
        if _is_total(names[0] or names[6], names[1], label(cells[0])):
            self._draft.left_out["total"] += 1
        elif (key(str(forces[0])) == key(self._first_heading) and self._is_header(line, given)) or (
            not has_numbers and self._is_no_load(line, given, names, forces)
        ):
            return
        else:
            self._check_shape(line, given, cells)
            support, labels = self._filled(line, names)
            self._draft.add(line, support, labels, [cells[at] for at in self._force_at])

    @property
    def _first_heading(self) -> str:
        return self._header.headings[self._own_force_at[0]].text

    def _is_header(self, line: int, cells: Cells) -> bool:
        """A header may come again on each page, but not in another order or other units."""
        again = header_of(cells, (), mapped_columns(self._options, self._draft.file))
        texts = ([key(h.text) for h in each.headings if h.text] for each in (again, self._header))
        if next(texts) != next(texts):
            self._refuse(line, "another table begins here; keep one table in a file or sheet")
        return True

    def _is_no_load(self, line: int, cells: Cells, names: list[str], forces: Cells) -> bool:
        """Whether a row without numbers is blank, a rule, the units again, or a note."""
        texts = [text for text in map(label, cells) if text.strip("-=_ ")]
        if is_unit_row(cells):
            stated = (self._header.headings[at].unit for at in self._own_force_at)
            if [*map(key, stated)] != [key(str(each)) for each in forces]:
                self._refuse(line, "the units change here; keep one table in a file or sheet")
            return True
        if not texts:
            return True
        if _RUN_OF_NUMBERS(" ".join(texts)[:500]):
            self._refuse(line, "its cells do not line up with the header")
        is_prose = " " in texts[0] or ":" in texts[0] or texts[0] not in names
        is_named = bool(names[0] and names[1]) or "/" in names[6]
        if is_named or not is_prose or any(map(label, forces)):
            return False
        self._notes.append(f"{line} ({texts[0][:40]!r})")
        self._support, self._labels = "", Labels("")  # what follows may belong to that text
        return True

    def _check_shape(self, line: int, given: Cells, cells: Cells) -> None:
        if self._delimiter and len(given) > self._width and any(map(label, given[self._named :])):
            cause = f"has {len(given)} cells under {self._named} headers"
            self._refuse(
                line, f"{cause}; put a name or number that holds {self._delimiter!r} in quotes"
            )
        for at in self._label_at:
            if isinstance(cells[at], datetime.date | datetime.time | datetime.timedelta):
                cause = (
                    "the spreadsheet has turned this name into a date; format the column as text"
                )
                self._refuse(line, cause, at)

    def _filled(self, line: int, names: list[str]) -> tuple[str, Labels]:
        """A name that is left blank is that of the row above."""
        support, case, case_type, step_type, step, story, both = names
        if both:
            support, _, case = (part.strip() for part in both.partition("/"))
        if not (support or case or step_type or step):
            self._refuse(line, "has forces, but neither a support nor a case")
        if not case:
            case, case_type = self._labels.case, case_type or self._labels.case_type
        case = self._options.case or case or "Envelope" * self._header.is_envelope
        self._support, self._story = support or self._support, story or self._story
        self._labels = Labels(case, case_type, step_type, step)
        for role, name in (("support", self._support), ("case", case)):
            if not name:
                self._refuse(line, f"the {role} is empty, and there is none above to repeat")
        if self._header.is_envelope and step_type.casefold() not in ("max", "min"):
            self._refuse(line, 'a row of an envelope needs "max" or "min" before its forces')
        return (
            self._story + STORY_MARK + self._support if self._story else self._support,
            self._labels,
        )

    def _refuse(self, line: int, cause: str, at: int | None = None) -> None:
        column = "" if at is None else f", column {self._header.headings[at].text}"
        raise refusal(self._draft.file, f"row {line}{column}", cause)


def _is_total(support: str, case: str, first_cell: str) -> bool:
    """A case may well be called "Total", but not "Total:" with no support."""
    texts = [
        support,
        first_cell * (first_cell != case),
        case * (case.endswith(":") and not support),
    ]
    return any(map(PATTERNS["total"].search, texts))
