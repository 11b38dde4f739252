"""The requests with which an editor shows a design as a form. PyYAML reads the edited texts."""
import copy

import pytest
import yaml

BLOCK = """\
# Drawn by the workshop.
connections:
  drum:
    element: TAS 3071-200
    shaft:
      diameter: 155 mm  # as ground
      bore: 60 mm
      material: 42CrMo4+QT
    hub: { tolerance: H7, roughness: Rz 16, outer_tolerance: f7 }
    assembly:
      lubrication: dry
    loads:
      1.5 × rated:
        torque: 50 kNm
"""
ANCHORED = """\
x-shaft: &shaft { diameter: 155 mm, bore: 40 mm }
connections:
  drum: { element: TAS 3071-200, shaft: *shaft, loads: &loads { rated: { torque: 5 kNm } } }
  tail: { element: TAS 3071-200, shaft: *shaft, loads: *loads }
"""
DRUM = ["0", "connections", "drum"]


def ask(document, method, **params):
    answer = document.editor.request(f"hublint/{method}",
                                     {"textDocument": {"uri": document.uri}, **params})
    return answer["result"]


def form(document):
    document.diagnostics()
    return ask(document, "form")


def field(answer, *path):
    found = {"children": answer["documents"]}
    for name in path:
        (found,) = [child for child in found["children"] if child["name"] == name]
    return found


def change(document, action, path, text=""):
    document.apply(ask(document, "formEdit", action=action, path=DRUM + path, text=text)["edits"])
    return yaml.safe_load(document.text)["connections"]["drum"]


def test_a_form_has_the_stated_fields_and_those_that_could_be(design):
    answer = form(design(BLOCK))
    diameter = field(answer, *DRUM, "shaft", "diameter")
    assert (diameter["value"], diameter["required"], diameter["units"][0]) == ("155 mm", True, "mm")
    assert not field(answer, *DRUM, "shaft", "roughness")["stated"]
    assert field(answer, *DRUM, "shaft", "material", "name")["value"] == "42CrMo4+QT"
    assert "oil" in field(answer, *DRUM, "assembly", "lubrication")["choices"]
    offered = [child["name"] for child in field(answer, *DRUM, "assembly")["children"]]
    assert "clamping_force" not in offered  # A shrink disc has screws.


def test_findings_name_their_fields(design):
    answer = form(design(BLOCK))
    places = [(found["rule"], found["field"][3:]) for found in answer["findings"]]
    assert answer["verdict"] == "fail"
    assert ("shaft-bore", ["shaft", "bore"]) in places
    assert ("not-checked", ["shaft", "roughness"]) in places


def test_an_unknown_key_is_in_the_form_with_its_finding(design):
    answer = form(design(BLOCK.replace("bore:", "boer:")))
    assert field(answer, *DRUM, "shaft", "boer")["value"] == "60 mm"
    assert [found["field"] for found in answer["findings"]] == [DRUM + ["shaft", "boer"]]


@pytest.mark.parametrize("text", ["", "- a list\n", BLOCK + "  tail: 'open\n"])
def test_a_text_that_cannot_be_read_whole_has_no_form(design, text):
    answer = form(design(text))
    assert answer["problem"] and "documents" not in answer and answer["verdict"] == "fail"


@pytest.mark.parametrize("text", ["46 mm", "a: b # c", "'", "{x}", "*star", "Ø 🔩"])
@pytest.mark.parametrize("path", [["shaft", "bore"], ["hub", "tolerance"], ["hub", "width"]])
def test_a_value_is_set_and_nothing_else(design, path, text):
    expected = yaml.safe_load(BLOCK)["connections"]["drum"]
    expected[path[0]][path[1]] = text
    document = design(BLOCK)
    assert change(document, "set", path, text) == expected
    assert "# as ground" in document.text and document.text.startswith("# Drawn")


def test_a_materials_figure_keeps_its_name(design):
    document = design(BLOCK)
    assert change(document, "set", ["hub", "material", "name"], "C45")["hub"]["material"] == "C45"
    shaft = change(document, "set", ["shaft", "material", "yield"], "500 MPa")["shaft"]
    assert shaft["material"] == {"name": "42CrMo4+QT", "yield": "500 MPa"}


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("path, gone", [
    (["shaft", "bore"], 2), (["hub", "tolerance"], 2), (["hub", "roughness"], 2),
    (["hub", "outer_tolerance"], 2), (["shaft", "material", "name"], 2), (["shaft"], 1),
    (["assembly", "lubrication"], 1)])
def test_a_field_is_removed_with_the_group_that_it_leaves_empty(design, path, gone, line_end):
    expected = yaml.safe_load(BLOCK)["connections"]["drum"]
    del (expected if gone == 1 else expected[path[0]])[path[gone - 1]]
    assert change(design(BLOCK.replace("\n", line_end)), "remove", path) == expected


def test_a_load_case_is_added_filled_renamed_and_emptied(design):
    document = design(BLOCK)
    change(document, "add", ["loads"], "jam")
    change(document, "set", ["loads", "jam", "torque"], "70 kNm")
    change(document, "rename", ["loads", "jam"], "jam: worst")
    assert document.text.endswith('      "jam: worst":\n        torque: 70 kNm\n')
    assert change(document, "remove", ["loads", "1.5 × rated", "torque"])["loads"] == {
        "1.5 × rated": None, "jam: worst": {"torque": "70 kNm"}}


@pytest.mark.parametrize("action, path, text, problem", [
    ("add", ["loads"], "1.5 × rated", "is taken"), ("add", ["loads"], " ", "is empty"),
    ("add", ["shaft"], "colour", "are fixed"), ("rename", ["shaft", "bore"], "hole", "are fixed"),
    ("set", ["shaft", "colour"], "red", "no such field"), ("paint", ["shaft"], "", "unknown")])
def test_a_change_that_cannot_be_made_says_why(design, action, path, text, problem):
    answer = ask(design(BLOCK), "formEdit", action=action, path=DRUM + path, text=text)
    assert problem in answer["problem"]


def test_no_change_reaches_another_connection_through_an_anchor(design):
    document = design(ANCHORED)
    for action, path in [("remove", ["shaft", "bore"]), ("remove", ["loads"]),
                         ("rename", ["loads", "rated"]), ("set", ["loads", "rated", "torque"])]:
        answer = ask(document, "formEdit", action=action, path=DRUM + path, text="9 kNm")
        assert "shared" in answer["problem"]
    expected = yaml.safe_load(ANCHORED)["connections"]
    expected["drum"] = copy.deepcopy(expected["drum"])
    expected["drum"]["shaft"]["bore"] = "30 mm"
    change(document, "set", ["shaft", "bore"], "30 mm")
    assert yaml.safe_load(document.text)["connections"] == expected


def test_values_and_units_are_offered(design):
    document = design(BLOCK)
    tolerances = ask(document, "formValues", path=DRUM + ["shaft", "tolerance"])
    assert {"text": "g6", "detail": "-14 / -39 µm"} in tolerances  # ISO 286, at 155 mm.
    units = ask(document, "formValues", path=DRUM + ["loads", "1.5 × rated", "axial"], text="12")
    assert "12 kN" in [value["text"] for value in units]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("name, text, kind", [
    ("a.hub.yaml", BLOCK, "design"), (".hublint.yaml", "# Büro\n", "configuration"),
    ("house.yaml", "rule_set: größe\n", "rules"), ("a.csv", "name;d\nØ;1\n", "other")])
def test_a_file_is_decoded_and_told_apart(editor, tmp_path, encoding, name, text, kind):
    (tmp_path / name).write_bytes(text.encode(encoding))
    answer = editor.request("hublint/readFile", {"uri": (tmp_path / name).as_uri()})
    assert answer["result"] == {"text": text, "kind": kind}
