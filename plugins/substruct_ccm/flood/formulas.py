"""Equations 8.1 to 8.12."""

from typing import Annotated, TypeAlias

import numpy as np

from substruct.plugin import Array, Symbol, formula
from substruct_ccm.equation import equation

Depth: TypeAlias = Annotated[Array, Symbol("d_s", "ft", "stillwater depth", above=0)]
Stillwater: TypeAlias = Annotated[Array, Symbol("E_sw", "ft", "stillwater elevation")]
Eroded: TypeAlias = Annotated[Array, Symbol("GS", "ft", "eroded ground elevation")]
Velocity: TypeAlias = Annotated[Array, Symbol("V", "ft/s", "flood velocity", at_least=0)]
Water: TypeAlias = Annotated[Array, Symbol("gamma_w", "pcf", "unit weight of water", above=0)]
Width: TypeAlias = Annotated[Array, Symbol("w", "ft", "width", above=0)]
Wave: TypeAlias = Annotated[Array, Symbol("H_b", "ft", "breaking wave height", at_least=0)]
Cp: TypeAlias = Annotated[Array, Symbol("C_p", "", "dynamic pressure coefficient", above=0)]
Static: TypeAlias = Annotated[Array, Symbol("f_sta", "plf", "hydrostatic load", at_least=0)]
Breaking: TypeAlias = Annotated[Array, Symbol("f_brkw", "plf", "wave load", at_least=0)]
Across: TypeAlias = Annotated[Array, Symbol("a", "ft", "diameter or diagonal", above=0)]
Scour: TypeAlias = Annotated[Array, Symbol("S_TOT", "ft", "depth of scour", at_least=0)]


@equation("8.1")
def stillwater_depth(stillwater: Stillwater, eroded: Eroded) -> Depth:
    """Design stillwater depth."""
    return stillwater - eroded


@equation("8.2a", empirical=True)
def lower_velocity(depth: Depth) -> Velocity:
    """Flood velocity, lower bound."""
    return depth / 1


@equation("8.2b", empirical=True)
def upper_velocity(depth: Depth) -> Velocity:
    """Flood velocity, upper bound."""
    return np.sqrt(32.2 * depth)


@equation("8.3a")
def hydrostatic_load(water: Water, depth: Depth) -> Static:
    """Hydrostatic load per unit width."""
    return 0.5 * water * depth**2


@equation("8.3b")
def hydrostatic(load: Static, width: Width) -> Annotated[Array, Symbol("F_sta", "lb", "force")]:
    """Hydrostatic force."""
    return load * width


@equation("8.4")
def buoyancy(
    water: Water, volume: Annotated[Array, Symbol("Vol", "ft^3", "water displaced", at_least=0)]
) -> Annotated[Array, Symbol("F_buoy", "lb", "force")]:
    """Buoyant force."""
    return water * volume


@formula("ccm.wave_height", cite="FEMA P-55 Eq. 8.5")
def wave_height(depth: Depth) -> Wave:
    """Breaking wave height."""
    return 0.78 * depth


@formula("ccm.wave_crest", cite="FEMA P-55 chapter 8")
def wave_crest(depth: Depth, wave: Wave) -> Annotated[Array, Symbol("z_c", "ft", "crest height")]:
    """Wave crest above the eroded ground."""
    return depth + 0.7 * wave


@equation("8.5")
def wave_on_pile(
    drag: Annotated[Array, Symbol("C_db", "", "breaking wave drag coefficient", above=0)],
    water: Water,
    diameter: Annotated[Array, Symbol("D", "ft", "diameter, or 1.4 times a side", above=0)],
    wave: Wave,
) -> Annotated[Array, Symbol("F_brkp", "lb", "force")]:
    """Breaking wave force on a pile."""
    return 0.5 * drag * water * diameter * wave**2


@equation("8.6a")
def wave_on_dry_wall(cp: Cp, water: Water, depth: Depth) -> Breaking:
    """Breaking wave load on a wall that is dry behind."""
    return 1.1 * cp * water * depth**2 + 2.4 * water * depth**2


@equation("8.6b")
def wave_on_wet_wall(cp: Cp, water: Water, depth: Depth) -> Breaking:
    """Breaking wave load on a wall that is flooded behind."""
    return 1.1 * cp * water * depth**2 + 1.9 * water * depth**2


@equation("8.6c")
def wave_on_wall(load: Breaking, width: Width) -> Annotated[Array, Symbol("F_brkw", "lb", "force")]:
    """Breaking wave force on a wall."""
    return load * width


@equation("8.7")
def wave_slam(
    water: Water,
    slam: Annotated[Array, Symbol("C_s", "", "slam coefficient", above=0)],
    depth: Depth,
    height: Annotated[Array, Symbol("h", "ft", "crest above the floor's underside", at_least=0)],
    width: Width,
) -> Annotated[Array, Symbol("F_s", "lb", "force")]:
    """Lateral wave slam."""
    return 0.5 * water * slam * depth * height * width


@equation("8.8", empirical=True)
def hydrodynamic(
    drag: Annotated[Array, Symbol("C_d", "", "drag coefficient", above=0)],
    density: Annotated[Array, Symbol("rho", "slug/ft^3", "mass density of water", above=0)],
    velocity: Velocity,
    area: Annotated[Array, Symbol("A", "ft^2", "area facing the flow", at_least=0)],
) -> Annotated[Array, Symbol("F_dyn", "lb", "force")]:
    """Hydrodynamic force."""
    return 0.5 * drag * density * velocity**2 * area


@equation("8.9")
def debris_impact(
    weight: Annotated[Array, Symbol("W", "lb", "weight of the debris", at_least=0)],
    velocity: Velocity,
    depth: Annotated[Array, Symbol("C_D", "", "depth coefficient", at_least=0, at_most=1)],
    blockage: Annotated[Array, Symbol("C_B", "", "blockage coefficient", at_least=0, at_most=1)],
    structure: Annotated[Array, Symbol("C_Str", "s/ft", "structure coefficient", above=0)],
) -> Annotated[Array, Symbol("F_i", "lb", "force")]:
    """Debris impact."""
    return weight * velocity * depth * blockage * structure


@equation("8.10")
def single_scour(across: Across) -> Annotated[Array, Symbol("S_max", "ft", "depth of scour")]:
    """Scour at a single pile."""
    return 2 * across


@equation("8.11a", empirical=True)
def slab_scour(across: Across) -> Scour:
    """Scour at piles with a grade beam or a slab."""
    return 6 * across + 2


@equation("8.11b")
def group_scour(across: Across) -> Scour:
    """Scour at a group of piles."""
    return 6 * across


@equation("8.12", empirical=True)
def wall_scour(length: Annotated[Array, Symbol("L", "ft", "exposed length", above=0)]) -> Scour:
    """Scour at a wall."""
    return np.minimum(0.15 * length, 10)


@formula("ccm.lowering", cite="erosion and scour")
def lowering(
    grade: Annotated[Array, Symbol("G", "ft", "present ground elevation")],
    eroded: Eroded,
    scour: Scour,
) -> Annotated[Array, Symbol("z_g", "ft", "lowering of the ground", at_least=0)]:
    """Lowering of the ground."""
    return grade - eroded + scour
