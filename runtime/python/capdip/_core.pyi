from typing import Any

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

class Table:
    header_rows: int
    headings: list[str]
    passed: list[int]
    read: list[int]
    words: list[list[str]]
    def __init__(
        self,
        headings: list[str],
        first_rows: list[list[str]],
        added: int,
        settings: dict[str, Any],
        choices: dict[str, str],
        asked: list[str],
        /,
    ) -> None: ...
    def evaluate(
        self, columns: dict[int, Array | list[str]], skipped: int, results: Array, /
    ) -> list[str]: ...

def si_units(keyword: str, /) -> list[str]: ...
def read_unit(keyword: str, text: str, /) -> tuple[float, float, int]: ...
def is_optional(keyword: str, /) -> bool: ...
def tau(nu: int) -> tuple[str, str]: ...
def ckm(k: int, m: int) -> tuple[str, str]: ...
def kyn(k: int, n: int, m: int) -> str: ...
