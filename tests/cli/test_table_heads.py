"""What stands above and between a printed table's rows, and rows that may have slipped."""
import pytest

from designs import SOUND

ENTRY = """catalogues:
  - file: ring.csv
    method: locking-assembly
    name: Ring {d}x{D}
    set: {shaft_tolerance: h8, hub_tolerance: H8, roughness: Rz 25}
"""
DESIGN = """connections:
  drum:
    element: Ring 70x110
    shaft: {diameter: 70 h8, roughness: Rz 16, material: 42CrMo4+QT}
    hub: {tolerance: H8, roughness: Rz 16, outer_diameter: 200, width: 90, material: 42CrMo4+QT}
    loads: {rated: {torque: 3 kNm}}
"""
HEAD = "d x D;l;Mt;pW;pN\nmm;mm;Nm;MPa;MPa\n"
ROW = "70 x 110;50;7000;190;120\n"
OTHER_ROW = "60 x 90;50;4000;190;120\n"
FIGURES = {"d": 70, "D": 110, "length": 50, "torque": 7000, "shaft_pressure": 190,
           "hub_pressure": 120}


def write(hublint, table, more="", entry=ENTRY):
    hublint.write({"ring.csv": table, ".hublint.yaml": entry + more, "a.hub.yaml": DESIGN})


def figures(hublint):
    columns = hublint.json("catalogue", "Ring 70x110")["elements"][0]["columns"]
    return {key: columns[key]["value"] for key in FIGURES}


@pytest.mark.parametrize("table", [
    *(f"{sizes};l [mm];Mt [Nm];pW [MPa];pN [MPa]\n{ROW}" for sizes in
      ("d x D [mm]", "d x D (mm)", "d x D mm", '"d x D\nmm"', "dxD/mm", "Ød x ØD [mm]")),
    "Ød;Ø D;l;Mt;pW;pN\nmm;mm;mm;Nm;MPa;MPa\n70;110;50;7000;190;120\n",
    HEAD + OTHER_ROW + HEAD + ROW,
    "Ring;;;;\n" + HEAD + OTHER_ROW + "Ring;;;;\n" + HEAD + ROW,
    "d x D;l;Mt;p;p\n;;;shaft;hub\nmm;mm;Nm;MPa;MPa\n" + ROW,
    "Type N for inch and metric shafts, sizes in mm\n" + HEAD + ROW])
def test_heads_that_need_no_answer(hublint, table):
    write(hublint, table)
    assert figures(hublint) == FIGURES
    assert hublint("check").stderr == ""


@pytest.mark.parametrize("table, advised, answer", [
    ("d x D;l;Mt;Mt;pW;pN\nmm;mm;ft-lb;Nm;MPa;MPa\n70x110;50;5000;7000;190;120\n",
     "`Mt (1): ignore`", "{Mt (1): ignore}"),
    ("d x D;l;Mt;p;p\nmm;mm;Nm;MPa;MPa\n" + ROW,
     "`p (1): shaft_pressure`", "{p (1): shaft_pressure, p (2): hub_pressure}")])
def test_like_headings_are_told_apart_by_number(hublint, table, advised, answer):
    write(hublint, table)
    assert advised in hublint.trouble("check")
    write(hublint, table, f"    headings: {answer}\n")
    assert figures(hublint) == FIGURES


@pytest.mark.parametrize("note", ["Sizes in inches", "Torque in Nm, dimensions: inch"])
def test_a_note_that_bare_lengths_contradict(hublint, note):
    table = HEAD.replace("mm", "") + ROW
    for noted in (f"{note}\n{table}", f"{table}{note}\n"):
        write(hublint, noted)
        assert "add `[in]` or `[mm]`" in hublint.trouble("check")
    hublint.write({".hublint.yaml": "materials: [m.csv]\n",
                   "m.csv": f"{note}\ngrade;yield [ksi];over;up_to\nWN1;90;8;\n"})
    assert "under `over` are mm" in hublint.trouble("check")


def test_a_title_that_the_headings_overrule(hublint):
    write(hublint, "All torques in lbf·in\n" + HEAD + ROW)
    assert "names a unit that no heading has" in hublint("check").stderr


def test_an_inherited_comma_settles_no_us_figure(hublint):
    table = HEAD.replace("Nm", "ft-lb") + ROW.replace("7000", "5.163")
    write(hublint, table, "decimal_mark: comma\n")
    assert "US units go with a decimal point" in hublint.trouble("check")
    write(hublint, table, "    decimal_mark: comma\n")
    assert figures(hublint)["torque"] == pytest.approx(7000, abs=1)


@pytest.mark.parametrize("cell", ["7000*", "#I/T"])
def test_a_bad_cell_is_blamed_on_itself(hublint, cell):
    write(hublint, HEAD + ROW.replace("7000", cell))
    assert hublint.trouble("check").startswith("ring.csv:3:13: error[invalid-value]: row 3")


@pytest.mark.parametrize("second", [";70;6000;;", "90;70;6000;155;30"])
def test_a_row_for_each_shaft(hublint, second):
    entry = "catalogues: [{file: ring.csv, method: shrink-disc, name: 'SD {d}'}]\n"
    table = "d;dw;Mt;D;l\nmm;mm;Nm;mm;mm\n90;65;4750;155;30\n"
    write(hublint, f"{table}{second}\n", entry=entry)
    assert 'name: "SD {d}/{dw}"' in hublint.trouble("check")
    write(hublint, table + "90;70;6000;155;30\n", entry=entry.replace("{d}", "{d}/{dw}"))
    assert hublint.json("catalogue", "SD 90/70")["elements"][0]["name"] == "SD 90/70"


def test_a_design_that_uses_a_short_row_is_warned(hublint):
    head = "d x D;l;Mt;pW;pN;MA\nmm;mm;Nm;MPa;MPa;Nm\n"
    write(hublint, head + OTHER_ROW.replace("\n", ";83\n") + ROW)
    assert "from row 4 of `ring.csv`" in hublint("check").stdout
    hublint("check", "--fail-on", "warning", status=1)
    write(hublint, head + OTHER_ROW + ROW.replace("\n", ";83\n"))
    hublint("check", "--fail-on", "warning")


def test_a_design_that_uses_a_short_row_of_materials_is_warned(hublint):
    hublint.write({".hublint.yaml": "materials: [m.csv]\n",
                   "m.csv": "grade;yield [MPa];source\nWN1;600;WN 31\nWN2;600\n",
                   "a.hub.yaml": SOUND.replace("42CrMo4+QT", "WN2")})
    assert "from row 3 of `m.csv`" in hublint("check").stdout
