"""Quantities in SI units."""

import numpy as np
from numpy.typing import ArrayLike

from ._call import call
from ._types import Array, Model, Omissible, Option

__all__ = [
    "bond_number",
    "capillary_number",
    "diffusion_coefficient",
    "drag_force",
    "drag_from_diffusion",
    "infer_contact_angle",
    "infer_contact_angles",
    "reynolds_number",
    "viscous_torque",
]


def capillary_number(
    viscosity: ArrayLike, tension: ArrayLike, speed: ArrayLike, **options: Option
) -> Array:
    """μU/σ, from Pa·s, N/m and m/s."""
    return call("capillary_number", viscosity=viscosity, tension=tension, speed=speed, **options)


def reynolds_number(
    radius: Omissible = ...,
    viscosity: Omissible = ...,
    speed: Omissible = ...,
    density: Omissible = ...,
    **options: Option,
) -> Array:
    """The Reynolds number on the radius, from m, Pa·s, m/s and kg/m³."""
    return call(
        "reynolds_number",
        radius=radius,
        viscosity=viscosity,
        speed=speed,
        density=density,
        **options,
    )


def bond_number(
    radius: Omissible = ..., tension: Omissible = ..., density: Omissible = ..., **options: Option
) -> Array:
    """The Bond number, from m, N/m and the largest difference of density in kg/m³."""
    return call("bond_number", radius=radius, tension=tension, density=density, **options)


def drag_force(
    contact_angle_deg: Omissible = ...,
    radius: Omissible = ...,
    viscosity: Omissible = ...,
    speed: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Array:
    """The force that drives the particle against its drag, in N, from m, Pa·s and m/s."""
    return call(
        "drag_force_N",
        contact_angle_deg=contact_angle_deg,
        radius=radius,
        viscosity=viscosity,
        speed=speed,
        model=model,
        **options,
    )


def viscous_torque(
    contact_angle_deg: Omissible = ...,
    radius: Omissible = ...,
    viscosity: Omissible = ...,
    speed: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Array:
    """The viscous torque about the centre of the contact circle, in N·m, from m, Pa·s and m/s."""
    return call(
        "viscous_torque_Nm",
        contact_angle_deg=contact_angle_deg,
        radius=radius,
        viscosity=viscosity,
        speed=speed,
        model=model,
        **options,
    )


def diffusion_coefficient(
    drag_coefficient: ArrayLike,
    temperature: ArrayLike,
    radius: Omissible = ...,
    viscosity: Omissible = ...,
    **options: Option,
) -> Array:
    """kT/(3πμa f) in m²/s, from K, m and Pa·s."""
    return call(
        "diffusion_coefficient",
        drag_coefficient=drag_coefficient,
        temperature=temperature,
        radius=radius,
        viscosity=viscosity,
        **options,
    )


def drag_from_diffusion(
    diffusion: ArrayLike,
    temperature: ArrayLike,
    radius: Omissible = ...,
    viscosity: Omissible = ...,
    **options: Option,
) -> Array:
    """The drag coefficient f that a diffusion coefficient implies, from m²/s, K, m and Pa·s."""
    return call(
        "drag_from_diffusion",
        diffusion=diffusion,
        temperature=temperature,
        radius=radius,
        viscosity=viscosity,
        **options,
    )


def infer_contact_angle(drag_coefficient: Omissible = ..., **options: Option) -> Array:
    """The contact angle in degrees at which the all-angles model has this drag coefficient.

    A drag that no tabulated angle gives, or several, raises ValueError with the reason.
    """
    return call("infer_contact_angle", drag_coefficient=drag_coefficient, **options)


def infer_contact_angles(drag_coefficient: Omissible = ..., **options: Option) -> Array:
    """Every such angle, rising along a last axis. Near a viscosity ratio of 1 there may be several.

    For an array of drags, those with fewer angles than others are filled up with NaN.
    """
    angles = call("infer_contact_angles", drag_coefficient=drag_coefficient, **options)
    is_used = ~np.isnan(angles).all(axis=tuple(range(1, angles.ndim)))
    return np.moveaxis(angles[is_used], 0, -1)
