"""An object that carries a unit is converted or refused, and a table comes back as its own kind."""

import io

import numpy as np
import pandas as pd
import pint
import polars as pl
import pyarrow as pa
import pytest
import xarray as xr
from astropy import units
from astropy.table import Table
from numpy.testing import assert_allclose

import capdip
from programs import ROOT, run

pytestmark = pytest.mark.filterwarnings("error")
PINT = pint.UnitRegistry()
# Of 5 µm/s.
CA = 6.180556e-8
BEAD = {"radius": "0.5um", "viscosity": "0.89cP", "temperature": "25degC"}


def with_attrs(value, **attrs):
    value.attrs.update(attrs)
    return value


def ca_of_speed(speed):
    return capdip.capillary_number(0.89e-3, 0.072, speed)


def ca_of_table(table, **options):
    return capdip.evaluate(table, contact_angle=90, viscosity=0.89e-3, tension=0.072, **options)[
        "ca"
    ]


@pytest.mark.parametrize(
    "speed",
    [
        with_attrs(pd.Series([5.0]), units="um/s"),
        with_attrs(pd.Series([5.0]), unit=units.um / units.s),
        with_attrs(pd.Series([5.0], name="Speed (mm/s)"), units="um/s"),
        xr.DataArray([5.0], attrs={"unit": "um/s"}),
        np.ma.array([5.0] * units.um / units.s),
        PINT.Quantity([5 / 25400], "inch/s"),
        pd.Series([5 * PINT("um/s")]),
        pd.Series([5e-6], name="speed_m_s"),
        pl.Series("speed", [5e-6]),
        "5 ± 1 um/s",
    ],
    ids=lambda speed: type(speed).__name__,
)
def test_a_function_and_a_table_convert_alike(speed):
    assert_allclose(ca_of_speed(speed), CA, 1e-6)
    assert_allclose(ca_of_table({"speed": speed}), CA, 1e-6)


@pytest.mark.parametrize(
    "speed",
    [
        pd.Series([5.0], name="Speed (um/s)"),
        pd.Series([5.0], name=("Speed", "px/frame")),
        pl.Series("v_um_s", [5.0]),
        xr.DataArray([5.0], name="Speed [um/s]"),
        pd.DataFrame({"Speed (um/s)": [5.0]}),
        pl.DataFrame({"Speed (um/s)": [5.0]}),
        pa.table({"Speed (um/s)": [5.0]}),
    ],
    ids=lambda speed: type(speed).__name__,
)
def test_a_unit_in_a_name_is_not_stripped(speed):
    with pytest.raises(ValueError, match="speed is named"):
        ca_of_speed(speed)


def frame_with_units():
    return with_attrs(pd.DataFrame({"speed": [5.0], "id": ["a"]}), units={"speed": "um/s"})


@pytest.mark.parametrize(
    "table",
    [
        frame_with_units(),
        frame_with_units().set_index("speed"),
        pd.DataFrame({"Speed (um/s)": [5.0], "id": ["a"]}).set_index(["id", "Speed (um/s)"]),
        pl.DataFrame({"speed": [5.0], "Unit": ["um/s"]}),
        pa.table([[5.0]], pa.schema([pa.field("speed", pa.float64(), metadata={"unit": "um/s"})])),
        xr.Dataset({"speed": ("run", [5.0], {"units": "um/s"})}),
        Table({"speed": [5.0]}, units={"speed": "um/s"}),
    ],
    ids=lambda table: type(table).__name__,
)
def test_the_unit_that_a_table_carries_is_applied(table):
    assert_allclose(np.asarray(ca_of_table(table)), [CA], 1e-6)


def test_an_assumed_unit_is_named_until_it_is_stated():
    with pytest.warns(capdip.ValidityWarning, match=r'read in m/s; units=\{"speed"'):
        ca_of_table({"Velocity": [5e-6]})
    for unit in ("um/s", units.um / units.s, PINT("um/s").units):
        assert_allclose(ca_of_table({"Velocity": [5]}, units={"speed": unit}), [CA], 1e-6)


def test_a_parameter_in_the_index_is_a_column():
    frame = pd.DataFrame({"contact_angle": [60], "ca": [0.01], "viscosity_ratio": [2]})
    found = capdip.evaluate(frame.set_index("viscosity_ratio"))
    assert_allclose(found.drag_coefficient.loc[2], 2.754828, 1e-6)


def test_any_unit_of_pint_is_converted():
    table = {"ca": PINT.Quantity([1], "percent"), "radius": PINT.Quantity([1e-4], "inch")}
    found = capdip.evaluate(table, contact_angle=90)
    assert_allclose([found["ca"], found["radius_m"]], [[0.01], [2.54e-6]])


@pytest.mark.parametrize("kind", [pl.DataFrame, pa.table, pa.record_batch])
def test_polars_and_pyarrow_tables_come_back_as_their_kind(kind):
    table = kind({"contact_angle": [90, None, 90], "ca": [0.1, 0.1, 0.2], "id": ["a", None, "c"]})
    found = capdip.evaluate(table)
    assert type(found) is type(table)
    assert_allclose(np.asarray(found["trim_angle_rad"]), [0.05, np.nan, 0.1])
    assert found["id"].equals(table["id"])


def test_a_polars_series_passes_through_row_by_row():
    found = capdip.evaluate({"contact_angle": [85, 90], "id": pl.Series(["a", "b"])}, ca=0.1)
    assert list(found["id"]) == ["a", "b"]


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ({"speed": PINT.Quantity([1], "kg")}, r"^column 1 \(speed\).* does not convert to m/s"),
        ({"Speed (um/s)": [1] * units.mm / units.s}, "'0.001 m/s' is not the unit that the column"),
        ({("speed", "knots"): [1]}, r"^the header, column 1 \(speed\): 'knots'"),
    ],
)
def test_a_fault_in_the_header_is_not_blamed_on_a_line(table, words):
    with pytest.raises(ValueError, match=words):
        ca_of_table(table)


def test_show_adds_an_output():
    table = {"contact_angle": [90], "ca": [0.1]}
    assert "model" not in capdip.evaluate(table)
    assert list(capdip.evaluate(table, show=["model"])["model"]) == ["first-order"]
    with pytest.raises(ValueError, match="the nearest is 'model'"):
        capdip.evaluate(table, show="modle")


@pytest.mark.parametrize("name", ["bare_uncertainty", "power_of_ten_in_a_unit", "error_bars"])
def test_infer_gives_the_table_of_the_command_line(name):
    path = ROOT / f"tests/inputs/{name}.csv"
    flags = [f"--{key}={value}" for key, value in BEAD.items()]
    printed = run("capdip infer --format csv --input", path, *flags).stdout
    found = capdip.infer(pd.read_csv(path), **BEAD)
    pd.testing.assert_frame_equal(found, pd.read_csv(io.StringIO(printed)), check_dtype=False)
    assert_allclose(found.contact_angle_deg, 60.08, atol=0.005)


@pytest.mark.parametrize(
    "uncertainty", [PINT.Quantity([0.1], "percent"), [0.1] * units.percent, [0.00125] * units.one]
)
def test_an_uncertainty_may_be_a_quantity(uncertainty):
    found = capdip.infer({"drag_coefficient": [1.25], "uncertainty": uncertainty})
    ends = [found["contact_angle_low_deg"], found["contact_angle_high_deg"]]
    assert_allclose(ends, [[59.94], [60.31]], atol=0.005)


def test_a_measurement_with_two_solutions_gives_two_rows():
    table = pl.DataFrame({"drag_coefficient": [1.96], "id": ["a"]})
    with pytest.warns(capdip.ValidityWarning, match="2 contact angles"):
        found = capdip.infer(table, viscosity_ratio=0.955)
    assert list(found["id"]) == ["a", "a"]
    drags = capdip.drag_coefficient(found["contact_angle_deg"], viscosity_ratio=0.955)
    assert_allclose(drags, 1.96, 1e-6)


def test_infer_refuses_what_it_cannot_infer():
    with pytest.raises(ValueError, match="unknown is 'tension'"):
        capdip.infer({"drag_coefficient": [1.25]}, unknown="tension")


@pytest.mark.parametrize("style", ["~P", "~L", "H"])
def test_pint_may_print_its_units_in_any_style(style):
    styled = pint.UnitRegistry()
    styled.formatter.default_format = style
    assert capdip.trim_angle(styled.Quantity(80, "deg"), 0.1) == capdip.trim_angle(80, 0.1)
    found = capdip.infer({"drag_coefficient": [1.25]}, uncertainty=styled.Quantity(1, "percent"))
    expected = capdip.infer({"drag_coefficient": [1.25]}, uncertainty="1%")
    assert found["contact_angle_low_deg"] == expected["contact_angle_low_deg"]
