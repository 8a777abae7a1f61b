"""This checkout against earlier releases, which are built from the history."""

import os
import subprocess
import sys
import tempfile

import numpy as np
from measuring import BIN, ROOT, measure, report, report_ratio, with_table
from solved_cases import PAIRS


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


def program_of(commit):
    """It is built once, and kept in the build folder."""
    source = BIN.parent / "releases" / commit
    if not (source / "build/bin/capdip").exists():
        source.mkdir(parents=True, exist_ok=True)
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", commit])
        subprocess.run(["tar", "-x", "-C", source], input=archive, check=True)
        for step in (
            ["-S", ".", "-B", "build", "-DCMAKE_BUILD_TYPE=Release", "-DCAPDIP_GENERATE=OFF"],
            ["--build", "build", "--parallel", str(os.cpu_count())],
        ):
            subprocess.run(["cmake", *step], cwd=source, stdout=subprocess.DEVNULL, check=True)
    return source / "build/bin/capdip"


def third_release():
    """By the clock, against the commit 272f88f."""
    programs = BIN / "capdip", program_of("272f88f")
    for name, flags, target in (
        ("a film's viscosity", "--for surface-viscosity --contact-angle 74", 1 / 4),
        ("an angle under a film", "--boussinesq 10", 1 / 3),
    ):
        arguments = ["infer", "--drag-coefficient", "5.2", *flags.split()]
        times = (measure(program, *arguments).seconds for program in programs)
        report_ratio(f"inferring {name} / 272f88f", *times, at_most=round(target, 3))
    random = np.random.default_rng(3)
    angles, films = random.uniform(5, 175, 10**6), 10 ** random.uniform(-3, 6, 10**4)
    for name, command, heading, lines, target in (
        (
            "10,000 rows of angle and Bq",
            "eval --ca 1e-8",
            "contact_angle,boussinesq",
            [f"{a},{b}" for a, b in zip(angles, films, strict=False)],
            0.5,
        ),
        (
            "100,000 viscosities",
            "infer --for surface-viscosity --contact-angle 60",
            "drag_coefficient",
            2 + angles[: 10**5],
            None,
        ),
        ("1,000,000 plain rows", "eval --ca 0.1", "contact_angle", 80 + angles / 9, None),
    ):
        now, then = (
            with_table(command, heading, lines, 1 if target else 3, program) for program in programs
        )
        report_ratio(f"{name} / 272f88f", now.seconds, then.seconds, at_most=target)
        report(f"{name} / 272f88f, memory", now.megabytes / then.megabytes)


def fourth_release():
    """In CPU time, against the commit 3006605."""

    def cpu_time(program):
        before = os.times()
        measure(
            program, *f"{PAIRS} --distance 30um --pair-diffusion 0.0130(4)um2/s".split(), repeats=1
        )
        after = os.times()
        return sum(after[2:4]) - sum(before[2:4])

    times = map(cpu_time, (BIN / "capdip", program_of("3006605")))
    report_ratio("a film from a pair, with error bars / 3006605", *times, at_most=0.25)
