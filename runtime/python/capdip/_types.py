from types import EllipsisType
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.float64]
Model: TypeAlias = Literal["first-order", "all-angles"]
# An argument that others can stand in for is left out by default.
Omissible: TypeAlias = ArrayLike | EllipsisType
Option: TypeAlias = ArrayLike | None


class ValidityWarning(UserWarning):
    """A case lies outside the theory's comfort, or a value is legal but implausible."""


class Vector(NamedTuple):
    """Cartesian components: x points down into the liquid, and the particle moves along z."""

    x: Array
    y: Array
    z: Array
