"""The designs in tests/cases, whose results a separate program computed."""
import json
import os
import pathlib
import subprocess

import pytest

CASES = pathlib.Path(__file__).resolve().parent.parent / "cases"
EXPECTED = json.loads((CASES / "expected.json").read_text())


@pytest.fixture(scope="module")
def results():
    command = [os.environ["HUBLINT"], "check", "--format", "json", *EXPECTED]
    output = subprocess.run(command, cwd=CASES, capture_output=True).stdout
    return {file["path"]: file for file in json.loads(output)["files"]}


def counts(diagnostic):
    if diagnostic["severity"] == "info":
        return diagnostic["rule"] in ("bending-share", "shaft-moment")
    return not diagnostic["waived"] and diagnostic["rule"] not in ("not-checked", "unused-field")


def line_of(diagnostic):
    return diagnostic["range"]["start"]["line"]


@pytest.mark.parametrize("case", EXPECTED)
def test_findings(results, case):
    expected, diagnostics = EXPECTED[case], results[case]["diagnostics"]
    assert results[case]["verdict"] == expected["verdict"]
    if "findings" in expected:
        raised = {d["severity"] + " " + d["rule"] for d in filter(counts, diagnostics)}
        assert raised == set(expected["findings"])
    assert set(expected.get("lines", {}).items()) <= {(d["rule"], line_of(d)) for d in diagnostics}
    missing = " ".join(d.get("missing") or "" for d in diagnostics)
    assert [field for field in expected.get("missing", []) if field not in missing] == []


@pytest.mark.parametrize("case", [case for case in EXPECTED if "error_on" in EXPECTED[case]])
def test_input_error_names_its_cause(results, case):
    messages = [d["message"].lower() for d in results[case]["diagnostics"]
                if d["severity"] == "error" and line_of(d) in EXPECTED[case]["error_on"]]
    for word in EXPECTED[case].get("says", []):
        messages = [message for message in messages if word.lower() in message]
    assert messages


@pytest.mark.parametrize("case", [case for case in EXPECTED if "values" in EXPECTED[case]])
def test_values(results, case):
    connection = results[case]["connections"][0]
    computed = {load_case["name"]: load_case["values"] for load_case in connection["load_cases"]}
    computed[None] = connection["values"]
    expected = {None: EXPECTED[case]["values"], **EXPECTED[case].get("load_cases", {})}
    for scope, values in expected.items():
        got = {name: computed[scope][name]["value"] for name in values}
        assert got == pytest.approx(values, rel=1e-3, abs=1e-6)
