from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

VERSION: str
ORDER: int
DEGREE: int

class Choice:
    def __init__(
        self, is_all_angles: bool, is_force_at_centre: bool, terms: int | None
    ) -> None: ...

_Array: TypeAlias = NDArray[np.float64]
_OfModel: TypeAlias = Callable[[Choice, list[_Array], _Array], None]
_Plain: TypeAlias = Callable[[list[_Array], _Array], None]

trim_angle: _OfModel
contact_angle_deviation: _OfModel
drag_coefficient: _OfModel
torque_coefficient: _OfModel
far_field_amplitude: _OfModel
off_plane_amplitude: _OfModel
contact_radius: _OfModel
contact_line: _OfModel
flow: _OfModel
height: _OfModel
slope: _OfModel
stress: _OfModel
surface: _OfModel
pair_surface: _OfModel
pair_force: _OfModel
pair_force_along: _OfModel
pair_torque: _OfModel
crossover_ca: _OfModel
drag_force: _OfModel
viscous_torque: _OfModel

capillary_number: _Plain
reynolds_number: _Plain
bond_number: _Plain
diffusion_coefficient: _Plain
drag_from_diffusion: _Plain
infer_contact_angle: _Plain

def tau(nu: int) -> tuple[str, str]: ...
def ckm(k: int, m: int) -> tuple[str, str]: ...
def kyn(k: int, n: int, m: int) -> str: ...
