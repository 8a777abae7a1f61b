"""Every front end, and every length of array, gives the same."""

import ctypes
import random
import subprocess
import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose

import capdip
from programs import BUILD, rows, shell

pytestmark = pytest.mark.filterwarnings("ignore::capdip.ValidityWarning")

KINDS = [
    {},
    {"terms": 9},
    {"slip": 0.2},
    {"slip": 0.2, "terms": 9},
    {"force_at": "centre"},
    {"force_at": 0.4, "slip": 3},
    {"model": "all-angles"},
    {"model": "all-angles", "force_at": "centre"},
    {"viscosity_ratio": 0.6},
    {"interface": "incompressible"},
    {"boussinesq": 3, "force_at": "centre"},
    {"slip": 0.2, "model": "all-angles"},
]
LENGTHS = [1, 2, 7, 8, 9, 33, 100]
SCALARS = {
    "trim_angle_rad": "trim_angle",
    "contact_angle_deviation_rad": "contact_angle_deviation",
    "drag_coefficient": "drag_coefficient",
    "torque_coefficient": "torque_coefficient",
    "far_field_amplitude": "far_field_amplitude",
}


def draw(kind):
    source = random.Random(str(kind))
    return {"contact_angle": source.uniform(40, 140), "ca": source.uniform(-0.2, 0.2), **kind}


def flags(case):
    return [part for k, v in case.items() for part in (f"--{k.replace('_', '-')}", str(v))]


def from_c(case, key):
    library = ctypes.CDLL(BUILD / "runtime/c/libcapdip_c.so")
    library.capdip_new.restype = ctypes.c_void_p
    particle, value = ctypes.c_void_p(library.capdip_new()), ctypes.c_double()
    for name, setting in case.items():
        assert library.capdip_set_text(particle, name.encode(), str(setting).encode()) == 0
    assert library.capdip_get(particle, key.encode(), ctypes.byref(value)) == 0
    library.capdip_free(particle)
    return value.value


@pytest.mark.parametrize("kind", KINDS, ids=str)
def test_the_results_of_a_case(kind):
    case = draw(kind)
    alone = rows("capdip eval", *flags(case))[0]
    text = f"{','.join(case)}\n{','.join(map(str, case.values()))}\n"
    in_file = rows("capdip eval --input -", stdin=text.encode())[0]
    in_memory = capdip.evaluate({name: [value] for name, value in case.items()})
    angle, ca = case["contact_angle"], case["ca"]
    for column, name in SCALARS.items():
        function = getattr(capdip, name)
        found = [in_file[column], in_memory[column][0], from_c(case, column)]
        found.append(function(angle, ca=ca, **kind))
        for length in LENGTHS:
            found += [*function(np.full(length, angle), ca=ca, **kind)]
            found += [*function(angle, ca=np.full(length, ca), **kind)]
        assert_allclose(found, alone[column], rtol=1e-14)


@pytest.mark.parametrize("kind", KINDS, ids=str)
def test_the_fields_from_the_contact_line_outwards(kind):
    case = draw(kind)
    angle, ca = case["contact_angle"], case["ca"]
    edge = float(capdip.contact_radius(angle, **kind))
    points = [edge, edge + 1e-9, edge + 0.005, 1.7, 1e4]
    profile = rows("capdip profile --azimuth 25 --rho", ",".join(map(str, points)), *flags(case))
    for rho, row in zip(points, profile, strict=True):
        for name in row.keys() - {"rho"}:
            function = getattr(capdip, name)
            found = [function(rho, 25, angle, ca=ca, **kind)]
            for length in LENGTHS:
                found += [*function(np.full(length, rho), 25, angle, ca=ca, **kind)]
                found += [*function(rho, 25, np.full(length, angle), ca=ca, **kind)]
            # Near the contact line a slope feels the last bit of rho.
            tolerance = 1e-7 if rho < edge + 1e-6 else 1e-11
            assert_allclose(found, np.nan if row[name] is None else row[name], rtol=tolerance)


def test_an_array_of_angles_gives_what_each_gives_alone():
    angles = np.random.default_rng(1).uniform(11, 169, 50)
    angles[7] = np.nan
    for kind in KINDS[:-2]:
        each = [np.nan if np.isnan(a) else capdip.trim_angle(a, 0.1, **kind) for a in angles]
        assert_allclose(capdip.trim_angle(angles, 0.1, **kind), each, rtol=1e-14)


def test_an_array_of_angles_may_reach_past_the_tables():
    angles = [160, 172, 60]
    each = [capdip.trim_angle(angle, 0.1, "all-angles") for angle in angles]
    assert_allclose(capdip.trim_angle(angles, 0.1, "all-angles"), each, rtol=1e-14)


@pytest.mark.parametrize(
    "call",
    [
        "capdip.infer_contact_angle(1, slip=0.1)",
        "capdip.drag_coefficient(60, 'all-angles', slip=np.geomspace(1e-9, 1e5, 999))",
    ],
)
def test_a_signal_stops_the_solver(call):
    program = f"""
import signal, numpy as np, capdip
signal.signal(signal.SIGALRM, signal.default_int_handler)
signal.setitimer(signal.ITIMER_REAL, 0.05)
results = []
try:
    results.append({call})
except KeyboardInterrupt:
    print("stopped", results, capdip.drag_coefficient(90, boussinesq=1).round(4))
"""
    assert shell(sys.executable, "-c", program, timeout=60) == "stopped [] 1.8223\n"


def test_an_array_that_mixes_models_warns():
    with pytest.warns(capdip.ValidityWarning, match='give model="all-angles"'):
        capdip.trim_angle([100, 101], 0.01, interface="clean")


@pytest.mark.parametrize(
    "call",
    [
        "capdip.trim_angle(np.full(10**5, 80.0), 0.01)",
        "capdip.trim_angle(80, 0.01, slip=np.linspace(0.1, 1, 10**6))",
        "capdip.drag_coefficient(np.random.uniform(5, 175), boussinesq=1)",
        "capdip.evaluate({'contact_angle': np.full(10**6, 80.0)}, ca=0.01)",
    ],
)
def test_python_exits_cleanly_while_a_daemon_thread_is_inside_a_call(call):
    program = f"""
import threading, time, numpy as np, capdip
def work():
    while True: {call}
for _ in range(3): threading.Thread(target=work, daemon=True).start()
time.sleep(0.3)
"""
    result = subprocess.run([sys.executable, "-c", program], capture_output=True, timeout=60)
    assert (result.returncode, result.stderr) == (0, b"")
