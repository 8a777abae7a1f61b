"""A table of cases, read as `capdip eval --input` reads a file."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from . import _core
from ._call import flattened, prepared, warn
from ._labels import require_same_labels
from ._types import Array, Option
from ._values import Numbers, is_missing, plain_array, split_unit

_ROWS_STUDIED = 200


def _text(item: Any) -> str:
    if is_missing(item) or (isinstance(item, float) and np.isnan(item)):
        return ""
    number, unit = split_unit(item)
    # After an exponent, no mark can be taken for one of thousands.
    text = f"{number:.16e}" if isinstance(number, float | np.floating) else str(number)
    return text.strip() if unit is None else f"{text} {unit}"


def _cells(numbers: Any) -> Array | list[str]:
    if getattr(numbers, "dtype", np.dtype(object)).kind in "iuf":
        return np.ascontiguousarray(plain_array(numbers))
    return [_text(item) for item in numbers]


def _columns_of(table: Any) -> tuple[list[Any], list[Any]]:
    if hasattr(table, "iat"):
        return list(table.columns), [table.iloc[:, place] for place in range(table.shape[1])]
    if not hasattr(table, "keys"):
        raise TypeError("the table must be a DataFrame or a mapping of columns")
    columns = {key: table[key] for key in table.keys()}  # noqa: SIM118 (some tables iterate over rows)
    require_same_labels(columns)
    lengths = {key: len(column) for key, column in columns.items() if _is_column(column)}
    if len(set(lengths.values())) > 1:
        raise ValueError(f"the columns differ in length: {lengths}")
    length = next(iter(lengths.values()), 1)
    return list(columns), [
        column if _is_column(column) else [column] * length for column in columns.values()
    ]


def _is_column(value: Any) -> bool:
    return isinstance(value, list | tuple | range) or getattr(value, "ndim", 0) > 0


def _first_rows(labels: list[Any], parts: list[tuple[Any, Any]]) -> tuple[list[list[str]], int]:
    """The headings and the rows below them, and how many of those stand for labels and units."""
    levels = [
        [str(level) for level in (label if isinstance(label, tuple) else (label,))]
        for label in labels
    ]
    depth = max(map(len, levels), default=1)
    # pandas fills an empty cell of a header with such a name.
    stacked = [
        [
            *(
                "" if place and level.startswith("Unnamed: ") else level
                for place, level in enumerate(column)
            ),
            *[""] * (depth - len(column)),
        ]
        for column in levels
    ]
    if any(unit is not None for _, unit in parts):
        for column, (_, unit) in zip(stacked, parts, strict=True):
            column.append("" if unit is None else f"({unit})")
    added = len(stacked[0]) - 1 if stacked else 0
    for column, (numbers, _) in zip(stacked, parts, strict=True):
        start = numbers[:_ROWS_STUDIED]
        column += map(
            _text, _cells(start) if getattr(start, "ndim", 1) == 1 else [None] * len(start)
        )
    return [list(row) for row in zip(*stacked, strict=True)] or [[]], added


def evaluate(
    table: Any,
    /,
    *,
    columns: Mapping[str, str] | None = None,
    show: str | Iterable[str] = (),
    **settings: Option,
) -> Any:
    """The columns of `capdip eval`, followed by those of the table that pass through.

    `table` is a DataFrame, for which one is returned, or a mapping of columns, which gives a dict.
    Headings and units are read as in a file. `columns` maps a parameter to the heading that holds
    it, `show` names further outputs, and `settings` hold for every row. A row with a missing value
    gives NaN; a bad one raises ValueError.
    """
    labels, originals = _columns_of(table)
    parts = [split_unit(column) for column in originals]
    (headings, *first_rows), added = _first_rows(labels, parts)
    flags = prepared(settings)
    if any(isinstance(value, Numbers) and value.array.ndim for value in flags.values()):
        raise ValueError("a setting is one value; give many as a column")
    asked = [show] if isinstance(show, str) else list(show)
    reader = _core.Table(
        headings, first_rows, added, flattened(flags, ()), dict(columns or {}), asked
    )
    skipped = max(0, reader.header_rows - added)
    results = np.empty((len(reader.words), len(parts[0][0]) - skipped if parts else 0))
    messages = reader.evaluate(
        {place: _cells(parts[place][0][skipped:]) for place in reader.read}, skipped, results
    )
    warn(messages, stacklevel=2)

    is_frame = hasattr(table, "iat")
    values = [
        np.array(["", *words])[np.nan_to_num(result + 1).astype(int)] if words else result
        for result, words in zip(results, reader.words, strict=True)
    ]
    values += [
        originals[place].array[skipped:] if is_frame else originals[place][skipped:]
        for place in reader.passed
    ]
    found = dict(zip(reader.headings, values, strict=True))
    return type(table)(found, index=table.index[skipped:]) if is_frame else found
