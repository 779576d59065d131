"""The SUPPORT REACTIONS blocks of a STAAD.Pro .ANL file."""

import re

import numpy as np

from substruct.plugin import Array, InputFile, ReactionFile, ReactionTable, refusal, scale
from substruct_fea.draft import UNMARKED_SPECTRA, Draft, text_of, with_encoding_warning
from substruct_fea.numbers import Doubt
from substruct_fea.programs.staad_input import Echo
from substruct_fea.tables.delimited import lines_of
from substruct_fea.tables.workbook import is_workbook
from substruct_fea.vocabulary import unit_of

_START = 50_000
_HEADERS = ("FORCE-X", "FORCE-Y", "FORCE-Z", "MOM-X", "MOM-Y", "MOM Z")
_WIDTH = 10  # of each force
_PRINTED_TO = 0.01

_SIGN = re.compile(
    r"SUPPORT REACTIONS *-UNIT|STAAD.*PAGE NO|^ *1\. STAAD |\* +STAAD\.Pro", re.I | re.M
)
_TITLE = re.compile(r"\s*SUPPORT\s+REACTIONS\s*-UNIT\s+(\w+)\s+(\w+)", re.I)
_END = re.compile(r"END OF LATEST ANALYSIS|STRUCTURE TYPE", re.I)
_ECHO = re.compile(r"\s*\d+\. (.*)")
_CONTROLS = dict.fromkeys([*range(9), *range(11, 32)])
_FORCES = re.compile(r"\d[.,]\d|\*{4}")
_NUMBERED = re.compile(r"\s*\d")
_ROW = re.compile(r"\s*(?:(\d+)\s+)?(\d+)(?![\d.])(.*)", re.ASCII)


class StaadReader:
    def read(self, file: InputFile, options: ReactionFile) -> ReactionTable | None:
        if is_workbook(file) or not _SIGN.search(file.text, 0, _START):
            return None
        draft, echo = Draft(file.name, _HEADERS), Echo()
        units = _read_blocks(text_of(file), draft, echo)
        if not units:
            cause = "has no support reactions; add PRINT SUPPORT REACTIONS to the input, and run it"
            raise refusal(file.name, "", cause)
        sizes = {pair: np.repeat([*map(scale, pair)], 3) for pair in set(units)}
        factors = np.array([sizes[pair] for pair in units]) / sizes[units[0]]
        values = draft.values(options, Doubt.NO_THOUSANDS) * factors
        keep = _first_prints(draft, values, factors)
        draft.warnings += [UNMARKED_SPECTRA] * echo.has_spectrum
        force, moment = units[0]
        # Without the start of the input, a SET Z UP would not be seen.
        up = echo.up if echo.is_whole or echo.up == "z" else options.up or echo.up
        table = draft.table(values, keep, program="staad", up=up, force=force, moment=moment)
        return with_encoding_warning(table, file)


def _read_blocks(text: str, draft: Draft, echo: Echo) -> list[tuple[str, str]]:
    """Fill the draft, and give each row's units. A page break repeats the title, not the joint."""
    units: list[tuple[str, str]] = []
    block, joint, is_heading = None, "", False
    for number, raw in enumerate(lines_of(text), 1):
        line = raw.translate(_CONTROLS).rstrip()
        if command := _ECHO.match(line):
            echo.read(command[1])
            block, joint = None, ""
        elif title := _TITLE.match(line):
            block, is_heading = _units(title, draft.file, number), False
        elif "PAGE NO" in line.upper():
            is_heading = True  # the job's title follows, and may begin with a number
        elif _END.search(line):
            block, joint = None, ""
        elif block and (
            len(_FORCES.findall(line)) > 1 or (_NUMBERED.match(line) and not is_heading)
        ):
            own, case, cells = _cells(line, draft.file, number)
            if not (joint := own or joint):
                raise refusal(draft.file, f"row {number}", "has no joint, nor has any row above it")
            draft.add(number, joint, echo.labels(case), cells)
            units.append(block)
    if block:
        draft.warnings.append("It ends inside a block of reactions, so it may be cut short.")
    return units


def _units(title: re.Match[str], file: str, line: int) -> tuple[str, str]:
    force, moment = unit_of(title[1], "kip"), unit_of(f"{title[1]}*{title[2]}", "kip*ft")
    if not (force and moment):
        raise refusal(file, f"row {line}", f"the units {title[1]} {title[2]} are not known")
    return force, moment


def _cells(line: str, file: str, number: int) -> tuple[str, str, list[str]]:
    """Large values run together, and are then told apart by the widths of their columns."""
    row = _ROW.match(line)
    if row and len(cells := row[3].split()) == 6:
        return row[1], row[2], cells
    row = _ROW.fullmatch(line[: -6 * _WIDTH])
    cells = [line[-6 * _WIDTH :][at : at + _WIDTH] for at in range(0, 6 * _WIDTH, _WIDTH)]
    if row and not row[3] and all(re.fullmatch(r" *|\*+| *-?\d*\.\d\d", each) for each in cells):
        return row[1], row[2], cells
    raise refusal(file, f"row {number}", "is not a joint, a load and six forces")


def _first_prints(draft: Draft, values: Array, factors: Array) -> list[int]:
    """A row that a later block prints again, perhaps in other units, counts once."""
    first: dict[tuple[int, int], int] = {}
    keep = []
    for row, key in enumerate(zip(draft.support, draft.case, strict=True)):
        earlier = first.setdefault(key, row)
        rounding = _PRINTED_TO / 2 * (factors[row] + factors[earlier]) if earlier != row else 0
        if earlier != row and np.all(np.abs(values[row] - values[earlier]) < rounding):
            draft.left_out["repeated"] += 1
        else:
            keep.append(row)
    return keep
