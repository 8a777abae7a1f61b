"""Quantities, labelled and masked arrays, tables and warnings."""

import io
import signal
import warnings

import numpy as np
import pandas as pd
import pint
import pyarrow as pa
import pytest
import xarray as xr
from astropy import units
from astropy.table import MaskedColumn, QTable
from astropy.utils.masked import Masked
from numpy.testing import assert_allclose, assert_array_equal

import capdip
from programs import ROOT, run

pytestmark = pytest.mark.filterwarnings("error")
PINT = pint.UnitRegistry()
each_library = pytest.mark.parametrize("u", [PINT, units], ids=["Pint", "Astropy"])
DRAG = 9.720125e-8


def drag(angle=60, radius=5e-6, viscosity=0.97, speed=1.7e-3, **options):
    return capdip.drag_force(angle, radius, viscosity, speed, model="all-angles", **options)


@each_library
def test_quantities_are_converted(u):
    plain = drag(60, 5 * u.um, 970 * u.cP, 1.7 * u.mm / u.s)
    assert isinstance(plain, float)
    assert_allclose(plain, DRAG, 1e-6)
    assert_allclose(drag(np.pi / 3 * u.rad, [5 * u.um, 0.005 * u.mm]), [DRAG] * 2, 1e-6)
    assert_allclose(drag(viscosity=10 * u.St, density=0.97 * u.g / u.cm**3), DRAG, 1e-6)
    assert_allclose(drag(radius=xr.DataArray(np.array([5.0]) * u.um)), DRAG, 1e-6)
    rho = np.linspace(1, 3, 20)
    assert_allclose(
        capdip.height(5 * rho * u.um, 0, 80, 0.1, radius=4 * u.um),
        capdip.height(1.25 * rho, 0, 80, 0.1),
    )
    warm = PINT.Quantity(25, "degC") if u is PINT else 25 * u.deg_C
    assert_allclose(
        capdip.diffusion_coefficient(1, warm, 1e-6, 1),
        capdip.diffusion_coefficient(1, 298.15, 1e-6, 1),
    )


@each_library
def test_a_wrong_dimension_is_refused(u):
    for wrong in ({"radius": 5 * u.s}, {"radius": [5 * u.um, 5]}, {"angle": 1 * u.m / u.m}):
        with pytest.raises(ValueError, match=next(iter(wrong))):
            drag(**wrong)
    with pytest.raises(ValueError, match="ca has the unit"):
        capdip.trim_angle(80, 5 * u.deg)


def test_units_as_text_are_converted():
    assert_allclose(
        drag(radius="5 µm", speed=xr.DataArray([1.7], attrs={"units": "mm s-1"})), DRAG, 1e-6
    )
    with pytest.raises(ValueError, match="calibration"):
        drag(radius=xr.DataArray([5], attrs={"units": "px"}))


def test_labels_must_agree():
    angle = pd.Series([80, 90], index=["unit", "b"])
    assert_allclose(capdip.trim_angle(angle, angle / 900)[1], 0.05)
    with pytest.raises(ValueError, match=r"\['unit', 'b'\] where ca has \['b', 'unit'\]"):
        capdip.trim_angle(angle, angle[::-1] / 900)
    run_wise, speed_wise = (
        xr.DataArray([80, 90], dims="run"),
        xr.DataArray([0.1, 0.2], dims="speed"),
    )
    with pytest.raises(ValueError, match="'run' where ca has 'speed'"):
        capdip.trim_angle(run_wise, speed_wise)
    angles, cas = xr.broadcast(run_wise, speed_wise)
    assert_allclose(capdip.trim_angle(angles, cas)[1], [0.05, 0.1])
    with pytest.raises(ValueError, match="labels"):
        capdip.trim_angle(angles, cas.T)
    with pytest.raises(ValueError, match="labels"):
        capdip.trim_angle(run_wise.assign_coords(run=[1, 2]), run_wise.assign_coords(run=[2, 1]))


@pytest.mark.parametrize(
    "angle",
    [
        Masked([90, -1], mask=[False, True]),
        Masked([90, -1] * units.deg, mask=[False, True]),
        MaskedColumn([90, -1], mask=[False, True], unit="deg"),
        PINT.Quantity(np.ma.array([90, -1], mask=[0, 1]), "deg"),
        pd.Series([90, pd.NA]),
        pd.array([90, pd.NA], dtype="Float64"),
        [90, pd.NA],
        [90, np.ma.masked],
    ],
    ids=lambda angle: type(angle).__name__,
)
def test_a_missing_element_gives_nan(angle):
    assert_array_equal(capdip.trim_angle(angle, 0.1), [0.05, np.nan])


def test_a_lone_missing_value_gives_nan():
    assert np.isnan([capdip.trim_angle(pd.NA, 0.1), capdip.trim_angle(90, np.ma.masked)]).all()


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: capdip.trim_angle(120, 0.1), 'model="all-angles"'),
        (lambda: capdip.trim_angle(np.linspace(20, 160, 99), 1), "poor.*tilt"),
        (lambda: capdip.height(np.ones(99), 0, np.linspace(80, 110, 99), 0.1), "is poor"),
        (lambda: capdip.height(np.ones(99), 0, 90, [[0.1], [np.nan], [-0.9]]), "tilt of -0.45"),
        (lambda: capdip.pair_force(9, 0, 90, 0.1, ca2=0), "contour"),
        (lambda: capdip.diffusion_coefficient(1, 25, 1e-6, 1), "25degC"),
        (lambda: capdip.stress([1, 2], 0, 90, slip=0.1), "infinite"),
    ],
)
def test_a_call_warns_once_and_at_its_own_line(call, words):
    with pytest.warns(capdip.ValidityWarning, match=words) as caught:
        call()
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize(
    "name", ["instrument_headings", "four_header_rows", "kinematic_viscosity", "journal_units"]
)
def test_evaluate_gives_the_table_of_the_command_line(name):
    path = ROOT / f"tests/inputs/{name}.csv"
    printed = run(
        "capdip eval --model all-angles --force-at centre --format csv --input", path
    ).stdout
    expected = pd.read_csv(io.StringIO(printed))
    found = capdip.evaluate(pd.read_csv(path), model="all-angles", force_at="centre")
    pd.testing.assert_frame_equal(
        found.reset_index(drop=True), expected, check_dtype=False, check_exact=True
    )


def test_evaluate_keeps_the_kind_of_table_its_labels_and_its_other_columns():
    frame = pd.DataFrame(
        {"Winkel": [90, None, 90], "day": pd.date_range("2020", periods=3)}, index=[7, 7, 2]
    )
    found = capdip.evaluate(
        frame, columns={"contact_angle": "Winkel"}, ca=0.1, interface="clean", model="first-order"
    )
    assert_array_equal(found.trim_angle_rad, [0.05, np.nan, 0.05])
    assert list(found.interface) == ["clean", "", "clean"]
    pd.testing.assert_series_equal(found.day, frame.day)
    columns = {
        "theta": [60],
        "R": [5] * units.um,
        "viscosity": "970 cP",
        "speed": [1.7 * PINT("mm/s")],
    }
    found = capdip.evaluate(
        columns, model="all-angles", force_at="centre", tension=21.2 * units.mN / units.m
    )
    assert isinstance(found, dict)
    assert_allclose(found["drag_force_N"], [DRAG], 1e-6)
    table = QTable({"contact_angle": [np.pi / 2] * units.rad, "ca": [0.1]})
    assert_allclose(capdip.evaluate(table)["trim_angle_rad"], [0.05])


def test_evaluate_reads_stacked_headings_and_warns_once():
    text = "contact_angle,ca\nrad,\n" + "2.1,0.1\n" * 3
    with pytest.warns(capdip.ValidityWarning, match="3 rows, first on row 0"):
        found = capdip.evaluate(pd.read_csv(io.StringIO(text), header=[0, 1]))
    assert_allclose(found.contact_angle_deg, np.degrees(2.1))


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ({"contact_angle": [80, 200], "ca": 0.1}, r"row 1, column 1 \(contact_angle\)"),
        ({"contact_angle": [80, 90], "ca": [0.1]}, "differ in length"),
        ({"Winkel": [80], "ca": [0.1]}, r"Winkel \| ca.*columns="),
        ({"contact_angle": [80], "ca": [0.1], "radius": [1] * units.pix}, "calibration"),
        ({"contact_angle": pd.Series([80]), "ca": pd.Series([0.1], index=[3])}, "labels"),
        ({}, "contact_angle is missing"),
    ],
)
def test_evaluate_refuses_with_the_cause(table, words):
    with pytest.raises(ValueError, match=words):
        capdip.evaluate(table)


def test_a_signal_stops_a_long_call():
    # Left alone, this would run for hours.
    points = np.linspace(0, 1e-9, 10**7)
    previous = signal.signal(signal.SIGALRM, signal.default_int_handler)
    try:
        signal.setitimer(signal.ITIMER_REAL, 0.3)
        with pytest.raises(KeyboardInterrupt), warnings.catch_warnings(action="ignore"):
            capdip.flow(points, 0, 1, 90)
    finally:
        signal.signal(signal.SIGALRM, previous)


def test_a_null_in_an_encoded_arrow_column_is_missing():
    angles = pa.array([60, None, 120]).dictionary_encode()
    expected = capdip.drag_coefficient([60, np.nan, 120], "all-angles")
    for column in (angles, pa.chunked_array([angles])):
        np.testing.assert_array_equal(capdip.drag_coefficient(column, "all-angles"), expected)
    found = capdip.evaluate(pa.table({"contact_angle": angles}), ca=0, model="all-angles")
    np.testing.assert_array_equal(found["drag_coefficient"], expected)


def test_arrow_views_of_strings_follow_a_row_with_two_angles():
    table = pa.table({"bead": pa.array(["a"], pa.string_view()), "drag_coefficient": [1.96]})
    with pytest.warns(capdip.ValidityWarning, match="2 contact angles") as caught:
        found = capdip.infer(table, viscosity_ratio=0.955)
    assert "2 rows" not in str(caught[0].message)
    assert found["bead"].to_pylist() == ["a", "a"]
