import json

import pytest
import yaml

from lsp_client import case, codes

BORE = case("shrink/bore-too-large")
OVERLOADED = case("shrink/overloaded-second-case")


def starting(fixes, start):
    return [action for title, action in fixes.items() if title.startswith(start)]


def errors(document):
    return codes(found for found in document.diagnostics() if found["severity"] == 1)


def waivers(document):
    return yaml.safe_load(document.text)["connections"]["joint"]["waivers"]


def test_a_rules_fix_is_preferred_and_clears_its_finding(design):
    document = design(BORE)
    fixes = document.fixes("bore")
    assert [title for title in fixes if fixes[title]["isPreferred"]] == ["bore: 46.5 mm"]
    document.apply_fix(fixes["bore: 46.5 mm"])
    assert document.diagnostics() == []
    assert document.fixes("bore") == {}


def test_no_reading_of_an_ambiguous_number_is_preferred(design):
    fixes = design(BORE.replace("52.5 kNm", "52.500 Nm")).fixes("52.500")
    assert [action["isPreferred"] for action in fixes.values()] == [False, False]


def test_only_the_kinds_asked_for(design):
    document = design(BORE)
    assert document.ask("codeAction", range=document.range_of("60 mm"),
                        context={"diagnostics": [], "only": ["source.fixAll"]}) == []


@pytest.mark.parametrize("text", [BORE, BORE.replace("\n", "\r\n"),
                                  json.dumps(yaml.safe_load(BORE), indent=1)],
                         ids=["lf", "crlf", "json"])
def test_a_waiver_needs_a_reason_and_holds_to_its_value(design, text):
    document = design(text)
    document.apply_fix(*starting(document.fixes("60 mm"), "Waive"))
    assert waivers(document) == {"shaft-bore": {"reason": "", "value": "60 mm",
                                                "limit": "46.5 mm"}}
    assert errors(document)
    document.replace('""', '"tested"')
    assert errors(document) == []
    document.replace("60 mm", "61 mm")
    assert errors(document) == ["shaft-bore"]
    assert not starting(document.fixes("61 mm"), "Waive")


def test_a_waiver_for_one_load_case_or_all(design):
    text = OVERLOADED.replace("52.5 kNm", "90001 Nm")
    for title, left in ("Waive torque-capacity in", ["torque-capacity"]), \
            ("Waive torque-capacity at", []):
        document = design(text)
        finding = document.diagnostics()[-1]
        line = text.splitlines()[finding["range"]["start"]["line"]]
        document.apply_fix(*starting(document.fixes(line), title))
        assert waivers(document)["torque-capacity"].get("load_case") == ("jam" if left else None)
        document.replace('""', "slips by design")
        assert errors(document) == left


def test_every_waiver_covers_its_finding(design):
    names = ["gap-corrosion", "rough-shaft", "loose-fit", "soft-hub", "too-fast", "oiled",
             "tightening-too-low", "bending-over-the-limit", "shaft-out-of-range", "two-discs",
             "hub-outside-h7", "interference"]
    for name in names:
        document = design(case(f"shrink/{name}"))
        finding = next(found for found in document.diagnostics() if found["severity"] <= 2)
        actions = document.ask("codeAction", range=finding["range"], context={"diagnostics": []})
        document.apply_fix(next(action for action in actions if action["diagnostics"] == [finding]
                                and action["title"].startswith("Waive")))
        document.replace('""', "agreed")
        assert any(found["code"] == finding["code"] and found["message"].startswith("waived")
                   for found in document.diagnostics()), name


def test_what_only_the_maker_can_confirm_may_be_waived(design):
    document = design(case("corrected/ab-bending-unrated").replace("C45", "C45+N"))
    (finding,) = document.diagnostics()
    (action,) = document.ask("codeAction", range=finding["range"], context={"diagnostics": []})
    document.apply_fix(action)
    document.replace('""', "the maker confirmed it")
    assert document.hints()[0][1].startswith("pass")


def test_no_waiver_for_an_input_error_or_a_missing_field(design):
    for text in BORE.replace("60 mm", "60 kN"), case("shrink/no-materials"):
        document = design(text)
        assert document.diagnostics()
        assert not starting(document.fixes(text), "Waive")


def test_an_overload_offers_elements_that_carry_it(design):
    offers = starting(design(OVERLOADED).fixes(OVERLOADED), "Use ")
    assert 3 <= len(offers) <= 5
    assert offers[0]["title"].startswith("Use TAS 30")
    for offer in offers:
        document = design(OVERLOADED)
        document.apply_fix(document.fixes(OVERLOADED)[offer["title"]])
        assert errors(document) == [], offer["title"]
        after = yaml.safe_load(document.text)["connections"]["joint"]
        assert offer["title"].startswith(f"Use {after['element']} (")
        assert after["loads"] == yaml.safe_load(OVERLOADED)["connections"]["joint"]["loads"]
