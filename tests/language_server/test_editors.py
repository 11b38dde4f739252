"""The clients in real editors. Each script prints a line for what it sees, step by step."""
import pathlib
import subprocess

import pytest

from lsp_client import BIN, PATIENCE, ROOT, case, environment

HERE = pathlib.Path(__file__).parent
EXTENSION = ROOT / "clients/vscode"
SHAFT = ("    shaft: {material: {name: 🔩 µ, yield: 550 MPa, family: steel}, roughness: Rz 16, "
         "diameter: Ø155 g6, ")
SOUND = case("shrink/sound")
DESIGN = (SOUND[:SOUND.index("    shaft:")] + SHAFT + "bore: 40 mm}\n"
          + SOUND[SOUND.index("    hub:"):]).replace("\n", "\r\n")
COMMANDS = {
    "neovim": ["nvim", "--headless", "--clean", "-n", "--cmd",
               f"set runtimepath^={ROOT / 'clients/neovim'}", "-c",
               f"luafile {HERE / 'neovim.lua'}"],
    "emacs": ["emacs", "--batch", "-L", ROOT / "clients/emacs", "-l", HERE / "emacs.el"],
}


@pytest.fixture
def run_editor(tmp_path):
    processes = []

    def start(name, server=""):
        (tmp_path / "drive.hub.yaml").write_bytes(DESIGN.encode())
        processes.append(subprocess.Popen(
            COMMANDS[name], cwd=tmp_path, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
            text=True, env={**environment(), "HOME": str(tmp_path), "LC_ALL": "C.UTF-8",
                            "TEST_PROGRAM": str(BIN / "hublint"), "TEST_SERVER": server}))
        return processes[-1]

    yield start
    for process in processes:
        process.kill()


def expect_edit_and_fix(process, folder):
    assert process.communicate(timeout=PATIENCE)[0].splitlines() == [
        "opened: no error", "edited: shaft-bore on 60 mm", "applied: bore: 46.5 mm",
        "fixed: no error"]
    assert process.returncode == 0
    assert (folder / "drive.hub.yaml").read_bytes() == DESIGN.replace("40 mm}", "46.5 mm}").encode()


@pytest.mark.parametrize("name", COMMANDS)
def test_open_edit_see_fix_and_clear(run_editor, tmp_path, name):
    expect_edit_and_fix(run_editor(name), tmp_path)


def test_neovim_through_a_server_that_is_killed_and_started_again(run_editor, daemon, tmp_path):
    daemon.start()
    process = run_editor("neovim", daemon.address)
    assert process.stdout.readline() == "connected\n"
    daemon.kill()
    assert process.stdout.readline() == "lost: not-checked, told 1 time\n"
    daemon.start()
    expect_edit_and_fix(process, tmp_path)


def test_the_extensions_logic():
    subprocess.run(["npm", "test", "--silent"], cwd=EXTENSION, check=True)
