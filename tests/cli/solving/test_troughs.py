"""Disks and floors at the command line, and what is inferred from them."""

import csv
import math

import pytest

from programs import ROOT, SANITIZED, refusal, rows, run

DISK = "--particle-shape disk"
WATER = "--viscosity 1cP --temperature 300"
THERMAL = 1.380649e-23 * 300


def one(command, **options):
    (row,) = rows(f"capdip {command}", **options)
    return row


def references():
    lines = (ROOT / "tests/reference/depths.csv").read_text().splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


@pytest.mark.parametrize("measured", ["drag_coefficient", "rotational_diffusion"])
def test_each_reference_gives_back_its_own_film(measured):
    cases = [row for row in references() if row["slip"] == "0"][:: 9 if SANITIZED else 1]
    lines = [
        f"particle_shape,contact_angle,liquid_depth,viscosity_ratio,interface,dilatational_boussinesq,{measured}"
    ]
    for row in cases:
        body = "disk," if row["disk"] == "1" else f"sphere,{row['contact_angle_deg']}"
        surface = "incompressible," if row["dilatation"] == "inf" else f"clean,{row['dilatation']}"
        turning = THERMAL / (8 * math.pi * 1e-3 * 1e-18 * float(row["spin"]))
        value = row["drag"] if measured == "drag_coefficient" else turning
        lines.append(f"{body},{row['liquid_depth']},{row['viscosity_ratio']},{surface},{value}")
    scales = "" if measured == "drag_coefficient" else f"--radius 1um {WATER}"
    found = rows(
        f"capdip infer --for surface-viscosity {scales} --input -", stdin="\n".join(lines).encode()
    )
    assert [row["boussinesq"] for row in found] == pytest.approx(
        [float(row["shear"]) for row in cases], rel=1e-5
    )


def test_eval_leaves_out_what_does_not_exist():
    assert one(f"eval {DISK}") == {
        "drag_coefficient": pytest.approx(16 / (9 * math.pi)),
        "particle_shape": "disk",
    }
    row = one("eval --contact-angle 90 --ca 0.1 --radius 1um --liquid-depth 4um")
    assert list(row) == ["contact_angle_deg", "ca", "drag_coefficient", "radius_m", "liquid_depth"]
    assert (row["drag_coefficient"], row["liquid_depth"]) == pytest.approx((1.324052499, 4))
    assert "trim_angle_rad" in one("eval --contact-angle 90 --ca 0.1 --liquid-depth inf")


def test_a_table_may_mix_shapes_and_depths():
    table = (
        b"particle_shape,contact_angle,liquid_depth\n"
        b"disk,,inf\nsphere,90,4\nsphere,90,\ndisk,90,4\nsphere,,4\n"
    )
    result = run("capdip eval --ca 0.1 --input -", stdin=table, status=1)
    assert "line 5: column 2 (contact_angle) conflicts" in result.stderr
    assert "line 6: column 2 (contact_angle) is missing" in result.stderr
    found = rows("capdip eval --ca 0.1 --input -", stdin=table, status=1)
    assert [row["trim_angle_rad"] for row in found] == [None, None, pytest.approx(0.05)]
    assert [row["drag_coefficient"] for row in found] == pytest.approx([0.5658842, 1.3240525, 1])


def test_old_columns_with_like_names_are_not_read():
    table = b"contact_angle,depth,shape,frequency\n80,3,disk,1\n"
    (warning,) = run("capdip eval --ca 0.1 --input -", stdin=table).stderr.splitlines()
    assert "column 2 (depth) is passed through" in warning
    assert "trim_angle_rad" in one("eval --ca 0.1 --input -", stdin=table)


@pytest.mark.parametrize("measured", ["diffusion", "rotational-diffusion"])
def test_the_radius_changes_the_film_and_the_depth_too(measured):
    case = f"{DISK} {WATER} --surface-viscosity 1e-9 --liquid-depth 3um"
    known = one(f"eval {case} --radius 2um --show rotational_diffusion_rad2_s")
    value = known["diffusion_m2_s" if measured == "diffusion" else "rotational_diffusion_rad2_s"]
    row = one(f"infer --for radius {case} --{measured} {value}")
    assert row["radius_m"] == pytest.approx(2e-6, rel=1e-6)


def test_a_radius_has_its_interval():
    row = one(f"infer --for radius --contact-angle 90 {WATER} --diffusion 1um2/s --uncertainty 10%")
    size = THERMAL / (3 * math.pi * 1e-3 * 1e-12)
    assert list(row.values())[:3] == pytest.approx([size, size / 1.1, size / 0.9], rel=1e-7)
    assert list(row)[:3] == ["radius_m", "radius_low_m", "radius_high_m"]


def test_a_released_measurement_prevails_in_a_table():
    table = b"D (um2/s),rotational_diffusion (rad2/s)\n0.8,1\n"
    assert "drag_coefficient" in one(f"infer --radius 0.5um {WATER} --input -", stdin=table)


def test_a_long_saffman_length_asks_for_the_depth():
    command = f"capdip eval {DISK} --radius 1um {WATER} --surface-viscosity"
    assert run(f"{command} 9e-8").stderr == ""
    assert "--liquid-depth" in run(f"{command} 2e-7").stderr
    assert run(f"{command} 2e-7 --liquid-depth inf").stderr == ""
    assert "did you mean 0.002m" in run(f"{command} 2e-7 --liquid-depth 0.002").stderr
    command = (
        f"capdip infer --for surface-viscosity {DISK} --radius 1um {WATER} --diffusion 0.003um2/s"
    )
    assert "--liquid-depth" in run(command).stderr


@pytest.mark.parametrize(
    ("command", "words"),
    [
        (f"eval {DISK} --contact-angle 90", "a disk has no contact angle"),
        (f"eval {DISK} --slip 0.1", "a disk has no slip"),
        (f"eval {DISK} --model first-order", "a sphere on a deep liquid"),
        (f"eval {DISK} --show trim_angle_rad", "no tilt and no meniscus"),
        (f"profile {DISK} --rho 2", "a disk lies flat"),
        ("surface --contact-angle 90 --ca 0.1 --liquid-depth 5", "above a floor"),
        ("pair --contact-angle 90 --liquid-depth 5 --distance 9 --bearing 0", "above a floor"),
        ("eval --contact-angle 90 --radius 2um --liquid-depth 2um", "1.01 radii, or 2.02e-06 m"),
        ("eval --contact-angle 90 --liquid-depth -1", "must be positive"),
        (f"infer {DISK} --drag-coefficient 1", "no contact angle to infer"),
        ("infer --for radius --contact-angle 90 --drag-coefficient 1", "holds no length"),
        (f"infer --for radius --contact-angle 90 {WATER} --diffusion 1e-7", "from 1e-10 to 1 m"),
        (f"infer --radius 1um {WATER} --diffusion 4e-13 --rotational-diffusion 1", "several"),
        (f"infer --radius 1um {WATER} --rotational-diffusion 1um2/s", "a unit of diffusion"),
    ],
)
def test_refusals(command, words):
    assert words in refusal(f"capdip {command}")
