"""The sheet's equations as it applies them. They are not for design: see docs/skyciv.md."""

from typing import Annotated, TypeAlias

import numpy as np

from substruct.plugin import Array, Symbol, cubic_root, formula, pole

CITE = "a 2023 SkyCiv pier sheet, for review only"

V: TypeAlias = Annotated[Array, Symbol("V", "kip", "the reaction of greatest magnitude, signed")]
D: TypeAlias = Annotated[Array, Symbol("D", "ft", "side of the pier", above=0)]
Ho: TypeAlias = Annotated[Array, Symbol("H_o", "kip/ft", "shear per width, signed")]
Mo: TypeAlias = Annotated[Array, Symbol("M_o", "kip*ft/ft", "moment per width", at_least=0)]
L: TypeAlias = Annotated[Array, Symbol("L_e", "ft", "embedded length", above=0)]
Required: TypeAlias = Annotated[Array, Symbol("L_req", "ft", "required length")]
Pivot: TypeAlias = Annotated[Array, Symbol("a", "ft", "distance down to the pivot")]
Fc: TypeAlias = Annotated[Array, Symbol("f_c", "psi", "concrete strength", above=0)]
Fy: TypeAlias = Annotated[Array, Symbol("f_y", "psi", "yield strength", above=0)]
Side: TypeAlias = Annotated[Array, Symbol("D", "in", "side of the pier", above=0)]
Load: TypeAlias = Annotated[Array, Symbol("P", "lbf", "greatest compression", at_least=0)]
Steel: TypeAlias = Annotated[Array, Symbol("A_st", "in^2", "area of the bars", at_least=0)]


@formula("skyciv.unit_shear", cite=CITE)
def unit_shear(shear: V, side: D) -> Ho:
    """Shear over 1.57 widths."""
    return shear / (1.57 * side)


@formula("skyciv.unit_moment", cite=CITE)
def unit_moment(
    moment: Annotated[Array, Symbol("M", "kip*ft", "greatest moment", at_least=0)],
    shear: V,
    height: Annotated[Array, Symbol("H", "ft", "height above the resisting surface", at_least=0)],
    side: D,
) -> Mo:
    """Moment over 1.57 widths."""
    return (moment + shear * height) / (1.57 * side)


def _solve(shear: Array, moment: Array, lateral: Array) -> Array:
    return cubic_root(9 * shear / lateral, 12 * moment / lateral)


@formula("skyciv.required_length", cite=CITE, solve=_solve)
def required_length(length: Required, shear: Ho, moment: Mo, lateral: pole.R) -> Required:
    """Required length, with a signed shear."""
    return np.cbrt((9 * shear * length + 12 * moment) / lateral)


@formula("skyciv.pivot", cite=CITE)
def pivot(shear: Ho, moment: Mo, length: L) -> Pivot:
    """Distance down to the pivot."""
    push = np.abs(shear) * length
    return length * (4 * moment + 3 * push) / (6 * moment + 4 * push)


@formula("skyciv.pressure_upper", cite=CITE)
def upper_pressure(
    shear: Ho, moment: Mo, length: L
) -> Annotated[Array, Symbol("p", "psf", "upper pressure")]:
    """Pressure halfway to the pivot, with a signed shear."""
    return (
        0.75
        * (4 * moment + 3 * shear * length) ** 2
        / (length**2 * (3 * moment + 2 * shear * length))
    )


@formula("skyciv.pressure_toe", cite=CITE)
def toe_pressure(
    shear: Ho, moment: Mo, length: L
) -> Annotated[Array, Symbol("s", "psf", "toe pressure")]:
    """Pressure at the toe, with a signed shear."""
    return 6 * (2 * moment + shear * length) / length**2


@formula("skyciv.peak_shear", cite=CITE)
def peak_shear(
    shear: Ho, moment: Mo, side: D, pivot: Pivot, length: L
) -> Annotated[Array, Symbol("V_max", "kip", "shear at the pivot")]:
    """Shear at the pivot."""
    x, push, couple = pivot / length, np.abs(shear), moment / length
    peak: Array = side * np.abs(
        push - 3 * (4 * couple + 3 * push) * x**2 + 4 * (3 * couple + 2 * push) * x**3
    )
    return peak


@formula("skyciv.peak_moment", cite=CITE)
def peak_moment(
    shear: Ho, moment: Mo, side: D, pivot: Pivot, length: L
) -> Annotated[Array, Symbol("M_max", "kip*ft", "moment halfway to the pivot")]:
    """Moment halfway to the pivot."""
    x, lever = pivot / (2 * length), np.abs(shear) * length
    return side * (
        moment + lever * x - (4 * moment + 3 * lever) * x**3 + (3 * moment + 2 * lever) * x**4
    )


@formula("skyciv.least_steel", cite=CITE, empirical=True)
def least_steel(
    load: Load, fc: Fc, fy: Fy, side: Side
) -> Annotated[Array, Symbol("A_min", "in^2", "least steel")]:
    """Least steel, with the minimum for slabs."""
    for_load = (load / (0.65 * 0.8) - 0.85 * fc * side**2) / (fy - 0.85 * fc)
    return np.maximum(np.minimum(for_load, 0.08 * side**2), 0.0018 * side**2)


@formula("skyciv.axial", cite=CITE, empirical=True)
def axial_strength(
    fc: Fc, fy: Fy, side: Side, steel: Steel
) -> Annotated[Array, Symbol("phiP_n", "lbf", "axial strength")]:
    """Axial strength."""
    return 0.65 * 0.8 * (0.85 * fc * (side**2 - steel) + fy * steel)


@formula("skyciv.concrete_shear", cite=CITE, empirical=True)
def concrete_shear(
    load: Load, fc: Fc, side: Side
) -> Annotated[Array, Symbol("V_c", "lbf", "concrete's shear strength")]:
    """Row (a) of ACI 318-19 Table 22.5.5.1, with the size factor of row (c)."""
    root = np.minimum(np.sqrt(2 / (1 + 0.8 * side / 10)), 1) * np.sqrt(fc)
    strength: Array = (
        np.minimum(5 * root, 2 * root + np.minimum(load / (6 * side**2), 0.05 * fc)) * 0.8 * side**2
    )
    return strength


@formula("skyciv.shear", cite=CITE, empirical=True)
def shear_strength(
    concrete: Annotated[Array, Symbol("V_c", "lbf", "concrete's shear strength")],
    fc: Fc,
    fy: Fy,
    side: Side,
    tie: Annotated[Array, Symbol("d_t", "in", "diameter of a tie", above=0)],
    spacing: Annotated[Array, Symbol("s", "in", "spacing of the ties", above=0)],
) -> Annotated[Array, Symbol("phiV_n", "lbf", "shear strength")]:
    """Shear strength, with a factor of 0.65."""
    strength: Array = 0.65 * (
        concrete
        + np.minimum(8 * np.sqrt(fc) * side, np.pi * tie**2 / 2 * fy / spacing) * 0.8 * side
    )
    return strength


@formula("skyciv.flexure", cite=CITE, empirical=True)
def flexural_strength(
    fc: Fc, side: Side
) -> Annotated[Array, Symbol("phiM_n", "lbf*in", "flexural strength")]:
    """Strength of the plain section, with a factor of 0.65."""
    strength: Array = 0.65 * np.minimum(5 * np.sqrt(fc), 0.85 * fc) * side**3 / 6
    return strength
