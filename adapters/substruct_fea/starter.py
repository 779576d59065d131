"""A commented project file for a reaction table."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from string import Template

from substruct.plugin import Case, ReactionTable, listing
from substruct_fea.proposals import proposed_kind

_TODO = "TODO"
_PLACEHOLDERS = {
    "us": {
        "bottom": "150 ft", "pressure": "psf", "lateral": "psf/ft",
        "width": "36 in", "depth": "20 ft",
        "widths": 'min = "24 in", max = "120 in", step = "12 in"',
        "depths": 'min = "6 ft", max = "100 ft", step = "2 ft"',
    },
    "si": {
        "bottom": "45 m", "pressure": "kPa", "lateral": "kPa/m",
        "width": "900 mm", "depth": "6 m",
        "widths": 'min = "600 mm", max = "3000 mm", step = "300 mm"',
        "depths": 'min = "2 m", max = "30 m", step = "0.5 m"',
    },
}  # fmt: skip
_UNSTATED = {
    "up": "the vertical axis, x, y or z",
    "force": "such as kip or kN",
    "moment": "such as kip*ft or kN*m",
}


def starter_project(table: ReactionTable, keys: Mapping[str, str]) -> str:
    """The text of the project. `keys` are those of its `[[reactions]]` entry, `file` among them."""
    kinds = {case.name: proposed_kind(case) for case in table.cases}
    is_us = (table.force or "kip").casefold().startswith(("kip", "lb"))
    units = "us" if is_us else "si"
    return Template(Path(__file__).with_suffix(".template").read_text("utf-8")).substitute(
        _PLACEHOLDERS[units],
        name=_quoted(Path(keys["file"]).stem),
        units=units,
        reactions="\n".join(_reaction_lines(table, keys)),
        cases="\n".join(_case_lines(table, kinds)),
        combinations="\n".join(_combination_lines(set(kinds.values()))),
        supports=listing([*map(_quoted, table.supports)]),
    )


def _reaction_lines(table: ReactionTable, keys: Mapping[str, str]) -> Iterator[str]:
    yield from (f"{key} = {_quoted(value)}" for key, value in keys.items())
    for key, hint in _UNSTATED.items():
        if getattr(table, key) is None:
            yield _line(key, _TODO, f"REVIEW: the table does not say; {hint}")
        elif key not in keys:
            yield f"# From the table: {key} = {_quoted(getattr(table, key))}"


def _case_lines(table: ReactionTable, kinds: Mapping[str, str]) -> Iterator[str]:
    marks: dict[str, list[Case]] = {}
    for case in table.cases:
        marks.setdefault(case.name, []).append(case)
    for name, same in marks.items():
        remarks = ["proposed" if kinds[name] else "choose its kind"]
        remarks += ["a combination"] * (same[0].kind == "combination" and not kinds[name])
        remarks += ["bounds"] * any(case.bound for case in same)
        steps = len({case.step for case in same})
        remarks += [f"{steps} steps"] * (steps > 1)
        yield _line(_quoted(name), kinds[name] or _TODO, f"REVIEW: {', '.join(remarks)}")


def _combination_lines(kinds: set[str]) -> Iterator[str]:
    """A line that may not be needed is commented out."""
    is_basic = bool(kinds - {"", "asd", "lrfd"})
    standard = _line("standard", "asce7-16", "REVIEW: proposed; or asce7-10, asce7-22")
    yield standard if is_basic else f"# {standard}"
    for line in (
        _line("sds", _TODO, "REVIEW: needed with an E case"),
        _line("rho", _TODO, "REVIEW: the redundancy factor, 1.0 or 1.3"),
    ):
        yield line if "E" in kinds else f"# {line}"
    if "Fa" in kinds:
        yield _line("flood_zone", _TODO, "REVIEW: v, coastal_a or a")


def _line(key: str, value: str, comment: str) -> str:
    return f"{f'{key} = {_quoted(value)}':<42}  # {comment}"


def _quoted(text: str) -> str:
    """A TOML string: JSON's escapes are TOML's, but for DEL."""
    return json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")
