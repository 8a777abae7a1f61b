"""Error bars, uncertainties and powers of ten in a table."""

import pytest

from programs import rows
from table_runs import CA, INFER, VISCOUS, eval_with, near, outcome, quietly, sample


def angles(found, *ends):
    return pytest.approx(
        [row[f"contact_angle{end}_deg"] for row in found for end in ends], abs=0.005
    )


def test_numbers_with_error_bars_and_powers_of_ten_are_read():
    found, _ = outcome(INFER, sample("error_bars.csv"))
    assert angles(found, "") == [60.08] * 6
    assert "contact_angle_low_deg" in found[0]


def test_eval_uses_a_value_without_its_error_bar():
    text = "contact_angle;Viscosity (cP)\n60 ± 2;0,89(3)\n"
    assert quietly(VISCOUS, text, "ca") == near(CA)
    (row,) = rows(f"{eval_with('viscosity')} --viscosity '0.89 +/- 0.03 cP'")
    assert [row["ca"]] == near(CA)


def test_a_unit_may_hold_a_power_of_ten():
    found = quietly(INFER, sample("power_of_ten_in_a_unit.csv"), "contact_angle_deg")
    assert found == pytest.approx([60.08], abs=0.005)


@pytest.mark.parametrize(
    "text",
    [
        sample("bare_uncertainty.csv"),
        "D,Uncertainty\n0.785 um2/s,0.02\n",
        "Uncertainty,D,Unit\n0.02,0.785,um2/s\n",
        "D (µm²/s),Uncertainty (nm²/s)\n0.785,2e4\n",
    ],
)
def test_a_bare_uncertainty_has_the_unit_of_its_measurement(text):
    (expected,) = rows(f"{INFER} --diffusion 0.785um2/s --uncertainty 0.02um2/s")
    (row,), warnings = outcome(INFER, text)
    assert {name: row[name] for name in expected} == pytest.approx(expected, rel=1e-12)
    assert (angles([row], ""), warnings) == ([60.08], [])


def test_a_bare_uncertainty_that_was_meant_in_si_draws_a_warning():
    _, (warning,) = outcome(INFER, "D (µm²/s),Uncertainty\n0.785,2e-14\n")
    assert "--unit uncertainty=" in warning


def test_a_percentage_in_a_heading_makes_an_uncertainty_a_share():
    choice = ["--column", "uncertainty=% error"]
    found, warnings = outcome("capdip infer", sample("percent_error.csv"), *choice)
    assert (angles(found, "_low", "_high"), warnings) == ([59.94, 60.31], [])
