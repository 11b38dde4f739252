#!/usr/bin/python3
"""Streams a folder of designs to hublintd, and blocks the release unless every one passes.

Exit status: 0 release, 1 blocked, 2 no decision. Standard output is the release record: a line of
JSON for each design, with the digests that show which rules judged which bytes.
docs/service.md tells how to generate the hublint.v1 modules that it imports.
"""
import argparse
import json
import os
import re
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import grpc
from hublint.v1 import result_pb2, validation_service_pb2, validation_service_pb2_grpc

TRIES = 5
PASSING_FAULTS = (grpc.StatusCode.UNAVAILABLE, grpc.StatusCode.RESOURCE_EXHAUSTED,
                  grpc.StatusCode.CANCELLED)
SKIPPED_FOLDERS = (".git", ".hg", ".svn", "node_modules")
# The service decides what is a design, as `hublint check` does. These only keep unrelated files
# from being sent to it.
POSSIBLE_NAME = re.compile(r"\.hub|\..*y[yaml]{2}", re.I)
POSSIBLE_CONTENT = re.compile(rb"hublint|connections", re.I)
OTHER_TEXT_NAME = re.compile(r"\.(json|txt)$", re.I)
DESIGN_WORDS = (b"hublint", b"connections", b"element", b"loads")
FILE_ENDING = re.compile(r".\.[^\d. ][^.]*$")
NOT_TEXT = bytes([*range(32), *range(127, 256)])


def show(line: str) -> str:
    """A file's name or a design's text must not become a command of the CI runner."""
    return re.sub("(?<=#)#", r"\\u0023", line)


def files_in(folder: Path, entered: set[Path]) -> Iterator[Path]:
    """Raises OSError for a folder or link that may hide a design."""
    entered.add(folder.resolve())
    for path in sorted(folder.iterdir(), key=lambda each: (each.is_symlink(), each.name)):
        if path.name in SKIPPED_FOLDERS or path.name.startswith((".#", "._")):
            continue
        if path.is_dir():
            if path.resolve() not in entered:
                yield from files_in(path, entered)
        elif not path.is_file():
            if POSSIBLE_NAME.search(path.name) or (path.is_symlink()
                                                   and not FILE_ENDING.search(path.name)):
                raise OSError(f"{str(path)!r} leads to no file or folder")
        elif POSSIBLE_NAME.search(path.name) or OTHER_TEXT_NAME.search(path.name):
            yield path


def read_files(folder: Path) -> dict[str, bytes]:
    files = {}
    for path in files_in(folder, set()):
        content = path.read_bytes()
        # Without the bytes around them, the words read the same in every encoding.
        words = content.translate(None, NOT_TEXT)
        if not POSSIBLE_NAME.search(path.name) and not all(word in words for word in DESIGN_WORDS):
            continue
        if ".hub" in path.name.lower() or POSSIBLE_CONTENT.search(words):
            files[os.fsencode(path.relative_to(folder)).decode(errors="backslashreplace")] = content
    return dict(sorted(files.items()))


def read_token(path: Path) -> str:
    """The first line that is no comment, as hublint reads it. No message may quote the file."""
    data = path.read_bytes()
    encoding = "utf-16" if data.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig"
    lines = (line.strip() for line in data.decode(encoding, errors="replace").splitlines())
    token = next((line for line in lines if line and not line.startswith("#")), "")
    if not re.fullmatch("[!-~]+", token):
        raise ValueError(f"{path} holds no token of printable ASCII without spaces")
    return token


class Service:
    def __init__(self, arguments: argparse.Namespace):
        options = [("grpc.max_receive_message_length", -1)]
        if arguments.tls_ca:
            files = (arguments.tls_ca, arguments.tls_key, arguments.tls_cert)
            tls = grpc.ssl_channel_credentials(*(file and file.read_bytes() for file in files))
            channel = grpc.secure_channel(arguments.server, tls, options)
        else:
            channel = grpc.insecure_channel(arguments.server, options)
        self.stub = validation_service_pb2_grpc.ValidationServiceStub(channel)
        self.call: dict[str, Any] = {"timeout": arguments.timeout, "metadata": []}
        if arguments.token_file:
            token = read_token(arguments.token_file)
            self.call["metadata"].append(("authorization", f"Bearer {token}"))

    @staticmethod
    def pause_or_raise(error: Any, attempt: int, path: str) -> None:
        if "larger than" in error.details():
            raise OSError(f"{path!r}: {error.details()}") from error
        if error.code() not in PASSING_FAULTS or attempt == TRIES:
            raise OSError(f"{error.code().name}: {error.details()}") from error
        time.sleep(0.1 * 2 ** attempt)

    def check(self, files: dict[str, bytes]) -> Iterator[tuple[str, Any]]:
        """Yields each path with its response. After a lost replica it sends only the rest."""
        unanswered = {number: validation_service_pb2.ValidateBatchRequest(
            id=number, path=path, content=content, only_if_design=True)
            for number, (path, content) in enumerate(files.items())}
        for attempt in range(1, TRIES + 1):
            try:
                for response in self.stub.ValidateBatch(iter(list(unanswered.values())),
                                                        **self.call):
                    yield unanswered.pop(response.id).path, response
            except grpc.RpcError as error:
                if unanswered:
                    self.pause_or_raise(error, attempt, next(iter(unanswered.values())).path)
            if not unanswered:
                return
        raise OSError(f"{len(unanswered)} files got no answer")

    def sheet(self, record: dict[str, Any], content: bytes) -> str:
        request = validation_service_pb2.RenderSheetRequest(path=record["path"], content=content)
        for attempt in range(1, TRIES + 1):
            try:
                response = self.stub.RenderSheet(request, **self.call)
                break
            except grpc.RpcError as error:
                self.pause_or_raise(error, attempt, record["path"])
        if (response.sha256, response.rules_sha256) != (record["sha256"], record["rules_sha256"]):
            raise OSError(f"the rules changed before the sheet of {record['path']!r} was written")
        return str(response.html)


def record_of(result: Any) -> dict[str, Any]:
    verdicts = {result_pb2.VERDICT_PASS: "pass", result_pb2.VERDICT_INCOMPLETE: "incomplete"}
    return {"path": result.path, "verdict": verdicts.get(result.verdict, "fail"),
            "sha256": result.sha256, "rules_sha256": result.rules_sha256,
            "not_covered": sorted({topic for each in result.connections
                                   for topic in each.not_covered}),
            "findings": [{"line": each.range.start.line, "rule": each.rule,
                          "message": each.message, "waived": each.waived or None}
                         for each in result.diagnostics]}


def judge(arguments: argparse.Namespace) -> list[dict[str, Any]]:
    files = read_files(arguments.folder)
    service = Service(arguments)
    records = []
    for path, response in service.check(files):
        if response.HasField("result"):
            records.append(record_of(response.result))
        elif response.doubt_blocks:
            raise OSError(f"{path!r}: {response.doubt}")
        elif response.doubt:
            print(show(f"not checked: {path!r}: {response.doubt}"), file=sys.stderr)
    if not records:
        raise OSError(f"no design in {arguments.folder}")
    for record in records if arguments.sheets else []:
        sheet = arguments.sheets / f"{record['path']}.html"
        sheet.parent.mkdir(parents=True, exist_ok=True)
        sheet.write_bytes(service.sheet(record, files[record["path"]]).encode())
        record["sheet"] = str(sheet)
    return records


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--server", default="127.0.0.1:50051", metavar="HOST:PORT")
    parser.add_argument("--timeout", type=float, default=600, metavar="SECONDS")
    parser.add_argument("--sheets", type=Path, metavar="FOLDER",
                        help="save each design's calculation sheet here")
    for flag in ("--tls-ca", "--tls-cert", "--tls-key", "--token-file"):
        parser.add_argument(flag, type=Path, metavar="FILE")
    arguments = parser.parse_args()
    if (arguments.token_file or arguments.tls_cert) and not arguments.tls_ca:
        parser.error("--token-file and --tls-cert need --tls-ca")
    if bool(arguments.tls_cert) != bool(arguments.tls_key):
        parser.error("--tls-cert and --tls-key go together")

    try:
        records = judge(arguments)
    except (OSError, ValueError) as error:
        print(show(f"no decision: {error}"), file=sys.stderr)
        return 2
    for record in records:
        print(show(json.dumps(record)))
    blocking = [record for record in records if record["verdict"] != "pass"]
    for record in blocking:
        print(show(f"{record['verdict']}: {record['path']!r}"), file=sys.stderr)
    print(f"release {'blocked' if blocking else 'allowed'}: "
          f"{len(records) - len(blocking)} of {len(records)} designs pass", file=sys.stderr)
    return 1 if blocking else 0


if __name__ == "__main__":
    sys.exit(main())
