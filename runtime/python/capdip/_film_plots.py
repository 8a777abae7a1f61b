"""Figures of viscous and elastic films."""

from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.patches import Circle

import capdip
from capdip._plot_style import BLUE, ORANGE
from capdip._types import Array, Option


def streamlines(ax: Axes, contact_angle_deg: float = 90, **options: Option) -> None:
    """The flow of the surface, seen from above and at rest with the liquid far away.

    The options are those of `capdip.flow`. The shading is the speed, from 0 to the particle's.
    """
    reach = 6
    axis = np.linspace(-reach, reach, 120)
    z, y = np.meshgrid(axis, axis)
    flow = capdip.flow(0, y, z, contact_angle_deg, "all-angles", **options)
    along, across = flow.u_z + 1, flow.u_y
    speed = np.nan_to_num(np.hypot(along, across), nan=1)
    ax.pcolormesh(z, y, speed, cmap="Blues", vmin=0, vmax=1, shading="gouraud", rasterized=True)
    starts = [(0, side * offset) for offset in np.arange(1.25, reach, 0.65) for side in (-1, 1)]
    starts += [(side * 3, offset) for offset in (-0.7, 0, 0.7) for side in (-1, 1)]
    ax.streamplot(
        axis,
        axis,
        along,
        across,
        color="0.15",
        linewidth=0.7,
        arrowsize=0.8,
        start_points=starts,
        density=3,
    )
    edge = float(capdip.contact_radius(contact_angle_deg, "all-angles"))
    ax.add_patch(Circle((0, 0), edge, facecolor="0.6", edgecolor="black", zorder=3))
    ax.set(xlim=(-reach, reach), ylim=(-reach, reach), aspect="equal")
    ax.set(xlabel="z (radii), direction of motion", ylabel="y (radii)")


def film_drag(ax: Axes, angles: tuple[float, ...] = (45, 90, 150, 170)) -> None:
    """The drag against the Boussinesq number of an incompressible film, with both its limits."""
    shear = np.geomspace(1e-3, 1e3, 73)
    colours = colormaps["viridis"](np.linspace(0, 0.85, len(angles)))
    for angle, colour in zip(angles, colours, strict=True):
        drag = capdip.drag_coefficient(angle, boussinesq=shear)
        ax.loglog(shear, drag, color=colour, label=f"Θ = {angle:g}°")
        bare = float(capdip.drag_coefficient(angle, boussinesq=0))
        ax.loglog([shear[0], 10], [bare, bare], ":", color=colour)
        contact_radius = np.sin(np.radians(angle))
        thick = shear[shear > 2 * contact_radius]
        logarithm = np.log(2 * thick / contact_radius) - np.euler_gamma
        ax.loglog(thick, 4 * thick / (3 * logarithm), "--", color=colour, linewidth=1)
    ax.plot([], [], ":", color="0.4", label="no viscosity")
    ax.plot([], [], "--", color="0.4", linewidth=1, label="Saffman and Delbrück")
    ax.set(xlim=(shear[0], shear[-1]), xlabel="Boussinesq number Bq", ylabel="drag (3πμUa)")
    ax.legend()
    ax.grid(alpha=0.25)


def _bessel_ratio(x: Array) -> Array:
    """K₁(x) / K₀(x), from their integrals over t of exp(-x cosh t)."""
    t = np.arange(0.025, 15, 0.05)
    weights = np.exp(-np.multiply.outer(x, np.cosh(t) - 1))
    return np.asarray(weights @ np.cosh(t) / weights.sum(axis=-1))


def depth_drag(ax: Axes, shears: tuple[float, ...] = (1, 10, 100, 1000)) -> None:
    """A disk's drag against the depth of the liquid, for some Bq, with both its limits."""
    depth = np.geomspace(1e-2, 1e4, 19)
    table = {"liquid_depth": np.repeat(depth, len(shears)), "boussinesq": np.tile(shears, 19)}
    drags = capdip.evaluate(table, particle_shape="disk")["drag_coefficient"].reshape(19, -1)
    colours = colormaps["viridis"](np.linspace(0, 0.85, len(shears)))
    for shear, drag, colour in zip(shears, drags.T, colours, strict=True):
        ax.loglog(depth, drag, color=colour, label=f"Bq = {shear:g}")
        shallow = depth[depth < 10 * shear]
        e = 1 / np.sqrt(shear * shallow)
        ax.loglog(shallow, 4 * shear * e * (e / 2 + _bessel_ratio(e)) / 3, ":", color=colour)
        if shear > 2:
            deep = 4 * shear / (3 * (np.log(2 * shear) - np.euler_gamma))
            ax.loglog([shear / 10, depth[-1]], [deep, deep], "--", color=colour, linewidth=1)
    ax.plot([], [], ":", color="0.4", label="Evans and Sackmann")
    ax.plot([], [], "--", color="0.4", linewidth=1, label="Saffman and Delbrück")
    ax.set(xlim=(depth[0], depth[-1]), xlabel="depth (radii)", ylabel="drag of a disk (3πμUa)")
    ax.set_ylim(top=10 * drags.max())
    ax.legend(ncols=3, fontsize="small")
    ax.grid(alpha=0.25)


def moduli(ax: Axes, table: Any) -> None:
    """What `capdip.moduli` returned, with its bands if it has them."""
    omega = table["angular_frequency_rad_s"]
    for name, symbol, colour in (("storage", "G′", BLUE), ("loss", "G″", ORANGE)):
        label = f"{name} modulus {symbol}"
        ax.plot(omega, table[f"{name}_modulus_N_m"], color=colour, label=label)
        if f"{name}_modulus_low_N_m" in table:
            ends = (table[f"{name}_modulus_{end}_N_m"] for end in ("low", "high"))
            ax.fill_between(omega, *ends, color=colour, alpha=0.25, linewidth=0)
    ax.set_yscale("log", nonpositive="mask")
    ax.set(xscale="log", xlabel="angular frequency (rad/s)", ylabel="modulus (N/m)")
    ax.legend()
    ax.grid(alpha=0.25)
