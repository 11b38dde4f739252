import re
import subprocess

import pytest
import yaml
from conftest import ROOT


def design(connection, **keys):
    return {**keys, "connections": {"joint": connection}}


def rows_of(page, part):
    """The working and the result of each step, by its load case and its name. A step that is the
    same in all load cases has the case ''."""
    rows = page.each(f".{part} .steps tr", """[e.parentNode.querySelector('code').innerText,
        ...['.workings', '.case', '.result'].map(c => e.querySelector(c)?.textContent ?? '')]""")
    return {(case, name): [working, result] for name, working, cases, result in rows
            for case in cases.split(", ")}


def inputs_of(page, part):
    return dict(page.each(f".{part} tr", "[...e.cells].slice(0, 2).map(cell => cell.innerText)"))


@pytest.mark.parametrize("kind", ["disc", "assembly"])
def test_the_numbers_of_the_json_are_on_the_sheet(page, show, request, kind):
    (file,) = show(design(request.getfixturevalue(kind)))
    (connection,) = file["connections"]
    rows = rows_of(page, "values")
    scopes = [("", connection)] + [(case["name"], case) for case in connection["load_cases"]]
    for scope, result in scopes:
        assert result["values"]
        for name, expected in result["values"].items():
            shown = rows.get((scope, name)) or rows["", name]
            number, unit = re.fullmatch(r"(-?[\d .]*\d) ?(.*)", shown[1]).groups()
            factor, unit = (100, "") if unit == "%" else (1, unit)
            assert float(number.replace(" ", "")) == pytest.approx(expected["value"] * factor, 1e-3)
            assert unit == expected["unit"]
    assert page.texts(".facts .digest") == [file["sha256"], file["rules_sha256"]]
    assert page.texts(".stamp .verdict") == ["PASS"]


def test_the_browser_would_notice_a_request_and_a_script(page, tmp_path):
    control = tmp_path / "control.html"
    control.write_text("<meta http-equiv=Content-Security-Policy content=\"default-src 'none'\">"
                       "<img src=logo.png><script>window.ran = true</script>")
    page.open(control)
    assert page.evaluate("window.ran") is True
    assert page.requests() == [control.as_uri(), (tmp_path / "logo.png").as_uri()]


def test_users_text_stays_text_and_nothing_is_fetched(page, show, disc, tmp_path):
    text = "</title></style></svg>\"'><script>window.ran = true</script><img src=logo.png> &lt;"
    disc["shaft"] |= {"bore": "60 mm", "material": {"name": text, "yield": "550 MPa"}}
    disc |= {"description": text, "metadata": {text: text}, "waivers": {"shaft-bore": text},
             "loads": {text: disc["loads"]["rated"]}}
    named = {"title": text, "connections": {text: disc}}
    for designs in ([named], [named, {text: 1}]):
        show(*designs)
        assert page.evaluate("window.ran") is None
        assert page.texts("script, img") == []
        assert page.requests() == [(tmp_path / "sheet.html").as_uri()]
        assert page.texts("#sheet-1 h1, #sheet-1 .title") == [text, text]
        assert page.texts(".waiver") == ["Reason given: " + text]
        assert page.texts(".utilisation th") == [text]


def test_a_rule_shows_its_formula_its_numbers_and_its_source(page, show, disc):
    disc["shaft"]["bore"] = "60 mm"
    show(design(disc))
    assert rows_of(page, "values")["", "bore_max"] == ["0.3 × d_w = 0.3 × 155 mm", "46.5 mm"]
    assert rows_of(page, "rules")["", "shaft-bore"] == [
        "shaft.bore ≤ bore_max: 60 mm ≤ 46.5 mm", "error"]
    assert page.texts(".stamp .verdict") == ["FAIL"]
    cited = set(" ".join(page.texts(".cite")).split())
    assert {"†", "[1]"} <= cited == set(page.texts(".footnotes th"))


def test_inputs_catalogue_row_advice_and_signatures(page, show, disc):
    show(design(disc))
    inputs = inputs_of(page, "given")
    assert (inputs["shaft.diameter"], inputs["shaft.bore"]) == ("155 mm", "0 mm assumed")
    assert inputs_of(page, "catalogue")["D"] == "350 mm"
    assert page.texts(".loads tbody tr")[1].startswith("peak\t52 500 Nm\t")
    assert all("fatigue" in text.lower() for text in page.texts(".scope > *, .stamp small"))
    assert page.texts(".scope h2")[0].startswith("Not covered: ")
    assert any("oil" in advice.lower() for advice in page.texts(".advice li"))
    assert page.texts(".signing b") == ["Prepared", "Checked", "Approved"]


def test_what_was_not_checked_waived_or_turned_off_stands_out(page, show, disc, tmp_path):
    (tmp_path / ".hublint.yaml").write_text("severity: {roughness: off}\n")
    del disc["hub"]["outer_tolerance"]
    disc["shaft"]["bore"] = "60 mm"
    show(design(disc | {"waivers": {"shaft-bore": "study 114\nof May"}}))
    verdict, remarks = page.texts(".stamp > *")
    assert verdict == "INCOMPLETE" and remarks.startswith("1 not checked, 1 waived, 1 rule off, ")
    missing, turned_off = page.texts(".unchecked li")
    assert "hub.outer_tolerance" in missing and "roughness" in turned_off
    assert page.texts(".waiver") == ["Reason given: study 114\nof May"]
    rules = rows_of(page, "rules")
    assert rules["", "hub-outer-tolerance"][1] == "not checked"
    assert rules["", "shaft-bore"][1] == "waived"


def test_a_house_rule_appears_by_itself(page, show, disc, tmp_path):
    (tmp_path / ".hublint.yaml").write_text("rule_sets: [house.yaml]\n")
    (tmp_path / "house.yaml").write_text(
        "rule_set: house\nvalues: {seat: 2 * d_w}\nrules:\n  short-seat:\n    severity: warning\n"
        "    check: seat <= 300 mm\n    at: shaft.diameter\n    message: the seat is too long\n")
    show(design(disc))
    assert rows_of(page, "values")["", "seat"] == ["2 × d_w = 2 × 155 mm", "310 mm"]
    assert rows_of(page, "rules")["", "short-seat"] == ["seat ≤ 300 mm: 310 mm ≤ 300 mm", "warning"]


def test_the_results_put_each_rule_in_its_worst_case_and_the_governing_first(page, show, disc):
    disc["loads"]["rated"]["speed"] = "900 rpm"
    (file,) = show(design(disc))
    rows = page.each(".ratios tr", "[...e.cells].map(cell => cell.innerText)")
    results = {row[0]: (row[2], int(row[4].removesuffix(" %"))) for row in rows}
    governing = file["connections"][0]["governing"]
    assert next(iter(results.items())) == (
        governing["rule"] + " governs", (governing["load_case"], round(100 * governing["ratio"])))
    peak = file["connections"][0]["load_cases"][1]["values"]["utilisation"]["value"]
    assert [row for name, row in results.items() if name.startswith("torque-capacity")] == [
        ("peak", round(100 * peak))]


def test_steps_that_do_not_apply_are_left_out(page, show, disc, tmp_path):
    (tmp_path / ".hublint.yaml").write_text("rule_sets: [house.yaml]\n")
    (tmp_path / "house.yaml").write_text(
        "rule_set: house\nresults: []\nvalues: {is_big: d_w > 100 mm, big: 2 * d_w, small: d_w}\n"
        "rules: {seat: {check: (if is_big then big else small) < 1 m}}\n")
    show(design(disc))
    names = {name for _, name in rows_of(page, "values")}
    assert "big" in names and not {"is_big", "small"} & names
    assert not any(name.startswith("layout.") for name in inputs_of(page, "given"))


def example(path):
    return yaml.safe_load((ROOT / "examples" / path).read_text(encoding="utf-8"))


def test_the_summary_shows_the_loads_that_a_layout_gives(page, show):
    show(example("sound/head-pulley.hub.yaml"))
    # (150 − 60) kN × 0.4 m; half of 207.40 kN of belt pull and 14.71 kN of weight; that × 0.175 m.
    assert page.texts(".design-loads tbody tr")[0].split("\t") == [
        "running", "36 000 Nm", "19 435 Nm", "19 435 Nm", "111 055 N", "0 N"]
    (assumed,) = page.texts(".loads .tally")
    assert "axial 0 N" in assumed and not re.search("torque|bending|radial", assumed)
    assert "layout.weight_offset" not in inputs_of(page, "given")


def test_a_safety_factor_shows_in_the_loads_and_nothing_is_said_twice(page, show, disc):
    show(design(disc))
    assert page.texts(".design-loads") == []
    show(design(disc | {"safety_factor": 1.2}))
    assert page.texts(".design-loads tbody tr")[1].split("\t") == [
        "peak", "63 000 Nm", "7200 Nm", "7200 Nm", "0 N", "48 000 N"]


def test_only_the_call_that_decides_is_worked_out(page, show, disc, tmp_path):
    (tmp_path / ".hublint.yaml").write_text("rule_sets: [house.yaml]\n")
    (tmp_path / "house.yaml").write_text(
        "rule_set: house\nfunctions: {twice: {parameters: {M: torque}, formula: 2 * M}}\n"
        "values: {ours: twice(M_T), rival: twice(M_B), most: 'max(ours, rival)'}\n"
        "results: [most]\n")
    show(design(disc))
    rows = rows_of(page, "values")
    assert rows["rated", "ours"] == ["twice(M_T) = 2 × M = 2 × 40 000 Nm", "80 000 Nm"]
    assert rows["rated", "rival"] == ["twice(M_B)", "0 Nm"]


def test_a_fit_is_recommended_only_if_it_passes(page, show):
    gear = example("interference-fit/gear.hub.yaml")
    show(gear)
    stated, recommended = [text for text in page.texts(".tolerances .strong") if "6" in text]
    assert stated == "u6"
    assert "max_over_cases(0 rpm)" not in rows_of(page, "values")["warming up", "n_case"][0]
    gear["connections"]["gear"]["shaft"]["diameter"] = "60 H7/" + recommended
    assert show(gear)[0]["verdict"] == "pass"
    gear["connections"]["gear"]["loads"]["rated"]["torque"] = "90 kNm"
    show(gear)
    assert "none" in page.texts(".tolerances text")


def test_only_a_case_that_tires_the_shaft_is_marked_red(page, show):
    pulley = example("sound/head-pulley.hub.yaml")
    show(pulley)
    assert page.texts(".dot") and not page.texts(".alarm")
    pulley["connections"]["drive-side"]["requirements"]["fatigue_safety"] = 2
    show(pulley)
    assert len(page.texts("[data-figure=haigh-bending] .alarm")) == 1


def test_of_many_load_cases_the_worst_are_worked_and_none_is_lost(page, show, disc):
    disc["loads"] = {f"c{torque}": {"torque": f"{torque} kNm", "speed": "9 rpm"}
                     for torque in (20, 95, 21, 96, 22, 97, 98, 23, 24, 25, 26)}
    show(design(disc))
    worked = {case for case, name in rows_of(page, "values") if name == "M_T"}
    assert worked == {"c96", "c97", "c98"}
    assert rows_of(page, "rules")["c95", "torque-capacity"][1] == "error"
    assert all(f"{torque} 000 Nm" in page.texts(".other-cases")[0] for torque in (20, 26, 95))


def test_several_files_get_a_summary_first(page, show, disc, assembly):
    show(design(disc), "connections: [\n", design(assembly | {"element": "AB A 51x80"}))
    assert page.each("article", "e.id") == ["summary", "sheet-1", "sheet-2", "sheet-3"]
    assert page.texts(".summary .verdict") == ["PASS", "FAIL", "FAIL"]
    assert page.texts("#summary .stamp > *") == ["FAIL", "1 of 3 pass"]
    assert page.each(".signatures", "e.closest('article').id") == ["sheet-1"]
    assert "syntax" in page.texts("#sheet-2 .findings")[0]


def test_a_fault_outside_the_connection_fails_its_sheet(page, show, disc):
    show(design(disc, decimal_marc="comma"))
    assert page.texts(".stamp .verdict") == ["FAIL"]
    assert "decimal_marc" in page.texts(".findings")[0]


def test_it_prints_on_a4_and_each_page_names_its_connection(page, show, disc, assembly):
    del disc["loads"]["rated"]["radial"]  # Without a moment it is a finding, which takes room.
    files = show({"connections": {"gearbox": disc}}, {"connections": {'"pulley"': assembly}})
    pdf = page.pdf()
    sizes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", pdf)
    in_mm = {tuple(round(float(side) / 72 * 25.4) for side in size) for size in sizes}
    assert in_mm == {(210, 297)}
    text = subprocess.check_output(["pdftotext", "-layout", "-", "-"], input=pdf).decode()
    _, *pages = text.split("\f")[:-1]
    footers = [re.search(r"(\S+) · pass · design (\w+).* page \d+ of", one).groups()
               for one in pages]
    assert list(dict.fromkeys(footers)) == [
        ("gearbox", files[0]["sha256"][:12]), ('"pulley"', files[1]["sha256"][:12])]
    assert all(word in pages[0] for word in ("Loads", "governs", "Approved", "Half-section"))
