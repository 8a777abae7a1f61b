"""Two fluids, surfactant and slip, and the values that experimenters have, at the command line."""

import io
import math
import os
import pty
import subprocess

import meshio
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from programs import BIN, csv_rows, refusal, rows, run

CASE = "--contact-angle 75 --ca 0.1"
BEAD = "--model all-angles --contact-angle 60 --viscosity 970cP --tension 21.2mN/m"
MEASURED = "capdip infer --diffusion 7.2e-5um2/s --radius 5um --viscosity 970cP"


def one(command, **options):
    (row,) = rows(command, **options)
    return row


def drag_at(angle, flags):
    return one(f"capdip eval --contact-angle {angle} --ca 0 {flags}")["drag_coefficient"]


def test_a_diameter_and_a_force_stand_in():
    usual = one(f"capdip eval {BEAD} --radius 5um --speed 1.7mm/s")
    other = one(f"capdip eval {BEAD} --diameter 10um --force {usual['drag_force_N']}")
    assert other == pytest.approx(usual, rel=1e-14, abs=0)


@pytest.mark.parametrize(
    ("in_radii", "with_units"),
    [
        (
            "pair --distance 8 --bearing 30 --roughness 0.25",
            "pair --distance 32um --bearing 30 --roughness 1um",
        ),
        ("profile --rho 1:2:3 --slip 0.5", "profile --rho 4um:8um:3 --slip 2um"),
        ("surface --y 0:2:2 --z -2:2:2", "surface --y 0:8um:2 --z -8um:8um:2"),
        ("flow --at 0,2,1", "flow --at 0,8um,4um"),
        ("eval --force-at 0.5", "eval --force-at 2um"),
        ("eval --force-at centre", "eval --force-at center"),
    ],
)
def test_a_length_may_have_a_unit(in_radii, with_units):
    case = f"{CASE} --radius 4um"
    assert rows(f"capdip {with_units} {case}") == rows(f"capdip {in_radii} {case}")


def test_diffusion_needs_no_tension_or_speed():
    row = one("capdip eval --contact-angle 90 --radius 1um --viscosity 1cP --temperature 300")
    assert row["diffusion_m2_s"] == pytest.approx(
        1.380649e-23 * 300 / (3 * math.pi * 1e-9), 1e-14, 0
    )
    assert "trim_angle_rad" not in row


@pytest.mark.parametrize(
    ("flags", "column", "drag"),
    [
        ("--viscosity-ratio 3", {"viscosity_ratio": 3}, 4),
        ("--viscosity 1cP --upper-viscosity 3cP", {"viscosity_ratio": 3}, 4),
        ("--interface clean", {"interface": "clean"}, 1),
        ("--slip 1", {"slip": 1}, 3 / 4),
    ],
)
def test_a_new_parameter_changes_the_drag_and_adds_its_column(flags, column, drag):
    row = one(f"capdip eval --contact-angle 90 --ca 0.01 {flags}")
    assert row["drag_coefficient"] == pytest.approx(drag)
    assert dict([list(row.items())[-1]]) == column


def test_two_fluids_and_surfactant_select_the_true_cap():
    assert drag_at(60, "--viscosity-ratio 0") == drag_at(60, "--model all-angles")
    assert drag_at(90, "--interface incompressible") == pytest.approx(1.22, abs=0.005)


def test_a_table_mixes_the_new_parameters_and_reads_back():
    table = (
        b"contact_angle,ca,viscosity_ratio,interface,slip\n80,0.1,2,incompressible,\n80,0.1,,,0.2\n"
    )
    expected = [
        one(f"capdip eval --contact-angle 80 --ca 0.1 {flags}")["trim_angle_rad"]
        for flags in ("--viscosity-ratio 2 --interface incompressible", "--slip 0.2")
    ]
    printed = run("capdip eval --input - --format csv", stdin=table).stdout.encode()
    for data in (table, printed):
        assert [
            row["trim_angle_rad"] for row in rows("capdip eval --input -", stdin=data)
        ] == expected


def test_the_stress_on_a_slipping_contact_line_is_missing():
    command = f"capdip profile {CASE} --slip 0.1 --rho 1,2"
    assert [row["stress"] is None for row in rows(command)] == [True, False]
    assert "infinite" in run(command).stderr


def test_the_upper_reynolds_number_needs_the_upper_density():
    command = "capdip eval --contact-angle 90 --radius 10um --viscosity 1 --tension 0.07"
    command += " --speed 2cm/s --upper-viscosity 1cP --density 1000"
    assert run(command).stderr == ""
    assert "upper fluid's Reynolds number 0.2" in run(f"{command} --upper-density 1000").stderr


@pytest.mark.parametrize(
    ("command", "words"),
    [
        (f"eval {CASE} --viscosity-ratio -1", "must not be negative"),
        (f"eval {CASE} --viscosity-ratio nan", "not a finite"),
        (f"eval {CASE} --viscosity-ratio inf", "not a finite"),
        (f"eval {CASE} --viscosity-ratio 1 --upper-viscosity 1", "conflicts with --upper-visc"),
        (f"eval {CASE} --upper-viscosity 1", "requires --viscosity"),
        (f"eval {CASE} --viscosity-ratio 1 --model first-order", "without viscosity"),
        (f"eval {CASE} --interface incompressible --model first-order", "only a clean surface"),
        (f"eval {CASE} --interface dirty", "'clean' or 'incompressible'"),
        ("eval --contact-angle 4 --ca 0 --viscosity-ratio 1", "from 5 to 175"),
        (f"eval {CASE} --slip -1", "must not be negative"),
        (f"eval {CASE} --slip 1nm", "requires --radius"),
        (f"flow {CASE} --slip 1 --at 2,2,2", "without slip"),
        ("infer --drag-coefficient 1.46", "an incompressible surface gives it at"),
        ("infer --drag-coefficient 9 --viscosity-ratio 1", "give only 2 to 2.09913 on a clean"),
        ("infer --drag-coefficient 1.7 --interface incompressible", "0.149915 to 1.62647"),
        ("infer --drag-coefficient 1 --model first-order", "all-angles model only"),
    ],
)
def test_refusals(command, words):
    assert words in refusal(f"capdip {command}")


def test_every_angle_with_the_measured_drag_gets_its_row_and_its_interval():
    drag = drag_at(30, "--viscosity-ratio 1")
    command = f"capdip infer --viscosity-ratio 1 --drag-coefficient {drag}"
    found = rows(f"{command} --uncertainty 1e-4")
    assert [row["contact_angle_deg"] for row in found] == pytest.approx([30, 150], abs=1e-2)
    for row in found:
        assert (
            row["contact_angle_low_deg"] < row["contact_angle_deg"] < row["contact_angle_high_deg"]
        )
        for end in ("low", "high"):
            at_end = drag_at(row[f"contact_angle_{end}_deg"], "--viscosity-ratio 1")
            assert abs(at_end - drag) == pytest.approx(1e-4)
    assert "hardly depends on the angle" in run(command).stderr


def test_an_interval_runs_over_a_turning_point():
    near, far = (drag_at(angle, "--viscosity-ratio 1") for angle in (85, 60))
    command = f"capdip infer --viscosity-ratio 1 --drag-coefficient {near}"
    for row in rows(f"{command} --uncertainty {abs(far - near)}"):
        ends = row["contact_angle_low_deg"], row["contact_angle_high_deg"]
        assert ends == pytest.approx((60, 120), abs=1e-2)


def test_a_bare_temperature_and_a_bare_uncertainty_are_questioned():
    assert one(f"{MEASURED} --temperature 25")["contact_angle_deg"] == pytest.approx(
        169.8, abs=0.05
    )
    assert "25degC" in run(f"{MEASURED} --temperature 25").stderr
    message = refusal(f"{MEASURED} --temperature 25degC --uncertainty 0.03")
    assert "3e-14 m²/s exceeds the measurement" in message
    assert "3%" in message
    assert "through the lower liquid" in run("capdip infer --help").stdout


def test_infer_reads_a_table_of_measurements():
    table = (
        "Bead;D (µm²/s);Diameter (µm);Temp (°C);uncertainty\na;7,2e-5;10;25;3 %\nb;1e-9;10;25;\n"
    )
    command = "capdip infer --input - --viscosity 970cP"
    header, row = csv_rows(command, stdin=table.encode(), status=1)
    expected = csv_rows(f"{MEASURED} --temperature 25degC --uncertainty 3%")
    assert [header[:5], row[:5]] == [[*expected[0], "Bead"], [*expected[1], "a"]]
    assert "line 3: the drag coefficient is" in run(command, stdin=table.encode(), status=1).stderr


def binary(command, form):
    program, *arguments = command.split()
    return subprocess.check_output([BIN / program, *arguments, "--format", form])


@pytest.mark.parametrize(
    "grid", ["--y -2:2:5 --z -3:3:7", "--y -9:9:8200 --z 0:1:2", "--y 0:0:1 --z -9:9:8200"]
)
def test_npy_holds_the_heights_of_the_table(grid):
    command = f"capdip surface {CASE} {grid}"
    table = np.array(csv_rows(command)[1:], float)
    y, z = (
        np.linspace(*map(float, axis.split(":")[:2]), int(axis.split(":")[2]))
        for axis in grid.split()[1::2]
    )
    assert_allclose(table[:, :2].T, [axis.ravel() for axis in np.meshgrid(y, z)], atol=1e-14)
    heights = np.load(io.BytesIO(binary(command, "npy")))
    assert (heights.shape, heights.dtype) == ((len(z), len(y)), np.float64)
    assert_array_equal(heights.ravel(), table[:, 2])


@pytest.mark.parametrize("form", ["vtk", "vtk-binary"])
def test_a_vtk_reader_finds_the_grid(form, tmp_path):
    command = f"capdip surface {CASE} --radius 5um --y -2:2:5 --z -3:3:7"
    (tmp_path / "surface.vtk").write_bytes(binary(command, form))
    mesh = meshio.read(tmp_path / "surface.vtk")
    y, z, height, *_, height_m = np.array(csv_rows(command)[1:], float).T
    assert_array_equal(mesh.points.T, [np.nan_to_num(height), y, z])
    assert_array_equal(mesh.point_data["height_m"].ravel(), np.nan_to_num(height_m))
    assert_array_equal(mesh.point_data["vtkGhostType"].ravel(), 2 * np.isnan(height))


@pytest.mark.parametrize("form", ["npy", "vtk-binary"])
def test_binary_is_not_written_to_a_terminal(form):
    controller, terminal = pty.openpty()
    command = [BIN / "capdip", "surface", *CASE.split(), "--y=0:1:2", "--z=0:1:2", "--format", form]
    result = subprocess.run(command, stdout=terminal, stderr=subprocess.PIPE, timeout=20)
    os.close(terminal)
    os.close(controller)
    assert result.returncode == 2
    assert b"terminal" in result.stderr
