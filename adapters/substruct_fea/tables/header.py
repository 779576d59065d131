"""Recognising a header row: which column is which, in what unit, and from which program."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from attrs import frozen

from substruct.plugin import ReactionFile, listing, refusal, suggestion
from substruct_fea.tables.sheet import Cells, label
from substruct_fea.vocabulary import COMPONENTS, PATTERNS, WORDS, key, unit_of, usual_unit

ROLES = (*WORDS["labels"], *COMPONENTS)

_WIDEST = 200  # columns looked at for a header
_BRACKETED = re.compile(r"(.*?)[(\[]([^()\[\]]*)[)\]]")
_NO_COLUMN = ("", "0")


class Heading(NamedTuple):
    """A header cell, its name as the vocabulary spells it, and what follows as a unit."""

    text: str
    name: str
    unit: str


@frozen
class Header:
    """`columns` gives the position of each role that the table has."""

    headings: Sequence[Heading]
    columns: Mapping[str, int]
    is_envelope: bool

    @property
    def names(self) -> set[str]:
        return {each.name for each in self.headings}

    @property
    def components(self) -> list[str]:
        return [each for each in COMPONENTS if each in self.columns]

    @property
    def program(self) -> str | None:
        if any(each.text.casefold() == "l/c" for each in self.headings):
            return "staad"
        known = WORDS["programs"].items()
        return next((p for p, how in known if all(self.names & {*h} for h in how["headers"])), None)

    @property
    def member_column(self) -> str | None:
        """The heading that shows this to be a table of member forces."""
        members = WORDS["members"]
        forces = len(self.components) + len(self.names & {*members["forces"]})
        found = (each.text for each in self.headings if each.name in members["columns"])
        return next(found, None) if forces > 1 else None

    def missing(self, options: ReactionFile) -> list[str]:
        has = {*self.columns, *(["support", "case"] * ("support_and_case" in self.columns))}
        has |= {"case"} if options.case or self.is_envelope else set()
        needed = ["support", "case", *(() if options.columns and self.components else COMPONENTS)]
        return [role for role in needed if role not in has]


def mapped_columns(options: ReactionFile, file: str) -> dict[str, str]:
    """The project file's `columns`, by role."""
    roles = {role.casefold(): role for role in ROLES}
    for role in options.columns:
        if role.casefold() not in roles:
            raise refusal(file, f"columns.{role}", f"unknown key{suggestion(role, ROLES)}")
    return {roles[role.casefold()]: text for role, text in options.columns.items()}


def header_of(cells: Cells, below: Cells, mapped: Mapping[str, str]) -> Header:
    """What a row would mean as a header. `below` is the next row, which may hold the units."""
    texts = [" ".join(label(cell).split())[:100] for cell in cells[:_WIDEST]]
    last = max((at for at, text in enumerate(texts) if text), default=0)
    if texts and (joined := PATTERNS["joined_headers"].match(texts[last])):
        texts[last:] = [*joined.groups(), ""]
    units = [label(cell) for cell in below] if is_unit_row(below) else []
    units += [""] * len(texts)
    headings = [_heading(text, unit) for text, unit in zip(texts, units, strict=False)]
    columns = {}
    for role, text in mapped.items():
        whole = [at for at, each in enumerate(headings) if key(each.text) == key(text)]
        found = whole or [at for at, each in enumerate(headings) if each.name == key(text)]
        if found and text not in _NO_COLUMN:
            columns[role] = found[0]
    for role in ROLES:
        found = [at for at in _candidates(role, headings) if at not in columns.values()]
        if found and role not in mapped:
            columns[role] = found[0]
    if "support" in columns and headings[columns["support"]].name in WORDS["unique_supports"]:
        columns.pop("story", None)
    # RISA's envelope has a case beside each force, and "max" or "min" before the first.
    is_envelope = [each.name for each in headings].count("lc") > 2 and "Fx" in columns
    if is_envelope:
        columns.pop("case", None)
        columns["step_type"] = columns["Fx"] - 1
    return Header(headings, columns, is_envelope)


def check_header(header: Header, mapped: Mapping[str, str], file: str, place: str) -> None:
    """Refuse a header that lacks a mapped column, or that could be read in two ways."""
    texts = [each.text for each in header.headings if each.text]
    for role, text in mapped.items():
        if role not in header.columns and text not in _NO_COLUMN:
            raise refusal(file, place, f"there is no column {text!r}{suggestion(text, texts)}")
    for role, at in header.columns.items():
        own = header.headings[at]
        twins = [each.text for each in header.headings if each.name == own.name]
        is_told_apart = role in mapped and twins.count(own.text) == 1
        is_shared = list(header.columns.values()).count(at) > 1
        if is_shared or (len(twins) > 1 and own.name and not is_told_apart and role != "step_type"):
            cause = (
                f"{role} needs one column of its own, but there is {listing([*map(repr, twins)])}"
            )
            raise refusal(file, place, f"{cause}; say which, as columns.{role} = ...")


def is_unit_row(cells: Cells) -> bool:
    """Units, and no number."""
    texts = [label(cell) for cell in cells[:_WIDEST]]
    if any(re.fullmatch(r"[-+\d.,e ]*\d[-+\d.,e ]*", text[:50]) for text in texts):
        return False
    return sum(map(_is_unit, texts)) > 1


def _is_unit(text: str) -> bool:
    first = re.split(r"\W", text.casefold().strip("([ "))[0]
    known = any(unit_of(text, like) for like in ("kip", "kip*ft"))
    return bool(text) and (known or first in WORDS["units"]["ambiguous"])


def _heading(text: str, unit_below: str) -> Heading:
    """Fx (kN), Fx [kN], Fx kN and Fx_kN are all Fx."""
    if bracketed := _BRACKETED.fullmatch(text):
        return Heading(text, key(bracketed[1]), bracketed[2].strip())
    for gap in re.finditer(r"[ _,/]+", text):
        name, rest = key(text[: gap.start()]), text[gap.end() :].removeprefix("in ")
        if name and _is_unit(rest):
            return Heading(text, name, rest)
    return Heading(text, key(text), unit_below)


def _candidates(role: str, headings: Sequence[Heading]) -> list[int]:
    """The columns that could play a role, the likeliest first."""
    sure = WORDS["labels"].get(role) or WORDS["components"][role]
    unsure = WORDS["components_with_units"].get(role, [])
    found = [at for name in sure for at, each in enumerate(headings) if each.name == name]
    return found + [
        at
        for at, each in enumerate(headings)
        if each.name in unsure and unit_of(each.unit, usual_unit(role))
    ]
