"""The drawings' geometry, read back from their SVG."""

import math
import random
from itertools import pairwise
from xml.etree import ElementTree

import pytest

from rigcheck.common.units import Display
from rigcheck.report.compose import compose
from rigcheck.report.document import Drawing
from rigcheck.report.drawings.canvas import WIDTH
from rigcheck.report.drawings.placing import spread
from rigcheck.report.drawings.scales import SHADES, shade
from rigcheck.report.inputs import HeadroomPoint, HeadroomProfile
from rigcheck.report.wording import position
from tests.report import plans


def drawing(result, about):
    blocks = compose(result, "a4").blocks
    found = [b.svg for b in blocks if isinstance(b, Drawing) and about in b.description]
    return ElementTree.fromstring(found[0]) if found else None


def texts(svg):
    return {text.text: text for text in svg.findall("{*}text")}


def corners(shape):
    return [tuple(map(float, pair.split(","))) for pair in shape.get("points").split()]


def test_the_elevation_is_to_scale(check):
    labels = texts(drawing(check(plans.cantilever()), "from the side"))
    h1, h2, one, two = (float(labels[text].get("x")) for text in ("H1", "H2", "1", "2"))
    assert (h2 - h1) / (two - one) == pytest.approx(4.2, abs=0.01)


def test_every_one_of_40_loads_is_named(check):
    labels = " ".join(texts(drawing(check(plans.crowded()), "from the side")))
    assert all(f" {n}, {9 + n % 30} kg" in labels for n in range(40))


def test_red_is_drawn_only_where_a_limit_is_passed(check):
    def red_shapes(plan):
        shapes = drawing(check(plan), "from the side").findall("{*}polygon")
        return sum(shape.get("fill") == shade(1.01) for shape in shapes) - 1  # one is the key's

    assert red_shapes(plans.span()) == 0
    assert red_shapes(plans.overloaded()) == 3  # two hoists and the middle of the span


def test_the_shades_keep_their_order_in_grey():
    def grey(colour):
        red, green, blue = bytes.fromhex(colour[1:])
        return 0.299 * red + 0.587 * green + 0.114 * blue

    assert all(a - b > 25 for a, b in pairwise(grey(colour) for _, colour, _ in SHADES))


def test_the_diagrams_name_their_peaks(check):
    plan = plans.single(plans.hoists(0, 8), [{"name": "Speaker", "at": 4, "weight": "2 kN"}])
    result = check(plan)
    product = result.plan.trusses[0].product
    own = product.weight_kg_per_m * product.basis.newtons_per_kg / 1000 * 1.35
    labels = texts(drawing(result, "Diagrams"))
    assert f"{1.5 * 2 * 8 / 4 + own * 8**2 / 8:.2f} kNm at 4.00 m" in labels
    assert f"{1.5 * 2 / 2 + own * 8 / 2:.2f} kN at 0.00 m" in labels


def test_a_rig_that_tips_has_no_diagrams_and_no_loads(check):
    result = check(plans.tipping())
    assert drawing(result, "Diagrams") is None
    assert "no figure" in texts(drawing(result, "from the side"))


def test_the_plan_view_labels_every_point_and_keeps_its_proportions(check):
    result = check(plans.mother_grid())
    svg = drawing(result, "Plan view")
    assert {support.name for support in result.supports} <= set(texts(svg))
    dots = [(float(c.get("cx")), float(c.get("cy"))) for c in svg.findall("{*}circle")]
    f1, f2, b1, _ = dots[:4]
    assert (f2[0] - f1[0]) / (f1[1] - b1[1]) == pytest.approx(11 / 8, abs=0.001)


def test_points_too_many_for_one_plan_view_are_labelled_on_details(check):
    result = check(plans.arena())
    blocks = compose(result, "a4").blocks
    details = [b.svg for b in blocks if isinstance(b, Drawing) and "detail" in b.description]
    assert [s.name for s in result.supports if "".join(details).count(f">{s.name}<") != 1] == []


def test_points_above_one_another_are_all_labelled(check):
    labels = texts(drawing(check(plans.stacked()), "Plan view"))
    # Half of 3 m of F34, and a hoist of 20 kg.
    assert {f"T{n} H{end}: 9 kg, roof 29 kg" for n in range(8) for end in (1, 2)} <= set(labels)


@pytest.mark.parametrize("about", ["from the side", "Plan view"])
def test_an_unverified_truss_is_not_drawn_green(check, about):
    plan = plans.unknown()
    plan["trusses"][0]["start"] = [0, 0, 6]
    svg = drawing(check(plan), about)
    in_key = "up to 50%" in texts(svg)
    assert sum(shape.get("fill") == shade(0.1) for shape in svg.iter()) == in_key


def test_the_headroom_profile_can_be_read_against_its_scale(check):
    points = tuple(HeadroomPoint(at_m=at, extra_kg=kg) for at, kg in ((0, 400), (4, 100), (8, 400)))
    blocks = compose(
        check(plans.span()), "a4", headroom=[HeadroomProfile(truss="LX1", points=points)]
    ).blocks
    (svg,) = (
        ElementTree.fromstring(b.svg) for b in blocks if "extra" in getattr(b, "description", "")
    )
    lines = [(line.get("stroke-width"), corners(line)) for line in svg.findall("{*}polyline")]
    (curve,) = (line for weight, line in lines if weight == "0.9")
    levels = [line[0][1] for weight, line in lines if weight == "0.4"]
    assert {"100", "200", "300", "least: 100 kg at 4.00 m"} <= set(texts(svg))
    # Between two figures the lower is drawn: a slope would promise 250 kg at 2 m.
    assert [y for _, y in curve] == [levels[3], *[levels[0]] * 4, levels[3]]


def test_a_plan_that_places_nothing_has_no_plan_view(check):
    assert drawing(check(plans.span()), "Plan view") is None


def test_a_bridle_is_drawn_at_its_true_angles_with_its_anchor_forces(check):
    result = check(plans.mother_grid())
    svg = drawing(result, "bridle of F1")
    legs = [corners(x) for x in svg.findall("{*}polyline") if x.get("stroke-width") == "1.2"]
    angles = [math.atan2(x1 - x0, y0 - y1) for (x0, y0), (x1, y1) in legs]
    assert angles == pytest.approx([math.atan2(-2.5, 3), math.atan2(1.5, 3)], abs=0.001)
    # With level anchors 2.5 m and 1.5 m from the apex, the lever rule gives the first 1.5 / 4.
    vertical = result.supports[0].roof_kg * 1.5 / 4
    assert f"{Display().weight(vertical)} vertical" in texts(svg)
    assert f"{Display().weight(vertical * 2.5 / 3)} horizontal" in texts(svg)


@pytest.mark.parametrize("seed", range(20))
def test_spread_labels_keep_their_order_apart_and_on_the_sheet(seed):
    pick = random.Random(seed)
    widths = [pick.uniform(5, 25) for _ in range(20)]
    centres = spread(sorted(pick.betavariate(0.3, 0.6) * WIDTH for _ in widths), widths)
    edges = [x + side * w / 2 for x, w in zip(centres, widths, strict=True) for side in (-1, 1)]
    assert all(a <= b + 1e-9 for a, b in pairwise([0, *edges, WIDTH]))


@pytest.mark.parametrize(("inches", "text"), [(63, "5' 3\""), (6.5, "0' 6½\""), (23.9, "2' 0\"")])
def test_an_imperial_rig_sheet_reads_like_a_tape(inches, text):
    assert position(inches * 0.0254, Display("imperial")) == text
