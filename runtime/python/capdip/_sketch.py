"""The sketch that names the angles and the axes. A point is the complex number z - ix."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Arc, Circle

import capdip

_BLUE, _ORANGE, _WATER = "#0072B2", "#D55E00", "#D6EAF5"
_ANGLE_DEG, _CA, _REACH = 60, 0.1, 2.9


def _xy(point: complex) -> tuple[float, float]:
    return point.real, point.imag


def _towards(degrees: float) -> complex:
    return complex(np.exp(1j * np.radians(degrees)))


def _label(ax: Axes, point: complex, text: str, colour: str = "black", size: int = 12) -> None:
    ax.text(*_xy(point), text, color=colour, ha="center", va="center", fontsize=size)


def _line(ax: Axes, start: complex, end: complex, style: str, colour: str = "black") -> None:
    ax.plot([start.real, end.real], [start.imag, end.imag], style, color=colour, linewidth=0.9)


def _arrow(ax: Axes, start: complex, end: complex, style: str = "-|>", width: float = 1) -> None:
    shape = {"arrowstyle": style, "shrinkA": 0, "shrinkB": 0, "linewidth": width, "color": "black"}
    ax.annotate("", _xy(end), _xy(start), arrowprops=shape)


def _angle(ax: Axes, corner: complex, radius: float, ends: tuple[float, float], text: str) -> None:
    ax.add_patch(
        Arc(
            _xy(corner),
            2 * radius,
            2 * radius,
            theta1=ends[0],
            theta2=ends[1],
            color=_ORANGE,
            zorder=4,
        )
    )
    _label(
        ax, corner + (radius + 0.06 + 0.035 * len(text)) * _towards(sum(ends) / 2), text, _ORANGE
    )


def geometry(ax: Axes) -> None:
    """A section through a driven particle, with Θ, α, δΘ, h, U and the axes."""
    tilt = float(np.degrees(capdip.trim_angle(_ANGLE_DEG, _CA, "all-angles")))
    edge = float(capdip.contact_radius(_ANGLE_DEG, "all-angles"))
    rho = np.linspace(edge, _REACH, 100)
    dip = capdip.height(rho, 0, _ANGLE_DEG, _CA, "all-angles")
    z, up = np.concatenate([-rho[::-1], rho]), np.concatenate([dip[::-1], -dip])
    ax.fill_between(z, up, -1.7, color=_WATER, linewidth=0)
    ax.plot(z, up, color=_BLUE, zorder=1)
    turn = _towards(-tilt)
    centre = -1j * np.cos(np.radians(_ANGLE_DEG)) * turn
    ax.add_patch(Circle(_xy(centre), 1, facecolor="0.88", edgecolor="0.3", zorder=1.5))
    _line(ax, -_REACH, _REACH, ":", "0.4")
    _line(ax, -edge * turn, edge * turn, "-")
    _angle(ax, 0, 0.6, (180 - tilt, 180), "α")

    # At rest the surface would go on along the contact plane, and meet the wall at Θ.
    slope = float(np.degrees(np.arctan(capdip.slope(edge, 0, _ANGLE_DEG, _CA, "all-angles"))))
    ahead = edge * turn
    for direction, style in ((-tilt, "--"), (-slope, "-"), (-tilt - _ANGLE_DEG, "-")):
        _line(ax, ahead, ahead + 1.2 * _towards(direction), style, _ORANGE)
    _angle(ax, ahead, 0.5, (-tilt - _ANGLE_DEG, -tilt), "Θ")
    _angle(ax, ahead, 1.1, (-tilt, -slope), "")
    _label(ax, ahead + 1.28 * _towards(-(tilt + slope) / 2 - 2), "δΘ", _ORANGE)

    rise = float(capdip.height(1.2, 0, _ANGLE_DEG, _CA, "all-angles"))
    _arrow(ax, -1.2 - 0.25j, -1.2)
    _arrow(ax, -1.2 + (rise + 0.25) * 1j, -1.2 + rise * 1j)
    _label(ax, -1.36 + 0.3j, "−h")
    _arrow(ax, -0.4 + 0.72j, 0.5 + 0.72j, width=2)
    _label(ax, 0.65 + 0.72j, "U")
    _arrow(ax, 0, 0.45)
    _arrow(ax, 0, -0.45j)
    _label(ax, 0.45 + 0.11j, "z")
    _label(ax, 0.12 - 0.42j, "x")
    _line(ax, centre, centre + _towards(-125), "-", "0.4")
    _label(ax, centre + 0.55 * _towards(-112), "a")
    _label(ax, -2.1 - 1.2j, "liquid\nviscosity μ", size=10)
    _label(ax, -2.1 + 0.65j, "upper fluid\nviscosity λμ", size=10)
    _label(ax, 2.3 + 0.45j, "surface\ntension σ", _BLUE, size=10)
    ax.set(xlim=(-_REACH, _REACH), ylim=(-1.7, 0.95), aspect="equal")
    ax.set_axis_off()
