import inspect
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import mutually_broadcastable_shapes
from numpy.testing import assert_allclose, assert_array_equal

import capdip
from programs import ROOT, rows

pytestmark = pytest.mark.filterwarnings("ignore::capdip.ValidityWarning")

MODELS = ["first-order", "all-angles"]
# A good value for each argument, by its name.
GOOD = {
    "contact_angle_deg": 80, "ca": 0.2, "rho": 1.5, "azimuth_deg": 30, "x": 1, "y": 2, "z": -1,
    "distance": 7, "bearing_deg": 40, "roughness": 0.03, "radius": 5e-6, "viscosity": 0.5,
    "tension": 0.02, "speed": 0.008, "density": 970, "temperature": 293, "diffusion": 2e-16,
    "drag_coefficient": 1.2,
}  # fmt: skip
FUNCTIONS = [
    function
    for name in capdip.__all__
    if inspect.isfunction(function := getattr(capdip, name))
    and name not in ("tau", "ckm", "kyn", "evaluate", "infer", "infer_contact_angles")
    and name not in ("tau_second", "moduli", "mobility_matrix", "velocities")
]
each_function = pytest.mark.parametrize("function", FUNCTIONS, ids=lambda f: f.__name__)


def arguments_of(function):
    good = GOOD | {"contact_angle_deg": 90} if function is capdip.pair_drift else GOOD
    own = {name: good[name] for name in inspect.signature(function).parameters if name in good}
    floats = function in (capdip.static_depth, capdip.static_slope_deg, capdip.flotation_force)
    return own | {"bond": 0.1, "relative_density": 2} if floats else own


def call(function, **options):
    return function(**{**arguments_of(function), **options})


@pytest.mark.parametrize("model", MODELS)
def test_python_and_the_command_line_agree(model):
    case = "--contact-angle 80 --radius 5e-6 --viscosity 0.5 --tension 0.02 --speed 0.008"
    case += f" --density 970 --model {model}"
    (one,) = rows(f"capdip eval {case} --temperature 293 --force-at centre")
    (ray,) = rows(f"capdip profile {case} --rho 1.5 --azimuth 30 --force-at centre")
    (pair,) = rows(f"capdip pair {case} --distance 7 --bearing 40 --ca2 -0.1 --roughness 0.03")
    point = "--y 2:2:1 --z -1:-1:1"
    (single,) = rows(f"capdip surface {case} {point}")
    (double,) = rows(f"capdip surface {case} {point} --distance 7 --bearing 40 --ca2 -0.1")
    edge = rows(f"capdip surface {case} --contact-line 13")[1]
    centre, second = {"force_at": "centre"}, {"ca2": -0.1}
    for function, options, expected in [
        (capdip.trim_angle, centre, one["trim_angle_rad"]),
        (capdip.contact_angle_deviation, centre, one["contact_angle_deviation_rad"]),
        (capdip.drag_coefficient, {}, one["drag_coefficient"]),
        (capdip.torque_coefficient, {}, one["torque_coefficient"]),
        (capdip.far_field_amplitude, {}, one["far_field_amplitude"]),
        (capdip.drag_force, {}, one["drag_force_N"]),
        (capdip.viscous_torque, {}, one["viscous_torque_Nm"]),
        (capdip.height, centre, ray["height"]),
        (capdip.slope, centre, ray["slope"]),
        (capdip.surface, {}, single["height"]),
        (capdip.contact_line, {}, [edge["height"], edge["y"], edge["z"]]),
        (capdip.pair_surface, second, double["height"]),
        (capdip.pair_force, second, [pair[f"force_{axis}"] for axis in "xyz"]),
        (capdip.pair_force_along, second, pair["force_along"]),
        (capdip.pair_torque, second, [pair[f"torque_{axis}"] for axis in "xyz"]),
        (capdip.crossover_ca, {}, pair["crossover_ca"]),
    ]:
        assert_allclose(
            call(function, model=model, **options), expected, 1e-12, err_msg=str(function)
        )
    assert_allclose(call(capdip.capillary_number), one["ca"])
    assert_allclose(call(capdip.reynolds_number), one["reynolds_number"])
    assert_allclose(call(capdip.bond_number), one["bond_number"])
    diffusion = call(capdip.diffusion_coefficient, drag_coefficient=one["drag_coefficient"])
    assert_allclose(diffusion, one["diffusion_m2_s"])
    assert_allclose(call(capdip.drag_from_diffusion, diffusion=diffusion), one["drag_coefficient"])


def test_the_profile_and_the_flow_match_the_reference():
    def reference(name):
        return pd.read_csv(ROOT / f"tests/reference/{name}.csv", comment="#")

    def epsilon_part(function, *arguments, **options):
        return 2 * np.subtract(
            function(*arguments, 90, **options), function(*arguments, 120, **options)
        )

    profile, flow = reference("first_order_profile"), reference("first_order_flow")
    assert_allclose(epsilon_part(capdip.height, profile.rho, 0, ca=1), profile.height, 1e-13)
    assert_allclose(epsilon_part(capdip.slope, profile.rho, 0, ca=1), profile.slope, 1e-13)
    assert_allclose(epsilon_part(capdip.stress, profile.rho, 0), profile.stress, 1e-13)
    assert_allclose(
        epsilon_part(capdip.flow, flow.x, flow.y, flow.z)[:4], flow.to_numpy().T[3:], atol=1e-6
    )


@each_function
def test_each_argument_broadcasts_and_passes_nan_through(function):
    assert function.__doc__
    expected = np.array(call(function))
    for name, value in arguments_of(function).items():
        result = np.array(call(function, **{name: [value, np.nan]}))
        assert_allclose(result[..., 0], expected, 1e-12)
        assert np.isnan(result[..., 1]).all()
        assert np.array(call(function, **{name: []})).size == 0
        with pytest.raises(ValueError, match=name):
            call(function, **{name: np.nan})


@settings(derandomize=True, database=None, deadline=None, max_examples=60)
@given(mutually_broadcastable_shapes(num_shapes=4, max_dims=3, max_side=3), st.sampled_from(MODELS))
def test_broadcasting_equals_one_call_a_point(shapes, model):
    random = np.random.default_rng(22)
    ranges = [(1, 9), (-800, 800), (10, 170), (-1, 1)]
    arrays = [
        random.uniform(*ends, shape)
        for ends, shape in zip(ranges, shapes.input_shapes, strict=True)
    ]
    result = capdip.height(*arrays, model)
    assert result.shape == shapes.result_shape
    assert_allclose(result, np.vectorize(capdip.height, excluded={4})(*arrays, model), 1e-11)


def test_the_vector_path_agrees_with_the_scalar_one_on_many_points():
    random = np.random.default_rng(23)
    rho, azimuth = random.uniform(1, 5, 5001), random.uniform(-1e4, 1e4, 5001)
    azimuth[:3] = 90, 270, 1e300
    # A model that changes from row to row keeps a call off the vector path.
    one_model, many_models = 75, np.resize([75, np.nextafter(75, 90)], 5001)
    assert_allclose(
        capdip.slope(rho, azimuth, one_model, 1), capdip.slope(rho, azimuth, many_models, 1), 1e-14
    )
    y, z = rho - 3, azimuth / 3000
    y[0] = np.inf
    assert np.isnan(capdip.surface(y, z, one_model, 1)).sum() > 100
    assert_allclose(
        capdip.pair_surface(y, z, 3, 0, one_model, 1, terms=2),
        capdip.pair_surface(y, z, 3, 0, many_models, 1, terms=2),
        atol=1e-14,
    )


@pytest.mark.parametrize(
    "rho",
    [
        [1, 2, 3],
        range(1, 4),
        np.array([1, 2, 3], np.int8),
        np.array([1, 2, 3], ">f4"),
        np.array([3.0, 0, 2, 0, 1])[::-2],
        np.frombuffer(b"\0" + np.array([1.0, 2, 3]).tobytes(), offset=1),
        pd.Series([1, 2, 3], index=[7, 8, 9]),
        pd.Series([1, 2, 3], dtype="Int64"),
        [Fraction(1), 2, 3.0],
    ],
)
def test_any_kind_of_array_serves(rho):
    assert_allclose(capdip.height(rho, 0, 90, 2), [1, 1 / 4, 1 / 9], 1e-15)


def test_missing_values_of_pandas_and_masked_arrays_give_nan():
    for column in (pd.Series([90, None], dtype="Int64"), np.ma.array([90, -1], mask=[0, 1])):
        assert_array_equal(capdip.trim_angle(column, 1), [0.5, np.nan])


def test_scalars_give_a_float_and_the_force_takes_any_depth():
    assert isinstance(capdip.trim_angle(75, 0.3), float)
    assert_allclose(capdip.trim_angle(90, 1, force_at=[0, 1]), [0.5, -1])
    assert_allclose(capdip.off_plane_amplitude(60, 1, force_at="centre"), -0.75)
    assert_allclose(capdip.contact_radius(30, "all-angles"), 0.5)
    assert_allclose(capdip.infer_contact_angle(1), 90)


def test_exact_coefficients():
    assert capdip.tau(np.int64(1)) == (Fraction(-3, 2), Fraction(-33, 8))
    assert capdip.ckm(6, 4) == (Fraction(-3, 1024), 91)
    assert capdip.kyn(2, 3, 2) == Fraction(-3, 16)
    assert (
        str(capdip.tau(capdip.ORDER)[1])
        == rows(f"capdip-gen tau --order {capdip.ORDER}")[-1]["epsilon"]
    )


@pytest.mark.parametrize(
    ("function", "options", "words"),
    [
        (capdip.height, {"rho": [2, 0.5]}, "rho is 0.5"),
        (capdip.height, {"rho": [2, -2]}, "rho is -2"),
        (capdip.height, {"rho": [2, np.inf]}, "rho is inf"),
        (capdip.height, {"azimuth_deg": [0, np.inf]}, "azimuth is inf"),
        (capdip.height, {"rho": [1, 2], "ca": [1, 2, 3]}, r"rho \(2,\)"),
        (capdip.trim_angle, {"contact_angle_deg": [90, 180]}, "is 180"),
        (capdip.trim_angle, {"ca": "0.3"}, "real numbers"),
        (capdip.trim_angle, {"ca": 1j}, "real numbers"),
        (capdip.trim_angle, {"ca": [[1], [1, 2]]}, "real numbers"),
        (capdip.trim_angle, {"ca": None}, "ca is None"),
        (capdip.trim_angle, {"model": "exact"}, "'exact'"),
        (capdip.trim_angle, {"force_at": "top"}, "'top'"),
        (capdip.trim_angle, {"terms": 0}, "terms is 0"),
        (capdip.trim_angle, {"terms": 2.5}, "whole number"),
        (capdip.trim_angle, {"terms": 10**30}, "beyond any table"),
        (capdip.trim_angle, {"model": 1}, "'first-order' or 'all-angles'"),
        (capdip.trim_angle, {"slip": -1}, "slip length is -1"),
        (capdip.trim_angle, {"slip": "1nm"}, "requires radius"),
        (capdip.trim_angle, {"viscosity_ratio": 1, "model": "first-order"}, "clean surface"),
        (capdip.trim_angle, {"speed": 1}, "ca conflicts with speed"),
        (capdip.trim_angle, {"ca": ...}, "either ca or"),
        (capdip.height, {"ca": [1, np.inf]}, "capillary number is inf"),
        (capdip.height, {"contact_angle_deg": [80] * 50 + [200]}, "is 200"),
        (capdip.height, {"contact_angle_deg": range(60, 99), "rho": 0.5}, "rho is 0.5"),
        (capdip.flow, {"x": [1, 2], "slip": 0.1}, "without slip"),
        (capdip.stress, {"boussinesq": 1, "slip": 1}, "nothing holds"),
        (capdip.flow, {"x": -1}, "x is -1"),
        (capdip.pair_force, {"distance": 1}, "overlap"),
        (capdip.infer_contact_angle, {"drag_coefficient": 1.5}, "surfactant"),
        (capdip.tau, {"nu": capdip.ORDER + 1}, "CAPDIP_ORDER"),
    ],
)
def test_bad_input_is_a_value_error(function, options, words):
    with pytest.raises(ValueError, match=words):
        call(function, **options)


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"force_at": "centre"},
        {"force_at": 0.3},
        {"terms": 3},
        {"slip": 0.2},
        {"model": "all-angles"},
    ],
)
@pytest.mark.parametrize("function", [capdip.height, capdip.slope, capdip.surface])
def test_arrays_of_angles_and_speeds_equal_one_call_a_point(function, options):
    random = np.random.default_rng(24)
    first, second = random.uniform(1, 5, 40), random.uniform(-300, 300, 40)
    angle, ca = random.uniform(10, 170, 40), random.uniform(-1, 1, (3, 1))
    angle[5] = first[7] = ca[1] = np.nan

    def one(*values):
        return np.nan if np.isnan(values).any() else function(*values, **options)

    for arrays in [
        (first, second, angle, ca),
        (first, second, angle[:3, None], 0.1),
        (first, second, 70, ca),
    ]:
        assert_allclose(function(*arrays, **options), np.vectorize(one)(*arrays), 1e-9, 1e-15)


def test_an_unknown_keyword_is_a_type_error():
    with pytest.raises(TypeError, match="nearest is 'viscosity_ratio'"):
        capdip.trim_angle(60, 0.1, viscosity_ration=1)
    with pytest.raises(TypeError, match="'ca2'"):
        capdip.trim_angle(60, 0.1, ca2=1)


def test_the_flow_is_missing_inside_the_particle():
    assert_array_equal(
        np.isnan(capdip.flow([0.1, 2, -0.1], 0, 0.5, 80).pressure), [True, False, True]
    )


@pytest.mark.parametrize(
    "options",
    [
        {"viscosity_ratio": 0.9},
        {"upper_viscosity": "0.9cP", "interface": "incompressible"},
        {"slip": "20nm"},
    ],
)
def test_new_physics_is_that_of_the_command_line(options):
    options = {
        **options,
        "diameter": "200nm",
        "viscosity": "1cP",
        "tension": "50mN/m",
        "force": "1pN",
    }
    case = "--contact-angle 80 " + " ".join(
        f"--{name.replace('_', '-')} {value}" for name, value in options.items()
    )
    (one,) = rows(f"capdip eval {case}")
    (pair,) = rows(f"capdip pair {case} --distance 1um --bearing 40 --roughness 1nm")
    assert_allclose(capdip.trim_angle(80, **options), one["trim_angle_rad"])
    assert_allclose(capdip.drag_force(80, **options), 1e-12)
    assert_allclose(capdip.pair_force_along("1um", 40, 80, **options), pair["force_along"])
    assert_allclose(capdip.crossover_ca(0.01, 80, **options), pair["crossover_ca"])


def test_several_angles_are_all_returned_or_refused():
    drag = capdip.drag_coefficient(60, viscosity_ratio=1)
    assert_allclose(capdip.infer_contact_angles(drag, viscosity_ratio=1), [60, 120], 1e-6)
    assert_allclose(capdip.infer_contact_angles([1, 5]), [[90], [np.nan]])
    with pytest.raises(ValueError, match="infer_contact_angles"):
        capdip.infer_contact_angle(drag, viscosity_ratio=1)


def test_a_disk_needs_no_angle_and_has_no_meniscus():
    disk = {"particle_shape": "disk"}
    drags = capdip.drag_coefficient(**disk, liquid_depth=[0.3, np.inf])
    assert_allclose(drags, [2.217673482, 16 / (9 * np.pi)], rtol=1e-7)
    assert capdip.flow(0, 0, 0.5, **disk).u_z == pytest.approx(0, abs=1e-12)
    with pytest.raises(ValueError, match="no tilt and no meniscus"):
        capdip.trim_angle(ca=0.1, **disk)
    with pytest.raises(ValueError, match="above a floor"):
        capdip.height(2, 0, 90, 0.1, liquid_depth=[4, 5])
