"""Layered soil with groundwater. Depths are measured down from the ground."""

import math
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Protocol

import numpy as np
from attrs import evolve, frozen

from substruct.arrays import Array, Mask, Value
from substruct.units.measure import Measure, Pressure

WATER_WEIGHT = 0.0624  # kcf
SAME_DEPTH = 1e-7  # ft: depths closer than this differ only by rounding


@frozen
class CommonProperties:
    """The properties of a layer that methods share. A plugin can add more."""

    unit_weight: Annotated[float, Measure("pcf", above=0, at_most=300)] | None = None
    friction_angle: Annotated[float, Measure("deg", at_least=0, at_most=60)] | None = None
    cohesion: Pressure | None = None
    allowable_bearing: Pressure | None = None
    allowable_lateral: Annotated[float, Measure("psf/ft", at_least=0)] | None = None
    allowable_lateral_limit: Annotated[float, Measure("psf", above=0)] | None = None
    allowable_skin_friction: Pressure | None = None
    allowable_uplift_friction: Pressure | None = None
    sliding_friction: Annotated[float, Measure(at_least=0, at_most=1.5)] | None = None


@frozen
class Layer:
    """A stratum. `presumed` names the properties that a plugin filled in for the user."""

    name: str
    top: float
    bottom: float
    properties: Mapping[str, Any]
    presumed: frozenset[str] = frozenset()

    def get(self, name: str, default: float = math.nan) -> float:
        """A numeric property, in internal units."""
        return float(self.properties.get(name, default))


@frozen(eq=False)
class Slice:
    """The part of one layer that each foundation of a batch passes through. It may be empty."""

    layer: Layer
    top: Array
    bottom: Array

    @property
    def thickness(self) -> Array:
        return self.bottom - self.top

    @property
    def middle(self) -> Array:
        return (self.top + self.bottom) / 2

    @property
    def reached(self) -> Mask:
        return self.thickness > SAME_DEPTH


class SoilProfile(Protocol):
    """The ground as a check sees it."""

    @property
    def bottom(self) -> Value:
        """The depth to which the soil is known."""

    @property
    def water_depth(self) -> Value:
        """Infinite where there is no groundwater."""

    def slices(self, top: Value, bottom: Value) -> Iterator[Slice]:
        """The layers between two depths, from the top down."""

    def at(self, name: str, depth: Value) -> Array:
        """A property at a depth: on a boundary, of the layer below. NaN where it is unknown."""

    def on_boundary(self, depth: Value) -> Mask:
        """Whether a depth is the bottom of a layer."""

    def flipped(self) -> "SoilProfile":
        """The same ground, in which a depth on a boundary belongs to the other layer."""

    def effective_stress(self, depth: Value) -> Array:
        """Vertical effective stress. NaN where a unit weight above is unknown."""


@frozen
class LayeredSoil:
    """Level layers, each starting where the one above ends, and still groundwater."""

    layers: tuple[Layer, ...]
    water_depth: float = math.inf
    is_flipped: bool = False

    @property
    def bottom(self) -> float:
        return self.layers[-1].bottom

    def slices(self, top: Value, bottom: Value) -> Iterator[Slice]:
        for layer in self.layers:
            upper = np.clip(np.asarray(top), layer.top, layer.bottom)
            part = Slice(layer, upper, np.clip(np.asarray(bottom), upper, layer.bottom))
            if np.any(part.reached):
                yield part

    def at(self, name: str, depth: Value) -> Array:
        values = np.array([*(layer.get(name) for layer in self.layers), math.nan])
        nudge = -SAME_DEPTH if self.is_flipped else SAME_DEPTH
        return np.asarray(values[np.searchsorted(self._bottoms, depth + nudge)])

    def flipped(self) -> "LayeredSoil":
        return evolve(self, is_flipped=not self.is_flipped)

    def on_boundary(self, depth: Value) -> Mask:
        above = np.searchsorted(self._bottoms, depth - SAME_DEPTH)
        return np.asarray(np.searchsorted(self._bottoms, depth + SAME_DEPTH) > above)

    def effective_stress(self, depth: Value) -> Array:
        total = np.zeros(np.shape(depth))
        for part in self.slices(0, depth):
            total += np.where(part.reached, part.layer.get("unit_weight") * part.thickness, 0)
        pore_pressure = WATER_WEIGHT * np.maximum(depth - self.water_depth, 0)
        return np.where(depth > self.bottom + SAME_DEPTH, math.nan, total - pore_pressure)

    @property
    def _bottoms(self) -> list[float]:
        return [layer.bottom for layer in self.layers]
