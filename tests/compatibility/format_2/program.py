"""Uses every name and keyword that the second release adds."""

import warnings

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

import capdip
from capdip import plot


def show(kind, *results):
    print(*(repr(float(number)) for result in results for number in np.ravel(result)), "#", kind)


for kind, meniscus, options in (
    ("first order", "first order", {"slip": [0.2, 3]}),
    ("first order", "first order", {"slip": "50nm", "radius": "0.5um", "terms": 9}),
    ("two fluids", "two-fluid meniscus", {"viscosity_ratio": [0.1, 0.2]}),
    ("two fluids", "two-fluid meniscus", {"interface": "incompressible"}),
    ("two fluids", "two-fluid meniscus", {"viscosity": "1cP", "upper_viscosity": 2e-4}),
):
    case = {"contact_angle_deg": 65, "ca": 0.1, **options}
    show(kind, capdip.trim_angle(**case), capdip.contact_angle_deviation(**case))
    show(kind, capdip.drag_coefficient(65, **options), capdip.torque_coefficient(65, **options))
    show(kind, capdip.far_field_amplitude(**case), capdip.pair_force_along(7, 70, **case, ca2=0.2))
    show(meniscus, capdip.height(1.5, 30, **case), capdip.slope(1.5, 30, **case))
    show(meniscus, capdip.surface(1, 2, **case))

rho = np.linspace(1, 3, 9)
show("first order", capdip.height(rho, 30 * rho, 70 + 9 * rho, 0.1), capdip.slope(rho, 30, 80, 0.1))
show("first order", capdip.stress(rho, 30, 80, slip=0.2), capdip.trim_angle([80, np.nan], 0.1))
show("first order", capdip.trim_angle("1.4rad", viscosity="970cP", tension=0.02, speed="1mm/s"))
show("first order", capdip.drag_force(80, diameter="10um", viscosity="970cP", speed=1e-3))
show(
    "first order",
    capdip.trim_angle(80, radius=1e-6, viscosity="1000cSt", density=970, tension=0.02, force=1e-9),
)
show("one fluid", capdip.height(rho, 30 * rho, 60, 0.1, "all-angles")[:-1])
show("one-fluid angle", capdip.infer_contact_angles(1.2))
show(
    "one-fluid angle",
    capdip.infer_contact_angle(diffusion=7.2e-17, temperature=298, radius=5e-6, viscosity=0.97),
)
show("two-fluid angle", capdip.infer_contact_angles([1.96, 1.97], viscosity_ratio=0.955)[0])
show("two-fluid angle", capdip.infer_contact_angle(1.5, interface="incompressible"))

beads = {"CA (deg)": [80, 95], "Size (µm)": [10, 2], "name": ["a", "b"]}
for table in (beads, pd.DataFrame(beads)):
    found = capdip.evaluate(
        table, columns={"radius": "Size (µm)"}, viscosity="970cP", temperature="25degC"
    )
    print(type(found).__name__, *found, *found["name"])
    show("first order", found["drag_coefficient"], found["diffusion_m2_s"])

with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    capdip.trim_angle(30, 0.01)
print([warning.category is capdip.ValidityWarning for warning in caught])

plot.geometry(Figure().subplots())
plot.interfaces(*(axes := Figure().subplots(2)), ratios=(0.3,))
show("two fluids", axes[0].lines[0].get_ydata()[1])
