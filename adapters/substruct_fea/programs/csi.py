"""SAP2000 and ETABS tables as printed text and as .s2k. Their other forms are general tables."""

import re
from collections.abc import Iterator
from itertools import pairwise

from attrs import evolve

from substruct.plugin import InputFile, ReactionFile, ReactionTable, refusal
from substruct_fea.draft import text_of, with_encoding_warning
from substruct_fea.numbers import Doubt
from substruct_fea.tables.delimited import lines_of
from substruct_fea.tables.found import Miss, find, titles_miss
from substruct_fea.tables.sheet import Rows
from substruct_fea.tables.workbook import is_workbook
from substruct_fea.vocabulary import rank_of, unit_of

_START = 50_000
_TITLE = re.compile(r'^[ \f]*table:[ ]*"?([^\n"]{0,200})"?[ ]*$', re.I | re.M)
_PAIR = re.compile(r'(?<!\S)(\w+)=(?:"([^"]*)"|(\S*))')
_HEADING = re.compile(
    r"(?:output|load) case\S*|unique name|case type|step (?:type|number|label)|joint label|\S+",
    re.I,
)
_UNITS = re.compile(r'\bCurrUnits="?(\w+),\s?(\w+)', re.I)
_NOT_A_ROW = re.compile(r"\s*(end table data|\$|(sap2000|etabs) v?\d|$)", re.I)

Lines = list[tuple[int, str]]


class CsiTextReader:
    def read(self, file: InputFile, options: ReactionFile) -> ReactionTable | None:
        if is_workbook(file) or not _is_printed(file.text[:_START].replace("\xa0", " ")):
            return None
        tables = _tables(text_of(file).replace("\xa0", " "))
        if any(re.search(r"reactions.*part \d", title, re.I) for title in tables):
            cause = "the reactions are printed in parts; print them on a wider page, or export them"
            raise refusal(file.name, "", cause)
        if miss := titles_miss(list(tables), options):
            raise miss.error(file.name)
        lines = tables[
            min(tables, key=lambda title: (rank_of(title), "reaction" not in title.lower()))
        ]
        if not lines:
            raise refusal(file.name, "", "the table is empty")
        is_s2k = bool(_PAIR.match(lines[0][1].strip()))
        found = find(
            _s2k_rows(lines, file.name) if is_s2k else _printed_rows(lines), file.name, options
        )
        if isinstance(found, Miss):
            raise found.error(file.name)
        table = found.read(Doubt.NO_THOUSANDS)
        return with_encoding_warning(_in_file_units(table, file.text) if is_s2k else table, file)


def _is_printed(start: str) -> bool:
    """A title, and under it a header that has spaces between its cells."""
    title = _TITLE.search(start)
    below = start[title.end() :].split("\n") if title else []
    header = next((line.strip() for line in below if line.strip()[:1].isalpha()), "")
    is_delimited = re.search(r"[,;\t|]", header) and not _PAIR.match(header)
    return bool(header) and not is_delimited


def _tables(text: str) -> dict[str, Lines]:
    """The lines under each title that may name the reactions. A title may come on every page."""
    tables: dict[str, Lines] = {}
    own: Lines | None = None
    for number, line in enumerate(lines_of(text), 1):
        if ":" in line and (title := _TITLE.match(line)):
            own = tables.setdefault(title[1].strip(), [])
            own = own if "reaction" in title[1].casefold() else None
        elif own is not None and not _NOT_A_ROW.match(line):
            own.append((number, line.rstrip()))
    return tables


def _printed_rows(lines: Lines) -> Rows:
    """Cells are right-aligned under their headings, and may hold spaces or be blank."""
    ends = [0, *(heading.end() for heading in _HEADING.finditer(lines[0][1]))]
    for number, line in lines:
        is_cut = any(not re.search(r"\s", line[end - 1 : end + 1].ljust(2)) for end in ends[1:])
        if is_cut or len(line) > ends[-1]:
            # The layout has slipped, so it is only taken where every cell is there.
            splits = re.split(r"\s{2,}", line.strip()), line.split()
            yield number, next((s for s in splits if len(s) == len(ends) - 1), [line])
        else:
            yield number, [line[start:end] for start, end in pairwise(ends)]


def _s2k_rows(lines: Lines, file: str) -> Rows:
    records = []
    for number, line in _continued(lines):
        if _PAIR.sub("", line).strip():
            raise refusal(file, f"row {number}", "holds something that is not Name=value")
        pairs = [(name.upper(), quoted or bare) for name, quoted, bare in _PAIR.findall(line)]
        if len(dict(pairs)) < len(pairs):
            raise refusal(file, f"row {number}", "holds a name twice")
        records.append((number, dict(pairs)))
    names = list(dict.fromkeys(name for _, record in records for name in record))
    yield lines[0][0], names
    yield from ((number, [record.get(name, "") for name in names]) for number, record in records)


def _continued(lines: Lines) -> Iterator[tuple[int, str]]:
    """A line that ends in " _" goes on in the next."""
    parts: Lines = []
    for number, line in lines:
        parts.append((number, line.removesuffix(" _")))
        if not line.endswith(" _") or number == lines[-1][0]:
            yield parts[0][0], " ".join(text for _, text in parts)
            parts = []


def _in_file_units(table: ReactionTable, text: str) -> ReactionTable:
    """An .s2k table has no row of units: the whole file is in its CurrUnits."""
    found = _UNITS.search(text)
    force = unit_of(found[1], "kip") if found else None
    moment = unit_of(f"{found[1]}*{found[2]}", "kip*ft") if found else None
    return evolve(table, force=force, moment=moment)
