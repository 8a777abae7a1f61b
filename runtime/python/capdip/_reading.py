"""Hands a table in memory to the reader that `--input` uses for a file."""

from collections.abc import Iterable, Mapping
from typing import Any, Literal, TypeAlias

import numpy as np

from . import _core
from ._call import as_settings
from ._error_bars import refuse_other_errors, with_error_bar
from ._frames import Column
from ._types import Array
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


def read_columns(
    command: str,
    columns: list[Column],
    settings: dict[str, Any],
    choices: Mapping[str, str] | None,
    units: Mapping[str, Any] | None,
    show: str | Iterable[str] = (),
    bad_rows: BadRows = "raise",
) -> tuple[_core.Table, tuple[dict[int, Array | list[str]], int, int, bool]]:
    """The table of that command, and the arguments with which to evaluate it."""
    if bad_rows not in ("raise", "nan"):
        raise ValueError(f'bad_rows is {bad_rows!r}, but must be "raise" or "nan"')
    if any(isinstance(heading, tuple) for heading in (choices or {}).values()):
        raise ValueError(
            "a heading is one text, so flatten the columns first, as with "
            'table.columns = [" ".join(label) for label in table.columns]'
        )
    infers = command == "infer"
    for name, value in settings.items() if infers else ():
        refuse_other_errors(name, value)
        settings[name] = with_error_bar(value) or value
    flags = as_settings(settings)

    def carried_unit(place: int, name: str) -> tuple[float, float, int] | None:
        unit = _unit_of(columns[place])
        return None if unit is None else scale_of(name, unit)

    stated = {name: text_of(unit) for name, unit in (units or {}).items()}
    request = _core.Request(command, flags, dict(choices or {}), stated, carried_unit)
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
    rows = {place: values[first:] for place, values in cells.items()}
    return reader, (rows, first, end, bad_rows == "nan")
