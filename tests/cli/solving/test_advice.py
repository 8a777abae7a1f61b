"""A column that may matter is named, and the advice about it works when it is followed."""

import re
import shlex

import pytest

from programs import refusal, rows, run
from table_runs import INPUTS, outcome, sample

BEAD = "--contact-angle 70 --radius 0.5um --viscosity 0.89cP --temperature 25degC"
FILM = f"capdip infer --for surface-viscosity {BEAD}"
DISK = "capdip eval --particle-shape disk --radius 1um --viscosity 1cP"


def following_the_advice(command, text):
    """The rows before and after the one piece of advice, which then must not come again."""
    before, warnings = outcome(command, text)
    (advice,) = re.findall(r'--column \w+=".*?"(?= reads)', "\n".join(warnings))
    after, warnings = outcome(command, text, *shlex.split(advice))
    assert not any("--column" in warning for warning in warnings)
    return before[0], after[0]


@pytest.mark.parametrize(
    "heading", ["Subphase depth (nm)", "h (nm)", "water layer / nm", "Thickness [nm]"]
)
def test_a_depth(heading):
    text = sample("trough_depth.csv").replace("Subphase depth (nm)", heading)
    before, after = following_the_advice(FILM, text)
    assert (before["boussinesq"], after["boussinesq"]) == pytest.approx((45.1, 18.8), abs=0.05)


@pytest.mark.parametrize("heading", ["G'' (N/m)", "G″ (N/m)", "Viscous modulus (N/m)"])
def test_a_modulus(heading):
    text = sample("loss_as_a_symbol.csv").replace("G'' (N/m)", heading)
    _, after = following_the_advice(DISK, text)
    assert after["drag_coefficient"] == pytest.approx(42.89, abs=0.005)


def test_a_film_whose_heading_starts_with_a_digit():
    command = f"capdip eval --model all-angles {BEAD} --liquid-depth infinite"
    before, after = following_the_advice(command, sample("digit_in_a_heading.csv"))
    assert before["Film"] == "DPPC"
    assert after["boussinesq"] == pytest.approx(3e-7 / 0.89e-3 / 0.5e-6)


def test_a_relative_error():
    _, after = following_the_advice(FILM, sample("relative_error.csv"))
    (expected,) = rows(f"{FILM} --diffusion 0.065um2/s --uncertainty 5%")
    assert after["boussinesq_low"] == pytest.approx(expected["boussinesq_low"])


def test_the_advice_names_what_else_the_column_needs():
    _, warnings = outcome("capdip eval --contact-angle 90", "ca,Depth (mm)\n0.1,2\n")
    assert warnings[0].endswith("reads it, given --radius")


def test_positions_and_a_surface_pressure_stay_quiet():
    table = "D (um2/s),x (um),y (um),Track length (um),Surface pressure (mN/m)\n0.065,1,2,3,20\n"
    assert outcome(FILM, table)[1] == []


def test_the_ends_of_an_interval_are_not_offered_as_error_bars():
    _, warnings = outcome(FILM, sample("low_and_high.csv"))
    assert len(warnings) == 2
    assert all("end of an interval" in line and "--column" not in line for line in warnings)


def test_a_column_of_errors_serves_the_rows_that_have_no_bar_of_their_own():
    found, warnings = outcome(FILM, sample("one_inline_bar.csv"))
    assert warnings == []
    for row, measured in zip(found, ["0.060+/-0.001", "0.065+/-0.002"], strict=True):
        (expected,) = rows(f"{FILM} --diffusion {measured}um2/s")
        assert row["boussinesq_low"] == pytest.approx(expected["boussinesq_low"])


def test_the_line_of_action_of_a_real_bead():
    command = "capdip eval --model all-angles --radius 5um --ca 0.01 --contact-angle"
    (advice,) = re.findall(r"--force-at centre", run(f"{command} 60").stderr)
    assert run(f"{command} 60 {advice}").stderr == ""
    assert run(f"{command} 60 --force-at contact-plane").stderr == ""
    assert run(f"{command} 89").stderr == ""
    assert run(f"{command} 60 --ca 0".replace("--ca 0.01", "")).stderr == ""


def test_a_table_without_rows_says_so():
    assert "no row of data" in outcome("capdip eval", "contact_angle,ca\n")[1][0]


@pytest.mark.parametrize("symbol", ["λ", "Bq", "θ (deg)", "IFT", "η_s"])
def test_verify_refuses_a_parameter_under_its_symbol(symbol):
    claims = (INPUTS / "ratio_as_a_symbol.csv").read_text().replace("λ", symbol)
    assert "cannot apply" in refusal("capdip-gen verify --claims -", stdin=claims.encode())
