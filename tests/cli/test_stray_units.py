"""A seeded property: wherever a unit stands, no result is wrong without a word."""

import json
import random

import pytest

from programs import rows, run
from table_runs import eval_with

# For each parameter: the unit that is assumed, headings, a number, and names for its unit.
COLUMNS = {
    "radius": ("m", ["radius", "Bead radius", "R"], 5, ["µm", "um", "microns", "10^-6 m"]),
    "viscosity": ("Pa·s", ["viscosity", "Visc.", "η"], 0.89, ["cP", "mPa s", "10⁻³ Pa·s"]),
    "tension": ("N/m", ["tension", "IFT", "σ"], 72, ["mN/m", "dyn/cm", "mJ m-2"]),
    "speed": ("m/s", ["speed", "Velocity", "v"], 1, ["mm/s", "mm s⁻¹", "µm per ms"]),
}
UNKNOWN_UNITS = ["thou", "мкм", "kn", "lbf/ft", "a.u.", "毫", "milli-SI"]
WORDS = ["", "", "raw", "corrected", "at 25 C", "run 2", "of water", "(fit)", "A", "new"]
IN_HEADINGS = [
    *(f"{{name}} {{word}} {marks[0]}{{unit}}{marks[1]}" for marks in ["()", "[]", "{}", "<>"]),
    "{name} ({unit}) {word}",
    "{word} [{unit}] {name}",
    "{name} ({unit}, {word})",
    "{name} {word} in {unit}",
    "{name} {word} / {unit}",
    "{name}_{unit}_{word}",
    "{unit} {name} {word}",
]
IN_REMARKS = ["{name} in {unit} {word}", "{word} {name}: {unit}", "Units {word} = {unit}"]


def table_with_a_stray_unit(rng, parameter):
    """Its lines, and the heading of the column whose unit stands somewhere among them."""
    _, names, number, units = COLUMNS[parameter]
    name, word = rng.choice(names), rng.choice(WORDS)
    unit = rng.choice(units if rng.random() < 0.7 else UNKNOWN_UNITS)

    def phrase(forms):
        text = rng.choice(forms)
        for key, value in {"name": name, "word": word, "unit": unit}.items():
            text = text.replace(f"{{{key}}}", value)
        return " ".join(text.split()).strip("_")

    place = rng.choice(["heading"] * 4 + ["title", "footnote", "row", "column", "note", "cell"])
    heading = phrase(IN_HEADINGS) if place == "heading" else name
    columns = [
        [heading, unit, f"{number} {unit}" if place == "cell" else str(number)],
        ["contact_angle", rng.choice(["-", "deg"]), "60"],
    ]
    if place == "column":
        columns.append([rng.choice(["Unit", "units", f"{name} unit"]), "", unit])
    if place == "note":
        columns.append(["note", "", phrase(IN_REMARKS)])
    rng.shuffle(columns)
    separator = rng.choice([";", "\t"])
    header, unit_row, data = (separator.join(cells) for cells in zip(*columns, strict=True))
    lines = [header, data]
    if place == "row":
        lines.insert(rng.choice([0, 1]), unit_row)
    if place in ("title", "footnote"):
        lines.insert(0 if place == "title" else 2, "# " + phrase(IN_REMARKS))
    return "\n".join(lines), heading


def test_a_unit_in_any_place_is_applied_or_refused_or_said_to_be_assumed():
    rng = random.Random(20)
    (clean,) = rows(eval_with())
    counts = dict.fromkeys(["right", "refused", "assumed"], 0)
    for _ in range(600):
        parameter = rng.choice(list(COLUMNS))
        text, heading = table_with_a_stray_unit(rng, parameter)
        choice = ["--column", f"{parameter}={heading}"] * (rng.random() < 0.5)
        command = f"{eval_with('contact_angle', parameter)} --input - --format json"
        result = run(command, *choice, stdin=text.encode(), status=None)
        found = json.loads(result.stdout or "[]")
        if not found:
            assert result.returncode in (1, 2), text
            assert "error: " in result.stderr, text
            counts["refused"] += 1
        elif all(
            found[0].get(name) == pytest.approx(clean[name], rel=1e-9, abs=0) for name in clean
        ):
            counts["right"] += 1
        elif heading in found[0] and not choice:
            # The heading was not known, and the case can do without that column.
            assert "drag_force_N" not in found[0] or "without --tension" in result.stderr, text
            counts["refused"] += 1
        else:
            assert f"read in {COLUMNS[parameter][0]}" in result.stderr, (text, choice)
            assert f"--unit {parameter}=" in result.stderr, (text, choice)
            counts["assumed"] += 1
    # Refusing everything would pass otherwise.
    assert counts["right"] > 200, counts
    assert min(counts.values()) > 50, counts
