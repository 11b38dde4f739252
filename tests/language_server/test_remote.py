import signal

import pytest

from lsp_client import case, codes

SOUND = case("shrink/sound")
BORE = case("shrink/bore-too-large")
MATERIALS = "grade,yield [MPa]\nWerkstahl Ü,600\n"


@pytest.fixture
def editor(launch, daemon, tmp_path_factory):
    """In place of the usual one: through a server that has a material of its own."""
    folder = tmp_path_factory.mktemp("server")
    (folder / "steels.csv").write_bytes(MATERIALS.replace("\n", "\r\n").encode("cp1252"))
    (folder / "config.yaml").write_text("materials: [steels.csv]\n")
    daemon.start("--config", folder / "config.yaml")
    started = launch("--server", daemon.address)
    started.initialize()
    return started


def test_an_outage_is_told_once_and_mended(editor, daemon, design):
    sound, bore = design(SOUND), design(BORE)
    assert (sound.diagnostics(), codes(bore.diagnostics())) == ([], ["shaft-bore"])
    daemon.kill()
    assert codes(sound.diagnostics()) == codes(bore.diagnostics()) == ["not-checked"]
    assert sound.hints() == [] and "utilisation" not in sound.hover("rated")
    assert bore.fixes("60 mm") == {}
    bore.replace("60 mm", "40 mm")
    late = design(BORE)
    assert codes(bore.diagnostics()) == codes(late.diagnostics()) == ["not-checked"]
    daemon.start()
    assert sound.diagnostics() == bore.diagnostics() == []
    assert codes(late.diagnostics()) == ["shaft-bore"]
    (warning,) = editor.received("window/showMessage")
    assert daemon.address in warning["params"]["message"]


def test_a_server_that_is_down_from_the_start(launch, daemon, tmp_path):
    daemon.start()
    daemon.kill()
    editor = launch("--server", daemon.address)
    editor.initialize()
    document = editor.open(tmp_path / "a.hub.yaml", BORE)
    assert codes(document.diagnostics()) == ["not-checked"]
    assert "bore" in document.complete("      bo")
    daemon.start()
    assert codes(document.diagnostics()) == ["shaft-bore"]
    assert len(editor.received("window/showMessage")) == 1


def test_a_silent_server_leaves_no_stale_pass(editor, daemon, design):
    document = design(BORE.replace("60 mm", "40 mm"))
    assert document.diagnostics() == []
    daemon.process.send_signal(signal.SIGSTOP)
    whole = document.span(0, len(document.text))
    document.replace("40 mm", "50 mm")
    cancelled, outdated = (document.send("inlayHint", range=whole) for _ in range(2))
    editor.notify("$/cancelRequest", {"id": cancelled})
    document.replace("50 mm", "60 mm")
    assert editor.response(cancelled)["error"]["code"] == -32800
    assert editor.response(outdated)["error"]["code"] == -32801
    assert codes(document.next_published()) == ["not-checked"]
    daemon.process.send_signal(signal.SIGCONT)
    assert codes(document.diagnostics()) == ["shaft-bore"]


def test_hover_and_completion_use_the_servers_materials(design):
    document = design(SOUND.replace("42CrMo4+QT", "Werkstahl Ü", 1))
    assert "Werkstahl Ü" in document.complete("material: ")
    assert "600 MPa for this shaft" in document.hover("Werkstahl")


def test_local_files_count_only_while_the_server_has_them(editor, design, tmp_path):
    (tmp_path / "steels.csv").write_bytes(MATERIALS.replace("\n", "\r\n").encode("cp1252"))
    (tmp_path / ".hublint.yaml").write_text("materials: [steels.csv]\n")
    table = editor.open(tmp_path / "steels.csv", MATERIALS)
    document = design(SOUND)
    assert document.diagnostics() == []
    table.replace("600", "700")
    (notice,) = document.diagnostics()
    assert notice["code"] == "not-checked" and "steels.csv" in notice["message"]


def test_the_sheet_has_the_servers_rules_or_is_refused(daemon, design):
    document = design(SOUND.replace("42CrMo4+QT", "Werkstahl Ü", 1))
    html = document.sheet()["result"]["html"]
    assert "Werkstahl Ü" in html and "unknown-name" not in html
    assert "not-checked" not in codes(document.diagnostics())
    daemon.kill()
    assert codes(document.diagnostics()) == ["not-checked"]
    assert "not checked" in document.sheet()["error"]["message"]
