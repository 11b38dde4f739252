"""The commands with a server."""
import socket
import subprocess
import time

import pytest

from designs import FAULTY, HUBLINT, SOUND, house, write_files


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("server")
    write_files(folder, {"config.yaml": "rule_sets: [house.yaml]", "house.yaml": house(limit=50)})
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = free.getsockname()
    with subprocess.Popen([HUBLINT.with_name("hublintd"), "--listen", "%s:%d" % address,
                           "--config", folder / "config.yaml"]) as process:
        while process.poll() is None:
            with socket.socket() as probe:
                if probe.connect_ex(address) == 0:
                    break
            time.sleep(0.02)
        assert process.poll() is None
        yield "%s:%d" % address
        process.terminate()


@pytest.mark.parametrize("words, status", [
    (["check", "-v"], 1), (["check", "--diff", "--unsafe-fixes"], 1),
    (["check", "--format", "sarif"], 1),
    (["select", "--format", "json", "--method", "tas-shrink-disc"], 1),
    (["select", "--format", "json"], 0),
    (["rules", "list"], 0), (["schema"], 0),
], ids=str)
def test_the_servers_rules_apply(hublint, server, words, status):
    hublint.write({"a.hub.yaml": FAULTY, "house.yaml": house(limit=50)})
    local = hublint(*words, "--rules", "house.yaml", status=status).stdout
    assert hublint(*words, "--server", server, status=status).stdout == local


def test_a_silent_server_is_trouble_and_the_flag_beats_the_variable(hublint):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        hublint.env["HUBLINT_SERVER"] = address = "%s:%d" % silent.getsockname()
        assert address in hublint.trouble("check", "-", "--timeout", "0.3", stdin=SOUND)
        hublint("check", "-", "--server", "", stdin=SOUND)
        hublint("check", "--server=", "-", stdin=SOUND)
