#!/usr/bin/env python3
"""Times one keystroke in a design, from the change to its diagnostics, as an editor sees it.

The keystroke turns the last connection's bore from 40 to 60 mm and back; another adds and
removes a line in the middle. Prints lines of name, value and unit, separated by tabs.
Needs Linux, for the peak memory.
"""
import argparse
import contextlib
import json
import math
import os
import pathlib
import re
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator
from typing import IO, Any

ROOT = pathlib.Path(__file__).resolve().parents[2]
EDITS_BY_CONNECTIONS = {1: 1000, 1000: 200}
OPENINGS = 9
PEER_EDITS = 100
WARM_UP_EDITS = 10
PEER_DELAY_MS = 200  # It waits this long for a further keystroke before it starts.

Json = dict[str, Any]


class Client:
    def __init__(self, to_server: IO[bytes], from_server: IO[bytes], pid: int,
                 settings: Json) -> None:
        self.to_server, self.from_server, self.pid = to_server, from_server, pid
        self.settings = settings
        self.received_at = 0.0

    def send(self, **message: object) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.to_server.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.to_server.flush()

    def receive(self, method: str | None) -> Json:
        while True:
            length = int(self.from_server.readline().split(b":")[1])
            self.from_server.readline()
            body = self.from_server.read(length)
            self.received_at = time.perf_counter()  # Before parsing, which is the editor's work.
            message: Json = json.loads(body)
            if message.get("method") == "workspace/configuration":
                self.send(id=message["id"], result=[self.settings.get(item["section"], {})
                                                    for item in message["params"]["items"]])
            if message.get("method") == method:
                return message

    def await_result(self) -> list[Json]:
        """Skips the notice of a check that takes long."""
        while True:
            found: list[Json] = self.receive("textDocument/publishDiagnostics")["params"][
                "diagnostics"]
            if not (found and "no result for this text yet" in found[0]["message"]):
                return found

    def peak_memory_mib(self) -> float:
        status = pathlib.Path(f"/proc/{self.pid}/status").read_text()
        return int(re.findall(r"VmHWM:\s*(\d+)", status)[0]) / 1024


@contextlib.contextmanager
def started(command: list[str], settings: Json) -> Iterator[Client]:
    environment = {name: value for name, value in os.environ.items() if name != "HUBLINT_SERVER"}
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          env=environment) as process:
        assert process.stdin and process.stdout
        try:
            client = Client(process.stdin, process.stdout, process.pid, settings)
            client.send(id=0, method="initialize", params={"capabilities": {}, "rootUri": None})
            client.receive(None)
            client.send(method="initialized", params={})
            if settings:
                client.receive("workspace/configuration")
                time.sleep(1)  # Or it checks the file once more when the settings take effect.
            yield client
        finally:
            process.kill()


def design_with(connections: int) -> str:
    text = (ROOT / "tests/cases/shrink/bore-too-large.hub.yaml").read_text()
    head, joint = text.replace("bore: 60", "bore: 40").split("  joint:\n")
    return head + "".join(f"  joint-{number}:\n{joint}" for number in range(connections))


def time_edits(client: Client, uri: str, text: str, edits: int, sees_bore: bool) -> list[float]:
    """In milliseconds, sorted."""
    line = text[:text.rindex("bore: 40")].count("\n")
    column = text.splitlines()[line].index("40")
    versions = iter(range(2, 10**9))

    def errors() -> int:
        return sum(diagnostic["severity"] == 1 for diagnostic in client.await_result())

    def overtype(at: int, character: str) -> int:
        place = {"start": {"line": line, "character": at},
                 "end": {"line": line, "character": at + 1}}
        client.send(method="textDocument/didChange", params={
            "textDocument": {"uri": uri, "version": next(versions)},
            "contentChanges": [{"range": place, "text": character}]})
        return errors()

    client.send(method="textDocument/didOpen", params={
        "textDocument": {"uri": uri, "languageId": "yaml", "version": 1, "text": text}})
    assert errors() == 0, "the design is not sound"
    assert overtype(column - 3, "x") > 0, "a misspelt key went unnoticed"
    assert overtype(column - 3, "e") == 0
    times = []
    for edit in range(WARM_UP_EDITS + edits):
        too_large = edit % 2 == 0
        start = time.perf_counter()
        found = overtype(column, "6" if too_large else "4")
        times.append((client.received_at - start) * 1000)
        assert found == int(too_large and sees_bore), "the diagnostics are not those of the edit"
    return sorted(times[WARM_UP_EDITS:])


def time_opening(client: Client, uri: str, text: str) -> float:
    """The median in milliseconds, in a server that has its rules loaded."""
    times = []
    for _ in range(OPENINGS):
        client.send(method="textDocument/didClose", params={"textDocument": {"uri": uri}})
        client.receive("textDocument/publishDiagnostics")
        start = time.perf_counter()
        client.send(method="textDocument/didOpen", params={
            "textDocument": {"uri": uri, "languageId": "yaml", "version": 1, "text": text}})
        client.await_result()
        times.append((client.received_at - start) * 1000)
    return statistics.median(times)


def time_new_lines(client: Client, uri: str, line: int, edits: int) -> float:
    """The median in milliseconds of an edit that moves every finding below it."""
    times = []
    for edit in range(edits):
        removes = edit % 2
        place = {"start": {"line": line, "character": 0},
                 "end": {"line": line + removes, "character": 0}}
        start = time.perf_counter()
        client.send(method="textDocument/didChange", params={
            "textDocument": {"uri": uri, "version": edit + 2},
            "contentChanges": [{"range": place, "text": "" if removes else "\n"}]})
        client.await_result()
        times.append((client.received_at - start) * 1000)
    return statistics.median(times)


def report(name: str, times: list[float], memory: float) -> dict[str, float]:
    figures = {f"p{rank}": times[math.ceil(len(times) * rank / 100) - 1] for rank in (50, 99)}
    for figure, value in figures.items():
        print(f"{name}_{figure}\t{value:.2f}\tms")
    print(f"{name}_memory\t{memory:.1f}\tMiB", flush=True)
    return {**figures, "memory": memory}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hublint", default=str(ROOT / "build/bin/hublint"), metavar="PATH")
    parser.add_argument("--peer", metavar="PATH",
                        help="yaml-language-server, to compare with on `hublint schema`")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        uri = pathlib.Path(folder, "drive.hub.yaml").as_uri()
        for connections, edits in EDITS_BY_CONNECTIONS.items():
            text = design_with(connections)
            with started([options.hublint, "lsp"], {}) as client:
                times = time_edits(client, uri, text, edits, sees_bore=True)
                ours = report(f"editor_{connections}", times, client.peak_memory_mib())
                opening = time_opening(client, uri, text)
                new_line = time_new_lines(client, uri, text.count("\n") // 2, edits)
            print(f"editor_{connections}_new_line\t{new_line:.2f}\tms")
            print(f"editor_{connections}_opening\t{opening:.2f}\tms")
            print(f"editor_{connections}_edit_to_opening\t{ours['p50'] / opening:.3f}\tx")
            if not options.peer:
                continue
            schema = pathlib.Path(folder, "schema.json")
            schema.write_bytes(subprocess.check_output([options.hublint, "schema"]))
            offline: Json = dict.fromkeys(["schemaStore", "kubernetesCRDStore"], {"enable": False})
            settings = {"yaml": {"schemas": {schema.as_uri(): "*.hub.yaml"}, **offline}}
            with started([options.peer, "--stdio"], settings) as client:
                times = time_edits(client, uri, text, PEER_EDITS, sees_bore=False)
                peer = report(f"editor_peer_{connections}", [ms - PEER_DELAY_MS for ms in times],
                              client.peak_memory_mib())
            for figure, value in ours.items():
                print(f"editor_peer_ratio_{connections}_{figure}\t{peer[figure] / value:.1f}\tx")


if __name__ == "__main__":
    main()
