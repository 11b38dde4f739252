"""Two replicas behind HAProxy, with the configuration that is shipped."""
import contextlib
import json
import shutil
import signal
import socket
import subprocess

import pytest

from harness import (BORE_TOO_LARGE, HUBLINT, PATIENCE, ROOT, SOUND, Code, background, free_port,
                     health, run, status_of, wait_until)

DESIGNS = 5000


@pytest.fixture(scope="module")
def designs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("designs")
    for number in range(DESIGNS):
        content = (SOUND if number % 3 else BORE_TOO_LARGE).replace(b"52.5 kNm",
                                                                    b"%d Nm" % (20 * number + 1))
        (folder / f"{number:04}.hub.yaml").write_bytes(content)
    expected = run(HUBLINT, "check", "--format", "json", cwd=folder).stdout
    assert len({file["sha256"] for file in json.loads(expected)["files"]}) == DESIGNS
    return folder, expected


@contextlib.contextmanager
def haproxy(folder, replicas, by_call=False):
    address = f"127.0.0.1:{free_port()}"
    changes = {"127.0.0.1:50050": address,
               "global\n": f"global\n    stats socket {folder}/stats\n"}
    for number, replica in enumerate(replicas, 1):
        changes[f"127.0.0.1:5006{number} port 5007{number}"] = (
            f"{replica.address} port {replica.health_address.split(':')[1]}")
    if by_call:
        changes.update({"mode tcp": "mode http", address: address + " proto h2",
                        "default-server": "default-server proto h2"})
    text = (ROOT / "deploy/haproxy/haproxy.cfg").read_text()
    for old, new in changes.items():
        assert old in text
        text = text.replace(old, new)
    (folder / "haproxy.cfg").write_text(text)
    with background(shutil.which("haproxy") or "/usr/sbin/haproxy", "-db", "-f",
                    folder / "haproxy.cfg"):
        wait_until(lambda: status_of(lambda: health(address))[0] == Code.OK)
        yield address


def health_checks(folder):
    with socket.socket(socket.AF_UNIX) as stats:
        stats.connect(str(folder / "stats"))
        stats.sendall(b"show stat -1 4 -1 json\n")
        servers = json.load(stats.makefile())
    rows = [{each["field"]["name"]: each["value"]["value"] for each in row} for row in servers]
    return [(row["status"], row["check_status"].strip("* ")) for row in rows]


@pytest.mark.parametrize("by_call", [False, True], ids=["by connection", "by call"])
@pytest.mark.parametrize("fate", [signal.SIGKILL, signal.SIGSTOP], ids=["killed", "frozen"])
def test_a_batch_survives_a_lost_replica(start, designs, tmp_path, by_call, fate):
    folder, expected = designs
    replicas = [start(), start()]
    with haproxy(tmp_path, replicas, by_call) as address, open(tmp_path / "out", "wb") as output:
        with background(HUBLINT, "check", "--format", "json", "--server", address, cwd=folder,
                        stdout=output, stderr=subprocess.PIPE) as client:
            victim = wait_until(lambda: next(
                (each for each in replicas if each.log_path.stat().st_size > 50_000), None))
            victim.process.send_signal(fate)
            assert client.wait(PATIENCE) == 1, client.stderr.read()
    [survivor] = [each for each in replicas if each is not victim]
    assert 0 < len(victim.events("checked")) < DESIGNS
    assert 0 < len(survivor.events("checked"))
    assert (tmp_path / "out").read_bytes() == expected


def test_a_batch_survives_the_restart_of_its_only_server(start, designs, tmp_path):
    folder, expected = designs
    first = start()
    with open(tmp_path / "out", "wb") as output:
        with background(HUBLINT, "check", "--format", "json", "--server", first.address,
                        cwd=folder, stdout=output) as client:
            wait_until(lambda: first.log_path.stat().st_size > 50_000)
            first.close()
            second = start(listen=first.address)
            assert client.wait(PATIENCE) == 1
    assert 0 < second.metric("designs_total") < DESIGNS
    assert (tmp_path / "out").read_bytes() == expected


def test_haproxy_takes_a_draining_replica_out(start, tmp_path):
    replicas = [start("--drain-delay", PATIENCE), start()]
    with haproxy(tmp_path, replicas) as address:
        wait_until(lambda: health_checks(tmp_path) == [("UP", "L7OK")] * 2)
        replicas[0].process.send_signal(signal.SIGTERM)
        wait_until(lambda: [status for status, _ in health_checks(tmp_path)] == ["DOWN", "UP"])
        for _ in range(3):
            assert run(HUBLINT, "check", "-", "--server", address, input=SOUND).returncode == 0
    assert [each.metric("designs_total") for each in replicas] == [0, 3]
