"""Roots that implicit formulas need, for whole arrays at once."""

import numpy as np

from substruct.arrays import Array


def cubic_root(p: Array, q: Array) -> Array:
    """The positive root of x^3 = p*x + q, where q is not negative."""
    # The start is at most 1.51 times the root, so Newton's method falls to it in six steps.
    root: Array = np.sqrt(np.maximum(p, 0)) + np.cbrt(q) + 1e-100
    if np.any(p < 0):
        root = np.where(p < 0, np.minimum(root, q / np.maximum(-p, 1e-100)), root)
    for _ in range(6):
        square = root * root
        root = (2 * square * root + q) / (3 * square - p)
    return root
