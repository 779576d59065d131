"""A layer as the method sees it, and the engineer's values in place of its tables."""

import math
from typing import Annotated, Literal

from attrs import frozen

from substruct.plugin import Layer, Mask, Measure, Working
from substruct_navfac.tables import FRICTION_ANGLES


@frozen
class Overrides:
    k_compression: Annotated[float, Measure(at_least=0, at_most=5)] | None = None
    k_tension: Annotated[float, Measure(at_least=0, at_most=5)] | None = None
    delta: Annotated[float, Measure("deg", at_least=0, at_most=45)] | None = None
    nq: Annotated[float, Measure(at_least=0, at_most=500)] | None = None
    adhesion: Annotated[float, Measure("psf", at_least=0)] | None = None
    nc: Annotated[float, Measure(at_least=0, at_most=20)] | None = None


@frozen
class SoilKeys:
    navfac: Overrides | None = None


def overrides(layer: Layer) -> Overrides:
    return layer.properties.get("navfac") or Overrides()


def soil_type(layer: Layer, where: Mask, work: Working) -> Literal["granular", "cohesive"] | None:
    phi, cohesion = layer.get("friction_angle"), layer.get("cohesion")
    if phi > 0 and cohesion > 0:
        reason = (
            f"layer {layer.name!r} has both cohesion and a friction angle; NAVFAC takes only one"
        )
    elif phi > 0 or cohesion >= 0:
        return "granular" if phi > 0 else "cohesive"
    else:
        reason = f"layer {layer.name!r} has neither a friction_angle nor a cohesion"
    work.exclude(reason, where)
    return None


def tabled_angle(layer: Layer, instead: str, where: Mask, work: Working) -> float:
    """The friction angle, or NaN outside the table. `instead` is the key that would do without."""
    phi, least, most = layer.get("friction_angle"), FRICTION_ANGLES[0], FRICTION_ANGLES[-1]
    if least - 1e-9 <= phi <= most + 1e-9:
        return phi
    work.exclude(
        f"the friction angle of layer {layer.name!r}, {phi:g} deg, is outside NAVFAC's table of "
        f"{least} to {most}; give the layer its own navfac.{instead}",
        where,
    )
    return math.nan
