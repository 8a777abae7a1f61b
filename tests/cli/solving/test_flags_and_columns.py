"""A value gives the same results and the same warnings, as a flag and as a column."""

import json
import random
import re

import pytest

from programs import SANITIZED, rows, run
from table_runs import INPUTS

BEAD = {"contact_angle": 90, "radius": 1e-6, "viscosity": "1cP"}
CASES = {
    "a kinematic viscosity": (
        "eval",
        BEAD | {"viscosity": "1cSt", "density": 1000, "surface_viscosity": 1e-5, "ca": 1e-6},
    ),
    "a film that stretches": (
        "eval",
        BEAD | {"boussinesq": 5, "dilatational_viscosity": 1e-8, "ca": 1e-3},
    ),
    "a shallow trough": (
        "eval",
        {"contact_angle": 150, "radius": 1e-6, "liquid_depth": "0.2um", "ca": 0.1},
    ),
    "a fast bead": (
        "eval",
        BEAD | {"contact_angle": 60, "radius": 5e-5, "tension": 0.07, "speed": 1, "density": 1e3},
    ),
    "slip and few terms": ("eval", {"contact_angle": 80, "ca": 0.1, "slip": 0.2, "terms": 3}),
    "a thick film": (
        "infer --for surface-viscosity",
        BEAD | {"diffusion": "1e-4um2/s", "temperature": 298, "viscosity_ratio": 0.5},
    ),
    "a cold bead": (
        "infer",
        {"diffusion": 4e-14, "radius": 1e-6, "viscosity": 1e-3, "temperature": 25},
    ),
}


def outcome(command, flags, columns):
    """The first row, and the warnings without their lines and without advice about columns."""
    options = [f"--{name.replace('_', '-')}={value}" for name, value in flags.items()]
    table = f"{','.join(columns)}\n{','.join(map(str, columns.values()))}\n"
    options += ["--input=-"] * bool(columns)
    result = run(f"capdip {command} --format json", *options, stdin=table.encode())
    warnings = re.sub(r"1 row, first on line 2: | If so, give .*", "", result.stderr)
    warnings = re.sub(r"column \d \((\w+)\)", lambda m: "--" + m[1].replace("_", "-"), warnings)
    return json.loads(result.stdout)[0], sorted(warnings.splitlines())


@pytest.mark.parametrize("name", list(CASES)[:: 3 if SANITIZED else 1])
def test_any_values_may_move_into_columns(name):
    command, case = CASES[name]
    expected, warnings = outcome(command, case, {})
    draw = random.Random(name)
    choices = [draw.sample(list(case), draw.randint(2, len(case))) for _ in range(3)]
    for moved in choices[:1] if SANITIZED else [*choices, *([one] for one in case)]:
        flags = {key: value for key, value in case.items() if key not in moved}
        found, its_warnings = outcome(command, flags, {key: case[key] for key in moved})
        assert its_warnings == warnings, moved
        for column in expected.keys() - moved:
            assert found[column] == pytest.approx(expected[column], rel=1e-12, abs=0), moved


def test_a_density_in_a_column_converts_the_viscosity_of_a_flag():
    flags = "--contact-angle 90 --radius 1um --viscosity 1cSt --surface-viscosity 1e-5 --ca 1e-6"
    (row,) = rows(f"capdip eval {flags} --input", INPUTS / "density_column.csv")
    assert row["boussinesq"] == pytest.approx(1e4)


def test_a_floor_that_takes_the_tilt_away_says_so():
    command = "capdip eval --contact-angle 90 --liquid-depth 5"
    assert "no tilt" in run(f"{command} --ca 0.1").stderr
    assert run(command).stderr == ""
