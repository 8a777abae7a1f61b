"""Measures every speed and size against its peer, in one run, and prints the ratios.

Usage: compare.py BUILD_DIR [GROUP ...]
"""

import json
import os
import subprocess
import sys
import tempfile
import time
import timeit
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.special import ellipe, ellipk

import capdip

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
BIN = Path(sys.argv[1]).resolve() / "bin"
CASE = ["--contact-angle", "75", "--ca", "0.3"]

# These would slow the Python peers: without its bytecode cache, SymPy takes twice as long.
for handicap in ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED"):
    os.environ.pop(handicap, None)


class Run(NamedTuple):
    seconds: float
    megabytes: float


def measure(*command, repeats=5):
    """The best of several runs, with the output discarded."""

    def once(prefix=()):
        start = time.perf_counter()
        subprocess.run([*prefix, *command], stdout=subprocess.DEVNULL, check=True)
        return time.perf_counter() - start

    # A child of this process would inherit its peak memory; one of GNU time does not.
    with tempfile.NamedTemporaryFile("r") as log:
        first = once(["time", "--format=%M", f"--output={log.name}"])
        return Run(min([first, *(once() for _ in range(repeats - 1))]), int(log.read()) / 1000)


def require_same_output(ours, theirs):
    if subprocess.check_output(ours) != subprocess.check_output(theirs):
        sys.exit(f"{theirs} prints other bytes than {ours}")


def report(what, value, unit="×", at_most=None, at_least=None, detail=""):
    target = ""
    if at_most is not None:
        target = f"{'ok' if value <= at_most else 'MISSED'}: at most {at_most:g}"
    if at_least is not None:
        target = f"{'ok' if value >= at_least else 'MISSED'}: at least {at_least:g}"
    print(f"{what:<58}{value:8.3g} {unit:<3}{target:<22}{detail}", flush=True)


def report_ratio(what, above, below, **target):
    report(what, above / below, detail=f"{above * 1e3:.4g} ms / {below * 1e3:.4g} ms", **target)


def best_of(function, repeats=9, calls=1):
    return min(timeit.repeat(function, number=calls, repeat=repeats)) / calls


def elliptic_profile(m):
    """h / cos ϑ at 75° and Ca = 0.3."""
    bracket = (m - 1) * ((3 * m + 9) * m - 4) * ellipk(m)
    bracket += (((3 * m + 6) * m + 11) * m - 4) * ellipe(m)
    return 0.3 * (m / 2 + np.cos(np.radians(75)) * (2 / (3 * np.pi) * bracket / (m * m) - 9 / 4))


def random_points():
    random = np.random.default_rng(1)
    return random.uniform(1, 5, 10**6), random.uniform(0, 360, 10**6)


def kernels():
    flags = ["format=json", "repetitions=7", "min_time=0.2", "enable_random_interleaving=true"]
    output = subprocess.check_output(
        [BIN / "kernel_benchmarks", *(f"--benchmark_{flag}" for flag in flags)]
    )
    times = {}
    runs = json.loads(output)["benchmarks"]
    for run in runs:
        if run["run_type"] == "iteration":
            times[run["name"]] = min(times.get(run["name"], np.inf), run["real_time"] * 1e-9)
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
        at_most=10,
    )
    report_ratio(
        "capdip_heights / batch heights", times["c_heights/c"], times["c_heights/cpp"], at_most=1.05
    )
    report("setting an angle and reading α in C", times["c_trim_angle"] * 1e6, "µs", at_most=1)
    report_ratio(
        "capdip.height / batch heights",
        best_of(lambda: capdip.height(rho, azimuth, 75, 0.3), 40),
        ours,
        at_most=1.5,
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
    report_ratio("capdip.height, an angle a point / one angle", many_angles, one, at_most=2)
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


def timed_once(function):
    return timeit.timeit(function, number=1)


def new_angle():
    """The seconds that one fluid takes at an angle that has not been solved."""
    angles = np.random.default_rng().uniform(5, 175, 9)
    times = [timed_once(lambda at=at: capdip.drag_coefficient(at, boussinesq=1)) for at in angles]
    return float(np.median(times))


def with_table(command, heading, lines, repeats=1):
    with tempfile.NamedTemporaryFile("w") as file:
        file.writelines(f"{line}\n" for line in (heading, *lines))
        file.flush()
        arguments = [*command.split(), "--input", file.name, "--format", "csv"]
        return measure(BIN / "capdip", *arguments, repeats=repeats)


def solver():
    one = new_angle()
    report("one fluid at a new angle", one, "s", at_most=0.5)
    widest = measure(BIN / "capdip", "eval", "--contact-angle=5", "--ca=0", "--boussinesq=1")
    report("one fluid at 5°, in a process of its own", widest.seconds, "s", at_most=0.5)
    report("one fluid at 5°, memory", widest.megabytes, "MB", at_most=200)
    for name, case in {
        "another film": {"boussinesq": 2},
        "another film that stretches": {"boussinesq": 2, "dilatational_boussinesq": 3},
        "another ratio": {"boussinesq": 2, "viscosity_ratio": 0.4},
    }.items():
        again = best_of(lambda case=case: capdip.drag_coefficient(70, **case))
        report_ratio(f"{name} / a new angle", again, one, at_most=0.05)
    random = np.random.default_rng(3)
    cases = zip(random.uniform(5, 175, 10**4), 10 ** random.uniform(-3, 6, 10**4), strict=True)
    sweep = with_table("eval --ca 1e-8", "contact_angle,boussinesq", (f"{a},{b}" for a, b in cases))
    report_ratio("10,000 rows of angle and Bq / a new angle", sweep.seconds, one, at_most=150)
    report("10,000 rows of angle and Bq, memory", sweep.megabytes, "MB")
    with tempfile.TemporaryDirectory() as directory:
        before = os.times().children_user
        subprocess.run([BIN / "capdip-gen", "fit-angles", "--out", directory], check=True)
        report("fit-angles, CPU time", os.times().children_user - before, "s")


def inference():
    def beads(count, error_bar=""):
        drags = 10 ** np.random.default_rng(4).uniform(0.3, 4, count)
        lines = (f"{drag:.6f}{error_bar}" for drag in drags)
        return with_table(
            "infer --for surface-viscosity --contact-angle 60", "drag_coefficient", lines
        )

    one, many = new_angle(), beads(10**5)
    report_ratio("100,000 viscosities / a new angle", many.seconds, one, at_most=10)
    report_ratio("with error bars / a new angle", beads(10**5, "±0.05").seconds, one, at_most=10)
    report(
        "100,000 / 10,000 viscosities, memory", many.megabytes / beads(10**4).megabytes, at_most=1.1
    )


def first_release():
    """An array of angles, against the package of the commit 0a97234."""
    program = """
import timeit, numpy as np, capdip
angles = np.random.default_rng(5).uniform(76, 104, 10**6)
for model in ("first-order", "all-angles"):
    print(min(timeit.repeat(lambda: capdip.trim_angle(angles, 0.1, model), number=1, repeat=15)))
"""

    def times(package):
        path = {**os.environ, "PYTHONPATH": str(package)}
        return map(
            float, subprocess.check_output([sys.executable, "-c", program], env=path).split()
        )

    with tempfile.TemporaryDirectory() as directory:
        install = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps"]
        subprocess.run(
            [*install, "--target", directory, f"git+{ROOT.as_uri()}@0a97234"], check=True
        )
        both = zip(times(BIN.parent / "python"), times(directory), strict=True)
        for model, (now, then) in zip(("first-order", "all-angles"), both, strict=True):
            report_ratio(f"an array of angles, {model} / 0a97234", now, then, at_most=1)


GROUPS = (kernels, python, first_release, solver, inference)
for group in (*GROUPS, general_route, paper_route, build_costs, surface, table):
    if group.__name__ in sys.argv[2:] or not sys.argv[2:]:
        group()
