"""The contract, as clients that are not ours see it."""
import base64
import hashlib
import json

import pytest

from harness import (BORE_TOO_LARGE, BUF, CASES, FAIL, INCOMPLETE, NO_MATERIALS, PASS, SOUND, Code,
                     health, house_rule, library_pb2, pb, result_pb2, run, status_of)

OFF, WARNING = result_pb2.SEVERITY_OFF, result_pb2.SEVERITY_WARNING


def test_a_bad_design_is_an_ok_response_with_diagnostics(server):
    result = server.validate(BORE_TOO_LARGE)
    assert (result.path, result.verdict) == ("a.hub.yaml", FAIL)
    assert result.sha256 == hashlib.sha256(BORE_TOO_LARGE).hexdigest()
    [finding] = [each for each in result.diagnostics if each.rule == "shaft-bore"]
    assert (finding.value.value, finding.value.unit) == (60, "mm")
    assert finding.limit.value == pytest.approx(0.3 * 155)
    assert (finding.range.start.line, finding.range.start.column) == (10, 13)
    assert finding.fixes[0].edits[0].text == "46.5 mm"


@pytest.mark.parametrize("content", [b"", b"\x00\xff\xfe" * 99, b"[" * 100_000, b'a: "\\_\\N'])
def test_rubbish_fails(server, content):
    assert server.validate(content).verdict == FAIL


def test_a_path_is_never_opened(server):
    request = pb.ValidateRequest(path=str(CASES / "shrink/sound.hub.yaml"))
    assert server.stub.Validate(request).result.verdict == FAIL


def test_a_batch_answers_every_case_in_order(server):
    expected = json.loads((CASES / "expected.json").read_text())
    requests = [pb.ValidateBatchRequest(id=7 * n, path=name, content=(CASES / name).read_bytes())
                for n, name in enumerate(expected)]
    names = {PASS: "pass", INCOMPLETE: "incomplete", FAIL: "fail"}
    assert [(each.id, each.result.path, names[each.result.verdict])
            for each in server.stub.ValidateBatch(iter(requests))] == [
        (request.id, request.path, expected[request.path]["verdict"]) for request in requests]


@pytest.mark.parametrize("method", ["ValidateBatch", "EditDocuments"])
@pytest.mark.parametrize("malformed", [b"\xff\xff", b"\x0a\x01\xf6"])
def test_a_malformed_request_does_not_end_a_stream_as_ok(server, method, malformed):
    stream = server.channel.stream_stream(f"/hublint.v1.ValidationService/{method}")
    assert status_of(lambda: stream(iter([malformed])))[0] == Code.INVALID_ARGUMENT


def test_options_change_the_result_and_its_digest(server):
    plain = server.validate(BORE_TOO_LARGE)
    lenient = server.validate(BORE_TOO_LARGE, severities={"shaft-bore": OFF})
    assert list(lenient.rules_off) == ["shaft-bore"]
    assert "shaft-bore" not in [each.rule for each in lenient.diagnostics]
    assert lenient.rules_sha256 != plain.rules_sha256
    assert server.validate(BORE_TOO_LARGE) == plain

    ambiguous = SOUND.replace(b"52.5 kNm", b"52.500 kNm")
    assert server.validate(ambiguous).verdict == FAIL
    assert server.validate(ambiguous, decimal_mark=library_pb2.DECIMAL_MARK_POINT).verdict == PASS
    assert server.validate(ambiguous, decimal_mark=library_pb2.DECIMAL_MARK_COMMA).verdict == FAIL

    assert not plain.connections[0].HasField("derivation")
    assert server.validate(SOUND, derivation=True).connections[0].derivation.checks


@pytest.mark.parametrize("options, words", [
    ({"severities": {"shaft-bor": OFF}}, "shaft-bore"),
    ({"severities": {"not-checked": OFF}}, "not-checked"),
    ({"severities": {"syntax": WARNING}}, "syntax"),
    ({"severities": {"shaft-bore": 0}}, "is not error"),
    ({"severities": {"shaft-bore": 9}}, "is not error"),
    ({"decimal_mark": 9}, "decimal mark"),
])
def test_bad_options_fail_the_call(server, options, words):
    code, message = status_of(lambda: server.validate(NO_MATERIALS, **options))
    assert code == Code.INVALID_ARGUMENT and words in message


def test_an_operator_can_forbid_options(start, tmp_path):
    (tmp_path / "config.yaml").write_text("severity: {shaft-bore: warning}\ndecimal_mark: point\n")
    server = start("--config", tmp_path / "config.yaml", "--forbid", "severities,decimal-mark")
    for options in ({"severities": {"shaft-bore": OFF}}, {"severities": {"torque-capacity": OFF}},
                    {"decimal_mark": library_pb2.DECIMAL_MARK_COMMA}):
        assert status_of(lambda: server.validate(SOUND, **options))[0] == Code.PERMISSION_DENIED
    same = {"severities": {"shaft-bore": WARNING}, "decimal_mark": library_pb2.DECIMAL_MARK_POINT}
    assert server.validate(BORE_TOO_LARGE, **same) == server.validate(BORE_TOO_LARGE)


def test_a_required_file_must_be_in_force(start, server, tmp_path):
    rules = house_rule("lathe", 150).encode()
    (tmp_path / "lathe.yaml").write_bytes(rules)
    required = [pb.RequiredFile(path="ours.yaml", sha256=hashlib.sha256(rules).hexdigest())]
    code, message = status_of(lambda: server.validate(SOUND, required_files=required))
    assert code == Code.FAILED_PRECONDITION and "ours.yaml" in message

    house = start("--rules", tmp_path / "lathe.yaml")
    assert house.validate(SOUND, required_files=required).diagnostics[0].rule == "lathe"
    [file] = house.stub.GetLibrary(pb.GetLibraryRequest()).files
    assert (file.content, file.sha256) == (rules, required[0].sha256)
    [rule] = [each for each in house.stub.ListRules(pb.ListRulesRequest()).rules
              if each.id == "lathe"]
    assert not rule.built_in and "shaft.diameter" in rule.formulas[0]


def test_rules_are_listed_with_the_severity_in_force(server):
    severities = {"shaft-bore": WARNING}
    listing = server.stub.ListRules(pb.ListRulesRequest(options=pb.Options(severities=severities)))
    assert {rule.severity for rule in listing.rules if rule.id == "shaft-bore"} == {WARNING}
    assert "not-checked" in [rule.id for rule in listing.rules]
    assert "tas-shrink-disc" in [method.id for method in listing.methods]
    assert listing.rules_sha256 == server.validate(SOUND, severities=severities).rules_sha256


def test_catalogues_are_listed_in_result_units(server):
    def listed(method):
        return server.stub.ListCatalogues(pb.ListCataloguesRequest(method=method))

    [catalogue] = listed("cone-clamping").catalogues
    assert len(catalogue.elements) == 22
    cells = {cell.column: cell.measure for cell in catalogue.elements[0].cells}
    assert (cells["torque"].value, cells["torque"].unit) == (11450, "Nm")
    assert len(listed("").catalogues) > 1
    code, message = status_of(lambda: listed("cone-clampin"))
    assert code == Code.INVALID_ARGUMENT and "`cone-clamping`" in message


def test_elements_are_selected(server):
    def select(**filters):
        content = SOUND.replace(b"    element: TAS 3071-200\n", b"")
        return server.stub.SelectElements(pb.SelectElementsRequest(content=content, **filters))

    [connection] = select(method="tas-shrink-disc").selection.connections
    assert "TAS 3071-200" in [candidate.element for candidate in connection.candidates]
    assert {candidate.method for candidate in connection.candidates} == {"tas-shrink-disc"}
    assert status_of(lambda: select(method="glue"))[0] == Code.INVALID_ARGUMENT


def test_health_knows_the_service(server):
    for address in (server.address, server.health_address):
        assert health(address) == health(address, b"hublint.v1.ValidationService") == "SERVING"


def test_buf_curl_needs_only_reflection(server):
    request = json.dumps({"content": base64.b64encode(SOUND).decode()})
    done = run(BUF, "curl", "--protocol", "grpc", "--http2-prior-knowledge", "--data", request,
               f"http://{server.address}/hublint.v1.ValidationService/Validate", check=True)
    assert json.loads(done.stdout)["result"]["verdict"] == "VERDICT_PASS"
