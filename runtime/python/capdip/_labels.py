"""Labelled arguments are paired by position, so their labels must be the same."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ._values import is_pandas


class _Axis(NamedTuple):
    name: Any
    length: int
    labels: Any

    def differs_from(self, other: "_Axis") -> bool:
        if None not in (self.name, other.name) and self.name != other.name:
            return True
        if self.labels is None or other.labels is None:
            return self.length != other.length
        return not self.labels.equals(other.labels)

    def __str__(self) -> str:
        shown = "" if self.labels is None else str(self.labels[:6].tolist())
        if self.length > 6:
            shown = shown.replace("]", ", ...]")
        return shown if self.name is None else f"{self.name!r} {shown}".strip()


def _axes(value: Any) -> list[_Axis]:
    if hasattr(type(value), "dims"):  # xarray
        indexes = getattr(value, "indexes", {})
        return [_Axis(name, value.sizes[name], indexes.get(name)) for name in value.dims]
    if is_pandas(value):
        return [_Axis(None, len(labels), labels) for labels in value.axes]
    return []


def require_same_labels(arguments: Mapping[Any, Any]) -> None:
    """Axes are compared from the last, as NumPy pairs them."""
    seen: dict[int, list[tuple[Any, _Axis]]] = {}
    for name, value in arguments.items():
        for place, axis in enumerate(reversed(_axes(value))):
            for other_name, other in seen.setdefault(place, []):
                if axis.differs_from(other):
                    raise ValueError(
                        f"{other_name} has the labels {other} where {name} has {axis}; align them "
                        "first, with align() in pandas or broadcast() in xarray"
                    )
            seen[place].append((name, axis))
