"""Figures from capdip's own results. Each function draws on the Axes that it is given.

x points down into the liquid, so axes of height are inverted: a dip is drawn as a dip.
"""

from typing import Any

import numpy as np

try:
    from matplotlib.axes import Axes
except ImportError as error:
    raise ImportError("capdip's figures need matplotlib: install capdip[plot]") from error
from matplotlib import colormaps
from matplotlib.cm import ScalarMappable
from matplotlib.colors import CenteredNorm, to_rgba
from mpl_toolkits.mplot3d import Axes3D
from mpl_toolkits.mplot3d.art3d import Poly3DCollection

import capdip
from capdip._film_plots import depth_drag, film_drag, moduli, streamlines
from capdip._gravity_plots import floating_drag, floating_section
from capdip._pair_plots import drift_map, force_map, vertical_force
from capdip._plot_style import BLUE, GREY, ORANGE, beyond_validity
from capdip._sketch import geometry
from capdip._types import Array, Model

__all__ = [
    "convergence",
    "depth_drag",
    "drag",
    "drift_map",
    "film_drag",
    "floating_drag",
    "floating_section",
    "force_map",
    "geometry",
    "interfaces",
    "meniscus",
    "moduli",
    "section",
    "streamlines",
    "trim",
    "vertical_force",
]

_MODELS: tuple[Model, Model] = ("all-angles", "first-order")
_ANGLES = np.linspace(5, 170, 331)


@beyond_validity()
def convergence(ax: Axes, terms: int = 9) -> None:
    """The paper's figure 5: partial sums of the ε-term of α, with the whole sum."""

    def epsilon_term(count: int | None) -> Array:
        # ε is 1/2 at 60°.
        return 2 * (capdip.trim_angle(60, 1, terms=count) - capdip.trim_angle(90, 1))

    counts = range(1, terms + 1)
    ax.plot(
        counts, [epsilon_term(count) for count in counts], "o-", color=BLUE, label="partial sum"
    )
    whole = float(epsilon_term(None))
    ax.axhline(whole, color=GREY, linestyle="--", label=f"whole series, {whole:.6f}")
    ax.set(xlabel="number of terms", ylabel=r"$(\alpha/\mathit{Ca} - 1/2)\,/\,\varepsilon$ (rad)")
    ax.locator_params(axis="x", integer=True)
    ax.legend()


def _facets(z: Array, y: Array, x: Array) -> Array:
    grid = np.stack([z, y, x], axis=-1)
    corners = [grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]]
    return np.stack(corners, axis=-2).reshape(-1, 4, 3)


def meniscus(
    ax: Axes3D, contact_angle_deg: float = 75, ca: float = 0.3, model: Model = "first-order"
) -> None:
    """The paper's figure 6: the tilted particle in its meniscus. Needs a 3D Axes."""
    reach = 3.0
    edge = float(capdip.contact_radius(contact_angle_deg, model))
    azimuth = np.linspace(0, 2 * np.pi, 97)
    rho = np.geomspace(edge, reach, 36)[:, None]
    height = capdip.height(rho, np.degrees(azimuth), contact_angle_deg, ca, model)
    # To first order the meniscus starts at 1, a little outside the true rim, which a ring joins.
    tilt = float(capdip.trim_angle(contact_angle_deg, ca, model))
    angle = np.radians(contact_angle_deg)
    rho = np.vstack([np.sin(angle) * np.cos(tilt), rho])
    height = np.vstack([np.sin(angle) * np.sin(tilt) * np.cos(azimuth), height])
    water = _facets(rho * np.cos(azimuth), -rho * np.sin(azimuth), height)
    shading = ScalarMappable(CenteredNorm(halfrange=np.abs(height).max() or 1), colormaps["RdBu"])

    # The dry cap, turned about the y axis.
    polar = np.linspace(0, angle, 25)[:, None]
    ahead, down = np.sin(polar) * np.cos(azimuth), np.cos(angle) - np.cos(polar)
    cap = _facets(
        ahead * np.cos(tilt) - down * np.sin(tilt),
        -np.sin(polar) * np.sin(azimuth),
        down * np.cos(tilt) + ahead * np.sin(tilt),
    )
    # Rings of two greys show the tilt.
    greys = np.repeat(
        [to_rgba("0.5" if ring // 4 % 2 else "0.68") for ring in range(24)], 96, axis=0
    )

    # In one collection, the facets of both are sorted by depth together.
    colours = np.concatenate([shading.to_rgba(water[..., 2].mean(axis=1)), greys])
    ax.add_collection3d(
        Poly3DCollection(
            np.concatenate([water, cap]), facecolors=colours, edgecolors=colours, linewidths=0.3
        )
    )
    top = min(-1.0, float(cap[..., 2].min()))
    ax.set(xlim=(-reach, reach), ylim=(-reach, reach), zlim=(1, top), zticks=[-1, 0, 1])
    ax.set(xticks=[-2, 0, 2], yticks=[-2, 0, 2])
    ax.set_xlabel("z (radii), direction of motion", labelpad=16)
    ax.set_ylabel("y (radii)", labelpad=8)
    ax.set_zlabel("x (radii), down", labelpad=2)
    ax.set_box_aspect((2 * reach, 2 * reach, 1 - top), zoom=1.12)
    ax.view_init(elev=22, azim=-72)
    ax.set_title(f"Θ = {contact_angle_deg:g}°, Ca = {ca:g}", y=0.86)
    ax.figure.colorbar(
        shading, ax=ax, shrink=0.45, pad=0.13, label="h (radii), positive is a dip"
    ).ax.invert_yaxis()


def section(
    ax: Axes, contact_angle_deg: float = 75, ca: float = 0.3, model: Model = "first-order"
) -> None:
    """One panel of the paper's figure 7: meniscus and contact plane in the section y = 0."""
    edge = float(capdip.contact_radius(contact_angle_deg, model))
    rho = np.linspace(edge, 3, 200)
    height = capdip.height(rho, 0, contact_angle_deg, ca, model)
    for side in (-1, 1):
        ax.plot(side * rho, side * height, color=BLUE)
        ax.axvline(side * edge, color=GREY, linestyle="--", linewidth=0.8)
    ax.plot([-edge, edge], [-height[0], height[0]], color="black")
    limit = max(0.3, 1.1 * abs(height[0]))
    ax.set(xlim=(-3, 3), ylim=(limit, -limit), aspect="equal")
    ax.set(xlabel="z (radii), direction of motion", ylabel="x (radii),\ndown")
    ax.set_title(f"Θ = {contact_angle_deg:g}°, Ca = {ca:g}")


def _angle_axis(ax: Axes) -> None:
    ax.set(xlim=(0, 180), xticks=range(0, 181, 30), xlabel="contact angle Θ (degrees)")
    ax.grid(alpha=0.25)


@beyond_validity()
def drag(ax: Axes) -> None:
    """The drag against the contact angle in both models. The line of action does not change it."""
    for model, style in zip(_MODELS, ("-", "--"), strict=True):
        ax.plot(_ANGLES, capdip.drag_coefficient(_ANGLES, model), style, color=BLUE, label=model)
    ax.set(ylim=(0, None), ylabel="drag (3πμUa)")
    ax.legend()
    _angle_axis(ax)


@beyond_validity()
def trim(ax: Axes) -> None:
    """The trim angle against the contact angle, for both models and both lines of action."""
    for force_at, place, colour in (
        ("contact-plane", "in the contact plane", BLUE),
        ("centre", "at the centre", ORANGE),
    ):
        for model, style in zip(_MODELS, ("-", "--"), strict=True):
            tilt = capdip.trim_angle(_ANGLES, 1, model, force_at=force_at)
            ax.plot(_ANGLES, tilt, style, color=colour, label=f"{model}, force {place}")
    ax.axhline(0, color=GREY, linewidth=0.8)
    ax.set(ylim=(-1, 4), ylabel="trim angle α / Ca (rad)")
    ax.legend(loc="upper center", bbox_to_anchor=(0.59, 1), fontsize="small")
    _angle_axis(ax)


@beyond_validity()
def interfaces(drag_ax: Axes, trim_ax: Axes, ratios: tuple[float, ...] = (0, 0.3, 1, 3)) -> None:
    """Drag and trim angle against Θ, for some viscosity ratios and both surfaces."""
    angles = _ANGLES[_ANGLES >= 10]
    for ratio, colour in zip(
        ratios, colormaps["viridis"](np.linspace(0, 0.85, len(ratios))), strict=True
    ):
        for surface, style in (("clean", "-"), ("incompressible", "--")):
            case: dict[str, Any] = {"viscosity_ratio": ratio, "interface": surface}
            label = f"λ = {ratio:g}" if surface == "clean" else None
            drag_ax.plot(
                angles, capdip.drag_coefficient(angles, **case), style, color=colour, label=label
            )
            trim_ax.plot(angles, capdip.trim_angle(angles, 1, **case), style, color=colour)
    for surface, style in (("clean", "-"), ("incompressible", "--")):
        trim_ax.plot([], [], style, color=GREY, label=surface)
    drag_ax.set(ylim=(0, None), ylabel="drag (3πμUa, with the lower fluid's μ)")
    trim_ax.set(ylim=(-5, 5), ylabel="trim angle α / Ca (rad)")
    trim_ax.axhline(0, color=GREY, linewidth=0.8)
    for ax in (drag_ax, trim_ax):
        ax.legend(loc="upper left" if ax is drag_ax else "upper right", ncols=2, fontsize="small")
        _angle_axis(ax)
