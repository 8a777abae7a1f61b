"""Carries NumPy's broadcasting to the flat columns that the C++ runtime takes."""

import math
import operator
from collections.abc import Callable
from functools import partial
from typing import Any, Literal, NamedTuple, SupportsIndex, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core

Array: TypeAlias = NDArray[np.float64]
Model: TypeAlias = Literal["first-order", "all-angles"]
ForceAt: TypeAlias = Literal["contact-plane", "centre"] | ArrayLike
ModelFunction: TypeAlias = Callable[[_core.Choice, list[Array], Array], None]


class Vector(NamedTuple):
    """Cartesian components: x points down into the liquid, and the particle moves along z."""

    x: Array
    y: Array
    z: Array


def whole_number(name: str, value: SupportsIndex) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise ValueError(f"{name} is {value!r}, but must be a whole number") from None
    if abs(number) >= 2**31:
        raise ValueError(f"{name} is {number}, which is beyond any table")
    return number


def _as_array(name: str, value: Any) -> Array:
    try:
        if np.asarray(value).dtype.kind not in "biufO":
            raise TypeError("they are text, dates or complex")
        if isinstance(value, np.ma.MaskedArray):
            value = np.ma.filled(value.astype(np.float64), np.nan)
        array = np.asarray(value, dtype=np.float64)
    except (TypeError, ValueError, OverflowError) as error:
        raise ValueError(f"{name} must hold real numbers: {error}") from None
    if array.ndim == 0 and math.isnan(array):
        raise ValueError(f"{name} is {value}, but must be a number; only arrays may hold NaN")
    return array


def evaluate(
    function: Callable[[list[Array], Array], None], outputs: int = 1, **arguments: ArrayLike
) -> list[Array]:
    """Each result has the shape to which the arguments broadcast."""
    arrays = [_as_array(name, value) for name, value in arguments.items()]
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays))
    except ValueError:
        shapes = ", ".join(
            f"{name} {array.shape}"
            for name, array in zip(arguments, arrays, strict=True)
            if array.ndim
        )
        raise ValueError(f"these shapes do not broadcast: {shapes}") from None
    columns = [
        np.require(
            array if array.size == 1 else np.broadcast_to(array, shape), None, ["C", "A"]
        ).ravel()
        for array in arrays
    ]
    results = np.empty((outputs, math.prod(shape)))
    function(columns, results)
    return [result.reshape(shape)[()] for result in results]


class Particle(NamedTuple):
    """The arguments that choose a model."""

    contact_angle_deg: ArrayLike
    ca: ArrayLike
    model: Model
    force_at: ForceAt = "contact-plane"
    terms: int | None = None

    def evaluate(
        self,
        function: ModelFunction,
        outputs: int = 1,
        **extra: ArrayLike,
    ) -> list[Array]:
        if not isinstance(self.model, str) or self.model not in ("first-order", "all-angles"):
            raise ValueError(f"model is {self.model!r}, but must be 'first-order' or 'all-angles'")
        place = self.force_at if isinstance(self.force_at, str) else None
        if place not in (None, "contact-plane", "centre"):
            raise ValueError(
                f"force_at is {place!r}, but must be 'contact-plane', 'centre' or a depth"
            )
        terms = None if self.terms is None else whole_number("terms", self.terms)
        return evaluate(
            partial(function, _core.Choice(self.model == "all-angles", place == "centre", terms)),
            outputs,
            contact_angle_deg=self.contact_angle_deg,
            ca=self.ca,
            force_at=self.force_at if place is None else 0.0,
            **extra,
        )
