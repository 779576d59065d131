"""What the input that an .ANL file echoes says about its axes and load cases."""

import re

from attrs import Factory, define

from substruct_fea.cases import Labels
from substruct_fea.vocabulary import kind_of

_LOAD = re.compile(
    r"LOAD(?:ING)?\s+(?P<comb>COMB\w*\s+(?P<method>SRSS\s+|ABS\s+)?)?(?P<number>\d+)\b\s*"
    r"(?:LOADTYPE\s+(?P<type>.*?)\s*(?:\bTITLE\b|$))?(?:TITLE\b)?(?P<title>.*)",
    re.I,
)
_NONLINEAR = re.compile(r"(PDELTA|NONLINEAR|PERFORM\s+(DIRECT|CABLE))\b.*ANAL", re.I)


@define
class Echo:
    up: str = "y"
    is_whole: bool = False
    has_spectrum: bool = False
    _cases: dict[str, Labels] = Factory(dict)
    _current: str = ""

    def read(self, line: str) -> None:
        for command in [] if line.lstrip().startswith("*") else line.split(";"):
            self._command(" ".join(command.split()))

    def labels(self, number: str) -> Labels:
        """A case is named by its number, then its title."""
        return self._cases.get(number) or Labels(number)

    def _command(self, command: str) -> None:
        if re.match(r"STAAD\b", command, re.I):
            self.is_whole = True
        elif re.fullmatch(r"SET Z UP", command, re.I):
            self.up = "z"
        elif load := _LOAD.fullmatch(command):
            self._current = number = load["number"]
            name = f"{number} {load['title'].strip()}".strip()
            # SRSS and ABS sums have lost their signs, as a spectrum has.
            how = "Spectrum" if load["method"] else "Combination" if load["comb"] else "Static"
            self._cases[number] = Labels(name, how, alias=number, kind=kind_of(load["type"] or ""))
        elif self._current and re.match(r"SPEC", command, re.I):
            self.has_spectrum = True
            self._mark(self._current, "Spectrum")
        elif self._current and re.match(r"REPEAT LOAD", command, re.I):
            self._cases[self._current] = self._cases[self._current]._replace(kind="combination")
        elif _NONLINEAR.match(command):
            for number in [n for n, case in self._cases.items() if case.case_type == "Static"]:
                self._mark(number, "Nonlinear")

    def _mark(self, number: str, case_type: str) -> None:
        self._cases[number] = self._cases[number]._replace(case_type=case_type)
