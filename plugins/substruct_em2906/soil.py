"""A layer's `em2906` keys, and its strength in the Q and S cases."""

import math
from typing import Annotated, Literal, TypeAlias

from attrs import Factory, asdict, evolve, frozen

from substruct.plugin import Layer, Mask, Measure, Working

Q_CASE, S_CASE = "Q case", "S case"

_Coefficient: TypeAlias = Annotated[float, Measure(at_least=0, at_most=5)]
_Share: TypeAlias = Annotated[float, Measure(at_least=0, at_most=1)]


@frozen(kw_only=True)
class Factors:
    """What the engineer may give in place of the defaults."""

    alpha: _Share | None = None
    delta_ratio: _Share | None = None
    kc: _Coefficient | None = None
    kt: _Coefficient | None = None
    nc: Annotated[float, Measure(at_least=0, at_most=20)] | None = None
    nq: Annotated[float, Measure(at_least=0, at_most=500)] | None = None


@frozen(kw_only=True)
class Drained(Factors):
    friction_angle: Annotated[float, Measure("deg", above=0, at_most=60)] | None = None
    cohesion: Annotated[float, Measure("psf", at_least=0)] = 0.0


@frozen(kw_only=True)
class LayerKeys(Factors):
    """The layer's own friction_angle and cohesion are those of the Q case."""

    soil: Literal["clay", "silt", "sand"] | None = None
    density: Literal["loose", "medium", "dense"] | None = None
    critical_depth: Annotated[float, Measure("ft", above=0)] | None = None
    drained: Drained = Factory(Drained)


@frozen
class SoilKeys:
    em2906: LayerKeys | None = None


@frozen
class Strength:
    phi: float
    cohesion: float
    given: Factors


def keys_of(layer: Layer) -> LayerKeys:
    return layer.properties.get("em2906") or LayerKeys()


def soil_of(layer: Layer) -> str:
    """As stated, or else by which strengths it has."""
    has_friction, has_cohesion = layer.get("friction_angle") > 0, layer.get("cohesion") > 0
    return keys_of(layer).soil or (
        "clay" if not has_friction else "silt" if has_cohesion else "sand"
    )


def strength(layer: Layer, case: str, where: Mask, work: Working) -> Strength | None:
    keys, phi, cohesion = keys_of(layer), layer.get("friction_angle", 0), layer.get("cohesion", 0)
    if not phi and math.isnan(layer.get("cohesion")):
        work.exclude(f"layer {layer.name!r} has neither a friction_angle nor a cohesion", where)
        return None
    if case == Q_CASE:
        return Strength(phi, cohesion, keys)
    drained = keys.drained
    angle = drained.friction_angle or (phi if soil_of(layer) == "sand" else 0)
    if not angle:
        work.exclude(
            f"the S case needs em2906.drained.friction_angle for layer {layer.name!r}", where
        )
        return None
    # Nq goes with the friction angle, and alpha with the cohesion. The rest carry over.
    carried = evolve(keys, alpha=None, nq=keys.nq if angle == phi else None)
    own = {
        key: value
        for key, value in asdict(drained).items()
        if hasattr(keys, key) and value is not None
    }
    return Strength(angle, drained.cohesion, evolve(carried, **own))
