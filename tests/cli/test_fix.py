"""`check --fix`, `--unsafe-fixes` and `--diff`."""
import os
import shutil
import subprocess

import pytest
import yaml

from designs import FAULTY, MISSPELT, OVERLOADED, ROOT, SOUND, WAIVED, house

BOTH = FAULTY.replace("bending", "bendng")
MENDED = FAULTY.replace("60 mm", "46.5 mm")


def test_fix_mends_the_spelling_and_leaves_the_design(hublint):
    hublint.write({"a.hub.yaml": BOTH})
    hublint("check", status=1)
    assert hublint.read("a.hub.yaml") == BOTH.encode()
    run = hublint("check", "--fix", status=1)
    assert hublint.read("a.hub.yaml") == FAULTY.encode()
    assert "a.hub.yaml:20: fixed[" in run.stderr and "error[shaft-bore]" in run.stdout


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"], ids=repr)
@pytest.mark.parametrize("encoding, mark", [("utf-8", ""), ("utf-8", "\ufeff"), ("cp1252", ""),
                                            ("utf-16-le", "\ufeff"), ("utf-16-be", "\ufeff")])
def test_comments_encoding_and_line_ends_survive(hublint, encoding, mark, line_end):
    def encoded(text):
        return (mark + text.rstrip().replace("\n", line_end)).encode(encoding)
    hublint.write({"a.hub.yaml": encoded(BOTH)})
    hublint("check", "--fix", "--unsafe-fixes")
    assert hublint.read("a.hub.yaml") == encoded(MENDED)


@pytest.mark.parametrize("design, status", [
    (SOUND.replace("30 kNm", "1.050 kNm"), 1), (SOUND.replace("30 kNm", "30000"), 1), (WAIVED, 0),
], ids=["ambiguous", "no unit", "waived"])
def test_what_only_a_person_can_decide_is_left(hublint, design, status):
    hublint.write({"a.hub.yaml": design})
    before = os.stat(hublint.folder / "a.hub.yaml")
    hublint("check", "--fix", "--unsafe-fixes", status=status)
    assert hublint.read("a.hub.yaml") == design.encode()
    assert os.stat(hublint.folder / "a.hub.yaml").st_ino == before.st_ino


def test_two_slips_of_one_key_do_not_become_a_repeated_key(hublint):
    hublint.write({"a.hub.yaml": MISSPELT + "        bendin: 9 kNm\n"})
    hublint("check", "--fix", status=1)
    assert hublint.read("a.hub.yaml").count(b"bending:") <= 1


def test_fixes_that_undo_each_other_are_not_applied(hublint):
    hublint.write({"a.hub.yaml": FAULTY, "house.yaml": house().replace("<= 30", ">= 60")
                   + "    fix: {shaft.bore: 60 mm}\n"})
    run = hublint("check", "--fix", "--unsafe-fixes", "--rules", "house.yaml", status=1)
    assert run.stderr == "" and hublint.read("a.hub.yaml") == FAULTY.encode()


def test_there_is_no_limit_to_the_fixes_of_a_connection(hublint):
    cases = "".join(f"      c{index}: {{torque: 9 kNm, bendng: 1 kNm}}\n" for index in range(450))
    hublint.write({"a.hub.yaml": SOUND + cases})
    assert hublint("check", "--fix").stderr.count("fixed[") == 450
    assert hublint.read("a.hub.yaml").decode() == SOUND + cases.replace("bendng", "bending")


def test_fixes_that_chase_each_other_are_stopped_aloud(hublint):
    rule = """
  more-{2}:
    check: hub.{0} > hub.{1}
    at: hub.{0}
    message: too small
    fix: {{hub.{0}: hub.{1} + 1 mm}}"""
    hublint.write({
        "a.hub.yaml": SOUND.replace("    hub:\n", "    hub:\n      width: 300 mm\n"
                                    "      outer_diameter: 200 mm\n"),
        "house.yaml": "rule_set: house\nrules:" + rule.format("width", "outer_diameter", "wide")
                      + rule.format("outer_diameter", "width", "thick"),
        ".hublint.yaml": "rule_sets: [house.yaml]\nseverity: {hub-diameter: off}\n"})
    run = hublint("check", "--fix", "--unsafe-fixes", "a.hub.yaml", status=1)
    assert "a.hub.yaml: fixing stopped before the end: 200 rounds" in run.stderr


def test_a_shared_anchor_is_mended_once(hublint):
    hublint.write({"a.hub.yaml": MISSPELT.replace("joint:", "joint: &j") + "  twin: *j\n"})
    hublint("check", "--fix")
    assert hublint.read("a.hub.yaml").decode() == (
        SOUND.replace("joint:", "joint: &j") + "  twin: *j\n")


def test_fixing_settles_and_never_touches_a_load(hublint):
    def loads():
        return {path: [(each["loads"], each.get("safety_factor"))
                       for each in yaml.safe_load(path.read_bytes())["connections"].values()]
                for path in hublint.folder.rglob("*.hub.yaml")}
    for group in ["shrink", "locking"]:
        shutil.copytree(ROOT / "tests/cases" / group, hublint.folder / group)
    hublint.write({"overloaded.hub.yaml": OVERLOADED})
    before = loads()
    first = hublint("check", "--fix", "--unsafe-fixes", status=1)
    assert first.stderr.count("fixed[") > 10 and loads() == before
    again = hublint("check", "--fix", "--unsafe-fixes", status=1)
    assert (again.stdout, again.stderr) == (first.stdout, "")


def test_the_file_is_replaced_whole_and_keeps_its_mode_and_links(hublint):
    hublint.write({"vault/real.yaml": MISSPELT})
    real = hublint.folder / "vault/real.yaml"
    real.chmod(0o640)
    os.symlink(real, hublint.folder / "a.hub.yaml")
    with open(real, encoding="utf-8") as reader:
        hublint("check", "--fix", "a.hub.yaml")
        assert reader.read() == MISSPELT
    assert (hublint.folder / "a.hub.yaml").is_symlink() and real.read_bytes() == SOUND.encode()
    assert real.stat().st_mode & 0o777 == 0o640 and os.listdir(real.parent) == ["real.yaml"]


def test_a_file_under_two_names_is_fixed_without_complaint(hublint):
    hublint.write({"a.hub.yaml": MISSPELT})
    os.symlink("a.hub.yaml", hublint.folder / "b.hub.yaml")
    assert hublint.checked("--fix") == [("a.hub.yaml", "pass"), ("b.hub.yaml", "pass")]


def test_a_read_only_file_is_left_and_the_others_are_fixed(hublint):
    hublint.write({"a.hub.yaml": MISSPELT, "b.hub.yaml": MISSPELT})
    (hublint.folder / "a.hub.yaml").chmod(0o444)
    assert "a.hub.yaml: it is read-only" in hublint.trouble("check", "--fix")
    assert hublint.read("a.hub.yaml") == MISSPELT.encode()
    assert hublint.read("b.hub.yaml") == SOUND.encode()


def test_standard_input_is_filtered(hublint):
    run = hublint("check", "--fix", "-", stdin=BOTH, status=1)
    assert run.stdout == FAULTY and "error[shaft-bore]" in run.stderr


@pytest.mark.parametrize("shape", [str, str.rstrip, lambda text: text.replace("\n", "\r\n"),
                                   lambda text: "\ufeff" + text.removeprefix("hublint: 1\n")],
                         ids=["plain", "no last line end", "crlf", "bom"])
def test_git_applies_the_diff_to_the_same_effect(hublint, shape):
    design = shape(BOTH.replace("element", "elment").replace("      tolerance: H7\n", ""))
    hublint.write({"my drive.hub.yaml": design, "twin.hub.yaml": design})
    diff = hublint("check", "--diff", "--unsafe-fixes", "my drive.hub.yaml", status=1).stdout
    assert hublint.read("my drive.hub.yaml") == design.encode()
    subprocess.run(["git", "apply", "-p0"], input=diff.encode(), cwd=hublint.folder, check=True)
    hublint("check", "--fix", "--unsafe-fixes", "--fail-on", "error", "twin.hub.yaml")
    assert hublint.read("my drive.hub.yaml") == hublint.read("twin.hub.yaml") != design.encode()


def test_an_empty_diff_does_not_pass_a_faulty_design(hublint):
    assert hublint("check", "--diff", "-", stdin=FAULTY, status=1).stdout == ""
    assert hublint("check", "--diff", "-", stdin=SOUND).stdout == ""
