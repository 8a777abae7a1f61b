"""capdip.moduli on simulated tracks."""

import numpy as np
import pandas as pd
import pint
import pytest
from numpy.testing import assert_allclose

import capdip
from programs import ROOT

BEAD = {"contact_angle": 70, "radius": "0.5um", "viscosity": "0.89cP", "temperature": "25degC"}
EXACT = pd.read_csv(ROOT / "tests/reference/displacements.csv", comment="#")


def simulated(random, beads=40, frames=400, steps_in_frame=10):
    """As trackpy.imsd gives them: for 0.1 µm²/s, within a cage of 0.02 µm² that forms in 0.1 s.

    The camera is open for the whole frame of 20 ms, and has 10 nm of noise.
    """
    step, shape = 0.02 / steps_in_frame, (frames * steps_in_frame, beads, 2)
    decay = np.exp(-step / 0.1)
    caged = random.normal(0, np.sqrt(0.02 / 4), shape)
    for n in range(1, len(caged)):
        caged[n] = decay * caged[n - 1] + np.sqrt(1 - decay**2) * caged[n]
    true = caged + random.normal(0, np.sqrt(0.1 * step / 2), shape).cumsum(axis=0)
    seen = true.reshape(frames, -1, beads, 2).mean(axis=1) + random.normal(
        0, 0.01, (frames, beads, 2)
    )
    lags = np.arange(1, 41)
    msd = [((seen[lag:] - seen[:-lag]) ** 2).sum(axis=2).mean(axis=0) for lag in lags]
    return pd.DataFrame(msd, index=pd.Index(0.02 * lags, name="lag time [s]"))


def test_the_bands_hold_the_true_moduli_about_two_times_in_three():
    random, hits = np.random.default_rng(5), []
    lags = 0.02 * np.arange(1, 41)
    exact = 1e-12 * (0.1 * lags + 0.02 * (1 - np.exp(-lags / 0.1)))
    true = capdip.moduli(lags, exact, tracking_noise=0, **BEAD)
    for _ in range(25):
        found = capdip.moduli(simulated(random), tracking_noise="10nm", exposure="20ms", **BEAD)
        for name in ("storage_modulus", "loss_modulus"):
            low, high = found[f"{name}_low_N_m"], found[f"{name}_high_N_m"]
            hits.append(((low <= true[f"{name}_N_m"]) & (true[f"{name}_N_m"] <= high)).iloc[3:20])
    assert 0.55 < np.mean(hits) < 0.82


def test_every_form_of_one_curve_gives_the_same():
    lag, msd = EXACT["lag_s"].to_numpy(), EXACT["maxwell_um2"].to_numpy()
    settings = BEAD | {"tracking_noise": 0}
    expected = capdip.moduli(lag, 1e-12 * msd, **settings)
    assert list(expected) == ["angular_frequency_rad_s", "storage_modulus_N_m", "loss_modulus_N_m"]
    quantity = pint.get_application_registry().Quantity
    of_trackpy = pd.DataFrame(
        {0: msd, 1: msd, 2: np.where(lag < 1, msd, np.nan)}, pd.Index(lag, name="lag time [s]")
    )
    for found in (
        capdip.moduli(quantity(1e3 * lag, "ms"), quantity(msd, "um^2"), **settings),
        capdip.moduli(lag, EXACT["maxwell_um2"], units={"msd": "um2"}, **settings),
        capdip.moduli(of_trackpy.index, of_trackpy, **settings),
        capdip.moduli(1e-12 * of_trackpy, **settings),
    ):
        assert_allclose(found["storage_modulus_N_m"], expected["storage_modulus_N_m"], 1e-5)
    with pytest.raises(ValueError, match="implausible"):
        capdip.moduli(lag, msd, **settings)
    with pytest.raises(ValueError, match="a row for each lag"):
        capdip.moduli(lag, 1e-12 * np.array([msd, msd]), **settings)


def test_the_resampling_is_seeded(monkeypatch):
    msd, settings = simulated(np.random.default_rng(6), beads=5), BEAD | {"tracking_noise": "10nm"}
    first = capdip.moduli(msd, **settings)
    monkeypatch.setenv("CAPDIP_NUM_THREADS", "1")
    assert first.equals(capdip.moduli(msd, **settings))
