"""The hooks that a plugin may implement. Each returns what the plugin adds."""

from collections.abc import Iterable, Mapping

import pluggy

from substruct.formulas.alias import Alias
from substruct.formulas.formula import Formula
from substruct.loads.context import Load, SitePart
from substruct.loads.sources import Reader
from substruct.loads.standard import Standard
from substruct.model.check import Check
from substruct.model.foundation import Foundation

hook = pluggy.HookimplMarker("substruct")
_spec = pluggy.HookspecMarker("substruct")


@_spec
def substruct_checks() -> Mapping[str, type[Check]]:
    """Checks, by their name under `checks`."""
    return {}


@_spec
def substruct_foundations() -> Mapping[str, type[Foundation]]:
    """Kinds of foundation, by their `kind` under `[[foundations]]`."""
    return {}


@_spec
def substruct_loads() -> Mapping[str, type[Load]]:
    """Kinds of load, by their `kind` under `[[loads]]`."""
    return {}


@_spec
def substruct_site() -> Mapping[str, type[SitePart]]:
    """Parts of a site, by their name under `[site]`."""
    return {}


@_spec
def substruct_standards() -> Mapping[str, type[Standard]]:
    """Combination standards, by their name in `standard`."""
    return {}


@_spec
def substruct_readers() -> Mapping[str, Reader]:
    """Readers of reaction files. Each is offered a file in turn."""
    return {}


@_spec
def substruct_methods() -> Mapping[str, object]:
    """Work that other plugins can ask for by name, such as the forces down a pier."""
    return {}


@_spec
def substruct_formulas() -> Iterable[Formula | Alias]:
    """Formulas for `substruct calc`."""
    return ()


@_spec
def substruct_soil_properties() -> Iterable[type]:
    """attrs classes whose fields are further keys of a soil layer.

    A class may have `presumed(given)`, which returns values for properties that were left out.
    """
    return ()
