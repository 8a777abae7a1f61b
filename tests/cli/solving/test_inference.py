"""infer with any unknown: its columns, error bars, limits and refusals."""

import math

import pytest

from programs import ROOT, refusal, rows, run

FILM = "capdip infer --for surface-viscosity --contact-angle 90"
BEAD = "--radius 0.5um --viscosity 0.89cP --temperature 25degC"


def one(command, **options):
    (row,) = rows(command, **options)
    return row


def test_each_unknown_has_its_columns():
    assert one(f"{FILM} --drag-coefficient 5.362725123") == pytest.approx({"boussinesq": 10})
    assert one(f"{FILM} --drag-coefficient 5.362725123 --radius 1um --viscosity 2cP") == (
        pytest.approx({"boussinesq": 10, "surface_viscosity_Pa_s_m": 2e-8}, rel=1e-6, abs=0)
    )
    # At 90° the drag is (1 + ratio) (1 + 2 slip) / (1 + 3 slip).
    command = "capdip infer --contact-angle 90 --for"
    assert one(f"{command} viscosity-ratio --drag-coefficient 3+/-0.5") == pytest.approx(
        {"viscosity_ratio": 2, "viscosity_ratio_low": 1.5, "viscosity_ratio_high": 2.5}
    )
    assert one(f"{command} slip --drag-coefficient 0.80(5)") == pytest.approx(
        {"slip": 0.5, "slip_low": 3 / 11, "slip_high": 1}
    )


def test_show_gives_the_outputs_of_the_case_that_was_found():
    row = one(f"{FILM} --drag-coefficient 5.362725123 --show spin_coefficient")
    assert row["spin_coefficient"] == pytest.approx(5.576416812)
    assert one(f"{FILM} --drag-coefficient 2 --show contact_angle_deg")["contact_angle_deg"] == 90
    assert "slip_low" in refusal(f"{FILM} --drag-coefficient 2+/-0.1 --show slip_low")


def test_error_bars_add_in_quadrature():
    def width(diffusion, viscosity):
        flags = f"--diffusion {diffusion}um2/s --viscosity {viscosity}cP"
        row = one(f"capdip infer {flags} --radius 0.5um --temperature 25degC")
        return row["contact_angle_high_deg"] - row["contact_angle_low_deg"]

    alone = width("0.785±0.003", "0.89"), width("0.785", "0.890(4)")
    assert width("0.785±0.003", "0.890(4)") == pytest.approx(math.hypot(*alone), rel=1e-3)


def test_an_uncertainty_is_the_error_bar_of_the_measurement():
    command = f"capdip infer {BEAD} --diffusion"
    assert one(f"{command} 0.785±0.02um2/s") == pytest.approx(
        one(f"{command} 0.785um2/s --uncertainty 0.02um2/s"), rel=1e-12
    )
    assert "give one of them" in refusal(f"{command} 0.785±0.02um2/s --uncertainty 1%")


def test_an_error_bar_on_a_flag_adds_to_a_column_of_uncertainties():
    command = "capdip infer --radius 0.5±0.01um --viscosity 0.89cP --temperature 25degC"
    table = b"D (um2/s),uncertainty\n0.785,0.02\n"
    expected = one(f"{command} --diffusion 0.785±0.02um2/s")
    row = one(f"{command} --input -", stdin=table)
    assert {name: row[name] for name in expected} == pytest.approx(expected, rel=1e-12)


def test_other_commands_use_the_value_alone():
    assert rows("capdip eval --contact-angle 80±3 --ca 0.10(2)") == rows(
        "capdip eval --contact-angle 80 --ca 0.1"
    )


def test_the_sample_of_error_bars_gives_intervals_where_it_has_them():
    found = rows(f"capdip infer {BEAD} --input", ROOT / "tests/inputs/error_bars.csv")
    assert [round(row["contact_angle_deg"], 2) for row in found] == [60.08] * 6
    assert [row["contact_angle_low_deg"] is None for row in found] == [False] * 3 + [True] * 3


def test_the_input_that_limits_the_answer_is_named():
    command = "capdip infer --for surface-viscosity --contact-angle 90±3 --drag-coefficient"
    assert "the contact angle limits" in run(f"{command} 1.29±0.01").stderr
    assert "the drag coefficient limits" in run(f"{command} 5.4±0.2").stderr
    assert "give the angle with its error bar" in run(f"{FILM} --drag-coefficient 1.29").stderr
    assert run(f"{FILM} --drag-coefficient 5.4±0.2").stderr == ""


@pytest.mark.parametrize(("drag", "has_value"), [(1.2, False), (1.23, True)])
def test_an_interval_that_reaches_zero_is_an_upper_limit(drag, has_value):
    command = f"{FILM} --drag-coefficient {drag}±{1.290427169 - drag}"
    row = one(command)
    assert (row["boussinesq"] is not None) == has_value
    assert (row["boussinesq_low"], row["boussinesq_high"]) == (0, pytest.approx(0.1, rel=1e-5))
    assert "upper limit" in run(command).stderr


def test_a_table_has_its_angles_and_sizes_in_columns():
    table = b"bead,theta (deg),radius (um),drag_coefficient\na,90,1,5.362725123\nb,90,2,1\n"
    command = "capdip infer --for surface-viscosity --viscosity 1cP --input -"
    row = one(command, stdin=table, status=1)
    assert row["bead"] == "a"
    assert row["surface_viscosity_Pa_s_m"] == pytest.approx(1e-8, rel=1e-6)
    assert "line 3: the drag coefficient is 1," in run(command, stdin=table, status=1).stderr


def test_a_slip_column_is_used():
    table = b"drag_coefficient,slip\n1.6,0.5\n"
    row = one("capdip infer --for viscosity-ratio --contact-angle 90 --input -", stdin=table)
    assert row["viscosity_ratio"] == pytest.approx(1)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        (
            "surface-viscosity --drag-coefficient 1.1±0.05",
            ["1.21801", "--interface clean", "angle"],
        ),
        ("surface-viscosity --drag-coefficient 1e6", ["the nearest is 95706.8"]),
        ("surface-viscosity --drag-coefficient 2 --slip 1", ["nothing holds a viscous film"]),
        ("surface-viscosity --drag-coefficient 2 --boussinesq 1", ["is the unknown"]),
        ("surface-viscosity --drag-coefficient 2 --radius 1um", ["requires --viscosity"]),
        ("viscosity-ratio --drag-coefficient 0.9", ["only adds to the 1 "]),
        ("slip --drag-coefficient 1.1", ["only takes from the 1 ", "--for surface-viscosity"]),
        ("slip --drag-coefficient 0.6", ["the nearest is 0.666667"]),
        ("contact-angle --drag-coefficient 1", ["--contact-angle is the unknown"]),
    ],
)
def test_no_solution_gets_its_reason(flags, words):
    message = refusal(f"capdip infer --contact-angle 90 --for {flags}")
    assert [word for word in words if word not in message] == []


def test_a_drag_too_high_for_any_angle_suggests_a_film():
    assert "--for surface-viscosity" in refusal("capdip infer --drag-coefficient 3")


def test_an_angle_beyond_the_tables_is_found_by_the_solver():
    row = one("capdip infer --drag-coefficient 5.027786961e-02")
    assert row["contact_angle_deg"] == pytest.approx(175, abs=1e-4)


@pytest.mark.parametrize(
    ("angle", "film"),
    [(175, "--dilatational-boussinesq 1e6"), (5, "--dilatational-boussinesq 1e6")],
)
def test_our_own_drag_at_an_end_of_the_range_gives_that_angle(angle, film):
    drag = one(f"capdip eval --contact-angle {angle} --ca 0 {film}")["drag_coefficient"]
    row = one(f"capdip infer --drag-coefficient {drag} {film}")
    assert row["contact_angle_deg"] == pytest.approx(angle, abs=1e-2)
