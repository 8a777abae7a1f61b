"""One unknown for all rows, in the command and in Python."""

import warnings

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats

import capdip
from programs import ROOT, refusal, rows, run

pytestmark = pytest.mark.filterwarnings("ignore::capdip.ValidityWarning")
SIZES = ROOT / "tests/inputs/sizes.csv"
DISKS = "--for surface-viscosity --particle-shape disk --viscosity-ratio 1 --viscosity 1cP"
WATER = {"viscosity": 1e-3, "temperature": 293, "liquid_depth": "infinite"}
FILM = [f"surface_viscosity{end}_Pa_s_m" for end in ("", "_low", "_high")]


def pooled(table, unknown="surface_viscosity", **settings):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        found = capdip.infer(pd.DataFrame(table), unknown, pool=True, **settings)
    return found, "".join(str(warning.message) for warning in caught)


def diffusion(radii, film, angle=70):
    table = {"radius": radii}
    found = capdip.evaluate(table, contact_angle=angle, surface_viscosity=film, **WATER)
    return found["diffusion_m2_s"]


@pytest.mark.parametrize(
    ("uncertainty", "film", "more"),
    [
        (None, [3.119, 1.906, 4.533], {"rows": 5}),
        ("0.01um2/s", [2.203, 1.744, 2.712], {"rows": 5, "chi_square": 5.04}),
    ],
)
def test_condensates_of_five_sizes_give_one_viscosity(uncertainty, film, more):
    bar = f"--uncertainty {uncertainty}" if uncertainty else ""
    command = f"capdip infer --pool --input {SIZES} {DISKS} --temperature 293 {bar}"
    (row,) = rows(command)
    assert [1e10 * row[name] for name in FILM] == pytest.approx(film, abs=5e-4)
    assert dict(list(row.items())[6:]) == pytest.approx(more, abs=5e-3)
    assert ("Student's t" in run(command).stderr) == (uncertainty is None)
    settings = {"particle_shape": "disk", "viscosity_ratio": 1, "uncertainty": uncertainty or ...}
    found, _ = pooled(pd.read_csv(SIZES, comment="#"), **settings, **WATER)
    assert list(found) == list(row)
    assert found[FILM].iloc[0].tolist() == pytest.approx([row[name] for name in FILM], rel=1e-6)


@pytest.mark.parametrize("count", [2, 3, 10, 200])
def test_equal_beads_give_the_mean_logarithm_and_students_interval(count):
    drags = 1.2 * np.random.default_rng(count).lognormal(0, 0.02, count)
    found, _ = pooled({"drag_coefficient": drags}, "contact_angle")
    width = stats.t.ppf(stats.norm.cdf(1), count - 1) * stats.sem(np.log(drags))
    expected = np.exp(np.log(drags).mean() + np.array([0, width, -width]))
    assert found.iloc[0, :3].tolist() == pytest.approx(capdip.infer_contact_angle(expected))


@pytest.mark.parametrize("count", [2, 5, 40])
def test_the_scatter_is_tested_at_one_percent(count):
    misses = np.linspace(-1, 1, count) ** 3
    misses *= np.sqrt(stats.chi2.isf(0.01, count - 1) / (misses @ misses))
    for factor in (0.998, 1.002):
        table = {"drag_coefficient": 1.2 + 0.01 * factor * misses}
        found, said = pooled(table, "contact_angle", uncertainty=0.01)
        assert found["chi_square"][0] == pytest.approx(factor**2 * misses @ misses)
        assert ("the worst is row" in said) == (factor > 1)


@pytest.mark.parametrize(
    ("unknown", "true", "measured", "given"),
    [
        ("viscosity_ratio", 0.4, "rotational_diffusion", {"radius": [1e-6, 2e-6, 3e-6]}),
        ("radius", 2e-6, "diffusion", {"viscosity_ratio": [0.1, 1, 3]}),
        ("slip", 0.2, "diffusion", {"radius": [1e-6, 1e-6, 1e-6]}),
        ("surface_viscosity", 3e-9, "force", {"radius": [1e-6, 5e-6, 2e-6], "speed": [1e-6] * 3}),
    ],
)
def test_each_unknown_minimises_chi_square(unknown, true, measured, given):
    output = {"diffusion": "diffusion_m2_s", "force": "drag_force_N"}.get(measured)
    output = output or "rotational_diffusion_rad2_s"
    setup = {"contact_angle": 70, "viscosity": 1e-3, "model": "all-angles"}
    setup |= {} if measured == "force" else {"temperature": 293}

    def model(value):
        return capdip.evaluate(given, show=output, **{unknown: value}, **setup)[output]

    values = model(true) * [1.01, 0.98, 1.005]
    found, _ = pooled(given | {measured: values}, unknown, uncertainty="1%", **setup)
    best, low, high, _, least = found.iloc[0, -5:]

    def chi_square(value):
        return np.sum(((values - model(value)) / (0.01 * values)) ** 2)

    assert [chi_square(value) - least for value in (best, low, high)] == pytest.approx(
        [0, 1, 1], abs=1e-4
    )
    assert min(chi_square(best * 0.999), chi_square(best * 1.001)) > least


def test_a_pair_gives_its_film_from_several_distances():
    distances = np.array([5.0, 20, 80])
    along = capdip.pair_mobility(distances, 70, boussinesq=10).along
    table = {"distance": distances, "pair_diffusion": along * diffusion([1e-6], 1e-8)}
    found, _ = pooled(table, contact_angle=70, radius=1e-6, uncertainty="1%", **WATER)
    assert found["boussinesq"][0] == pytest.approx(10, rel=1e-4)


def test_an_error_in_a_column_counts_by_its_effect():
    radii = np.array([0.5, 1, 2, 4])
    values = diffusion(1e-6 * radii, 1e-9) * [1.02, 0.99, 1.03, 0.98]
    table = {"radius (um)": radii, "radius_err (um)": 0.03 * radii, "diffusion": values}
    found, _ = pooled(table, contact_angle=70, uncertainty="1%", **WATER)

    def chi_square(film):
        small, usual, large = (diffusion(size * radii, film) for size in (0.97e-6, 1e-6, 1.03e-6))
        return np.sum((values - usual) ** 2 / ((0.01 * values) ** 2 + ((small - large) / 2) ** 2))

    least = optimize.minimize_scalar(lambda x: chi_square(1e-9 * x), (0.9, 1.1), tol=1e-4)
    assert found[FILM[0]][0] == pytest.approx(1e-9 * least.x, rel=1e-3)
    assert found["chi_square"][0] == pytest.approx(least.fun, rel=1e-4)


def test_a_bar_on_a_flag_does_not_shrink_with_the_number_of_rows():
    bars = {"contact_angle": "70 ± 5 deg", "uncertainty": "0.1%"}
    alone = capdip.infer({"drag_coefficient": [2.0]}, "boussinesq", contact_angle="70 ± 5 deg")
    found, said = pooled({"drag_coefficient": [2.0] * 400}, **bars)
    for end in ("low", "high"):
        assert found[f"boussinesq_{end}"][0] == pytest.approx(alone[f"boussinesq_{end}"][0], 1e-3)
    assert said == ""


def test_one_row_gives_what_infer_gives():
    table = b"diffusion (um2/s),radius (um)\n0.0654(4),0.50(2)\n"
    flags = "--for surface-viscosity --contact-angle 70+/-5 --viscosity 0.89cP --temperature 298"
    (alone,) = rows(f"capdip infer --input - {flags}", stdin=table)
    (row,) = rows(f"capdip infer --input - {flags} --pool", stdin=table)
    assert list(row.items())[:7] == [*list(alone.items())[:6], ("rows", 1)]


def test_upper_limits_and_second_solutions_are_reported():
    found, said = pooled(
        {"drag_coefficient": [1.2, 1.21, 1.19]}, contact_angle=90, uncertainty=0.05
    )
    assert np.isnan(found["boussinesq"][0])
    assert found["boussinesq_low"][0] == 0 < found["boussinesq_high"][0]
    assert "upper limit" in said
    settings = {"viscosity_ratio": 0.955, "uncertainty": "0.1%"}
    found, said = pooled({"drag_coefficient": [1.959, 1.961]}, "contact_angle", **settings)
    assert found["contact_angle_deg"].tolist() == pytest.approx([83.005, 108.628], abs=0.01)
    assert "2 ranges" in said


def test_what_cannot_be_pooled_is_said():
    command = "capdip infer --pool --input -"
    assert "--input" in refusal("capdip infer --pool --drag-coefficient 1")
    assert "line 3 has no error bar" in refusal(command, stdin=b"drag_coefficient\n1(1)\n1.1\n")
    assert "no row" in refusal(command, stdin=b"drag_coefficient\n")
    assert rows(command, stdin=b"drag_coefficient\n1.2\nlost\n1.1\n", status=1)[0]["rows"] == 2
    assert "more than 2000000" in refusal(command, stdin=b"drag_coefficient\n" + b"1\n" * 2_000_001)


@pytest.mark.parametrize("has_bars", [True, False])
@pytest.mark.parametrize(("film", "angle_error"), [(2e-8, 0), (1.4e-11, 0), (1e-9, 5)])
def test_intervals_hold_the_truth_about_two_times_in_three(film, angle_error, has_bars):
    random, radii = np.random.default_rng(7), np.tile([0.4e-6, 0.5e-6, 0.7e-6], 8)
    bare, hits, unsolved = diffusion(radii, 0), [], []
    # The true angles are the quantiles of their error, since each takes a solve.
    errors = angle_error * stats.norm.ppf((np.arange(20) + 0.5) / 20)
    settings = {"contact_angle": f"70 ± {angle_error} deg" if angle_error else 70}
    settings |= {"uncertainty": "3%"} if has_bars else {}
    for error in errors:
        true = diffusion(radii, film, 70 + error)
        for _ in range(1 if angle_error else 15):
            values = true * random.normal(1, 0.03, radii.size)
            found, _ = pooled({"radius": radii, "diffusion": values}, **settings, **WATER)
            hits.append(found[FILM[1]][0] <= film <= found[FILM[2]][0])
            unsolved.append(np.mean(values > bare))
    assert 0.6 <= np.mean(hits) <= 0.8
    assert (0.28 < np.mean(unsolved) < 0.4) == (film < 1e-10)
