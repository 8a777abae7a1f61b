"""Figures of two particles."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle

import capdip
from capdip._call import call
from capdip._plot_style import BLUE, GREY, beyond_validity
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
    """The velocity of particle 2 relative to particle 1 at 90°, drawn where particle 2 is."""
    pair = {"distance": 100, "bearing_deg": _BEARINGS, "contact_angle_deg": 90, "ca": 1}
    along, across = 100**2 * call("pair_drift", **pair)
    velocity = along * _Y - across * _Z, along * _Z + across * _Y
    _ring(ax, 1, velocity, 0.2, r"$0.2\,U\,\mathit{Ca}\,(a/d)^2$")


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
