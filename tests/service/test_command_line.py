"""hublint --server."""
import concurrent.futures
import contextlib
import os
import signal

import grpc
import pytest

from harness import (CASES, FAIL, HUBLINT, INCOMPLETE, PASS, SOUND, free_port, house_rule, pb,
                     pb_grpc, result_pb2, run)


def assert_same_output(server, *arguments, **options):
    local = run(HUBLINT, *arguments, **options)
    remote = run(HUBLINT, *arguments, "--server", server.address, **options)
    assert local.returncode in (0, 1) and local.stdout, local.stderr
    assert (remote.returncode, remote.stderr) == (local.returncode, local.stderr)
    assert remote.stdout == local.stdout
    return local


@pytest.mark.parametrize("form", ["text", "json", "concise", "sarif", "junit", "github", "gitlab"])
def test_every_format_is_identical_to_the_byte(server, form):
    before = server.metric("designs_total")
    assert_same_output(server, "check", CASES, "--format", form)
    assert server.metric("designs_total") - before == len(list(CASES.rglob("*.hub.yaml")))


def test_derivations_and_selections_are_identical(server):
    assert_same_output(server, "check", CASES, "--verbose")
    assert_same_output(server, "select", CASES / "shrink", "--format", "json")
    assert_same_output(server, "select", CASES / "locking")


def test_odd_names_texts_and_sizes_are_identical(server, tmp_path):
    (tmp_path / os.fsdecode(b"F\xf6rderer.hub.yaml")).write_bytes(SOUND)
    (tmp_path / "escapes.hub.yaml").write_bytes(b'title: "\\_\\N\\xe9\\0\\U0001F527"\n' + SOUND)
    (tmp_path / "empty.hub.yaml").write_bytes(b"")
    (tmp_path / "huge.hub.yaml").write_bytes(SOUND + b"# padding\n" * 2_000_000)
    assert_same_output(server, "check", "--format", "json", cwd=tmp_path)


def test_a_configuration_is_honoured_or_refused(start, server, tmp_path):
    (tmp_path / "a.hub.yaml").write_bytes(SOUND)
    (tmp_path / "lathe.yaml").write_text(house_rule("lathe", 150))
    (tmp_path / ".hublint.yaml").write_text("rule_sets: [lathe.yaml]\nseverity: {lathe: warning}\n")
    house = start("--config", tmp_path / ".hublint.yaml", "--forbid", "severities")
    assert b"warning[lathe]" in assert_same_output(house, "check", cwd=tmp_path).stdout

    (tmp_path / "lathe.yaml").write_text(house_rule("lathe", 151))
    for lacking in (server, house):
        done = run(HUBLINT, "check", "--server", lacking.address, cwd=tmp_path, text=True)
        assert (done.returncode, done.stdout) == (2, "") and "lathe.yaml" in done.stderr


@pytest.mark.parametrize("ours, theirs, table, refused", [
    ("point", "comma", "grade;yield [MPa]\nOurs;1.050\n", True),
    ("comma", "point", 'grade,yield [MPa]\nOurs,"1,050"\n', True),
    (None, "comma", "grade;up_to [mm];yield [MPa]\nOurs;1.050;600\n", True),
    ("point", "point", "grade;yield [MPa]\nOurs;1.050\n", False),
    ("point", "comma", "grade,up_to [mm],yield [MPa]\nOurs,250,600\n", False),
])
def test_a_file_that_the_server_reads_with_another_mark_is_refused(start, tmp_path, ours, theirs,
                                                                   table, refused):
    (tmp_path / "a.hub.yaml").write_bytes(SOUND)
    (tmp_path / "steels.csv").write_text(table)
    for name, mark in (".hublint.yaml", ours), ("server.yaml", theirs):
        (tmp_path / name).write_text("materials: [steels.csv]\n"
                                     + (f"decimal_mark: {mark}\n" if mark else ""))
    house = start("--config", tmp_path / "server.yaml")
    done = run(HUBLINT, "check", "--server", house.address, cwd=tmp_path, text=True)
    assert done.returncode == 2 * refused, done.stderr
    assert ("`steels.csv` with `decimal_mark" in done.stderr) == refused


def test_the_servers_library_reaches_a_client_that_has_none(start, tmp_path):
    (tmp_path / "lathe.yaml").write_text(house_rule("lathe", 150))
    (tmp_path / "steels.csv").write_text("grade,yield [MPa]\nHousesteel,612\n")
    (tmp_path / "house.yaml").write_text("rule_sets: [lathe.yaml]\nmaterials: [steels.csv]\n")
    house = start("--config", tmp_path / "house.yaml")
    for path in tmp_path.iterdir():
        path.unlink()
    assert b"lathe" in run(HUBLINT, "rules", "list", "--server", house.address).stdout
    assert b"612" in run(HUBLINT, "catalogue", "--materials", "--server", house.address).stdout
    done = run(HUBLINT, "check", "-", input=SOUND, env={"HUBLINT_SERVER": house.address})
    assert done.returncode == 1 and b"our lathe takes 150 mm" in done.stdout


def test_a_described_catalogue_is_read_as_the_server_reads_it_or_refused(start, tmp_path):
    (tmp_path / "ring.csv").write_text("d x D;L;Mt\n50x80;20;177\n")
    entry = ("catalogues: [{file: ring.csv, method: halder-taper, name: 'R {d}', "
             "headings: {L: length, Mt: 'torque [%s]'}}]\n")
    (tmp_path / "server.yaml").write_text("# The same, after a comment.\n" + entry % "daNm")
    house = start("--config", tmp_path / "server.yaml")
    (tmp_path / "a.hub.yaml").write_text(
        "connections: {a: {element: R 50, shaft: {diameter: 50}, loads: {a: {torque: 2 kNm}}}}")
    assert b"1770 Nm" in run(HUBLINT, "catalogue", "R 50", "--server", house.address).stdout
    (tmp_path / ".hublint.yaml").write_text(entry % "daNm")
    assert_same_output(house, "check", tmp_path / "a.hub.yaml")
    (tmp_path / ".hublint.yaml").write_text(entry % "kNm")
    refused = run(HUBLINT, "check", tmp_path / "a.hub.yaml", "--server", house.address)
    assert refused.returncode == 2 and b"another version or description" in refused.stderr


def failure(*flags, content=SOUND):
    done = run(HUBLINT, "check", "-", *flags, input=content)
    assert (done.returncode, done.stdout) == (2, b""), done
    return done.stderr.decode()


def test_no_server_is_no_pass():
    address = f"127.0.0.1:{free_port()}"
    assert failure("--server", address) == (
        f"hublint: cannot reach the server at {address}: Connection refused\n")
    assert "is not HOST:PORT" in failure("--server", "localhost")


def test_a_frozen_server_times_out(start):
    server = start()
    server.process.send_signal(signal.SIGSTOP)
    assert "within 0.3 s" in failure("--server", server.address, "--timeout", "0.3")


def test_a_request_that_is_too_large_is_not_repeated(start):
    server = start("--max-request-mib", 1)
    assert "larger than" in failure("--server", server.address, content=SOUND + b"#" * 2 ** 21)
    assert server.metric("calls_total") <= 1


def test_the_file_that_is_too_large_is_named(start, tmp_path):
    for number in range(300):
        (tmp_path / f"{number:03}.hub.yaml").write_bytes(SOUND + b"#" * 2 ** 21 * (number == 270))
    address = start("--max-request-mib", 1).address
    for words in ["check"], ["select", "270.hub.yaml"]:
        done = run(HUBLINT, *words, "--server", address, cwd=tmp_path, text=True)
        assert done.returncode == 2 and done.stderr.startswith("hublint: 270.hub.yaml: ")


@contextlib.contextmanager
def server_that_answers(answers):
    class Faulty(pb_grpc.ValidationServiceServicer):
        def ValidateBatch(self, requests, context):
            yield from answers

    faulty = grpc.server(concurrent.futures.ThreadPoolExecutor(2))
    pb_grpc.add_ValidationServiceServicer_to_server(Faulty(), faulty)
    port = faulty.add_insecure_port("127.0.0.1:0")
    faulty.start()
    try:
        yield f"127.0.0.1:{port}"
    finally:
        faulty.stop(None)


@pytest.mark.parametrize("result, statuses", [
    ({"verdict": INCOMPLETE}, (0, 1)), ({"verdict": FAIL}, (1, 1)), ({"verdict": 17}, (1, 1)),
    ({"verdict": PASS, "connections": [{"verdict": FAIL}]}, (1, 1)), ({"verdict": PASS}, (0, 0))])
def test_the_exit_status_follows_a_verdict_that_has_no_finding(result, statuses):
    with server_that_answers([pb.ValidateBatchResponse(id=1, result=result)]) as address:
        assert statuses == tuple(run(HUBLINT, "check", "-", "--server", address, "--fail-on", level,
                                     input=SOUND).returncode for level in ("error", "incomplete"))


@pytest.mark.parametrize("answers", [
    [],
    [pb.ValidateBatchResponse(id=1)],
    [pb.ValidateBatchResponse(id=99, result=result_pb2.FileResult(verdict=PASS))],
], ids=["none", "empty", "for another design"])
def test_a_server_that_answers_wrongly_is_no_pass(answers):
    with server_that_answers(answers) as address:
        assert "answer" in failure("--server", address, "--timeout", "1")
