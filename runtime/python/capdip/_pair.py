"""Two particles, each driven by a force in its contact plane."""

from numpy.typing import ArrayLike

from . import _core
from ._broadcast import Array, Model, Particle, Vector


def pair_force(
    distance: ArrayLike,
    bearing_deg: ArrayLike,
    contact_angle_deg: ArrayLike,
    ca: ArrayLike,
    model: Model = "first-order",
    *,
    ca2: ArrayLike | None = None,
) -> Vector:
    """The capillary force on particle 1, in units of σa.

    Particle 2 lies `distance` radii away, at `bearing_deg` from the direction of motion. Its
    capillary number `ca2` is `ca` unless given.
    """
    particle = Particle(contact_angle_deg, ca, model)
    return Vector(
        *particle.evaluate(
            _core.pair_force,
            3,
            ca2=ca if ca2 is None else ca2,
            distance=distance,
            bearing_deg=bearing_deg,
        )
    )


def pair_force_along(
    distance: ArrayLike,
    bearing_deg: ArrayLike,
    contact_angle_deg: ArrayLike,
    ca: ArrayLike,
    model: Model = "first-order",
    *,
    ca2: ArrayLike | None = None,
) -> Array:
    """The component of `pair_force` towards particle 2, in units of σa."""
    particle = Particle(contact_angle_deg, ca, model)
    return particle.evaluate(
        _core.pair_force_along,
        ca2=ca if ca2 is None else ca2,
        distance=distance,
        bearing_deg=bearing_deg,
    )[0]


def pair_torque(
    distance: ArrayLike,
    bearing_deg: ArrayLike,
    contact_angle_deg: ArrayLike,
    ca: ArrayLike,
    model: Model = "first-order",
    *,
    ca2: ArrayLike | None = None,
) -> Vector:
    """The capillary torque about particle 1, in units of σa². See `pair_force`."""
    particle = Particle(contact_angle_deg, ca, model)
    return Vector(
        *particle.evaluate(
            _core.pair_torque,
            3,
            ca2=ca if ca2 is None else ca2,
            distance=distance,
            bearing_deg=bearing_deg,
        )
    )


def pair_surface(
    y: ArrayLike,
    z: ArrayLike,
    distance: ArrayLike,
    bearing_deg: ArrayLike,
    contact_angle_deg: ArrayLike,
    ca: ArrayLike,
    model: Model = "first-order",
    *,
    ca2: ArrayLike | None = None,
    terms: int | None = None,
) -> Array:
    """The two menisci superposed, in radii, and NaN inside a particle. See `pair_force`."""
    particle = Particle(contact_angle_deg, ca, model, terms=terms)
    return particle.evaluate(
        _core.pair_surface,
        ca2=ca if ca2 is None else ca2,
        distance=distance,
        bearing_deg=bearing_deg,
        y=y,
        z=z,
    )[0]


def crossover_ca(
    roughness: ArrayLike, contact_angle_deg: ArrayLike, model: Model = "first-order"
) -> Array:
    """The capillary number at which the dipolar attraction overtakes the quadrupolar one.

    `roughness` is the undulation of the contact line, in radii.
    """
    particle = Particle(contact_angle_deg, 1.0, model)
    return particle.evaluate(_core.crossover_ca, roughness=roughness)[0]
