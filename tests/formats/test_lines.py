"""The formats that are read line by line: GitHub's annotations, and `concise`."""
import re
import urllib.parse


def annotations_of(project, status=1):
    annotations = []
    for line in project.check("github", ".", status=status).splitlines():
        level, properties, message = re.fullmatch(r"::(\w+) ([^:]*)::(.*)", line).groups()
        pairs = (pair.split("=", 1) for pair in properties.split(","))
        annotations.append({key: urllib.parse.unquote(value) for key, value in pairs}
                           | {"level": level, "message": urllib.parse.unquote(message)})
    return annotations


def test_annotations_are_the_findings(mixed):
    annotations = annotations_of(mixed)
    assert [note["level"] for note in annotations] == [
        "notice", "error", "error", "warning", "warning", "notice", "notice"]
    for note, (path, found) in zip(annotations, mixed.findings(), strict=True):
        assert (note["file"], int(note["line"])) == (path, found["range"]["start"]["line"])
        assert found["rule"] in note["title"] and found["message"] in note["message"]
    assert int(annotations[1]["col"]) == mixed.bored.split("\n")[3].index("60 mm") + 1


def test_what_matters_most_is_among_the_ten_that_github_keeps(project):
    for index in range(12):
        project.write(f"a{index}.hub.yaml", project.sound + "    drive: electric_motor\n")
        project.write(f"b{index}.hub.yaml", project.bored)
    project.write("z.hub.yaml", project.sound.replace(", speed: 95 rpm", ""))
    project.write(".hublint.yaml", "severity: {shaft-bore: off}\n")
    annotations = annotations_of(project)
    notices, warnings = ([note for note in annotations if note["level"] == level]
                         for level in ("notice", "warning"))
    assert len(notices) > 10 and len(warnings) > 10
    assert notices[0]["message"].startswith("rules turned off: shaft-bore\nGitHub shows only")
    assert warnings[0]["title"] == "hublint: not-checked"
    assert len(annotations) == len(project.findings()) + 1


def test_rules_turned_off_get_a_notice(project):
    project.write("a.hub.yaml", project.bored)
    project.write(".hublint.yaml", "severity: {shaft-bore: off}\n")
    note = annotations_of(project, status=0)[0]
    assert (note["level"], note["message"]) == ("notice", "rules turned off: shaft-bore")


def test_users_text_forges_no_annotation(awkward):
    annotations = annotations_of(awkward)
    assert len(annotations) == len(awkward.findings())
    for note in annotations:
        assert note["file"] == awkward.path and awkward.name in note["message"]


def test_concise_has_one_line_for_each_finding(mixed):
    for line, (path, found) in zip(mixed.check("concise", ".").splitlines(), mixed.findings(),
                                   strict=True):
        start = found["range"]["start"]
        label = "waived" if found["waived"] else found["severity"]
        assert line.removeprefix("./").startswith(
            f"{path}:{start['line']}:{start['column']}: {label}[{found['rule']}]: "
            + found["message"])


def test_users_text_neither_breaks_a_line_nor_steers_the_terminal(awkward):
    output = awkward.check("concise", ".")
    assert len(output.splitlines()) == len(awkward.findings())
    assert not re.search("[\x00-\x09\x0b-\x1f]", output)
