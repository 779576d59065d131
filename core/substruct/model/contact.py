"""Pressure under a rigid rectangular base that takes no tension, exact for lift-off both ways."""

import numpy as np
from attrs import frozen

from substruct.arrays import Array, Mask, Value
from substruct.model.clipping import Plane, clipped

_STEPS = 6  # Newton's method converges within these, from the start used here


@frozen(eq=False)
class Contact:
    """The pressure is `plane` where that is positive, about the base's centre.

    `share` of the base is in contact. Both are NaN where the base has no way to stand.
    """

    plane: Plane
    share: Array
    is_lifted: Mask
    is_tipped: Mask


def contact(force: Array, tip_x: Array, tip_y: Array, width: Value, breadth: Value) -> Contact:
    """`force` is downward. Each moment is positive where it presses on that axis's + side."""
    is_lifted = force <= 0
    with np.errstate(all="ignore"):
        x, y = np.broadcast_arrays(
            np.abs(tip_x) / (force * width), np.abs(tip_y) / (force * breadth)
        )
        is_tipped = ~is_lifted & (np.maximum(x, y) >= 0.5)
        # On a unit square under a unit force, with the resultant in the first quadrant.
        level, along_x, along_y, share = np.ones(x.shape), 12 * x, 12 * y, np.ones(x.shape)
        if np.any(part := (x + y > 1 / 6) & ~is_lifted & ~is_tipped):
            (level[part], along_x[part], along_y[part]), share[part] = _lifting(x[part], y[part])
        stands = np.where(is_lifted | is_tipped | np.isnan(x + y), np.nan, 1)
        mean = stands * force / (width * breadth)
        slopes = np.sign(tip_x) * along_x / width, np.sign(tip_y) * along_y / breadth
    plane = Plane(mean * level, mean * slopes[0], mean * slopes[1])
    return Contact(plane, stands * share, is_lifted, is_tipped)


def _lifting(x: Array, y: Array) -> tuple[Plane, Array]:
    """The plane and the share in contact, outside the kern."""
    # Contact reaches at most four times the resultant's distance from an edge. On a base that is
    # cut down to that, the elastic solution is never far from the answer.
    sides = np.minimum(1, 4 * (0.5 - x)), np.minimum(1, 4 * (0.5 - y))
    x, y = np.minimum(x, 0.25), np.minimum(y, 0.25)
    plane = Plane(np.ones(x.shape), 12 * x, 12 * y)
    for _ in range(_STEPS):
        # The straight distribution over the area now in contact.
        own = clipped(plane, -0.5, 0.5, -0.5, 0.5)
        middle_x, middle_y = own.x / own.area, own.y / own.area
        xx, xy, yy = own.xx - own.x * middle_x, own.xy - own.x * middle_y, own.yy - own.y * middle_y
        arm_x, arm_y, determinant = x - middle_x, y - middle_y, xx * yy - xy * xy
        slopes = (arm_x * yy - arm_y * xy) / determinant, (arm_y * xx - arm_x * xy) / determinant
        plane = Plane(1 / own.area - slopes[0] * middle_x - slopes[1] * middle_y, *slopes)
    area = sides[0] * sides[1]
    along_x, along_y = plane.along_x / sides[0], plane.along_y / sides[1]
    level = plane.level - along_x * (1 - sides[0]) / 2 - along_y * (1 - sides[1]) / 2
    return Plane(level / area, along_x / area, along_y / area), own.area * area
