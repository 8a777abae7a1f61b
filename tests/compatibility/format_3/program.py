"""Uses every name and keyword that the third release adds."""

import numpy as np
from matplotlib.figure import Figure

import capdip
from capdip import plot


def show(kind, *results):
    print(*(repr(float(number)) for result in results for number in np.ravel(result)), "#", kind)


water = {"viscosity": "0.89cP", "temperature": "25degC"}
for options in (
    {"boussinesq": [1, 10]},
    {"boussinesq": 2, "dilatational_boussinesq": 3},
    {"slip": 0.2, "model": "all-angles"},
):
    show("solver", capdip.drag_coefficient(70, **options), capdip.trim_angle(70, 1e-3, **options))
    show("solver's fields", capdip.stress(2, 0, 70, **options))
    show("solver's fields", capdip.flow(1, 0.5, 1, 70, **options)[:4])

found = capdip.evaluate(
    {"surface_viscosity": [2e-8]}, contact_angle=70, radius=5e-7, show="spin_coefficient", **water
)
print(*found)
show("solver", *found.values())

measured = {"diffusion": ["0.0654 ± 0.0004 um2/s"]}
found = capdip.infer(measured, "surface_viscosity", contact_angle=70, radius="0.5um", **water)
print(*found)
show("inferred", *list(found.values())[:-1])
show("inferred", capdip.infer({"drag_coefficient": [1.1]}, "slip", contact_angle=70)["slip"])

plot.streamlines(Figure().subplots(), 70, boussinesq=1)
plot.film_drag(Figure().subplots(), (70,))
