"""A column that may matter is used, or it is named in a warning."""

import pytest

from programs import run
from table_runs import outcome, refused, sample

WATER = "--viscosity 0.89cP --temperature 25degC"
ANGLE = f"capdip infer {WATER}"
BEAD = f"{ANGLE} --radius 0.5um"


def ends(command, text, *more):
    (row,), warnings = outcome(command, text, *more)
    found = [value for name, value in row.items() if "_low" in name or "_high" in name]
    return found[-2:], warnings


@pytest.fixture(scope="module")
def expected():
    return pytest.approx(ends(BEAD, "D (um2/s)\n0.785+/-0.02\n")[0], rel=1e-9)


@pytest.mark.parametrize(
    ("name", "more"),
    [
        ("error_column", []),
        ("bar_in_heading", []),
        ("confidence_heading", ["--column", "uncertainty=95% CI"]),
    ],
)
def test_a_films_interval(name, more):
    found, warnings = ends(
        f"{BEAD} --for surface-viscosity --contact-angle 90", sample(f"{name}.csv"), *more
    )
    assert found == pytest.approx([6.77e-7, 1.080e-6], rel=1e-3)
    assert any("not one of 68 %" in line for line in warnings) == bool(more)


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"D (um2/s),{heading}\n0.785,0.02"
            for heading in ("SD", "SEM", "±", "+/-", "Std. Dev.", "stderr", "SD.1")
        ),
        *(
            f"{heading},id,D (um2/s)\n0.02,7,0.785"
            for heading in ("D_err", "Derr", "std(D)", "Error of D", "diffusion_error")
        ),
        "D_mean (um2/s),D_std (nm2/s)\n0.785,2e4",
        "D,SD\num2/s,nm2/s\n0.785,2e4",
        "D,SD\n0.785 um2/s,2e4 nm2/s",
        f"D (um2/s),Rel. error (%)\n0.785,{2 / 0.785}",
        f"D (um2/s),Error\n0.785,{2 / 0.785}%",
        "D (um2/s);SD\n0,785;0,02",
        "D (um2/s),SD,D ± SD\n0.785,0.02,0.79 ± 0.02",
    ],
)
def test_an_error_column_is_used_without_a_word(text, expected):
    assert ends(BEAD, text + "\n") == (expected, [])


@pytest.mark.parametrize(
    ("headings", "words"),
    [
        ("SD,SEM", "column 2 (SD) or column 3 (SEM)"),
        ("95% CI,id", "no standard deviation"),
        ("2 SD,id", "no standard deviation"),
        ("D_err+,D_err-", "one side only"),
        ("CV,id", "a share"),
        ("dD,id", "something else"),
        ("sigma,id", "something else"),
        ("mass,SD", "no value that is read"),
        ("D_err (kg),id", "unknown unit"),
    ],
)
def test_a_doubtful_one_is_named_and_can_be_chosen(headings, words, expected):
    text = f"D (um2/s),{headings}\n0.785,0.02,0.02\n"
    found, warnings = ends(BEAD, text)
    assert found == []
    assert words in warnings[0]
    assert ends(BEAD, text, "--column", f"diffusion_error={headings.split(',')[1]}")[0] == expected


def test_any_value_may_have_one_and_it_follows_the_results():
    assert ends(ANGLE, sample("radius_error_column.csv"))[0] == pytest.approx([51.4, 67.1], abs=0.1)
    assert "Radius error (um)" in outcome(ANGLE, sample("radius_error_column.csv"))[0][0]
    command = "capdip infer --viscosity 0.89cP --radius 0.5um --diffusion 0.785um2/s"
    in_cell = ends(command, "Temp (°C)\n25 ± 2\n")[0]
    assert ends(command, "Temp (°C),Temp error (°C)\n25,2\n")[0] == pytest.approx(in_cell)


def test_an_uncertainty_after_another_value_is_questioned(expected):
    text = sample("uncertainty_after_radius.csv")
    found, (warning,) = ends(ANGLE, text)
    assert found == expected
    assert "the measurement" in warning
    assert "radius_error=" in warning
    of_radius = ends(ANGLE, "Radius (um),D (um2/s)\n0.5+/-0.02,0.785\n")[0]
    assert ends(ANGLE, text, "--column", "radius_error=Uncertainty") == (
        pytest.approx(of_radius),
        [],
    )


def test_a_bar_that_is_given_already_prevails_with_a_word(expected):
    found, (warning,) = ends(f"{BEAD} --uncertainty 0.02", "D (um2/s),SD\n0.785,0.1\n")
    assert found == expected
    assert "--uncertainty prevails" in warning


def test_a_bad_error_cell_is_named():
    _, (warning,) = outcome(BEAD, "D (um2/s),SD\n0.785,0.02\n0.785,-1\n")
    assert "line 3: column 2 (SD): an error cannot be negative" in warning


def test_two_sides_and_pasted_values_are_refused_with_the_cause():
    message = refused(BEAD, sample("two_sided.csv"))
    assert "(Uncertainty +) and column 3 (Uncertainty -)" in message
    result = run(f"{BEAD} --input -", stdin=sample("pasted_value.csv").encode(), status=1)
    assert result.stderr.count("0.785 ± 0.02") == 3


def test_a_unit_that_fits_a_missing_parameter_is_named():
    command = f"capdip eval --contact-angle 90 --radius 0.5um {WATER}"
    _, (warning,) = outcome(command, sample("film_symbol.csv"))
    assert '--column surface_viscosity="eta_m (Pa.s.m)"' in warning
    for text in ("slip,fit (mN s/m)\n0,1\n", "slip,fit\n-,sP\n0,1\n", "slip,fit\n0,1e-6 Pa.s.m\n"):
        _, (warning,) = outcome(command, text)
        assert '--column surface_viscosity="fit' in warning


def test_a_subscript_is_no_part_of_the_unit_after_it():
    text = "contact_angle,mu_m (Pa.s.m)\n90,1e-6\n"
    assert "--viscosity" in refused("capdip eval --tension 0.07 --speed 1e-3", text)


def test_a_plain_file_stays_quiet():
    text = "id,x (um),x (mm),p,D (um2/s),sigma (mN/m),max frames,Error\n1,2,3,4,0.785,72,9,none\n"
    assert ends(BEAD, text) == ([], [])


def test_explain_shows_whose_each_error_bar_is():
    command = "capdip infer --viscosity 0.89+/-0.01cP --temperature 298 --explain --input -"
    shown = run(command, stdin=sample("radius_error_column.csv").encode()).stdout
    assert (
        "viscosity from --viscosity; the measurement from column 4 (Uncertainty); "
        "radius from column 2"
    ) in shown
    assert " radius_error " in shown
