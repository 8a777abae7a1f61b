"""What every group of benchmarks needs: timing, and a line of the report."""

import functools
import json
import os
import subprocess
import sys
import tempfile
import time
import timeit
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
BIN = Path(sys.argv[1]).resolve() / "bin"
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
        ended = subprocess.run(
            [*prefix, *command], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
        )
        if ended.returncode != 0:
            sys.exit(f"{command} failed: {ended.stderr.decode()}")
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


def with_table(command, heading, lines, repeats=1, program=BIN / "capdip"):
    with tempfile.NamedTemporaryFile("w") as file:
        file.writelines(f"{line}\n" for line in (heading, *lines))
        file.flush()
        arguments = [*command.split(), "--input", file.name, "--format", "csv"]
        return measure(program, *arguments, repeats=repeats)


@functools.cache
def compiled(pattern):
    """The runs of the compiled benchmarks whose names match, and the least seconds of each."""
    flags = ["format=json", "repetitions=7", "min_time=0.2", "enable_random_interleaving=true"]
    flags.append(f"filter={pattern}")
    command = [BIN / "kernel_benchmarks", *(f"--benchmark_{flag}" for flag in flags)]
    one_thread = {**os.environ, "CAPDIP_NUM_THREADS": "1"}
    runs = json.loads(subprocess.check_output(command, env=one_thread))["benchmarks"]
    times = {}
    for run in runs:
        if run["run_type"] == "iteration":
            times[run["name"]] = min(times.get(run["name"], float("inf")), run["real_time"] * 1e-9)
    return runs, times
