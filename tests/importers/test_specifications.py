"""What the MVR and GDTF specifications allow, though few exports use it."""

import pytest
import yaml

from tests.importers.drawings import FAULTS, Drawing, bar, box, geometries

CASES = yaml.safe_load((FAULTS / "cases.yaml").read_text("utf-8"))["drawings"]
BAR = '<Models><Model Name="T" Length="4" Width="0.29" Height="0.29" File="t"/></Models>'


def position(x=0, y=0, z=0, turned=False):
    u, v = ("0,-1", "1,0") if turned else ("1,0", "0,1")
    return f'Position="{{{u},0,{x}}}{{{v},0,{y}}}{{0,0,1,{z}}}{{0,0,0,1}}"'


def piece(drawing, parts, modes=""):
    """4 m of truss, with its mesh from x = 0."""
    more = f"{BAR}<Geometries>{parts}</Geometries><DMXModes>{modes}</DMXModes>"
    return drawing.device("F34-400", 25, more, mesh=box((0, 4)))


def support(drawing, attributes, at=(4, 0, 6.15), node="Support", name="S"):
    spec = drawing.device("Unit", 2, f"<Geometries>{attributes}</Geometries>")
    return drawing.add(node, name, at, inner=spec)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_a_misread_drawing_gives_the_right_loads_or_is_unresolved(case, imported, cli):
    show = imported(FAULTS / "files" / case["imports"])
    assert "support_kg" in case or show.unresolved
    if "support_kg" in case:
        supports = cli("plan", show.path, "--json").json["supports"]
        assert [one["load_kg"] for one in supports] == pytest.approx(case["support_kg"], abs=0.1)
        assert bool(show.unresolved) == (case["imports"] == "secondary.mvr")


def test_a_ground_support_is_a_stand(imported):
    show = imported(FAULTS / "files" / "ground-support.mvr")
    assert [(s["type"], s["at"]) for s in show.truss["supports"]] == [
        ("stand", 0.5),
        ("stand", 7.5),
    ]
    assert show.unresolved == ""


def test_a_label_is_no_load_and_names_its_truss(imported):
    show = imported(FAULTS / "files" / "label.mvr")
    assert (show.plan["fixtures"], show.unresolved) == ({"Example Spot": "20 kg"}, "")
    labelled = imported(bar().add("SceneObject", "LX 4", (2, 0, 6.2)), "--force")
    assert (labelled.truss["name"], len(labelled.loads())) == ("LX 4", 2)


@pytest.mark.parametrize(
    ("link", "at"), [("Top.Arm.End", 2.5), ("top.arm.end", 2.5), ("End", 2.5), ("Top.Arm", 3)]
)
def test_child_position_composes_down_the_geometry_tree(imported, link, at):
    drawing = Drawing()
    end = f'<Magnet Name="End" {position(y=0.5)}/>'  # along -x, once its parent is turned
    arm = f'<Geometry Name="Arm" {position(3, turned=True)}>{end}</Geometry>'
    spec = piece(drawing, f'<Geometry Name="Top" Model="T">{arm}</Geometry>')
    drawing.add("Fixture", "Spot", (0, 0, -0.3), inner=f"<ChildPosition>{link}</ChildPosition>")
    show = imported(drawing.wrap(1, "Truss", "F34", (5, 0, 6), spec))
    assert (show.loads(), show.unresolved) == ([(at, "Spot")], "")


def test_a_child_position_that_is_not_there_is_unresolved(imported):
    drawing = Drawing()
    spec = piece(drawing, '<Geometry Name="Top" Model="T"/>')
    drawing.add("Fixture", "Spot", inner="<ChildPosition>Top.Far</ChildPosition>")
    assert "ChildPosition" in imported(drawing.wrap(1, "Truss", "F34", (5, 0, 6), spec)).unresolved


@pytest.mark.parametrize(("mode", "x"), [("Start", 0), ("Centre", -2), ("Repeat", 1), ("Other", 0)])
def test_the_mode_picks_the_top_geometry(imported, mode, x):
    tops = {
        "Start": '<Geometry Name="Start" Model="T"/>',
        "Centre": f'<Geometry Name="Centre" Model="T" {position(-2)}/>',
        "Repeat": f'<Geometry Name="Repeat"><GeometryReference Geometry="Start" {position(1)}/>'
        "</Geometry>",
    }
    modes = "".join(f'<DMXMode Name="{name}" Geometry="{name}"/>' for name in tops)
    drawing = Drawing()
    spec = piece(drawing, "".join(tops.values()), modes)
    show = imported(drawing.add("Truss", at=(0, 0, 6), inner=f"{spec}<GDTFMode>{mode}</GDTFMode>"))
    assert (show.truss["start"], "GDTFMode" in show.unresolved) == ([x, 0, 6], mode == "Other")


@pytest.mark.parametrize("text", ["{1,0,0,2}", "{1,0,0,0}{0,1,0,0}{0,0,1,0}{2,0,0,1}", "left"])
def test_a_position_that_cannot_be_read_is_unresolved(imported, text):
    drawing = Drawing()
    spec = piece(drawing, f'<Geometry Model="T" Position="{text}"/>')
    assert "cannot be read" in imported(drawing.add("Truss", at=(0, 0, 6), inner=spec)).unresolved


def test_a_reference_to_itself_ends(imported):
    drawing = Drawing()
    twice = '<GeometryReference Geometry="A"/>' * 2
    spec = piece(
        drawing, f'<Geometry Name="A" Model="T">{twice}</Geometry>', '<DMXMode Geometry="A"/>'
    )
    assert "5,000 geometries" in imported(drawing.add("Truss", at=(0, 0, 6), inner=spec)).unresolved


def test_a_lights_weight_acts_where_its_top_geometry_is(imported):
    drawing = Drawing().truss([3])
    spec = drawing.device("Spot", 20, f"<Geometries><Beam {position(1)}/></Geometries>")
    assert imported(drawing.add("Fixture", at=(1, 0, 5.7), inner=spec)).loads() == [
        (2, "Example Spot")
    ]


@pytest.mark.parametrize("part", ["<Structure/>", "<Support/>", "<Beam/><Structure/><Support/>"])
def test_a_structure_or_a_support_geometry_leaves_a_load_a_load(imported, part):
    drawing = bar()
    more = '<Models><Model Name="B" Length="3" Width="0.6" Height="0.6"/></Models>'
    spec = drawing.device(
        "Pod", 400, f'{more}<Geometries><Geometry Model="B">{part}</Geometry></Geometries>'
    )
    show = imported(drawing.add("SceneObject", at=(5, 0, 5.6), inner=spec))
    assert (show.loads()[-1], show.truss["supports"]) == ((5, "Example Pod"), [])
    assert ("may be a support" in show.unresolved) == (part == "<Support/>")


def test_a_support_holds_where_its_geometry_is(imported):
    show = imported(support(bar(), f'<Support RopeOffset="{{0,0,3}}" {position(1)}/>'))
    assert (show.truss["supports"][0]["at"], show.unresolved) == (5, "")


def test_a_rope_is_turned_with_its_object(imported):
    drawing = bar()
    spec = drawing.device("Unit", 2, '<Geometries><Support RopeOffset="{0,0,3}"/></Geometries>')
    assert (
        "30 degrees"
        in imported(drawing.add("Support", at=(4, 0, 6.15), inner=spec, rake=30)).unresolved
    )


@pytest.mark.parametrize(
    ("tops", "is_bridle"),
    [
        (["-1,0,3", "2,0,3"], True),
        (["-1,-1,3", "1,-1,3", "0,2,4"], True),
        (["1,0,3", "2,0,3"], False),
        (["-1,1,3", "1,1,3"], False),
        (["-1,0,3", "1,0,3", "2,0,3"], False),
        (["-1,0,3", "1,0,-3"], False),
        (["0,0,3", "0,0,3"], False),
    ],
)
def test_ropes_that_meet_and_all_take_load_are_a_bridle(imported, tops, is_bridle):
    show = imported(support(bar(), "".join(f'<Support RopeOffset="{{{t}}}"/>' for t in tops)))
    assert "several ropes" in show.unresolved
    bridle = show.truss["supports"][0].get("bridle")
    assert bool(bridle) == is_bridle
    if bridle:
        legs = [[x - 4, y, z - bridle["apex_height"]] for x, y, z in bridle["anchors"]]
        assert legs == [pytest.approx(list(map(float, top.split(",")))) for top in tops]


def test_legs_that_end_at_a_truss_are_not_hung_from_the_roof(imported):
    legs = '<Support RopeOffset="{-1,0,3}"/><Support RopeOffset="{1,0,3}"/>'
    show = imported(support(bar().truss([3, 3, 2], start=(0, 0, 9.3)), legs))
    assert "ends at another truss" in show.unresolved
    assert not any("bridle" in s for truss in show.plan["trusses"] for s in truss["supports"])


@pytest.mark.parametrize(
    ("function", "kind", "doubted"),
    [
        ("Chain hoist 1t", "hoist", False),
        ("Dead hang", "rope", False),
        ("Ground support", "stand", False),
        ("Cable pick", "hoist", True),
        ("Guy wire", "rope", True),
        ("Zweitsicherung", None, True),
        ("Backup", None, True),
    ],
)
def test_a_supports_function(imported, function, kind, doubted):
    show = imported(bar().add("Support", "P", (4, 0, 6), inner=f"<Function>{function}</Function>"))
    assert [one.get("type", "hoist") for one in show.truss["supports"]] == [kind] * bool(kind)
    assert bool(show.unresolved) == doubted


def test_a_truss_that_is_heavier_than_its_product_is_unresolved(imported):
    drawing = Drawing()
    inner = drawing.spec("Pod", 140) + geometries(drawing.mesh(box((0, 3))))
    assert "140 kg" in imported(drawing.add("Truss", "F34", (0, 0, 6), inner=inner)).unresolved
