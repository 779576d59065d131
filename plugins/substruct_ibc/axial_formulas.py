"""Allowable axial load from a soil report's allowable stresses (1810.3.3.1)."""

from typing import Annotated, TypeAlias

import numpy as np

from substruct.plugin import Array, Symbol, axial, formula

CITE = "IBC 2018 1810.3.3.1"

Friction: TypeAlias = Annotated[Array, Symbol("Q_s", "kip", "allowable skin friction", at_least=0)]
Bearing: TypeAlias = Annotated[Array, Symbol("Q_b", "kip", "net allowable end bearing")]
Allowable: TypeAlias = Annotated[Array, Symbol("Q_a", "kip", "allowable compression")]


@formula("ibc.layer_friction", cite=CITE)
def layer_friction(
    stress: Annotated[Array, Symbol("f", "psf", "allowable friction stress", at_least=0)],
    perimeter: Annotated[Array, Symbol("p", "ft", "mean perimeter", above=0)],
    thickness: Annotated[Array, Symbol("t", "ft", "length in the layer", at_least=0)],
) -> Annotated[Array, Symbol("Q", "kip", "friction in one layer")]:
    """Friction in one layer."""
    return stress * perimeter * thickness


@formula("ibc.end_bearing", cite=CITE)
def end_bearing(
    pressure: Annotated[Array, Symbol("q_a", "psf", "gross allowable bearing", at_least=0)],
    area: Annotated[Array, Symbol("A_t", "ft^2", "area of the tip", above=0)],
    weight: axial.Factored,
) -> Bearing:
    """End bearing, less the pile's weight."""
    return pressure * area - weight


@formula("ibc.bearing_or_friction", cite="IBC 2018 1810.3.3.1.4")
def bearing_or_friction(bearing: Bearing, friction: Friction) -> Allowable:
    """Allowable compression: bearing or friction."""
    return np.maximum(bearing, friction)


@formula("ibc.bearing_and_friction", cite="IBC 2018 1810.3.3.1.4")
def bearing_and_friction(bearing: Bearing, friction: Friction) -> Allowable:
    """Allowable compression: bearing and friction, where a soil report allows both."""
    return bearing + friction


@formula("ibc.uplift", cite="IBC 2018 1810.3.3.1.5")
def allowable_uplift(
    friction: Friction, weight: axial.Net
) -> Annotated[Array, Symbol("T_a", "kip", "allowable uplift")]:
    """Allowable uplift."""
    return friction + weight
