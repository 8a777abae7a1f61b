"""Uses every name that the first release documents, by position and by keyword."""

import numpy as np
from matplotlib.figure import Figure

import capdip
from capdip import plot


def show(*results):
    print(*(repr(float(number)) for result in results for number in np.ravel(result)))


for model in ("first-order", "all-angles"):
    case = {"contact_angle_deg": [80, 95], "ca": 0.2, "model": model}
    for force_at in ("contact-plane", "centre", [0.1, 0.2]):
        driven = {**case, "force_at": force_at}
        show(capdip.trim_angle(**driven), capdip.contact_angle_deviation(**driven))
        show(capdip.off_plane_amplitude(**driven), capdip.surface(y=1, z=2, **driven, terms=None))
        show(
            capdip.height(1.5, azimuth_deg=30, **driven),
            capdip.slope(rho=2, azimuth_deg=9, **driven),
        )
        line = capdip.contact_line(azimuth_deg=30, **driven)
        show(line.x, line.y, line.z, isinstance(line, capdip.Vector))
    show(capdip.drag_coefficient(80, model), capdip.torque_coefficient(80, model))
    show(capdip.contact_radius(80, model), capdip.far_field_amplitude(80, 0.2, model).round(9))
    pair = {"distance": 7, "bearing_deg": 40, **case}
    show(capdip.pair_force(**pair, ca2=-0.1), capdip.pair_torque(7, 40, 80, 0.2, model, ca2=None))
    show(capdip.pair_force_along(**pair), capdip.pair_surface(1, 2, **pair, ca2=0.1))
    show(capdip.crossover_ca(roughness=0.03, contact_angle_deg=80, model=model))
    show(capdip.drag_force(80, 5e-6, 0.97, 1e-3, model))
    show(capdip.viscous_torque(80, radius=5e-6, viscosity=0.97, speed=1e-3, model=model))

flow = capdip.flow(x=1, y=0.5, z=1, contact_angle_deg=80, terms=9)
show(
    flow.u_x,
    flow.u_y,
    flow.u_z,
    flow.pressure,
    flow.truncation_error,
    isinstance(flow, capdip.Flow),
)
show(capdip.stress(1.5, 30, 80, terms=9), capdip.trim_angle(80, 0.2, terms=np.int64(9)))
show(capdip.capillary_number(viscosity=0.97, tension=0.0212, speed=1e-3))
show(capdip.reynolds_number(5e-6, 0.97, 1e-3, density=970), capdip.bond_number(5e-6, 0.0212, 970))
show(capdip.diffusion_coefficient(drag_coefficient=1.2, temperature=300, radius=1e-6, viscosity=1))
show(capdip.drag_from_diffusion(4e-13, 300, 1e-6, 1e-3), capdip.infer_contact_angle([1.2, 0.8]))
print(capdip.tau(nu=2), capdip.ckm(k=2, m=2), capdip.kyn(2, 3, 2), capdip.ORDER, capdip.DEGREE)

for draw in (plot.convergence, plot.section, plot.vertical_force, plot.drag, plot.trim):
    draw(ax := Figure().subplots())
    show(ax.lines[0].get_ydata()[1])
plot.force_map(Figure().subplots())
plot.meniscus(
    Figure().add_subplot(projection="3d"), contact_angle_deg=60, ca=0.1, model="all-angles"
)
