"""Configurations, rule sets and catalogues, on disk and in the editor."""
import os

import pytest

from lsp_client import ROOT, case, codes

SOUND = case("shrink/sound")
BORE = case("shrink/bore-too-large")
# The sound case uses 65 % of its element's torque.
HOUSE = """\
rule_set: house
rules:
  house-reserve:
    severity: warning
    check: M_res <= 0.6 * M_allow
    at: load.torque
    message: too little reserve
"""
MATERIALS = "grade,yield [MPa]\nWerkstahl,600\n"


@pytest.fixture
def house(tmp_path):
    (tmp_path / ".hublint.yaml").write_text("rule_sets: [house.yaml]\n")
    (tmp_path / "house.yaml").write_text(HOUSE)
    return tmp_path / "house.yaml"


def test_an_unsaved_rule_set_counts_until_it_is_closed(editor, design, house):
    document = design(SOUND)
    assert codes(document.diagnostics()) == ["house-reserve"]
    rules = editor.open(house, HOUSE)
    assert rules.diagnostics() == []
    assert codes(document.diagnostics()) == ["house-reserve"]
    rules.replace("0.6", "0.7")
    assert document.diagnostics() == []
    rules.close()
    assert codes(document.diagnostics()) == ["house-reserve"]


def test_a_broken_rule_set_shows_in_it_and_in_the_design(editor, design, house):
    rules = editor.open(house, HOUSE.replace("M_allow", "M_alow"))
    (fault,) = rules.diagnostics()
    assert fault["range"] == rules.range_of("M_alow")
    document = design(SOUND)
    (notice,) = document.diagnostics()
    assert (notice["code"], notice["severity"]) == ("not-checked", 1)
    assert notice["relatedInformation"][0]["location"] == {"uri": rules.uri,
                                                           "range": fault["range"]}
    assert document.hints() == []
    rules.replace("M_alow", "M_allow")
    assert rules.diagnostics() == []
    assert codes(document.diagnostics()) == ["house-reserve"]


def test_a_rule_set_that_nothing_names_is_checked_too(editor, tmp_path):
    rules = editor.open(tmp_path / "draft.yaml", HOUSE.replace("0.6 * M_allow", "50 mm"))
    (fault,) = rules.diagnostics()
    assert fault["range"]["start"]["line"] == 4


def test_a_configuration_on_disk_is_noticed_unasked(editor, design, tmp_path):
    document = design(BORE)
    assert document.diagnostics()[0]["severity"] == 1
    assert document.hints()[0][1].startswith("fail")
    config = tmp_path / ".hublint.yaml"
    for level, severity in ("warning", 2), ("info", 3):
        (tmp_path / "new").write_text(f"severity: {{shaft-bore: {level}}}\n")
        (tmp_path / "new").replace(config)
        assert document.diagnostics()[0]["severity"] == severity
    assert len(editor.received("workspace/inlayHint/refresh")) == 1
    config.unlink()
    assert document.diagnostics()[0]["severity"] == 1


def test_an_unsaved_configuration(editor, design, tmp_path):
    (tmp_path / ".hublint.yaml").write_text("")
    config = editor.open(tmp_path / ".hublint.yaml", "severity:\n  shaft-bore: off\n")
    document = design(BORE)
    assert (config.diagnostics(), document.diagnostics()) == ([], [])
    assert list(config.complete("shaft-bore: ")) == ["error", "warning", "info", "off"]
    config.replace("shaft-bore", "shaft-bor")
    assert config.diagnostics()[0]["range"] == config.range_of("shaft-bor")
    assert codes(document.diagnostics()) == ["not-checked"]
    assert "shaft-bore" in config.complete("shaft-bor")


def test_a_table_of_materials(editor, design, tmp_path):
    (tmp_path / ".hublint.yaml").write_text("materials: [steels.csv]\n")
    (tmp_path / "steels.csv").write_text(MATERIALS)
    table = editor.open(tmp_path / "steels.csv", MATERIALS)
    document = design(SOUND.replace("42CrMo4+QT", "Werkstahl", 1))
    assert "shaft-yield" not in codes(document.diagnostics())
    table.replace("600", "250")
    assert "shaft-yield" in codes(document.diagnostics())
    table.replace("250", "strong")
    assert table.diagnostics()[0]["range"] == table.range_of("strong")


def test_an_excluded_design_says_so(design, tmp_path):
    (tmp_path / ".hublint.yaml").write_text("exclude: ['*.hub.yaml']\n")
    (notice,) = design(BORE).diagnostics()
    assert notice["code"] == "not-checked" and "excluded" in notice["message"]


def test_an_example_that_does_not_behave_as_it_says(editor):
    path = ROOT / "examples/house-rules/house.yaml"
    rules = editor.open(path, path.read_text())
    assert rules.diagnostics() == []
    rules.replace("70 kNm", "50 kNm")
    (fault,) = rules.diagnostics()
    assert fault["code"] == "example"
    assert fault["range"]["start"]["line"] == rules.range_of("fails")["start"]["line"]


@pytest.mark.parametrize("start", ["file://localhost", "file://127.0.0.1", "file:", "FILE://"])
def test_house_rules_apply_however_a_local_uri_is_written(editor, house, start):
    document = editor.open(f"{start}{house.parent}/a.hub.yaml", SOUND)
    assert codes(document.diagnostics()) == ["house-reserve"]


@pytest.mark.parametrize("start", ["file://vault.invalid/share", "file:///q%3A/no/such",
                                   "file:///Q:/no/such", "file://q:/no/such",
                                   "file:////vault/share", "vscode-vfs://github/plant"])
def test_a_design_whose_folder_cannot_be_reached_never_passes(editor, start):
    document = editor.open(f"{start}/a.hub.yaml", SOUND)
    (notice,) = document.diagnostics()
    assert notice["code"] == "not-checked" and "house rules" in notice["message"]
    assert document.hints()[0][1].startswith("incomplete")
    assert "house rules" in document.sheet()["error"]["message"]
    assert codes(editor.open(f"{start}/b.hub.yaml", BORE).diagnostics()) == ["not-checked",
                                                                             "shaft-bore"]


def test_a_text_that_was_never_saved_gets_the_rules_of_the_editors_folder(launch, house):
    editor = launch()
    editor.request("initialize", {"capabilities": {}, "rootUri": house.parent.as_uri()})
    assert codes(editor.open("untitled:1", SOUND).diagnostics()) == ["house-reserve"]


def test_a_link_into_another_project(editor, house, tmp_path_factory):
    (house.parent / "a.hub.yaml").write_text(SOUND)
    elsewhere = tmp_path_factory.mktemp("elsewhere")
    os.symlink(house.parent / "a.hub.yaml", elsewhere / "a.hub.yaml")
    document = editor.open(elsewhere / "a.hub.yaml", SOUND)
    assert codes(document.diagnostics()) == ["house-reserve"]
    (elsewhere / ".hublint.yaml").touch()
    assert "this is a link" in document.diagnostics()[0]["message"]


def test_a_configuration_under_nearly_the_right_name(editor, design, tmp_path):
    (tmp_path / ".hublint.yml").write_text("rule_sets: []\n")
    (notice,) = design(SOUND).diagnostics()
    assert notice["code"] == "not-checked" and ".hublint.yml" in notice["message"]


@pytest.mark.parametrize("name", ["shared/capacity.yaml", "methods/cone-clamping/method.yaml"])
def test_a_built_in_rule_file_is_checked_in_its_own_place(editor, design, name):
    rules = editor.open(ROOT / "rules" / name, (ROOT / "rules" / name).read_text())
    assert rules.diagnostics() == []
    rules.replace("    check: ", "    check: no_such_value < 1 and ")
    assert [fault["range"] for fault in rules.diagnostics()] == [rules.range_of("no_such_value")]
    assert design(SOUND).diagnostics() == []
    rules.replace("no_such_value < 1 and ", "1 < 2 or ")
    assert set(codes(rules.diagnostics())) == {"example"}
