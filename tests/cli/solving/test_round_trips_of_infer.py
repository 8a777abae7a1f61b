"""infer returns what eval or mobility was given, however the measurement turns."""

import random

import pytest

from programs import SANITIZED, refusal, rows, run

PAIR = "--contact-angle 70 --radius 1um --viscosity 1cP --temperature 298 --distance 100"
WATER = "--viscosity 0.89cP --temperature 25degC"
COLUMNS = {
    "contact-angle": "contact_angle_deg",
    "boussinesq": "boussinesq",
    "viscosity-ratio": "viscosity_ratio",
    "slip": "slip",
    "radius": "radius_m",
}
MEASURED_BY = {
    "drag-coefficient": ("eval", "drag_coefficient"),
    "diffusion": ("eval", "diffusion_m2_s"),
    "rotational-diffusion": ("eval", "rotational_diffusion_rad2_s"),
    "pair-diffusion": ("mobility", "diffusion_along_m2_s"),
}
PAIRINGS = [
    (unknown, measurement)
    for unknown in COLUMNS
    for measurement in MEASURED_BY
    if (unknown, measurement) != ("radius", "drag-coefficient")
    and (measurement != "pair-diffusion" or unknown in ("boussinesq", "viscosity-ratio"))
]


def as_flags(values):
    return " ".join(f"--{name} {value}" for name, value in values.items())


@pytest.mark.parametrize("has_floor", [False, True])
@pytest.mark.parametrize(("unknown", "measurement"), PAIRINGS[:: 8 if SANITIZED else 1])
def test_every_unknown_comes_back_from_every_measurement(unknown, measurement, has_floor):
    draw = random.Random(f"{unknown} {measurement} {has_floor}")
    case = {"contact-angle": draw.uniform(40, 130), "radius": 10 ** draw.uniform(-6.3, -5.7)}
    case |= {"viscosity": 1e-3, "temperature": 298, "model": "all-angles"}
    if unknown in ("boussinesq", "viscosity-ratio", "slip"):
        case[unknown] = 10 ** draw.uniform(-1, 0 if unknown == "slip" else 2)
    if has_floor:
        case["liquid-depth"] = f"{draw.uniform(4.5, 8)}um"
    if measurement == "pair-diffusion":
        case["distance"] = draw.uniform(5, 100)
    command, output = MEASURED_BY[measurement]
    (made,) = rows(f"capdip {command} {as_flags(case)} --show {output}")

    true = case.pop(unknown)
    if measurement == "drag-coefficient":
        del case["temperature"], case["viscosity"]
        if has_floor and unknown == "boussinesq":
            case["viscosity"] = 1e-3
        elif not has_floor:
            del case["radius"]
    found = rows(f"capdip infer --for {unknown} {as_flags(case)} --{measurement} {made[output]}")
    assert pytest.approx(true, rel=1e-3) in [row[COLUMNS[unknown]] for row in found]


def test_a_pairs_diffusion_turns_above_a_floor():
    command = f"capdip infer --for surface-viscosity {PAIR} --liquid-depth 5um --pair-diffusion"
    thin, thick = rows(f"{command} 2.6e-16 --uncertainty 3%")[:2]
    assert thin["boussinesq_low"] == 0
    assert (thick["boussinesq"], thick["boussinesq_high"]) == pytest.approx((351.1, 394), rel=2e-3)
    assert thick["boussinesq_low"] < 350
    (made,) = rows(f"capdip mobility {PAIR} --liquid-depth 5um --boussinesq 10")
    found = rows(f"{command} {made['diffusion_along_m2_s']}")
    assert pytest.approx(10, rel=1e-3) in [row["boussinesq"] for row in found]
    assert "give only" in refusal(f"{command} 1e-13")


def test_a_root_at_the_end_of_the_range_is_found_beside_another():
    found = rows(
        f"capdip infer --for viscosity-ratio {PAIR} --liquid-depth 2um --pair-diffusion 6.74185e-17"
    )
    assert [row["viscosity_ratio"] for row in found] == pytest.approx([0, 16.52], abs=0.01)


@pytest.mark.parametrize(
    "flags",
    [
        "surface-viscosity --particle-shape disk --radius 1um --viscosity 1cP --temperature 298 "
        "--liquid-depth 10nm --distance 20 --pair-diffusion 1.637041463411179e-17",
        "contact-angle --drag-coefficient 1.445",
        "slip --contact-angle 90 --drag-coefficient 0.669",
    ],
)
def test_a_measurement_that_cannot_tell_says_so(flags):
    assert "cannot tell" in run(f"capdip infer --for {flags}").stderr


def test_a_depth_that_looks_like_metres_is_named_when_the_radius_is_sought():
    flags = "--diffusion 0.1um2/s --surface-viscosity 1e-9 --liquid-depth 0.002"
    result = run(f"capdip infer --for radius --particle-shape disk {WATER} {flags}")
    assert "did you mean 0.002m" in result.stderr


@pytest.mark.skipif(SANITIZED, reason="it solves at a hundred depths")
def test_the_range_follows_the_floor_and_its_error_bar():
    command = f"capdip infer --for radius --contact-angle 90 {WATER} --diffusion 0.12um2/s"
    (row,) = rows(f"{command} --liquid-depth 1+/-0.1um")
    (deepest,) = rows(f"{command} --liquid-depth 1.1um")
    assert row["radius_high_m"] == pytest.approx(deepest["radius_m"], rel=1e-5)
    assert row["radius_high_m"] == pytest.approx(1.009e-6, rel=1e-3)
    (row,) = rows("capdip infer --drag-coefficient 1.7770088 --liquid-depth 0.15 --slip 0.1")
    assert row["contact_angle_deg"] == pytest.approx(149.5, abs=1e-3)
