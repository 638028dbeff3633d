"""Makes small MVR files. Lengths are given in m, and all the gear in them is made up."""

import io
import json
import math
import struct
import uuid
import zipfile
from itertools import product
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

FAULTS = Path(__file__).parents[1] / "data" / "faults"
DESCRIPTION = "GeneralSceneDescription.xml"


def zipped(files, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, method)
    return stream.getvalue()


def gdtf(name, kg=None, *, physical=None, more="", tail=b"", files=None):
    if physical is None:
        physical = "" if kg is None else f'<Properties><Weight Value="{kg}"/></Properties>'
    text = (
        f'<GDTF DataVersion="1.2"><FixtureType Name={quoteattr(name)} Manufacturer="Example">'
        f"<PhysicalDescriptions>{physical}</PhysicalDescriptions>{more}</FixtureType></GDTF>"
    )
    return zipped({"description.xml": text.encode() + tail, **(files or {})})


def matrix(at=(0, 0, 0), heading=0, rake=0, scale=1):
    h, r = math.radians(heading), math.radians(rake)
    u = [scale * n for n in (math.cos(h) * math.cos(r), math.sin(h) * math.cos(r), math.sin(r))]
    v = -math.sin(h), math.cos(h), 0
    w = -math.cos(h) * math.sin(r), -math.sin(h) * math.sin(r), math.cos(r)
    rows = (u, v, w, [1000 * n for n in at])
    return "<Matrix>" + "".join("{%f,%f,%f}" % tuple(row) for row in rows) + "</Matrix>"  # noqa: UP031


def box(x, y=(-0.145, 0.145), z=(-0.145, 0.145)):
    return list(product(x, y, z))


def arc(radius, degrees):
    angles = [math.radians(degrees * n / 12) for n in range(13)]
    rings = product(angles, (radius - 0.145, radius + 0.145), (-0.145, 0.145))
    return [(r * math.sin(a), radius - r * math.cos(a), z) for a, r, z in rings]


def as_3ds(points):
    def chunk(kind, body):
        return struct.pack("<HI", kind, len(body) + 6) + body

    flat = [1000 * n for point in points for n in point]
    vertices = chunk(0x4110, struct.pack(f"<H{len(flat)}f", len(points), *flat))
    return chunk(0x4D4D, chunk(0x3D3D, chunk(0x4000, b"mesh\0" + chunk(0x4100, vertices))))


def gltf_parts(points, node=None):
    """glTF is in metres, with y up."""
    turned = [(x, z, -y) for x, y, z in points]
    data = b"".join(struct.pack("<3f", *point) for point in turned)
    low, high = ([pick(axis) for axis in zip(*turned, strict=True)] for pick in (min, max))
    accessor = {"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": len(points)}
    file = {
        "asset": {"version": "2.0"},
        "scenes": [{"nodes": [0]}],
        "nodes": [{"mesh": 0, **(node or {})}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
        "accessors": [accessor | {"min": low, "max": high}],
        "bufferViews": [{"buffer": 0, "byteLength": len(data)}],
        "buffers": [{"byteLength": len(data)}],
    }
    return file, data


def as_glb(points, node=None):
    file, data = gltf_parts(points, node)
    text = json.dumps(file).encode()
    text += b" " * (-len(text) % 4)
    body = struct.pack("<I4s", len(text), b"JSON") + text
    body += struct.pack("<I4s", len(data), b"BIN\0") + data
    return struct.pack("<4sII", b"glTF", 2, len(body) + 12) + body


class Drawing:
    """Objects get fresh UUIDs, unless they are given a `key`, from which theirs is made."""

    def __init__(self):
        self.nodes, self.aux, self.files = [], [], {}
        self.layer_matrix = self.provider = ""

    def add(self, node, name="", at=(0, 0, 0), *, inner="", key=None, **turn):
        identity = uuid.uuid5(uuid.NAMESPACE_OID, key) if key else uuid.uuid4()
        attributes = f'name={quoteattr(name)} uuid="{identity}"'
        self.nodes.append(f"<{node} {attributes}>{matrix(at, **turn)}{inner}</{node}>")
        return self

    def mesh(self, points, kind="3ds", placed=""):
        name = f"mesh{len(self.files)}.{kind}"
        self.files[name] = as_3ds(points) if kind == "3ds" else as_glb(points)
        return f'<Geometry3D fileName="{name}">{placed}</Geometry3D>'

    def shape(self, node, name, at, points, **options):
        return self.add(node, name, at, inner=geometries(self.mesh(points)), **options)

    def symbol(self, name, content, placed=""):
        identity = f"symdef-{len(self.aux)}"
        self.aux.append(
            f'<Symdef name={quoteattr(name)} uuid="{identity}">'
            f"<ChildList>{content}</ChildList></Symdef>"
        )
        return f'<Symbol symdef="{identity}">{placed}</Symbol>'

    def truss(self, pieces, start=(0, 0, 6), name="F34", heading=0, rake=0, key=None):
        """Pieces in line, each with its origin at its centre."""
        h, r, done = math.radians(heading), math.radians(rake), 0
        way = math.cos(h) * math.cos(r), math.sin(h) * math.cos(r), math.sin(r)
        for n, length in enumerate(pieces):
            centre = [s + w * (done + length / 2) for s, w in zip(start, way, strict=True)]
            points, own = box((-length / 2, length / 2)), key and f"{key}{n}"
            self.shape("Truss", name, centre, points, heading=heading, rake=rake, key=own)
            done += length
        return self

    def spec(self, kind, kg):
        return self.device(kind, kg)

    def device(self, kind, kg, more="", mesh=None):
        """`mesh` is that of its Model whose File is `t`."""
        files = mesh and {"models/3ds/t.3ds": as_3ds(mesh)}
        self.files[f"Example@{kind}.gdtf"] = gdtf(kind, kg, more=more, files=files)
        return f"<GDTFSpec>Example@{escape(kind)}.gdtf</GDTFSpec>"

    def fixtures(self, kind, kg, *xs, y=0, z=5.7):
        for x in xs:
            self.add("Fixture", kind, (x, y, z), inner=self.spec(kind, kg))
        return self

    def hoists(self, *xs, y=0, z=7):
        for x in xs:
            self.add("Support", "Hoist", (x, y, z))
        return self

    def wrap(self, count, node="GroupObject", name="", at=(0, 0, 0), inner="", **turn):
        """Move the last `count` objects into a new one."""
        children, self.nodes = self.nodes[-count:], self.nodes[:-count]
        inner += f"<ChildList>{''.join(children)}</ChildList>"
        return self.add(node, name, at, inner=inner, **turn)

    def xml(self):
        return (
            '<?xml version="1.0" encoding="UTF-8"?>\n'
            f'<GeneralSceneDescription verMajor="1" verMinor="6" provider="{self.provider}">'
            f"<Scene><AUXData>{''.join(self.aux)}</AUXData>"
            f'<Layers><Layer name="Layer 1">{self.layer_matrix}<ChildList>\n'
            + "\n".join(self.nodes)
            + "</ChildList></Layer></Layers></Scene></GeneralSceneDescription>"
        )

    def packed(self, xml=None):
        return zipped({DESCRIPTION: self.xml() if xml is None else xml, **self.files})


def geometries(*bodies):
    return f"<Geometries>{''.join(bodies)}</Geometries>"


def bar():
    """8 m of F34 from x = 0, with 20 kg at 1.5 m and 4 m."""
    return Drawing().truss([3, 3, 2]).fixtures("Spot", 20, 1.5, 4)


def plate(along=1, across=1, high=0.02):
    return box((-along / 2, along / 2), (-across / 2, across / 2), (0, high))


def totem(x=0, y=0, pieces=(3,), drawing=None):
    """F34 on a plate of 1 x 0.8 m."""
    drawing = (drawing or Drawing()).truss(pieces, (x, y, 0.02), rake=90, key=f"tower {y} {x > 0}")
    return drawing.shape("Truss", "Base plate", (x, y, 0), plate(1, 0.8), key=f"base {y} {x > 0}")


def goalpost(drawing=None):
    """Towers of 3 m, 6.29 m apart, with a cube on each and a header between the cubes."""
    drawing = totem(6.29, drawing=totem(drawing=drawing)).truss([3, 3], (0.145, 0, 3.165))
    for x in (0, 6.29):
        drawing.shape("Truss", "Corner", (x, 0, 3.165), box((-0.145, 0.145)))
    return drawing


def ground_support():
    """Four towers of 6 m, and a frame of 6 x 4 m between their sleeves, at 5 m."""
    drawing = Drawing()
    for x, y in product((0, 6.6), (0, 4.6)):
        totem(x, y, (3, 3), drawing).shape(
            "Truss", "Sleeve block", (x, y, 5), box(*[(-0.3, 0.3)] * 3)
        )
    for y in (0, 4.6):
        drawing.truss([3, 3], (0.3, y, 5))
    for x in (0, 6.6):
        drawing.truss([2, 2], (x, 0.3, 5), heading=90)
    return drawing


def wall(drawing, columns, rows, x=1, top=5.7, node="SceneObject", name="Panel", inner=None):
    """Tiles of 0.5 m from `x`, with a mesh unless they are given an `inner`."""
    inner = inner or geometries(drawing.mesh(box((-0.25, 0.25), (-0.04, 0.04), (-0.25, 0.25))))
    for column, row in product(range(columns), range(rows)):
        drawing.add(node, name, (x + 0.25 + column / 2, 0, top - 0.25 - row / 2), inner=inner)
    return drawing


def array(drawing, boxes=4, x=-4, y=0, top=7.5):
    for n in range(boxes):
        cabinet = box((-0.5, 0.5), (-0.3, 0.3), (-0.35, 0))
        drawing.shape("SceneObject", "Cabinet", (x, y, top - 0.35 * n), cabinet)
    return drawing
