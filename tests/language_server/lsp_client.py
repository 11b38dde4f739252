"""A small editor for tests: it speaks the protocol, and keeps its own copy of each text."""
import json
import os
import pathlib
import queue
import re
import subprocess
import threading

ROOT = pathlib.Path(__file__).resolve().parents[2]
BIN = pathlib.Path(os.environ.get("HUBLINT_BIN", ROOT / "build/bin"))
PATIENCE = 60  # Seconds. Only a failing test waits so long.

CAPABILITIES = {
    "textDocument": {"hover": {"contentFormat": ["markdown"]},
                     "documentSymbol": {"hierarchicalDocumentSymbolSupport": True}},
    "workspace": {"workspaceEdit": {"documentChanges": True},
                  "inlayHint": {"refreshSupport": True}},
}


def case(name):
    return (ROOT / f"tests/cases/{name}.hub.yaml").read_text()


def environment():
    return {name: value for name, value in os.environ.items() if not name.startswith("HUBLINT_")}


def position_of(text, offset):
    lines = re.split(r"\r\n|\r|\n", text[:offset])
    return {"line": len(lines) - 1, "character": len(lines[-1].encode("utf-16-le")) // 2}


def offset_of(text, position):
    starts = [0] + [end.end() for end in re.finditer(r"\r\n|\r|\n", text)]
    start = starts[position["line"]]
    before = text[start:].encode("utf-16-le")[:2 * position["character"]]
    return start + len(before.decode("utf-16-le"))


def codes(diagnostics):
    return [diagnostic["code"] for diagnostic in diagnostics]


class Editor:
    def __init__(self, *arguments):
        self.process = subprocess.Popen([BIN / "hublint", "lsp", *arguments], env=environment(),
                                        stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.incoming = queue.Queue()
        self.unclaimed = []
        self.last_id = 0
        threading.Thread(target=self._read, daemon=True).start()

    def _read(self):
        # Strict, so that every test shows that nothing but the protocol is written.
        while line := self.process.stdout.readline():
            header = re.fullmatch(rb"Content-Length: (\d+)\r\n", line)
            if not header or self.process.stdout.readline() != b"\r\n":
                break
            self.incoming.put(json.loads(self.process.stdout.read(int(header[1])).decode()))
        self.incoming.put(line)

    def write(self, data):
        self.process.stdin.write(data)
        self.process.stdin.flush()

    def write_body(self, body):
        self.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))

    def notify(self, method, params=None, **more):
        self.write_body(json.dumps({"jsonrpc": "2.0", "method": method, "params": params,
                                    **more}).encode())

    def expect(self, wanted):
        """The first message that is `wanted`. Others stay for later calls."""
        index = 0
        while True:
            if index == len(self.unclaimed):
                message = self.incoming.get(timeout=PATIENCE)
                assert isinstance(message, dict), f"the output ended or held {message!r}"
                self.unclaimed.append(message)
            if wanted(self.unclaimed[index]):
                return self.unclaimed.pop(index)
            index += 1

    def send(self, method, params=None):
        self.last_id += 1
        self.notify(method, params, id=self.last_id)
        return self.last_id

    def response(self, request_id):
        return self.expect(lambda message: "method" not in message and message["id"] == request_id)

    def request(self, method, params=None):
        return self.response(self.send(method, params))

    def initialize(self, capabilities=CAPABILITIES):
        result = self.request("initialize", {"capabilities": capabilities})["result"]
        self.notify("initialized", {})
        return result

    def received(self, method):
        """The unclaimed messages of a method, after everything sent so far has been handled."""
        self.request("$/ping")
        return [message for message in self.unclaimed if message.get("method") == method]

    def open(self, path, text):
        return Document(self, path if isinstance(path, str) else path.as_uri(), text)

    def stop(self):
        self.process.stdin.close()
        try:
            return self.process.wait(PATIENCE)
        finally:
            self.process.kill()


class Document:
    def __init__(self, editor, uri, text):
        self.editor, self.uri, self.text, self.version = editor, uri, text, 1
        editor.notify("textDocument/didOpen", {"textDocument": {
            "uri": uri, "languageId": "yaml", "version": 1, "text": text}})

    def close(self):
        self.editor.notify("textDocument/didClose", {"textDocument": {"uri": self.uri}})

    def span(self, start, end):
        return {"start": position_of(self.text, start), "end": position_of(self.text, end)}

    def range_of(self, part):
        start = self.text.index(part)
        return self.span(start, start + len(part))

    def splice(self, start, end, text):
        """Changes our copy only, and returns the change for `send_changes`."""
        change = {"range": self.span(start, end), "text": text}
        self.text = self.text[:start] + text + self.text[end:]
        return change

    def send_changes(self, changes):
        self.version += 1
        self.editor.notify("textDocument/didChange", {
            "textDocument": {"uri": self.uri, "version": self.version}, "contentChanges": changes})

    def replace(self, old, new):
        start = self.text.index(old)
        self.send_changes([self.splice(start, start + len(old), new)])

    def apply(self, edits):
        spans = [(offset_of(self.text, edit["range"]["start"]),
                  offset_of(self.text, edit["range"]["end"]), edit["newText"]) for edit in edits]
        self.send_changes([self.splice(*span) for span in sorted(spans, reverse=True)])

    def diagnostics(self):
        """Without the note that every hollow shaft gets."""
        return [found for found in self.all_diagnostics() if found["code"] != "reduced-capacity"]

    def all_diagnostics(self):
        """Without the notice of a slow check, which a busy machine may cause at any time."""
        while True:
            published = self.next_published()
            if not (published and "no result for this text yet" in published[0]["message"]):
                return published

    def next_published(self):
        """The next that are published for the present version."""
        return self.editor.expect(
            lambda message: message.get("method") == "textDocument/publishDiagnostics"
            and message["params"]["uri"] == self.uri
            and message["params"]["version"] == self.version)["params"]["diagnostics"]

    def send(self, method, **params):
        return self.editor.send(f"textDocument/{method}",
                                {"textDocument": {"uri": self.uri}, **params})

    def ask(self, method, **params):
        return self.editor.response(self.send(method, **params))["result"]

    def hover(self, part):
        return self.ask("hover", position=self.range_of(part)["start"])["contents"]["value"]

    def complete(self, after, **params):
        items = self.ask("completion", position=self.range_of(after)["end"], **params)
        return {item["label"]: item for item in sorted(items, key=lambda item: item["sortText"])}

    def fixes(self, part):
        actions = self.ask("codeAction", range=self.range_of(part), context={"diagnostics": []})
        return {action["title"]: action for action in actions}

    def apply_fix(self, action):
        (change,) = action["edit"]["documentChanges"]
        assert change["textDocument"] == {"uri": self.uri, "version": self.version}
        self.apply(change["edits"])

    def sheet(self):
        return self.editor.request("workspace/executeCommand",
                                   {"command": "hublint.sheet", "arguments": [self.uri]})

    def hints(self):
        hints = self.ask("inlayHint", range=self.span(0, len(self.text)))
        return [(self.text[:offset_of(self.text, hint["position"])].split()[-1], hint["label"])
                for hint in hints]
