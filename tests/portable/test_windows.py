"""The npm package under Windows' own Node.js, in Wine."""
import json
import os
import pathlib
import shutil
import subprocess

import pytest

from designs import FAULTY, SOUND, house, write_files

NODE = os.environ.get("HUBLINT_WINDOWS_NODE")
PROGRAM = r"C:\npm\node_modules\hublint\hublint.cjs"
# Wine maps it to a folder; nothing goes over the network. In a URI, 127.0.0.1 would mean no share.
SHARE = r"\\127.0.0.2\Konstruktion"
PROJECT = {
    ".hublint.yaml": "rule_sets: ['Regeln\\haus.yaml']\nexclude: [alt/]\n",
    "Regeln/haus.yaml": house(),
    "Förderer/größer.hub.yaml": SOUND,
    "Förderer/Zweiter.HUB.yaml": SOUND,
    "alt/a.hub.yaml": FAULTY,
}

pytestmark = pytest.mark.skipif(not NODE, reason="Windows' Node.js comes through micromamba")


class Windows:
    def __init__(self, folder):
        self.folder = folder
        self.drive = folder / "wine/drive_c"
        self.env = {"PATH": os.environ["PATH"], "HOME": str(folder), "LC_ALL": "C.UTF-8",
                    "WINEPREFIX": str(folder / "wine"), "WINEDEBUG": "-all",
                    "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",
                    "WINEPATH": f"Z:{pathlib.Path(NODE).parent}"}

    def run(self, *words, status=0, cwd="."):
        """Wine's programs need files as their streams."""
        out, error = self.folder / "out", self.folder / "error"
        with out.open("w") as stdout, error.open("w") as stderr:
            run = subprocess.run(["wine", *words], env=self.env, stdin=subprocess.DEVNULL,
                                 stdout=stdout, stderr=stderr, timeout=600,
                                 cwd=self.drive / cwd if self.drive.exists() else self.folder)
        assert run.returncode == status, out.read_text() + error.read_text()
        return error.read_text() if status == 2 else out.read_text()

    def hublint(self, *words, **options):
        return self.run(NODE, PROGRAM, *words, **options)

    def failing(self, *words, **options):
        output = self.hublint("check", "--format", "json", *words, status=1, **options)
        return errors_by_path(output)


def errors_by_path(output):
    return {file["path"]: [d["rule"] for d in file["diagnostics"] if d["severity"] == "error"]
            for file in json.loads(output)["files"]}


@pytest.fixture(scope="module")
def windows(package, tmp_path_factory):
    windows = Windows(tmp_path_factory.mktemp("windows"))
    try:
        windows.run("winecfg", "-v", "win10")
        shutil.copy(package, windows.drive)
        npm = pathlib.Path(NODE).parent / "node_modules/npm/bin/npm-cli.js"
        windows.run(NODE, f"Z:{npm}", "install", "--global", "--offline", r"--prefix=C:\npm",
                    r".\hublint.tgz")
        write_files(windows.drive / "Büro", PROJECT)
        write_files(windows.folder / "wine/dosdevices/unc/127.0.0.2/Konstruktion", PROJECT)
        yield windows
    finally:
        subprocess.run(["wineserver", "--wait"], env=windows.env)
        shutil.rmtree(windows.folder / "wine", ignore_errors=True)


@pytest.mark.parametrize("cwd, typed, shown", [
    (".", r"C:\Büro\Förderer\größer.hub.yaml", "C:/Büro/Förderer/größer.hub.yaml"),
    (".", r"c:\Büro\Förderer\größer.hub.yaml", "C:/Büro/Förderer/größer.hub.yaml"),
    (".", r"\\?\C:\Büro\Förderer\größer.hub.yaml", "C:/Büro/Förderer/größer.hub.yaml"),
    (".", SHARE + r"\Förderer\größer.hub.yaml",
     "//127.0.0.2/Konstruktion/Förderer/größer.hub.yaml"),
    ("npm", r"\BÜRO\förderer\größer.hub.yaml", "/BÜRO/förderer/größer.hub.yaml"),
    ("Büro/Regeln", r"..\Förderer\größer.hub.yaml", "../Förderer/größer.hub.yaml"),
    ("Büro/Förderer", "c:größer.hub.yaml", "C:größer.hub.yaml"),
])
def test_the_house_rule_fires_however_the_path_is_written(windows, cwd, typed, shown):
    assert windows.failing(typed, cwd=cwd) == {shown: ["house-bore"]}


@pytest.mark.parametrize("typed", ["c:\\Büro\\", SHARE, r"C:\B*\**\*.hub.yaml"])
def test_a_folder_is_searched_and_its_exclusions_hold(windows, typed):
    assert list(windows.failing(typed).values()) == [["house-bore"]] * 2


def test_cmd_passes_a_pattern_unexpanded(windows):
    """Wine's cmd leaves npm's hublint.cmd early, so this is the line that it ends with."""
    assert r'\node_modules\hublint\hublint.cjs" %*' in (
        windows.drive / "npm/hublint.cmd").read_text()
    output = windows.run("cmd", "/c", "node", PROGRAM, "check", "--format", "json",
                         "*.hub.yaml", cwd="Büro/Förderer", status=1)
    assert errors_by_path(output) == {"größer.hub.yaml": ["house-bore"],
                                      "Zweiter.HUB.yaml": ["house-bore"]}


@pytest.mark.parametrize("words", [
    [r"\\127.0.0.2\gone\designs"], [r"\\127.0.0.2\gone\*.hub.yaml"], [r"Q:\a.hub.yaml"],
    ["--changed", r"\\127.0.0.2\gone\a.hub.yaml"], ["--changed", "none*.yaml"],
    ["--stdin-filename", r"\\127.0.0.2\gone\a.hub.yaml"]], ids=" ".join)
def test_what_cannot_be_read_is_an_error(windows, words):
    assert "cannot" in windows.hublint("check", *words, status=2)


def test_rules_on_a_share_apply_or_stop_the_check(windows):
    folder = windows.drive / "local"
    write_files(folder, {"a.hub.yaml": SOUND,
                         ".hublint.yaml": f"rule_sets: ['{SHARE}\\Regeln\\haus.yaml']"})
    assert windows.failing(cwd="local") == {"a.hub.yaml": ["house-bore"]}
    write_files(folder, {".hublint.yaml": r"rule_sets: ['c:\Büro\Regeln\haus.yaml']"})
    assert windows.failing("local") == {"local/a.hub.yaml": ["house-bore"]}
    write_files(folder, {".hublint.yaml": r"rule_sets: ['\\127.0.0.2\gone\haus.yaml']"})
    assert "cannot be reached" in windows.hublint("check", "local", status=2)


def test_files_are_written(windows):
    folder = windows.drive / "Änderung"
    write_files(folder, {"a.hub.yaml": FAULTY.replace("\n", "\r\n")})
    windows.hublint("check", "--fix", "--unsafe-fixes", r"c:\Änderung")
    assert (folder / "a.hub.yaml").read_bytes().decode() == FAULTY.replace(
        "bore: 60", "bore: 46.5").replace("\n", "\r\n")
    windows.hublint("report", "Änderung", "-o", r"Änderung\Blatt.html")
    assert "TAS 3071-200" in (folder / "Blatt.html").read_text()
    assert sorted(path.name for path in folder.iterdir()) == ["Blatt.html", "a.hub.yaml"]


def test_the_language_server_finds_the_rules_from_every_uri(windows):
    design = "F%C3%B6rderer/gr%C3%B6%C3%9Fer.hub.yaml"
    reached = [f"file:///{drive}/B%C3%BCro/{design}" for drive in ("c%3A", "C%3A", "C:")]
    reached.append(f"file://127.0.0.2/Konstruktion/{design}")
    gone = f"file://127.0.0.2/gone/{design}"
    editor = pathlib.Path(__file__).with_name("open_in_editor.mjs")
    codes = json.loads(windows.run(NODE, f"Z:{editor}", PROGRAM,
                                   r"C:\Büro\Förderer\größer.hub.yaml", *reached, gone))
    assert [uri for uri in reached if "house-bore" not in codes[uri]] == []
    assert "not-checked" in codes[gone]
