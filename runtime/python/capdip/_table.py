"""A table of cases or of measurements, read as `--input` reads a file."""

from collections.abc import Iterable, Mapping
from typing import Any, Literal, TypeAlias

import numpy as np

from . import _core
from ._call import as_settings, warn
from ._error_bars import refuse_other_errors, with_error_bar
from ._frames import Column, Rows, columns_of, rows_of, table_like
from ._types import Array, Option
from ._values import (
    as_numbers,
    is_missing,
    plain_array,
    refuse_unit_in_name,
    scale_of,
    split_unit,
    text_of,
)

_ROWS_STUDIED = 200
BadRows: TypeAlias = Literal["raise", "nan"]


def _holds_numbers(cells: Any) -> bool:
    return getattr(cells, "dtype", np.dtype(object)).kind in "iuf"


def _text(item: Any) -> str:
    if not isinstance(item, str | float) and (text := with_error_bar(item)) is not None:
        return text
    number = item if isinstance(item, str) else split_unit(item)[0]
    if isinstance(number, float | np.floating):
        # After an exponent, no mark can be taken for one of thousands.
        return "" if np.isnan(number) else f"{number:.16e}"
    return "" if is_missing(number) else str(number).strip()


def _text_in_own_unit(name: str, item: Any) -> str:
    text, unit = _text(item), split_unit(item)[1]
    if unit is None and text and not isinstance(item, str):
        raise ValueError(f"{name} mixes numbers with a unit and numbers with none")
    return f"{text} {text_of(unit)}" if text and unit and not with_error_bar(item) else text


def _cells(cells: Any) -> Array | list[str]:
    if _holds_numbers(cells):
        return np.ascontiguousarray(plain_array(cells))
    return [_text(item) for item in cells]


def _unit_of(column: Column) -> Any:
    """That of the whole column, or else that of its first item which has one."""
    if column.unit is not None or _holds_numbers(column.cells):
        return column.unit
    units = (split_unit(item)[1] for item in column.cells if not isinstance(item, str | float))
    return next((unit for unit in units if unit is not None), None)


def _cells_to_read(column: Column, name: str, has_unit: bool) -> Array | list[str]:
    """In the column's one unit."""
    if not has_unit:
        refuse_unit_in_name(name, column.original)
    elif column.unit is None and (unit := _unit_of(column)) is not None:
        factor, offset, _ = scale_of(name, unit)
        if not any(with_error_bar(item) for item in column.cells):
            return (as_numbers(name, column.cells).array - offset) / factor
        return [_text_in_own_unit(name, item) for item in column.cells]
    return _cells(column.cells)


def _first_rows(columns: list[Column]) -> tuple[list[list[str]], int]:
    """The headings and the rows below them, and how many of those are further levels of labels."""
    levels = [
        list(map(str, column.label)) if isinstance(column.label, tuple) else [str(column.label)]
        for column in columns
    ]
    depth = max(map(len, levels), default=1)
    stacked = []
    for (heading, *below), column in zip(levels, columns, strict=True):
        # pandas fills an empty cell of a header with such a name.
        below = ["" if level.startswith("Unnamed: ") else level for level in below]
        start = column.cells[:_ROWS_STUDIED]
        cells = _cells(start) if getattr(start, "ndim", 1) == 1 else [""] * len(start)
        stacked.append([heading, *below, *[""] * (depth - 1 - len(below)), *map(_text, cells)])
    return [list(row) for row in zip(*stacked, strict=True)] or [[]], depth - 1


def _results_of(
    table: Any,
    infers: bool,
    settings: dict[str, Any],
    choices: Mapping[str, str] | None,
    units: Mapping[str, str] | None,
    show: str | Iterable[str],
    bad_rows: BadRows,
) -> Any:
    if bad_rows not in ("raise", "nan"):
        raise ValueError(f'bad_rows is {bad_rows!r}, but must be "raise" or "nan"')
    if any(isinstance(heading, tuple) for heading in (choices or {}).values()):
        raise ValueError(
            "a heading is one text, so flatten the columns first, as with "
            'table.columns = [" ".join(label) for label in table.columns]'
        )
    columns = columns_of(table)
    for name, value in settings.items() if infers else ():
        refuse_other_errors(name, value)
        settings[name] = with_error_bar(value) or value
    flags = as_settings(settings)

    def carried_unit(place: int, name: str) -> tuple[float, float, int] | None:
        unit = _unit_of(columns[place])
        return None if unit is None else scale_of(name, unit)

    stated = {name: text_of(unit) for name, unit in (units or {}).items()}
    request = _core.Request(infers, flags, dict(choices or {}), stated, carried_unit)
    (headings, *first_rows), added = _first_rows(columns)
    asked = [show] if isinstance(show, str) else list(show)
    reader = _core.Table(headings, first_rows, added, request, asked)

    first, end = max(0, reader.header_rows - added), len(columns[0].cells) if columns else 0
    for place, (name, _) in reader.read.items() if infers else ():
        refuse_other_errors(name, columns[place].original)
    cells = {place: _cells_to_read(columns[place], *use) for place, use in reader.read.items()}
    # Other text may name a unit, or label a row as a summary.
    for place, column in enumerate(columns):
        if place not in cells and not _holds_numbers(column.cells):
            cells[place] = [item if isinstance(item, str) else "" for item in column.cells]
    origins, results, messages = reader.evaluate(
        {place: values[first:] for place, values in cells.items()}, first, end, bad_rows == "nan"
    )
    warn(messages, stacklevel=3)

    rows: Rows = slice(first, end) if len(origins) == end - first else origins
    names = iter(reader.headings)
    found = {
        next(names): np.array(["", *words])[np.nan_to_num(line + 1).astype(int)] if words else line
        for line, words in zip(results, reader.words, strict=True)
    }
    for name, place in zip(names, reader.passed, strict=True):
        if not columns[place].is_index:
            found[name] = rows_of(columns[place].original, rows)
    return table_like(table, found, rows)


def evaluate(
    table: Any,
    /,
    *,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    show: str | Iterable[str] = (),
    bad_rows: BadRows = "raise",
    **settings: Option,
) -> Any:
    """The columns of `capdip eval`, followed by those of the table that pass through.

    A table of pandas, polars or pyarrow gives one of its kind, and a mapping of columns a dict.
    Headings and units are read as in a file. `columns` maps a parameter to the heading that holds
    it, and `units` to the unit of that column. `show` names further outputs, and `settings` hold
    for every row. A row with a missing value gives NaN; a bad one raises ValueError, or with
    `bad_rows="nan"` gives NaN and a warning.
    """
    return _results_of(table, False, settings, columns, units, show, bad_rows)


def infer(
    table: Any,
    /,
    unknown: str = "contact_angle",
    *,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    show: str | Iterable[str] = (),
    bad_rows: BadRows = "raise",
    **settings: Option,
) -> Any:
    """The columns of `capdip infer` for a table of measurements, followed by the table's own.

    `unknown` is "contact_angle", "surface_viscosity", "viscosity_ratio", "slip" or "radius". The
    other arguments are those of `evaluate`. A measurement with several solutions gives a row for
    each. One that is missing gives NaN, and one that has no solution is a bad row.
    """
    return _results_of(
        table, True, {"unknown": unknown, **settings}, columns, units, show, bad_rows
    )
