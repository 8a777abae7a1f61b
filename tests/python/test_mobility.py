"""Pairs and crowds in Python."""

import os

import numpy as np
import pint
import pytest
from numpy.testing import assert_allclose

import capdip

FILM = {"particle_shape": "disk", "viscosity_ratio": 1, "boussinesq": 5}


def test_a_pair_broadcasts_its_distance():
    along, across = capdip.pair_mobility([3, 100, np.nan], **FILM)
    assert_allclose(along, [0.65276346, 0.034942765, np.nan], 1e-5)
    assert_allclose(across, [0.31339225, 8.5416457e-4, np.nan], 1e-4)
    assert capdip.pair_mobility(4, 30).along == pytest.approx(0.45739927, rel=1e-5)


def test_the_matrix_is_in_the_order_of_the_particles():
    along, across = capdip.pair_mobility(3, **FILM)
    expected = [[1, 0, across, 0], [0, 1, 0, along], [across, 0, 1, 0], [0, along, 0, 1]]
    assert_allclose(capdip.mobility_matrix([0, 0], [0, 3], **FILM), expected, atol=1e-15)
    in_microns = pint.get_application_registry().Quantity([0, 6], "um")
    found = capdip.mobility_matrix([0, 0], in_microns, radius="2um", **FILM)
    assert_allclose(found, expected, atol=1e-12)


def test_velocities_are_the_matrix_times_the_forces_on_any_number_of_threads(monkeypatch):
    y, z = (3.0 * axis.ravel() for axis in np.indices((25, 25)))
    forces = np.random.default_rng(1).normal(size=(len(y), 2))
    found = capdip.velocities(y, z, *forces.T, **FILM)
    expected = capdip.mobility_matrix(y, z, **FILM) @ forces.ravel()
    assert_allclose(np.column_stack(found).ravel(), expected, atol=1e-12)
    for threads in "13":
        monkeypatch.setitem(os.environ, "CAPDIP_NUM_THREADS", threads)
        assert np.array_equal(capdip.velocities(y, z, *forces.T, **FILM), found)


def test_an_overlap_is_continued_with_a_warning():
    with pytest.warns(capdip.ValidityWarning, match="overlap"):
        assert capdip.velocities([0, 0], [0, 0], 1, [0, 2], **FILM).z.tolist() == [2, 2]


@pytest.mark.parametrize(
    ("y", "words"),
    [
        ([0, np.inf], "a position is inf"),
        ([[0, 3]], "one number for each"),
        (np.zeros(10**6), "at most 8192"),
    ],
)
def test_refusals(y, words):
    with pytest.raises(ValueError, match=words):
        capdip.mobility_matrix(y, y, **FILM)
