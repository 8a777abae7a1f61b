"""Quantities in SI units."""

from numpy.typing import ArrayLike

from . import _core
from ._broadcast import Array, Model, Particle, evaluate


def capillary_number(viscosity: ArrayLike, tension: ArrayLike, speed: ArrayLike) -> Array:
    """μU/σ, from Pa·s, N/m and m/s."""
    return evaluate(_core.capillary_number, viscosity=viscosity, tension=tension, speed=speed)[0]


def reynolds_number(
    radius: ArrayLike, viscosity: ArrayLike, speed: ArrayLike, density: ArrayLike
) -> Array:
    """The Reynolds number on the radius, from m, Pa·s, m/s and kg/m³."""
    return evaluate(
        _core.reynolds_number, radius=radius, viscosity=viscosity, speed=speed, density=density
    )[0]


def bond_number(radius: ArrayLike, tension: ArrayLike, density: ArrayLike) -> Array:
    """The Bond number, from m, N/m and the largest difference of density in kg/m³."""
    return evaluate(_core.bond_number, radius=radius, tension=tension, density=density)[0]


def drag_force(
    contact_angle_deg: ArrayLike,
    radius: ArrayLike,
    viscosity: ArrayLike,
    speed: ArrayLike,
    model: Model = "first-order",
) -> Array:
    """The force that drives the particle against its drag, in N, from m, Pa·s and m/s."""
    particle = Particle(contact_angle_deg, 1.0, model)
    return particle.evaluate(_core.drag_force, radius=radius, viscosity=viscosity, speed=speed)[0]


def viscous_torque(
    contact_angle_deg: ArrayLike,
    radius: ArrayLike,
    viscosity: ArrayLike,
    speed: ArrayLike,
    model: Model = "first-order",
    *,
    terms: int | None = None,
) -> Array:
    """The viscous torque about the centre of the contact circle, in N·m, from m, Pa·s and m/s."""
    particle = Particle(contact_angle_deg, 1.0, model, terms=terms)
    return particle.evaluate(_core.viscous_torque, radius=radius, viscosity=viscosity, speed=speed)[
        0
    ]


def diffusion_coefficient(
    drag_coefficient: ArrayLike, temperature: ArrayLike, radius: ArrayLike, viscosity: ArrayLike
) -> Array:
    """kT/(3πμa f) in m²/s, from K, m and Pa·s."""
    return evaluate(
        _core.diffusion_coefficient,
        drag_coefficient=drag_coefficient,
        temperature=temperature,
        radius=radius,
        viscosity=viscosity,
    )[0]


def drag_from_diffusion(
    diffusion: ArrayLike, temperature: ArrayLike, radius: ArrayLike, viscosity: ArrayLike
) -> Array:
    """The drag coefficient f that a diffusion coefficient implies, from m²/s, K, m and Pa·s."""
    return evaluate(
        _core.drag_from_diffusion,
        diffusion=diffusion,
        temperature=temperature,
        radius=radius,
        viscosity=viscosity,
    )[0]


def infer_contact_angle(drag_coefficient: ArrayLike) -> Array:
    """The contact angle in degrees at which the all-angles model has this drag coefficient.

    A drag that no angle from 5° to 170° gives raises ValueError, with the likely causes.
    """
    return evaluate(_core.infer_contact_angle, drag_coefficient=drag_coefficient)[0]
