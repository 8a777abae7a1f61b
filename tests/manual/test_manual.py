"""The manual's examples run as written and print what it shows."""

import os
import re
import subprocess
import sys

import numpy as np
import pytest

import capdip
from programs import BIN, BUILD, ROOT, code_blocks, promised_output, rows, run, shell

PAGES = ["README.md", *(f"docs/{path.name}" for path in sorted(ROOT.glob("docs/*.md")))]


def pages_with(language):
    return pytest.mark.parametrize("page", [page for page in PAGES if code_blocks(page, language)])


@pages_with("console")
def test_commands(page, tmp_path):
    path = {**os.environ, "PATH": f"{BIN}:{os.environ['PATH']}"}
    for block in code_blocks(page, "console"):
        for step in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
            command, shown = re.fullmatch(
                r"(.*<<'EOF'\n(?:.*\n)*?EOF|(?:.*\\\n)*.*)\n((?:.*\n)*)", step
            ).groups()
            result = subprocess.run(
                ["bash", "-c", command],
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
                cwd=tmp_path,
                env=path,
            )
            assert result.stdout == shown, command
            assert (result.returncode != 0) == ("error:" in shown or "mismatch" in shown), command


@pages_with("python")
def test_python(page, tmp_path):
    for code in code_blocks(page, "python"):
        assert shell(sys.executable, "-c", code, cwd=tmp_path) == promised_output(code)


@pytest.mark.parametrize(("true", "wander"), [(2e-8, 0.25), (1e-6, 0.13), (1e-6, 0)])
def test_the_recipe_finds_the_film_and_names_a_drift_that_wanders(true, wander, tmp_path):
    simulation, analysis = code_blocks("docs/films.md", "python")[:2]
    if (true, wander) == (2e-8, 0.25):
        output = promised_output(analysis)
    else:
        simulation = simulation.replace("2e-8, 0.25", f"{true}, {wander}")
        output = shell(sys.executable, "-c", simulation + analysis, cwd=tmp_path)
    assert ("a wandering drift" in output) == (wander > 0)
    for film, low, high in np.array(re.findall(r"[\d.]+e-\d+", output), float).reshape(2, 3):
        # The width of the interval is two standard deviations.
        assert abs(film - true) < high - low < 0.2 * true


@pages_with("cpp")
def test_cpp(page, tmp_path):
    flags = [
        f"-I{ROOT}/runtime/include",
        f"-I{BUILD}/generated",
        f"-L{BUILD}/runtime",
        "-lcapdip_batch",
        "-lcapdip_solver",
        "-lhwy",
    ]
    for code in code_blocks(page, "cpp"):
        shell("c++", "-std=c++20", "-xc++", "-", *flags, "-o", tmp_path / "snippet", input=code)
        assert shell(tmp_path / "snippet") == promised_output(code)


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", (ROOT / page).read_text()):
        path = (ROOT / page).parent / target if target else ROOT / page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w-]", "", text.lower().replace(" ", "-")) for text in headings
            ]


@pytest.mark.filterwarnings("ignore::capdip.ValidityWarning")
def test_the_table_of_the_errors_of_each_order_is_current():
    text = (ROOT / "docs/model.md").read_text().replace("−", "-")
    table = re.findall(r"^\| (\d+)° \|(.*)\|$", text, re.MULTILINE)
    assert len(table) >= 9
    formulas = {row["name"]: row["formula"] for row in rows("capdip-gen formulas")}
    names = ("trim", "deviation", "drag", "far_field")
    second = np.array([eval(formulas[f"{name}_epsilon2"], {"pi": np.pi}) for name in names])
    for angle, cells in table:
        shown = [float(cell.strip(" %")) for cell in re.split("[|,]", cells)]
        first, true = (
            np.array(
                [
                    capdip.trim_angle(int(angle), 1, model),
                    capdip.contact_angle_deviation(int(angle), 1, model),
                    capdip.drag_coefficient(int(angle), model),
                    capdip.far_field_amplitude(int(angle), 1, model),
                ]
            )
            for model in ("first-order", "all-angles")
        )
        both = np.array([first, first + second * np.cos(np.radians(int(angle))) ** 2])
        assert shown[0] == round(true[0], 3)
        assert shown[1:] == [round(error, 1) for error in (100 * (both / true - 1)).T.flat]


def test_every_quantity_and_function_is_listed():
    message = run("capdip-gen verify --claims -", stdin=b"quantity,printed\n?,1", status=1).stderr
    for names, page in (
        (message.split("one of ")[1].strip().split(", "), "verifying"),
        (capdip.__all__, "python"),
    ):
        text = (ROOT / f"docs/{page}.md").read_text()
        assert [name for name in names if not re.search(rf"`{name}\b", text)] == []


COMMANDS = ["eval", "profile", "surface", "pair", "mobility", "flow", "infer", "moduli", "check"]


def described_in_help(command):
    """Its flags and its columns, each with its text."""
    flags, columns = run(f"capdip {command} --help").stdout.split("Columns,")
    # A long description starts on a line of its own.
    flags = re.sub(r"\n {10,}", "  ", flags)
    return (
        dict(re.findall(r"^  (--[\w-]+) .*  (\S.*)", flags, re.MULTILINE)),
        dict(re.findall(r"^  (\w+)  +(.+)", columns, re.MULTILINE)),
    )


def table_under(heading):
    section = (ROOT / "docs/commands.md").read_text().split(f"# {heading}\n")[1].split("\n#")[0]
    cells = [
        [cell.strip() for cell in line.strip("|").split("|")]
        for line in re.findall(r"^\| `.*", section, re.MULTILINE)
    ]
    return {first.strip("`"): rest for first, *rest in cells}


def parameters_in_help(helps):
    """Each flag that is a parameter, with the commands that take it and its text."""
    commands, parameters = table_under("capdip"), {}
    for command, (flags, _) in helps.items():
        own = ["--format", "--encoding", "--decimal", "--column", "--unit", "--explain", "--show"]
        own += re.findall(r"--[\w-]+", commands[command][0])
        for flag in (flag for flag in flags if flag not in own):
            parameters.setdefault(flag, [[], flags[flag]])[0].append(command)

    def named(users):
        others = ", ".join(command for command in COMMANDS if command not in users)
        if len(users) <= len(COMMANDS) / 2:
            return ", ".join(users)
        return f"not {others}" if others else "all"

    return {flag: [named(users), text] for flag, (users, text) in parameters.items()}


def test_the_tables_of_parameters_and_outputs_are_the_catalogue():
    helps = {command: described_in_help(command) for command in COMMANDS}
    for command, (_, *cells) in table_under("capdip").items():
        listed = re.findall(r"\w+", " ".join(re.findall("`(.*?)`", " ".join(cells))))
        assert sorted(listed) == ([] if command == "eval" else sorted(helps[command][1]))
    assert table_under("Parameters") == parameters_in_help(helps)
    assert table_under("Outputs") == {name: [text] for name, text in helps["eval"][1].items()}
