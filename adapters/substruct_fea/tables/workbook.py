"""Excel workbooks, xlsx and xls."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager

from substruct.plugin import InputFile, SubstructError, refusal
from substruct_fea.tables.sheet import Rows

LARGEST_UNPACKED = 2**30
MOST_CELLS = 60_000_000

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_FILLED_CELL = rb'<(?:\w+:)?c [^>]*?\br=["\']%s["\'][^>]*(?<!/)>'


def is_workbook(file: InputFile) -> bool:
    return file.content.startswith((_ZIP, _COMPOUND))


class Workbook:
    def __init__(self, file: InputFile) -> None:
        from python_calamine import CalamineWorkbook  # not needed for text

        self._name = file.name
        with self._guarded():
            if file.content.startswith(_ZIP):
                self._check_size(file.content)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(file.content))
            self.sheets: list[str] = self._book.sheet_names

    def rows(self, sheet: str) -> Rows:
        with self._guarded():
            cells = self._book.get_sheet_by_name(sheet).to_python(skip_empty_area=False)
        return enumerate(cells, 1)

    def _check_size(self, content: bytes) -> None:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            parts = archive.infolist()
            if sum(part.file_size for part in parts) > LARGEST_UNPACKED:
                limit = f"{LARGEST_UNPACKED / 2**30:g} GiB"
                raise refusal(self._name, "", f"unpacks to more than the limit of {limit}")
            if not any(part.filename.endswith("workbook.xml") for part in parts):
                raise refusal(self._name, "", "is not an xlsx workbook; save it as xlsx or CSV")
            for part in parts:
                # Reading a part also proves its stated size.
                if _extent(archive.read(part)) > MOST_CELLS:
                    raise refusal(
                        self._name,
                        part.filename,
                        f"spans more than the limit of {MOST_CELLS:,} cells; "
                        "delete what lies far from the table",
                    )

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        try:
            yield
        except (SubstructError, KeyboardInterrupt):
            raise
        except BaseException as error:  # a panic in calamine is no Exception
            cause = (
                f"cannot be opened as a workbook; it may be damaged or have a password ({error})"
            )
            raise refusal(self._name, "", cause) from None


def _extent(xml: bytes) -> int:
    """A bound on the cells that calamine allots: the whole rectangle around the filled ones."""
    if not re.search(rb"r=[\"'](?:[A-Z]{2}|[A-Z]\d{7})", xml):
        return 0
    columns = {*re.findall(_FILLED_CELL % rb"([A-Z]+)\d+", xml)}
    rows = re.findall(_FILLED_CELL % rb"[A-Z]+(\d{1,12})", xml)
    numbers = (
        sum((c - 64) * 26**at for at, c in enumerate(reversed(name[:9]))) for name in columns
    )
    return int(max(numbers, default=0) * max(map(int, rows), default=0))
