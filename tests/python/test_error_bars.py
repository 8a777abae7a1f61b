"""Objects that carry an error, and rows without a solution."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
import pint
import pytest
from uncertainties import ufloat

import capdip

FILM = {"unknown": "surface_viscosity", "contact_angle": 90, "radius": "0.5um"}
FILM |= {"viscosity": "0.89cP", "temperature": "25degC"}
QUANTITY = pint.get_application_registry().Quantity


@dataclass
class Estimate:
    value: float
    std_err: float
    unit: str

    def __float__(self):
        return self.value


def film(table, **settings):
    found = capdip.infer(table, **(FILM | settings))
    return [found[f"surface_viscosity{end}_Pa_s_m"][0] for end in ("", "_low", "_high")]


def test_a_ufloat_gives_all_of_its_digits_as_a_column_and_as_a_keyword():
    measured = ufloat(0.001249, 0.000449)
    expected = pytest.approx([2.269e-6, 1.602e-6, 3.749e-6], rel=5e-4)
    assert film({"D (um2/s)": [measured]}) == expected
    assert film(pd.DataFrame({"D (um2/s)": [measured]})) == expected
    assert film({"diffusion": [QUANTITY(measured, "um^2/s")]}) == expected
    assert film({"diffusion": QUANTITY(np.array([measured]), "um^2/s")}) == expected
    assert film({"id": [1]}, diffusion=QUANTITY(measured, "um^2/s")) == expected
    assert film({"id": [1]}, diffusion=measured * 1e-12) == expected
    assert capdip.trim_angle(ufloat(80.123, 3), 0.1) == capdip.trim_angle(80.123, 0.1)


def test_any_other_object_with_an_error_is_refused_by_name():
    measured = Estimate(0.003, 0.0006, "um^2 / s")
    for table, settings in (
        ({"diffusion": [measured]}, {}),
        ({"id": [1]}, {"diffusion": measured}),
    ):
        with pytest.raises(ValueError, match="holds a Estimate"):
            film(table, **settings)


def test_a_grouped_table_is_read_once_it_is_flat():
    tracks = pd.DataFrame({"film": ["protein"] * 3, "D (um2/s)": [0.0024, 0.0030, 0.0036]})
    means = tracks.groupby("film").agg(["mean", "std"]).reset_index(drop=True)
    with pytest.raises(ValueError, match="flatten"):
        film(means, columns={"diffusion": ("D (um2/s)", "mean")})
    means.columns = [" ".join(label) for label in means.columns]
    assert film(means) == pytest.approx([8.358e-7, 6.77e-7, 1.080e-6], rel=1e-3)


def test_a_row_without_a_solution_can_be_left_missing():
    table = {"drag_coefficient": [1.25, 9, -1, 1.0]}
    with pytest.raises(ValueError, match="row 1"):
        capdip.infer(table)
    with pytest.warns(capdip.ValidityWarning, match="2 rows.* row 1: the drag coefficient is 9"):
        found = capdip.infer(table, bad_rows="nan")
    assert np.isnan(found["contact_angle_deg"]).tolist() == [False, True, True, False]
