"""Turns whatever holds numbers into a plain array, keeping its units and its missing values.

No library is imported: an object of Pint, Astropy, pandas or xarray is known by what it has.
"""

import operator
import re
import sys
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from . import _core
from ._types import Array


class Numbers(NamedTuple):
    """In SI units or degrees. The dimension is the runtime's, or None if there was no unit."""

    array: Array
    dimension: int | None


def whole_number(name: str, value: Any) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise ValueError(f"{name} is {value!r}, but must be a whole number") from None
    if abs(number) >= 10**9:
        raise ValueError(f"{name} is {number}, which is beyond any table")
    return number


def is_missing(value: Any) -> bool:
    return value is None or value is np.ma.masked or type(value).__name__ == "NAType"


def is_pandas(value: Any) -> bool:
    return hasattr(type(value), "iat")


def is_arrow(value: Any) -> bool:
    return type(value).__module__.startswith("pyarrow")


def from_arrow(values: Any) -> Any:
    """NumPy's own conversion fills the nulls of an encoded column with other rows' values."""
    if hasattr(values, "columns"):
        return np.column_stack([from_arrow(column) for column in values.columns])
    if hasattr(values.type, "value_type") and hasattr(values, "to_pylist"):
        items = values.to_pylist()
        return np.array(items, object if None in items else None)
    return np.asarray(values)


def text_of(unit: Any) -> str:
    """Pint prints a unit in whatever style the user has set, unless it is told another."""
    return format(unit, "D") if hasattr(unit, "dimensionality") else str(unit)


def _unit_in_attrs(value: Any) -> Any:
    """A DataFrame may have a unit for each label, and hands all of them to its Series."""
    attrs = getattr(value, "attrs", None)
    for key in attrs if isinstance(attrs, Mapping) else ():
        if str(key).lower() in ("units", "unit"):
            unit = value.attrs[key]
            if isinstance(unit, Mapping) and value.ndim == 1:
                unit = unit.get(value.name)
            return None if isinstance(unit, str) and not unit else unit
    return None


def split_unit(value: Any) -> tuple[Any, Any]:
    """The numbers, and their unit or None. A unit is a library's own, or text."""
    if hasattr(type(value), "dims"):  # xarray
        numbers, unit = split_unit(value.data)
    elif is_pandas(value):  # on which a label can pass for an attribute
        has_unit = hasattr(getattr(value, "dtype", None), "units")
        numbers, unit = split_unit(value.array.quantity if has_unit else np.asarray(value))
    elif hasattr(type(value), "magnitude"):  # Pint
        numbers, unit = value.magnitude, value.units
    elif type(value) is np.ma.MaskedArray:  # which hides the unit of its data
        numbers, unit = split_unit(value.data)
        numbers = np.ma.array(numbers, mask=value.mask)
    else:
        unit = getattr(value, "unit", getattr(value, "units", None))
        numbers = value if unit is None else getattr(value, "value", value)
    return numbers, _unit_in_attrs(value) if unit is None else unit


def _labels_of(value: Any) -> Any:
    """The headings of a table of pyarrow, pandas or polars, or the name of anything else."""
    for headings in ("column_names", "columns"):
        if hasattr(type(value), headings):
            return getattr(value, headings)
    return [getattr(value, "name", None)]


def refuse_unit_in_name(name: str, value: Any) -> None:
    """Arithmetic keeps a column's name, so its numbers may have been converted already."""
    for label in _labels_of(value):
        heading = " ".join(map(str, label)) if isinstance(label, tuple) else label
        if isinstance(heading, str) and _core.names_other_unit(name, heading):
            raise ValueError(
                f"{name} is named {label!r}, so its numbers may be in that unit or converted "
                'already; state their unit in attrs["units"], or pass a plain array in '
                f"{_core.si_units(name)[0] or 'the default unit'}"
            )


def plain_array(value: Any) -> Array:
    """Raises TypeError or ValueError unless it holds real numbers."""
    if hasattr(value, "unmasked"):  # Astropy
        value = np.ma.array(value.unmasked, mask=value.mask)
    array = from_arrow(value) if is_arrow(value) else np.asarray(value)
    if array.dtype.kind not in "biufO":
        raise TypeError("they are text, dates or complex")
    if isinstance(value, np.ma.MaskedArray):
        array = np.where(np.ma.getmaskarray(value), np.nan, array)
    if array.dtype.kind == "O":
        items = (getattr(item, "nominal_value", item) for item in array.flat)
        numbers = [np.nan if is_missing(item) else item for item in items]
        array = np.array(numbers, object).reshape(array.shape)
    return np.asarray(array, dtype=np.float64)


def _convert(array: Array, unit: Any, target: str) -> Any:
    target = re.sub(r"\d", r"**\g<0>", target).replace(".", "*")
    # Pint takes an angle for a pure number.
    if hasattr(unit, "dimensionality"):
        quantity = type(1 * unit**0)(array, unit)
        if target.startswith(("deg", "rad")) != (
            "radian" in dict(quantity.to_root_units().unit_items())
        ):
            raise TypeError("an angle is no pure number")
        return quantity.m_as(target)
    return unit.to(target, array, equivalencies=sys.modules["astropy.units"].temperature())


def _in_si(name: str, array: Array, unit: Any) -> Numbers:
    # A library takes 3 % for the number 0.03, but an uncertainty is then a share.
    is_share = name == "uncertainty" and text_of(unit) in ("%", "percent")
    if is_share or not type(unit).__module__.startswith(("pint", "astropy")):
        try:
            factor, offset, dimension = _core.read_unit(name, text_of(unit))
        except ValueError as error:
            raise ValueError(f"{name}: {error}") from None
        return Numbers(array * factor + offset, dimension)
    targets = _core.si_units(name)
    for target in targets:
        try:
            return Numbers(
                np.asarray(_convert(array, unit, target), np.float64),
                _core.read_unit(name, target)[2],
            )
        except (TypeError, ValueError):
            continue
    wanted = " or ".join(target or "a pure number" for target in targets)
    reason = "needs a calibration" if "pix" in text_of(unit) else f"does not convert to {wanted}"
    if name.endswith("frequency"):
        reason += "; frequency takes Hz, and angular_frequency rad/s"
    raise ValueError(f"{name} has the unit '{text_of(unit)}', which {reason}")


def scale_of(name: str, unit: Any) -> tuple[float, float, int]:
    """The factor and the offset that take a number in this unit to SI, and its dimension."""
    (zero, one, two), dimension = _in_si(name, np.arange(3.0), unit)
    if dimension is None or not np.isclose(two - one, one - zero, rtol=1e-9, atol=0):
        raise ValueError(
            f"{name} has the unit '{text_of(unit)}', which is not linear; convert it first"
        )
    return float(one - zero), float(zero), dimension


def _is_mixed(value: Any) -> bool:
    """Whether it is a sequence whose items may have units or masks of their own."""
    if isinstance(value, np.ndarray):
        return (
            type(value) is np.ndarray
            and value.dtype.kind == "O"
            and value.ndim > 0
            and _is_mixed(list(value))
        )
    return isinstance(value, list | tuple) and not all(
        issubclass(kind, int | float | np.number) for kind in set(map(type, value))
    )


def _from_items(name: str, items: Any) -> Numbers:
    parts = [as_numbers(name, item) for item in items]
    dimensions = {part.dimension for part in parts if not np.isnan(part.array).all()}
    if len(dimensions) > 1:
        raise ValueError(f"{name} mixes numbers with different kinds of unit, or with none")
    try:
        return Numbers(np.array([part.array for part in parts]), next(iter(dimensions), None))
    except ValueError as error:
        raise ValueError(f"{name} must hold real numbers: {error}") from None


def as_numbers(name: str, value: Any) -> Numbers:
    numbers, unit = split_unit(value)
    if unit is None:
        refuse_unit_in_name(name, value)
        if _is_mixed(numbers):
            return _from_items(name, numbers)
    try:
        array = plain_array(numbers)
    except (TypeError, ValueError, OverflowError) as error:
        raise ValueError(f"{name} must hold real numbers: {error}") from None
    return Numbers(array, None) if unit is None else _in_si(name, array, unit)
