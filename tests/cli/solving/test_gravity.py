"""Spheres that float under gravity, at the command line."""

import csv
import math
import re

import pytest

from programs import ROOT, SANITIZED, refusal, rows, run

OIL = "--density 970 --tension 21mN/m"
BEAD = f"--radius 1mm --particle-density 2500 {OIL}"
FLOATING = "--contact-angle 70 --bond 0.3 --relative-density 2"
slow = pytest.mark.skipif(SANITIZED, reason="many solves")


def one(command, **options):
    (row,) = rows(f"capdip {command}", **options)
    return row


def reference():
    lines = (ROOT / "tests/reference/gravity.csv").read_text().splitlines()
    table = list(csv.DictReader(line for line in lines if not line.startswith("#")))
    return {name: float(cell) for name, cell in table[2].items()}


def test_eval_gives_the_reference_and_leaves_out_what_does_not_exist():
    true = reference()
    assert one(f"eval {FLOATING} --ca 0.01 --force-at centre") == pytest.approx(
        {
            "contact_angle_deg": 70,
            "ca": 0.01,
            "trim_angle_rad": 0.01 * true["trim_centre"],
            "contact_angle_deviation_rad": 0.01 * true["deviation_centre"],
            "drag_coefficient": true["drag"],
            "bond_number": 0.3,
            "relative_density": 2,
            "static_slope_deg": true["static_slope_deg"],
            "static_depth": true["static_depth"],
        }
    )


def test_densities_give_the_bond_number_and_the_relative_density():
    row = one(f"eval --contact-angle 100 {BEAD} --upper-density 0.2g/cm3 --gravity 162cm/s2")
    assert row["bond_number"] == pytest.approx(770 * 1.62e-6 / 0.021)
    assert row["relative_density"] == pytest.approx(2300 / 770)
    assert row["capillary_length_m"] == pytest.approx(math.sqrt(0.021 / (770 * 1.62)))
    assert row["static_depth_m"] == pytest.approx(1e-3 * row["static_depth"])
    assert one(f"eval --contact-angle 100 {BEAD} --gravity 0")["static_depth"] == 0


def test_heights_are_those_of_the_whole_surface():
    true = reference()
    at_rest = one(f"profile {FLOATING} --rho 2")
    assert at_rest["height"] == at_rest["static_height"] == pytest.approx(true["static_height_2"])
    behind = one(f"profile {FLOATING} --ca 0.1 --rho 2 --azimuth 180")
    assert behind["height"] == pytest.approx(true["static_height_2"] - 0.1 * true["g_2"])
    point = "--y 0:0:1 --z -2:-2:1"
    assert one(f"surface {FLOATING} --ca 0.1 {point}")["height"] == pytest.approx(behind["height"])
    between = one(f"surface {FLOATING} --distance 4 --bearing 180 {point}")
    assert between["height"] == pytest.approx(2 * at_rest["height"])
    # A speed without a tension is no sphere at rest.
    assert "--tension" in refusal(f"capdip profile {FLOATING} --rho 2 --speed 1 --viscosity 1")


def test_a_pair_attracts_and_warns_of_a_steep_neighbour():
    row = one(f"pair --contact-angle 100 {BEAD} --distance 8mm")
    assert list(row) == ["flotation_force", "flotation_force_N"]
    assert row["flotation_force_N"] == pytest.approx(0.021e-3 * row["flotation_force"])
    assert row["flotation_force"] > 0
    assert run(f"capdip pair {FLOATING} --distance 8").stderr == ""
    assert "not small" in run(f"capdip pair {FLOATING} --distance 2.2").stderr


def test_the_density_that_a_refusal_names_floats():
    flags = f"--contact-angle 100 --radius 1mm {OIL} --upper-density 100"
    message = refusal(f"capdip eval {flags} --particle-density 7800")
    largest = float(re.search(r"sinks.* or ([\d.]+) kg/m3", message)[1])
    assert "sinks" in refusal(f"capdip eval {flags} --particle-density {largest + 0.01}")
    run(f"capdip profile {flags} --particle-density {largest - 0.01} --rho 2")


@pytest.mark.parametrize(
    ("command", "reason"),
    [
        ("eval --contact-angle 170 --bond 0.1 --relative-density 15", "floats, but beyond"),
        ("eval --contact-angle 70 --bond 0.3 --relative-density -20", "rises off"),
        (f"eval {FLOATING} --slip 0.1", "without slip"),
        (f"eval {FLOATING} --elastic-boussinesq 1", "elastic film"),
        (f"eval {FLOATING} --model first-order", "no gravity"),
        (f"eval {FLOATING} --show torque_coefficient", "with gravity"),
        (f"eval {FLOATING} --gravity 3", "--gravity requires"),
        (f"eval {FLOATING} --radius 1mm {OIL}", "conflicts"),
        (f"eval --contact-angle 70 {BEAD} --upper-density 1000", "less than"),
        ("eval --particle-shape disk --bond 0.3 --relative-density 2", "only for a sphere"),
        ("eval --contact-angle 70 --bond 0.3", "--particle-density or --relative-density"),
        ("eval --contact-angle 70 --particle-density 2500", "--radius, --tension, --density"),
        ("eval --contact-angle 70 --show static_depth", "needs gravity"),
        (f"mobility {FLOATING} --distance 3", "with gravity"),
        (f"flow {FLOATING} --at 3,0,0", "with gravity"),
        (f"pair {FLOATING} --distance 50 --show drift_along", "with gravity"),
        (f"infer {FLOATING} --drag-coefficient 1 --for slip", "without slip"),
        ("infer --bond 5 --relative-density 30 --drag-coefficient 1", "sinks"),
        ("infer --drag-coefficient 1 --speed 1", "--speed requires --force"),
        ("infer --force 1pN --radius 1um --viscosity 1cP", "requires --speed"),
    ],
)
def test_refusals_name_their_cause(command, reason):
    assert reason in refusal(f"capdip {command}")


def test_a_large_bead_is_warned_of_its_weight_and_with_gravity_only_of_inertia():
    flags = "--contact-angle 90 --viscosity 1cP --speed 1mm/s --force-at centre"
    assert "--particle-density" in run(f"capdip eval {flags} --radius 0.11mm {OIL}").stderr
    assert "weight" not in run(f"capdip eval {flags} --radius 0.1mm {OIL}").stderr
    (warning,) = run(f"capdip eval {flags} {BEAD}").stderr.splitlines()
    assert "Reynolds" in warning


TABLE = (
    b"contact_angle,radius (mm),particle_density (g/cm3),liquid density,tension (mN/m),ca\n"
    b"100,1,2.5,970,21,0.01\n100,1,7.8,970,21,0.01\n"
)


def test_a_column_of_densities_is_read_only_on_request():
    plain = run("capdip eval --input - --format csv", stdin=TABLE)
    assert "static_depth" not in plain.stdout
    assert "--gravity earth reads it" in plain.stderr
    flags = one(f"eval --contact-angle 100 {BEAD} --ca 0.01")
    for request in ("--gravity earth", "--column particle_density=particle_density"):
        first = rows(f"capdip eval --input - {request}", stdin=TABLE, status=1)[0]
        assert {name: first[name] for name in flags} == pytest.approx(flags)
    assert "sinks" in run("capdip eval --input - --gravity earth", stdin=TABLE, status=1).stderr


def test_a_column_of_upper_densities_counts_under_gravity():
    table = b"contact_angle,upper_density\n100,0\n100,500\n"
    found = rows(f"capdip eval --input - {BEAD}", stdin=table)
    assert [row["relative_density"] for row in found] == pytest.approx([2500 / 970, 2000 / 470])


@slow
@pytest.mark.parametrize(
    ("unknown", "flag", "column"),
    [
        ("contact-angle", "--contact-angle 110", "contact_angle_deg"),
        ("surface-viscosity", "--boussinesq 3", "boussinesq"),
        ("viscosity-ratio", "--viscosity-ratio 0.4", "viscosity_ratio"),
    ],
)
def test_a_force_and_a_speed_give_back_each_unknown(unknown, flag, column):
    known = f"{BEAD} --viscosity 1 --speed 1mm/s --liquid-depth 5mm"
    known += "" if unknown == "contact-angle" else " --contact-angle 110"
    true = one(f"eval {known} {flag}")
    force = f"--force {true['drag_force_N']} --uncertainty 0.1uN"
    found = one(f"infer {known} {force} --for {unknown} --show trim_angle_rad")
    value, low, high = list(found.values())[:3]
    assert low < value == found[column] < high
    assert value == pytest.approx(float(flag.split()[1]), rel=1e-5)
    assert found["drag_coefficient"] == pytest.approx(true["drag_coefficient"])
    assert found["trim_angle_rad"] == pytest.approx(true["trim_angle_rad"], rel=1e-4)


def test_a_force_is_the_measurement_only_if_there_is_no_other():
    flags = "--radius 10um --viscosity 1cP"
    pulled = one(f"infer --input - {flags}", stdin=b"force (pN),speed (um/s),tension\n1,10,0.07\n")
    assert pulled["drag_coefficient"] == pytest.approx(10 / (3 * math.pi))
    both = b"drag_coefficient,force (pN),speed (um/s),tension\n1,1,10,0.07\n"
    assert one("infer --input -", stdin=both)["contact_angle_deg"] == pytest.approx(90)
