"""One particle: its tilt, its loads and its meniscus."""

from typing import NamedTuple

from numpy.typing import ArrayLike

from ._call import call
from ._types import Array, Model, Omissible, Option, Vector

__all__ = [
    "Flow",
    "contact_angle_deviation",
    "contact_line",
    "contact_radius",
    "drag_coefficient",
    "far_field_amplitude",
    "flow",
    "height",
    "off_plane_amplitude",
    "slope",
    "stress",
    "surface",
    "torque_coefficient",
    "trim_angle",
]


class Flow(NamedTuple):
    """Velocity in U, pressure in μU/a, and an estimate of the truncation error in any of them."""

    u_x: Array
    u_y: Array
    u_z: Array
    pressure: Array
    truncation_error: Array


def trim_angle(
    contact_angle_deg: Omissible = ...,
    ca: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Array:
    """The tilt α of the contact plane, in radians; positive dips the leading edge."""
    return call(
        "trim_angle_rad", contact_angle_deg=contact_angle_deg, ca=ca, model=model, **options
    )


def contact_angle_deviation(
    contact_angle_deg: Omissible = ...,
    ca: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Array:
    """The change δΘ of the contact angle at the leading edge, in radians."""
    return call(
        "contact_angle_deviation_rad",
        contact_angle_deg=contact_angle_deg,
        ca=ca,
        model=model,
        **options,
    )


def drag_coefficient(
    contact_angle_deg: Omissible = ..., model: Model | None = None, **options: Option
) -> Array:
    """The drag, in units of 3πμUa."""
    return call("drag_coefficient", contact_angle_deg=contact_angle_deg, model=model, **options)


def torque_coefficient(
    contact_angle_deg: Omissible = ..., model: Model | None = None, **options: Option
) -> Array:
    """The viscous torque about the centre of the contact circle, in units of πμUa²."""
    return call("torque_coefficient", contact_angle_deg=contact_angle_deg, model=model, **options)


def far_field_amplitude(
    contact_angle_deg: Omissible = ...,
    ca: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Array:
    """H in the far field h = H cos ϑ / ρ², with h and ρ in radii."""
    return call(
        "far_field_amplitude", contact_angle_deg=contact_angle_deg, ca=ca, model=model, **options
    )


def off_plane_amplitude(
    contact_angle_deg: Omissible = ...,
    ca: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Array:
    """The factor of cos ϑ / ρ that a force off the contact plane adds to h, in radii."""
    return call(
        "off_plane_amplitude", contact_angle_deg=contact_angle_deg, ca=ca, model=model, **options
    )


def contact_radius(
    contact_angle_deg: Omissible = ..., model: Model | None = None, **options: Option
) -> Array:
    """The ρ at which the meniscus starts, in radii: sin Θ without gravity, or 1 to first order."""
    return call("contact_radius", contact_angle_deg=contact_angle_deg, model=model, **options)


def height(
    rho: ArrayLike,
    azimuth_deg: ArrayLike,
    contact_angle_deg: Omissible = ...,
    ca: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Array:
    """The meniscus h, in radii; positive is a dip.

    `rho` is in radii and must not be below `contact_radius`. The azimuth is measured from the
    direction of motion.
    """
    return call(
        "height",
        rho=rho,
        azimuth_deg=azimuth_deg,
        contact_angle_deg=contact_angle_deg,
        ca=ca,
        model=model,
        **options,
    )


def slope(
    rho: ArrayLike,
    azimuth_deg: ArrayLike,
    contact_angle_deg: Omissible = ...,
    ca: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Array:
    """∂h/∂ρ, a pure number. The arguments are those of `height`."""
    return call(
        "slope",
        rho=rho,
        azimuth_deg=azimuth_deg,
        contact_angle_deg=contact_angle_deg,
        ca=ca,
        model=model,
        **options,
    )


def stress(
    rho: ArrayLike,
    azimuth_deg: ArrayLike,
    contact_angle_deg: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Array:
    """The normal stress on the interface, in units of μU/a."""
    return call(
        "stress",
        rho=rho,
        azimuth_deg=azimuth_deg,
        contact_angle_deg=contact_angle_deg,
        model=model,
        **options,
    )


def surface(
    y: ArrayLike,
    z: ArrayLike,
    contact_angle_deg: Omissible = ...,
    ca: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Array:
    """The meniscus h at (y, z), all in radii. It is NaN inside the contact line."""
    return call(
        "surface", y=y, z=z, contact_angle_deg=contact_angle_deg, ca=ca, model=model, **options
    )


def contact_line(
    azimuth_deg: ArrayLike,
    contact_angle_deg: Omissible = ...,
    ca: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Vector:
    """Points of the tilted contact line, in radii."""
    return Vector(
        *call(
            "contact_line",
            azimuth_deg=azimuth_deg,
            contact_angle_deg=contact_angle_deg,
            ca=ca,
            model=model,
            **options,
        )
    )


def flow(
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike,
    contact_angle_deg: Omissible = ...,
    model: Model | None = None,
    **options: Option,
) -> Flow:
    """Velocity and pressure in the particle's frame.

    The point is in radii, with x downwards. For the all-angles model it may lie in either fluid;
    for the first-order model it must lie in the liquid and have r ≥ 1. In an array, any other point
    gives NaN.
    """
    return Flow(
        *call("flow", x=x, y=y, z=z, contact_angle_deg=contact_angle_deg, model=model, **options)
    )
