import hashlib
import json
import os
import sys

import pytest

from harness import BORE_TOO_LARGE, HUBLINT, NO_MATERIALS, ROOT, SOUND, STUBS, run


def gate(folder, server, *flags):
    return run(sys.executable, ROOT / "clients/plm/release_gate.py", folder, "--server",
               server.address, *flags, env={"PYTHONPATH": str(STUBS)}, text=True)


def test_sound_designs_are_released_with_a_record(secure_server, keys, tmp_path):
    (tmp_path / "a.hub.yaml").write_bytes(SOUND)
    (tmp_path / "pipeline.yaml").write_text("jobs:\n  hublint: {}\n")
    tls = ["--tls-ca", keys / "ca.pem", "--tls-cert", keys / "client.pem", "--tls-key",
           keys / "client.key"]
    done = gate(tmp_path, secure_server, *tls, "--token-file", keys / "token")
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout) == {
        "path": "a.hub.yaml", "verdict": "pass", "sha256": hashlib.sha256(SOUND).hexdigest(),
        "rules_sha256": secure_server.events("listening")[0]["rules_sha256"],
        "not_covered": ["fatigue"], "findings": []}

    refused = gate(tmp_path, secure_server, *tls, "--token-file", keys / "wrong-token")
    assert (refused.returncode, refused.stdout) == (2, "") and "UNAUTHENTICATED" in refused.stderr


@pytest.mark.parametrize("name, content, verdict", [
    ("b.hub.yaml", BORE_TOO_LARGE, "fail"),
    ("B.HUB.YML", NO_MATERIALS.replace(b"hublint: 1\n", b""), "incomplete"),
    ("by-its-key.yaml", BORE_TOO_LARGE.decode().encode("utf-16"), "fail"),
], ids=["fail", "incomplete", "found by its key"])
def test_one_design_blocks_the_release(server, tmp_path, name, content, verdict):
    (tmp_path / "a.hub.yaml").write_bytes(SOUND)
    (tmp_path / "drives").mkdir()
    (tmp_path / "drives" / name).write_bytes(content)
    done = gate(tmp_path, server)
    assert done.returncode == 1
    assert done.stderr == f"{verdict}: 'drives/{name}'\nrelease blocked: 1 of 2 designs pass\n"


def test_no_design_is_no_release(server, tmp_path):
    assert gate(tmp_path, server).returncode == gate(tmp_path / "absent", server).returncode == 2


def test_it_finds_what_the_command_line_finds(server, tmp_path):
    text = BORE_TOO_LARGE.decode()
    body = text[text.index("connections:"):]
    for name, content in {
            "flow.yaml": b'{"hublint": 1, "connections": {}}', "case.yml": b"Hublint: 1\n",
            "indented.yaml": b"  hublint: 1\n  connections: {}\n", ".hub.yaml": body.encode(),
            "marker.yaml": b"--- {hublint: 1}\n", "wide.yaml": text.encode("utf-32"),
            "merged.yaml": b"x-head: &head {hublint: 1}\n<<: *head\n" + body.encode(),
            ".gitlab-ci.yml": b"hublint:\n  script: hublint check\n", "._a.hub.yaml": b"\0\5",
            "vault/linked.hub.yaml": SOUND}.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(content)
    os.symlink("..", tmp_path / "vault/up")
    files = json.loads(run(HUBLINT, "check", "--format", "json", cwd=tmp_path).stdout)["files"]
    assert len(files) == 8
    assert [json.loads(line)["path"] for line in gate(tmp_path, server).stdout.splitlines()] == [
        file["path"] for file in files]


@pytest.mark.parametrize("name", ["b.hub.yaml.txt", "b.txt", "vault", "b.yaml", "large.hub.yaml"])
def test_a_file_that_cannot_be_judged_is_named_and_prevents_a_decision(start, tmp_path, name):
    (tmp_path / "a.hub.yaml").write_bytes(SOUND)
    if "hub" in name or "txt" in name:
        (tmp_path / name).write_bytes(SOUND + b"#" * 2 ** 21 * name.startswith("large"))
    else:
        os.symlink("gone", tmp_path / name)
    done = gate(tmp_path, start("--max-request-mib", 1))
    assert (done.returncode, done.stdout) == (2, "") and name in done.stderr


@pytest.mark.parametrize("content, status", [
    (b"# rotated in May\r\nright-4f1c9a\r\nold-4f1c9a\r\n", 0),
    ("right-4f1c9a\n".encode("utf-16"), 0), (b"right 4f1c9a\nold-4f1c9a\n", 2),
    (b"right-4f1c9a\xff\n", 2)])
def test_a_token_file_is_never_printed(secure_server, keys, tmp_path, content, status):
    (tmp_path / "a.hub.yaml").write_bytes(SOUND)
    (tmp_path / "token").write_bytes(content)
    done = gate(tmp_path, secure_server, "--tls-ca", keys / "ca.pem", "--tls-cert",
                keys / "client.pem", "--tls-key", keys / "client.key", "--token-file",
                tmp_path / "token")
    assert done.returncode == status and "4f1c9a" not in done.stdout + done.stderr


def test_it_saves_the_sheets_that_the_command_line_writes(server, tmp_path):
    designs = tmp_path / "designs"
    (designs / "drives").mkdir(parents=True)
    (designs / "a.hub.yaml").write_bytes(SOUND)
    (designs / "drives/b.hub.yaml").write_bytes(BORE_TOO_LARGE)
    done = gate(designs, server, "--sheets", tmp_path / "sheets")
    records = [json.loads(line) for line in done.stdout.splitlines()]
    assert done.returncode == 1 and len(records) == 2
    for record in records:
        sheet = tmp_path / f"sheets/{record['path']}.html"
        assert record["sheet"] == str(sheet)
        assert sheet.read_bytes() == run(HUBLINT, "report", record["path"], cwd=designs).stdout


def test_a_name_cannot_command_a_ci_runner(server, tmp_path):
    (tmp_path / "###[group]a.hub.yaml").write_bytes(BORE_TOO_LARGE)
    done = gate(tmp_path, server)
    assert "##[" not in done.stdout + done.stderr
    assert json.loads(done.stdout)["path"] == "###[group]a.hub.yaml"
