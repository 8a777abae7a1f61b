import sys

import numpy as np
import pytest
from matplotlib.figure import Figure
from matplotlib.image import imread
from numpy.testing import assert_allclose

from capdip import _figures, plot

pytestmark = pytest.mark.filterwarnings("error::capdip.ValidityWarning")


def drawn(draw):
    ax = Figure().subplots()
    draw(ax)
    assert ax.get_xlabel()
    assert ax.get_ylabel()
    return ax


def test_convergence_has_the_points_of_the_papers_figure():
    printed = [1.375, 1.18164, 1.1582, 1.15141, 1.14869, 1.14738, 1.14667, 1.14625, 1.14599]
    assert_allclose(drawn(plot.convergence).lines[0].get_ydata(), printed, atol=5e-6)


def test_a_dip_is_drawn_downwards():
    ax = drawn(plot.section)
    behind, ahead = ax.transData.transform(ax.lines[-1].get_xydata())
    assert ahead[0] > behind[0]
    assert ahead[1] < behind[1]
    assert drawn(plot.vertical_force).yaxis_inverted()
    solid = Figure().add_subplot(projection="3d")
    plot.meniscus(solid, 40, 0.02, "all-angles")
    assert solid.zaxis.get_inverted()


def test_the_force_map_never_repels():
    (arrows,) = drawn(plot.force_map).collections
    assert np.all(arrows.U * arrows.X + arrows.V * arrows.Y >= 0)


@pytest.mark.parametrize(
    ("draw", "curves", "at_right_angle"), [(plot.drag, 2, 1), (plot.trim, 4, 0.5)]
)
def test_all_curves_meet_at_90_degrees(draw, curves, at_right_angle):
    lines, _ = drawn(draw).get_legend_handles_labels()
    assert_allclose([np.interp(90, *line.get_data()) for line in lines], [at_right_angle] * curves)


def test_equal_fluids_give_a_drag_that_is_even_and_a_tilt_that_is_odd():
    drag, trim = Figure().subplots(1, 2)
    plot.interfaces(drag, trim, ratios=(1,))
    for ax, sign in ((drag, 1), (trim, -1)):
        for line in ax.lines[:2]:
            assert_allclose(line.get_ydata(), sign * line.get_ydata()[::-1], 1e-5, 1e-5)


def test_the_drag_in_a_film_meets_both_its_limits():
    drag, bare, thick = drawn(lambda ax: plot.film_drag(ax, (90,))).lines[:3]
    assert_allclose(drag.get_ydata()[0], bare.get_ydata()[0], 2e-3)
    assert_allclose(drag.get_ydata()[-1], thick.get_ydata()[-1], 2e-3)


def test_the_drag_above_a_floor_meets_both_its_limits():
    drag, shallow, deep = drawn(lambda ax: plot.depth_drag(ax, (100,))).lines[:3]
    assert_allclose(drag.get_ydata()[0], shallow.get_ydata()[0], 1e-2)
    assert_allclose(drag.get_ydata()[-1], deep.get_ydata()[-1], 2e-2)


def test_a_pair_closes_up_and_turns_to_travel_abreast():
    (paths,) = drawn(plot.drift_map).collections
    assert len(paths.get_segments()) >= 20
    for path in paths.get_segments():
        distance = np.hypot(*path.T)
        assert np.all(np.diff(distance) <= 0)
        assert np.all(np.diff(np.abs(path[:, 1]) / distance) < 1e-3)


def test_moduli_get_bands_only_if_they_have_intervals():
    table = {"angular_frequency_rad_s": [2, 1], "storage_modulus_N_m": [4, 3]}
    table["loss_modulus_N_m"] = [6, 5]
    assert not drawn(lambda ax: plot.moduli(ax, table)).collections
    table |= {"loss_modulus_low_N_m": [5, 4], "loss_modulus_high_N_m": [7, 6]}
    ax = drawn(lambda ax: plot.moduli(ax, table))
    assert [list(line.get_ydata()) for line in ax.lines] == [[4, 3], [6, 5]]
    (band,) = ax.collections
    assert set(band.get_paths()[0].vertices[:, 1]) == {4, 5, 6, 7}


def test_the_command_draws_them_all(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["capdip-figures", "--out", str(tmp_path)])
    _figures.main()
    assert sorted(path.stem for path in tmp_path.iterdir()) == [
        "convergence",
        "depth_drag",
        "drag",
        "drift",
        "film_drag",
        "floating",
        "floating_drag",
        "force_map",
        "geometry",
        "interfaces",
        "meniscus",
        "sections",
        "streamlines",
        "trim",
    ]
    assert all(imread(path).std() > 0.01 for path in tmp_path.iterdir())
