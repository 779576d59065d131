"""The equations of 12.8, numbered as in ASCE 7-16. In 7-22 those for Cs are each one higher."""

from collections.abc import Sequence
from typing import Annotated, TypeAlias

import numpy as np

from substruct.plugin import Array, Symbol, formula

Sds: TypeAlias = Annotated[Array, Symbol("S_DS", "", "short-period acceleration", at_least=0)]
Sd1: TypeAlias = Annotated[Array, Symbol("S_D1", "", "one-second acceleration", at_least=0)]
S1: TypeAlias = Annotated[Array, Symbol("S_1", "", "mapped one-second acceleration", at_least=0)]
R: TypeAlias = Annotated[Array, Symbol("R", "", "response modification factor", at_least=1)]
Ie: TypeAlias = Annotated[Array, Symbol("I_e", "", "importance factor", at_least=1)]
Period: TypeAlias = Annotated[Array, Symbol("T", "s", "fundamental period", above=0)]
Approximate: TypeAlias = Annotated[Array, Symbol("T_a", "s", "approximate period", above=0)]
Cs: TypeAlias = Annotated[Array, Symbol("C_s", "", "seismic response coefficient", above=0)]
Cvx: TypeAlias = Annotated[Array, Symbol("C_vx", "", "the level's share", at_least=0, at_most=1)]
Shear: TypeAlias = Annotated[Array, Symbol("V", "kip", "base shear", at_least=0)]
Exponent: TypeAlias = Annotated[Array, Symbol("k", "", "exponent", at_least=1, at_most=2)]


@formula("asce7.ta", cite="ASCE 7-16 Eq. 12.8-7", empirical=True)
def approximate_period(
    ct: Annotated[Array, Symbol("C_t", "", "period coefficient", above=0)],
    height: Annotated[Array, Symbol("h_n", "ft", "structural height", above=0)],
    x: Annotated[Array, Symbol("x", "", "period exponent", above=0)],
) -> Approximate:
    """Approximate period."""
    return ct * height**x


@formula("asce7.period", cite="ASCE 7 12.8.2")
def limited_period(
    analysed: Annotated[Array, Symbol("T_1", "s", "analysed period", above=0)],
    sd1: Sd1,
    approximate: Approximate,
) -> Period:
    """Period, at most Cu times the approximate one."""
    cu = np.interp(sd1, (0.1, 0.15, 0.2, 0.3), (1.7, 1.6, 1.5, 1.4))
    return np.minimum(analysed, cu * approximate)


@formula("asce7.cs", cite="ASCE 7-16 Eq. 12.8-2 to 12.8-6, and 11.4.8", empirical=True)
def response(
    sds: Sds,
    sd1: Sd1,
    s1: S1,
    r: R,
    importance: Ie,
    period: Period,
    long: Annotated[Array, Symbol("T_L", "s", "long-period transition", above=0)],
    site: Annotated[Array, Symbol("F_D", "", "1.5 by the rule for site class D", at_least=1)],
) -> Cs:
    """Seismic response coefficient."""
    cap = site * sd1 / period * np.minimum(long / period, 1)
    near_fault = np.where(s1 >= 0.6, 0.5 * s1 / (r / importance), 0)
    floor = np.maximum(np.maximum(0.044 * sds * importance, 0.01), near_fault)
    return np.maximum(np.minimum(sds, cap) / (r / importance), floor)


@formula("asce7.base_shear", cite="ASCE 7 Eq. 12.8-1")
def base_shear(
    cs: Cs, weight: Annotated[Array, Symbol("W", "kip", "seismic weight", at_least=0)]
) -> Shear:
    """Base shear."""
    return cs * weight


@formula("asce7.k", cite="ASCE 7 12.8.3", empirical=True)
def exponent(period: Period) -> Exponent:
    """Exponent of the vertical distribution."""
    return np.interp(period, (0.5, 2.5), (1, 2))


@formula("asce7.cvx", cite="ASCE 7-16 Eq. 12.8-12")
def share(
    weight: Annotated[Array, Symbol("w_x", "kip", "the level's weight", above=0)],
    height: Annotated[Array, Symbol("h_x", "ft", "the level's height", above=0)],
    weights: Annotated[
        Sequence[Array], Symbol("w", "kip", "each level's weight", many=True, above=0)
    ],
    heights: Annotated[
        Sequence[Array], Symbol("h", "ft", "each level's height", many=True, above=0)
    ],
    k: Exponent,
) -> Cvx:
    """Vertical distribution factor."""
    return weight * height**k / sum(w * h**k for w, h in zip(weights, heights, strict=True))


@formula("asce7.fx", cite="ASCE 7-16 Eq. 12.8-11")
def level_force(part: Cvx, shear: Shear) -> Annotated[Array, Symbol("F_x", "kip", "lateral force")]:
    """Seismic force at a level."""
    return part * shear
