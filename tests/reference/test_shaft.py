"""Layouts and fatigue against shaft_model.py, and what a fatigue finding advises."""
import json
import os
import random
import re
import subprocess

import pytest
import shaft_model

UNITS = {"torque": "Nmm", "bending": "Nmm", "shaft_bending": "Nmm", "radial": "N", "axial": "N",
         "tight_tension": "N", "slack_tension": "N", "weight": "N"}
# The element, its shaft and its bearing length, from the catalogues.
SEATS = [("AB A 20x47", 20, 17), ("4205 70x110", 70, 70), ("4205 140x190", 140, 108)]


def checked(connections):
    run = subprocess.run([os.environ["HUBLINT"], "check", "--format", "json", "-"],
                         input=json.dumps({"connections": connections}, indent=1),
                         capture_output=True, text=True)
    return json.loads(run.stdout)["files"][0]


def with_units(figures):
    return {key: f"{value} {UNITS[key]}" if key in UNITS else value
            for key, value in figures.items()}


def random_design(draw):
    def some(**figures):
        return {key: value for key, value in figures.items() if draw.random() < 0.5}

    def about(size):
        return round(size * draw.uniform(0.2, 2), 2)

    element, d, contact = draw.choice(SEATS)
    tensile = draw.randint(350, 1200)
    shaft = {"diameter": d, "tensile": tensile, "yield": round(tensile * draw.uniform(0.5, 0.9)),
             "Rz": draw.choice([0.5, 4, 25]),
             **some(bore=about(d / 3), notch_factor=1 + about(1))}
    if draw.random() < 0.5:
        shaft.update(shoulder_diameter=round(d * draw.uniform(1.05, 1.7), 1),
                     shoulder_radius=round(d * draw.uniform(0.02, 0.2), 2))
    force, moment = 2 * d**2, 4 * d**3
    layout = draw.choice([
        {},
        {"kind": "pulley", "bearing_centres": 10 * d, "hub_centres": about(4 * d),
         "diameter": about(5 * d), **some(wrap=about(150), weight=about(force), disc_share=0.4)},
        {"kind": "overhung", "arm": about(d)},
        {"kind": "between_bearings", "bearing_centres": 10 * d, "arm": about(4 * d)},
        {"kind": "torque_arm", "torque_arm": about(6 * d), "arm": about(2 * d),
         **some(weight=about(force), weight_offset=about(4 * d))}])
    case = {"torque": about(draw.choice([1, 10]) * moment), "radial": about(force),
            "shaft_bending": about(moment), "safety_factor": draw.choice([1, 1.5]),
            **some(bending=about(moment), axial=about(5 * force),
                   cycle=draw.choice(list(shaft_model.SWINGS)))}
    if layout.get("kind") == "pulley":
        case.update(tight_tension=about(2 * force), slack_tension=about(force))
    return element, contact, shaft, layout, case


def connection_of(element, _, shaft, layout, case):
    stated = {key: value for key, value in shaft.items() if key not in ("yield", "tensile", "Rz")}
    stated["roughness"] = f"Rz {shaft['Rz']}"
    stated["material"] = {key: f"{shaft[key]} MPa" for key in ("yield", "tensile")}
    return {"element": element, "shaft": stated, "loads": {"only": with_units(case)},
            "requirements": {"fatigue_safety": 1.5},
            **({"layout": with_units(layout)} if layout else {})}


def test_random_designs_agree_with_the_model():
    draw = random.Random(743)
    designs = {f"c{number}": random_design(draw) for number in range(120)}
    result = checked({name: connection_of(*design) for name, design in designs.items()})
    outcomes = set()
    for connection in result["connections"]:
        _, contact, shaft, layout, case = designs[connection["name"]]
        torque, radial, bending, moment = (case["safety_factor"] * load
                                           for load in shaft_model.loads(layout, case, contact))
        axial = case["safety_factor"] * case.get("axial", 0)
        each = [shaft_model.safeties(shaft, axial, moment, torque, cycle)
                for cycle in ([case["cycle"]] if "cycle" in case else shaft_model.SWINGS)]
        expected = {"M_T": torque / 1000, "F_R": radial, "M_B": bending / 1000,
                    "M_shaft": moment / 1000, "S_D": min(each)[0], "S_F": each[0][1]}
        values = connection["load_cases"][0]["values"]
        assert {name: values[name]["value"] for name in expected} == pytest.approx(expected)
        said = {d["rule"] for d in result["diagnostics"] if d["connection"] == connection["name"]
                and "shaft-fatigue" in [d["rule"], *(d.get("rules") or [])]}
        assert said == ({"shaft-fatigue"} if max(each)[0] < 1.5 else
                        {"not-checked"} if min(each)[0] < 1.5 else set())
        outcomes.add(tuple(said))
    assert len(outcomes) == 3 and len(result["connections"]) == len(designs)


def test_the_pulley_of_a_published_report():
    """A Helix report to AS 1403, without the pulley's weight."""
    result = checked({"head": {
        "element": "4205 240x305", "shaft": {"diameter": 240},
        "layout": {"kind": "pulley", "bearing_centres": 2560, "hub_centres": 1800},
        "loads": {"running": {"tight_tension": "171.76 kN", "slack_tension": "167.76 kN"}}}})
    values = result["connections"][0]["load_cases"][0]["values"]
    assert values["F_R"]["value"] == pytest.approx(169760)
    assert values["M_shaft"]["value"] == pytest.approx(64580, rel=0.002)
    assert "layout.diameter" in [d.get("missing") for d in result["diagnostics"]]


def fatigue_finding(shaft, **case):
    result = checked({"joint": {
        "element": "4205 80x120", "requirements": {"fatigue_safety": 1.2},
        "shaft": {"diameter": 80, "roughness": "Rz 16", **shaft}, "loads": {"only": case}}})
    assert result["connections"][0]["load_cases"][0]["values"]
    return next((d for d in result["diagnostics"] if d["rule"] == "shaft-fatigue"), None)


def test_the_least_diameter_is_the_models():
    steel = {"yield": 300, "tensile": 470}
    finding = fatigue_finding({"material": {key: f"{steel[key]} MPa" for key in steel}},
                              bending="7 kNm")
    least = next(d for d in range(80, 200) if shaft_model.safeties(
        {"diameter": d, "Rz": 16, **steel}, 0, 7e6, 0, "steady")[0] >= 1.2)
    assert f"a shaft of {least} mm would do" in finding["remedy"]
    assert re.search("seat.*rotating bending drives it, with 139.3 MPa", finding["message"])


def test_each_way_out_mends_the_finding():
    shaft = {"material": "C45+N", "shoulder_diameter": 100, "shoulder_radius": 0.6}
    finding = fatigue_finding(shaft, bending="3.6 kNm")
    assert "at the shoulder" in finding["message"]
    fillet, steel, diameter = re.fullmatch(
        r"a fillet of (\S+) mm would do; or (.+), with .*; or a shaft of (\d+) mm .*",
        finding["remedy"]).groups()
    for change in [{"shoulder_radius": fillet}, {"material": steel},
                   {"diameter": diameter, "shoulder_diameter": int(diameter) + 20}]:
        assert fatigue_finding({**shaft, **change}, bending="3.6 kNm") is None
    assert [fix["title"] for fix in finding["fixes"]] == [f"shaft.shoulder_radius: {fillet} mm",
                                                          f"shaft.material: {steel}"]


@pytest.mark.parametrize("case, cause", [
    ({"torque": "14 kNm", "cycle": "reversing", "bending": "1 kNm"}, "the changing torque"),
    ({"axial": "600 kN", "cycle": "reversing"}, "the changing axial force"),
    ({"torque": "21 kNm", "cycle": "steady", "bending": "0.1 kNm"}, "the mean stress")])
def test_a_finding_names_its_cause(case, cause):
    assert f"{cause} drives it" in fatigue_finding({"material": "C45+N"}, **case)["message"]
