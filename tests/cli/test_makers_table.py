"""A maker's table as it was printed, described in the configuration."""
import pytest

# Two rows of series 4205, from the maker's catalogue.
TABLE = """Spannsatz 4205;;;;;;;;;;
Abmessungen;;;Drehmoment;Axialkraft;;Flächenpressung;;Schrauben;;Gewicht
d x D;B;L1;Mt;Fax;Mb max;pW;pN;MA;Anzahl;G
mm;mm;mm;Nm;kN;Nm;N/mm²;N/mm²;Nm;Stk.;kg
70 x 110;86;70;11 450;327;5150;207;131;83;10;2,9
75×115;86;70;12 270;327;5520;193;126;83;10;–

Alle Werte für geölte Flächen;;;;;;;;;;
"""
ENTRY = """catalogues:
  - file: ring.csv
    method: tas-locking-assembly
    name: Ring {d}x{D}
    set: {shaft_tolerance: h8, hub_tolerance: H8, roughness: Rz 25}
"""
ANSWER = "    headings: {L1: length}\n"
DESIGN = """connections:
  drum:
    element: ring 70 x 110
    shaft: {diameter: 70 h8, roughness: Rz 16, material: 42CrMo4+QT}
    hub: {tolerance: H8, roughness: Rz 16, outer_diameter: 200, width: 90, material: 42CrMo4+QT}
    loads: {rated: {torque: 11.4 kNm}}
"""


def figures(hublint, name):
    columns = hublint.json("catalogue", name)["elements"][0]["columns"]
    return {key: cell["value"] if isinstance(cell, dict) else cell for key, cell in columns.items()}


def test_one_answer_makes_the_table_usable(hublint):
    hublint.write({"ring.csv": TABLE, ".hublint.yaml": ENTRY, "a.hub.yaml": DESIGN})
    asked = hublint.trouble("check")
    assert "ring.csv:3:9: error[structure]: is `L1` the column `length`?" in asked
    assert "`L1: length` or `L1: ignore`" in asked
    hublint.write({".hublint.yaml": ENTRY + ANSWER})
    assert hublint("check").stderr == ""
    assert figures(hublint, "Ring 70x110") == {
        "name": "Ring 70x110", "d": 70, "D": 110, "length": 70, "mass": 2.9, "torque": 11450,
        "shaft_pressure": 207, "hub_pressure": 131, "bending_limit": 5150, "tightening_torque": 83,
        "screws": 10, "shaft_tolerance": "h8", "hub_tolerance": "H8", "roughness": "Rz 25"}
    hublint.write({"a.hub.yaml": DESIGN.replace("11.4", "11.5")})
    assert "error[torque-capacity]" in hublint("check", status=1).stdout


def test_catalogue_shows_how_each_column_was_read(hublint):
    hublint.write({"ring.csv": TABLE, ".hublint.yaml": ENTRY + ANSWER})
    lines = [" ".join(line.split()) for line in hublint("catalogue", "ring.csv").stdout.split("\n")]
    assert {"Mt torque Nm a usual symbol", "L1 length mm as the configuration says",
            "d x D D mm by its name", "Fax – no rule needs it",
            "roughness set to `Rz 25`"} <= set(lines)
    assert "How " not in hublint("catalogue", "TAS 3071-200").stdout


def test_a_plain_path_reads_the_usual_symbols_and_only_warns_of_the_others(hublint):
    hublint.write({".hublint.yaml": "catalogues: [a.csv]\n", "a.csv": (
        "name,method,d×D,L,M_t [daNm],p_W [daN/mm2],Ms,d_W\n"
        "R,tas-locking-assembly,50x80,20,177,19,M8,50\n")})
    assert figures(hublint, "R") == {"name": "R", "d": 50, "D": 80, "torque": 1770,
                                     "shaft_pressure": 190}
    warnings = hublint("catalogue", "R").stderr
    assert "is `L` the column `length`?" in warnings
    assert "is `Ms` the column `tightening_torque`?" in warnings


def test_a_column_that_only_a_later_method_has_does_not_stop_an_older_table(hublint):
    hublint.write({".hublint.yaml": "catalogues: [a.csv]\n", "a.csv": (
        "name;method;d;lubrication;clearance [ISO];shaft_yield\n"
        "R;halder-taper;50;lightly;H7;St 52\n")})
    assert figures(hublint, "R") == {"name": "R", "d": 50}
    assert hublint("catalogue", "R").stderr.count("warning[unused-field]") == 3


def test_headings_give_a_unit_a_name_and_several_sizes(hublint):
    hublint.write({"a.csv": 'Code\tSize\tT\tT max (ft-lbs)\tWt. (lbs)\nB4\t1" x 2"\t9\t1.250\t2\n',
                   ".hublint.yaml": """catalogues:
  - file: a.csv
    method: tas-locking-assembly
    name: "Lock {Code}"
    decimal_mark: comma
    headings: {Size: d x D, T: "length [in]"}
"""})
    assert figures(hublint, "lock b4") == pytest.approx(
        {"name": "Lock B4", "d": 25.4, "D": 50.8, "length": 228.6, "torque": 1250 * 1.355818,
         "mass": 0.907185}, rel=1e-6)


@pytest.mark.parametrize("old, new, words", [
    ("tas-locking-assembly", "ring", ".hublint.yaml:3:13: error[unknown-name]: unknown method"),
    ("{D}", "{E}", ".hublint.yaml:4:11: error[unknown-name]: the table has no column `E`"),
    ("    name: Ring {d}x{D}\n", "", "needs a column `name`, unless the configuration"),
    ("{d}x{D}", "{B}", "the name `Ring 86` is taken"),
    ("h8", "H8", "is the class of a hole"),
    ("roughness", "rugosity", "`rugosity` is no column"),
    ("L1: length", "L9: length", "the table has no heading `L9`"),
    ("L1: length", "L1: span", "unknown column `span`"),
    ("L1: length", "L1: length, B: length", "the column `length` is repeated"),
    ("L1: length", "L1: length, Mt: 'torque [kNm]'", "says that this column is in Nm"),
    ("Mb max", "Md", "`Md` may be `torque` as well"),
    (";pW;", ";p;", "is `p` the column `shaft_pressure`?"),
    ("75×115", "75", "`75` is not of the form `d x D`"),
    ("12 270", "12.270", "can mean 12.27 or 12270"),
    ("12 270", "#WERT!", "spreadsheet's error"),
    ("mm;Nm;kN", "mm;Nn;kN", "Its unit `Nn` is unknown"),
    ("file:", "path:", "a catalogue needs `file`")])
def test_what_is_in_doubt_stops_the_check(hublint, old, new, words):
    hublint.write({"ring.csv": TABLE.replace(old, new), "a.hub.yaml": DESIGN,
                   ".hublint.yaml": (ENTRY + ANSWER).replace(old, new)})
    assert words in hublint.trouble("check")


@pytest.mark.parametrize("old, new, words", [
    ("roughness: Rz 16, material", "hardness: 280 HB, material", "fixes no yield strength"),
    ("material: 42CrMo4+QT}\n    hub", "material: {yield: 280 HB}}\n    hub", "fixes no yield"),
    ("torque: 11.4 kNm", "torque: 400 Nm, gear_ratio: 28", "the motor's times the ratio"),
    ("    loads:", "    Service factor: 1.5\n    loads:", "write it as `safety_factor`"),
    ("ring 70 x 110", "{method: halder-taper, Mt: 5 Nm}", "if it is the element's `torque`")])
def test_a_figure_that_no_rule_takes_gets_advice(hublint, old, new, words):
    design = DESIGN.replace(old, new, 1).replace("ring 70 x 110", "4205 70x110")
    assert words in hublint("check", "-", stdin=design, status=1).stdout
