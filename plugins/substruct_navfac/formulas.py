"""The equations of DM 7.02 chapter 5, for granular and for cohesive soil."""

from typing import Annotated, TypeAlias

import numpy as np

from substruct.plugin import Array, Symbol, formula, shaft
from substruct_navfac import tables

CITE = "NAVFAC DM 7.02 ch. 5"

Phi: TypeAlias = Annotated[Array, Symbol("phi", "deg", "friction angle", at_least=26, at_most=40)]
Delta: TypeAlias = Annotated[
    Array, Symbol("delta", "deg", "friction angle at the pile", at_least=0, at_most=45)
]
Cohesion: TypeAlias = Annotated[Array, Symbol("c", "psf", "cohesion", at_least=0)]
Adhesion: TypeAlias = Annotated[Array, Symbol("c_a", "psf", "adhesion", at_least=0)]
Nq: TypeAlias = Annotated[Array, Symbol("N_q", "", "bearing capacity factor", at_least=0)]
Nc: TypeAlias = Annotated[Array, Symbol("N_c", "", "bearing capacity factor", at_least=0)]
Friction: TypeAlias = Annotated[Array, Symbol("Q", "kip", "friction on the slice")]
Bearing: TypeAlias = Annotated[Array, Symbol("Q_t", "kip", "end bearing")]


@formula("navfac.delta", cite=CITE)
def contact_angle(phi: Phi) -> Delta:
    """Friction angle against timber or concrete."""
    return 0.75 * phi


@formula("navfac.friction", cite=CITE)
def granular_friction(
    k: Annotated[Array, Symbol("K", "", "earth pressure coefficient", at_least=0)],
    stress: shaft.Stress,
    delta: Delta,
    area: shaft.Area,
) -> Friction:
    """Friction in granular soil."""
    return k * stress * np.tan(np.radians(delta)) * area


@formula("navfac.adhesion", cite=CITE, empirical=True)
def rough_adhesion(cohesion: Cohesion) -> Adhesion:
    """Adhesion to timber or concrete."""
    return np.interp(cohesion, tables.COHESIONS, tables.ADHESION_ROUGH)


@formula("navfac.adhesion_steel", cite=CITE, empirical=True)
def steel_adhesion(cohesion: Cohesion) -> Adhesion:
    """Adhesion to steel."""
    return np.interp(cohesion, tables.COHESIONS, tables.ADHESION_STEEL)


@formula("navfac.cohesive_friction", cite=CITE)
def cohesive_friction(adhesion: Adhesion, area: shaft.Area) -> Friction:
    """Friction in cohesive soil."""
    return adhesion * area


@formula("navfac.nq_driven", cite=CITE)
def nq_driven(phi: Phi) -> Nq:
    """Bearing factor of a driven pile."""
    return np.interp(phi, tables.FRICTION_ANGLES, tables.NQ_DRIVEN)


@formula("navfac.nq_drilled", cite=CITE)
def nq_drilled(phi: Phi) -> Nq:
    """Bearing factor of a drilled pile."""
    return np.interp(phi, tables.FRICTION_ANGLES, tables.NQ_DRILLED)


@formula("navfac.nc", cite=f"{CITE}, as Carpus (2022) fits its curve")
def nc(x: Annotated[Array, Symbol("x", "", "depth over width", at_least=0)]) -> Nc:
    """Bearing factor in cohesive soil."""
    return np.where(x < 4, 6.29 + 1.88 * x - 0.506 * x**2 + 0.0632 * x**3 - 0.0031 * x**4, 9)


@formula("navfac.bearing", cite=CITE)
def granular_bearing(stress: shaft.Stress, factor: Nq, area: shaft.TipArea) -> Bearing:
    """End bearing in granular soil."""
    return stress * factor * area


@formula("navfac.cohesive_bearing", cite=CITE)
def cohesive_bearing(cohesion: Cohesion, factor: Nc, area: shaft.TipArea) -> Bearing:
    """End bearing in cohesive soil."""
    return cohesion * factor * area
