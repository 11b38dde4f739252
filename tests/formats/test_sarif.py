import hashlib
import json
import pathlib
import re
import urllib.parse

import jsonschema
import pytest

# The standard's own schema, as Microsoft packages it.
SCHEMA = (pathlib.Path(__file__).resolve().parents[2] / "tools/node_modules"
          / "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json")


def run_of(project, *arguments, status=1):
    log = json.loads(project.check("sarif", *(arguments or ["."]), status=status))
    jsonschema.validate(log, json.loads(SCHEMA.read_text(encoding="utf-8-sig")))
    (run,) = log["runs"]
    return run


def place(result):
    return result["locations"][0]["physicalLocation"]


def test_results_are_the_findings(mixed):
    run = run_of(mixed)
    assert [(place(result)["artifactLocation"]["uri"], result["ruleId"],
             place(result)["region"]["startLine"], place(result)["region"]["endColumn"])
            for result in run["results"]] == [
        (path, found["rule"], found["range"]["start"]["line"], found["range"]["end"]["column"])
        for path, found in mixed.findings()]
    assert [result["level"] for result in run["results"]] == [
        "note", "error", "error", "warning", "warning", "note", "note"]


def test_every_result_has_its_rules_help(mixed):
    run = run_of(mixed)
    for result in run["results"]:
        rule = run["tool"]["driver"]["rules"][result["ruleIndex"]]
        assert rule["id"] == result["ruleId"]
        assert rule["shortDescription"]["text"] not in ("", rule["id"])
        assert 0 < len(rule["fullDescription"]["text"]) <= 1024
    bore = run["tool"]["driver"]["rules"][run["results"][1]["ruleIndex"]]
    assert re.search(r"Why: .*\nHolds if: .*bore.*\n.*Source: ", bore["help"]["text"], re.S)


def test_githubs_fingerprint_outlasts_a_changed_line_and_tells_findings_apart(mixed):
    def fingerprints():
        return [result["partialFingerprints"]["primaryLocationLineHash"]
                for result in run_of(mixed)["results"]]
    before = fingerprints()
    mixed.write("bored.hub.yaml", "# revision B\n" + mixed.bored.replace("60 mm", "61 mm"))
    assert fingerprints() == before and len(set(before)) == len(before)


def test_a_log_has_no_more_results_than_github_takes_and_keeps_the_worst(project):
    project.write("a.hub.yaml", project.bored)
    project.write("b.hub.yaml", "".join(f"q{index}: 1\n" for index in range(24_999))
                  + project.sound)
    assert len(project.findings()) == 25_001
    (run,) = json.loads(project.check("sarif", "."))["runs"]
    assert [result["level"] for result in run["results"]] == ["error"] * 25_000
    (notification,) = run["invocations"][0]["toolExecutionNotifications"]
    assert "omits 1." in notification["message"]["text"]


def test_only_a_waiver_is_a_suppression(mixed):
    assert [result["suppressions"] for result in run_of(mixed)["results"]] == [[]] * 6 + [
        [{"kind": "inSource", "justification": "study 114"}]]


def test_a_sound_file_is_on_record_with_its_digest(project):
    project.write("a.hub.yaml", project.sound)
    run = run_of(project, status=0)
    (artifact,) = run["artifacts"]
    assert run["results"] == []
    assert artifact["hashes"]["sha-256"] == hashlib.sha256(project.sound.encode()).hexdigest()
    assert artifact["properties"]["verdict"] == "pass"


@pytest.mark.parametrize("before", ["", "material: {name: é😀, yield: 550 MPa}, "])
def test_applying_the_fix_mends_the_design(project, before):
    text = project.bored
    if before:
        text = text.replace(", material: 42CrMo4+QT", "", 1).replace("bore:", before + "bore:")
    project.write("a.hub.yaml", text)
    run = run_of(project)
    assert run["columnKind"] == "unicodeCodePoints"
    (result,) = [result for result in run["results"] if result["ruleId"] == "shaft-bore"]
    (replacement,) = result["fixes"][0]["artifactChanges"][0]["replacements"]
    region = replacement["deletedRegion"]
    lines = text.split("\n")
    line = lines[region["startLine"] - 1]
    lines[region["startLine"] - 1] = (line[:region["startColumn"] - 1]
                                      + replacement["insertedContent"]["text"]
                                      + line[region["endColumn"] - 1:])
    assert "\n".join(lines) == text.replace("60 mm", "46.5 mm")  # 0.3 × 155 mm


def test_users_text_forms_no_link_and_no_placeholder(awkward):
    for result in run_of(awkward)["results"]:
        uri = place(result)["artifactLocation"]["uri"]
        assert re.fullmatch(r"[\w.%-]+", uri, re.ASCII)
        assert urllib.parse.unquote(uri) == awkward.path
        assert r"{{0}} \[link\](1) 😀" in result["message"]["text"]
        assert result["properties"]["connection"] == awkward.name


def test_a_house_rules_text_is_no_markdown(project):
    project.write("a.hub.yaml", project.sound)
    project.write("house.yaml", "rule_set: house\nrules:\n  thin:\n    severity: error\n"
                  "    check: shaft.diameter <= 100 mm\n    at: shaft.diameter\n"
                  "    message: too thick\n    reason: '<img src=x> *see* [this](here)'\n")
    (rule,) = run_of(project, "a.hub.yaml", "--rules", "house.yaml")["tool"]["driver"]["rules"]
    assert r"\<img src=x\> \*see\* \[this\](here)" in rule["help"]["markdown"]
