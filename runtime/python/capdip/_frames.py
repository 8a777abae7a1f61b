"""Takes any kind of table apart into columns, and puts one of the same kind together.

As with quantities, no library is imported: a table is known by what it has.
"""

import sys
from collections.abc import Mapping, Sized
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._labels import require_same_labels
from ._values import from_arrow, is_arrow, is_pandas, split_unit

Rows: TypeAlias = slice | NDArray[np.int64]


class Column(NamedTuple):
    label: Any
    original: Any
    cells: Any
    unit: Any
    # An index is read like a column, but stays where it is.
    is_index: bool = False


def _is_polars(value: Any) -> bool:
    return type(value).__module__.startswith("polars")


def _is_column(value: Any) -> bool:
    if hasattr(value, "ndim"):
        return bool(value.ndim > 0)
    return isinstance(value, Sized) and not isinstance(value, str | bytes | Mapping)


def column_of(label: Any, values: Any, is_index: bool = False) -> Column:
    cells, unit = split_unit(values)
    if is_arrow(cells):
        cells = from_arrow(cells)
    return Column(label, values, np.asarray(cells) if _is_polars(cells) else cells, unit, is_index)


def _of_pandas(table: Any) -> list[Column]:
    columns = [column_of(label, table.iloc[:, place]) for place, label in enumerate(table.columns)]
    for level, name in enumerate(table.index.names):
        if name is None or name not in table.columns:
            labels = table.index.get_level_values(level).to_series()
            if name is not None:
                labels.attrs = table.attrs
            columns.append(column_of("" if name is None else name, labels, is_index=True))
    return columns


def _of_arrow(table: Any) -> list[Column]:
    columns = []
    for field, values in zip(table.schema, table.columns, strict=True):
        metadata = field.metadata or {}
        unit = metadata.get(b"units") or metadata.get(b"unit")
        columns.append(column_of(field.name, values)._replace(unit=unit and unit.decode()))
    return columns


def _of_mapping(table: Any) -> list[Column]:
    coordinates = dict(getattr(table, "coords", {}))  # xarray
    named = {key: table[key] for key in table.keys()} | coordinates  # noqa: SIM118 (some tables iterate over rows)
    require_same_labels(named)
    lengths = {key: len(values) for key, values in named.items() if _is_column(values)}
    if len(set(lengths.values())) > 1:
        raise ValueError(f"the columns differ in length: {lengths}")
    length = next(iter(lengths.values()), 1)
    columns = []
    for key, values in named.items():
        column = column_of(key, values, is_index=key in coordinates)
        if key not in lengths:
            column = column._replace(original=[values] * length, cells=[column.cells] * length)
        columns.append(column)
    return columns


def columns_of(table: Any) -> list[Column]:
    if is_pandas(table) and table.ndim == 2:
        return _of_pandas(table)
    if _is_polars(table) and hasattr(table, "get_columns"):
        return [column_of(values.name, values) for values in table.get_columns()]
    if is_arrow(table) and hasattr(table, "columns"):
        return _of_arrow(table)
    if hasattr(table, "keys"):
        return _of_mapping(table)
    raise TypeError("the table must be one of pandas, polars or pyarrow, or a mapping of columns")


def rows_of(values: Any, rows: Rows) -> Any:
    if is_pandas(values):
        return values.iloc[rows]
    if isinstance(rows, slice):
        return values[rows]
    if isinstance(values, list | tuple | range):
        return [values[row] for row in rows]
    if not is_arrow(values):
        return values[rows]
    try:
        return values.take(rows)
    except NotImplementedError:  # as for views of strings
        return sys.modules["pyarrow"].array([values[row].as_py() for row in rows], values.type)


def table_like(table: Any, columns: dict[str, Any], rows: Rows | None = None) -> Any:
    """`rows` are those of `table` from which the rows of `columns` come, if they come from any."""
    if is_pandas(table):
        arrays = {name: getattr(values, "array", values) for name, values in columns.items()}
        return type(table)(arrays, index=None if rows is None else table.index[rows])
    if _is_polars(table):
        return type(table)(columns)
    return type(table).from_pydict(columns) if is_arrow(table) else columns
