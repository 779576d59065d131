"""A text for each foundation of a batch, written once for each distinct one."""

from collections.abc import Callable, Sequence
from typing import Self

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from substruct.arrays import Indices


@frozen(eq=False)
class Texts:
    texts: Sequence[str]
    index: Indices

    @classmethod
    def of(cls, write: Callable[..., str], *columns: ArrayLike) -> Self:
        """`write` is given one value of each column."""
        table = np.column_stack([each.ravel() for each in np.broadcast_arrays(*columns)])
        distinct, index = np.unique(table, axis=0, return_inverse=True)
        return cls([write(*row) for row in distinct.tolist()], index.ravel())
