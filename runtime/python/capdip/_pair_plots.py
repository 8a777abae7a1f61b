"""Figures of two particles."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle

import capdip
from capdip._plot_style import BLUE, GREY, ORANGE, beyond_validity
from capdip._types import Array

_BEARINGS = np.arange(0, 360, 10.0)
_Y, _Z = -np.sin(np.radians(_BEARINGS)), np.cos(np.radians(_BEARINGS))


def _ring(ax: Axes, radius: float, vectors: tuple[Array, Array], key: float, label: str) -> None:
    """An arrow at each bearing around particle 1, and one of the length `key` as a scale."""
    arrows = ax.quiver(
        radius * _Y,
        radius * _Z,
        *vectors,
        color=BLUE,
        angles="xy",
        scale_units="xy",
        scale=3.5 * key / radius,
        width=0.005,
    )
    ax.quiverkey(arrows, 0.2, 0.93, key, label, labelpos="E")
    ax.add_patch(Circle((0, 0), radius, fill=False, linestyle="--", color=GREY))
    ax.add_patch(Circle((0, 0), 0.12 * radius, color=GREY))
    reach = 1.7 * radius
    ax.set(xlim=(reach, -reach), ylim=(-reach, reach), aspect="equal")
    ax.set(xlabel="y / d", ylabel="z / d, direction of motion")


@beyond_validity()
def force_map(ax: Axes) -> None:
    """The paper's figure 9(a): the force on particle 1 in the plane, seen from above.

    Each arrow stands halfway to particle 2. For equal particles the pattern is the same at any
    contact angle, speed and distance, in either model.
    """
    force = capdip.pair_force(10, _BEARINGS, 90, 1)
    scale = 10**5 / capdip.far_field_amplitude(90, 1) ** 2
    _ring(ax, 0.5, (scale * force.y, scale * force.z), 50, r"$50\,\sigma a H^2 (a/d)^5$")


@beyond_validity()
def drift_map(ax: Axes) -> None:
    """The paths of particle 2 as seen from particle 1, for two equal spheres at 90°."""
    extent, nearest = 100, 12
    y, z = np.meshgrid(*[np.linspace(-extent, extent, 200)] * 2)
    distance = np.hypot(y, z)
    along, across = capdip.pair_drift(
        np.where(distance < nearest, np.nan, distance), np.degrees(np.arctan2(-y, z)), 90, 1
    )
    velocity = (along * y - across * z) / distance, (along * z + across * y) / distance
    bearings = np.radians(np.arange(0, 360, 15))
    starts = 0.98 * extent * np.column_stack([-np.sin(bearings), np.cos(bearings)])
    ax.streamplot(
        y, z, *velocity, start_points=starts, integration_direction="forward",
        density=10, color=BLUE, linewidth=1,
    )  # fmt: skip
    ax.plot(*starts.T, "o", color=BLUE, markersize=4, label="particle 2 starts here")
    ax.plot(0, 0, "o", color=ORANGE, markersize=8, label="particle 1")
    ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, frameon=False)
    ax.set(xlim=(1.05 * extent, -1.05 * extent), ylim=(-1.05 * extent, 1.05 * extent))
    ax.set(xlabel="y (radii)", ylabel="z (radii), direction of motion", aspect="equal")


@beyond_validity()
def vertical_force(ax: Axes) -> None:
    """The paper's figure 9(b): the vertical force on particle 1 against the bearing."""
    bearing = np.linspace(0, 360, 181)
    scale = 10**2 / capdip.far_field_amplitude(90, 1)
    ax.plot(bearing, scale * capdip.pair_force(10, bearing, 90, 1).x, color=BLUE)
    ax.axhline(0, color=GREY, linewidth=0.8)
    ax.set(xlim=(0, 360), xticks=range(0, 361, 90), xlabel="bearing β of particle 2 (degrees)")
    ax.set_ylabel(r"$F_x$ in $\sigma a H (a/d)^2$, down")
    ax.yaxis.set_inverted(True)
