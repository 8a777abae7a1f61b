"""The mobility and the drift of a pair at the command line."""

import math

import pytest

from programs import refusal, rows, run

BEAD = "--radius 0.5um --viscosity 1cP --temperature 300"
PAIR = "capdip pair --contact-angle 90 --ca 0.1 --show drift_along --show drift_across"


def test_the_columns_of_mobility():
    (row,) = rows(f"capdip mobility --contact-angle 90 {BEAD} --distance 2um")
    alone = 1.380649e-23 * 300 / (3 * math.pi * 1e-3 * 0.5e-6)
    along, across = 3 / 8 - 1 / 64, 3 / 16 + 1 / 128
    assert row == pytest.approx(
        {
            "distance": 4,
            "along": along,
            "across": across,
            "distance_m": 2e-6,
            "diffusion_along_m2_s": along * alone,
            "diffusion_across_m2_s": across * alone,
        },
        rel=1e-5,
        abs=0,
    )


def test_an_overlap_draws_a_warning():
    command = "capdip mobility --particle-shape disk --distance"
    assert run(f"{command} 2:4:3").stderr == ""
    assert "overlap" in run(f"{command} 3,1").stderr


def test_a_pairs_diffusion_gives_back_its_film():
    case = f"--contact-angle 70 {BEAD} --distance 10um"
    (row,) = rows(f"capdip mobility {case} --surface-viscosity 2e-8")
    measured = f"--pair-diffusion {row['diffusion_along_m2_s']} --uncertainty 2%"
    (found,) = rows(f"capdip infer --for surface-viscosity {case} {measured}")
    assert found["surface_viscosity_Pa_s_m"] == pytest.approx(2e-8, rel=1e-5)
    assert 1.9e-8 < found["surface_viscosity_low_Pa_s_m"] < 1.96e-8


def test_the_drift_comes_on_request_and_warns_nearby():
    (row,) = rows(f"{PAIR} --distance 40 --bearing 0")
    assert (row["drift_along"], row["drift_across"]) == (pytest.approx(-681 / 1792 / 16000), 0)
    assert run(f"{PAIR} --distance 30 --bearing 0").stderr == ""
    assert "10 %" in run(f"{PAIR} --distance 29 --bearing 0").stderr
    assert run("capdip pair --contact-angle 90 --ca 0.1 --distance 9 --bearing 0").stderr == ""


def test_verify_knows_the_drift():
    claims = (
        b"quantity,printed\ndrift_along,-140/1792\ndrift_along_cos2,-0.3019\n"
        b"drift_across,1567/8906\n"
    )
    found = rows("capdip-gen verify --claims -", stdin=claims, status=1)
    assert [row["status"] for row in found] == ["match", "match", "mismatch"]


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("capdip mobility --contact-angle 90 --distance 3,-1", "must not be negative"),
        ("capdip mobility --contact-angle 90 --distance 3 --slip 0.1", "without slip"),
        ("capdip mobility --contact-angle 90 --distance 3 --model first-order", "no mobility"),
        (f"capdip infer {BEAD} --pair-diffusion 1e-14 --distance 9", "hardly depends"),
        (f"capdip infer {BEAD} --pair-diffusion 1e-14", "requires --distance"),
        (f"capdip infer {BEAD} --diffusion 8e-13 --distance 9", "requires --pair-diffusion"),
        (
            f"capdip infer {BEAD} --pair-diffusion 1e-14 --distance 1e-5 "
            "--contact-angle 90 --for boussinesq",
            "overlap",
        ),
        (f"{PAIR} --distance 40 --bearing 0 --ca2 0.2", "equal particles"),
        (f"{PAIR} --distance 40 --bearing 0 --interface incompressible", "one clean"),
    ],
)
def test_refusals(command, words):
    assert words in refusal(command)
