"""capdip check, on tables whose values come from rings of Stokeslets and from exact results."""

import csv
import json
import math
import re

import pytest

from programs import ROOT, refusal, run

with (ROOT / "tests/reference/interfaces.csv").open() as file:
    RINGS = list(csv.DictReader(line for line in file if not line.startswith("#")))
OIL = [row for row in RINGS if row["incompressible"] == "0" and float(row["viscosity_ratio"]) != 1]


def checked(text, flags, status):
    result = run(
        f"capdip check --input - --format json {flags}", stdin=text.encode(), status=status
    )
    return json.loads(result.stdout), result.stderr


def test_a_value_is_held_to_its_last_printed_digit():
    table = "theta (deg),f,source\n90,1.000,a\n60,1.25,b\n60,1.2508,c\n60,125.09e-2,d\n75,,e\n"
    found, notes = checked(table, "--claim drag_coefficient=f", 1)
    assert [row["status"] for row in found] == ["match", "match", "mismatch", "match"]
    assert list(found[2].items()) == [
        ("quantity", "drag_coefficient"),
        ("printed", "1.2508"),
        ("computed", pytest.approx(1.250864, abs=1e-6)),
        ("relative_difference", pytest.approx(-5.1e-5, abs=1e-6)),
        ("status", "mismatch"),
        ("theta (deg)", "60"),
        ("source", "c"),
    ]
    assert notes == (
        "note: the largest relative difference is -0.000691, for drag_coefficient on line 3\n"
    )
    checked(table, "--claim drag_coefficient=f --tolerance 0.01%", 0)


def test_digits_beyond_the_accuracy_are_not_checked():
    table = "contact_angle,drag_coefficient\n90,{}\n"
    assert (
        "were not checked" in checked(table.format("1.000000312"), "--claim drag_coefficient", 0)[1]
    )
    checked(table.format("1.000003120"), "--claim drag_coefficient", 1)
    checked(table.format("1.000000312"), "--claim drag_coefficient --model first-order", 1)


def test_a_tilt_is_taken_per_unit_of_ca_and_may_pass_through_zero():
    table = "contact_angle,viscosity_ratio,tilt,H\n90,0,0.5000,0.500\n90,1,0.000000000000,0.0\n"
    found, notes = checked(table, "--claim trim_angle_rad=tilt --claim far_field_amplitude=H", 0)
    assert len(found) == 4
    assert "not small" not in notes
    checked("contact_angle,ca,tilt\n90,0.1,0.0500\n", "--claim trim_angle_rad=tilt", 0)


@pytest.mark.parametrize(
    ("change", "flags"),
    [
        (lambda angle, ratio, f: (angle, f / 2), ["--factor 2"]),
        (lambda angle, ratio, f: (angle, 3 * math.pi * f), ["--factor 0.1061032954"]),
        (lambda angle, ratio, f: (angle, f / (1 + ratio)), ["--per-total-viscosity"]),
        (lambda angle, ratio, f: (180 - angle, f), ["--angle-through-upper"]),
        (
            lambda angle, ratio, f: (angle, f / 2 / (1 + ratio)),
            ["--factor 2", "--per-total-viscosity"],
        ),
        (lambda angle, ratio, f: (angle, 1.07 * f), []),
    ],
)
def test_another_convention_is_named_with_a_flag_that_works(change, flags):
    assert len(OIL) > 3
    table = "contact_angle,viscosity_ratio,K\n"
    for row in OIL:
        angle, ratio = float(row["contact_angle_deg"]), float(row["viscosity_ratio"])
        angle, drag = change(angle, ratio, float(row["drag"]))
        table += f"{angle},{ratio},{drag:.4e}\n"
    _, notes = checked(table, "--claim drag_coefficient=K", 1)
    assert re.findall(r"\((--.*?)\)", notes) == flags
    checked(table, f"--claim drag_coefficient=K {' '.join(flags)}", 0 if flags else 1)


def test_a_spreadsheets_table_with_a_bad_row():
    table = "Angle (deg);liquid_depth;D\n90;;0,50\n90;;many\n90;3;0,5\n"
    found, notes = checked(table, "--claim trim_angle_rad=D", 1)
    assert [row["status"] for row in found] == ["match"]
    assert "line 3, column 3 (D)" in notes
    assert "line 4: column 2 (liquid_depth): above a floor" in notes


@pytest.mark.parametrize(
    ("claim", "words"),
    [
        ("drag=f", "drag_coefficient"),
        ("drag_coefficient=g", "there is no column 'g'"),
        ("model=f", "is no number"),
        ("diffusion_m2_s=f", "requires --radius"),
    ],
)
def test_a_claim_that_cannot_be_checked_is_refused(claim, words):
    assert words in refusal(
        f"capdip check --input - --claim {claim}", stdin=b"contact_angle,f\n90,1\n"
    )


def test_verify_points_to_check():
    claims = b"quantity,viscosity_ratio,printed\ndrag_constant,1,2\n"
    assert "capdip check" in refusal("capdip-gen verify --claims -", stdin=claims)
