import contextlib
import math
import os
import re
import resource
import shutil
import signal
import subprocess
import time
from fractions import Fraction

import pytest
import sympy

from programs import BIN, BUILD, ROOT, csv_rows, refusal, rows, run


def contents(directory):
    return {path.name: path.read_bytes() for path in directory.rglob("*") if path.is_file()}


def printed_formulas():
    names = {"K": sympy.elliptic_k, "E": sympy.elliptic_e}
    return {
        row["name"]: sympy.sympify(row["formula"], names) for row in rows("capdip-gen formulas")
    }


def test_generated_is_what_the_generator_writes(tmp_path):
    committed = contents(ROOT / "generated")
    del committed["all_angles.hpp"]  # floating-point work, checked against fresh solves instead
    del committed["interfaces.hpp"]  # likewise
    command = re.search(r"`(capdip-gen tables.*)`", committed["coefficients.hpp"].decode())[1]
    # GiNaC sorts its terms anew in each run. The build is a third, with its own CAPDIP_ORDER.
    built = contents(BUILD / "generated") | {"coefficients.hpp": committed["coefficients.hpp"]}
    assert committed.items() <= built.items(), "build the target `regenerate`"
    for attempt in range(2):
        run(command, "--out", tmp_path / str(attempt))
        assert contents(tmp_path / str(attempt)) == committed, "build the target `regenerate`"


def test_a_failed_run_leaves_the_old_files_whole(tmp_path):
    def fill_the_disk():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))

    shutil.copytree(ROOT / "tests/compatibility/format_1/include", tmp_path, dirs_exist_ok=True)
    before = contents(tmp_path)
    assert "cannot write" in refusal("capdip-gen tables --out", tmp_path, preexec_fn=fill_the_disk)
    assert contents(tmp_path) == before


def test_an_interrupted_fit_leaves_nothing(tmp_path):
    with subprocess.Popen([BIN / "capdip-gen", "fit-angles", "--out", tmp_path]) as fit:
        deadline = time.monotonic() + 100
        while not (tmp_path / "capdip/derived").exists() and time.monotonic() < deadline:
            time.sleep(0.02)
        fit.terminate()
    assert fit.returncode != 0
    assert not contents(tmp_path)


def holds_open(process, directory):
    descriptors = f"/proc/{process.pid}/fd"
    with contextlib.suppress(FileNotFoundError):  # a descriptor was closed meanwhile
        targets = [os.readlink(f"{descriptors}/{name}") for name in os.listdir(descriptors)]
        return any(target.startswith(str(directory)) for target in targets)
    return False


@pytest.mark.parametrize("interruption", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_leaves_no_file(interruption, tmp_path):
    with subprocess.Popen(
        [BIN / "capdip-gen", "tables", "--order", "9000", "--out", tmp_path],
        # A background job inherits an ignored SIGINT.
        preexec_fn=lambda: signal.signal(interruption, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and not holds_open(process, tmp_path):
            time.sleep(0.005)
        process.send_signal(interruption)
    assert process.returncode == -interruption
    assert contents(tmp_path) == {}


@pytest.mark.parametrize(
    ("command", "status"), [("tau --order 0", 2), ("", 2), ("verify --claims -", 1)]
)
def test_an_unwritable_stderr_keeps_the_status(command, status):
    with open("/dev/full", "wb") as full:
        result = subprocess.run(
            [BIN / "capdip-gen", *command.split()],
            input=b"quantity,printed\nunknown,1\n",
            stdout=subprocess.DEVNULL,
            stderr=full,
        )
    assert result.returncode == status


@pytest.mark.parametrize("command", ["--help", "tau --help", "--version", "tau --order 3"])
def test_a_full_disk_under_stdout_is_an_error(command):
    with open("/dev/full", "wb") as full:
        result = subprocess.run(
            [BIN / "capdip-gen", *command.split()], stdout=full, stderr=subprocess.PIPE, text=True
        )
    assert result.returncode == 2
    assert "could not be written" in result.stderr


def test_columns_and_first_rows():
    assert csv_rows("capdip-gen tau --order 2") == [
        ["nu", "constant", "epsilon"],
        ["1", "-3/2", "-33/8"],
        ["2", "0", "1485/512"],
    ]
    assert csv_rows("capdip-gen ckm --degree 3") == [
        ["k", "m", "factor", "radicand"],
        ["0", "0", "1", "1"],
        ["2", "0", "-1/8", "5"],
        ["2", "2", "1/8", "15"],
    ]
    assert rows("capdip-gen kyn --degree 1") == [{"k": 0, "n": 1, "m": 0, "coefficient": "-3/2"}]
    assert len(rows("capdip-gen tau --order 010")) == 10


@pytest.mark.parametrize(
    "command",
    [
        "tau --order",
        "tau --route paper --order",
        "tau --route paper --slip 2/7 --order",
        "ckm --degree",
        "kyn --degree",
    ],
)
def test_a_split_range_joins_up(command):
    parts = rows(f"capdip-gen {command} 11") + rows(f"capdip-gen {command} 20 --from 12")
    assert parts == rows(f"capdip-gen {command} 20")


def test_a_high_order_has_the_known_asymptote():
    (row,) = rows("capdip-gen tau --from 3000 --order 3000")
    assert float(Fraction(row["epsilon"])) * 3000**2 == pytest.approx(24 / math.pi, rel=1e-3)


@pytest.mark.parametrize(
    "command", ["tau --order 3", "ckm --degree 4", "kyn --degree 4", "formulas"]
)
def test_latex_has_one_balanced_equation_a_row(command):
    text = run(f"capdip-gen {command} --format latex").stdout
    assert text.count("&=") == len(rows(f"capdip-gen {command}"))
    assert text.count("{") == text.count("}")
    assert text.count(r"\left") == text.count(r"\right")


def test_the_printed_formulas_agree_with_the_printed_coefficients():
    formulas = printed_formulas()
    tau = {
        row["nu"]: sympy.Rational(row["constant"]) + sympy.Rational(row["epsilon"]) / 3
        for row in rows("capdip-gen tau --order 40")
    }
    point = {"epsilon": sympy.Rational(1, 3), "m": sympy.Rational(1, 4)}
    for nu in (1, 2, 40):
        assert formulas["tau"].subs("t", formulas["t"]).subs({**point, "nu": nu}) == tau[nu]
    for name, weight in {
        "height": lambda nu: sympy.Rational(1, 1 - 4 * nu**2),
        "rho_times_slope": lambda nu: sympy.Rational(-2 * nu, 1 - 4 * nu**2),
        "rho_squared_times_stress": lambda nu: 1,
    }.items():
        series = sum(weight(nu) * value / 4**nu for nu, value in tau.items())
        assert abs(formulas[name].subs(point).evalf(40) - series) < 1e-24


def test_the_formulas_with_slip_agree_with_both_routes():
    formulas = printed_formulas()
    tau = formulas["tau_with_slip"].subs("t_with_slip", formulas["t_with_slip"])
    listed = rows("capdip-gen tau --order 6 --slip 1/5")
    assert listed == rows("capdip-gen tau --order 6 --slip 0.2 --route paper")
    for row in listed:
        expected = sympy.sympify(f"{row['constant']} + {row['epsilon']}*epsilon")
        assert tau.subs({"ell": sympy.Rational(1, 5), "nu": row["nu"]}) == expected
    assert formulas["drag_with_slip"].subs("ell", 0) == sympy.sympify("1 + 9*epsilon/16")
    assert rows("capdip-gen tau --order 6 --slip 0") == rows("capdip-gen tau --order 6")


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("tau --order 1000000", "--max-megabytes raises it"),
        ("tau --order 5000 --route paper", "--max-seconds raises it"),
        ("tau --order 9223372036854775807 --from 9223372036854775807", "--max-megabytes"),
        ("tau --order 2000 --max-megabytes 1", "limit of 1 MB"),
        ("ckm --degree 100000", "--max-megabytes"),
        ("tables --degree 100000 --out unused", "--max-megabytes"),
        ("tau --order 0", "--order: '0'"),
        ("tau --order 1e3", "--order: '1e3'"),
        ("tau --order 5 --from 6", "--from 6 exceeds --order 5"),
        ("tau --order 3 --slip -1/2", "--slip: '-1/2' is not a slip length"),
        ("tau --order 3 --slip pi", "--slip: 'pi' is not a slip length"),
        ("tau --order 3 --slip inf", "--slip: 'inf' is not a value"),
        ("tau --order 3 --slip 1/0", "divides by zero"),
        ("tau --order 3 --slip 1e-9999", "up to 400 digits"),
        ("tau", "--order is required"),
        ("verify --claims missing.csv", "cannot read 'missing.csv'"),
        ("fit-angles --out /dev/null", "cannot write"),
    ],
)
def test_refusals(command, words, tmp_path):
    assert words in refusal(f"capdip-gen {command}", cwd=tmp_path)
    assert not list(tmp_path.iterdir())


def test_verify_finds_exactly_the_known_misprints():
    report = rows("capdip-gen verify")
    assert {
        (row["where"], row["quantity"]): row["derived"]
        for row in report
        if row["status"] != "match"
    } == {
        ("eq. 3.16", "kyn_factor_reversed k=2 n=3 m=0"): "18/5",
        ("eq. 3.19", "tau_epsilon nu=6"): "3144141/16777216",
        ("eq. 3.19", "tau_epsilon nu=8"): "458474445/4294967296",
        ("eq. 3.24", "interface_torque_sign"): "-1",
        ("eq. 4.16", "particle_torque_sign"): "1",
        ("section 5", "separation_limit"): "1",
        ("section 5", "quadrupole_exponent"): "2",
    }
    assert sum(row["where"] == "table 1" for row in report) == 21
    assert {"1.146", "2.863", "11/8", "21.21", "0.14", "0.08"} < {row["printed"] for row in report}
    assert {"eq. 5.8", "eq. 5.9", "eq. 5.11", "eq. 5.12"} < {row["where"] for row in report}


def test_in_a_users_claims_even_a_known_misprint_fails():
    report = rows("capdip-gen verify --claims", ROOT / "generator/verify/published.csv", status=1)
    assert [row["status"] for row in report].count("mismatch") == 7


def test_claims_are_read_like_any_table():
    saved = "My values\r\nWhere;Quantity;NU;Printed\r\n=A1;TAU_EPSILON;2,0E+00;2,9004\r\n;;;\r\n"
    assert csv_rows("capdip-gen verify --claims -", stdin=saved.encode("utf-16"))[1:] == [
        ["'=A1", "tau_epsilon nu=2", "2.9004", "2.9003906", "match", ""]
    ]


@pytest.mark.parametrize(
    ("claim", "words"),
    [
        ("tau,1,1", "line 2, column 1 (quantity): 'tau' is not one of"),
        ("tau_epsilon,,1", "line 2: tau_epsilon needs the column nu"),
        ("tau_epsilon,x,1", "line 2, column 2 (nu)"),
        ("tau_epsilon,1.000,1", "line 2, column 2 (nu)"),
        ("tau_epsilon,0,1", "line 2: nu starts at 1"),
        ("tau_epsilon,99999999999,1", "--max-"),
        ("tau_epsilon,1,9^9^9", "line 2, column 3 (printed)"),
        ("drag_epsilon,1,1", "drag_epsilon takes no nu"),
    ],
)
def test_a_bad_claim_is_reported_and_the_rest_go_on(claim, words):
    claims = f"quantity,nu,printed\n{claim}\ndrag_epsilon,,9/16\n"
    result = run("capdip-gen verify --claims -", stdin=claims.encode(), status=1)
    assert words in result.stderr
    assert "match" in result.stdout


def test_a_file_without_claims_verifies_nothing():
    assert "no claim" in refusal("capdip-gen verify --claims -", stdin=b"quantity,printed\n")
