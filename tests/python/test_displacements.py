"""Tables of displacements as trackers write them, in the command and in Python alike."""

import io
import warnings

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import capdip
from programs import ROOT, refusal, run

BEAD = {"contact_angle": "70deg", "radius": "0.5um", "viscosity": "0.89cP", "temperature": "25degC"}
BEAD |= {"tracking_noise": "0nm", "liquid_depth": "infinite"}
LAGS = 0.05 * np.arange(1, 21)
FILM = pytest.approx(2.009e-8, rel=0.015)


def sample(name):
    return (ROOT / f"tests/inputs/{name}.csv").read_text()


def text_of(curves, lags=LAGS):
    return pd.DataFrame(curves, pd.Index(lags, name="lag time [s]")).to_csv()


def flags_of(settings):
    return " ".join(f"--{name.replace('_', '-')} {value}" for name, value in settings.items())


def both(text, **settings):
    """The results and the warnings, on which the command and Python must agree."""
    settings = BEAD | settings
    result = run(f"capdip moduli --input - --format csv {flags_of(settings)}", stdin=text.encode())
    printed = pd.read_csv(io.StringIO(result.stdout))
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        found = capdip.moduli(pd.read_csv(io.StringIO(text)), **settings)
    assert list(found) == list(printed)
    assert_allclose(found[: len(printed)], printed, rtol=1e-6, atol=1e-16)
    assert found[len(printed) :].iloc[:, 1:].isna().all(axis=None)
    assert bool(caught) == bool(result.stderr)
    return printed, result.stderr


def both_refuse(text, **settings):
    settings = BEAD | settings
    with pytest.raises(ValueError, match="column") as caught:
        capdip.moduli(pd.read_csv(io.StringIO(text)), **settings)
    message = refusal(f"capdip moduli --input - {flags_of(settings)}", stdin=text.encode())
    return message, str(caught.value)


def viscosities(found):
    return (found["loss_modulus_N_m"] / found["angular_frequency_rad_s"]).tolist()


@pytest.mark.parametrize(
    ("text", "settings"),
    [
        (sample("lag_in_frames"), {}),
        (sample("lag_in_frames"), {"frame_time": "50ms"}),
        (sample("frames_alone"), {"frame_time": "50ms"}),
        (sample("frames_alone").replace(" (frames)", ""), {"frame_time": "50ms"}),
        (sample("frames_alone").replace("lag (frames)", "Frame"), {"frame_time": "50ms"}),
        (sample("zero_and_tail"), {}),
        (sample("zero_and_tail").replace("lag (s)", "Time (s)"), {}),
        (sample("blurred_liquid"), {"exposure": "50ms"}),
        (sample("blurred_liquid"), {"exposure": "1frame", "frame_time": "50ms"}),
        # trackpy.msd counts frames in its index, and has seconds in a column of the same name.
        (
            "lagt,<x>,<x^2>,msd,lagt,N\n"
            + "".join(f"{n},0.001,{0.0065 * n},{0.013 * n},{0.05 * n},90\n" for n in range(1, 9)),
            {},
        ),
    ],
)
def test_each_way_to_write_one_curve_gives_its_film(text, settings):
    found, said = both(text, **settings)
    assert found["angular_frequency_rad_s"][0] == pytest.approx(20)
    assert viscosities(found) == [FILM] * 8
    assert said == ""


@pytest.mark.parametrize("heading", ["lag (frames)", "lag", "lagt", "frames"])
def test_frames_are_never_taken_for_seconds(heading):
    command, python = both_refuse(sample("frames_alone").replace("lag (frames)", heading))
    assert "--frame-time" in command
    assert "frame_time" in python


def test_frames_in_an_index_or_beside_a_clock_are_refused_too():
    msd = pd.Series(0.013 * np.arange(1, 9), pd.Index(range(1, 9), name="lagt"), name="msd")
    with pytest.raises(ValueError, match="frame_time"):
        capdip.moduli(msd, **BEAD)
    assert viscosities(capdip.moduli(msd, frame_time=0.05, **BEAD)) == [FILM] * 8
    clock = "lag,time (s),msd (um2)\n" + "".join(f"{n},{60 + n / 20},{n}\n" for n in range(1, 9))
    assert "--frame-time" in both_refuse(clock)[0]
    # A tracker that was not told the frame rate calls its frames seconds.
    uncalibrated = text_of({0: 0.26 * LAGS}, range(1, 21))
    assert "--unit lag=frames" in both_refuse(uncalibrated, frame_time="50ms")[0]


def test_whole_seconds_in_a_table_without_any_unit_are_read_with_a_warning():
    found, said = both("lag,msd\n" + "".join(f"{n},{2.6e-13 * n}\n" for n in range(1, 9)))
    assert viscosities(found) == [FILM] * 8
    assert "may count frames" in said


@pytest.mark.parametrize("other", ["sem", "std", "msd_err", "error (um2)", "lag", "N", "mean"])
def test_an_error_or_a_count_is_never_taken_for_a_bead(other):
    is_error = other not in ("lag", "N", "mean")
    for curves in ({"msd": 0.26 * LAGS}, {0: 0.26 * LAGS}, {0: 0.25 * LAGS, 1: 0.27 * LAGS}):
        found, said = both(text_of(curves | {other: LAGS}))
        assert viscosities(found) == [FILM] * 20
        assert ("a column for each bead" in said) == (is_error and len(curves) == 1)


def test_errors_beside_a_curve_are_not_dropped_in_silence():
    assert "a column for each bead" in both(sample("msd_with_errors"))[1]
    inline = text_of({"msd": [f"{0.26 * lag} ± 0.001 um2" for lag in LAGS]})
    assert "a column for each bead" in both(inline)[1]


@pytest.mark.parametrize("pattern", ["{}", "msd_{}", "Bead {} (um2)", "MSD {} [µm²]", "track{}"])
def test_a_column_for_each_bead_gives_bands(pattern):
    first, rest = sample("one_column_per_bead").split("\n", 1)
    lag, *beads = first.split(",")
    found, said = both(",".join([lag, *map(pattern.format, beads)]) + "\n" + rest)
    assert viscosities(found) == [FILM] * 8
    assert (found["loss_modulus_low_N_m"] < found["loss_modulus_N_m"]).all()
    assert (found["loss_modulus_high_N_m"] > found["loss_modulus_N_m"]).all()
    assert said == ""


def test_beads_with_other_names_are_read_with_a_warning():
    found, said = both(text_of({"a": 0.25 * LAGS, "b": 0.27 * LAGS}))
    assert viscosities(found) == [FILM] * 20
    assert "is read as a bead" in said


def test_short_tracks_make_no_step():
    curves = np.outer(0.26 * LAGS, [1] * 5 + [1.6] * 5)
    curves[6:, 5:] = np.nan
    found, said = both(text_of(curves))
    assert viscosities(found) == [FILM] * 20
    assert "5 of the 10 tracks end before 1 s and are left out" in said
    assert "drift" not in said
    curves[12:, 1:] = np.nan
    found, said = both(text_of(curves))
    assert viscosities(found)[:12] == [FILM] * 12
    assert found["loss_modulus_N_m"][12:].isna().all()
    assert "beyond 0.6 s have no moduli" in said


def test_a_zero_for_a_gap_is_refused():
    assert all("a tracker writes 0" in said for said in both_refuse(sample("zero_for_a_gap")))


def test_the_exposure_is_said_to_hide_motion():
    assert "may be too large" in both(sample("weak_gel_blurred"), exposure="50ms")[1]
    assert both(sample("weak_gel_sharp"))[1] == ""


def moduli_and_warning(msd, **settings):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        found = capdip.moduli(LAGS, 1e-12 * msd, **BEAD | settings)
    return found, "".join(str(warning.message) for warning in caught)


@pytest.mark.parametrize("share", [0.001, 0.03, 0.3, 1])
def test_power_laws_draw_that_warning_where_a_modulus_is_off_by_a_fifth(share):
    exposure = share * LAGS[0]
    # The blur is averaged numerically, over the triangle of differences within two exposures.
    steps = (np.arange(20_000) + 0.5) / 10_000 - 1
    weights = (1 - abs(steps)) / 10_000
    for power in np.arange(0.15, 1.01, 0.05):
        spread = abs(LAGS[:, None] + exposure * steps) ** power - abs(exposure * steps) ** power
        sharp, _ = moduli_and_warning(1e-3 * LAGS**power)
        found, said = moduli_and_warning(1e-3 * spread @ weights, exposure=exposure)
        names = ["loss_modulus_N_m"] + ["storage_modulus_N_m"] * int(power < 0.99)
        error = max(np.max(found[name] / sharp[name]) - 1 for name in names)
        assert "hides" in said if error >= 0.2 else error > 0.08 or "hides" not in said, power


def test_a_film_that_only_flows_never_draws_it():
    random = np.random.default_rng(3)
    for _ in range(30):
        msd = (0.26 * (LAGS - 0.05 / 3) + 4 * 0.01**2) * random.normal(1, 0.03, LAGS.size)
        assert "hides" not in moduli_and_warning(msd, exposure=0.05, tracking_noise="10nm")[1]


@pytest.mark.parametrize(
    ("msd", "settings", "cause"),
    [
        (0.26 * LAGS + 0.2 * LAGS**2, {}, "usually drift"),
        (0.26 * (LAGS - 0.05 / 3), {}, "exposure is missing"),
        (0.26 * (LAGS - 0.05 / 3), {"exposure": 0.001}, "exposure is too short"),
        (0.26 * LAGS, {"tracking_noise": "35nm"}, "tracking_noise is too large"),
        (0.26 * LAGS * np.random.default_rng(1).normal(1, 0.1, LAGS.size), {}, "scatter"),
    ],
)
def test_a_misfit_is_blamed_on_its_own_cause(msd, settings, cause):
    said = moduli_and_warning(msd, **settings)[1]
    assert cause in said
    assert ("drift" in said) == ("drift" in cause)


def test_a_missing_time_is_named_and_not_the_frames_beside_it():
    for message in both_refuse(sample("lag_in_frames").replace(",0.10,", ",,")):
        assert "time (s)" in message
        assert "frames" not in message
