"""Objects that carry an error. Those of `uncertainties` are used, and any other is refused."""

from typing import Any

import numpy as np

from ._values import is_pandas, split_unit, text_of

_NAMES_OF_ERRORS = (
    "std_dev",
    "std_err",
    "stderr",
    "sdev",
    "dvalue",
    "sigma",
    "err",
    "error",
    "uncertainty",
)


def with_error_bar(item: Any) -> str | None:
    """As text with every digit, if it is an object of `uncertainties`; its own text is rounded."""
    number, unit = split_unit(item)
    if isinstance(number, np.ndarray) and number.shape == () and number.dtype.kind == "O":
        number = number.item()
    if not hasattr(number, "nominal_value"):
        return None
    if np.isnan(number.nominal_value):
        return ""
    text = f"{number.nominal_value:.16e}+/-{number.std_dev:.16e}"
    return text if unit is None else f"{text} {text_of(unit)}"


def refuse_other_errors(name: str, value: Any) -> None:
    """For one object, or for a column and each of its items."""
    items, cells = [value], split_unit(value)[0]
    if isinstance(cells, list | tuple):
        items += cells
    elif isinstance(cells, np.ndarray) and cells.dtype.kind == "O":
        items += cells.flat
    # On a table a label can pass for an attribute.
    for item in {type(item): item for item in items if not is_pandas(item)}.values():
        errors = (getattr(item, attribute, None) for attribute in _NAMES_OF_ERRORS)
        if (
            any(error is not None and not callable(error) for error in errors)
            and with_error_bar(item) is None
        ):
            raise ValueError(
                f"{name} holds a {type(item).__name__}, whose error is not read; give the value "
                'and the error in two columns, as text such as "5 ± 0.2 um", or as a ufloat'
            )
