"""How forces on some particles move the others, to one reflection and without lubrication.

The particles are equal, and positions are in radii. A mobility is over that of a lone particle.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._call import as_settings, call, warn
from ._labels import require_same_labels
from ._types import Array, Omissible, Option
from ._values import as_numbers, plain_array, split_unit

__all__ = ["PairMobility", "Velocities", "mobility_matrix", "pair_mobility", "velocities"]


class PairMobility(NamedTuple):
    """For the part of a force that lies in the line of centres, and for the rest."""

    along: Array
    across: Array


class Velocities(NamedTuple):
    """In the unit of the forces, over 3πμa f."""

    y: Array
    z: Array


def pair_mobility(
    distance: ArrayLike, contact_angle_deg: Omissible = ..., **options: Option
) -> PairMobility:
    """The velocity of a particle under a force on another, over that of a lone one under it."""
    options["model"] = options.get("model") or "all-angles"
    return PairMobility(
        *call("pair_mobility", distance=distance, contact_angle_deg=contact_angle_deg, **options)
    )


def _positions(y: ArrayLike, z: ArrayLike) -> list[tuple[Array, int | None]]:
    both = [as_numbers("y", y), as_numbers("z", z)]
    if both[0].array.ndim != 1 or both[0].array.shape != both[1].array.shape:
        raise ValueError("y and z must each hold one number for each particle")
    if both[0].dimension != both[1].dimension and all(part.array.any() for part in both):
        raise ValueError("give a unit of length to both y and z, or to neither")
    return [(np.require(array, None, ["C", "A"]), dimension) for array, dimension in both]


def _forces(name: str, value: Any, count: int) -> Array:
    numbers, unit = split_unit(value)
    if unit is not None:
        raise ValueError(f"{name} has a unit, which the velocities would lose; pass its numbers")
    try:
        return np.require(np.broadcast_to(plain_array(numbers), count), None, ["C", "A"])
    except (TypeError, ValueError):
        raise ValueError(f"{name} must be one real number, or one for each particle") from None


def mobility_matrix(
    y: ArrayLike, z: ArrayLike, contact_angle_deg: Omissible = ..., **options: Option
) -> Array:
    """The symmetric 2N × 2N matrix in the order y₁, z₁, y₂, …, for at most 8192 particles."""
    require_same_labels({"y": y, "z": z})
    at_y, at_z = _positions(y, z)
    count = len(at_y[0])
    _core.require_room_for(count)
    matrix = np.empty((2 * count, 2 * count))
    particle = as_settings({"contact_angle_deg": contact_angle_deg, **options})
    warn(_core.mobility_matrix(particle, at_y, at_z, matrix), stacklevel=2)
    return matrix


def velocities(
    y: ArrayLike,
    z: ArrayLike,
    force_y: ArrayLike,
    force_z: ArrayLike,
    contact_angle_deg: Omissible = ...,
    **options: Option,
) -> Velocities:
    """`mobility_matrix` times the forces, for any number of particles, without forming it."""
    require_same_labels({"y": y, "z": z, "force_y": force_y, "force_z": force_z})
    at_y, at_z = _positions(y, z)
    count = len(at_y[0])
    forces = _forces("force_y", force_y, count), _forces("force_z", force_z, count)
    found = np.empty((2, count))
    particle = as_settings({"contact_angle_deg": contact_angle_deg, **options})
    warn(_core.velocities(particle, at_y, at_z, *forces, found), stacklevel=2)
    return Velocities(*found)
