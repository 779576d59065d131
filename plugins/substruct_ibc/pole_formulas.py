"""The equations of 1807.3.2 for embedded posts and poles."""

from typing import Annotated, TypeAlias

import numpy as np

from substruct.plugin import Array, Symbol, cubic_root, formula, pole

DEEPEST = 12.0  # ft: no greater depth counts towards the lateral pressure

B: TypeAlias = Annotated[Array, Symbol("b", "ft", "diameter, or diagonal of a square", above=0)]
Depth: TypeAlias = Annotated[Array, Symbol("d", "ft", "required embedment", at_least=0)]
Trial: TypeAlias = Annotated[Array, Symbol("d_0", "ft", "trial embedment", at_least=0)]
Counted: TypeAlias = Annotated[Array, Symbol("d_max", "ft", "greatest depth counted", above=0)]
S1: TypeAlias = Annotated[Array, Symbol("S_1", "psf", "allowable pressure at d/3", above=0)]
S3: TypeAlias = Annotated[Array, Symbol("S_3", "psf", "allowable pressure at d", above=0)]
A: TypeAlias = Annotated[Array, Symbol("A", "ft", "the term A of Eq. 18-1", at_least=0)]


@formula("ibc.diagonal", cite="IBC 2018 1807.3.2.1")
def diagonal(side: Annotated[Array, Symbol("w", "ft", "side of the square", above=0)]) -> B:
    """Diagonal of a square post."""
    return np.sqrt(2 * side**2)


@formula("ibc.s1", cite="IBC 2018 1807.3.2.1")
def pressure_at_third(lateral: pole.R, depth: Trial, deepest: Counted) -> S1:
    """Allowable pressure at a third of the embedment."""
    return lateral * np.minimum(depth, deepest) / 3


@formula("ibc.s3", cite="IBC 2018 1807.3.2.2")
def pressure_at_toe(lateral: pole.R, depth: Trial, deepest: Counted) -> S3:
    """Allowable pressure at the full embedment."""
    return lateral * np.minimum(depth, deepest)


@formula("ibc.a", cite="IBC 2018 Eq. 18-1")
def term_a(shear: pole.H, pressure: S1, width: B) -> A:
    """The term A."""
    return 2.34 * shear / (pressure * width)


@formula("ibc.18-1", cite="IBC 2018 Eq. 18-1")
def free_depth(a: A, moment: pole.M, pressure: S1, width: B) -> Depth:
    """Embedment of a nonconstrained pole, multiplied out so that it holds with no shear."""
    return 0.5 * (a + np.sqrt(a**2 + 4.36 * 2.34 * moment / (pressure * width)))


@formula("ibc.18-3", cite="IBC 2018 Eq. 18-3")
def constrained_depth(moment: pole.M, pressure: S3, width: B) -> Depth:
    """Embedment of a pole that is constrained at the ground."""
    return np.sqrt(4.25 * moment / (pressure * width))


@formula("ibc.constrained_moment", cite="IBC 2018 Eq. 18-3")
def constrained_moment(
    at_grade: Annotated[Array, Symbol("M_g", "kip*ft", "moment at the ground", at_least=0)],
    below: Annotated[Array, Symbol("M_0", "kip*ft", "moment at the resisting surface", at_least=0)],
) -> pole.M:
    """Moment on a constrained pole: ignoring soil must not lessen it."""
    return np.maximum(at_grade, below)


def free_root(shear: Array, moment: Array, lateral: Array, width: Array) -> Array:
    """The d of Eq. 18-1 with S1 = R d/3, which makes it a cubic."""
    factor = 3 * 2.34 / (lateral * width)
    return cubic_root(factor * shear, factor * 4.36 / 4 * moment)


def constrained_root(moment: Array, lateral: Array, width: Array) -> Array:
    """The d of Eq. 18-3 with S3 = R d."""
    return np.cbrt(4.25 * moment / (lateral * width))
