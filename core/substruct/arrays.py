"""The array types that every batch is made of."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Value: TypeAlias = float | Array
Mask: TypeAlias = bool | np.bool_ | NDArray[np.bool_]
