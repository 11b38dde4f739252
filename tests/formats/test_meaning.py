"""A verdict says what governs it and what it does not cover."""
import json

import pytest


def test_the_json_names_the_rule_nearest_its_limit(project):
    # The maker allows the TAS 3071-200 1600 rpm.
    project.write("a.hub.yaml", project.sound + "      fast: {torque: 1 kNm, speed: 1520 rpm}\n")
    (connection,) = json.loads(project.check("json", ".", status=0))["files"][0]["connections"]
    assert connection["governing"] == {"rule": "speed", "load_case": "fast",
                                       "ratio": pytest.approx(1520 / 1600)}
    assert connection["not_covered"] == ["fatigue"]
    summary = project.check("text", ".", status=0)
    assert "governed by speed at 95 %\n" in summary and "\nnot covered: fatigue\n" in summary


def test_the_summary_tells_which_connections_lack_a_proof(project):
    project.write("house.yaml", "rule_set: house\ntopics: {rust: Rust is not checked.}\n"
                                "covers: {rust: {when: stated(drive)}}\n")
    project.write("a.hub.yaml", project.sound)
    project.write("b.hub.yaml", project.sound + "    drive: other\n")
    lines = project.check("text", ".", "--rules", "house.yaml", status=0).splitlines()
    first, second = (line for line in lines if line.startswith("pass  "))
    assert first.endswith("not covered: rust") and "not covered" not in second
    assert "not covered: fatigue, rust in 1 connection" in lines


def test_many_connections_do_not_hide_what_is_not_covered(project):
    for index in range(30):
        project.write(f"{index}.hub.yaml", project.sound)
    assert "not covered: fatigue" in project.check("text", ".", status=0).splitlines()
