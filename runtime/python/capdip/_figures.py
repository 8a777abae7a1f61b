"""The command capdip-figures, which draws every figure."""

import argparse
import os
import signal
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import capdip

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _figures() -> Iterator[tuple[str, "Figure"]]:
    # Imported late, so that --help works and a missing matplotlib is reported in one line.
    from capdip import plot  # isort: skip
    from matplotlib.figure import Figure

    def blank(width: float = 6.4, height: float = 4.2) -> Figure:
        return Figure((width, height), layout="constrained")

    for name, draw in (
        ("convergence", plot.convergence),
        ("drag", plot.drag),
        ("trim", plot.trim),
        ("film_drag", plot.film_drag),
        ("depth_drag", plot.depth_drag),
        ("floating_drag", plot.floating_drag),
    ):
        figure = blank()
        draw(figure.subplots())
        yield name, figure

    figure = blank(7.2, 3.3)
    plot.geometry(figure.subplots())
    yield "geometry", figure

    figure = blank(9.6, 3.0)
    plot.floating_section(figure.subplots())
    yield "floating", figure

    figure = blank(9.6, 4.2)
    plot.interfaces(*figure.subplots(1, 2))
    yield "interfaces", figure

    figure = blank(9.6, 3.6)
    surfaces: dict[str, dict[str, Any]] = {
        "clean": {},
        "incompressible": {"interface": "incompressible"},
        "viscous, Bq = 10": {"boussinesq": 10},
    }
    for ax, (title, options) in zip(figure.subplots(1, 3), surfaces.items(), strict=True):
        plot.streamlines(ax, **options)
        ax.set_title(title)
        ax.label_outer()
    figure.colorbar(ax.collections[0], ax=figure.axes, shrink=0.8, label="speed (U)")
    figure.suptitle("in the frame of the liquid far away")
    yield "streamlines", figure

    # A 3D Axes is square, so it is let run over the top and bottom of the page.
    figure = Figure((9, 4.8))
    plot.meniscus(figure.add_axes((0.04, -0.15, 0.98, 1.38), projection="3d"))
    yield "meniscus", figure

    figure = blank(7.2, 4.0)
    for ax, angle in zip(figure.subplots(3, sharex=True), (75, 90, 105), strict=True):
        plot.section(ax, angle)
        ax.label_outer()
    yield "sections", figure

    figure = blank(9.6, 4.4)
    left, right = figure.subplots(1, 2)
    plot.force_map(left)
    plot.vertical_force(right)
    yield "force_map", figure

    figure = blank(5.2, 5.2)
    plot.drift_map(figure.subplots())
    yield "drift", figure


def _save(figure: "Figure", path: Path) -> None:
    temporary = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        figure.savefig(temporary, format=path.suffix[1:], dpi=130)
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="capdip-figures",
        description="Draw the paper's figures 5, 6, 7 and 9, and those of the manual.",
        epilog="Example: capdip-figures --out figures --format pdf",
    )
    parser.add_argument(
        "--out", type=Path, default=Path("figures"), metavar="DIR", help="figures by default"
    )
    parser.add_argument(
        "--format", choices=["png", "pdf", "svg"], default="png", help="png by default"
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {capdip.__version__}")
    arguments = parser.parse_args()
    # So that an unfinished file is removed on this signal too.
    signal.signal(signal.SIGTERM, lambda number, _frame: sys.exit(128 + number))
    try:
        for name, figure in _figures():
            arguments.out.mkdir(parents=True, exist_ok=True)
            path = arguments.out / f"{name}.{arguments.format}"
            _save(figure, path)
            print(path)
    except (ImportError, OSError) as error:
        parser.exit(2, f"error: {error}\n")
