"""Viscous films, and every option at every angle, at the command line."""

import contextlib
import math
import os
import pty
import signal
import subprocess

import pytest

from programs import BIN, refusal, rows, run

CASE = "--contact-angle 90 --ca 1e-3"
BEAD = "--radius 2um --viscosity 1cP"


def one(command, **options):
    (row,) = rows(f"capdip {command}", **options)
    return row


@pytest.mark.parametrize(
    ("flags", "drag"),
    [
        ("--boussinesq 1", 1.822264685),
        ("--boussinesq 0", 1.218008168),
        ("--boussinesq 1 --interface clean", 1.318660635),
        ("--dilatational-boussinesq 1", 1.025117413),
        (f"{BEAD} --surface-viscosity 2e-6mN.s/m", 1.822264685),
        (f"{BEAD} --surface-viscosity 2e-6sP --dilatational-viscosity 0kg/s", 1.318660635),
        ("--boussinesq 1 --dilatational-boussinesq 1 --viscosity-ratio 1", 2.387777099),
        ("--slip 0.5 --viscosity-ratio 1", 1.6),
    ],
)
def test_a_film_selects_the_true_cap_and_its_surface(flags, drag):
    motion = "--tension 0.07 --speed 1mm/s" if BEAD in flags else "--ca 1e-3"
    row = one(f"eval --contact-angle 90 {motion} {flags} --show model")
    assert row["drag_coefficient"] == pytest.approx(drag, rel=1e-6)
    assert row["model"] == "all-angles"


def test_slip_alone_stays_with_the_first_order_model():
    for flags in ("--slip 0.5", "--slip 0.5 --viscosity-ratio 0"):
        assert one(f"eval {CASE} {flags} --show model")["model"] == "first-order"


def test_spin_and_the_saffman_length_come_on_request():
    command = f"eval --contact-angle 90 {BEAD} --temperature 300 --boussinesq 10"
    names = ["spin_coefficient", "rotational_diffusion_rad2_s", "saffman_length_m"]
    assert not set(names) & set(one(command))
    row = one(command + "".join(f" --show {name}" for name in names))
    spin = 5.576416812
    expected = [spin, 1.380649e-23 * 300 / (8 * math.pi * 1e-3 * 8e-18 * spin), 2e-5]
    assert [row[name] for name in names] == pytest.approx(expected, rel=1e-6, abs=0)


def test_spin_beside_first_order_results_draws_a_warning():
    command = f"capdip eval {CASE} --show spin_coefficient"
    assert "the spin is that of the all-angles model" in run(command).stderr
    assert "has no spin" in refusal(f"{command} --model first-order")


def test_the_true_cap_has_a_stress_on_request_and_says_where_it_is_infinite():
    command = "capdip profile --contact-angle 150 --ca 1e-3 --model all-angles --rho 0.5,2"
    assert "stress" not in rows(command)[0]
    assert [row["stress"] is None for row in rows(f"{command} --show stress")] == [True, False]
    assert "infinite" in run(f"{command} --show stress").stderr


def test_the_flow_is_in_both_fluids_with_the_lower_ones_viscosity():
    below, above, corner = rows(
        "capdip flow --contact-angle 90 --viscosity-ratio 3 --at 1,0,1 --at -1,0,1 --at 0,0,1"
    )
    assert below["pressure"] == pytest.approx(1.5 / 2**1.5, rel=1e-5)
    assert above["pressure"] == pytest.approx(3 * below["pressure"])
    assert above["u_x"] == pytest.approx(-below["u_x"])
    assert corner["pressure"] is None


def test_a_pair_and_a_surface_take_a_film():
    film = f"{CASE} --boussinesq 1"
    far_field = one(f"eval {film}")["far_field_amplitude"]
    assert one(f"pair {film} --distance 10 --bearing 0")["force_x"] == pytest.approx(
        -16 * far_field / 100
    )
    height = one(f"surface {film} --y 0:0:1 --z 3:3:1")["height"]
    assert height == pytest.approx(4.535124225e-5, rel=1e-6)


def test_a_film_whose_stress_rivals_the_tension_draws_a_warning():
    assert run(f"capdip eval {CASE} --boussinesq 99").stderr == ""
    assert "rivals the tension" in run(f"capdip eval {CASE} --boussinesq 101").stderr


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--boussinesq -1", "must not be negative"),
        ("--boussinesq inf", "not a finite"),
        ("--dilatational-boussinesq 2e6", "at most 1e6"),
        ("--boussinesq 1 --slip 0.1", "--slip conflicts with --boussinesq"),
        ("--boussinesq 1 --model first-order", "only a clean surface"),
        ("--dilatational-boussinesq 0 --interface incompressible", "does not stretch"),
        ("--surface-viscosity 1e-9", "requires --radius, --viscosity"),
    ],
)
def test_refusals(flags, words):
    assert words in refusal(f"capdip eval {CASE} {flags}")


def test_long_work_shows_progress_on_a_terminal():
    table = "slip\n" + "".join(f"{1.1**-n}\n" for n in range(500))
    controller, terminal = pty.openpty()
    command = [BIN / "capdip", "eval", *CASE.split(), "--model=all-angles", "--input=-"]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=terminal
    ) as program:
        os.close(terminal)
        program.stdin.write(table.encode())
        program.stdin.close()
        shown = b""
        with contextlib.suppress(OSError):
            shown = os.read(controller, 100)
        program.terminate()
    os.close(controller)
    assert b"solving the flow" in shown


def slow_table(tmp_path, form, **options):
    """Each of its rows has an angle and a slip length of its own. The last would be reported."""
    rows = "".join(f"{10 + n * 0.7},{7.0 ** -(n % 50)}\n" for n in range(190))
    (tmp_path / "slow.csv").write_text(f"contact_angle,slip\n{rows}200,0\n")
    flags = ["--ca=0", "--model=all-angles", f"--format={form}", f"--input={tmp_path}/slow.csv"]
    return subprocess.Popen([BIN / "capdip", "eval", *flags], text=True, **options)


@pytest.mark.parametrize("form", ["csv", "text"])
def test_ctrl_c_loses_no_finished_row(form, tmp_path):
    with slow_table(tmp_path, form, stdout=subprocess.PIPE) as program:
        lines = [program.stdout.readline() for _ in range(2)]
        program.send_signal(signal.SIGINT)
        lines += program.stdout.readlines()
    assert program.returncode == -signal.SIGINT
    assert 2 <= len(lines) < 150
    assert all(line.endswith("\n") for line in lines)


def test_a_full_disk_ends_slow_rows_early(tmp_path):
    with open("/dev/full", "w") as full:
        program = slow_table(tmp_path, "csv", stdout=full, stderr=subprocess.PIPE)
        assert program.communicate()[1] == "error: the output could not be written\n"
    assert program.returncode == 2
