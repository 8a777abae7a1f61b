"""What the solver costs, in solves of one fluid at a new angle."""

import os
import subprocess
import sys
import tempfile
import timeit

import numpy as np
import pandas as pd
from measuring import BIN, best_of, compiled, measure, report, report_ratio, with_table

import capdip

BEAD = "--contact-angle 70 --viscosity 1e-3"
FILM = "infer --for surface-viscosity --viscosity 0.89cP --temperature 25degC"
PAIRS = f"{FILM} --contact-angle 70+/-5 --radius 0.50(2)um"


def timed_once(function):
    return timeit.timeit(function, number=1)


def one_solve():
    """The seconds that one fluid takes at an angle that has not been solved."""
    angles = np.random.default_rng().uniform(5, 175, 9)
    times = [timed_once(lambda at=at: capdip.drag_coefficient(at, boussinesq=1)) for at in angles]
    return float(np.median(times))


def solver():
    one = one_solve()
    report("one solve", one, "s", at_most=0.5)
    widest = measure(BIN / "capdip", "eval", "--contact-angle=5", "--ca=0", "--boussinesq=1")
    report("one fluid at 5°, in a process of its own", widest.seconds, "s", at_most=0.5)
    report("one fluid at 5°, memory", widest.megabytes, "MB", at_most=200)
    for name, case in {
        "another film": {"boussinesq": 2},
        "another film that stretches": {"boussinesq": 2, "dilatational_boussinesq": 3},
        "another ratio": {"boussinesq": 2, "viscosity_ratio": 0.4},
    }.items():
        again = best_of(lambda case=case: capdip.drag_coefficient(70, **case))
        report_ratio(f"{name} / one solve", again, one, at_most=0.05)
    random = np.random.default_rng(3)
    cases = zip(random.uniform(5, 175, 10**4), 10 ** random.uniform(-3, 6, 10**4), strict=True)
    sweep = with_table("eval --ca 1e-8", "contact_angle,boussinesq", (f"{a},{b}" for a, b in cases))
    report_ratio("10,000 rows of angle and Bq / one solve", sweep.seconds, one, at_most=150)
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

    one, many = one_solve(), beads(10**5)
    report_ratio("100,000 viscosities / one solve", many.seconds, one, at_most=10)
    report_ratio("with error bars / one solve", beads(10**5, "±0.05").seconds, one, at_most=10)
    report(
        "100,000 / 10,000 viscosities, memory", many.megabytes / beads(10**4).megabytes, at_most=1.1
    )


def whole_experiments():
    random = np.random.default_rng(10)
    pairs = [
        f"{apart},{0.013 * (30 / apart) ** 0.6}±0.0004" for apart in random.uniform(10, 100, 1000)
    ]
    many, few = (
        with_table(PAIRS, "distance (um),pair_diffusion (um2/s)", part)
        for part in (pairs, pairs[:100])
    )
    report_ratio(
        "pairs at their own distances: 1000 / 100 rows", many.seconds, few.seconds, at_most=3
    )
    radii = 10 ** random.uniform(-0.5, 0.7, 10**4)
    beads = [f"{a},{0.05 * a**-0.25 * random.normal(1, 0.03)}" for a in radii]
    times = (
        with_table(
            f"{FILM} --contact-angle 70 {flag}", "radius (um),diffusion (um2/s)", beads, 5
        ).seconds
        for flag in ("--pool", "")
    )
    report_ratio("10,000 radii: pooled / one by one", *times, at_most=3)


def cliffs():
    """Tables in which several inputs differ from row to row."""
    spin = "--radius 1um --viscosity 1e-3 --temperature 300 --ca 1e-8"
    tables = {
        "infer, slip": ("infer", {"drag_coefficient": (0.85, 0.95), "slip": (0.01, 0.05)}),
        "eval, angle and slip": (
            "eval --ca 0.1 --model all-angles",
            {"contact_angle": (40, 85), "slip": (0.02, 0.5)},
        ),
        "eval, angle, Bq and ratio": (
            f"eval {spin} --liquid-depth infinite --show spin_coefficient",
            {"contact_angle": (40, 140), "boussinesq": (1, 50), "viscosity_ratio": (0.1, 0.9)},
        ),
    }
    one = one_solve()
    for name, (command, ranges) in tables.items():
        rows = np.random.default_rng(6).uniform(
            *zip(*ranges.values(), strict=True), (3000, len(ranges))
        )
        lines = [",".join(map(str, row)) for row in rows]
        few, many = (with_table(command, ",".join(ranges), part) for part in (lines[:300], lines))
        report_ratio(f"{name}: 3000 / 300 rows", many.seconds, few.seconds, at_most=10)
        report_ratio(f"{name}: a row of 3000 / one solve", many.seconds / 3000, one)


def troughs():
    one, random = one_solve(), np.random.default_rng()
    times = [
        timed_once(lambda at=at: capdip.drag_coefficient(70, boussinesq=1, liquid_depth=at))
        for at in 10 ** random.uniform(0.3, 4, 9)
    ]
    report_ratio("a new depth / one solve", float(np.median(times)), one, at_most=3)
    radii = 10 ** np.random.default_rng(7).uniform(-6.5, -5, 10**4)
    sweep = with_table(f"eval {BEAD} --surface-viscosity 2e-8 --liquid-depth 1mm", "radius", radii)
    report_ratio("10,000 radii above a floor / one solve", sweep.seconds, one, at_most=100)


def gravity():
    one, random = one_solve(), np.random.default_rng()
    floating = {"bond": 0.3, "relative_density": 2}
    times = [
        timed_once(lambda at=at: capdip.trim_angle(at, 0.01, **floating))
        for at in random.uniform(60, 140, 9)
    ]
    report_ratio("a floating sphere / one solve", float(np.median(times)), one, at_most=3)
    # The largest of these beads is within 2 % of the radius at which it sinks.
    radii = np.random.default_rng(9).uniform(1e-4, 1.15e-3, 10**4)
    beads = "--contact-angle 100 --particle-density 2500 --density 970 --tension 0.021 --ca 0.01"
    sweep = with_table(f"eval {beads}", "radius", radii)
    report_ratio("10,000 floating radii / one solve", sweep.seconds, one, at_most=150)


def crowd():
    _, times = compiled("crowd")
    report_ratio(
        "velocities of 4000 / Rotne and Prager's loop",
        times["crowd_in_film"],
        times["crowd_closed_form"],
        at_most=3,
    )
    program = """
import sys, numpy as np, capdip
y, z = 3.0 * np.indices((int(sys.argv[1]), 100)).reshape(2, -1)
capdip.velocities(y, z, y, z, 70, boussinesq=10)
"""
    few, many = (measure(sys.executable, "-c", program, rows, repeats=1) for rows in ("40", "400"))
    report("velocities of 40,000 / of 4000, memory", many.megabytes / few.megabytes, at_most=10)


def moduli():
    lags = np.arange(1, 101) / 30
    scatter = np.random.default_rng(8).normal(1, 0.03, (100, 100))
    beads = pd.DataFrame(
        scatter * (0.3 * (lags + 1 - np.exp(-3 * lags)))[:, None],
        pd.Index(lags, name="lag time [s]"),
    )
    setup = {"radius": 5e-7, "viscosity": 1e-3, "temperature": 298, "tracking_noise": 0}
    setup["liquid_depth"] = "infinite"
    times = [
        timed_once(lambda at=at: capdip.moduli(beads / 10, contact_angle_deg=at, **setup))
        for at in np.random.default_rng().uniform(50, 90, 5)
    ]
    report_ratio(
        "moduli of 100 beads / one solve", float(np.median(times)), one_solve(), at_most=10
    )
