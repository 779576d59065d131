"""The snow equations."""

from typing import Annotated, TypeAlias

import numpy as np

from substruct.plugin import Array, Symbol, formula

Ground: TypeAlias = Annotated[Array, Symbol("p_g", "psf", "ground snow load", at_least=0)]
Ce: TypeAlias = Annotated[Array, Symbol("C_e", "", "exposure factor", above=0)]
Ct: TypeAlias = Annotated[Array, Symbol("C_t", "", "thermal factor", above=0)]
Is: TypeAlias = Annotated[Array, Symbol("I_s", "", "importance factor", above=0)]
Cs: TypeAlias = Annotated[Array, Symbol("C_s", "", "slope factor", at_least=0, at_most=1)]
Flat: TypeAlias = Annotated[Array, Symbol("p_f", "psf", "flat roof snow load", at_least=0)]
Sloped: TypeAlias = Annotated[Array, Symbol("p_s", "psf", "sloped roof snow load", at_least=0)]
Least: TypeAlias = Annotated[Array, Symbol("p_m", "psf", "minimum snow load")]


@formula("asce7.pf", cite="ASCE 7-16 Eq. 7.3-1")
def flat_16(exposure: Ce, thermal: Ct, importance: Is, ground: Ground) -> Flat:
    """Flat roof snow load."""
    return 0.7 * exposure * thermal * importance * ground


@formula("asce7.pf_22", cite="ASCE 7-22 Eq. 7.3-1")
def flat_22(exposure: Ce, thermal: Ct, ground: Ground) -> Flat:
    """Flat roof snow load."""
    return 0.7 * exposure * thermal * ground


@formula("asce7.snow_slope", cite="ASCE 7 Figure 7.4-1", empirical=True)
def slope_factor(
    slope: Annotated[Array, Symbol("theta", "deg", "roof slope", at_least=0, at_most=90)],
    start: Annotated[Array, Symbol("theta_0", "deg", "where C_s leaves 1", above=0, at_most=45)],
) -> Cs:
    """Slope factor."""
    return np.clip((70 - slope) / (70 - start), 0, 1)


@formula("asce7.ps", cite="ASCE 7 Eq. 7.4-1")
def sloped(factor: Cs, flat: Flat) -> Sloped:
    """Sloped roof snow load."""
    return factor * flat


@formula("asce7.pm", cite="ASCE 7-16 7.3.4", empirical=True)
def minimum_16(importance: Is, ground: Ground) -> Least:
    """Minimum snow load on a low slope."""
    return importance * np.minimum(ground, 20)


@formula("asce7.pm_22", cite="ASCE 7-22 7.3.3")
def minimum_22(
    ground: Ground, most: Annotated[Array, Symbol("p_max", "psf", "its upper limit", above=0)]
) -> Least:
    """Minimum snow load on a low slope."""
    return np.minimum(ground, most)


@formula("asce7.rain_on_snow", cite="ASCE 7 7.10")
def with_rain(
    snow: Sloped, rain: Annotated[Array, Symbol("p_r", "psf", "surcharge", at_least=0)]
) -> Annotated[Array, Symbol("p", "psf", "balanced snow load")]:
    """Snow with rain on it."""
    return snow + rain


@formula("asce7.snow_density", cite="ASCE 7 Eq. 7.7-1", empirical=True)
def density(ground: Ground) -> Annotated[Array, Symbol("gamma", "pcf", "snow density")]:
    """Snow density."""
    return np.minimum(0.13 * ground + 14, 30)
