"""Nothing that may be a design or a configuration is passed over in silence."""
import os

import pytest

from designs import FAULTY, SOUND, house

KEYLESS = FAULTY.replace("hublint: 1\n", "")
STRICT = {".hublint.yaml": "rule_sets: [house.yaml]", "house.yaml": house()}
DAMAGED = {
    "two encodings": "# Ø155\n".encode() + "# Ø155\n".encode("cp1252") + FAULTY.encode(),
    "zero bytes": FAULTY.encode() + bytes(512),
    "zero bytes and little else": b"hublint: 1\nconn" + bytes(512),
    "UTF-32": FAULTY.encode("utf-32"),
    "UTF-16 cut short": FAULTY.encode("utf-16")[:-1],
    "UTF-16 with UTF-8 added": FAULTY.encode("utf-16") + b"# checked\n\n",
    "two byte-order marks": ("\ufeff\ufeff" + FAULTY).encode(),
    "no space": FAULTY.replace("hublint: 1", "hublint:1"),
    "no colon": FAULTY.replace("hublint: 1", "hublint 1"),
    "full-width colon": FAULTY.replace("hublint: 1", "hublint：1"),
    "quoted, and an open quote": FAULTY.replace("hublint:", '"hublint" :') + 'title: "a\n',
    "indented": " " + FAULTY,
    "tab": "\t" + FAULTY,
    "no version, and an open bracket": FAULTY.replace("hublint: 1", "hublint:") + "title: [\n",
    "a list for a version": FAULTY.replace("hublint: 1", "hublint: [1]"),
    "all under the key": "hublint:\n" + "".join("  " + line for line in KEYLESS.splitlines(True)),
    "merge conflict": f"<<<<<<< ours\n{FAULTY}=======\n{SOUND}>>>>>>> theirs\n",
    "JSON cut short": '{"hublint": 1, "connections": {"joint": {',
    "over the size limit": FAULTY + "# padding\n" * 1_700_000,
}


def link(hublint, name, target):
    (hublint.folder / name).parent.mkdir(parents=True, exist_ok=True)
    os.symlink(target, hublint.folder / name)


@pytest.mark.parametrize("damage", DAMAGED)
def test_a_damaged_file_with_the_key_is_checked(hublint, damage):
    hublint.write({"a.hub.yaml": SOUND, "b.yaml": DAMAGED[damage]})
    assert hublint.checked(status=1) == [("a.hub.yaml", "pass"), ("b.yaml", "fail")]


def test_files_that_only_mention_hublint_are_left_alone(hublint):
    hublint.write({
        "a.hub.yaml": SOUND, "a.hub.yaml.bak": FAULTY, "a.hub.yaml~": FAULTY,
        "a.hub.yaml:Zone.Identifier": "[ZoneTransfer]", "docker-hub.yaml": "connections: 5",
        ".gitlab-ci.yml": "hublint:  # job\n  script: !reference [a, b]\nbroken: [\n",
        ".github/workflows/hublint.yml": "jobs:\n  hublint:\n    exclude: []\n",
        ".github/workflows/a.hub.yaml": SOUND, "hublint-strict.yaml": "rule_sets: [gone.yaml]",
        "tools.yaml": "tools:\n  hublint: 1\n", "note.yaml": "# hublint: 1\nbroken: [\n"})
    for name in "a.hub.yaml.json", "hublint.json":
        hublint.write({name: hublint("check", "--format", "json").stdout})
    hublint("report", "-o", "a.hub.yaml.html")
    link(hublint, ".#a.hub.yaml", "user@host.123")
    run = hublint("check", "--fail-on", "warning")
    assert run.stderr == "" and "2 files" in run.stdout


@pytest.mark.parametrize("name, content", [
    ("b.hub.yaml.txt", FAULTY), ("b.hub.yaml.TXT", KEYLESS.encode("utf-16")),
    ("b.hub (1).yaml", KEYLESS), ("b.hub - Copy.yaml", KEYLESS), ("b.hub.yaml (2)", FAULTY),
    ("b.hub.yaml.1", FAULTY), ("b.hub.yaml ", FAULTY), ("b.hub.ymal", FAULTY), ("b.hub", FAULTY),
    ("b.hubyaml", KEYLESS), ("b.hub.txt", FAULTY), ("b.yaml.txt", FAULTY),
], ids=lambda value: value if len(value) < 30 else "")
def test_a_design_under_nearly_the_right_name_keeps_the_run_from_passing(hublint, name, content):
    hublint.write({"a.hub.yaml": SOUND, name: content})
    assert hublint.checked(status=1) == [("a.hub.yaml", "pass"), (name, "incomplete")]
    assert hublint.checked("--changed", name, status=1) == [(name, "incomplete")]
    assert hublint.checked(name, status=1) == [(name, "fail")]
    hublint("check", "--fail-on", "error")
    hublint.write({".hublint.yaml": "exclude: ['b*']"})
    assert hublint.checked() == [("a.hub.yaml", "pass")]


@pytest.mark.parametrize("words, status", [
    *((["check", "--format", form], 1) for form in
      ["text", "concise", "sarif", "junit", "github", "gitlab"]),
    (["check", "--fix"], 1), (["check", "--diff"], 1), (["report"], 1), (["select"], 0)], ids=str)
def test_every_command_and_format_names_it(hublint, words, status):
    hublint.write({"a.hub.yaml": SOUND, "b.hub.yaml.txt": FAULTY})
    run = hublint(*words, status=status)
    assert "b.hub.yaml.txt" in run.stdout + run.stderr


@pytest.mark.parametrize("name, content", [
    ("b.yaml", KEYLESS), ("b.yaml", FAULTY.replace("hublint", "hublnt")),
    ("b.hub.yaml.bak", FAULTY), ("b.hub.yaml.docx", b"PK\3\4"),
], ids=["no key", "misspelt key", "backup of nothing", "no text"])
def test_a_lesser_doubt_is_named(hublint, name, content):
    hublint.write({name: content})
    assert name in hublint.trouble("check")
    hublint.write({"a.hub.yaml": SOUND})
    assert f"{name} was not checked" in hublint("check").stderr


@pytest.mark.parametrize("name", [
    ".hublint.yml", "hublint.yaml", "hublint.yml", "_hublint.yaml", ".Hublint.yaml",
    ".hublint.yaml.txt", ".hublint (1).yaml", ".hublint - Copy.yaml", ".hublint", ".hublintrc",
    ".hublint.ymal", ".hub-lint.yaml", ".hublnit.yaml", ".hublint.yaml ", ".hublint.json"])
def test_a_configuration_under_nearly_the_right_name_stops_the_check(hublint, name):
    hublint.write({".hublint.yaml": "", "plant/deep/a.hub.yaml": SOUND, "plant/house.yaml": house(),
                   f"plant/{name}": '{"rule_sets": [house.yaml]}'})
    for words in [], ["plant/deep/a.hub.yaml"], ["--changed", f"plant/{name}"]:
        assert f"plant/{name}:1:1: error" in hublint.trouble("check", *words)
    assert "house-bore" in hublint("check", "--config", f"plant/{name}", status=1).stdout
    hublint.write({"plant/.hublint.yaml": ""})
    assert f"plant/{name}:1:1: warning" in hublint("check").stderr


def test_a_link_that_leads_nowhere(hublint):
    hublint.write({"a.hub.yaml": SOUND})
    link(hublint, "notes.txt", "gone")
    assert "notes.txt was not checked" in hublint("check").stderr
    for name, target in ("b.yaml", "gone"), ("circle", "circle"), ("rev1.2", "../vault"):
        link(hublint, name, target)
    assert hublint.checked(status=1)[1:] == [
        ("b.yaml", "incomplete"), ("circle", "incomplete"), ("rev1.2", "incomplete")]
    hublint.write({".hublint.yaml": "exclude: [b.yaml, circle, rev1.2/, notes.txt]"})
    assert hublint("check").stderr == ""


@pytest.mark.parametrize("pattern", ["archive/", "archive/**/*.yaml"])
def test_a_link_into_an_excluded_folder_is_checked_under_its_own_name(hublint, pattern):
    hublint.write({".hublint.yaml": f"exclude: ['{pattern}', /before]", "a.hub.yaml": SOUND,
                   "archive/rev2/b.hub.yaml": FAULTY, "archive/rev3/b.hub.yaml": FAULTY,
                   "archive/parts/c.hub.yaml": FAULTY})
    link(hublint, "before", "archive/rev3")
    link(hublint, "current", "archive/rev3")
    link(hublint, "archive/rev3/parts", "../parts")
    assert hublint.checked(status=1) == [
        ("a.hub.yaml", "pass"), ("current/b.hub.yaml", "fail"),
        ("current/parts/c.hub.yaml", "fail")]
    assert "1 file excluded" in hublint("check", status=1).stdout


@pytest.mark.parametrize("name, target, seen_as", [
    ("lax/a.hub.yaml", "../strict/parts/a.hub.yaml", "lax/a.hub.yaml"),
    ("lax/parts", "../strict/parts", "lax/parts/a.hub.yaml")], ids=["file", "folder"])
def test_a_link_into_a_stricter_project_meets_its_rules_too(hublint, name, target, seen_as):
    hublint.write({f"strict/{name}": text for name, text in STRICT.items()})
    hublint.write({"strict/parts/a.hub.yaml": SOUND, "lax/.hublint.yaml": ""})
    link(hublint, name, target)
    for start in "lax", seen_as, ".":
        assert hublint.checked(start, status=1) == [(seen_as, "pass"),
                                                    ("strict/parts/a.hub.yaml", "fail")]


def test_a_link_out_of_a_stricter_project_meets_its_rules_too(hublint):
    hublint.write({f"strict/{name}": text for name, text in STRICT.items()})
    hublint.write({"parts/a.hub.yaml": SOUND})
    for name in "strict/parts", "strict/same", "lax/parts":
        link(hublint, name, "../parts")
    link(hublint, "strict/up", "..")
    assert hublint.checked(status=1) == [("parts/a.hub.yaml", "pass"),
                                         ("strict/parts/a.hub.yaml", "fail")]


def test_folders_that_link_to_each_other(hublint):
    hublint.write({".hublint.yaml": "exclude: [old/]", "a/a.hub.yaml": SOUND,
                   "b/b.hub.yaml": SOUND})
    link(hublint, "a/b", "../b")
    link(hublint, "b/a", "../a")
    assert [path for path, _ in hublint.checked()] == ["a/a.hub.yaml", "b/b.hub.yaml"]


@pytest.mark.parametrize("exclude", ['[drafts/, "!drafts/keep*"]', "\n- '*.yaml'\n- '!keep.*'"])
def test_an_exclamation_mark_takes_a_design_back_in(hublint, exclude):
    hublint.write({".hublint.yaml": f"exclude: {exclude}", "drafts/keep.hub.yaml": FAULTY,
                   "drafts/a.hub.yaml": FAULTY, "drafts/b.hub.yaml": FAULTY})
    assert hublint.checked(status=1) == [("drafts/keep.hub.yaml", "fail")]
    assert "2 files excluded" in hublint("check", status=1).stdout


@pytest.mark.parametrize("line", ["!keep.hub.yaml", "! keep.hub.yaml", "!drafts/keep.hub.yaml"])
def test_an_exclamation_mark_without_quotes_is_not_lost(hublint, line):
    hublint.write({".hublint.yaml": f"exclude:\n  - drafts/\n  - {line}\n", "a.hub.yaml": SOUND,
                   "drafts/keep.hub.yaml": FAULTY})
    assert ".hublint.yaml:3:" in hublint.trouble("check")


@pytest.mark.parametrize("name", ["[rev]", "[]", "[rev,a]", "++", "%%", "{}"])
def test_a_path_is_taken_as_it_is_written(hublint, name):
    hublint.write({"rev/a.hub.yaml": SOUND, f"{name}/a.hub.yaml": FAULTY})
    assert hublint.checked(name, status=1) == [(f"{name}/a.hub.yaml", "fail")]
    assert "cannot write " + name in hublint.trouble("check", "-o", name, "rev")
