"""The folders in tests/projects: how `hublint check .` ends in each, and what it says."""
import json
import os
import pathlib
import subprocess

import pytest

PROJECTS = pathlib.Path(__file__).resolve().parent.parent / "projects"
EXPECTED = json.loads((PROJECTS / "expected.json").read_text())


def test_every_project_has_an_expectation():
    folders = {path.relative_to(PROJECTS).as_posix() for path in PROJECTS.glob("*/*/")}
    assert folders == set(EXPECTED)


@pytest.mark.parametrize("project", EXPECTED)
def test_project(project):
    expected = EXPECTED[project]
    run = subprocess.run([os.environ["HUBLINT"], "check", "."], cwd=PROJECTS / project,
                         stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    output = run.stdout.decode(errors="replace").lower()
    assert run.returncode in expected["status"], output
    assert [words for words in expected.get("says", []) if words.lower() not in output] == []
    assert [words for words in expected.get("never", []) if words.lower() in output] == []
