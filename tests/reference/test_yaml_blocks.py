"""Every block of YAML in the README and the docs loads as what it is."""
import json
import os
import pathlib
import re
import shutil
import subprocess
import textwrap

import pytest
import yaml

ROOT = pathlib.Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCKS = [pytest.param(page, textwrap.dedent(block[1]),
                       id=f"{page.name}:{block.string.count(chr(10), 0, block.start()) + 1}")
          for page in PAGES
          for block in re.finditer(r"```ya?ml\n(.*?)^ *```", page.read_text(), re.S | re.M)]

INPUT_ERRORS = {"syntax", "structure", "invalid-value", "unknown-name", "geometry", "limit"}
CONFIGURATION = {"version", "rule_sets", "catalogues", "materials", "severity", "exclude",
                 "decimal_mark"}
OF_OTHER_PROGRAMS = {"repos", "repo", "jobs", "script", "hooks", "id"}
# What a block that shows only some keys of a connection is set into.
CONNECTION = """
element: TAS 3071-200
shaft: {diameter: 155 mm}
loads: {rated: {torque: 50 kNm}, overspeed: {torque: 1 kNm}}
"""


def hublint(folder, *arguments):
    return subprocess.run([os.environ["HUBLINT"], *arguments], cwd=folder, capture_output=True,
                          text=True)


def supply_named_files(page, text, folder):
    """Each comes from the page's CSV block after its name, else from the examples."""
    for name in set(re.findall(r"[\w-]+\.(?:csv|yaml)\b", re.sub("#.*", "", text))):
        shown = re.search(f"`{re.escape(name)}`[^`]*```csv\n(.*?)```", page.read_text(), re.S)
        if shown:
            (folder / name).write_text(shown[1])
        elif examples := sorted((ROOT / "examples").rglob(name)):
            shutil.copy(examples[0], folder)


def merged(base, part):
    both = isinstance(base, dict) and isinstance(part, dict)
    return {**base, **{key: merged(base.get(key), part[key]) for key in part}} if both else part


def is_for_another_program(data):
    values = data if isinstance(data, list) else [data, *data.values()]
    return any(isinstance(value, dict) and OF_OTHER_PROGRAMS & set(value) for value in values)


def assert_design_opens(folder, text):
    (folder / "shown.hub.yaml").write_text(text)
    file, = json.loads(hublint(folder, "check", "--format", "json", ".").stdout)["files"]
    assert [d["message"] for d in file["diagnostics"] if d["rule"] in INPUT_ERRORS] == []


@pytest.mark.parametrize("page, text", BLOCKS)
def test_the_block_loads(page, text, tmp_path):
    data = yaml.load(text, yaml.BaseLoader)
    if is_for_another_program(data):
        return
    supply_named_files(page, text, tmp_path)
    if "rule_set" in data:
        (tmp_path / "shown.yaml").write_text(text)
        command = ["test", "shown.yaml"] if "examples:" in text else ["list", "--rules=shown.yaml"]
        run = hublint(tmp_path, "rules", *command)
        assert (run.returncode, run.stderr) == (0, ""), run.stdout
    elif set(data) <= CONFIGURATION:
        (tmp_path / ".hublint.yaml").write_text(text)
        run = hublint(tmp_path, "rules", "list")
        assert run.returncode == 0, run.stderr
    elif "connections" in data:
        assert_design_opens(tmp_path, text)
    else:
        connection = merged(yaml.safe_load(CONNECTION), data)
        if "element" in data and "shaft" not in data:
            connection["shaft"] = {"diameter": "10 mm"}
        assert_design_opens(tmp_path, json.dumps({"connections": {"shown": connection}}))
