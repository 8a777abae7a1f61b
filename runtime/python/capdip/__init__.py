"""A sphere driven along a liquid surface, after Dörr & Hardt (2015).

Functions broadcast their numeric arguments like NumPy's. NaN in an array gives NaN there; any
other bad value raises ValueError. These arguments recur:

contact_angle_deg
    The contact angle Θ through the liquid, in degrees.
ca
    The capillary number μU/σ; negative for motion along -z.
model
    "first-order" is the paper's expansion about 90°; "all-angles" holds from 5° to 170°.
force_at
    Where the driving force acts: "contact-plane", "centre", or a depth in radii.
terms
    Cuts the first-order series, as the paper does at nine. By default it is summed in full.
"""

from . import _core
from ._broadcast import Vector
from ._core import DEGREE, ORDER
from ._laboratory import (
    bond_number,
    capillary_number,
    diffusion_coefficient,
    drag_force,
    drag_from_diffusion,
    infer_contact_angle,
    reynolds_number,
    viscous_torque,
)
from ._pair import crossover_ca, pair_force, pair_force_along, pair_surface, pair_torque
from ._particle import (
    Flow,
    contact_angle_deviation,
    contact_line,
    contact_radius,
    drag_coefficient,
    far_field_amplitude,
    flow,
    height,
    off_plane_amplitude,
    slope,
    stress,
    surface,
    torque_coefficient,
    trim_angle,
)
from ._tables import ckm, kyn, tau

__version__ = _core.VERSION

__all__ = [
    "DEGREE",
    "ORDER",
    "Flow",
    "Vector",
    "bond_number",
    "capillary_number",
    "ckm",
    "contact_angle_deviation",
    "contact_line",
    "contact_radius",
    "crossover_ca",
    "diffusion_coefficient",
    "drag_coefficient",
    "drag_force",
    "drag_from_diffusion",
    "far_field_amplitude",
    "flow",
    "height",
    "infer_contact_angle",
    "kyn",
    "off_plane_amplitude",
    "pair_force",
    "pair_force_along",
    "pair_surface",
    "pair_torque",
    "reynolds_number",
    "slope",
    "stress",
    "surface",
    "tau",
    "torque_coefficient",
    "trim_angle",
    "viscous_torque",
]
