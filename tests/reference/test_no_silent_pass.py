"""A design that does not pass never passes in silence once it is worse, or its text is damaged.

HUBLINT_SEED picks other changes, and HUBLINT_SLIPS how many damaged texts are tried.
"""
import json
import os
import pathlib
import random
import re
import subprocess

import yaml

from slips import all_slips
from worse import all_worse

CASES = pathlib.Path(__file__).resolve().parent.parent / "cases"
SEED = int(os.environ.get("HUBLINT_SEED", "1"))
SLIPS = int(os.environ.get("HUBLINT_SLIPS", "4000"))

# It passes as it stands. Each change below makes it fail for one reason, next to free text.
SOUND = """hublint: 1
title: |
  Head drive
decimal_mark: comma
metadata:
  project: C7
x-steel: &steel 42CrMo4+QT
connections:
  joint:
    element: TAS 3071-200
    shaft:
      diameter: 155 mm
      tolerance: g6
      roughness: Rz 16
      material: *steel
    hub:
      tolerance: H7
      roughness: Rz 16
      outer_tolerance: f7
      material: *steel
    loads:
      rated:
        speed: 95 rpm
        torque: 60 kNm
"""
OVERLOADED = SOUND[SOUND.index("  joint:"):].replace("joint", "x-axis").replace("60 k", "90 k")
WAIVED = ("      peak: {torque: 90 kNm, speed: 1}\n    waivers:\n      torque-capacity:\n"
          "        reason: >\n          Tested\n")
ENDINGS = [
    "        safety_factor: 1,5\n", "        axial: 900.000 N\n", "        bending: 30,5 kNm\n",
    "      jam:\n        torque: 90 000 Nm\n", "      jam: {speed: 5 rpm, torque: 90 kNm}\n",
    OVERLOADED, WAIVED + "        value: 85 kNm\n", WAIVED + "        limit: 85 kNm\n",
    WAIVED + "        load_case: rated\n",
    *(text + fault
      for text in ("    metadata:\n      drawing: X1\n", "    description: |\n      Head\n",
                   "    description: Head\n")
      for fault in ("    safety_factor: 1,5\n", "    assembly:\n      lubrication: oil\n",
                    "    assembly: {tightening_torque: 150 Nm}\n", OVERLOADED,
                    "    requirements:\n      runout: 0,01 mm\n"))]
IN_INCHES = SOUND.replace("decimal_mark: comma\n", "").replace("155 mm", "6.1024 in")
MARGINAL = [*(SOUND + ending for ending in ENDINGS),
            *(IN_INCHES.replace("tolerance: g6", shaft) for shaft in (
                "tolerance: g6\n      bore: 2.500 in", "tolerance: +0/-0.004 in",
                "tolerance: 6.1018/6.0990 in", "tolerance: -0.085/-0.148 mm"))]

# What no checker can notice: (the slip, a pattern that the damaged line matches), with the reason.
UNNOTICEABLE = {
    ("prefix of a unit", r"\d (Nm|N|W|m)\b"):
        "without its k, the unit is still a right one, and the figure as likely as any other",
    ("decimal mark", r"\d,\d{3} "):
        "the file says that its mark is a comma, and no other figure contradicts it",
}

# Changes that are worse in one respect and mend another: (the change, the finding), and why.
ALSO_BETTER = {
    ("added case", "not-checked"): "fatigue waits for a case that is not rare, and gets one",
}


def check_all(folder, texts):
    for number, text in enumerate(texts):
        (folder / f"{number:06}.hub.yaml").write_text(text, encoding="utf-8")
    run = subprocess.run([os.environ["HUBLINT"], "check", "--format", "json", folder],
                         capture_output=True)
    files = json.loads(run.stdout)["files"]
    assert len(files) == len(texts)
    return files


def raised(result):
    return {d["rule"] for d in result["diagnostics"] if d["severity"] != "info" and not d["waived"]}


def passes_in_silence(before, after):
    """It passes, with no warning that it did not have before."""
    return after["verdict"] == "pass" and raised(after) <= raised(before)


def failing_designs(folder):
    """Each text that does not pass, though it can be read, with its result."""
    texts = [*MARGINAL, *(path.read_text(encoding="utf-8")
                          for path in sorted(CASES.glob("*/*.yaml"))
                          if path.parent.name != "input")]
    results = check_all(folder, texts)
    assert [text for text, result in zip(MARGINAL, results) if result["verdict"] == "pass"
            or not all(connection["evaluated"] for connection in result["connections"])] == []
    return [(text, result) for text, result in zip(texts, results) if result["verdict"] != "pass"
            and all(connection["evaluated"] for connection in result["connections"])]


def test_one_slip_is_never_a_silent_pass(tmp_path_factory):
    designs = failing_designs(tmp_path_factory.mktemp("before"))
    slips = [(result, *slip) for text, result in designs for slip in all_slips(text)]
    chosen = random.Random(SEED).sample(slips, min(SLIPS, len(slips)))
    results = check_all(tmp_path_factory.mktemp("after"), [slip[-1] for slip in chosen])
    silent = {(name, line, damaged) for (before, name, line, damaged, _), after
              in zip(chosen, results) if passes_in_silence(before, after)
              and not any(name == slip and re.search(pattern, damaged)
                          for slip, pattern in UNNOTICEABLE)}
    assert not silent, "\n".join(map(repr, sorted(silent)))


def test_a_worse_design_is_never_a_silent_pass(tmp_path_factory):
    chance = random.Random(SEED)
    changes = []
    for text, result in failing_designs(tmp_path_factory.mktemp("before")):
        design = yaml.load(text, Loader=yaml.BaseLoader)
        if len(design["connections"]) == 1:
            (name, connection), = design["connections"].items()
            changes += [(result, change, json.dumps({**design, "connections": {name: worse}}))
                        for change, worse in all_worse(connection, chance)]
    results = check_all(tmp_path_factory.mktemp("after"), [change[-1] for change in changes])
    assert sum(result["connections"][0]["evaluated"] for result in results) > 0.8 * len(results)
    silent = {(change, rule, text) for (before, change, text), after in zip(changes, results)
              if passes_in_silence(before, after) for rule in raised(before) - raised(after)
              if (change, rule) not in ALSO_BETTER}
    assert not silent, "\n".join(map(repr, sorted(silent)))
