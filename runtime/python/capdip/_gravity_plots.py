"""Figures of a sphere that floats under gravity."""

from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.patches import Circle

import capdip
from capdip._plot_style import BLUE, GREY, ORANGE, beyond_validity


@beyond_validity()
def floating_section(
    ax: Axes,
    contact_angle_deg: float = 100,
    bond: float = 0.453,
    relative_density: float = 2.577,
    ca: float = 0.3,
) -> None:
    """A section through a floating sphere, at rest and pulled at its centre."""
    sphere: dict[str, Any] = {"bond": bond, "relative_density": relative_density}
    reach = 5
    slope = float(capdip.static_slope_deg(contact_angle_deg, **sphere))
    edge = float(capdip.contact_radius(contact_angle_deg, **sphere))
    centre = float(capdip.static_depth(contact_angle_deg, **sphere))
    centre += np.cos(np.radians(contact_angle_deg - slope))
    rho = np.geomspace(edge, reach, 60)
    for own_ca, colour, label in ((0, BLUE, "at rest"), (ca, ORANGE, f"moving, Ca = {ca:g}")):
        driven = {"ca": own_ca, "force_at": "centre", **sphere}
        line = capdip.contact_line([0, 180], contact_angle_deg, **driven)
        for end, side in enumerate((1, -1)):
            height = capdip.height(rho, 180 * end, contact_angle_deg, **driven)
            beyond = rho > side * line.z[end]
            z = np.append(line.z[end], side * rho[beyond])
            ax.plot(z, np.append(line.x[end], height[beyond]), color=colour, zorder=1)
        ax.plot(line.z, line.x, "o-", color=colour, markersize=3, label=label, zorder=3)
    ax.add_patch(Circle((0, centre), 1, facecolor="0.88", edgecolor="0.3", zorder=2))
    ax.annotate("", (0.7, centre), (0, centre), arrowprops={"arrowstyle": "->"})
    ax.axhline(0, color=GREY, linestyle=":", label="far level", zorder=0)
    ax.set(xlim=(-reach, reach), ylim=(centre + 1.2, min(centre - 1.2, -0.4)), aspect="equal")
    ax.set(xlabel="z (radii), direction of motion", ylabel="depth (radii)")
    ax.legend(loc="lower left")


def floating_drag(ax: Axes, bond: float = 0.453, angles: tuple[float, ...] = (45, 70, 100)) -> None:
    """The drag against the relative density, from a bubble up to the sphere that sinks."""
    colours = colormaps["viridis"](np.linspace(0, 0.75, len(angles)))
    for angle, colour in zip(angles, colours, strict=True):
        row = {"contact_angle": [angle]}
        name = "largest_relative_density"
        largest = capdip.evaluate(row, bond=bond, relative_density=0.5, show=[name])[name][0]
        # The drag changes like a square root near sinking, so the points crowd there.
        density = largest * (1 - np.linspace(1e-3, 1, 12) ** 2)
        drag = capdip.drag_coefficient(angle, bond=bond, relative_density=density)
        ax.plot(density, drag, color=colour, label=f"Θ = {angle:g}°")
        ax.plot(density[0], drag[0], "x", color=colour)
        flat = float(capdip.drag_coefficient(angle, "all-angles"))
        ax.plot([0, largest], [flat, flat], ":", color=colour)
    ax.plot([], [], ":", color="0.4", label="without gravity")
    ax.plot([], [], "x", color="0.4", label="the sphere sinks")
    ax.set(xlabel=f"relative density D, at Bo = {bond:g}", ylabel="drag (3πμUa)")
    ax.set_xlim(left=0)
    ax.legend(loc="center right", bbox_to_anchor=(1, 0.32), fontsize="small")
    ax.grid(alpha=0.25)
