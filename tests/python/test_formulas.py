"""The formulas run in SymPy as they stand, and give the runtime's values."""

import re

import pytest
import sympy
from sympy.parsing.mathematica import parse_mathematica

import capdip
from programs import run

pytestmark = pytest.mark.filterwarnings("ignore::capdip.ValidityWarning")


@pytest.fixture(scope="module")
def formulas():
    names = {}
    exec(run("capdip-gen formulas --format sympy").stdout, names)
    return names


def value(formulas, name, **at):
    return formulas[name].subs({formulas[key]: number for key, number in at.items()}).doit()


def test_the_sums_give_the_runtimes_values(formulas):
    at = {"epsilon": sympy.Rational(1, 2), "rho": 2, "ell": sympy.Rational(1, 5)}
    at |= {"bearing": sympy.pi / 6, "Ca": 1, "d": 50}
    for name, expected in {
        "trim_angle": capdip.trim_angle(60, 1),
        "contact_angle_deviation": capdip.contact_angle_deviation(60, 1),
        "sum_of_tau": capdip.stress(1, 0, 60),
        "height": capdip.height(2, 0, 60, 1),
        "rho_times_slope": 2 * capdip.slope(2, 0, 60, 1),
        "rho_squared_times_stress": 4 * capdip.stress(2, 0, 60),
        "drag_with_slip": capdip.drag_coefficient(60, slip=0.2),
        "drift_along": capdip.pair_drift(50, 30, 90, 1).along,
        "drift_across": capdip.pair_drift(50, 30, 90, 1).across,
    }.items():
        assert float(value(formulas, name, **at)) == pytest.approx(expected, rel=1e-12), name


@pytest.mark.parametrize("nu", [1, 2, 3, 17])
def test_the_general_terms_are_exact(formulas, nu):
    constant, slope = map(sympy.Rational, capdip.tau(nu))
    assert value(formulas, "tau", nu=nu) == constant + slope * formulas["epsilon"]
    rational, over_pi = map(sympy.Rational, capdip.tau_second(nu))
    second = value(formulas, f"s_{nu}" if nu < 3 else "s_from_3", nu=nu)
    assert second == rational + over_pi / sympy.pi


def test_the_lines_for_mathematica_say_the_same(formulas):
    """SymPy's own parser of that language reads them."""
    sympy_lines = run("capdip-gen formulas --format sympy").stdout.splitlines()[4:]
    lines = run("capdip-gen formulas --format mathematica").stdout.splitlines()
    functions = {"Binomial": sympy.binomial, "KroneckerDelta": sympy.KroneckerDelta}
    functions |= {"EllipticK": sympy.elliptic_k, "EllipticE": sympy.elliptic_e, "Sum": sympy.Sum}
    at = {"nu": 4, "epsilon": 0.3, "rho": 1.5, "ell": 0.2, "bearing": 1, "Ca": 0.1, "d": 40}
    known = {sympy.Symbol(key): number for key, number in at.items()}
    for line, twin in zip(lines, sympy_lines, strict=True):
        name, text = re.fullmatch(r"([A-Za-z0-9]+) = (.*);", line).groups()
        parsed = parse_mathematica(text)
        for spelling, function in functions.items():
            parsed = parsed.replace(sympy.Function(spelling), function)
        known[sympy.Symbol(name)] = found = float(parsed.subs(known).doit())
        assert found == pytest.approx(float(value(formulas, twin.split()[0], **at)), rel=1e-11)
