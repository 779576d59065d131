"""What calamine does not tell of an xlsx file: its size, and its error cells."""

import io
import re
import zipfile
from collections.abc import Iterator
from posixpath import basename
from typing import TypeAlias
from xml.etree import ElementTree

from substruct.plugin import InputFile, refusal

LARGEST_UNPACKED = 2**30
MOST_CELLS = 60_000_000

Errors: TypeAlias = list[tuple[int, int, str]]  # row and column from 0, and the text

_FILLED_CELL = rb'<(?:\w+:)?c [^>]*?\br=["\']%s["\'][^>]*(?<!/)>'
_ERROR_CELL = re.compile(rb"<(?:\w+:)?c ([^>]*\bt=[\"']e[\"'][^>]*)(?<!/)>(.*?)</(?:\w+:)?c>", re.S)


def error_cells(file: InputFile) -> dict[str, Errors]:
    """By sheet. calamine gives such a cell as empty. Raises InputError past a limit."""
    with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
        parts = archive.infolist()
        if sum(part.file_size for part in parts) > LARGEST_UNPACKED:
            limit = f"{LARGEST_UNPACKED / 2**30:g} GiB"
            raise refusal(file.name, "", f"unpacks to more than the limit of {limit}")
        if not any(part.filename.endswith("workbook.xml") for part in parts):
            raise refusal(file.name, "", "is not an xlsx workbook; save it as xlsx or CSV")
        errors = {}
        for part in parts:
            xml = archive.read(part)  # which also proves its stated size
            if _extent(xml) > MOST_CELLS:
                cause = f"spans more than the limit of {MOST_CELLS:,} cells"
                raise refusal(
                    file.name, part.filename, f"{cause}; delete what lies far from the table"
                )
            if b't="e"' in xml or b"t='e'" in xml:
                errors[basename(part.filename)] = list(_errors(xml))
        return {name: errors.get(part, []) for name, part in _sheets(archive)} if errors else {}


def _sheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    """Each sheet's name, and that of the part that holds it."""

    def tree(ending: str) -> ElementTree.Element:
        return ElementTree.fromstring(
            archive.read(next(n for n in archive.namelist() if n.endswith(ending)))
        )

    targets = {link.get("Id"): link.get("Target", "") for link in tree("workbook.xml.rels")}
    for sheet in tree("workbook.xml").iterfind(".//{*}sheet"):
        link = next(value for key, value in sheet.attrib.items() if key.endswith("}id"))
        yield sheet.get("name", ""), basename(targets[link])


def _errors(xml: bytes) -> Iterator[tuple[int, int, str]]:
    for attributes, inside in _ERROR_CELL.findall(xml):
        if place := re.search(rb"\br=[\"']([A-Z]+)(\d+)", attributes):
            text = re.search(rb"v>(#[^<]*)<", inside)
            yield int(place[2]) - 1, _column(place[1]) - 1, text[1].decode() if text else "#VALUE!"


def _extent(xml: bytes) -> int:
    """A bound on the cells that calamine allots: the whole rectangle around the filled ones."""
    if not re.search(rb"r=[\"'](?:[A-Z]{2}|[A-Z]\d{7})", xml):
        return 0
    columns = {*re.findall(_FILLED_CELL % rb"([A-Z]+)\d+", xml)}
    rows = re.findall(_FILLED_CELL % rb"[A-Z]+(\d{1,12})", xml)
    return max(map(_column, columns), default=0) * max(map(int, rows), default=0)


def _column(letters: bytes) -> int:
    return int(sum((letter - 64) * 26**at for at, letter in enumerate(reversed(letters[:9]))))
