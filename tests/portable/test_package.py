"""The npm package as it is installed."""
import json
import os
import shutil
import subprocess
import sys

import pytest

from designs import FAULTY, ROOT, SOUND, write_files

# What needs hublintd or a compiler.
NATIVE_ONLY = ["cli/test_server.py", "language_server/test_remote.py"]
WITHOUT_NATIVE_ONLY = "not builds_once and not through_a_server"


def run(installed, *words, **options):
    return subprocess.run([installed, *words], capture_output=True, input=b"", **options)


@pytest.mark.parametrize("suite", ["cli", "language_server"])
def test_passes_the_native_programs_tests(installed, tmp_path, suite):
    """The commit hook's tests are among them."""
    wrapper = tmp_path / "hublint"  # Those tests choose their own PATH, which may lack Node.
    wrapper.write_text(f"#!/bin/sh\nexec '{shutil.which('node')}' '{installed}' \"$@\"\n")
    wrapper.chmod(0o755)
    subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", suite,
         *(f"--ignore={path}" for path in NATIVE_ONLY), "-k", WITHOUT_NATIVE_ONLY],
        cwd=ROOT / "tests", check=True,
        env=os.environ | {"HUBLINT": str(wrapper), "HUBLINT_BIN": str(tmp_path)})


@pytest.mark.parametrize("command", ["check", "select", "lsp", "catalogue"])
def test_a_server_is_refused_and_nothing_is_checked_instead(installed, tmp_path, command):
    write_files(tmp_path, {"a.hub.yaml": SOUND})
    for words, variables in ((["--server", "127.0.0.1:1"], {}),
                             ([], {"HUBLINT_SERVER": "127.0.0.1:1"})):
        refused = run(installed, command, *words, cwd=tmp_path, env=os.environ | variables)
        assert (refused.returncode, refused.stdout) == (2, b"")
        assert b"cannot reach a server" in refused.stderr


def test_names_in_latin_1_hide_nothing(installed, tmp_path):
    name = os.fsdecode(b"B\xfcro/gr\xf6\xdfer.hub.yaml")
    write_files(tmp_path, {name: FAULTY, "a.hub.yaml": SOUND, "z.hub.yaml": FAULTY})
    files = json.loads(run(installed, "check", "--format", "json", cwd=tmp_path).stdout)["files"]
    assert sorted(file["verdict"] for file in files) == ["fail", "fail", "pass"]
    assert run(installed, "check", "--changed", name, cwd=tmp_path).returncode == 1
    assert run(installed, "check", cwd=(tmp_path / name).parent).returncode == 1


def test_a_damaged_engine_is_trouble_and_not_a_finding(installed, tmp_path):
    shutil.copy(installed, tmp_path / "hublint.cjs")
    (tmp_path / "hublint.wasm").write_bytes(b"\0asm")
    assert run(tmp_path / "hublint.cjs", "--version").returncode == 2
