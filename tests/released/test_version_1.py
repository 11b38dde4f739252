"""Files written for format version 1 still give the results that its release gave.

version-1/ holds that release's examples and cases, unchanged, a project that uses names which
later releases took, and in corrected/ a design for each result that has been corrected since. Its
results.json was written by record.py with the program of commit
5811c94fb5eb86e91c02453f4a60efc6e5d70009.
"""
import json
import os
import pathlib

import pytest

from record import results_in

FOLDER = pathlib.Path(__file__).resolve().parent / "version-1"
RELEASED = json.loads((FOLDER / "results.json").read_text())
CORRECTIONS = json.loads((FOLDER / "corrections.json").read_text())
# Later rules that only advise: they change no verdict.
ADVICE = ("warning fatigue-risk ", "info shaft-moment ", "warning hub-under-load ",
          "warning common/fatigue-risk ", "info common/shaft-moment ", "info unused-field ")


@pytest.fixture(scope="module")
def results():
    return results_in(os.environ["HUBLINT"], FOLDER)


def same_value(now, then):
    (number, *unit), (released, *released_unit) = now.split(), then.split()
    return unit == released_unit and float(number) == pytest.approx(float(released), rel=1e-8)


def changes(now, then):
    """What a reader of the released result would see otherwise."""
    findings = {finding for finding in now["findings"]
                if finding in then["findings"] or not finding.startswith(ADVICE)}
    found = ["+ " + finding for finding in sorted(findings - set(then["findings"]))]
    found += ["- " + finding for finding in sorted(set(then["findings"]) - findings)]
    changed = [name for name, text in then["values"].items()
               if name not in now["values"] or not same_value(now["values"][name], text)]
    found += ["no values"] if changed and not now["values"] else changed
    if now["verdicts"] != then["verdicts"]:
        found.append("verdict " + now["verdicts"][0])
    return found


def test_every_file_is_still_found(results):
    assert set(results) == set(RELEASED) and len(RELEASED) > 100


@pytest.mark.parametrize("path", RELEASED)
def test_a_result_changes_only_by_its_listed_corrections(results, path):
    listed = [change for files in CORRECTIONS.values() for change in files.get(path, [])]
    assert sorted(changes(results[path], RELEASED[path])) == sorted(listed)
