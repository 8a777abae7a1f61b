"""Spheres that float under gravity, in Python."""

import numpy as np
import pytest

import capdip
from programs import rows

pytestmark = pytest.mark.filterwarnings("ignore::capdip.ValidityWarning")
FLOATING = {"bond": 0.3, "relative_density": 2}
FLAGS = "--contact-angle 70 --bond 0.3 --relative-density 2"


def test_the_functions_give_what_the_command_gives():
    (row,) = rows(f"capdip eval {FLAGS} --ca 0.1")
    assert capdip.static_depth(70, **FLOATING) == row["static_depth"]
    assert capdip.static_slope_deg(70, **FLOATING) == row["static_slope_deg"]
    assert capdip.trim_angle(70, 0.1, **FLOATING) == row["trim_angle_rad"]
    (pair,) = rows(f"capdip pair {FLAGS} --distance 6")
    assert capdip.flotation_force([6, 7], 70, **FLOATING)[0] == pair["flotation_force"]


def test_arrays_of_points_and_of_ca_give_what_single_values_give():
    rho, azimuth = np.linspace(1, 3, 12), np.linspace(0, 180, 12)
    ca = np.array([[0], [0.1]])
    for function in (capdip.height, capdip.slope):
        alone = np.vectorize(lambda r, a, c, f=function: f(r, a, 70, c, **FLOATING))
        assert function(rho, azimuth, 70, ca, **FLOATING) == pytest.approx(alone(rho, azimuth, ca))
    y, z = rho * np.sin(np.radians(azimuth)), rho * np.cos(np.radians(azimuth))
    heights = capdip.height(rho, azimuth, 70, ca, **FLOATING)
    assert capdip.surface(y, z, 70, ca, **FLOATING) == pytest.approx(heights)
    assert capdip.surface(y[3], z[3], 70, 0.1, **FLOATING) == pytest.approx(heights[1, 3])
    assert capdip.height(rho, azimuth, 70, **FLOATING) == pytest.approx(heights[0])


def test_a_table_of_radii_floats_each_bead():
    oil = {"density": "0.97g/cm3", "tension": "21mN/m", "particle_density": "2.5g/cm3"}
    table = capdip.evaluate({"radius_mm": [0.5, 1.0]}, contact_angle=100, **oil)
    depths = capdip.static_depth(100, radius=[5e-4, 1e-3], **oil)
    assert table["static_depth"] == pytest.approx(depths)
    with pytest.raises(ValueError, match="sinks"):
        capdip.static_depth(100, radius=2e-3, **oil)


def test_the_dipoles_of_floating_spheres_are_refused():
    with pytest.raises(ValueError, match="with gravity"):
        capdip.pair_force(6, 0, 70, 0.1, **FLOATING)
    with pytest.raises(ValueError, match="needs gravity"):
        capdip.flotation_force(6, 70)
