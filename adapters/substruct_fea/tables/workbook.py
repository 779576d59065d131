"""Excel workbooks, xlsx and xls."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from substruct.plugin import InputFile, SubstructError, refusal
from substruct_fea.tables.sheet import Rows
from substruct_fea.tables.xlsx import error_cells

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(file: InputFile) -> bool:
    return file.content.startswith((_ZIP, _COMPOUND))


class Workbook:
    def __init__(self, file: InputFile) -> None:
        from python_calamine import CalamineWorkbook  # not needed for text

        self._name = file.name
        with self._guarded():
            self._errors = error_cells(file) if file.content.startswith(_ZIP) else {}
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(file.content))
            self.sheets: list[str] = self._book.sheet_names

    def rows(self, sheet: str) -> Rows:
        with self._guarded():
            cells: list[Any] = self._book.get_sheet_by_name(sheet).to_python(skip_empty_area=False)
            for row, column, text in self._errors.get(sheet, ()):
                cells[row][column] = text
        return enumerate(cells, 1)

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        try:
            yield
        except (SubstructError, KeyboardInterrupt):
            raise
        except BaseException as error:  # a panic in calamine is no Exception
            cause = f"cannot be opened as a workbook; it may be damaged or have a password: {error}"
            raise refusal(self._name, "", cause) from None
