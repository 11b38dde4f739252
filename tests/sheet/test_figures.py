import itertools

import pytest
from measuring import assert_legible, boxes


def near(expected):
    return pytest.approx(expected, abs=0.1)


@pytest.mark.parametrize("kind, parts, labels", [
    # Bore, outer diameter and length, from the designs and the makers' tables.
    ("disc", {"shaft": (40, 155, None), "hub": (155, 200, None), "element": (200, 350, 71)},
     {"Ø40", "Ø155 H7/g6", "Ø200 f7", "Ø350", "71"}),
    ("assembly", {"shaft": (40, 50, None), "element": (50, 80, 20), "hub": (80, 132, 60)},
     {"Ø40", "Ø50 h9", "Ø80 H9", "Ø132", "20", "60"}),
])
def test_the_section_measures_up_at_its_stated_scale(page, show, request, kind, parts, labels):
    connection = request.getfixturevalue(kind)
    connection["shaft"]["bore"] = "40 mm"
    show({"connections": {"joint": connection}})
    drawn, real = map(float, page.texts(".scale")[0].removeprefix("Scale ").split(":"))
    scale = drawn / real
    axis = boxes(page, ".axis")[0][1]
    for part, (bore, diameter, length) in parts.items():
        left, top, right, bottom = boxes(page, f"rect.{part}")[0]
        assert [axis - bottom, axis - top] == near([bore / 2 * scale, diameter / 2 * scale])
        assert length is None or right - left == near(length * scale)
    assert labels <= set(page.texts(".drawing text"))


def test_no_label_is_cut_off_or_covers_another(page, show, disc, assembly):
    def variant(base, element, diameter, bore="0 mm", count=1, **hub):
        return base | {"element": element, "hub": base["hub"] | hub, "assembly": {"count": count},
                       "shaft": base["shaft"] | {"diameter": diameter, "bore": bore}}

    connections = [
        disc, assembly,
        variant(disc, "TAS 3071-14", "11 mm", "1 mm"),
        variant(disc, "TAS 3071-200", "155.125 mm", "46.5 mm", outer_diameter="190.5 mm",
                width="2 m"),
        variant(disc, "TAS 3071-200", "155 mm", width="5 mm", tolerance="+0.0405/-0.0125"),
        variant(assembly, "AB B 50x57", "50 mm", "5 mm", count=4),
        variant(assembly, "AB A 50x80", "48.25 mm", "12.125 mm", outer_diameter="3 m",
                width="76 mm"),
        variant(assembly, "AB A 50x80", "50 mm", count=1000),
    ]
    show({"connections": {f"joint-{index}": one for index, one in enumerate(connections)}})
    for sheet, figure in itertools.product(range(len(connections)), ["drawing", "tolerances"]):
        assert_legible(page, f"#sheet-{sheet + 1} .{figure} svg")
    assert not any(page.each("article", "e.scrollWidth > e.clientWidth"))


def test_tolerance_zones_stand_against_the_recommended_ones(page, show, assembly):
    assembly["shaft"]["tolerance"] = "k6"
    show({"connections": {"joint": assembly}})
    # ISO 286 at 50 mm: k6 is +18/+2 µm, and h9 is 0/−62 µm.
    assert page.texts(".tolerances text")[:8] == [
        "shaft", "Ø50", "k6", "+18", "+2", "h9", "0", "−62"]
    stated, recommended = boxes(page, ".stated")[0], boxes(page, ".recommended")[0]
    zero = boxes(page, ".tolerances .outline")[0][1]
    micrometre = (recommended[3] - zero) / 62
    assert [zero - stated[1], zero - stated[3], zero - recommended[1]] == near(
        [18 * micrometre, 2 * micrometre, 0])


def test_bars_show_utilisation_and_pressure_against_their_limits(page, show, disc):
    disc["loads"]["peak"] |= {"torque": "90 kNm", "bending": "40 kNm"}
    disc["loads"]["rated"]["radial"] = "300 kN"
    (file,) = show({"connections": {"joint": disc}})
    cases = [case["values"] for case in file["connections"][0]["load_cases"]]
    zero, limit = boxes(page, ".utilisation .track")[0][0], boxes(page, ".utilisation .limit")[0][0]
    assert [bar[2] - zero for bar in boxes(page, ".utilisation .bar")] == near(
        [case["utilisation"]["value"] * (limit - zero) for case in cases])
    assert page.each(".utilisation .bar", "e.matches('.over')") == [False, True]

    # The limits are the maker's 50 MPa and the yield strength of the hub, 500 MPa.
    lower, upper = (box[0] for box in boxes(page, ".pressure .limit")[:2])
    for bar, case in zip(boxes(page, ".pressure .bar"), cases, strict=True):
        assert [bar[0], bar[2]] == near([lower + (case[name]["value"] - 50) * (upper - lower) / 450
                                         for name in ("p_W_min", "p_W_max")])
    assert page.each(".pressure .bar", "e.matches('.over')") == [False, True]
