import json
import random
import subprocess

import pytest
import yaml

from lsp_client import BIN, ROOT, case, codes, environment, offset_of

SOUND = case("shrink/sound")
BORE = case("shrink/bore-too-large")
PUBLISH = "textDocument/publishDiagnostics"


def test_a_finding_comes_and_goes_with_the_edit(design):
    document = design(BORE.replace("60 mm", "40 mm"))
    assert document.diagnostics() == []
    document.replace("40 mm", "60 mm")
    (finding,) = document.diagnostics()
    assert (finding["code"], finding["severity"], finding["source"]) == ("shaft-bore", 1, "hublint")
    assert finding["range"] == document.range_of("60 mm")
    assert "fix: bore: 46.5 mm" in finding["message"]
    document.close()
    assert document.diagnostics() == []


def test_related_locations_are_in_the_file(design):
    document = design(BORE)
    places = [related["location"] for related in document.diagnostics()[0]["relatedInformation"]]
    assert {"uri": document.uri, "range": document.range_of("155 mm")} in places


def test_a_waived_finding_is_a_hint_with_its_reason(design):
    (finding,) = design(BORE + "    waivers: {shaft-bore: tested in March}\n").diagnostics()
    assert finding["severity"] == 4
    assert finding["message"].startswith("waived: ") and "tested in March" in finding["message"]


def test_a_message_keeps_what_json_must_escape(design):
    reason = 'report "7" in C:\\new\tfor Ø 155 🔩\nand its "annex"'
    waiver = f"    waivers: {{shaft-bore: {json.dumps(reason, ensure_ascii=False)}}}\n"
    (finding,) = design(BORE + waiver).diagnostics()
    assert finding["message"].endswith("\n" + reason)


@pytest.mark.parametrize("start, line_end", [("", "\n"), ("", "\r\n"), ("", "\r"),
                                             ("\ufeff", "\r\n")])
@pytest.mark.parametrize("on_one_line", [False, True])
def test_positions_count_utf16(design, start, line_end, on_one_line):
    shaft = '{diameter: Ø155 g6, roughness: Rz 16 µm, material: {name: "🔩🔩", yield: 550 MPa}, '
    text = yaml.safe_load(BORE)
    text["connections"]["joint"]["shaft"] = "SHAFT"
    text = yaml.dump(text, default_flow_style=on_one_line, width=10**6)
    text = text.replace("SHAFT", shaft + "bore: 60 mm}")
    document = design(start + text.replace("\n", line_end))
    (finding,) = [found for found in document.diagnostics() if found["severity"] == 1]
    assert finding["range"] == document.range_of("60 mm")
    expected = document.text.replace("60 mm", "46.5 mm")
    document.apply_fix(document.fixes("60 mm")["bore: 46.5 mm"])
    assert document.text == expected
    assert "shaft-bore" not in codes(document.diagnostics())


@pytest.mark.parametrize("uri", ["file:///no/such%20folder/%C3%98%2Ehub.yaml", "untitled:1.hub.yml",
                                 "file:///no/Drive.HUB.YAML", "file:/no/such/100%.hub.yaml"])
def test_uris_are_echoed(editor, uri):
    assert codes(editor.open(uri, BORE.replace("hublint: 1\n", "")).diagnostics()) == ["shaft-bore"]


def test_other_yaml_is_left_alone_until_it_has_the_key(editor, tmp_path):
    document = editor.open(tmp_path / "pipeline.yaml", BORE.replace("hublint: 1", "# here"))
    assert document.ask("hover", position=document.range_of("bore")["start"]) is None
    assert not editor.received(PUBLISH)
    document.replace("# here", "hublint: 1")
    assert codes(document.diagnostics()) == ["shaft-bore"]
    document.replace("hublint: 1", "")
    assert document.diagnostics() == []


def test_superseded_versions_are_dropped(editor, design):
    joint = BORE[BORE.index("  joint:"):]
    document = design(BORE + "".join(joint.replace("joint", f"j{n}") for n in range(300)))
    changes = [[document.splice(0, 0, "#\n")] for _ in range(30)]
    for change in changes:
        document.send_changes(change)
    assert len(document.diagnostics()) == 301
    assert len(editor.received(PUBLISH)) < 30


def test_every_case_gets_the_findings_of_the_command_line(design):
    run = subprocess.run([BIN / "hublint", "check", "--format", "json", ROOT / "tests/cases/shrink",
                          ROOT / "tests/cases/locking"], capture_output=True, env=environment())
    files = json.loads(run.stdout)["files"]
    assert len(files) > 60
    for file in files:
        with open(file["path"]) as text:
            shown = design(text.read()).all_diagnostics()
        assert [(found["code"], found["range"]["start"]["line"] + 1) for found in shown] == [
            (found["rule"], found["range"]["start"]["line"]) for found in file["diagnostics"]]


PIECES = ["", "", "0", "6", " ", "\n", "\r\n", "\r", "Ø", "µ", "🔩", ": ", "{", "}", ",", '"', "#",
          "      bore: 70 mm\n", " # 🔩 Ø\r\n", "&a ", "*a", "<<: ", "\n---\n", "[", "- "]


def snapped(text, offset):
    """No position lies between CR and LF."""
    offset = min(offset, len(text))
    return offset - (text[offset - 1:offset + 1] == "\r\n")


def random_change(document, chance):
    start = snapped(document.text, chance.randrange(len(document.text) + 1))
    end = snapped(document.text, start + chance.choice([0, 0, 1, 2, 5, 40]))
    return document.splice(start, end, chance.choice(PIECES))


@pytest.mark.parametrize("seed", range(20))
def test_random_edits_give_the_diagnostics_of_a_fresh_open(editor, design, seed):
    chance = random.Random(seed)
    text = chance.choice([SOUND, BORE, case("input/merge-key"), case("input/drawing-callout")])
    document = design(text.replace("\n", chance.choice(["\n", "\r\n", " # µ🔩\n"])))
    for _ in range(15):
        document.send_changes([random_change(document, chance)
                               for _ in range(chance.randint(1, 3))])
        fresh = design(document.text)
        assert (json.dumps(document.all_diagnostics()).replace(document.uri, fresh.uri)
                == json.dumps(fresh.all_diagnostics()))
        assert document.ask("documentSymbol") == fresh.ask("documentSymbol")
        fresh.close()
        # Whatever the text has become, each feature answers, and within the text.
        offset = snapped(document.text, chance.randrange(len(document.text)))
        place = document.span(offset, offset)
        document.ask("hover", position=place["start"])
        document.ask("codeAction", range=place, context={"diagnostics": []})
        for item in document.ask("completion", position=place["start"])[:1]:
            replaced = item["textEdit"]["range"]
            assert (offset_of(document.text, replaced["start"]) <= offset
                    <= offset_of(document.text, replaced["end"]))
