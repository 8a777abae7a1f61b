"""One particle: its tilt, its loads and its meniscus."""

from typing import NamedTuple

from numpy.typing import ArrayLike

from . import _core
from ._broadcast import Array, ForceAt, Model, Particle, Vector


class Flow(NamedTuple):
    """Velocity in U, pressure in μU/a, and an estimate of the truncation error in any of them."""

    u_x: Array
    u_y: Array
    u_z: Array
    pressure: Array
    truncation_error: Array


def trim_angle(
    contact_angle_deg: ArrayLike,
    ca: ArrayLike,
    model: Model = "first-order",
    *,
    force_at: ForceAt = "contact-plane",
    terms: int | None = None,
) -> Array:
    """The tilt α of the contact plane, in radians; positive dips the leading edge."""
    particle = Particle(contact_angle_deg, ca, model, force_at, terms)
    return particle.evaluate(_core.trim_angle)[0]


def contact_angle_deviation(
    contact_angle_deg: ArrayLike,
    ca: ArrayLike,
    model: Model = "first-order",
    *,
    force_at: ForceAt = "contact-plane",
    terms: int | None = None,
) -> Array:
    """The change δΘ of the contact angle at the leading edge, in radians."""
    particle = Particle(contact_angle_deg, ca, model, force_at, terms)
    return particle.evaluate(_core.contact_angle_deviation)[0]


def drag_coefficient(contact_angle_deg: ArrayLike, model: Model = "first-order") -> Array:
    """The drag, in units of 3πμUa."""
    particle = Particle(contact_angle_deg, 1.0, model)
    return particle.evaluate(_core.drag_coefficient)[0]


def torque_coefficient(
    contact_angle_deg: ArrayLike, model: Model = "first-order", *, terms: int | None = None
) -> Array:
    """The viscous torque about the centre of the contact circle, in units of πμUa²."""
    particle = Particle(contact_angle_deg, 1.0, model, terms=terms)
    return particle.evaluate(_core.torque_coefficient)[0]


def far_field_amplitude(
    contact_angle_deg: ArrayLike, ca: ArrayLike, model: Model = "first-order"
) -> Array:
    """H in the far field h = H cos ϑ / ρ², with h and ρ in radii."""
    particle = Particle(contact_angle_deg, ca, model)
    return particle.evaluate(_core.far_field_amplitude)[0]


def off_plane_amplitude(
    contact_angle_deg: ArrayLike,
    ca: ArrayLike,
    model: Model = "first-order",
    *,
    force_at: ForceAt = "contact-plane",
) -> Array:
    """The factor of cos ϑ / ρ that a force off the contact plane adds to h, in radii."""
    particle = Particle(contact_angle_deg, ca, model, force_at)
    return particle.evaluate(_core.off_plane_amplitude)[0]


def contact_radius(contact_angle_deg: ArrayLike, model: Model = "first-order") -> Array:
    """The ρ at which the meniscus starts, in radii: 1 to first order, and otherwise sin Θ."""
    particle = Particle(contact_angle_deg, 1.0, model)
    return particle.evaluate(_core.contact_radius)[0]


def height(
    rho: ArrayLike,
    azimuth_deg: ArrayLike,
    contact_angle_deg: ArrayLike,
    ca: ArrayLike,
    model: Model = "first-order",
    *,
    force_at: ForceAt = "contact-plane",
    terms: int | None = None,
) -> Array:
    """The meniscus h, in radii; positive is a dip.

    `rho` is in radii and must not be below `contact_radius`. The azimuth is measured from the
    direction of motion.
    """
    particle = Particle(contact_angle_deg, ca, model, force_at, terms)
    return particle.evaluate(_core.height, rho=rho, azimuth_deg=azimuth_deg)[0]


def slope(
    rho: ArrayLike,
    azimuth_deg: ArrayLike,
    contact_angle_deg: ArrayLike,
    ca: ArrayLike,
    model: Model = "first-order",
    *,
    force_at: ForceAt = "contact-plane",
    terms: int | None = None,
) -> Array:
    """∂h/∂ρ, a pure number. The arguments are those of `height`."""
    particle = Particle(contact_angle_deg, ca, model, force_at, terms)
    return particle.evaluate(_core.slope, rho=rho, azimuth_deg=azimuth_deg)[0]


def stress(
    rho: ArrayLike,
    azimuth_deg: ArrayLike,
    contact_angle_deg: ArrayLike,
    model: Model = "first-order",
    *,
    terms: int | None = None,
) -> Array:
    """The normal stress on the interface, in units of μU/a. First-order model only."""
    particle = Particle(contact_angle_deg, 1.0, model, terms=terms)
    return particle.evaluate(_core.stress, rho=rho, azimuth_deg=azimuth_deg)[0]


def surface(
    y: ArrayLike,
    z: ArrayLike,
    contact_angle_deg: ArrayLike,
    ca: ArrayLike,
    model: Model = "first-order",
    *,
    force_at: ForceAt = "contact-plane",
    terms: int | None = None,
) -> Array:
    """The meniscus h at (y, z), all in radii. It is NaN inside the contact line."""
    particle = Particle(contact_angle_deg, ca, model, force_at, terms)
    return particle.evaluate(_core.surface, y=y, z=z)[0]


def contact_line(
    azimuth_deg: ArrayLike,
    contact_angle_deg: ArrayLike,
    ca: ArrayLike,
    model: Model = "first-order",
    *,
    force_at: ForceAt = "contact-plane",
    terms: int | None = None,
) -> Vector:
    """Points of the tilted contact line, in radii."""
    particle = Particle(contact_angle_deg, ca, model, force_at, terms)
    return Vector(*particle.evaluate(_core.contact_line, 3, azimuth_deg=azimuth_deg))


def flow(
    x: ArrayLike,
    y: ArrayLike,
    z: ArrayLike,
    contact_angle_deg: ArrayLike,
    model: Model = "first-order",
    *,
    terms: int | None = None,
) -> Flow:
    """Velocity and pressure in the particle's frame. First-order model only.

    The point is in radii, with x downwards. It must lie in the liquid and have r ≥ 1.
    """
    particle = Particle(contact_angle_deg, 1.0, model, terms=terms)
    return Flow(*particle.evaluate(_core.flow, 5, x=x, y=y, z=z))
