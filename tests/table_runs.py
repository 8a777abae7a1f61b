"""Runs a command on the text of a table, with flags for the rest of one bead."""

import json

import pytest

from programs import ROOT, refusal, run

INPUTS = ROOT / "tests/inputs"
FLAGS = {
    "contact_angle": "60",
    "radius": "5um",
    "viscosity": "0.89cP",
    "tension": "72mN/m",
    "speed": "1mm/s",
}
CA = 0.89e-3 * 1e-3 / 0.072
EVAL = "capdip eval --model all-angles --force-at contact-plane"
INFER = "capdip infer --radius 0.5um --viscosity 0.89cP --temperature 25degC"


def eval_with(*columns):
    """The command for a table with these columns. Flags give the rest of the bead."""
    others = (f"--{name.replace('_', '-')} {FLAGS[name]}" for name in FLAGS if name not in columns)
    return " ".join([EVAL, *others])


VISCOUS = eval_with("contact_angle", "viscosity")


def sample(name):
    return (INPUTS / name).read_text()


def outcome(command, text, *more):
    """The rows and the lines of the warnings."""
    result = run(f"{command} --input - --format json", *more, stdin=text.encode())
    return json.loads(result.stdout), result.stderr.splitlines()


def quietly(command, text, column, *more):
    found, warnings = outcome(command, text, *more)
    assert warnings == []
    return [row[column] for row in found]


def refused(command, text, *more):
    return refusal(f"{command} --input -", *more, stdin=text.encode())


def near(*numbers):
    return pytest.approx(list(numbers), rel=1e-6, abs=0)
