"""Small projects built in memory. Rows are (support, case, Fx, Fy, Fz, Mx, My, Mz), with Y up."""

import pytest

import substruct

KN = 4.4482216152605  # per kip
M = 0.3048  # per ft

SAND = {
    "name": "Sand",
    "bottom": "60 ft",
    "unit_weight": "115 pcf",
    "allowable_bearing": "2000 psf",
    "allowable_lateral": "150 psf/ft",
}
PIER = {
    "kind": "pile",
    "supports": ["*"],
    "soil": "site",
    "material": "concrete",
    "installation": "drilled",
    "shape": "round",
    "width": "30 in",
    "depth": "14 ft",
    "checks": {"czerniak": {}},
}
PUSH = [("P1", "Wind", -1.5, 4, 0, 0, 0, 18)]


def table(rows, **stated):
    supports, cases, *values = zip(*rows, strict=True)
    stated = {"up": "y", "force": "kip", "moment": "kip*ft"} | stated
    return substruct.ReactionTable.of(supports, cases, list(zip(*values, strict=True)), **stated)


def document(rows=PUSH, *, layers=(SAND,), water=None, pier=None, **keys):
    soil = {"layers": list(layers)} | ({"water_depth": water} if water else {})
    return {
        "reactions": [table(rows)],
        "cases": {"*": "asd"},
        "soils": {"site": soil},
        "foundations": [PIER | (pier or {})],
    } | keys


def project(rows=PUSH, *, plugins=(), **keys):
    return substruct.make_project(document(rows, **keys), plugins=plugins)


def checked(rows=PUSH, **keys):
    """The first foundation's results."""
    return next(iter(substruct.check(project(rows, **keys))))


def ratios(results):
    return {(each.support, r.check): r.ratio for each in results for r in each.results}


def mistakes(rows=PUSH, **keys):
    """The causes by place."""
    with pytest.raises(substruct.InputError) as caught:
        project(rows, **keys)
    return {problem.place: problem.cause for problem in caught.value.problems}


def says(warnings, *words):
    return any(all(word in text for word in words) for text in warnings)


def span(least, most, step):
    return {"min": least, "max": most, "step": step}
