"""What differs between the editions' combinations. Lines are keyed by their numbers in 7-16."""

from collections.abc import Mapping

from attrs import frozen

from substruct.plugin import Basis


@frozen(kw_only=True)
class Edition:
    name: str
    principal_snow: float  # strength 3
    companion_snow: float  # strength 2 and 4
    seismic_snow: float  # strength 6
    service_snow: float  # stands for S in allowable stress 3, 4 and 6
    service_seismic_snow: float  # allowable stress 9
    clauses: Mapping[Basis, Mapping[int, str]]
    flood_clauses: Mapping[Basis, Mapping[int, str]]
    flood_is_confirmed: bool


def _numbered(section: str, lines: range, suffix: str = "") -> dict[int, str]:
    return {line: f"{section} ({line}{suffix})" for line in lines}


ASCE_7_10 = Edition(
    name="ASCE 7-10",
    principal_snow=1.6,
    companion_snow=0.5,
    seismic_snow=0.2,
    service_snow=1.0,
    service_seismic_snow=0.75,
    clauses={
        "lrfd": _numbered("2.3.2", range(1, 8)) | {5: "2.3.2 (6)", 6: "2.3.2 (5)"},
        "asd": _numbered("2.4.1", range(1, 8))
        | {6: "2.4.1 (6a)", 8: "2.4.1 (5)", 9: "2.4.1 (6b)", 10: "2.4.1 (8)"},
    },
    flood_clauses={
        "lrfd": {4: "2.3.3 (4)", 5: "2.3.3 (6)"},
        "asd": {5: "2.4.2 (5)", 6: "2.4.2 (6a)", 7: "2.4.2 (7)"},
    },
    flood_is_confirmed=False,
)

ASCE_7_16 = Edition(
    name="ASCE 7-16",
    principal_snow=1.6,
    companion_snow=0.5,
    seismic_snow=0.2,
    service_snow=1.0,
    service_seismic_snow=0.75,
    clauses={
        "lrfd": _numbered("2.3.1", range(1, 6)) | _numbered("2.3.6", range(6, 8)),
        "asd": _numbered("2.4.1", range(1, 8)) | _numbered("2.4.5", range(8, 11)),
    },
    flood_clauses={"lrfd": _numbered("2.3.2", range(4, 6)), "asd": _numbered("2.4.2", range(5, 8))},
    flood_is_confirmed=False,
)

# Snow is at strength level here, so its factors are lower.
ASCE_7_22 = Edition(
    name="ASCE 7-22",
    principal_snow=1.0,
    companion_snow=0.3,
    seismic_snow=0.15,
    service_snow=0.7,
    service_seismic_snow=0.1,
    clauses={
        "lrfd": _numbered("2.3.1", range(1, 6), "a") | _numbered("2.3.6", range(6, 8)),
        "asd": _numbered("2.4.1", range(1, 8), "a") | _numbered("2.4.5", range(8, 11)),
    },
    flood_clauses={
        "lrfd": _numbered("2.3.2", range(4, 6), "b"),
        "asd": _numbered("2.4.2", range(5, 8), "b"),
    },
    flood_is_confirmed=True,
)
