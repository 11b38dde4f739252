from lsp_client import case

OVERLOADED = case("shrink/overloaded-second-case")


def test_hints_follow_the_names(design):
    document = design(OVERLOADED)
    assert document.hints() == [
        ("joint:", "fail, utilisation 102 %; governed by torque-capacity at 102 %; "
                   "fatigue not covered"),
        ("rated:", "utilisation 65 %"), ("jam:", "utilisation 102 %")]
    assert len(document.ask("inlayHint", range=document.range_of("jam"))) == 1


def test_hints_are_of_the_latest_edit_and_never_round_an_overload_away(design):
    document = design(case("shrink/sound") + "      jam: {torque: 81700 Nm}\n")
    assert document.hints()[-1] == ("jam:", "utilisation 100 %")
    document.replace("81700", "81701")
    assert document.hints()[-1] == ("jam:", "utilisation 100.001 %")


def test_loads_from_an_anchor_have_no_hint_there(design):
    text = case("shrink/sound")
    text = "x-loads: &loads {rated: {torque: 40850 Nm, speed: 9}}\n" + text[:text.index("loads:")]
    [(name, hint)] = design(text + "loads: *loads\n").hints()
    assert name == "joint:" and hint.startswith("pass, utilisation 50 %")


def test_symbols_also_of_a_broken_file(design):
    document = design(OVERLOADED + "  second: {element: 'open\n")
    joint, second = document.ask("documentSymbol")
    assert (joint["name"], joint["detail"], second["name"]) == ("joint", "TAS 3071-200", "second")
    assert joint["selectionRange"] == document.range_of("joint")
    assert joint["range"] == document.span(OVERLOADED.index("joint"), len(OVERLOADED) - 1)
    assert [section["name"] for section in joint["children"]] == ["shaft", "hub", "loads"]
    assert [load["name"] for load in joint["children"][2]["children"]] == ["rated", "jam"]


def test_flat_symbols_for_an_editor_that_cannot_nest_them(launch, tmp_path):
    editor = launch()
    editor.initialize({})
    symbol = editor.open(tmp_path / "a.hub.yaml", OVERLOADED).ask("documentSymbol")[-1]
    assert (symbol["name"], symbol["containerName"]) == ("jam", "loads")
