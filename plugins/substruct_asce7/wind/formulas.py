"""The wind equations. Their numbers are those of ASCE 7-16 unless 7-22 is named."""

from typing import Annotated, TypeAlias

import numpy as np

from substruct.plugin import Array, Symbol, formula

Z: TypeAlias = Annotated[Array, Symbol("z", "ft", "height above ground", at_least=0)]
Zg: TypeAlias = Annotated[Array, Symbol("z_g", "ft", "gradient height", above=0)]
Alpha: TypeAlias = Annotated[Array, Symbol("alpha", "", "power-law exponent", above=0)]
Kz: TypeAlias = Annotated[Array, Symbol("K_z", "", "exposure coefficient", above=0)]
Kzt: TypeAlias = Annotated[Array, Symbol("K_zt", "", "topographic factor", at_least=1)]
Kd: TypeAlias = Annotated[Array, Symbol("K_d", "", "directionality factor", above=0, at_most=1)]
Ke: TypeAlias = Annotated[Array, Symbol("K_e", "", "ground elevation factor", above=0)]
K1: TypeAlias = Annotated[Array, Symbol("K_1", "", "shape factor", at_least=0)]
K2: TypeAlias = Annotated[Array, Symbol("K_2", "", "distance factor", at_least=0)]
K3: TypeAlias = Annotated[Array, Symbol("K_3", "", "height factor", at_least=0)]
Hill: TypeAlias = Annotated[Array, Symbol("H", "ft", "height of the hill", above=0)]
Run: TypeAlias = Annotated[Array, Symbol("L_h", "ft", "crest to half height, upwind", above=0)]
Speed: TypeAlias = Annotated[Array, Symbol("V", "mph", "basic wind speed", above=0)]
Qz: TypeAlias = Annotated[Array, Symbol("q_z", "psf", "velocity pressure", at_least=0)]
Qh: TypeAlias = Annotated[Array, Symbol("q_h", "psf", "velocity pressure, with K_d", at_least=0)]
Gust: TypeAlias = Annotated[Array, Symbol("G", "", "gust-effect factor", above=0)]
Pressure: TypeAlias = Annotated[Array, Symbol("p", "psf", "design pressure")]
Area: TypeAlias = Annotated[Array, Symbol("A", "ft^2", "area", at_least=0)]
Force: TypeAlias = Annotated[Array, Symbol("F", "kip", "wind force")]
Kb: TypeAlias = Annotated[Array, Symbol("K_B", "", "frame width factor", above=0)]
Ks: TypeAlias = Annotated[Array, Symbol("K_S", "", "shielding factor", above=0)]


@formula("asce7.kz", cite="ASCE 7-16 Table 26.10-1", empirical=True)
def kz_16(
    z: Z, gradient: Zg, alpha: Alpha
) -> Annotated[
    Array, Symbol("K_z", "", "exposure coefficient, up to the gradient height", at_most=2.01)
]:
    """Exposure coefficient."""
    return 2.01 * (np.maximum(z, 15) / gradient) ** (2 / alpha)


@formula("asce7.kz_22", cite="ASCE 7-22 Table 26.10-1", empirical=True)
def kz_22(z: Z, gradient: Zg, alpha: Alpha) -> Kz:
    """Exposure coefficient."""
    return 2.41 * (np.clip(z, 15, gradient) / gradient) ** (2 / alpha)


@formula("asce7.ke", cite="ASCE 7 Table 26.9-1", empirical=True)
def ke(elevation: Annotated[Array, Symbol("z_e", "ft", "ground elevation")]) -> Ke:
    """Ground elevation factor."""
    return np.exp(-0.0000362 * elevation)


@formula("asce7.k1", cite="ASCE 7 Figure 26.8-1")
def k1(
    ratio: Annotated[Array, Symbol("c", "", "K_1 over H/L_h", above=0)], hill: Hill, run: Run
) -> K1:
    """Topographic shape factor."""
    return ratio * np.minimum(hill / run, 0.5)


@formula("asce7.k2", cite="ASCE 7 Figure 26.8-1")
def k2(
    x: Annotated[Array, Symbol("x", "ft", "distance from the crest")],
    mu: Annotated[Array, Symbol("mu", "", "horizontal attenuation", above=0)],
    hill: Hill,
    run: Run,
) -> K2:
    """Topographic distance factor."""
    return np.maximum(1 - np.abs(x) / (mu * np.maximum(run, 2 * hill)), 0)


@formula("asce7.k3", cite="ASCE 7 Figure 26.8-1")
def k3(
    z: Z,
    gamma: Annotated[Array, Symbol("gamma", "", "height attenuation", above=0)],
    hill: Hill,
    run: Run,
) -> K3:
    """Topographic height factor."""
    return np.exp(-gamma * z / np.maximum(run, 2 * hill))


@formula("asce7.kzt", cite="ASCE 7 Eq. 26.8-1")
def kzt(shape: K1, distance: K2, height: K3) -> Kzt:
    """Topographic factor."""
    return (1 + shape * distance * height) ** 2


@formula("asce7.qz", cite="ASCE 7-16 Eq. 26.10-1", empirical=True)
def qz_16(exposure: Kz, topography: Kzt, direction: Kd, elevation: Ke, speed: Speed) -> Qz:
    """Velocity pressure."""
    return 0.00256 * exposure * topography * direction * elevation * speed**2


@formula("asce7.qz_22", cite="ASCE 7-22 Eq. 26.10-1", empirical=True)
def qz_22(exposure: Kz, topography: Kzt, elevation: Ke, speed: Speed) -> Qz:
    """Velocity pressure."""
    return 0.00256 * exposure * topography * elevation * speed**2


@formula("asce7.qh_22", cite="ASCE 7-22 Eq. 27.3-1 and those like it")
def directional(pressure: Qz, direction: Kd) -> Qh:
    """Velocity pressure with directionality."""
    return pressure * direction


@formula("asce7.open_roof", cite="ASCE 7 Eq. 27.3-2")
def open_roof(
    q: Qh, gust: Gust, net: Annotated[Array, Symbol("C_N", "", "net pressure coefficient")]
) -> Pressure:
    """Pressure on an open roof."""
    return q * gust * net


@formula("asce7.low_rise", cite="ASCE 7 Eq. 28.3-1")
def low_rise(
    q: Qh,
    outside: Annotated[Array, Symbol("GC_pf", "", "external pressure coefficient")],
    inside: Annotated[Array, Symbol("GC_pi", "", "internal pressure coefficient")],
) -> Pressure:
    """Pressure on a low-rise building."""
    return q * (outside - inside)


@formula("asce7.edge_strip", cite="ASCE 7 Figure 28.3-1", empirical=True)
def edge_strip(
    least: Annotated[Array, Symbol("B", "ft", "least plan dimension", above=0)],
    height: Annotated[Array, Symbol("h", "ft", "mean roof height", above=0)],
) -> Annotated[Array, Symbol("a", "ft", "width of the edge strip")]:
    """Width of the edge strip."""
    return np.maximum(np.minimum(0.1 * least, 0.4 * height), np.maximum(0.04 * least, 3))


@formula("asce7.kb", cite="ASCE 7-16 28.3.5, 7-22 28.3.7", empirical=True)
def frame_width(
    width: Annotated[Array, Symbol("B", "ft", "width across the ridge", above=0)],
) -> Kb:
    """Frame width factor."""
    return np.maximum(1.8 - 0.01 * width, 0.8)


@formula("asce7.ks", cite="ASCE 7-16 28.3.5, 7-22 28.3.7")
def shielding(
    frames: Annotated[Array, Symbol("n", "", "number of frames", at_least=1)],
    solidity: Annotated[Array, Symbol("phi", "", "solid share of the end", at_least=0, at_most=1)],
) -> Ks:
    """Shielding factor."""
    counted: Array = np.maximum(frames, 3)
    return 0.60 + 0.073 * (counted - 3) + 1.25 * solidity**1.8


@formula("asce7.frames", cite="ASCE 7-16 28.3.5, 7-22 28.3.7")
def frame_pressure(
    q: Qh,
    windward: Annotated[Array, Symbol("GC_w", "", "GC_pf of the windward end")],
    leeward: Annotated[Array, Symbol("GC_l", "", "GC_pf of the leeward end")],
    width: Kb,
    shield: Ks,
) -> Pressure:
    """Pressure on the frames, along the ridge."""
    return q * (windward - leeward) * width * shield


@formula("asce7.sign", cite="ASCE 7 Eq. 29.3-1")
def solid_sign(
    q: Qh,
    gust: Gust,
    coefficient: Annotated[Array, Symbol("C_f", "", "force coefficient", above=0)],
    area: Area,
) -> Force:
    """Wind force on a solid face."""
    return q * gust * coefficient * area


@formula("asce7.minimum_wind", cite="ASCE 7 27.1.5, 28.3.4 and 29.7")
def minimum(
    pressure: Annotated[Array, Symbol("p_min", "psf", "least pressure", above=0)], area: Area
) -> Force:
    """Minimum wind force."""
    return pressure * area
