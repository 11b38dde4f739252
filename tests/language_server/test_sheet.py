"""The command `hublint.sheet`."""
import subprocess

import pytest

from lsp_client import BIN, case, environment

SOUND = case("shrink/sound")
BORE = case("shrink/bore-too-large")


def test_the_command_is_announced(launch):
    commands = launch().initialize()["capabilities"]["executeCommandProvider"]["commands"]
    assert "hublint.sheet" in commands


def test_the_sheet_is_of_the_open_text_and_equals_the_command_lines(editor, tmp_path):
    (tmp_path / ".hublint.yaml").write_text("severity: {shaft-bore: warning}\n")
    document = editor.open(tmp_path / "a.hub.yaml", BORE)
    document.replace("60 mm", "61 mm")
    html = document.sheet()["result"]["html"]
    (tmp_path / "a.hub.yaml").write_text(document.text)
    assert html == subprocess.run([BIN / "hublint", "report", "a.hub.yaml"], cwd=tmp_path,
                                  env=environment(), capture_output=True, text=True).stdout
    assert "61 mm" in html


def test_what_was_not_checked_has_no_sheet(editor, design, tmp_path):
    (tmp_path / ".hublint.yaml").write_text("rule_sets: [gone.yaml]\n")
    assert "rules cannot be loaded" in design(SOUND).sheet()["error"]["message"]
    assert "only a design" in editor.open(tmp_path / "a.yaml", "a: 1").sheet()["error"]["message"]
    closed = design(SOUND)
    closed.close()
    assert "not open" in closed.sheet()["error"]["message"]


@pytest.mark.parametrize("params", [
    {"command": "hublint.other", "arguments": ["file:///a.hub.yaml"]}, {"command": "hublint.sheet"},
    {"command": "hublint.sheet", "arguments": []}, {"command": "hublint.sheet", "arguments": [1]}])
def test_faulty_parameters(editor, params):
    assert editor.request("workspace/executeCommand", params)["error"]["code"] == -32602
