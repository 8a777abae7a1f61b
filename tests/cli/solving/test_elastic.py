"""Elastic films at the command line, forwards and backwards."""

import math

import pytest

from programs import ROOT, refusal, rows, run

BEAD = "--contact-angle 70 --radius 0.5um --viscosity 0.89cP --temperature 25degC"
MODULI = f"capdip moduli {BEAD} --input -"
QUIET = f"{MODULI} --tracking-noise 0"
CURVES = (ROOT / "tests/reference/displacements.csv").read_bytes()
LAGS = [0.02 * 1.3**n for n in range(20)]


def curve(function, lags=LAGS):
    lines = "".join(f"{lag},{function(lag)}\n" for lag in lags)
    return {"stdin": f"lag (s),MSD (µm²)\n{lines}".encode()}


def test_moduli_and_a_frequency_give_the_complex_drag():
    modulus = 40 * 0.89e-3 * 0.5e-6 * 2 * math.pi * 5
    film = f"--storage-modulus {modulus} --loss-modulus {1e3 * modulus}mN/m"
    for frequency in ("--frequency 5Hz", f"--angular-frequency {10 * math.pi}rad/s"):
        (row,) = rows(f"capdip eval {BEAD} {film} {frequency}")
        assert [row["drag_coefficient"], row["elastic_drag_coefficient"]] == pytest.approx(
            [14.52264514, 9.954989864]
        )
        assert row["elastic_boussinesq"] == pytest.approx(40)
        assert not {"diffusion_m2_s", "torque_coefficient", "elastic_spin_coefficient"} & set(row)


def test_no_elasticity_changes_nothing():
    command = "capdip eval --contact-angle 70 --ca 1e-3 --boussinesq 2"
    (row,) = rows(f"{command} --elastic-boussinesq 0")
    assert row == rows(command)[0] | {"elastic_boussinesq": 0, "elastic_drag_coefficient": 0}


def test_a_frequency_is_read_only_where_a_modulus_needs_it():
    command = f"capdip eval {BEAD} --input -"
    (row,) = rows(command, stdin=b"storage_modulus (uN/m),frequency (kHz)\n1,0.001\n")
    assert row["elastic_boussinesq"] == pytest.approx(1e-6 / (2 * math.pi * 0.89e-3 * 0.5e-6))
    result = run(command, stdin=b"slip,Storage modulus (Pa),frequency\n0,1,often\n")
    assert "is passed through" in result.stderr
    assert "diffusion_m2_s" in result.stdout


@pytest.mark.parametrize(
    ("column", "viscosity"),
    [("maxwell_um2", lambda s: 2e-7 / (1 + s)), ("power_law_um2", lambda s: 1e-7 / s**0.5)],
)
def test_exact_displacements_give_their_films(column, viscosity):
    errors = []
    for row in rows(f"{QUIET} --column msd={column}", stdin=CURVES):
        omega, storage, loss = row.values()
        errors.append(abs(complex(storage, loss) / (1j * omega * viscosity(1j * omega)) - 1))
    assert len(errors) == 27
    assert max(errors[3:-3]) < 0.015
    assert max(errors) < 0.05


def test_a_straight_line_gives_the_viscosity_of_infer_through_noise_and_blur():
    (film,) = rows(f"capdip infer --for surface-viscosity {BEAD} --diffusion 0.05um2/s")
    seen = curve(lambda t: 0.2 * (t - 0.02 / 3) + 4 * 0.01**2)
    for row in rows(f"{MODULI} --tracking-noise 10nm --exposure 20ms", **seen):
        omega, storage, loss = row.values()
        assert loss / omega == pytest.approx(film["surface_viscosity_Pa_s_m"], rel=1e-6)
        assert 0 <= storage < 1e-6 * loss


@pytest.mark.parametrize(
    ("flags", "function", "words"),
    [
        ("", lambda t: 0.2 * t, "no tracking noise was assumed"),
        ("--tracking-noise 30nm", lambda t: 0.2 * t + 0.0036, "over a third"),
        ("--tracking-noise 0", lambda t: 0.2 * t + 0.1 * t * t, "drift"),
        ("--tracking-noise 0", lambda t: 2.8 * t, "adds too little"),
        ("--tracking-noise 0", lambda t: 1e-6 * t, "over 1e6"),
        ("--tracking-noise 0", lambda t: 0.02 * t, "--liquid-depth"),
        ("--tracking-noise 0 --density 1000 --liquid-depth 5mm", lambda t: 0.02 * t, "inertia"),
    ],
)
def test_each_doubt_is_said_once(flags, function, words):
    result = run(f"{MODULI} {flags}", **curve(function))
    (warning,) = result.stderr.splitlines()
    assert words in warning
    assert ("nan" in result.stdout) == ("missing" in warning)


def test_a_good_curve_is_quiet():
    assert run(f"{QUIET} --density 1000", **curve(lambda t: 0.2 * t)).stderr == ""


@pytest.mark.parametrize(
    ("flags", "table", "words"),
    [
        ("", curve(abs, [1, 2, 3, 3, 4]), "must rise"),
        ("", curve(lambda t: 3 - t, range(1, 7)), "must be positive"),
        ("", curve(abs, [1, 2, 3, 4]), "at least 5"),
        ("--exposure 21ms", curve(abs), "longer than the first lag"),
        ("", curve(abs, range(1, 10002)), "more than 10000"),
        (
            "",
            {"stdin": b"lag,msd,viscosity_ratio\n1,1e-12,0\n2,2e-12,1\n"},
            "the same in every row",
        ),
    ],
)
def test_a_bad_curve_is_refused(flags, table, words):
    assert words in refusal(f"{QUIET} {flags}", **table)


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("eval --storage-modulus 1e-6", "requires --frequency"),
        ("eval --frequency 1", "requires --storage-modulus"),
        ("eval --storage-modulus 1e-6 --frequency 1rad/s", "--angular-frequency"),
        ("eval --storage-modulus 1e-6 --angular-frequency 1Hz", "for --frequency"),
        ("eval --loss-modulus 1e-6 --frequency 1 --surface-viscosity 1e-9", "conflicts"),
        ("eval --elastic-boussinesq 1 --show diffusion_m2_s", "elastic film"),
        ("eval --elastic-boussinesq 1 --force 1pN", "elastic film"),
        ("mobility --elastic-boussinesq 1 --distance 3", "elastic film"),
        ("infer --for viscosity-ratio --elastic-boussinesq 1 --diffusion 1e-13", "elastic film"),
    ],
)
def test_refusals(command, words):
    assert words in refusal(f"capdip {command} {BEAD}")
