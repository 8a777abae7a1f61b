"""Carries a call to the C++ runtime: plain numbers at once, anything else as flat columns."""

import math
import warnings
from typing import Any

import numpy as np

from . import _core
from ._labels import require_same_labels
from ._types import Array, ValidityWarning
from ._values import Numbers, as_numbers, is_missing, whole_number

_FUNCTIONS = _core.FUNCTIONS
_COORDINATES = ("rho", "azimuth_deg", "y", "z")


def warn(messages: list[str], stacklevel: int) -> None:
    if messages:
        warnings.warn("; ".join(messages), ValidityWarning, stacklevel=stacklevel + 1)


def call(name: str, /, **arguments: Any) -> Array:
    """The result, in the shape to which the arguments broadcast. Several lie along a first axis."""
    function = _FUNCTIONS[name]
    if found := function.alone(arguments):
        numbers, messages = found
        results: Any = np.float64(numbers[0]) if len(numbers) == 1 else np.array(numbers)
    else:
        require_same_labels(arguments)
        results, messages = _on_arrays(function, prepared(arguments))
    if messages:
        warn(messages, stacklevel=3)
    return results  # type: ignore[no-any-return]


def prepared(arguments: dict[str, Any]) -> dict[str, Any]:
    """With Numbers for everything but words, text with a unit, and the count of terms."""
    ready: dict[str, Any] = {}
    for name, value in arguments.items():
        if value is ... or (value is None and _core.is_optional(name)):
            continue
        if isinstance(value, str):
            ready[name] = value
        elif name == "terms":
            ready[name] = whole_number(name, value)
        else:
            ready[name] = numbers = as_numbers(name, value)
            is_masked = hasattr(value, "mask") or (value is not None and is_missing(value))
            if numbers.array.ndim == 0 and math.isnan(numbers.array) and not is_masked:
                raise ValueError(
                    f"{name} is {value}, but must be a number; only arrays may hold NaN"
                )
    return ready


def _shape_of(arguments: dict[str, Any]) -> tuple[int, ...]:
    shapes = {
        name: value.array.shape for name, value in arguments.items() if isinstance(value, Numbers)
    }
    try:
        return np.broadcast_shapes(*shapes.values())
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items() if shape)
        raise ValueError(f"these shapes do not broadcast: {listed}") from None


def flattened(arguments: dict[str, Any], shape: tuple[int, ...]) -> dict[str, Any]:
    def flat(array: Array) -> Array:
        whole = array if array.size == 1 else np.broadcast_to(array, shape)
        return np.require(whole, None, ["C", "A"]).ravel()

    return {
        name: Numbers(flat(value.array), value.dimension) if isinstance(value, Numbers) else value
        for name, value in arguments.items()
    }


def as_settings(arguments: dict[str, Any]) -> dict[str, Any]:
    """For arguments that hold for a whole table or crowd."""
    ready = prepared(arguments)
    for name, value in ready.items():
        if isinstance(value, Numbers) and value.array.ndim:
            raise ValueError(
                f"{name} is a setting, and so one value; give many as a column of a table"
            )
    return flattened(ready, ())


def _on_rows(function: _core.Function, arguments: dict[str, Any]) -> tuple[Any, list[str]]:
    shape = _shape_of(arguments)
    results = np.empty((function.outputs, math.prod(shape)))
    messages = function.on_rows(flattened(arguments, shape), results, not shape)
    return results.reshape(shape if len(results) == 1 else (len(results), *shape))[()], messages


def _on_arrays(function: _core.Function, arguments: dict[str, Any]) -> tuple[Any, list[str]]:
    """Without gravity a meniscus is proportional to Ca, so it is worked out for one Ca only."""
    ca = arguments.get("ca")
    if not (
        function.is_linear_in_ca
        and isinstance(ca, Numbers)
        and ca.array.size > 1
        and "ca2" not in arguments
        and not any(map(_core.turns_gravity_on, arguments))
    ):
        return _on_rows(function, arguments)
    shape = _shape_of(arguments)
    particles = {name: value for name, value in arguments.items() if name not in _COORDINATES}
    if not _shape_of({**particles, "ca": ...}):
        # For one particle, whatever is wrong with a Ca is wrong with the least or the greatest.
        ends = [extreme.reduce(ca.array, axis=None) for extreme in (np.fmin, np.fmax)]
        particles["ca"] = Numbers(np.array(ends), None)
    _, messages = _on_rows(
        _FUNCTIONS["examine_pair" if "distance" in arguments else "examine"], particles
    )
    unit, _ = _on_rows(function, {**arguments, "ca": 1.0})
    return np.multiply(unit, ca.array, out=unit if unit.shape == shape else None), messages
