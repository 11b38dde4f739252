"""The commands other than `check`."""
import re

import jsonschema
import pytest
import yaml

from designs import FAULTY, ROOT, SOUND, house

OPEN = SOUND.replace("    element: TAS 3071-200\n", "")


def apply_edits(text, edits):
    starts = [0] + [match.end() for match in re.finditer("\n", text)]

    def offset(position):
        return starts[position["line"] - 1] + position["column"] - 1
    for edit in sorted(edits, key=lambda edit: offset(edit["range"]["start"]))[::-1]:
        place = edit["range"]
        text = text[:offset(place["start"])] + edit["text"] + text[offset(place["end"]):]
    return text


def selection(hublint, *flags, design=OPEN, status=0):
    output = hublint.json("select", "-", *flags, stdin=design, status=status)
    return output["files"][0]["connections"][0]


def test_select_lists_the_smallest_first_and_its_fix_passes(hublint):
    found = selection(hublint)["candidates"]
    sizes = [each["outer_diameter"]["value"] for each in found]
    assert sizes == sorted(sizes) and "TAS 3071-200" in [each["element"] for each in found]
    hublint("check", "-", "--fail-on", "error", stdin=apply_edits(OPEN, found[0]["fix"]["edits"]))
    text = hublint("select", "-", "--limit", "2", stdin=OPEN).stdout
    assert found[1]["element"] in text and f"and {len(found) - 2} more" in text


def test_select_gives_a_fit_its_class_and_its_hubs_size(hublint):
    design = OPEN.replace("outer_tolerance: f7", "outer_diameter: 280\n      width: 170")
    fit = selection(hublint, "--method", "interference-fit", design=design)["candidates"][0]
    assert (fit["outer_diameter"]["value"], fit["length"]["value"]) == (280, 170)
    assert re.fullmatch("H7/[r-z]6", fit["fit"])
    assert f"{fit['element']} {fit['fit']}" in hublint("select", "-", stdin=design).stdout


def test_select_says_what_it_lacks_to_judge_an_element(hublint):
    design = OPEN.replace("42CrMo4+QT\n      outer", "GS 52\n      outer")
    flags = ["--method", "interference-fit"]
    result = selection(hublint, *flags, design=design, status=1)
    assert result["candidates"] == [] and result["larger_shaft"] is None
    text = hublint("select", "-", *flags, stdin=design, status=1).stdout
    assert "is known to fit" in text and result["not_judged"][0]["lacking"][0] in text


def test_select_can_be_narrowed(hublint):
    [series] = [each["series"] for each in hublint.json("catalogue", "TAS 3071-200")["elements"]]
    found = selection(hublint, "--series", series, "--method", "tas-shrink-disc")["candidates"]
    assert found and all("3071" in each["element"] for each in found)
    for flag in ["--method", "--series", "--connection"]:
        assert "nonsense" in hublint.trouble("select", "-", flag, "nonsense", stdin=OPEN)


def test_select_says_why_nothing_fits(hublint):
    design = OPEN.replace("30 kNm", "900 kNm")
    result = selection(hublint, design=design, status=1)
    assert result["candidates"] == []
    text = hublint("select", "-", stdin=design, status=1).stdout
    assert "no catalogue element fits" in text and result["near_misses"][0]["obstacles"][0] in text


def test_select_shows_input_errors(hublint):
    text = hublint("select", "-", stdin=OPEN.replace("30 kNm", "30 mm"), status=1).stdout
    assert "error[invalid-value]" in text and "^^^^^" in text


def test_init_writes_the_recommendations_and_does_not_pass_a_guess(hublint):
    hublint("init", "tas", "3071-200", "-o", "a.hub.yaml")
    [connection] = yaml.safe_load(hublint.read("a.hub.yaml"))["connections"].values()
    assert connection["element"] == "TAS 3071-200"
    assert connection["shaft"] == {"diameter": "155 mm", "tolerance": "g6", "roughness": "Rz 16"}
    assert connection["hub"]["tolerance"] == "H7"
    assert connection["requirements"] == {"fatigue_safety": 1.5}
    assert hublint.checked(status=1) == [("a.hub.yaml", "incomplete")]
    assert "exists" in hublint.trouble("init", "AB A 50x80", "-o", "a.hub.yaml")
    assert "TAS 3071-200" in hublint.trouble("init", "TAS 3071-201")


def test_init_from_a_layout_leaves_every_load_to_the_user(hublint):
    figures = {"bearing_centres": "1 m", "hub_centres": "0.8 m", "diameter": "0.5 m", "wrap": 180,
               "weight": "500 kg", "arm": "0.1 m", "torque_arm": "1 m", "weight_offset": 0,
               "torque": "9 kNm", "radial": "30 kN", "tight_tension": "60 kN",
               "slack_tension": "20 kN", "cycle": "steady", "material": "42CrMo4+QT"}
    for kind in ["pulley", "overhung", "between_bearings", "torque_arm", "none"]:
        design = hublint("init", "--layout", kind, "TAS 3071-200").stdout
        assert hublint.checked("-", stdin=design, status=1) == [("<stdin>", "fail")]
        filled = re.sub(r"(?m)^( +(\w+):) +#", lambda key: f"{key[1]} {figures.get(key[2], '')} #",
                        design).replace("# speed:", "speed: 50 rpm")
        [connection] = hublint.json("check", "-", stdin=filled)["files"][0]["connections"]
        assert connection["not_covered"] == []
    without_element = yaml.safe_load(hublint("init", "--layout", "pulley").stdout)
    assert without_element["connections"]["my-connection"]["element"] is None
    assert "torque_arm" in hublint.trouble("init", "--layout", "gearbox")


def test_init_gives_no_error_in_any_series(hublint):
    elements = hublint.json("catalogue")["elements"]
    by_series = {each["series"]: each["name"] for each in reversed(elements)}
    for number, name in enumerate(by_series.values()):
        hublint("init", name, "-o", f"{number}.hub.yaml")
    verdicts = [verdict for _, verdict in hublint.checked("--fail-on", "error")]
    assert len(verdicts) >= 15 and set(verdicts) == {"incomplete"}


def test_init_of_a_method_asks_for_the_ratings(hublint):
    design = hublint("init", "halder-taper").stdout
    assert "method: halder-taper" in design and "shaft_pressure:" in design
    assert hublint.checked("-", stdin=design, status=1) == [("<stdin>", "fail")]


def test_catalogue_lists_and_shows(hublint):
    assert len(hublint.json("catalogue", "--method", "ab-locking-assembly")["elements"]) == 266
    assert len(hublint("catalogue", "--method", "cone-clamping").stdout.splitlines()) == 1 + 22
    assert hublint("catalogue", "list").stdout == hublint("catalogue").stdout
    shown = hublint("catalogue", "show", "ab", "a", "50", "x", "80").stdout
    assert re.search(r"^ +D +80 mm", shown, re.M) and re.search("shaft.tolerance +h9", shown)
    suited = hublint.json("catalogue", "AB", "A", "--shaft", "50 mm")["elements"]
    assert [each["columns"]["D"] for each in suited] == [{"value": 80, "unit": "mm"}]
    assert re.search(r"42CrMo4\+QT +100 mm +160 mm +550 MPa",
                     hublint("catalogue", "--materials", "42crmo4").stdout)
    for words in [["nonsense"], ["--series", "nonsense"], ["--shaft", "nonsense"],
                  ["--materials", "nonsense"], ["--method", "nonsense"]]:
        assert "nonsense" in hublint.trouble("catalogue", *words)
    assert "cone-clamping" in hublint.trouble("catalogue", "--method", "Cone-Clamping")


def test_explain_shows_only_an_element_of_the_method(hublint):
    assert "element:" not in hublint("explain", "axial-shift", "--method", "tas-shrink-disc").stdout
    assert "AB E" in hublint("explain", "axial-shift", "--method", "ab-locking-assembly").stdout
    text = hublint("explain", "torque-capacity", "--method", "cone-clamping").stdout
    assert "element: 4205" in text and "TAS 3071" not in text


def test_explain_covers_every_rule(hublint):
    for rule in {rule["id"] for rule in hublint.json("rules", "list")["rules"]}:
        text = hublint("explain", rule).stdout
        assert text.startswith(rule) and "\n  what " in text
        assert text.count("\n  example ") == text.count("\n  finding ")
    text = hublint("explain", "shaft-bore").stdout
    for part in ["why", "formula", "0.3", "source", "the maker's rule", "finding", "fix"]:
        assert part in text
    assert "not a maker's" in hublint("explain", "shaft-stress").stdout
    assert "formula" in hublint("explain", "M_res", "--method", "cone-clamping").stdout
    assert "`shaft-bore`" in hublint.trouble("explain", "shaft-bor")


def test_rules_list_shows_what_is_in_force(hublint):
    hublint.write({".hublint.yaml": "{rule_sets: [house.yaml], severity: {speed: off}}",
                   "house.yaml": house()})
    text = hublint("rules", "list", "--method", "tas-shrink-disc").stdout
    for row in ["house-bore +error +house", "speed +off +maker", "shaft-stress +error +hublint",
                "not-checked +warning"]:
        assert re.search(f"^{row}", text, re.M)
    assert "clamping-force" not in text


def test_the_built_in_examples_pass(hublint):
    summary = hublint("rules", "test").stdout
    assert re.fullmatch(r"(\d{3,}) examples of \d+ rules: \1 passed, 0 failed\n", summary)


@pytest.mark.parametrize("configuration", ["exclude: []", "rule_sets: [house.yaml]"])
def test_a_users_examples_are_run(hublint, configuration):
    examples = "    examples: {passes: {shaft.bore: 20 mm}, fails: {shaft.bore: %d mm}}\n"
    hublint.write({".hublint.yaml": configuration, "house.yaml": house() + examples % 31})
    assert hublint("rules", "test", "./house.yaml").stdout == (
        "2 examples of 1 rule: 2 passed, 0 failed\n")
    hublint.write({"house.yaml": house() + examples % 29})
    assert re.search(r"house.yaml:9:\d+: failed\[house-bore\]",
                     hublint("rules", "test", "house.yaml", status=1).stdout)
    hublint.write({"house.yaml": house()})
    assert "untested[house-bore]" in hublint("rules", "test", "house.yaml").stdout
    hublint.write({"house.yaml": "rule_set: house"})
    assert "no rule" in hublint.trouble("rules", "test", "house.yaml")


def test_the_rule_reference_is_current(hublint):
    reference = hublint("rules", "reference").stdout
    current = reference == (ROOT / "docs/rules.md").read_text(encoding="utf-8")
    assert current, "docs/rules.md is stale: run ./dev docs"


def test_a_rule_sets_text_stays_text_in_the_reference(hublint):
    hublint.write({"house.yaml": house() + '    reason: "<script> [a](b) `x<y`"\n'})
    assert r"\<script\> \[a\](b) `x<y`" in hublint("rules", "reference", "--rules",
                                                   "house.yaml").stdout


@pytest.fixture
def schema(hublint):
    document = yaml.safe_load(hublint("schema").stdout)
    jsonschema.Draft7Validator.check_schema(document)
    return jsonschema.Draft7Validator(document)


def test_the_schema_accepts_what_the_reader_accepts(hublint, schema):
    files = hublint.json("check", ROOT / "examples", ROOT / "tests/cases", status=1)["files"]
    input_errors = {"syntax", "structure", "invalid-value", "unknown-name", "geometry", "limit"}
    readable = [file["path"] for file in files
                if not any(finding["rule"] in input_errors for finding in file["diagnostics"])]
    assert len(readable) > 80
    for path in readable:
        content = (ROOT / path).read_bytes()
        for document in yaml.safe_load_all(content.decode("cp1252") if "1252" in path else content):
            assert [error.message for error in schema.iter_errors(document)] == [], path


@pytest.mark.parametrize("design", [
    SOUND.replace("bending", "bendng"),
    SOUND.replace("30 kNm", "30000"),
    SOUND.replace("      diameter: 155 mm\n", ""),
    SOUND.replace("bore: 40 mm", "bore:"),
    SOUND + "    safety_factor: 0.5\n",
    SOUND + "    assembly: {lubrication: butter}\n",
    SOUND + "    assembly: {pilot: perhaps}\n",
    FAULTY + "    waivers: {shaft-bor: why not}\n",
    FAULTY + "    waivers: {shaft-bore: ''}\n",
    FAULTY + "    waivers: {syntax: why not}\n",
    "connections: {}",
], ids=range(11))
def test_the_schema_refuses_what_the_reader_refuses(hublint, schema, design):
    hublint("check", "-", stdin=design, status=1)
    assert not schema.is_valid(yaml.safe_load(design))
