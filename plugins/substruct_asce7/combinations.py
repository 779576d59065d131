"""The load combinations of chapter 2. Each line is: its number, the factor on D, its terms."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Annotated, ClassVar, Literal, TypeAlias

from attrs import frozen

from substruct.plugin import Basis, Measure, Notes, Rule
from substruct_asce7.editions import ASCE_7_10, ASCE_7_16, ASCE_7_22, Edition

Term: TypeAlias = Mapping[str, float]
Line: TypeAlias = tuple[int, float, Sequence[Term]]

# H where it adds to the principal load, and where it resists and is permanent. It is zero
# otherwise. Which of them applies depends on the effect, so all are tried.
_EARTH_PRESSURE = {"lrfd": (1.6, 0.9), "asd": (1.0, 0.6)}


@frozen
class _Asce7:
    edition: ClassVar[Edition]

    sds: Annotated[float, Measure(at_least=0, at_most=5)] | None = None
    rho: Annotated[float, Measure(at_least=1, at_most=1.5)] | None = None
    half_live: bool = False
    flood_zone: Literal["v", "coastal_a", "a"] | None = None

    def rules(self, kinds: Collection[str], notes: Notes) -> Iterator[Rule]:
        self._review(kinds, notes)
        edition = self.edition
        yield from self._rules("asd", edition.clauses, self._allowable_stress(), kinds)
        if "Fa" in kinds:
            yield from self._rules("asd", edition.flood_clauses, self._flood_stress(), kinds)
        yield from self._rules("lrfd", edition.clauses, self._strength(), kinds)
        if "Fa" in kinds:
            yield from self._rules("lrfd", edition.flood_clauses, self._flood_strength(), kinds)

    def _strength(self) -> Iterator[Line]:
        live, edition = self._companion_live, self.edition
        yield 1, 1.4, []
        for roof in _roof(0.5, snow=edition.companion_snow):
            yield 2, 1.2, [{"L": 1.6}, roof]
        for roof in _roof(1.6, snow=edition.principal_snow):
            yield 3, 1.2, [roof, live]
            yield 3, 1.2, [roof, {"W": 0.5}]
        for roof in _roof(0.5, snow=edition.companion_snow):
            yield 4, 1.2, [{"W": 1.0}, live, roof]
        yield 5, 0.9, [{"W": 1.0}]
        yield 6, 1.2, [self._quake(1.0, +1), live, {"S": edition.seismic_snow}]
        yield 7, 0.9, [self._quake(1.0, -1)]

    def _allowable_stress(self) -> Iterator[Line]:
        snow, seismic_snow = self.edition.service_snow, self.edition.service_seismic_snow
        yield 1, 1.0, []
        yield 2, 1.0, [{"L": 1.0}]
        for roof in _roof(1.0, snow=snow):
            yield 3, 1.0, [roof]
        for roof in _roof(0.75, snow=0.75 * snow):
            yield 4, 1.0, [{"L": 0.75}, roof]
        yield 5, 1.0, [{"W": 0.6}]
        for roof in _roof(0.75, snow=0.75 * snow):
            yield 6, 1.0, [{"L": 0.75}, {"W": 0.75 * 0.6}, roof]
        yield 7, 0.6, [{"W": 0.6}]
        yield 8, 1.0, [self._quake(0.7, +1)]
        yield 9, 1.0, [self._quake(0.525, +1), {"L": 0.75}, {"S": seismic_snow}]
        yield 10, 0.6, [self._quake(0.7, -1)]

    def _flood_strength(self) -> Iterator[Line]:
        """Lines 4 and 5, with 1.0W replaced."""
        wind, flood = (0.5, 1.0) if self.flood_zone == "a" else (1.0, 2.0)
        for number, dead, terms in self._strength():
            if number in (4, 5):
                yield number, dead, [{"W": wind}, {"Fa": flood}, *terms[1:]]

    def _flood_stress(self) -> Iterator[Line]:
        """Lines 5, 6 and 7, with the flood added."""
        flood = 0.75 if self.flood_zone == "a" else 1.5
        for number, dead, terms in self._allowable_stress():
            if number in (5, 6, 7):
                yield number, dead, [*terms, {"Fa": flood}]

    def _quake(self, factor: float, vertical: int) -> Term:
        """Eh = rho QE and Ev = 0.2 SDS D (12.4.2)."""
        return {"E": factor * (self.rho or 1.0), "D": vertical * factor * 0.2 * (self.sds or 0.0)}

    @property
    def _companion_live(self) -> Term:
        return {"L": 0.5 if self.half_live else 1.0}

    def _rules(
        self,
        basis: Basis,
        clauses: Mapping[Basis, Mapping[int, str]],
        lines: Iterator[Line],
        kinds: Collection[str],
    ) -> Iterator[Rule]:
        earth = [[{"H": factor}] for factor in _EARTH_PRESSURE[basis]] if "H" in kinds else [[]]
        for number, dead, terms in lines:
            for pressure in earth:
                clause = clauses[basis][number]
                yield Rule(basis, self.edition.name, clause, dead, [*terms, *pressure])

    def _review(self, kinds: Collection[str], notes: Notes) -> None:
        if "E" in kinds and self.sds is None:
            notes.at("sds").error("is needed with an E case, for Ev = 0.2 SDS D; add sds = ...")
        if "E" in kinds and self.rho is None:
            notes.warn(
                "The redundancy factor rho is taken as 1.0, and needs confirming (ASCE 7 12.3.4). "
                "State rho under [combinations]."
            )
        if "E" not in kinds and self.sds:
            notes.warn("sds is given, but no case is E, so there is no seismic load, nor Ev.")
        if "Fa" in kinds and self.flood_zone is None:
            cause = 'is needed with an Fa case; add flood_zone = "v", "coastal_a" or "a"'
            notes.at("flood_zone").error(cause)
        if "Fa" in kinds and not self.edition.flood_is_confirmed:
            notes.warn(
                "The strength factors on flood are those of ASCE 7-22 2.3.2. That "
                f"{self.edition.name} has the same needs confirming."
            )
        if "L" in kinds and self.half_live:
            notes.warn(
                "L takes 0.5 as a companion load in the strength combinations. This holds only "
                "where it is at most 100 psf, and not in garages or places of public assembly."
            )


def _roof(factor: float, snow: float) -> list[Term]:
    """(Lr or S or R)"""
    return [{"Lr": factor}, {"S": snow}, {"R": factor}]


@frozen
class Asce7of10(_Asce7):
    """The combinations of ASCE 7-10."""

    edition = ASCE_7_10


@frozen
class Asce7of16(_Asce7):
    """The combinations of ASCE 7-16."""

    edition = ASCE_7_16


@frozen
class Asce7of22(_Asce7):
    """The combinations of ASCE 7-22, without Supplement 2."""

    edition = ASCE_7_22
