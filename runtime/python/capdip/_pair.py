"""Two particles, each driven by a force in its contact plane."""

from typing import NamedTuple

from numpy.typing import ArrayLike

from ._call import call
from ._types import Array, Model, Omissible, Option, Vector

__all__ = [
    "PairDrift",
    "crossover_ca",
    "pair_drift",
    "pair_force",
    "pair_force_along",
    "pair_surface",
    "pair_torque",
]


class PairDrift(NamedTuple):
    """How fast the distance grows, and the distance times the bearing, in units of the speed."""

    along: Array
    across: Array


def pair_drift(
    distance: ArrayLike,
    bearing_deg: ArrayLike,
    contact_angle_deg: Omissible = ...,
    ca: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> PairDrift:
    """How two equal spheres at 90° move relative to each other. See `pair_force`."""
    pair = {"distance": distance, "bearing_deg": bearing_deg}
    return PairDrift(
        *call(
            "pair_drift", **pair, contact_angle_deg=contact_angle_deg, ca=ca, model=model, **options
        )
    )


def pair_force(
    distance: ArrayLike,
    bearing_deg: ArrayLike,
    contact_angle_deg: Omissible = ...,
    ca: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Vector:
    """The capillary force on particle 1, in units of σa.

    Particle 2 lies `distance` radii away, at `bearing_deg` from the direction of motion. Its
    capillary number `ca2` is `ca` unless given.
    """
    return Vector(
        *call(
            "pair_force",
            distance=distance,
            bearing_deg=bearing_deg,
            contact_angle_deg=contact_angle_deg,
            ca=ca,
            model=model,
            **options,
        )
    )


def pair_force_along(
    distance: ArrayLike,
    bearing_deg: ArrayLike,
    contact_angle_deg: Omissible = ...,
    ca: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Array:
    """The component of `pair_force` towards particle 2, in units of σa."""
    return call(
        "pair_force_along",
        distance=distance,
        bearing_deg=bearing_deg,
        contact_angle_deg=contact_angle_deg,
        ca=ca,
        model=model,
        **options,
    )


def pair_torque(
    distance: ArrayLike,
    bearing_deg: ArrayLike,
    contact_angle_deg: Omissible = ...,
    ca: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Vector:
    """The capillary torque about particle 1, in units of σa². See `pair_force`."""
    return Vector(
        *call(
            "pair_torque",
            distance=distance,
            bearing_deg=bearing_deg,
            contact_angle_deg=contact_angle_deg,
            ca=ca,
            model=model,
            **options,
        )
    )


def pair_surface(
    y: ArrayLike,
    z: ArrayLike,
    distance: ArrayLike,
    bearing_deg: ArrayLike,
    contact_angle_deg: Omissible = ...,
    ca: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Array:
    """The two menisci superposed, in radii, and NaN inside a particle. See `pair_force`."""
    return call(
        "pair_surface",
        y=y,
        z=z,
        distance=distance,
        bearing_deg=bearing_deg,
        contact_angle_deg=contact_angle_deg,
        ca=ca,
        model=model,
        **options,
    )


def crossover_ca(
    roughness: ArrayLike,
    contact_angle_deg: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Array:
    """The capillary number at which the dipolar attraction overtakes the quadrupolar one.

    `roughness` is the undulation of the contact line, in radii.
    """
    return call(
        "crossover_ca",
        roughness=roughness,
        contact_angle_deg=contact_angle_deg,
        model=model,
        **options,
    )
