"""The text and JSON of `check`."""
import hashlib
import json
import re

import pytest

from designs import FAULTY, INCOMPLETE, SOUND, WAIVED

CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e]")


def test_a_finding_shows_its_place_reason_and_fix(hublint):
    hublint.write({"drive.hub.yaml": FAULTY})
    text = hublint("check", status=1).stdout
    lines = text[text.index("error["):].splitlines()
    assert re.match(r"error\[shaft-bore\]: .*60 mm.*46\.5 mm", lines[0])
    assert lines[1:5] == ["  --> drive.hub.yaml:8:13",
                          "   |",
                          " 8 |       bore: 60 mm  # Ø for the oil line",
                          "   |             ^^^^^"]
    assert lines[5].startswith("   = ") and "   = fix: bore: 46.5 mm" in lines
    assert lines[-1].startswith("fail: 1 connection in 1 file; 1 error")


def test_the_underline_stays_under_its_value(hublint):
    line = "    shaft: {material: {name: Ø軸, yield: 500 MPa},\tdiameter: 155, bore: 60 mm}\n"
    design = re.sub(r"    shaft:\n(      .*\n)+", line, SOUND)
    shown, marks = re.search(r"shaft-bore.*\n.*\n.*\n(.*)\n(.*)",
                             hublint("check", "-", stdin=design, status=1).stdout).groups()
    assert marks.index("^^^^^") == shown.index("60 mm") + 1  # 軸 takes two cells.


def test_a_very_long_line_is_cut_around_the_finding(hublint):
    design = json.dumps({"title": "ä" * 9000, "connectons": {}, "x-y": "ö" * 9000},
                        ensure_ascii=False)
    text = hublint("check", "-", stdin=design, status=1).stdout
    shown, marks = re.search(r"(.*….*connectons.*….*)\n(.*)", text).groups()
    assert marks.index("^") == shown.index('"connectons"') and len(text) < 2000


def test_the_summary_lists_verdicts_waivers_and_rules_turned_off(hublint):
    hublint.write({"a.hub.yaml": SOUND, "b.hub.yaml": WAIVED, "c.hub.yaml": INCOMPLETE,
                   "d.hub.yaml": "a: [", ".hublint.yaml": "severity: {speed: off}"})
    text = hublint("check", status=1).stdout
    rated = hublint.json("check", "a.hub.yaml")["files"][0]["connections"][0]["load_cases"][0]
    percent = round(100 * rated["values"]["utilisation"]["value"])
    assert re.search(f"^pass +a.hub.yaml +joint +TAS 3071-200 +utilisation {percent} %"
                     " +governed by [a-z-]+ at [0-9]+ %$",
                     text, re.M)
    for pattern in [r"^pass +b.hub.yaml .* 1 waived$", "^incomplete +c.hub.yaml",
                    "^fail +d.hub.yaml$", "^rules turned off: speed$",
                    r"^waived\[shaft-bore\]", "= waived: proven on the test rig$",
                    r"^fail: 3 connections \(1 incomplete, 2 passed\) in 4 files"]:
        assert re.search(pattern, text, re.M), text


def test_a_slight_overload_does_not_read_as_100_percent(hublint):
    values = hublint.json("check", "-", stdin=SOUND)["files"][0]["connections"][0]["values"]
    torque = values["M_allow"]["value"] * 1.002
    design = SOUND.replace("30 kNm", f"{torque:.4f} Nm").replace("4 kNm", "0 Nm")
    assert "utilisation 100.2 %" in hublint("check", "-", stdin=design, status=1).stdout


def test_of_many_connections_only_the_bad_are_listed(hublint):
    hublint.write({f"{i}.hub.yaml": SOUND for i in range(30)} | {"bad.hub.yaml": FAULTY})
    assert re.findall(r"^\w+ +(\S+) +joint", hublint("check", status=1).stdout, re.M) == [
        "bad.hub.yaml"]


def test_colour_only_on_a_terminal_or_on_request(hublint):
    hublint.write({"a.hub.yaml": FAULTY})
    plain = hublint("check", status=1).stdout
    coloured = hublint("check", "--color", "always", status=1).stdout
    assert "\x1b" not in plain and coloured != plain
    assert re.sub("\x1b\\[[0-9;]*m", "", coloured) == plain
    assert "\x1b[1;31m" in hublint.on_terminal("check")
    assert "\x1b[1;31m" not in hublint.on_terminal("check", "--color", "never")
    hublint.env["NO_COLOR"] = "1"
    assert "\x1b[1;31m" not in hublint.on_terminal("check")


def test_a_long_run_shows_progress_on_a_terminal_only(hublint):
    names = [f"{i:04}.hub.yaml" for i in range(1000)]
    hublint.write(dict.fromkeys(names, SOUND))
    progress, _, summary = hublint.on_terminal("check").rpartition("\r\x1b[K")
    assert "of 1000 files" in progress and "1000 connections" in summary
    run = hublint("check", "--format", "json")
    assert run.stderr == ""
    assert [file["path"] for file in json.loads(run.stdout)["files"]] == names


@pytest.mark.parametrize("words", [["check"], ["check", "-v"], ["select"], ["check", "--fix"],
                                   ["check", "--diff", "--unsafe-fixes"]], ids=" ".join)
def test_a_designs_text_cannot_steer_the_terminal(hublint, words):
    design = FAULTY.replace("joint", r'"a\e[2J\nb"').replace("oil", "\u202e")
    design = design.replace("30 kNm", "900 kNm")  # A fit would bear the bore, but nothing this.
    hublint.write({"a\x1b[2J\n.hub.yaml": design})
    run = hublint(*words, status=1)
    assert "[2J" in run.stdout and not CONTROL.search(run.stdout + run.stderr)


def test_json_follows_the_contract(hublint):
    hublint.write({"a.hub.yaml": FAULTY + '    metadata: {drawing: "4711 \\"ä\\"\\\\\\n\\e"}\n'})
    output = hublint.json("check", status=1)
    assert output["format"] == 1
    assert hublint("--version").stdout == f"hublint {output['version']}\n"
    [file] = output["files"]
    assert file["sha256"] == hashlib.sha256(hublint.read("a.hub.yaml")).hexdigest()
    assert (file["verdict"], file["rules_off"], len(file["rules_sha256"])) == ("fail", [], 64)
    place = {"start": {"line": 8, "column": 13}, "end": {"line": 8, "column": 18}}
    [finding] = [each for each in file["diagnostics"] if each["severity"] == "error"]
    assert finding == finding | {
        "rule": "shaft-bore", "severity": "error", "connection": "joint", "load_case": None,
        "waived": None, "value": {"value": 60, "unit": "mm"}, "range": place,
        "limit": {"value": pytest.approx(46.5), "unit": "mm"}}
    assert finding["fixes"][0] == {"title": "bore: 46.5 mm", "applicability": "unsafe",
                                   "edits": [{"range": place, "text": "46.5 mm"}]}
    [connection] = file["connections"]
    assert connection["metadata"] == {"drawing": '4711 "ä"\\\n\x1b'}
    assert connection["materials"]["shaft"] == {"name": "42CrMo4+QT",
                                                "yield": {"value": 550, "unit": "MPa"}}
    assert connection["load_cases"][0]["values"]["M_res"] == {
        "value": pytest.approx((30e3**2 + 2 * 4e3**2)**0.5, rel=1e-14), "unit": "Nm"}


def test_json_names_what_is_missing(hublint):
    [file] = hublint.json("check", "-", stdin=INCOMPLETE, status=1)["files"]
    [finding] = [each for each in file["diagnostics"] if each["severity"] == "warning"]
    assert (finding["rule"], finding["missing"], finding["rules"]) == (
        "not-checked", "hub.outer_tolerance", ["hub-outer-tolerance"])


def test_json_stays_valid_with_a_path_that_is_not_utf8(hublint):
    hublint.write({"gr\udcfcn.hub.yaml": SOUND})
    assert hublint.checked() == [("gr\ufffdn.hub.yaml", "pass")]


def test_verbose_adds_the_derivation(hublint):
    assert "0.3 × 155 mm" in hublint("check", "-v", "-", stdin=SOUND).stdout
    file = hublint.json("check", "-v", "-", stdin=FAULTY, status=1)["files"][0]
    checks = file["connections"][0]["derivation"]["checks"]
    outcomes = {check["rule"]: check["outcome"] for check in checks}
    assert (outcomes["shaft-bore"], outcomes["fit"]) == ("fails", "holds")


def test_output_goes_to_a_file_on_request(hublint):
    hublint.write({"a.hub.yaml": FAULTY})
    assert hublint("check", "-o", "out.txt", status=1).stdout == ""
    assert hublint.read("out.txt").decode() == hublint("check", status=1).stdout
    assert "wrote sheet.html" in hublint("report", "-o", "sheet.html", status=1).stderr
    assert b"TAS 3071-200" in hublint.read("sheet.html")
    assert "-o sheet.html" in hublint.on_terminal("report")
