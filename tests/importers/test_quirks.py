"""What real programs write into an MVR, each in a small file."""

import base64
import json

import pytest

from tests.importers.drawings import (
    DESCRIPTION,
    Drawing,
    as_glb,
    bar,
    box,
    gdtf,
    geometries,
    gltf_parts,
    matrix,
    zipped,
)

SPOT = "Example@Spot.gdtf"


def test_matrices_compose_through_layer_group_and_child_list(imported):
    drawing = Drawing().truss([3, 2], start=(1, 0, 0)).fixtures("Spot", 20, 2, z=-0.3)
    drawing.wrap(3, at=(0, 2, 0)).wrap(1, "SceneObject", at=(0, 0, 4), heading=90)
    drawing.layer_matrix = matrix((10, 0, 2))
    show = imported(drawing)
    # (1, 0, 0) + (0, 2, 0), turned to (-2, 1, 0), raised by 4, then moved by (10, 0, 2).
    assert (show.truss["start"], show.truss["heading"]) == ([8, 1, 6], 90)
    assert show.loads() == [(1, "Example Spot")]


def test_symbol_and_geometry_matrices_scale_and_move_a_mesh(imported):
    drawing = Drawing()
    mesh = drawing.mesh(box((0, 0.5)), placed=matrix((1, 0, 0), scale=2))
    symbol = drawing.symbol("F34", mesh, placed=matrix(scale=3))
    show = imported(drawing.add("Truss", at=(0, 0, 6), inner=geometries(symbol)))
    assert (show.truss["pieces"], show.truss["start"]) == ([3], [3, 0, 6])


def test_capture_names_the_symdef_and_centres_the_origin(imported):
    drawing = Drawing()
    name = "F34 Rectangular section, 8' 2.4\" (2.5m) (F34-250)"
    piece = geometries(drawing.symbol(name, drawing.mesh(box((-1.25, 1.25)))))
    for x in (1.25, -1.25):
        drawing.add("Truss", at=(x, 0, 6), inner=piece)
    truss = imported(drawing).truss
    assert (truss["product"], truss["pieces"], truss["start"]) == ("F34", [2.5, 2.5], [-2.5, 0, 6])


def test_wysiwyg_puts_the_origin_at_an_end_by_the_bottom_chord(imported):
    drawing = Drawing()
    for name, x, length, heading in (("fd44-300 ", 0, 3, 0), ("fd44-200 ", 5, 2, 180)):
        points = box((0, length), (-0.2, 0.2), (-0.025, 0.375))
        drawing.shape("Truss", name, (x, 0, 6), points, heading=heading)
    show = imported(drawing.fixtures("Spot", 20, 4, z=5.9))
    assert (show.truss["pieces"], show.truss["start"]) == ([3, 2], [0, 0, 6.175])
    assert (show.truss["product"], show.loads()) == ("unknown", [(4, "Example Spot")])


@pytest.mark.parametrize("name", ["F34 3m", "F34"])
def test_spigots_in_the_mesh_do_not_lengthen_the_pieces(imported, name):
    drawing = Drawing()
    for x in (0, 3, 6):
        drawing.shape("Truss", name, (x, 0, 6), box((0, 3.04)))
    assert imported(drawing).truss["pieces"] == [3, 3, 3]


@pytest.mark.parametrize("form", ["glb", "scaled", "beside", "embedded", "compressed", "bare name"])
def test_gltf_is_in_metres_with_y_up(imported, form):
    points = box((0, 3), z=(0, 0.29))
    file, data = gltf_parts(points)
    drawing, name = Drawing(), "piece.gltf"
    if form in ("glb", "bare name"):
        drawing.files["piece.glb"], name = as_glb(points), "piece" + ".glb" * (form == "glb")
    elif form == "scaled":
        millimetres = [[1000 * n for n in point] for point in points]
        drawing.files[name := "piece.glb"] = as_glb(millimetres, {"scale": [0.001] * 3})
    else:
        embedded = "data:application/octet-stream;base64," + base64.b64encode(data).decode()
        file["buffers"][0]["uri"] = embedded if form == "embedded" else "piece%201.bin"
        if form == "compressed":
            del file["accessors"][0]["bufferView"]
        drawing.files |= {name: json.dumps(file), "piece 1.bin": data}
    drawing.add("Truss", "F34", (0, 0, 6), inner=geometries(f'<Geometry3D fileName="{name}"/>'))
    truss = imported(drawing).truss
    assert (truss["pieces"], truss["start"]) == ([3], [0, 0, 6.145])


def test_a_mesh_may_lie_along_y_or_be_drawn_in_place(imported):
    drawing = Drawing().shape("Truss", "F34", (0, 0, 6), box((-0.145, 0.145), (0, 3)))
    slanted = [(5 + 0.8 * x - 0.6 * y, 9 + 0.6 * x + 0.8 * y, 6 + z) for x, y, z in box((0, 4))]
    first, second = imported(drawing.shape("Truss", "F34", (0, 0, 0), slanted)).plan["trusses"]
    assert (first["pieces"], first["heading"]) == ([3], 90)
    assert (second["pieces"], second["start"], second["heading"]) == ([4], [5, 9, 6], 36.87)


def test_one_node_may_hold_several_pieces(imported):
    drawing = Drawing()
    meshes = [drawing.mesh(box(span)) for span in ((0, 3), (3, 4), (4, 6))]
    show = imported(drawing.add("Truss", "F34", (0, 0, 6), inner=geometries(*meshes)))
    assert show.truss["pieces"] == [3, 1, 2]
    assert show.tally("Truss nodes")["used"] == 1


def test_a_long_truss_drawn_as_one_mesh_does_not_claim_to_have_no_couplers(imported):
    truss = imported(Drawing().truss([12])).truss
    assert truss["length"] == 12
    assert "pieces" not in truss


@pytest.mark.parametrize(
    ("name", "length"),
    [
        ("fd44-300 ", 3),
        ("H40V Sección Rectangular, 3m (H40V-L300)", 3),
        ("DT34/3 Rectangular section, 8' 2.4\" (2.5m) (DT34/3-250)", 2.5),
        ("H30V-L071", 0.71),
        ("F34250", 2.5),
        ("Traverse 290mm 1,5 m", 1.5),
        ("12\" Box Truss 8'", 2.4384),
        ("KV4-290 2m", 2),
    ],
)
def test_without_a_mesh_the_name_gives_the_length(imported, name, length):
    show = imported(Drawing().add("Truss", name, (0, 0, 6)))
    assert show.truss["pieces"] == [length]
    assert "have no mesh" in show.unresolved


@pytest.mark.parametrize("name", ["Truss 12", "KV4-290", "Truss 2m or 3m", ""])
def test_a_length_is_never_guessed(imported, name):
    assert imported(Drawing().add("Truss", name, (0, 0, 6))).truss["length"] == "unknown"


@pytest.mark.parametrize("origins", [(0, 3), (1.5, 4)], ids=["start", "centre"])
def test_without_meshes_the_origins_are_read_so_that_the_pieces_meet(imported, origins):
    drawing = Drawing()
    for name, x in zip(("F34 3m", "F34 2m"), origins, strict=True):
        drawing.add("Truss", name, (x, 0, 6))
    show = imported(drawing)
    assert (show.truss["pieces"], show.truss["start"], show.unresolved) == ([3, 2], [0, 0, 6], "")


def test_a_truss_may_have_its_size_in_a_gdtf(imported):
    drawing = Drawing()
    more = (
        '<Models><Model Name="Body" Length="2" Width="0.29" Height="0.29"/></Models>'
        '<Geometries><Structure Model="Body"/></Geometries>'
    )
    drawing.files["piece.gdtf"] = gdtf("Piece", 11, more=more)
    for x in (0, 2):
        drawing.add("SceneObject", at=(x, 0, 6), inner="<GDTFSpec>piece.gdtf</GDTFSpec>")
    assert imported(drawing).truss["pieces"] == [2, 2]


def test_truss_and_hoists_may_be_plain_scene_objects(imported):
    drawing = Drawing()
    for x in (1.5, 4.5):
        drawing.shape("SceneObject", "F34 3m", (x, 0, 6), box((-1.5, 1.5)))
    drawing.add("SceneObject", "Chain hoist", (0.5, 0, 8))
    drawing.add("SceneObject", "Kettenzug", (5.5, 0, 8))
    drawing.add("SceneObject", "Motor controller", (3, 0.2, 0))
    show = imported(drawing)
    assert show.truss["pieces"] == [3, 3]
    assert [support["at"] for support in show.truss["supports"]] == [0.5, 5.5]


def test_a_console_exports_a_hoist_as_a_fixture(imported):
    drawing = bar().add("Fixture", at=(0.5, 0, 7), inner="<GDTFSpec>hoist</GDTFSpec>")
    drawing.files["hoist.gdtf"] = gdtf("Hoist", 30, more="<Geometries><Support/></Geometries>")
    show = imported(drawing)
    assert (len(show.loads()), show.truss["supports"][0]["at"]) == (2, 0.5)


@pytest.mark.parametrize("mesh", ["0x56DC5E9D.3ds", "1c2d-f34a-77e0.3ds"])
def test_a_rafter_with_a_hex_name_is_no_truss(imported, mesh):
    drawing = Drawing()
    drawing.mesh(box((0, 4)))
    drawing.files[mesh] = drawing.files.pop("mesh0.3ds")
    drawing.add("SceneObject", at=(0, 0, 9), inner=geometries(f'<Geometry3D fileName="{mesh}"/>'))
    assert imported(drawing).plan["trusses"] == []


@pytest.mark.parametrize(
    ("content", "weight"),
    [
        (gdtf("Spot", 22.6), "22.6 kg"),
        (gdtf("Spot", "0.000000"), "unknown"),
        (gdtf("Spot"), "unknown"),
        (gdtf("Spot", physical='<Weight Value="31.5"/>'), "31.5 kg"),
        (gdtf("Spot", 22.6, tail=b"\n\0"), "22.6 kg"),
        (gdtf("Spot", "22,6"), "22.6 kg"),
        *((gdtf("Spot", text), "unknown") for text in ("1,250", "-5", "NaN", "1e999", "heavy")),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_gdtf_weights(imported, content, weight):
    drawing = bar()
    drawing.files[SPOT] = content
    assert imported(drawing).plan["fixtures"] == {"Example Spot": weight}


@pytest.mark.parametrize("spec", ["Example@Spot", "example@SPOT.GDTF", " Example@Spot.gdtf\n"])
def test_gdtf_spec_may_be_spelt_loosely(imported, spec):
    drawing = bar()
    show = imported(drawing.packed(drawing.xml().replace(SPOT, spec)))
    assert show.plan["fixtures"] == {"Example Spot": "20 kg"}


@pytest.mark.parametrize("encoding", ["marked", "utf-8", "cp1252", "cp850"])
def test_a_file_name_with_an_umlaut(imported, encoding):
    drawing = bar()
    raw = "Träger.gdtf".encode("utf-8" if encoding == "marked" else encoding)
    stand_in = "Träger.gdtf" if encoding == "marked" else "Q" * len(raw)
    drawing.files[stand_in] = drawing.files.pop(SPOT)
    packed = drawing.packed(drawing.xml().replace(SPOT, "Träger.gdtf"))
    assert imported(packed.replace(stand_in.encode(), raw)).tally("fixtures")["kg"] == 40


@pytest.mark.parametrize(
    "respell",
    [
        lambda xml: xml.replace("}{", "} \n {").replace(",", ", "),
        lambda xml: b"\xef\xbb\xbf" + xml.encode() + b"\0",
        lambda xml: xml.replace("UTF-8", "UTF-16").encode("utf-16"),
        lambda xml: (
            xml.replace("UTF-8", "ISO-8859-1").replace("Layer 1", "Bühne").encode("latin-1")
        ),
        lambda xml: xml.replace(" verMajor", ' xmlns="urn:example" verMajor'),
        lambda xml: xml.replace("1.000000", "1e+00").replace("fileName", "filename"),
    ],
    ids=["spaced matrix", "bom and nul", "utf-16", "latin-1", "namespace", "exponents"],
)
def test_the_xml_may_be_spelt_in_other_ways(imported, respell):
    drawing = bar()
    show = imported(drawing.packed(respell(drawing.xml())))
    assert show.truss["pieces"] == [3, 3, 2]
    assert show.loads() == [(1.5, "Example Spot"), (4, "Example Spot")]


def test_the_files_may_be_in_a_folder_of_the_archive(imported):
    drawing = bar()
    files = {DESCRIPTION: drawing.xml(), **drawing.files}
    show = imported(zipped({f"export/{name}": content for name, content in files.items()}))
    assert (show.truss["pieces"], show.tally("fixtures")["kg"]) == ([3, 3, 2], 40)


def test_a_multipatch_takes_its_parents_type(imported):
    drawing = Drawing().truss([3])
    spec = drawing.spec("Spot", 20)
    drawing.nodes.append(f'<Fixture uuid="A1">{matrix((1, 0, 5.7))}{spec}</Fixture>')
    drawing.nodes.append(f'<Fixture uuid="B2" multipatch="a1">{matrix((2, 0, 5.7))}</Fixture>')
    assert imported(drawing).loads() == [(1, "Example Spot"), (2, "Example Spot")]


def test_a_file_that_pymvr_wrote(imported, tmp_path):
    import pymvr

    def placed(x, z):
        return pymvr.Matrix([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [x, 0, z, 0]])

    children, none = pymvr.ChildList(), pymvr.Geometries()
    for name, x in (("F34 3m", 0), ("F34 2m", 3000)):
        children.trusses.append(pymvr.Truss(name=name, matrix=placed(x, 6000), geometries=none))
    for x in (500, 4500):
        children.supports.append(
            pymvr.Support(name="Hoist", matrix=placed(x, 7000), geometries=none, chain_length=10)
        )
    children.fixtures.append(pymvr.Fixture(name="1", gdtf_spec=SPOT, matrix=placed(2000, 5700)))
    layers = pymvr.Layers()
    layers.append(pymvr.Layer(name="LX1", child_list=children))
    (tmp_path / SPOT).write_bytes(gdtf("Spot", 20))
    writer = pymvr.GeneralSceneDescriptionWriter()
    writer.serialize_scene(pymvr.Scene(layers=layers, aux_data=pymvr.AUXData()))
    writer.files_list = [(str(tmp_path / SPOT), SPOT)]
    writer.write_mvr(str(tmp_path / "written.mvr"))
    show = imported(tmp_path / "written.mvr")
    assert (show.truss["name"], show.truss["pieces"]) == ("LX1", [3, 2])
    assert [support["at"] for support in show.truss["supports"]] == [0.5, 4.5]
    assert (show.loads(), show.tally("fixtures")["kg"]) == ([(2, "Example Spot")], 20)
