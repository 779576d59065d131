"""Layered soil with groundwater. Depths are measured down from the ground."""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Any, Literal, Protocol, TypeAlias

import numpy as np
from attrs import evolve, frozen

from substruct.arrays import Array, Indices, Mask, Value
from substruct.model.ground import Ground
from substruct.units.measure import Measure, Pressure

WATER_WEIGHT = 0.0624  # kcf
SAME_DEPTH = 1e-7  # ft: depths closer than this differ only by rounding
SLIVER = 1e-3  # ft: the least depth that a changed ground leaves

Side: TypeAlias = Literal["above", "below"]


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

    @cached_property
    def thickness(self) -> Array:
        return self.bottom - self.top

    @property
    def middle(self) -> Array:
        return (self.top + self.bottom) / 2

    @cached_property
    def reached(self) -> Mask:
        return self.thickness > SAME_DEPTH

    def split(self, one: Value, other: Value) -> Iterator["Slice"]:
        """Its pieces above, between and below two depths."""
        cuts = np.minimum(one, other), np.maximum(one, other)
        edges = [self.top, *(np.clip(cut, self.top, self.bottom) for cut in cuts), self.bottom]
        pieces = (Slice(self.layer, top, bottom) for top, bottom in pairwise(edges))
        return (piece for piece in pieces if np.any(piece.reached))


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

    def layers_at(self, depth: Value, side: Side = "below") -> Iterator[tuple[Layer, Mask]]:
        """Each layer that a depth lies in, and where. On a boundary, the layer on that side."""

    def at(self, name: str, depth: Value) -> Array:
        """A property at a depth: on a boundary, of the layer below. NaN where it is unknown."""

    def on_boundary(self, depth: Value) -> Mask:
        """Whether a depth is the bottom of a layer."""

    def sided(self, side: Side) -> "SoilProfile":
        """The same ground, in which a boundary belongs to that side whatever a check asks."""

    def changed(self, ground: Ground) -> "SoilProfile":
        """What is left, with depths measured from the new surface."""

    def effective_stress(self, depth: Value) -> Array:
        """Vertical effective stress. NaN where a unit weight above is unknown."""


@frozen
class LayeredSoil:
    """Level layers, each starting where the one above ends, and still groundwater."""

    layers: tuple[Layer, ...]
    water_depth: float = math.inf
    side: Side | None = None

    @property
    def bottom(self) -> float:
        return self.layers[-1].bottom

    def slices(self, top: Value, bottom: Value) -> Iterator[Slice]:
        deepest = np.max(bottom)
        for layer in self.layers:
            if layer.top >= deepest:
                break
            upper = np.clip(np.asarray(top), layer.top, layer.bottom)
            part = Slice(layer, upper, np.clip(np.asarray(bottom), upper, layer.bottom))
            if np.any(part.reached):
                yield part

    def layers_at(self, depth: Value, side: Side = "below") -> Iterator[tuple[Layer, Mask]]:
        index = self._index(depth, side)
        masks = ((layer, index == at) for at, layer in enumerate(self.layers))
        return ((layer, where) for layer, where in masks if np.any(where))

    def at(self, name: str, depth: Value) -> Array:
        values = np.array([*(layer.get(name) for layer in self.layers), math.nan])
        return np.asarray(values[self._index(depth, "below")])

    def sided(self, side: Side) -> "LayeredSoil":
        return evolve(self, side=side)

    def changed(self, ground: Ground) -> "LayeredSoil":
        drop = min(ground.lowering, self.bottom - SLIVER)
        layers = tuple(
            evolve(layer, top=max(layer.top - drop, 0), bottom=layer.bottom - drop)
            for layer in self.layers
            if layer.bottom > drop + SAME_DEPTH
        )
        water_depth = min(max(self.water_depth - drop, 0), ground.water_depth)
        return evolve(self, layers=layers, water_depth=water_depth)

    def on_boundary(self, depth: Value) -> Mask:
        above = np.searchsorted(self._bottoms, depth - SAME_DEPTH)
        return np.asarray(np.searchsorted(self._bottoms, depth + SAME_DEPTH) > above)

    def effective_stress(self, depth: Value) -> Array:
        return np.asarray(np.interp(depth, *self._stress_line, right=math.nan))

    @cached_property
    def _stress_line(self) -> tuple[Array, Array]:
        """The corners of effective stress against depth, down to the first unknown weight."""
        loads = [layer.get("unit_weight") * (layer.bottom - layer.top) for layer in self.layers]
        totals = np.cumsum([0, *loads])
        known = np.array([0, *self._bottoms])[np.isfinite(totals)]
        depths = np.union1d(known, [min(self.water_depth, known[-1]), known[-1] + SAME_DEPTH])
        pore_pressure = WATER_WEIGHT * np.maximum(
            np.minimum(depths, known[-1]) - self.water_depth, 0
        )
        return depths, np.interp(depths, known, totals[: len(known)]) - pore_pressure

    def _index(self, depth: Value, side: Side) -> Indices:
        nudge = SAME_DEPTH if (self.side or side) == "below" else -SAME_DEPTH
        return np.asarray(np.searchsorted(self._bottoms, depth + nudge))

    @property
    def _bottoms(self) -> list[float]:
        return [layer.bottom for layer in self.layers]
