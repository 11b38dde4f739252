"""Figures that a user's rule set declares."""
import subprocess

import pytest
import yaml
from conftest import HUBLINT
from measuring import assert_legible, chart_points

OURS = "[data-figure=ours]"
AXES = {"x": {"title": "Torque", "unit": "kNm"}, "y": {"title": "Force", "unit": "kN"}}


@pytest.fixture
def declare(tmp_path):
    def write(*marks, **keys):
        (tmp_path / ".hublint.yaml").write_text("rule_sets: [house.yaml]\n")
        figure = {"title": "Ours", "marks": list(marks), **keys}
        (tmp_path / "house.yaml").write_text(
            yaml.safe_dump({"rule_set": "house", "figures": {"ours": figure}}, sort_keys=False))
    return write


def test_a_curve_follows_its_swept_load_and_each_case_gets_a_point(page, show, declare, disc):
    declare({"curve": ["M_T", "2 * M_T / d_w"], "sweep": "load.torque", "from": 0, "to": "62 kNm"},
            {"point": ["M_T", "F_A"], "each_case": True, "label": "{F_A:kN}"}, **AXES)
    show({"connections": {"joint": disc}})
    (curve,) = chart_points(page, OURS, ".curve")
    assert curve[0] == pytest.approx((0, 0), abs=0.5)
    assert curve[-1] == pytest.approx((62, 800), rel=2e-3)  # 2 × 62 kNm / 155 mm
    assert sum(chart_points(page, OURS, ".dot"), []) == [
        pytest.approx((40, 0), abs=0.5), pytest.approx((52.5, 40), abs=0.5)]
    assert {"rated: 0 kN", "peak: 40 kN", "Torque, kNm"} <= set(page.texts(OURS + " text"))


def test_the_worst_cases_are_drawn_and_what_is_left_out_is_said(page, show, declare, disc):
    disc["loads"] = {f"c{torque}": {"torque": f"{torque} kNm"} for torque in range(1, 10)}
    declare({"point": ["M_T", "1 kN"], "each_case": True}, {"text": ["M_T", 0], "label": "worst"},
            {"point": [0, "hub.width * 1 kN / 1 mm"], "label": "width"}, worst="M_T", **AXES)
    show({"connections": {"joint": disc}})
    assert {"c9", "c4"} <= set(page.texts(OURS + " text")) - {"c3", "width"}
    assert len(page.texts(OURS + " .dot")) == 6
    assert page.texts(OURS + " figcaption") == [
        "For load case c9. Of 9 load cases, the worst 6 are shown. "
        "Unknown, and so not drawn: width."]
    assert_legible(page, OURS + " svg")


@pytest.mark.parametrize("keys, mark", [
    ({"when": "d_w < 100 mm"}, {"point": [0, 0]}), ({}, {"point": [0, "hub.width"]})])
def test_a_figure_that_does_not_apply_is_left_out(page, show, declare, disc, keys, mark):
    declare(mark, **keys)
    show({"connections": {"joint": disc}})
    assert page.texts(".stamp .verdict") == ["PASS"] and page.texts(OURS) == []


@pytest.mark.parametrize("size", [0, "1e-300", "1e300", "1e308"])
def test_any_size_and_any_text_give_a_sound_drawing(page, show, declare, disc, size):
    text = "</svg>'\"><script>window.ran = true</script>"
    declare({"arrow": [[f"-{size}", 0], [size, size]], "label": text}, title=text, caption=text,
            x=text, y="y")
    show({"connections": {"joint": disc}})
    assert page.evaluate("window.ran") is None and text in page.texts(OURS + " text")
    assert not any(word in page.each(OURS, "e.innerHTML")[0] for word in ("nan", "inf"))


@pytest.mark.parametrize("mark, keys, complaint", [
    ({"line": [["d_w", 0], ["M_T", 0]]}, {}, "a length"),
    ({"point": ["d_w", "F_A"]}, AXES, "`kNm` does not measure"),
    ({"point": ["d_ww", 0]}, {}, "unknown name `d_ww`"),
    ({"point": ["d_w > 0", 0]}, {}, "must be a number"),
    ({"point": [0, 0, 0]}, {}, "`point` takes a point"),
    ({"point": [0, 0], "text": [0, 0]}, {}, "a mark is one of"),
    ({"point": [0, 0], "style": "red"}, {}, "solid, thin"),
    ({"point": [0, 0]}, {"x": "Torque"}, "both `x` and `y`"),
    ({"curve": [0, 0], "from": 0, "to": 1}, {}, "sweep"),
    ({"curve": [0, 0], "sweep": "shaft.bore", "from": 0, "to": 0}, {}, "of a load case"),
    ({"curve": [0, 0], "sweep": "load.speed", "from": 0, "to": "1 mm"}, {}, "a speed"),
])
def test_a_faulty_figure_is_refused_at_its_place(tmp_path, declare, mark, keys, complaint):
    declare(mark, **keys)
    run = subprocess.run([HUBLINT, "rules", "list"], cwd=tmp_path, capture_output=True, text=True)
    assert run.returncode == 2 and "house.yaml:" in run.stderr and complaint in run.stderr
