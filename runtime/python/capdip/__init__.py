"""A sphere driven along a liquid surface, after Dörr & Hardt (2015).

Functions broadcast their numeric arguments like NumPy's. Bare numbers are in SI units, degrees or
radii; quantities of Pint and Astropy, and text such as "5um", are converted. NaN in an array gives
NaN there, and any other bad value raises ValueError. A function of a particle takes these keywords:

"""

from . import _core
from ._coefficients import ckm, kyn, tau
from ._core import DEGREE, ORDER
from ._laboratory import (
    bond_number,
    capillary_number,
    diffusion_coefficient,
    drag_force,
    drag_from_diffusion,
    infer_contact_angle,
    infer_contact_angles,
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
from ._table import evaluate
from ._types import ValidityWarning, Vector

__version__ = _core.VERSION
__doc__ = (__doc__ or "") + "".join(
    f"{name}\n    {text}.\n" for name, text in _core.PARAMETERS.items()
)

__all__ = [
    "DEGREE",
    "ORDER",
    "Flow",
    "ValidityWarning",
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
    "evaluate",
    "far_field_amplitude",
    "flow",
    "height",
    "infer_contact_angle",
    "infer_contact_angles",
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
