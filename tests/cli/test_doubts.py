"""Input with two readings is asked about, and its plain neighbours are not."""
import json

import pytest

from designs import SOUND

US = SOUND.replace("30 kNm", "22000 ft-lb")


def findings(hublint, design, status):
    hublint.write({"a.hub.yaml": design})
    report = hublint.json("check", "--fail-on", "warning", status=status)
    return [one for one in report["files"][0]["diagnostics"] if one["severity"] != "info"]


def readings(hublint, design):
    (error,) = findings(hublint, design, 1)
    assert error["rule"] == "invalid-value"
    return [fix["title"] for fix in error["fixes"]]


def is_read(hublint, design):
    """An overload shows that the rules ran."""
    overloaded = design.replace("30 kNm", "300 kNm").replace("22000 ft", "220000 ft")
    return "torque-capacity" in [one["rule"] for one in findings(hublint, overloaded, 1)]


@pytest.mark.parametrize("old, new, offered", [
    ("H7", "0–0.2", ["+0.2/0", "0/-0.2"]),
    ("H7", "0-0.2", ["+0.2/0", "0/-0.2"]),
    ("H7", "0 - 0.2 mm", ["+0.2/0 mm", "0/-0.2 mm"]),
    ("H7", "0.02-0.06", ["+0.06/+0.02", "+0.02/-0.06"]),
    ("H7", "+0.02 - 0.06", ["+0.06/+0.02", "+0.02/-0.06"]),
    ("g6", "0.02-0.06", ["+0.06/+0.02", "+0.02/-0.06", "-0.02/-0.06"]),
    ("g6", "154.986/.961", ["154.986/154.961"]),
    ("g6", "154,986/961", ["154,986/154,961"]),
    ("g6", "155.000/.975", ["155.000/154.975"]),
    ("g6", "-.0006/-.0015", ["-.0006/-.0015 in", "-.0006/-.0015 mm"])])  # IT1 is 3.5 µm here.
def test_deviations_with_two_readings(hublint, old, new, offered):
    assert readings(hublint, SOUND.replace(old, new)) == offered


@pytest.mark.parametrize("old, new", [
    ("H7", "+0.04 -0.02"), ("H7", "+0.04-0.02"), ("H7", "0 -0.039"), ("H7", "+0-0.04"),
    ("H7", "0/0.2"), ("H7", "+.04/0"), ("g6", "0-0.039"), ("g6", "-0.014-0.039"),
    ("g6", "0/-0.005"), ("g6", "-.0006/-.0015 mm")])
def test_deviations_with_one_reading(hublint, old, new):
    assert is_read(hublint, SOUND.replace(old, new))


@pytest.mark.parametrize("written", ["+.008/-.000", "+0.002/0", "±.02"])
def test_deviations_that_look_like_inches_among_us_units(hublint, written):
    assert readings(hublint, US.replace("H7", written)) == [f"{written} in", f"{written} mm"]
    assert is_read(hublint, US.replace("H7", "+0.04/0"))


def test_an_inherited_comma_settles_no_us_figure(hublint):
    hublint.write({".hublint.yaml": "decimal_mark: comma\n"})
    torque = SOUND.replace("30 kNm", "90,000 ft-lb")
    assert readings(hublint, torque) == ["90,00 ft-lb", "90000 ft-lb"]
    assert readings(hublint, SOUND.replace("40 mm", "1.575 in")) == ["1,5750 in", "1575 in"]
    assert findings(hublint, SOUND.replace("30 kNm", "30.000 Nm"), 0) == []
    own_mark = "decimal_mark: comma\n" + SOUND.replace("30 kNm", "22.000 ft-lb")
    assert findings(hublint, own_mark, 0) == []


@pytest.mark.parametrize("line", [
    "bending: 90 kNm", "bore: 60 mm", "temperature: 200 °C", "tightening_torque: 100 Nm",
    "fatigue_safety: 2", "safety factor: 3", "Safety-Factor: 3", "service_factor: 2",
    "peak torque: 90 kNm", "bending moment: 90 kNm", "torqe: 90 kNm"])
@pytest.mark.parametrize("holder", ["metadata:\n      drawing: C12", "description: |\n      Head"])
def test_a_figure_that_only_text_holds(hublint, holder, line):
    (warning,) = findings(hublint, f"{SOUND}    {holder}\n      {line}\n", 1)
    assert (warning["rule"], warning["range"]["start"]["line"]) == ("unused-field", 23)


def test_a_load_case_that_only_text_holds(hublint):
    design = SOUND + "    description: |\n      Head\n      peak: { torque: 200 kNm, speed: 95 }\n"
    (warning,) = findings(hublint, design, 1)
    assert "`torque` stands inside the text" in warning["message"]


def test_notes_stay_notes(hublint):
    notes = ["material: see drawing", "torque: see the data sheet", "position: 1", "mass: 120 kg",
             "motor torque: 200 Nm", "gear ratio: 15.6", "speed: 95 rpm", "name: Head drive",
             "length: 300", "revision: 3", "date: 2024-05-01"]
    for holder in ("metadata:", "description: |"):
        design = f"{SOUND}    {holder}\n" + "".join(f"      {note}\n" for note in notes)
        assert findings(hublint, design, 0) == []


def test_a_connection_whose_anchor_nothing_uses(hublint):
    spare = "x-axis: &axis {element: TAS 3071-200, loads: {rated: {torque: 20 kNm}}}\n"
    (warning,) = findings(hublint, spare + SOUND, 1)
    assert "`x-axis` holds a whole connection that is not checked" in warning["message"]
    assert findings(hublint, spare + SOUND + "    <<: *axis\n", 0) == []


@pytest.mark.parametrize("reason", ["n/a", "'-'", "TODO", "'?'", "t.b.d.", "..."])
def test_a_placeholder_is_no_reason(hublint, reason):
    found = findings(hublint, f"{SOUND}    waivers:\n      shaft-bore: {reason}\n", 1)
    assert [each["severity"] for each in found if "is no reason" in each["message"]] == ["warning"]


@pytest.mark.parametrize("line", ["    driven: electric_motor\n", "        starts: 1\n"])
def test_another_word_is_not_fixed(hublint, line):
    hublint.write({"a.hub.yaml": SOUND + line})
    assert "did you mean" in hublint("check", "--fix", status=1).stdout
    assert hublint.read("a.hub.yaml").decode() == SOUND + line


KEYLESS = SOUND.replace("hublint: 1\n", "")
AS_JSON = json.dumps({"hublint": 1, "connections": {"c": {"element": "A", "loads": {}}}})


@pytest.mark.parametrize("name, content", [
    ("fan.json", AS_JSON), ("pump.txt", SOUND), ("pump.TXT", SOUND.encode("utf-16")),
    ("drive_hub.yaml", KEYLESS), ("a-hub.yml", KEYLESS), ("ahub.yaml", KEYLESS)])
def test_a_design_under_another_name_is_not_checked(hublint, name, content):
    hublint.write({"z.hub.yaml": SOUND, name: content})
    assert dict(hublint.checked(status=1)) == {name: "incomplete", "z.hub.yaml": "pass"}


def test_files_that_hold_no_design_are_passed_over(hublint):
    hublint.write({"z.hub.yaml": SOUND, "github.yaml": "connections: 5\n",
                   "package.json": '{"dependencies": {"hublint": "1.0"}}'})
    for name, form in (("out.json", "json"), ("out.txt", "text"), ("sarif.json", "sarif")):
        hublint.write({name: hublint("check", "--format", form).stdout})
    assert hublint("check").stderr == ""
    assert hublint.checked() == [("z.hub.yaml", "pass")]
