"""Two particles, each driven by a force in its contact plane."""

from numpy.typing import ArrayLike

from . import _core
from ._broadcast import Array, Model, ModelFunction, Particle, Vector


def _evaluate_pair(
    function: ModelFunction,
    first: Particle,
    ca2: ArrayLike | None,
    distance: ArrayLike,
    bearing_deg: ArrayLike,
    outputs: int = 1,
    **points: ArrayLike,
) -> list[Array]:
    second_ca = first.ca if ca2 is None else ca2
    return first.evaluate(
        function, outputs, ca2=second_ca, distance=distance, bearing_deg=bearing_deg, **points
    )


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
        *_evaluate_pair(_core.pair_force, particle, ca2, distance, bearing_deg, outputs=3)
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
    return _evaluate_pair(_core.pair_force_along, particle, ca2, distance, bearing_deg)[0]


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
        *_evaluate_pair(_core.pair_torque, particle, ca2, distance, bearing_deg, outputs=3)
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
    return _evaluate_pair(_core.pair_surface, particle, ca2, distance, bearing_deg, y=y, z=z)[0]


def crossover_ca(
    roughness: ArrayLike, contact_angle_deg: ArrayLike, model: Model = "first-order"
) -> Array:
    """The capillary number at which the dipolar attraction overtakes the quadrupolar one.

    `roughness` is the undulation of the contact line, in radii.
    """
    particle = Particle(contact_angle_deg, 1.0, model)
    return particle.evaluate(_core.crossover_ca, roughness=roughness)[0]
