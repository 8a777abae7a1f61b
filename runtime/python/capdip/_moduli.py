"""A film's moduli from the motion of beads in it."""

import sys
from collections.abc import Mapping
from typing import Any

import numpy as np

from . import _core
from ._call import warn
from ._frames import Column, column_of, columns_of
from ._reading import read_columns
from ._types import Option
from ._values import as_numbers, is_pandas, split_unit


def _lags(values: Any, *names: Any) -> Column:
    """The first name that the reader knows becomes the heading, since it may tell the unit."""
    known = (name for name in names if isinstance(name, str) and _core.names_lag(name))
    return column_of(next(known, "lag"), values, is_index=True)


def _beads(msd: Any) -> list[Column]:
    if hasattr(type(msd), "columns") and not isinstance(msd, np.ndarray):
        return [column for column in columns_of(msd) if not column.is_index]
    cells, unit = split_unit(msd)
    if unit is None and not isinstance(cells, np.ndarray):
        cells, dimension = as_numbers("msd", msd)
        unit = None if dimension is None else "m2"
    cells = np.asanyarray(cells)
    if cells.ndim == 1:
        return [Column("msd", msd, cells, unit)]
    if cells.ndim != 2:
        raise ValueError(f"msd must have a row for each lag, but its shape is {cells.shape}")
    return [Column(bead, None, own, unit) for bead, own in enumerate(cells.T)]


def _table_of(lag: Any, msd: Any) -> list[Column]:
    if msd is None and not is_pandas(lag):
        if not hasattr(lag, "keys") and not hasattr(lag, "columns"):
            raise TypeError("give both lag and msd, or one table that holds both")
        return columns_of(lag)
    if msd is None:
        columns = _beads(lag)
        # The index that pandas makes up only numbers the rows.
        is_made_up = lag.index.name is None and lag.index.dtype.kind == "i"
        if is_made_up and any(_core.names_lag(str(column.label)) for column in columns):
            return columns
        return [*columns, _lags(lag.index, lag.index.name)]
    # trackpy's index tells the unit of its displacements, but not that of other lags.
    is_of_trackpy = is_pandas(msd) and msd.index.name in ("lag time [s]", "lagt")
    lags, beads = _lags(lag, getattr(lag, "name", ""), "lagt" if is_of_trackpy else ""), _beads(msd)
    if np.ndim(lags.cells) != 1 or any(len(bead.cells) != len(lags.cells) for bead in beads):
        shapes = f"{np.shape(split_unit(msd)[0])} and {np.shape(lags.cells)}"
        raise ValueError(f"msd must have a row for each lag, but their shapes are {shapes}")
    return [lags, *beads]


def moduli(
    lag: Any,
    msd: Any = None,
    *,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, Any] | None = None,
    **settings: Option,
) -> Any:
    """The columns of `capdip moduli`: G′ and G″ in N/m, at the angular frequency 1/lag.

    `msd` is the mean squared displacement in the plane, which is 4Dt for a bead that diffuses. If
    it has a column for each bead, each modulus also gets the ends of an interval of 68 %, from
    resampling the beads. One table, such as that of `trackpy.imsd`, may stand for both arguments,
    and is read as a file is.

    The settings are the bead's, with `radius`, `viscosity` and `temperature`, and the camera's
    `tracking_noise`, `exposure` and `frame_time`. `columns` and `units` are those of `evaluate`. A
    table of pandas gives a DataFrame, and anything else a dict.
    """
    reader, arguments = read_columns("moduli", _table_of(lag, msd), settings, columns, units)
    headings, rows, lines, messages = reader.evaluate_whole(*arguments)
    warn(messages, stacklevel=2)
    found = dict(zip(headings, np.array(rows).T.copy(), strict=True))
    source = lag if msd is None else msd
    if not is_pandas(source):
        return found
    return sys.modules["pandas"].DataFrame(found, index=source.index[lines])
