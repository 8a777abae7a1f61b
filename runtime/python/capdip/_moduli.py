"""A film's moduli from the motion of beads in it."""

import sys
from collections.abc import Mapping
from typing import Any

import numpy as np

from . import _core
from ._call import as_settings, warn
from ._types import Array, Option
from ._values import as_numbers, is_pandas, plain_array, scale_of, split_unit

# No bead's displacement is as large as this in m², or as small in µm².
_BETWEEN_THE_UNITS = 1e-6
_INDEXES_OF_TRACKPY = ("lag time [s]", "lagt")


def _in_si(name: str, value: Any, unit: Any) -> Array:
    if unit is None:
        return as_numbers(name, value).array
    numbers, own = split_unit(value)
    factor = scale_of(name, unit)[0]
    if own is not None and not np.isclose(scale_of(name, own)[0], factor, rtol=1e-9, atol=0):
        raise ValueError(f"{name} carries the unit '{own}', but units states '{unit}'")
    return plain_array(numbers) * factor


def _displacements(msd: Any, unit: Any) -> Array:
    """trackpy gives µm² and does not say so, but its tables are known by their index."""
    found = _in_si("msd", msd, unit)
    known = found[~np.isnan(found)]
    is_bare = unit is None and split_unit(msd)[1] is None
    if not (is_bare and known.size and known.max() > _BETWEEN_THE_UNITS):
        return found
    if is_pandas(msd) and msd.index.name in _INDEXES_OF_TRACKPY:
        return found * 1e-12
    raise ValueError(
        f'msd reaches {known.max():.3g} m², which is implausible; units={{"msd": "um2"}} or '
        '"m2" states its unit'
    )


def moduli(
    lag: Any, msd: Any = None, *, units: Mapping[str, Any] | None = None, **settings: Option
) -> Any:
    """The columns of `capdip moduli`: G′ and G″ in N/m, at the angular frequency 1/lag.

    `msd` is the mean squared displacement in the plane, which is 4Dt for a bead that diffuses. If
    it has a column for each bead, each modulus also gets the ends of an interval of 68 %, from
    resampling the beads. What `trackpy.imsd` returns may stand for `msd`, or alone for both.

    The settings are the bead's, with `radius`, `viscosity` and `temperature`, and the camera's
    `tracking_noise` and `exposure`. `units` states that of "lag" or "msd". A table of pandas gives
    a DataFrame, and anything else a dict.
    """
    if msd is None:
        if not is_pandas(lag):
            raise TypeError(
                "give both lag and msd, or a table of pandas whose index holds the lags"
            )
        lag, msd = lag.index, lag
    stated = dict(units or {})
    lags = _in_si("lag", lag, stated.pop("lag", None))
    displacements = _displacements(msd, stated.pop("msd", None))
    if stated:
        raise ValueError(f'units may name only "lag" and "msd", and not {next(iter(stated))!r}')
    if lags.ndim != 1 or displacements.ndim > 2 or displacements.shape[:1] != lags.shape:
        raise ValueError(
            "msd must have a row for each lag, but their shapes are "
            f"{displacements.shape} and {lags.shape}"
        )
    flat = (np.require(array, None, ["C", "A"]).ravel() for array in (lags, displacements))
    columns, messages = _core.moduli(as_settings(settings), *flat)
    warn(messages, stacklevel=2)
    table = {name: np.array(values) for name, values in columns}
    return sys.modules["pandas"].DataFrame(table, index=msd.index) if is_pandas(msd) else table
