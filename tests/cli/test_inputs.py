"""Which designs are checked, with which rules, and the exit status."""
import os
import subprocess

import pytest

from designs import FAULTY, HUBLINT, INCOMPLETE, SOUND, WAIVED, house


@pytest.mark.parametrize("design, flags, statuses", [
    (SOUND, [], (0, 0, 0)),
    (WAIVED, [], (0, 0, 0)),
    (SOUND, ["--rules", "house.yaml"], (0, 0, 1)),
    (INCOMPLETE, [], (0, 1, 1)),
    (FAULTY, [], (1, 1, 1)),
    ("connections: [", [], (1, 1, 1)),
    ("", [], (1, 1, 1)),
], ids=["sound", "waived", "warning", "incomplete", "faulty", "broken", "empty"])
def test_exit_status_follows_fail_on(hublint, design, flags, statuses):
    hublint.write({"a.hub.yaml": design, "house.yaml": house("warning")})
    for level, status in zip(["error", "incomplete", "warning"], statuses):
        hublint("check", *flags, "a.hub.yaml", "--fail-on", level, status=status)
    hublint("check", *flags, "a.hub.yaml", status=statuses[1])


def test_a_folder_yields_its_designs_in_order(hublint):
    hublint.write({"z.hub.yml": SOUND, "b/keyed.yaml": SOUND, "b/UPPER.HUB.YAML": SOUND,
                   ".hidden/a.hub.yaml": SOUND, "compose.yaml": "services: [", "notes.md": FAULTY,
                   ".git/a.hub.yaml": FAULTY, "._z.hub.yml": b"\0\5\x16\7"})
    os.symlink("user@host.123", hublint.folder / ".#z.hub.yml")
    assert [path for path, _ in hublint.checked()] == [
        ".hidden/a.hub.yaml", "b/UPPER.HUB.YAML", "b/keyed.yaml", "z.hub.yml"]


def test_named_files_keep_their_order_and_count_once(hublint):
    hublint.write({"a.hub.yaml": SOUND, "notes.txt": FAULTY})
    assert hublint.checked("notes.txt", "a.hub.yaml", "./a.hub.yaml", ".", status=1) == [
        ("notes.txt", "fail"), ("a.hub.yaml", "pass")]


def test_linked_folders_are_followed_but_not_in_circles(hublint):
    hublint.write({"vault/a.hub.yaml": FAULTY, "work/b.hub.yaml": SOUND})
    os.symlink("../vault", hublint.folder / "work/vault")
    os.symlink(".", hublint.folder / "work/again")
    assert hublint.checked("work", status=1) == [
        ("work/b.hub.yaml", "pass"), ("work/vault/a.hub.yaml", "fail")]


def test_what_cannot_be_read_is_never_passed_over(hublint):
    assert "no design file found" in hublint.trouble("check")
    hublint.write({"a.hub.yaml": SOUND})
    assert "gone.hub.yaml" in hublint.trouble("check", "a.hub.yaml", "gone.hub.yaml")
    os.symlink("nowhere", hublint.folder / "link.hub.yaml")
    os.mkfifo(hublint.folder / "pipe.hub.yaml")
    complaint = hublint.trouble("check")
    assert "link.hub.yaml" in complaint and "pipe.hub.yaml" in complaint


def test_standard_input_takes_the_configuration_of_its_name(hublint):
    hublint.write({"strict/.hublint.yaml": "rule_sets: [house.yaml]", "strict/house.yaml": house()})
    assert hublint.checked("-", stdin=SOUND) == [("<stdin>", "pass")]
    assert hublint.checked("-", "--stdin-filename", "strict/new/a.yaml", stdin=SOUND,
                           status=1) == [("strict/new/a.yaml", "fail")]


def test_each_design_gets_the_nearest_configuration(hublint):
    hublint.write({".hublint.yaml": "rule_sets: [house.yaml]", "house.yaml": house(),
                   "lax/.hublint.yaml": "exclude: []", "lax/a.hub.yaml": SOUND,
                   "strict/deep/a.hub.yaml": SOUND})
    assert [verdict for _, verdict in hublint.checked(status=1)] == ["pass", "fail"]
    assert hublint.checked(cwd="strict/deep", status=1) == [("a.hub.yaml", "fail")]
    assert hublint.checked("../strict", cwd="lax", status=1)[0][1] == "fail"
    hublint("check", "--config", "lax/.hublint.yaml")


def test_excludes_apply_to_named_files_too(hublint):
    hublint.write({".hublint.yaml": "exclude: [drafts/]", "drafts/a.hub.yaml": FAULTY,
                   "b.hub.yaml": SOUND})
    assert hublint.checked() == [("b.hub.yaml", "pass")]
    assert hublint.checked("drafts/a.hub.yaml") == []
    assert "excludes every design" in hublint("check", cwd="drafts").stderr


@pytest.mark.parametrize("command", ["check", "select", "report", "catalogue", "schema"])
def test_a_broken_rule_set_stops_every_command(hublint, command):
    hublint.write({"a.hub.yaml": SOUND, "house.yaml": house().replace("bore <=", "bor <=")})
    complaint = hublint.trouble(command, "--rules", "house.yaml")
    assert "house.yaml:6:12:" in complaint and "shaft.bore" in complaint


@pytest.mark.parametrize("words, says", [
    ([], "check"),
    (["chek"], "did you mean `check`"),
    (["rules"], "reference"),
    (["check", "--fromat", "json"], "did you mean `--format`"),
    (["check", "--format", "xml"], "sarif"),
    (["check", "--fail-on", "never"], "incomplete"),
    (["check", "--config", ""], "empty"),
    (["check", "--output=", "a.hub.yaml"], "empty"),
    (["check", "--config", "gone.yaml"], "gone.yaml"),
    (["check", "--rules", "gone.yaml"], "gone.yaml"),
    (["check", "--unsafe-fixes"], "--fix"),
    (["check", "--diff", "--format", "json"], "--format"),
    (["check", "--verbose", "--format", "junit"], "--verbose"),
    (["check", "--tls"], "--server"),
    (["check", "--timeout", "nan"], "--timeout"),
    (["select", "--limit", "-1"], "--limit"),
])
def test_wrong_usage_is_named(hublint, words, says):
    hublint.write({"a.hub.yaml": SOUND})
    assert says in hublint.trouble(*words)


def test_output_never_replaces_a_design(hublint):
    hublint.write({"a.hub.yaml": SOUND, "keyed.yaml": SOUND})
    for output in ["a.hub.yaml", "keyed.yaml"]:
        assert "design file" in hublint.trouble("report", "-o", output, "a.hub.yaml")
        assert hublint.read(output) == SOUND.encode()


def test_output_that_cannot_be_written_is_trouble(hublint):
    hublint.write({"a.hub.yaml": SOUND})
    assert "cannot write" in hublint.trouble("check", "-o", "gone/out.txt")
    with open("/dev/full", "w") as full:
        assert subprocess.run([HUBLINT, "check", hublint.folder], stdout=full).returncode == 2


def test_a_log_behind_dev_stdout_is_not_replaced(hublint):
    hublint.write({"a.hub.yaml": SOUND, "log": "earlier\n"})
    with open(hublint.folder / "log", "a") as log:
        subprocess.run([HUBLINT, "check", hublint.folder, "-o", "/dev/stdout"], stdout=log)
    assert hublint.read("log").startswith(b"earlier\n") and b"pass: " in hublint.read("log")


def test_a_reader_that_leaves_does_not_change_the_status(hublint):
    hublint.write({"a.hub.yaml": FAULTY})
    reader, writer = os.pipe()
    os.close(reader)
    assert subprocess.run([HUBLINT, "check", hublint.folder], stdout=writer).returncode == 1
    os.close(writer)


def test_changed_files_outside_a_repository(hublint):
    hublint.write({".hublint.yaml": "rule_sets: [house.yaml]", "house.yaml": house(limit=50),
                   "a.hub.yaml": SOUND, "b.hub.yaml": FAULTY, "other.yaml": "a: 1"})
    assert hublint.checked("--changed") == []
    assert hublint.checked("--changed", "other.yaml", "deleted.hub.yaml") == []
    assert hublint.checked("--changed", "a.hub.yaml", "other.yaml") == [("a.hub.yaml", "pass")]
    for changed in ["house.yaml", "."]:
        assert len(hublint.checked("--changed", changed, status=1)) == 2
