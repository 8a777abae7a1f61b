"""What the figures share."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager

import capdip

BLUE, ORANGE, GREY = "#0072B2", "#D55E00", "0.55"


@contextmanager
def beyond_validity() -> Iterator[None]:
    """For a figure that shows where a model fails, or a result per unit of Ca."""
    with warnings.catch_warnings(action="ignore", category=capdip.ValidityWarning):
        yield
