"""The support and case of each row, with blank cells filled from the row above."""

from typing import NamedTuple

from attrs import define

from substruct_fea.cases import Labels
from substruct_fea.vocabulary import PATTERNS

STORY_MARK = "\0"  # joins a story to a label until it is known whether labels repeat

_NO_CASE = Labels("")


class Written(NamedTuple):
    """A row's label cells. The fields are the roles of their columns."""

    support: str
    case: str
    case_type: str
    step_type: str
    step: str
    story: str
    support_and_case: str

    def split(self) -> "Written":
        """Robot writes "node/case", or "node/case/mode", in one cell."""
        if not self.support_and_case:
            return self
        support, _, case = (part.strip() for part in self.support_and_case.partition("/"))
        mode = PATTERNS["mode_in_case"].fullmatch(case)
        return self._replace(support=support, case=case, step_type="Mode" if mode else "")


@define
class Names:
    """`fixed` names the case of a table that has no column for it."""

    fixed: str
    _support: str = ""
    _story: str = ""
    _labels: Labels = _NO_CASE
    _is_in_total: bool = False

    def forget(self) -> None:
        self._support, self._labels = "", _NO_CASE

    def is_total(self, row: Written, first_cell: str) -> bool:
        """A case may well be called "Total", and so may a description beside a whole row."""
        texts = [row.support, row.story]
        if not row.support and row.case.endswith(":"):
            texts.append(row.case)
        if not (row.support and row.case) and first_cell != row.case:
            texts.append(first_cell)
        goes_on = self._is_in_total and not row.support
        self._is_in_total = goes_on or any(map(PATTERNS["total"].search, texts))
        return self._is_in_total

    def filled(self, row: Written) -> tuple[str, Labels]:
        """Raises ValueError where there is nothing to fill from."""
        if not (row.support or row.case or row.step_type or row.step):
            raise ValueError("has forces, but neither a support nor a case")
        case_type = row.case_type or ("" if row.case else self._labels.case_type)
        case = self.fixed or row.case or self._labels.case
        self._support, self._story = row.support or self._support, row.story or self._story
        self._labels = Labels(case, case_type, row.step_type, row.step)
        for role, name in (("support", self._support), ("case", case)):
            if not name:
                raise ValueError(f"the {role} is empty, and there is none above to repeat")
        return (self._story + STORY_MARK) * bool(self._story) + self._support, self._labels
