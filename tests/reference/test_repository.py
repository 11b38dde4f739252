"""What the README, the docs and the examples claim."""
import json
import os
import pathlib
import re
import subprocess

import pytest

ROOT = pathlib.Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def hublint(*arguments, **options):
    return subprocess.run([os.environ["HUBLINT"], *arguments], cwd=ROOT, capture_output=True,
                          text=True, **options)


@pytest.mark.parametrize("folder", ["sound", "makers", "interference-fit", "new-method"])
def test_examples_pass_without_a_warning(folder):
    assert hublint("check", "--fail-on", "warning", "examples/" + folder).returncode == 0


def test_faulty_examples_show_their_faults():
    files = json.loads(hublint("check", "--format", "json", "examples/faulty").stdout)["files"]
    errors = {pathlib.Path(file["path"]).name.split(".")[0]:
              {d["rule"] for d in file["diagnostics"] if d["severity"] == "error"}
              for file in files}
    assert errors == {"head-pulley-draft": {"shaft-fatigue"},
                      "hollow-shaft": {"shaft-bore"},
                      "slips-of-the-pen": {"unknown-name", "invalid-value", "structure"},
                      "thin-sprocket": {"fit", "hub-diameter"},
                      "uprated-mixer": {"torque-capacity", "lubrication"}}


def first_block(page, language):
    return re.search(f"```{language}\n(.*?)```", (ROOT / page).read_text(), re.S)[1]


def test_the_readme_shows_a_real_finding():
    output = hublint("check", "examples/faulty/hollow-shaft.hub.yaml").stdout
    assert first_block("README.md", "text") in output


def test_the_conveyor_guide_shows_real_output():
    output = hublint("check", "examples/faulty/head-pulley-draft.hub.yaml",
                     "examples/sound/head-pulley.hub.yaml").stdout
    blocks = re.findall("```text\n(.*?)```", (ROOT / "docs/conveyor.md").read_text(), re.S)
    assert blocks and all(" ".join(block.split()) in " ".join(output.split()) for block in blocks)


def test_the_first_guide_shows_real_output():
    page = (ROOT / "docs/checking.md").read_text()
    draft = first_block("docs/checking.md", "yaml")
    mended = draft.replace("60 mm", "46.5 mm").replace("H7\n", "H7\n      roughness: Rz 16\n")
    findings, summary = re.findall("```text\n(.*?)```", page, re.S)
    check = ["check", "--stdin-filename", "drive.hub.yaml", "-"]
    assert findings in hublint(*check, "--format", "concise", input=draft).stdout
    assert summary in hublint(*check, input=mended).stdout


def test_the_guide_to_choosing_shows_real_output():
    output = hublint("select", "--limit", "3", "examples/faulty/uprated-mixer.hub.yaml").stdout
    assert first_block("docs/choosing.md", "text") in output


def test_the_documented_design_passes():
    assert hublint("check", "-", input=first_block("docs/design-files.md", "yaml")).returncode == 0


def test_the_documented_rule_set_holds(tmp_path):
    (tmp_path / "house.yaml").write_text(first_block("docs/writing-rules.md", "yaml"))
    assert hublint("rules", "test", "--rules", tmp_path / "house.yaml").returncode == 0


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists()
        assert not anchor or anchor in anchors_of(target)


def test_no_maker_series_or_formula_is_in_the_cxx():
    engineering = re.compile(r"\b(TAS|Halder|AB|Spannsatz|Inbus|HALB|30[5789][13]|4205|0\.316"
                             r"|M_allow|M_res|p_W\w*|p_N|l_K|d_w)\b")
    sources = [path for folder in ("core", "services", "clients")
               for path in (ROOT / folder).rglob("*")
               if path.suffix in (".cc", ".h") and "node_modules" not in path.parts]
    assert len(sources) > 100
    assert {str(path) for path in sources if engineering.search(path.read_text())} == set()
