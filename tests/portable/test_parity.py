"""The portable engine against the native one."""
import json
import subprocess

import pytest

from designs import HUBLINT, ROOT, SOUND
from limits import PAST_A_LIMIT

# One run checks a folder of cases, but a project's broken configuration would end it.
PROJECTS = [*ROOT.glob("tests/projects/*/*/"), *ROOT.glob("tests/released/*/*/"),
            *ROOT.glob("examples/*/"), *ROOT.glob("tests/cases/*/")]
FOLDERS = sorted(str(folder.relative_to(ROOT)) for folder in PROJECTS if folder.is_dir())
COMMANDS = [
    *(f"check --format {name} examples/faulty examples/house-rules"
      for name in ("text", "concise", "sarif", "junit", "github", "gitlab")),
    "check --verbose examples/sound",
    "check --diff --unsafe-fixes tests/cases",
    "select examples/faulty/uprated-mixer.hub.yaml",
    "report examples/sound examples/faulty -o -",
    "catalogue", "catalogue --materials", "explain shaft-bore", "init 3071-200", "schema",
    "rules list", "rules test", "rules reference", "--help", "--version", "check --nothing",
]


def both(installed, words, cwd=ROOT):
    runs = [subprocess.run([program, *words], cwd=cwd, capture_output=True, input=b"")
            for program in (installed, HUBLINT)]
    assert (runs[0].returncode, runs[0].stderr) == (runs[1].returncode, runs[1].stderr)
    return [run.stdout.decode() for run in runs]


class Figure(float):
    """The two C libraries may round a power or a logarithm differently in the last digit."""

    def __eq__(self, other):
        return float(self) == pytest.approx(other, rel=1e-12, abs=1e-300)


def assert_same_result(installed, words, cwd):
    portable, native = (json.loads(output or "null", parse_float=Figure)
                        for output in both(installed, ["check", "--format", "json", *words], cwd))
    assert portable == native
    return portable


@pytest.mark.parametrize("folder", FOLDERS)
def test_every_case_and_project(installed, folder):
    assert_same_result(installed, [], ROOT / folder)


def test_every_expected_case_is_compared(installed):
    cases = json.loads((ROOT / "tests/cases/expected.json").read_text())
    result = assert_same_result(installed, cases, ROOT / "tests/cases")
    assert len(result["files"]) == len(cases) > 100


@pytest.mark.parametrize("command", COMMANDS)
def test_commands_print_the_same(installed, command):
    portable, native = both(installed, command.split())
    assert portable == native
    assert portable or command == "check --nothing"


@pytest.mark.parametrize("number", [
    "0x10", "1e999", "1e-999", "1" + "0" * 400, "0." + "0" * 400 + "1", "4.9e-324",
    "46.500000000000003", "inf", "nan", "1e", "00.5"], ids=lambda number: number[:20])
def test_numbers_are_read_alike(installed, tmp_path, number):
    (tmp_path / "a.hub.yaml").write_text(SOUND.replace("bore: 40", f"bore: {number}"))
    assert assert_same_result(installed, [], tmp_path)
    (tmp_path / "house.yaml").write_text(
        f"rule_set: house\nrules:\n  r: {{check: shaft.bore < {number} mm, message: large}}\n")
    assert_same_result(installed, ["--rules", "house.yaml"], tmp_path)


@pytest.mark.parametrize("case", PAST_A_LIMIT, ids=lambda case: case[0])
def test_the_limits_hold(installed, tmp_path, case):
    _, make_text, word = case
    (tmp_path / "large.hub.yaml").write_text(make_text())
    run = subprocess.run([installed, "check", "--format", "json"], cwd=tmp_path,
                         capture_output=True)
    assert run.returncode == 1, run.stderr
    diagnostics = json.loads(run.stdout)["files"][0]["diagnostics"]
    assert any(d["rule"] == "limit" and word in d["message"] for d in diagnostics)


@pytest.mark.parametrize("formula", ["(" * 50_000 + "1" + ")" * 50_000, "-" * 50_000 + "1",
                                     " + ".join(["1"] * 50_000)], ids=["nested", "signs", "long"])
def test_a_deep_formula_does_not_overflow_the_stack(installed, tmp_path, formula):
    (tmp_path / "a.hub.yaml").write_text(SOUND)
    (tmp_path / "house.yaml").write_text(f"rule_set: house\nvalues:\n  deep: '{formula}'\n")
    assert_same_result(installed, ["--rules", "house.yaml"], tmp_path)
