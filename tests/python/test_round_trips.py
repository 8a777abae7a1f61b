"""Inference gives back what went in, and its intervals are honest."""

import csv

import numpy as np
import pytest
from numpy.testing import assert_allclose

import capdip
from programs import ROOT

pytestmark = pytest.mark.filterwarnings("ignore::capdip.ValidityWarning")

LIQUID = {"viscosity": "0.89cP", "temperature": "25degC"}
UNKNOWNS = {"boussinesq": "surface_viscosity", "viscosity_ratio": "viscosity_ratio", "slip": "slip"}


def reference_cases():
    lines = (ROOT / "tests/reference/films.csv").read_text().splitlines()
    for row in csv.DictReader(line for line in lines if not line.startswith("#")):
        case = {"viscosity_ratio": float(row["viscosity_ratio"]), "interface": "incompressible"}
        if row["dilatation"] != "inf":
            case |= {"interface": "clean", "dilatational_boussinesq": float(row["dilatation"])}
        has_slip = float(row["slip"]) > 0
        case |= {"slip": float(row["slip"])} if has_slip else {"boussinesq": float(row["shear"])}
        angle = float(row["contact_angle_deg"])
        yield pytest.param(angle, case, float(row["drag"]), id=",".join([*row.values()][:5]))


@pytest.mark.parametrize(("angle", "case", "drag"), list(reference_cases()))
def test_each_reference_drag_gives_back_its_own_parameters(angle, case, drag):
    for name in UNKNOWNS.keys() & case.keys():
        others = {key: value for key, value in case.items() if key != name}
        table = {"drag_coefficient": [drag], "contact_angle": [angle]}
        (found,) = capdip.infer(table, unknown=UNKNOWNS[name], **others)[name]
        # The change of the value that a change of 1e-6 in the drag makes.
        step = -1e-3 * case[name] or 1e-3
        moved = capdip.drag_coefficient(angle, **others, **{name: case[name] + step})
        assert abs(found - case[name]) <= abs(step * 1e-6 * drag / (moved - drag)), name


def test_an_angle_is_found_under_a_film():
    for angle, shear, drag in [(45, 0.01, 1.540092106), (135, 0.3, 0.9218306421)]:
        assert_allclose(capdip.infer_contact_angle(drag, boussinesq=shear), angle, atol=1e-3)
    # A thick film holds the contact line, whose size is the same at Θ and 180° - Θ.
    drag = capdip.drag_coefficient(60, boussinesq=1000)
    first, second = capdip.infer_contact_angles(drag, boussinesq=1000)
    assert_allclose(first, 60, atol=1e-3)
    assert 115 < second < 120


def test_a_round_trip_with_units():
    random = np.random.default_rng(3)
    count = 60
    beads = {
        "contact_angle": random.choice([45, 90, 135], count),
        "radius (um)": random.uniform(0.1, 5, count),
        "viscosity (cP)": random.uniform(0.5, 100, count),
        "temperature (degC)": random.uniform(0, 60, count),
    }
    unit = 1e-9 * beads["radius (um)"] * beads["viscosity (cP)"]
    film = unit * 10 ** random.uniform(-2, 5, count)
    oil = beads["viscosity (cP)"] * 10 ** random.uniform(-2, 3, count)

    def round_trip(unknown, column, values):
        diffusion = capdip.evaluate(beads | {column: values})["diffusion_m2_s"]
        return capdip.infer(beads | {"D (um2/s)": 1e12 * diffusion}, unknown=unknown)

    found = round_trip("surface_viscosity", "surface viscosity (sP)", 1e3 * film)
    assert_allclose(found["surface_viscosity_Pa_s_m"], film, rtol=1e-5)
    found = round_trip("viscosity_ratio", "upper viscosity (cP)", oil)
    assert_allclose(found["viscosity_ratio"], oil / beads["viscosity (cP)"], rtol=1e-5)


@pytest.mark.parametrize("shear", [0.2, 5, 300])
def test_an_interval_holds_the_true_value_two_times_in_three(shear):
    random = np.random.default_rng(4)
    trials, angle, radius = 1500, 65, 0.5e-6
    film = shear * 0.89e-3 * radius
    true = {"contact_angle": [angle], "radius": [radius], "surface_viscosity": [film]}
    (diffusion,) = capdip.evaluate(true, **LIQUID)["diffusion_m2_s"]

    def noisy(value, error, unit):
        return [f"{x:.6g} ± {error:.6g} {unit}" for x in random.normal(value, error, trials)]

    measured = {
        "diffusion": noisy(diffusion, 0.02 * diffusion, "m2/s"),
        "radius": noisy(radius, 0.025 * radius, "m"),
        "contact_angle": noisy(angle, 3, "deg"),
    }
    found = capdip.infer(measured, unknown="surface_viscosity", **LIQUID)
    for ends, value in (("boussinesq_{}", shear), ("surface_viscosity_{}_Pa_s_m", film)):
        low, high = found[ends.format("low")], found[ends.format("high")]
        # Three standard errors.
        assert np.mean((low <= value) & (value <= high)) == pytest.approx(0.683, abs=0.036)
