"""What `substruct loads` shows: the working of the site and of each load, and their cases."""

from typing import Any

from substruct.errors import refusal
from substruct.loads.context import Applied
from substruct.loads.rows import converted
from substruct.model.forces import COMPONENT_UNITS
from substruct.project.project import Project
from substruct.units.convert import System, output_unit, scale


def site_loads(project: Project) -> dict[str, Any]:
    """The document that `substruct loads --json` prints."""
    if not project.applied:
        raise refusal(project.source, "loads", "there are none; add [site] and [[loads]]")
    system = project.about.units
    kinds = {"force": "kip", "moment": "kip*ft", "length": "ft"}
    return {
        "units": {kind: output_unit(unit, system) for kind, unit in kinds.items()},
        "loads": [_described(each, system) for each in project.applied],
        "warnings": list(project.warnings),
    }


def _described(applied: Applied, system: System) -> dict[str, Any]:
    foot, rows = scale(output_unit("ft", system)), []
    if table := applied.table:
        sizes = [scale(output_unit(unit, system)) for unit in COMPONENT_UNITS.values()]
        shown = (converted(table).T / sizes + 0.0).tolist()
        for (support, case, _), values in zip(table.rows(), shown, strict=True):
            forces = dict(zip(COMPONENT_UNITS, values, strict=True))
            rows.append({"support": support, "case": case.label, "kind": case.kind, **forces})
    return {
        "title": applied.sheet.title,
        "working": [step.to_dict() for step in applied.sheet.steps],
        "rows": rows,
        "lowering": {name: each.lowering / foot for name, each in applied.grounds.items()},
    }
