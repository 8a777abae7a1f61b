"""Units, error bars and threads in the corners of the Python package."""

import io
import json
import os
import sys

import astropy.units as au
import numpy as np
import pint
import pytest
from astropy.table import MaskedColumn, Table
from uncertainties import ufloat, unumpy

import capdip
from programs import ROOT, run, shell

u = pint.UnitRegistry()
WATER = {"viscosity": "1cP", "temperature": 300}


def test_cells_with_and_without_error_bars_keep_their_own_units():
    radii = [ufloat(1, 0.1) * u.um, 900 * u.nm]
    found = capdip.evaluate({"radius": radii}, contact_angle=90, **WATER)
    assert found["radius_m"] == pytest.approx([1e-6, 9e-7], rel=1e-12, abs=0)
    with pytest.raises(ValueError, match="mixes"):
        capdip.evaluate({"radius": [radii[0], 0.9]}, contact_angle=90, **WATER)


def test_an_array_of_no_dimensions_keeps_its_error_bar():
    def interval(drag, ratio):
        found = capdip.infer({"drag_coefficient": drag}, viscosity_ratio=ratio)
        return found["contact_angle_low_deg"][0], found["contact_angle_high_deg"][0]

    def array(value, error):
        return np.asarray(unumpy.uarray(value, error))

    expected = interval(ufloat(1.2, 0.01), ufloat(0.1, 0.01))
    assert interval(array(1.2, 0.01), array(0.1, 0.01)) == pytest.approx(expected)


def test_positions_may_not_mix_lengths_with_radii():
    with pytest.raises(ValueError, match="both y and z"):
        capdip.mobility_matrix([0, 5] * u.um, [0, 5], 90, radius="0.5um")


def test_a_stated_unit_may_not_contradict_a_carried_one():
    lag = np.arange(1, 9.0)
    with pytest.raises(ValueError, match="carries the unit"):
        capdip.moduli(
            lag * u.ms, 1e-14 * lag, units={"lag": "s"}, contact_angle=70, radius=1e-6, **WATER
        )


def test_deep_overlaps_warn_of_an_indefinite_matrix():
    y, z = 0.4 * np.indices((5, 5)).reshape(2, -1)
    with pytest.warns(capdip.ValidityWarning, match="may be indefinite"):
        capdip.mobility_matrix(y, z, particle_shape="disk", boussinesq=10)


def test_the_drift():
    along, across = capdip.pair_drift(40, [0, 45], 90, 0.1)
    assert along * 16000 == pytest.approx([-681 / 1792, -(140 + 541 / 2) / 1792])
    assert across * 16000 == pytest.approx([0, 1567 / 17920])
    with pytest.warns(capdip.ValidityWarning, match="10 %"):
        capdip.pair_drift(10, 0, 90, 0.1)


def test_a_process_may_exit_while_its_threads_solve():
    program = """
import threading, time, capdip
def solve():
    while True:
        capdip.infer_contact_angles(3.0, boussinesq=4, liquid_depth=5 + time.time() % 1)
threading.Thread(target=solve, daemon=True).start()
time.sleep(0.4)
"""
    for _ in range(8):
        shell(sys.executable, "-c", program, env=os.environ | {"CAPDIP_NUM_THREADS": "4"})


def angles_read_from(text):
    result = run("capdip eval --ca 0.01 --input - --format json", stdin=text.encode(), status=None)
    return [row["contact_angle_deg"] for row in json.loads(result.stdout)]


def masked_table():
    angles = MaskedColumn([85.0, 88.0, 95.0], mask=[False, True, False], unit="deg")
    text = io.StringIO()
    Table({"contact_angle": angles}).write(text, format="ascii.ecsv", serialize_method="data_mask")
    return text.getvalue()


@pytest.mark.parametrize("name", ["commented_row", "blank_in_the_head", None])
def test_an_ecsv_file_is_read_as_astropy_reads_it(name):
    text = (ROOT / f"tests/inputs/{name}.ecsv").read_text() if name else masked_table()
    column = Table.read(text, format="ascii.ecsv")["contact_angle"]
    expected = np.ma.compressed(column.data) * column.unit.to(au.deg)
    assert angles_read_from(text) == pytest.approx(list(expected))
