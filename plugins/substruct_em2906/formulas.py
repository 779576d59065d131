"""The equations of Appendix D."""

from typing import Annotated, TypeAlias

import numpy as np

from substruct.plugin import Array, Symbol, formula, shaft

CITE = "EM 1110-2-2906 Appendix D"

# The appendix's own readings of its chart for Nq.
NQ_ANGLES, NQ_READINGS = (15, 23, 28, 30), (4, 10, 15, 18)

Cohesion: TypeAlias = Annotated[Array, Symbol("c", "psf", "cohesion", at_least=0)]
Alpha: TypeAlias = Annotated[Array, Symbol("alpha", "", "adhesion factor", at_least=0, at_most=1)]
Delta: TypeAlias = Annotated[
    Array, Symbol("delta", "deg", "friction angle at the pile", at_least=0, at_most=60)
]
Nq: TypeAlias = Annotated[Array, Symbol("N_q", "", "bearing capacity factor", at_least=0)]


@formula("em2906.alpha", cite="EM 1110-2-2906 Fig. 4-5a", empirical=True)
def adhesion_factor(cohesion: Cohesion) -> Alpha:
    """Adhesion factor."""
    return np.interp(cohesion, (500, 1500), (1.0, 0.5))


@formula("em2906.delta", cite="EM 1110-2-2906 Table 4-3")
def contact_angle(
    ratio: Annotated[Array, Symbol("r", "", "delta over phi", at_least=0, at_most=1)],
    phi: Annotated[Array, Symbol("phi", "deg", "friction angle", at_least=0, at_most=60)],
) -> Delta:
    """Friction angle against the pile."""
    return ratio * phi


@formula("em2906.friction", cite=CITE)
def friction(
    k: Annotated[Array, Symbol("K", "", "earth pressure coefficient", at_least=0)],
    stress: shaft.Stress,
    delta: Delta,
    alpha: Alpha,
    cohesion: Cohesion,
    area: shaft.Area,
) -> Annotated[Array, Symbol("Q", "kip", "friction on the slice")]:
    """Friction and adhesion on a slice."""
    return (k * stress * np.tan(np.radians(delta)) + alpha * cohesion) * area


@formula("em2906.nq", cite=f"{CITE}, between its readings of the chart")
def nq(
    phi: Annotated[Array, Symbol("phi", "deg", "friction angle", at_least=15, at_most=30)],
) -> Nq:
    """Bearing factor."""
    return np.interp(phi, NQ_ANGLES, NQ_READINGS)


@formula("em2906.bearing", cite=CITE)
def bearing(
    cohesion: Cohesion,
    nc: Annotated[Array, Symbol("N_c", "", "bearing capacity factor", at_least=0)],
    stress: shaft.Stress,
    nq: Nq,
    area: shaft.TipArea,
) -> Annotated[Array, Symbol("Q_t", "kip", "end bearing")]:
    """End bearing."""
    return (cohesion * nc + stress * nq) * area
