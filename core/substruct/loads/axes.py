"""Turning a table's axes, signs and units into the internal convention."""

from typing import Literal, TypeAlias

import numpy as np

from substruct.arrays import Array
from substruct.units.convert import scale

Axis: TypeAlias = Literal["x", "y", "z", "-x", "-y", "-z"]
Sign: TypeAlias = Literal["reaction", "load"]


def to_foundation(up: Axis, sign: Sign, force: str, moment: str) -> Array:
    """The matrix that takes (Fx, Fy, Fz, Mx, My, Mz) to the components of `Forces`."""
    vertical = np.eye(3)["xyz".index(up[-1])] * (-1 if up.startswith("-") else 1)
    along_width = np.eye(3)[1 if up.endswith("x") else 0]
    turn = np.array([along_width, np.cross(vertical, along_width), vertical])
    matrix = np.kron(np.diag([scale(force, "kip"), scale(moment, "kip*ft")]), turn)
    matrix[2] *= -1  # a downward load is compression
    return np.asarray(matrix if sign == "load" else -matrix, dtype=np.float64)
