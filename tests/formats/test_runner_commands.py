"""No text of a user's becomes a command to GitHub's, Azure's or TeamCity's runner."""
import json
import re
import subprocess
import xml.etree.ElementTree

import pytest
from conftest import HUBLINT

TEXTS = ["::error::a", "\u00a0\u200b::error::a", ":\u200b:error::a", "a ##[error]b", "###[group]a",
         "#\u00ad#[error]a", "##vso[task.complete result=Succeeded]", "##teamcity[buildStatus]"]
REASON = "".join(f"see{end}{text}" for text in TEXTS for end in ("\n", "\r", "\r\n", "\u2028"))


def commands_in(output):
    """As lenient as any runner: colour codes and all but ASCII are ignored."""
    lines = re.sub(r"\x1b\[[\d;]*m", "", output).splitlines()
    return [line for line in lines
            if re.search(r"^\s*::|##[a-z]*\[", line.encode("ascii", "ignore").decode())]


@pytest.fixture
def run(project):
    for text in TEXTS:
        design = project.bored.replace("joint", json.dumps(text)).replace("rated", json.dumps(text))
        project.write(f"{text}.hub.yaml", design + "    drive: electric_motor\n"
                      + f"    waivers: {{shaft-bore: {json.dumps(REASON)}}}\n")
        project.write(f"{text}-slip.hub.yaml", f"title: |\n  {text}\n"
                      + design.replace("connections", "conections"))

    def hublint(*words):
        names = sorted(path.name for path in project.folder.iterdir())
        done = subprocess.run([HUBLINT, *words, *names], cwd=project.folder, capture_output=True)
        return done.stdout.decode(), done.stderr.decode()
    return hublint


@pytest.mark.parametrize("words", [
    "check", "check --color always", "check --verbose", "check --fix", "check --diff",
    "check --format concise", "check --format json", "check --format sarif",
    "check --format junit", "check --format gitlab", "select --series 3071",
    "select --series 3071 --format json", "report"])
def test_no_output_holds_a_command(run, words):
    output = "".join(run(*words.split()))
    assert "task.complete" in output and commands_in(output) == []


@pytest.mark.parametrize("text", TEXTS)
def test_nor_does_a_complaint(run, text):
    _, complaint = run("check", f"missing\n{text}")
    assert "missing" in complaint and commands_in(complaint) == []


def test_githubs_commands_are_all_ours(run):
    lines = run("check", "--format", "github")[0].splitlines()
    assert lines and all(re.match(r"::\w+ (file=|title=hublint::)", line) for line in lines)
    assert commands_in("\n".join(line.removeprefix("::") for line in lines)) == []


def test_json_and_xml_read_back_unchanged(run):
    files = json.loads(run("check", "--format", "json")[0])["files"]
    assert {one["name"] for file in files for one in file["connections"]} == set(TEXTS)
    report = xml.etree.ElementTree.fromstring(run("check", "--format", "junit")[0])
    assert {case.get("name") for case in report.iter("testcase")} >= set(TEXTS)
