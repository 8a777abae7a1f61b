"""A call depends on nothing but its arguments, whatever else the process does."""

import sys

import numpy as np
import pytest

import capdip
from programs import shell

THE_CALL = """
found = capdip.infer({"drag_coefficient": ["3.3+/-0.1"]}, "surface_viscosity", contact_angle=63)
print([float(values[0]).hex() for values in list(found.values())[:3]])
print(capdip.trim_angle(63, 1e-3, boussinesq=4.4).hex())
"""
BEFORE = """
capdip.infer({"drag_coefficient": np.linspace(2, 9, 60)}, "surface_viscosity", contact_angle=63)
capdip.trim_angle(63, 1e-3, boussinesq=np.linspace(1, 9, 60))
"""


def printed_by(code, **options):
    return shell(sys.executable, "-c", "import capdip, numpy as np" + code, timeout=100, **options)


def test_a_call_gives_the_same_bits_whatever_came_before():
    assert printed_by(BEFORE + THE_CALL) == printed_by(THE_CALL)


def test_a_process_may_fork_while_another_thread_solves():
    code = """
import os, signal, threading, time
angles = np.linspace(40, 50, 8)
thread = threading.Thread(target=lambda: [capdip.drag_coefficient(a, boussinesq=1) for a in angles])
thread.start()
time.sleep(0.02)
if (child := os.fork()) == 0:
    signal.alarm(60)
    os._exit(int(capdip.drag_coefficient(angles, boussinesq=1).min() < 1))
print(os.waitpid(child, 0)[1])
"""
    assert printed_by(code) == "0\n"


@pytest.mark.filterwarnings("ignore::capdip.ValidityWarning")
def test_the_stress_on_the_contact_line_is_the_same_alone_and_in_an_array():
    angles = np.r_[np.linspace(151, 164, 10), 166]
    edges = np.sin(np.radians(angles))
    together = capdip.stress(edges, 0, angles, boussinesq=1)
    alone = [capdip.stress(b, 0, at, boussinesq=1) for b, at in zip(edges, angles, strict=True)]
    np.testing.assert_array_equal(together, alone)
    assert np.isfinite(together[0])
