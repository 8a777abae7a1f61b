"""The number of threads changes no digit."""

import os

import pytest

from programs import SANITIZED, run

ROWS = "boussinesq\n" + "".join(f"{2 + row / 10}\n" for row in range(30))


@pytest.mark.parametrize(
    "command",
    [
        "eval --contact-angle 70 --ca 0.001 --input -",
        "infer --drag-coefficient 5.2 --boussinesq 10",
        "mobility --particle-shape disk --boussinesq 3 --liquid-depth 2 --distance 3",
    ][: 1 if SANITIZED else None],
)
def test_any_number_of_threads_gives_the_same_bytes(command):
    one, three = (
        run(
            f"capdip {command} --format csv",
            stdin=ROWS.encode(),
            env=os.environ | {"CAPDIP_NUM_THREADS": count},
        )
        for count in "13"
    )
    assert one.stdout == three.stdout
    assert one.stdout.count("\n") > 1
