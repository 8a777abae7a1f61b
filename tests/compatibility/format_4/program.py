"""Uses every name and keyword that the fourth release adds."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

import capdip
from capdip import plot


def show(kind, *results):
    print(*(repr(float(number)) for result in results for number in np.ravel(result)), "#", kind)


disk = {"particle_shape": "disk", "boussinesq": 10, "liquid_depth": 5}
show("solver", capdip.drag_coefficient(**disk), capdip.drag_coefficient(70, elastic_boussinesq=3))
show("solver's fields", capdip.pair_mobility([3, 30], **disk))
y, z = [0, 3], [0, 4]
show("solver's fields", capdip.mobility_matrix(y, z, **disk)[0, 2:])
show("solver's fields", capdip.velocities(y, z, [1, 0], 2, **disk))

bead = {"contact_angle": 70, "radius": "0.5um", "viscosity": "0.89cP", "temperature": 298}
measured = {"diffusion": [0.0654, 5.0], "diffusion_error": [0.0004, 0.0004]}
found = capdip.infer(
    measured, "surface_viscosity", units={"diffusion": "um2/s"}, bad_rows="nan", **bead
)
print(*found)
show("inferred", *found.values())

bead |= {"tracking_noise": "10nm", "exposure": 0.01, "liquid_depth": "infinite"}
lag, msd = np.array([0.1, 0.2, 0.4, 0.8, 1.6]), np.array([0.025, 0.038, 0.057, 0.087, 0.13])
beads = pd.DataFrame(np.outer(msd, [0.9, 1, 1.1]), pd.Index(lag, name="lag time [s]"))
for found in (
    capdip.moduli(lag, 1e-12 * msd, **bead),
    capdip.moduli(1e3 * lag, msd, units={"lag": "ms", "msd": "um2"}, **bead),
    capdip.moduli(lag, 1e-12 * beads.to_numpy(), **bead),
    capdip.moduli(beads[1], **bead),
    capdip.moduli(lag, beads, **bead),
    capdip.moduli(beads, **bead),
):
    print(type(found).__name__, *found)
    show("moduli", *(found[name] for name in found))
print(found.index.name, *found.index)

plot.moduli(Figure().subplots(), found)
plot.drift_map(Figure().subplots())
plot.depth_drag(Figure().subplots(), (1,))
