"""The `[[reactions]]`, `[[loads]]`, `[cases]` and `[combinations]` keys."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from attrs import fields_dict, frozen

from substruct.errors import blame
from substruct.loads.assemble import assemble
from substruct.loads.files import Files
from substruct.loads.roles import Role, assign_roles
from substruct.loads.sources import Load, LoadContext, ReactionFile, require_axes_and_units
from substruct.loads.standard import CombinationKeys, Standard
from substruct.loads.states import Loading
from substruct.loads.table import ReactionTable
from substruct.notes import Notes
from substruct.project.structure import Structurer, items, table
from substruct.registry import Registry


@frozen
class _LoadKind:
    kind: str


def read_tables(
    document: Mapping[str, Any], files: Files, registry: Registry, fill: Structurer, notes: Notes
) -> list[ReactionTable] | None:
    """The table of every source of loads, or None if one cannot be had."""
    before = len(notes.problems)
    context = LoadContext(files, registry.readers, registry.method)
    tables = []
    for source, here in _sources(document, registry, fill, notes):
        with here.collecting(), blame(f"the load at {here.place}"):
            if source is not None:
                found = source if isinstance(source, ReactionTable) else source.table(context)
                tables.append(found)
                for warning in found.remarks:
                    notes.warn(f"{found.source}: {warning}")
                require_axes_and_units(found)
    return tables if len(notes.problems) == before else None


def _sources(
    document: Mapping[str, Any], registry: Registry, fill: Structurer, notes: Notes
) -> Iterator[tuple[Load | ReactionTable | None, Notes]]:
    for raw, here in items(document, "reactions", notes):
        yield raw if isinstance(raw, ReactionTable) else fill.one(raw, ReactionFile, here), here
    for raw, here in items(document, "loads", notes):
        kind = str(raw.get("kind", "")) if isinstance(raw, Mapping) else ""
        if kind in registry.loads:
            yield fill.shared(raw, [_LoadKind, registry.loads[kind]], here)[1], here
        else:
            here.at("kind").error(registry.not_found("kind of load", kind, registry.loads))


def read_loading(
    document: Mapping[str, Any],
    tables: Sequence[ReactionTable] | None,
    registry: Registry,
    fill: Structurer,
    notes: Notes,
) -> Loading | None:
    """None where there are no tables, or a mistake stands in the way."""
    before = len(notes.problems)
    roles = {}
    for name, raw in table(document, "cases", notes).items():
        written = {"kind": raw} if isinstance(raw, str) else raw
        roles[str(name)] = fill.one(written, Role, notes.at("cases", str(name))) or Role("ignore")
    keys, standard = _read_combinations(
        table(document, "combinations", notes), registry, fill, notes
    )
    if tables:
        aliases = {case.name: case.alias for each in tables for case in each.cases}
        roles = assign_roles(aliases, roles, notes.at("cases"))
        if keys and len(notes.problems) == before:
            with notes.collecting():
                return assemble(tables, roles, keys, standard, notes)
    return None


def _read_combinations(
    raw: Mapping[str, Any], registry: Registry, fill: Structurer, notes: Notes
) -> tuple[CombinationKeys | None, Standard | None]:
    here = notes.at("combinations")
    name = str(raw.get("standard"))
    if name in registry.standards:
        keys, standard = fill.shared(raw, [CombinationKeys, registry.standards[name]], here)
        return keys, standard
    kinds: list[Any] = list(registry.standards.values())
    options = {key for kind in kinds for key in fields_dict(kind)}
    if "standard" in raw:
        here.at("standard").error(registry.not_found("standard", name, registry.standards))
    elif options & raw.keys():
        here.at("standard").error(f"is missing; choose from {', '.join(registry.standards)}")
    return fill.one({k: v for k, v in raw.items() if k not in options}, CombinationKeys, here), None
