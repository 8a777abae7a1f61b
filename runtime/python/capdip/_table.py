"""A table of cases or of measurements, read as `--input` reads a file."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ._call import warn
from ._frames import Rows, columns_of, rows_of, table_like
from ._reading import BadRows, read_columns
from ._types import Option


def _results_of(table: Any, command: str, *request: Any) -> Any:
    columns = columns_of(table)
    reader, arguments = read_columns(command, columns, *request)
    origins, results, messages = reader.evaluate(*arguments)
    warn(messages, stacklevel=3)

    _, first, end, _ = arguments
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


def _pooled(table: Any, *request: Any) -> Any:
    reader, arguments = read_columns("infer", columns_of(table), *request)
    headings, rows, _, messages = reader.evaluate_whole(*arguments)
    warn(messages, stacklevel=3)
    found = dict(zip(headings, np.array(rows).T.copy(), strict=True))
    return table_like(table, found | {"rows": found["rows"].astype(int)})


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
    return _results_of(table, "eval", settings, columns, units, show, bad_rows)


def infer(
    table: Any,
    /,
    unknown: str = "contact_angle",
    *,
    pool: bool = False,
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

    With `pool`, one value is fitted to all rows, as by `capdip infer --pool`.
    """
    request = {"unknown": unknown, **settings}, columns, units, show, bad_rows
    if pool and show:
        raise ValueError("show conflicts with pool: the rows have no one case to show")
    return _pooled(table, *request) if pool else _results_of(table, "infer", *request)
