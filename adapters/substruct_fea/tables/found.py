"""Looking for a header among rows: what is found, or why nothing is."""

from collections.abc import Sequence
from itertools import chain, islice
from typing import Any

from attrs import define, evolve, frozen

from substruct.plugin import ReactionFile, ReactionTable, SubstructError, listing, refusal
from substruct_fea.draft import Draft
from substruct_fea.numbers import Doubt
from substruct_fea.tables.body import Body
from substruct_fea.tables.header import Header, check_header, header_of, is_unit_row, mapped_columns
from substruct_fea.tables.names import STORY_MARK
from substruct_fea.tables.sheet import Row, Rows, label
from substruct_fea.tables.units import Units, units_of
from substruct_fea.vocabulary import COMPONENTS, PATTERNS, WORDS, rank_of

HEADER_WITHIN = 60  # rows that are not blank

_SURE = 100  # the nearness of a miss whose cause is certain
_NO_HEADER = (
    "no table of reactions was found. A table needs a header with a support, a case and "
    "Fx, Fy, Fz, Mx, My, Mz; for other headers, name them under [[reactions]] as "
    'columns = { support = "...", case = "...", Fx = "..." }'
)


@frozen
class Miss:
    """Why rows are not a table of reactions. The nearest miss is the one to report."""

    nearness: int
    place: str
    cause: str

    def error(self, file: str) -> Exception:
        return refusal(file, self.place, self.cause)


@define
class Found:
    """A header that ends on `line`, and the rows under it."""

    file: str
    options: ReactionFile
    header: Header
    units: Units
    line: int
    rows: Rows
    warnings: list[str]
    title: str = ""

    @property
    def stated(self) -> dict[str, Any]:
        program = self.header.program
        up = WORDS["programs"].get(program, {}).get("up")
        return {
            "program": program,
            "up": up,
            "force": self.units.force,
            "moment": self.units.moment,
        }

    def read(self, doubt: Doubt, delimiter: str = "") -> ReactionTable:
        at = self.header.columns
        headers = [self.header.headings[at[c]].text if c in at else c for c in COMPONENTS]
        draft = Draft(self.file, headers, self.warnings)
        Body(self.header, self.options, draft, delimiter).read(self.rows, self.title)
        table = draft.table(draft.values(self.options, doubt) * self.units.factors, **self.stated)
        # Where a label is used on several stories, the story is part of the support's name.
        labels = [name.rpartition(STORY_MARK)[2] for name in table.supports]
        whole = [name.replace(STORY_MARK, "/") for name in table.supports]
        return evolve(table, supports=labels if len({*labels}) == len(labels) else whole)


def titles_miss(titles: Sequence[str], options: ReactionFile) -> Miss | None:
    """Where tables have titles, the title decides: other tables have the same columns."""
    is_caption = not any(PATTERNS["program_title"].search(title) for title in titles)
    if is_caption or options.columns or any(rank_of(t) < rank_of("") for t in titles):
        return None
    if any(
        "reaction" in t.casefold() and not {"base", "part"} & {*t.casefold().split()}
        for t in titles
    ):
        return None
    names = listing([repr(title.strip()) for title in dict.fromkeys(titles)])
    members = ", which gives member forces" * all("force" in t.casefold() for t in titles)
    return Miss(_SURE - 1, "", f"has no table 'Joint Reactions', but only {names}{members}")


def find(rows: Rows, file: str, options: ReactionFile, sheet: str = "") -> Found | Miss:
    mapped = mapped_columns(options, file)
    filled = (row for row in rows if any(map(label, row[1])))
    start: list[Row] = []
    broken = None
    try:
        start.extend(islice(filled, HEADER_WITHIN))
    except SubstructError as error:  # it matters only if these rows turn out to have a header
        broken = error
    miss = Miss(0, "", _NO_HEADER)
    for index, (line, cells) in enumerate(start):
        below = start[index + 1] if index + 1 < len(start) else (line, ())
        header = header_of(cells, below[1], mapped)
        place = f"sheet {sheet!r}, row {line}" if sheet else f"row {line}"
        if (member := header.member_column) and "support" not in mapped:
            cause = (
                f"is a table of member forces, not support reactions: it has the column {member!r}"
            )
            return Miss(_SURE, place, cause)
        if not header.missing(options):
            if broken:
                raise broken
            check_header(header, mapped, file, place)
            units = units_of(header, file, place)
            has_units = is_unit_row(below[1])
            rest = chain(start[index + 1 + has_units :], filled)
            warnings = [*units.warnings, *_absent(header)]
            return Found(
                file, options, header, units, below[0] if has_units else line, rest, warnings
            )
        if len(header.columns) > miss.nearness:
            miss = Miss(len(header.columns), place, _lacking(header, options))
    return miss


def _absent(header: Header) -> list[str]:
    absent = [each for each in COMPONENTS if each not in header.columns]
    return [f"It has no column for {listing(absent)}: taken as zero."] if absent else []


def _lacking(header: Header, options: ReactionFile) -> str:
    missing = header.missing(options)
    texts = listing([repr(each.text) for each in header.headings if each.text], 14)
    lines = ", ".join(f'{role} = "..."' for role in missing)
    return (
        f"no column is known for {listing(missing, 8)} among {texts}; name each under "
        f"[[reactions]], as columns = {{ {lines} }}, with 0 for a force that the model lacks"
    )
