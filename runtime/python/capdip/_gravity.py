"""A sphere that floats under gravity, at rest.

Give `particle_density` with `radius`, `tension` and `density`, or `bond` with `relative_density`.
"""

from numpy.typing import ArrayLike

from ._call import call
from ._types import Array, Omissible, Option

__all__ = ["flotation_force", "static_depth", "static_slope_deg"]


def static_depth(contact_angle_deg: Omissible = ..., **options: Option) -> Array:
    """How far the contact line of a floating sphere lies below the far level, in radii."""
    return call("static_depth", contact_angle_deg=contact_angle_deg, **options)


def static_slope_deg(contact_angle_deg: Omissible = ..., **options: Option) -> Array:
    """The slope of the surface at the contact line of a floating sphere; positive in a dip."""
    return call("static_slope_deg", contact_angle_deg=contact_angle_deg, **options)


def flotation_force(
    distance: ArrayLike, contact_angle_deg: Omissible = ..., **options: Option
) -> Array:
    """The attraction of two equal floating spheres, `distance` radii apart, in units of σa."""
    return call(
        "flotation_force", distance=distance, contact_angle_deg=contact_angle_deg, **options
    )
