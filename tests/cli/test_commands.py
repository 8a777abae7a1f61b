import math
import re
import subprocess

import pytest

from programs import BIN, csv_rows, refusal, rows, run

CASE = "--contact-angle 75 --ca 0.3"
LAB = "--contact-angle 90 --radius 5µm --viscosity 1000cP --tension 20dyn/cm --speed 2mm/s"
WATER = "--contact-angle 90 --viscosity 1cP --tension 72mN/m --density 1000"
MODELS = ["first-order", "all-angles"]


def close(value, tolerance=1e-12):
    return pytest.approx(value, rel=tolerance, abs=0)


@pytest.mark.parametrize("program", ["capdip", "capdip-gen"])
def test_every_command_has_help_with_an_example_that_runs(program, tmp_path):
    assert re.fullmatch(rf"{program} \d+\.\d+\.\d+\n", run(f"{program} --version").stdout)
    (tmp_path / "mine.csv").write_text("quantity,printed\ndrag_epsilon,9/16\n")
    (tmp_path / "msd.csv").write_text("lag (s),msd (um^2)\n1,1\n2,1.8\n3,2.5\n4,3.2\n5,3.9\n")
    (tmp_path / "table.csv").write_text("contact_angle,K\n90,0.500\n")
    commands = re.findall(r"^  ([a-z][a-z-]*)  ", run(f"{program} --help").stdout, re.MULTILINE)
    assert len(commands) >= 6
    for command in ["", *commands]:
        example = run(f"{program} {command} --help").stdout.split("Example:")[1]
        assert example.split()[0] == program
        if command != "fit-angles":
            run(example, cwd=tmp_path)


@pytest.mark.parametrize(
    ("command", "columns"),
    [
        (
            f"eval {CASE}",
            "contact_angle_deg ca trim_angle_rad contact_angle_deviation_rad "
            "drag_coefficient torque_coefficient far_field_amplitude",
        ),
        (f"profile {CASE} --rho 1", "rho height slope stress"),
        (f"profile {CASE} --rho 1 --model all-angles", "rho height slope"),
        (f"surface {CASE}", "y z height"),
        (
            f"pair {CASE} --distance 9 --bearing 0",
            "force_x force_y force_z force_along torque_x torque_y torque_z",
        ),
        ("flow --contact-angle 75 --at 1,1,1", "x y z u_x u_y u_z pressure truncation_error"),
        ("infer --drag-coefficient 1", "contact_angle_deg"),
    ],
)
def test_columns_are_the_same_in_csv_and_json(command, columns):
    header, first, *_ = csv_rows(f"capdip {command}")
    assert header == columns.split()
    assert rows(f"capdip {command}")[0] == dict(zip(header, map(float, first), strict=True))


def test_the_papers_example_draws_no_warning():
    epsilon = math.cos(math.radians(75))
    assert run(f"capdip eval {CASE}").stderr == ""
    for flags, slope in {
        "": 32 / (3 * math.pi) - 9 / 4,
        "--terms 1": 11 / 8,
        "--force-at centre": 32 / (3 * math.pi) - 15 / 4,
    }.items():
        assert rows(f"capdip eval {CASE} {flags}")[0]["trim_angle_rad"] == close(
            0.3 * (0.5 + slope * epsilon)
        )


@pytest.mark.parametrize("model", MODELS)
def test_physical_input_adds_si_columns(model):
    lab = f"{LAB} --model {model}"
    (row,) = rows(f"capdip eval {lab} --temperature 300 --density 1g/cm3")
    assert row["ca"] == close(0.1)
    assert row["drag_force_N"] == close(3 * math.pi * 1e-8, 1e-9)
    assert row["edge_height_m"] == close(0.25e-6, 1e-9)
    assert row["diffusion_m2_s"] == close(1.380649e-23 * 300 / (3 * math.pi * 5e-6), 1e-9)
    assert row["reynolds_number"] == close(1e-5)
    assert rows(f"capdip profile {lab} --rho 2")[0]["height_m"] == close(0.0625e-6, 1e-9)
    assert rows(f"capdip surface {lab} --y 0:0:1 --z 2:2:1")[0]["height_m"] == close(
        0.0625e-6, 1e-9
    )
    (pair,) = rows(f"capdip pair {lab} --distance 10 --bearing 90 --roughness 0.03")
    assert pair["force_along_N"] == close(27 * math.pi * 0.05**2 * 1e-5 * 1e-7, 1e-9)
    assert pair["crossover_ca"] == close(0.08, 1e-9)


def test_flow_and_stress_in_si_units():
    first, second = rows(f"capdip flow {LAB} --at 0,0,2 --at 0,0,-1")
    assert first["u_z_m_s"] == close(-2e-3 * (1 - 3 / 4 + 1 / 16))
    assert second["pressure_Pa"] == close(-600)
    assert rows(f"capdip profile {LAB} --rho 1")[0]["stress_Pa"] == close(-600)


@pytest.mark.parametrize("model", MODELS)
def test_the_surface_is_the_profile_and_a_pair_is_two_of_them(model):
    case = f"{CASE} --model {model}"
    inside, outside = rows(f"capdip surface {case} --y 0:-3:2 --z 0.5:0.5:1")
    assert inside["height"] is None
    (ray,) = rows(
        f"capdip profile {case} --rho {math.hypot(3, 0.5)} --azimuth {math.atan2(3, 0.5)}rad"
    )
    assert outside["height"] == close(ray["height"])
    (between,) = rows(
        f"capdip surface {case} --distance 6 --bearing 0 --ca2 -0.3 --y 0:0:1 --z 3:3:1"
    )
    assert between["height"] == close(2 * rows(f"capdip profile {case} --rho 3")[0]["height"])


def test_the_contact_line_is_closed_and_dips_ahead():
    line = rows(f"capdip surface {CASE} --contact-line 5")
    tilt = rows(f"capdip eval {CASE}")[0]["trim_angle_rad"]
    assert line[0] == line[4]
    assert line[0]["height"] == close(math.sin(math.radians(75)) * math.sin(tilt))


def test_vtk_holds_the_same_points_and_hides_the_particle():
    command = f"capdip surface {CASE} --y -2:2:5 --z -2:2:3"
    lines = run(f"{command} --format vtk").stdout.splitlines()
    table = rows(command)

    def section(heading):
        start = lines.index(heading) + 1
        return [[float(word) for word in line.split()] for line in lines[start : start + 15]]

    assert "DIMENSIONS 5 3 1" in lines
    assert section("POINTS 15 double") == [
        [row["height"] or 0, row["y"], row["z"]] for row in table
    ]
    assert section("vtkGhostType 1 15 unsigned_char") == [
        [2 * (row["height"] is None)] for row in table
    ]


def test_inference_inverts_eval_and_brackets_it():
    lab = "--radius 1um --viscosity 1cP --temperature 20degC"
    (row,) = rows(
        f"capdip eval --contact-angle 50 {lab} --tension 0.07 --speed 0 --model all-angles"
    )
    for measured in (
        f"--drag-coefficient {row['drag_coefficient']}",
        f"--diffusion {row['diffusion_m2_s']} {lab}",
    ):
        (found,) = rows(f"capdip infer {measured} --uncertainty 2%")
        assert found["contact_angle_deg"] == close(50, 1e-10)
        assert 44 < found["contact_angle_low_deg"] < 47
        assert 53 < found["contact_angle_high_deg"] < 56


def test_an_interval_is_left_open_rather_than_clamped():
    command = "capdip infer --drag-coefficient 1.4 --uncertainty 0.1"
    assert rows(command)[0]["contact_angle_low_deg"] is None
    assert "no lower end" in run(command).stderr


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("eval --contact-angle 74.9 --ca 0.1", "--model all-angles"),
        ("eval --contact-angle 105.1 --ca 0.1", "--model all-angles"),
        ("eval --contact-angle 70 --ca -0.3 --model all-angles", "tilt"),
        (f"pair {CASE} --distance 9 --bearing 0 --ca2 0.4", "tilt"),
        ("eval --model all-angles --contact-angle 10 --ca 0.002", "stay pinned"),
        ("eval --model all-angles --contact-angle 10 --ca -0.002", "stay pinned"),
        (f"pair {CASE} --distance 9 --bearing 0 --ca2 0", "the paper's contour"),
        ("pair --contact-angle 90 --ca 0 --distance 9 --bearing 0 --ca2 0.1", "contour"),
        (f"eval {LAB.replace('5µm', '5')}", "did you mean 5um"),
        (f"eval {LAB} --temperature 25", "did you mean 25degC"),
        ("eval --contact-angle 90 --viscosity 1 --speed 1 --tension 72", "did you mean 72mN/m"),
        ("eval --contact-angle 90 --radius 1um --viscosity 1 --speed 1um/s", "without --tension"),
        (f"pair {CASE} --distance 3 --bearing 0", "separation"),
        (f"eval {WATER} --radius 0.1mm --speed 1cm/s", "Reynolds"),
        (f"eval {WATER} --radius 2mm --speed 1um/s", "Bond"),
    ],
)
def test_warnings(command, words):
    (warning,) = run(f"capdip {command}").stderr.splitlines()
    assert warning.startswith("warning: ")
    assert words in warning


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("", "Usage"),
        ("eval --ca 0.3", "--contact-angle is missing"),
        ("profile --contact-angle 75 --rho 2", "either --ca or"),
        ("eval --contact-angle 180 --ca 1", "is 180, but must lie"),
        ("eval --contact-angle 75 --ca inf", "--ca: 'inf'"),
        ("eval --contact-angle 3 --ca 1 --model all-angles", "from 5 to 175"),
        (f"eval {CASE} --terms 100000", "CAPDIP_ORDER"),
        (f"eval {CASE} --terms 9 --model all-angles", "no series"),
        (f"eval {CASE} --speed 1", "--ca conflicts with --speed"),
        (f"eval {LAB} --ca 0.1", "--ca conflicts with --radius"),
        (f"eval {LAB} --diameter 1um", "--radius conflicts with --diameter"),
        (f"eval {LAB} --force 1pN", "--speed conflicts with --force"),
        ("eval --contact-angle 1.3 --ca 0.1 --model all-angles", "did you mean 1.3rad"),
        ("eval --contact-angle 90 --viscosity 1cSt --tension 1 --speed 1", "requires --density"),
        (f"pair {CASE} --distance 10um --bearing 0", "requires --radius"),
        (f"profile {CASE} --rho 10um", "requires --radius"),
        (f"profile {LAB} --rho 5,10um", "to every number"),
        (f"surface {CASE} --contact-line 9 --format npy", "heights of a grid"),
        (f"eval {CASE} --density 1000", "--density is of no use without"),
        (f"eval {CASE} --format xml", "xml"),
        (f"eval {LAB} --density -1", "density is -1"),
        (
            "eval --contact-angle 75 --radius 5um --speed 1",
            "--speed is of no use without --viscosity",
        ),
        ("eval --contact-angle 75 --radius 5mN/m", "'mN/m' is a unit of tension"),
        (f"profile {CASE} --rho 2,0.9 --format csv", "rho is 0.9"),
        (f"profile {CASE} --rho 1:2:1e12", "limit"),
        (f"surface {CASE} --y 0:1:20000 --z 0:1:20000", "past the limit"),
        (f"surface {CASE} --contact-line 999999999999", "past the limit"),
        (f"surface {CASE} --distance 5", "--bearing"),
        (f"pair {CASE} --distance 1.9 --bearing 0", "overlap"),
        (f"pair {CASE} --distance 9 --bearing 0 --force-at centre", "contact plane"),
        (f"surface {CASE} --distance 9 --bearing 0 --force-at centre", "contact plane"),
        ("flow --contact-angle 75 --at 2,2,2 --at -1,2,2", "x is -1"),
        ("flow --contact-angle 75 --at 2,2", "X,Y,Z"),
        ("flow --contact-angle 75 --at 1,0,0 --model all-angles", "the fluids start at 1"),
        ("infer", "give either"),
        ("infer --drag-coefficient 1.6", "surfactant"),
        ("infer --drag-coefficient 1 --uncertainty -1", "negative"),
        ("infer --diffusion 1um2/s --radius 1um", "requires"),
    ],
)
def test_refusals(command, words):
    assert words in refusal(f"capdip {command}")


@pytest.mark.parametrize(
    "command",
    [
        f"capdip eval {CASE}",
        f"capdip surface {CASE} --format vtk",
        f"capdip surface {CASE} --format npy",
        "capdip --help",
        "capdip eval --help",
        "capdip --version",
        "capdip-gen formulas --format latex",
    ],
)
def test_a_full_disk_is_an_error(command):
    program, *arguments = command.split()
    with open("/dev/full", "wb") as full:
        result = subprocess.run([BIN / program, *arguments], stdout=full, stderr=subprocess.PIPE)
    assert result.returncode == 2
    assert b"could not be written" in result.stderr


@pytest.mark.parametrize(("flags", "status"), [("--ca 0.1", 0), ("--ca x", 2)])
def test_an_unwritable_stderr_changes_nothing_else(flags, status):
    command = [BIN / "capdip", "eval", "--contact-angle", "20", *flags.split()]
    with open("/dev/full", "wb") as full:
        result = subprocess.run(command, stdout=subprocess.PIPE, stderr=full)
    assert result.returncode == status
    assert (b"trim_angle_rad" in result.stdout) == (status == 0)


def test_eval_gives_whatever_needs_no_capillary_number():
    assert rows("capdip eval --contact-angle 90") == [
        {"contact_angle_deg": 90, "drag_coefficient": 1, "torque_coefficient": 1.5}
    ]


def test_the_help_groups_its_flags():
    headings = re.findall(r"^(\w+):$", run("capdip eval --help").stdout, re.MULTILINE)
    assert headings[1:8] == ["Particle", "Fluids", "Film", "Gravity", "Drive", "Table", "Output"]
    assert "first-order" not in run("capdip infer --help").stdout
