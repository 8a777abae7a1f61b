"""Measures every speed and size against its peer, in one run, and prints the ratios.

Usage: compare.py BUILD_DIR [GROUP ...]
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from measuring import (
    BIN,
    HERE,
    ROOT,
    best_of,
    compiled,
    measure,
    report,
    report_ratio,
    require_same_output,
    with_table,
)
from releases import first_release, fourth_release, third_release
from scipy.special import ellipe, ellipk
from solved_cases import (
    cliffs,
    crowd,
    gravity,
    inference,
    moduli,
    solver,
    troughs,
    whole_experiments,
)

import capdip

CASE = ["--contact-angle", "75", "--ca", "0.3"]


def elliptic_profile(m):
    """h / cos ϑ at 75° and Ca = 0.3."""
    bracket = (m - 1) * ((3 * m + 9) * m - 4) * ellipk(m)
    bracket += (((3 * m + 6) * m + 11) * m - 4) * ellipe(m)
    return 0.3 * (m / 2 + np.cos(np.radians(75)) * (2 / (3 * np.pi) * bracket / (m * m) - 9 / 4))


def random_points():
    random = np.random.default_rng(1)
    return random.uniform(1, 5, 10**6), random.uniform(0, 360, 10**6)


def kernels():
    runs, times = compiled("-crowd")
    rho, azimuth = random_points()
    y, z = -rho * np.sin(np.radians(azimuth)), rho * np.cos(np.radians(azimuth))

    def with_scipy():
        m = 1 / (y * y + z * z)
        return elliptic_profile(m) * z * np.sqrt(m)

    ours = times["heights/first_order"]
    report_ratio("SciPy / batch heights", best_of(with_scipy), ours, at_least=15)
    for run in sorted(runs, key=lambda run: run["name"]):
        if run["name"].startswith("height_ratios/"):
            target = run["name"].split("/")[1]
            limit = 1.5 if target.startswith("AVX") else None
            report(f"{target}: batch heights / tuned nine terms", run["first_order"], at_most=limit)
            report(f"{target}: all-angles / first-order heights", run["all_angles"])
    report_ratio(
        "all-angles model and trim angle / std::cos",
        times["at_angles/trim_angle"],
        times["at_angles/cos"],
        at_most=10,
    )
    for name in ("two_fluids", "incompressible"):
        above = times[f"at_angles/{name}_trim_angle"]
        report_ratio(
            f"{name} model and trim angle / std::cos", above, times["at_angles/cos"], at_most=30
        )
    above, below = times["heights/two_fluids"], times["heights/all_angles"]
    report_ratio("two-fluid / all-angles batch heights", above, below, at_most=1.2)
    report("model with slip and trim angle", times["slip_trim_angle"] * 1e6, "µs", at_most=20)
    report_ratio(
        "batch heights with slip / without",
        times["slip_heights/with"],
        times["slip_heights/without"],
        at_most=4,
    )
    report_ratio(
        "capdip_heights / batch heights", times["c_heights/c"], times["c_heights/cpp"], at_most=1.05
    )
    report("setting an angle and reading α in C", times["c_trim_angle"] * 1e6, "µs", at_most=1)
    report_ratio(
        "capdip.height / batch heights",
        best_of(lambda: capdip.height(rho, azimuth, 75, 0.3), 40),
        ours,
    )


def python():
    rho, azimuth = random_points()

    def with_scipy():
        return elliptic_profile(1 / (rho * rho)) * np.cos(np.radians(azimuth))

    def ours():
        return capdip.height(rho, azimuth, 75, 0.3)

    np.testing.assert_allclose(ours(), with_scipy(), rtol=0, atol=1e-11)
    report_ratio("SciPy / capdip.height", best_of(with_scipy), best_of(ours), at_least=5)
    speeds, angles = np.array([[0.3], [0.1]]), np.random.default_rng(2).uniform(75, 105, rho.size)
    one = best_of(ours, 40)
    two_speeds = best_of(lambda: capdip.height(rho, azimuth, 75, speeds), 40)
    report_ratio("capdip.height at two Ca, per result / at one", two_speeds / 2, one, at_most=1.5)
    many_angles = best_of(lambda: capdip.height(rho, azimuth, angles, 0.2), 40)
    report_ratio("capdip.height, an angle a point / one angle", many_angles, one)
    hypot = best_of(lambda: np.hypot(75.0, 0.3), 40, 2000)
    for call in (lambda: capdip.trim_angle(75.0, 0.3), lambda: capdip.height(2.0, 30.0, 75.0, 0.3)):
        name = call.__code__.co_names[1]
        report_ratio(
            f"capdip.{name} of plain numbers / numpy.hypot",
            best_of(call, 40, 2000),
            hypot,
            at_most=5,
        )


def general_route():
    ours = [BIN / "capdip-gen", "tau", "--order", "5000", "--format", "csv"]
    theirs = [sys.executable, HERE / "gmp_tau.py", "5000"]
    require_same_output(ours, theirs)
    run = measure(*ours)
    report_ratio("tau to 5000 / GMP script", run.seconds, measure(*theirs).seconds, at_most=1.5)
    report("tau to 5000, memory", run.megabytes, "MB", at_most=100)


def second_order():
    def seconds_per_byte(*flags):
        command = [BIN / "capdip-gen", "tau", "--order", "2000", "--format", "csv", *flags]
        return measure(*command).seconds / len(subprocess.check_output(command))

    ratio = seconds_per_byte("--second-order") / seconds_per_byte()
    report("2000 terms, second / first order, per byte", ratio, at_most=5)


def paper_route():
    # At the first order most of the time is start-up on both sides, and at the second it is work.
    for order in ("20", "60"):
        ours = [BIN / "capdip-gen", "tau", "--order", order, "--route", "paper", "--format", "csv"]
        theirs = [sys.executable, HERE / "sympy_tau.py", order]
        require_same_output(ours, theirs)
        peer = measure(*theirs, repeats=3).seconds
        report_ratio(f"SymPy / paper route to {order}", peer, measure(*ours, repeats=20).seconds)


def build_costs():
    compiler = [os.environ.get("CXX", "c++"), "-std=c++20", "-O2", "-c", "-o", os.devnull]
    includes = [f"-I{ROOT}/runtime/include", f"-I{ROOT}/generated"]
    with tempfile.TemporaryDirectory() as directory:
        report(
            "deriving the default tables",
            measure(BIN / "capdip-gen", "tables", "--out", directory, repeats=2).seconds,
            "s",
            at_most=10,
        )
        source = Path(directory, "include.cpp")
        source.write_text("#include <capdip/capdip.hpp>\n")
        report("including capdip.hpp", measure(*compiler, *includes, source).seconds, "s")
    size = (ROOT / "generated/capdip/derived/all_angles.hpp").stat().st_size
    report("source of the all-angles tables", size / 1000, "KB", at_most=500)
    size = (ROOT / "generated/capdip/derived/interfaces.hpp").stat().st_size
    report("source of the two-fluid tables", size / 1000, "KB", at_most=1500)


def report_scaling(what, large, small, growth):
    start_up = measure(BIN / "capdip", "eval", *CASE, repeats=20).seconds
    net = large.seconds - start_up, small.seconds - start_up
    report_ratio(f"{what}, time less start-up", *net, at_most=1.3 * growth)
    report(
        f"{what}, memory",
        large.megabytes / small.megabytes,
        at_most=1.1,
        detail=f"{large.megabytes:.1f} MB",
    )


def surface():
    def grid(count, form):
        axis = f"-5:5:{count}"
        return measure(BIN / "capdip", "surface", *CASE, "--y", axis, "--z", axis, "--format", form)

    table = grid(2000, "csv")
    report_scaling("surface 2000² / 200²", table, grid(200, "csv"), 100)
    report_ratio(
        "surface 2000² as npy / as CSV", grid(2000, "npy").seconds, table.seconds, at_most=0.1
    )


def table():
    def rows(count):
        lines = (f"run {i},{75 + i % 3000 / 100:.2f},0.{i % 30:02}" for i in range(count))
        return with_table("eval", "sample,contact_angle,ca", lines, repeats=3)

    report_scaling("eval 1,000,000 / 100,000 rows", rows(10**6), rows(10**5), 10)


GROUPS = (
    kernels,
    python,
    first_release,
    third_release,
    fourth_release,
    solver,
    inference,
    whole_experiments,
    cliffs,
    troughs,
    gravity,
    crowd,
    moduli,
)
for group in (*GROUPS, general_route, second_order, paper_route, build_costs, surface, table):
    if group.__name__ in sys.argv[2:] or not sys.argv[2:]:
        group()
