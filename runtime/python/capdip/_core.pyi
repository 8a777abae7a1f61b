from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._types import Array

VERSION: str
ORDER: int
DEGREE: int
PARAMETERS: dict[str, str]

class Function:
    outputs: int
    is_linear_in_ca: bool
    def alone(self, keywords: dict[str, Any], /) -> tuple[list[float], list[str]] | None: ...
    def on_rows(self, keywords: dict[str, Any], results: Array, is_alone: bool, /) -> list[str]: ...

FUNCTIONS: dict[str, Function]

class Request:
    def __init__(
        self,
        command: str,
        settings: dict[str, Any],
        choices: dict[str, str],
        units: dict[str, str],
        carried_unit: Callable[[int, str], tuple[float, float, int] | None],
        /,
    ) -> None: ...

class Table:
    header_rows: int
    headings: list[str]
    passed: list[int]
    read: dict[int, tuple[str, bool]]
    words: list[list[str]]
    def __init__(
        self,
        headings: list[str],
        first_rows: list[list[str]],
        added: int,
        request: Request,
        asked: list[str],
        /,
    ) -> None: ...
    def evaluate(
        self, columns: dict[int, Array | list[str]], first: int, end: int, skips_bad_rows: bool, /
    ) -> tuple[NDArray[np.int64], list[Array], list[str]]: ...
    def evaluate_whole(
        self, columns: dict[int, Array | list[str]], first: int, end: int, skips_bad_rows: bool, /
    ) -> tuple[list[str], list[list[float]], list[int], list[str]]: ...

_Positions: TypeAlias = tuple[Array, int | None]

def require_room_for(count: int, /) -> None: ...
def mobility_matrix(
    keywords: dict[str, Any], y: _Positions, z: _Positions, out: Array, /
) -> list[str]: ...
def velocities(
    keywords: dict[str, Any],
    y: _Positions,
    z: _Positions,
    force_y: Array,
    force_z: Array,
    out: Array,
    /,
) -> list[str]: ...
def names_lag(heading: str, /) -> bool: ...
def si_units(keyword: str, /) -> list[str]: ...
def read_unit(keyword: str, text: str, /) -> tuple[float, float, int]: ...
def names_other_unit(keyword: str, heading: str, /) -> bool: ...
def turns_gravity_on(keyword: str, /) -> bool: ...
def is_optional(keyword: str, /) -> bool: ...
def tau(nu: int) -> tuple[str, str]: ...
def tau_second(nu: int) -> tuple[str, str]: ...
def ckm(k: int, m: int) -> tuple[str, str]: ...
def kyn(k: int, n: int, m: int) -> str: ...
