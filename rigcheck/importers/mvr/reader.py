"""Reads an MVR archive (MVR 1.4 to 1.6) to a scene."""

from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np

from rigcheck.common.errors import InputError, Location
from rigcheck.common.terminal import plain
from rigcheck.importers.mvr.device import Build, build
from rigcheck.importers.mvr.meshes import EXTENSIONS, read_mesh
from rigcheck.importers.mvr.scene import Body, Scene, Thing
from rigcheck.importers.mvr.space import IDENTITY, NO_POINTS, Array, in_range, parse_matrix, thinned
from rigcheck.inputs.archive import Archive, LimitError
from rigcheck.inputs.gdtf import Gdtf, Model, describe
from rigcheck.inputs.text import tidy
from rigcheck.inputs.xml import MAX_XML_BYTES, Element, parse_xml

DESCRIPTION = "GeneralSceneDescription.xml"
MAX_OBJECTS = 50_000
MAX_BODIES = 100_000
MAX_BODIES_IN_ONE = 2_000
MAX_SYMBOLS = 5_000
MAX_SYMBOL_DEPTH = 30
MAX_POINTS = 10_000_000
"""Kept from all meshes, at about 2,000 from each."""
MAX_NAME = 120
MAX_BUILDS = 5_000

_MOST_HOLDS = 4
"""More than one is `unresolved` already."""

_NODES = {
    name.lower(): name
    for name in ("Fixture", "Truss", "Support", "SceneObject", "VideoScreen", "Projector")
}
_SKIPPED = frozenset(
    {"userdata", "addresses", "customcommands", "alignments", "overwrites", "protocols", "mappings"}
)


def read_scene(archive: Archive) -> Scene:
    member = archive.find(DESCRIPTION)
    if member is None:
        hint = "Export the drawing as MVR."
        if archive.find("description.xml"):
            hint = "It looks like a GDTF file, which `rigcheck catalog import` reads."
        message = f"The archive has no {DESCRIPTION}, so it is not an MVR file."
        raise InputError.one(message, Location(archive.name), hint)
    name = f"{archive.name}/{member}"
    root = parse_xml(archive.read(member, MAX_XML_BYTES), name, _SKIPPED)
    if root.find("scene") is None:
        raise InputError.one("The file describes no Scene.", Location(name), "Export it again.")
    reader = _Reader(archive, name, root)
    reader.walk(root, _Within())
    reader.share_multipatch_types()
    return Scene(reader.things, root.get("provider"), list(reader.warnings))


def _clean(text: str) -> str:
    return tidy(plain(text[: 4 * MAX_NAME]))[:MAX_NAME].strip()


def _by_uuid(root: Element, tag: str) -> dict[str, Element]:
    return {found.get("uuid").lower(): found for found in root.below(tag) if found.get("uuid")}


@dataclass(frozen=True)
class _Within:
    """What an object takes from the nodes around it.

    `base` places its `parent`, which is built as `build`, and `local` the groups since then.
    """

    base: Array = field(default_factory=lambda: IDENTITY)
    local: Array = field(default_factory=lambda: IDENTITY)
    build: Build = field(default_factory=Build)
    layer: str = ""
    group: str = ""
    parent: Thing | None = None


class _Reader:
    def __init__(self, archive: Archive, name: str, root: Element) -> None:
        self.archive, self.name = archive, name
        self.symdefs = _by_uuid(root, "symdef")
        self.labels = _by_uuid(root, "position") | _by_uuid(root, "class")
        self.things: list[Thing] = []
        self.multipatched: list[tuple[Thing, str]] = []
        self.warnings: dict[str, None] = {}
        self.devices: dict[str, Gdtf | None] = {}
        self.builds: dict[tuple[str, str], Build] = {}
        self.meshes: dict[str, Array] = {}
        self.symbols: dict[str, Array] = {}
        self.body_count = self.point_count = 0

    def walk(self, element: Element, within: _Within) -> None:
        """Every object below `element`, however the file nests it."""
        for child in element.children:
            is_object = child.tag in _NODES or (
                element.tag == "childlist"
                and child.tag not in ("groupobject", "focuspoint", "layer")
            )
            if child.tag in ("auxdata", "geometries") or not (is_object or child.children):
                continue
            inner = replace(within, local=self._placed(child, within.local))
            if is_object:
                inner = self._add(child, inner)
            elif child.tag == "layer":
                inner = replace(inner, layer=_clean(child.get("name")))
            elif child.tag == "groupobject":
                inner = replace(inner, group=_clean(child.get("name")) or within.group)
            self.walk(child, inner)

    def share_multipatch_types(self) -> None:
        """A multipatch is one more real fixture, which may leave its type to its parent."""
        known = {thing.uuid: thing for thing in self.things}
        for thing, uuid in self.multipatched:
            if not thing.spec and uuid in known:
                thing.spec, thing.device = known[uuid].spec, known[uuid].device

    def _placed(self, element: Element, parent: Array) -> Array:
        own = element.find("matrix")
        if own is None:
            return parent
        place = Location(self.name, own.line)
        return in_range(parent @ parse_matrix(own.text, place), place)

    def _past(self, what: str, limit: int, element: Element) -> LimitError:
        message = f"The drawing has more than the limit of {limit:,} {what}."
        return LimitError.past(message, Location(self.name, element.line))

    def _add(self, element: Element, within: _Within) -> _Within:
        """Add an object, and return what its children take from it."""
        if len(self.things) >= MAX_OBJECTS:
            raise self._past("objects", MAX_OBJECTS, element)
        node, spec = _NODES.get(element.tag, "SceneObject"), element.text_of("gdtfspec")
        device, made = self._device(spec, element.text_of("gdtfmode"))
        faults, link = list(made.faults), element.text_of("childposition")
        seat = within.build.place_of(link) if link else IDENTITY
        if seat is None:
            faults.append("its ChildPosition names no geometry of its parent that can be read")
        matrix = within.base @ (IDENTITY if seat is None else seat) @ within.local
        in_range(matrix, Location(self.name, element.line))
        bodies = self._bodies(element.find("geometries"), matrix, ())
        is_drawn = any(len(body.local_points) for body in bodies)
        if len(made.points) and not is_drawn:
            bodies.append(Body("", made.points, matrix))
        elif node not in ("Fixture", "Support") and any(not len(b.local_points) for b in bodies):
            faults.append("a mesh or symbol of it is missing, empty or damaged")
        if node == "Support" and spec and device is None:
            faults.append("its GDTF, which may make it a stand or an angled rope, cannot be read")
        numbers = (element.text_of(tag) for tag in ("fixtureid", "fixtureidnumeric", "unitnumber"))
        thing = Thing(
            node=node,
            uuid=element.get("uuid").lower(),
            name=_clean(element.get("name")),
            matrix=matrix if is_drawn and node != "Fixture" else matrix @ made.main,
            bodies=bodies,
            spec=_clean(spec),
            device=device,
            number=_clean(next((n for n in numbers if n.strip("0")), "")),
            position=self._label(element.text_of("position")),
            classing=self._label(element.text_of("classing")),
            layer=within.layer,
            group=within.group,
            parent=within.parent,
            size_m=made.size_m,
            height_m=made.height_m,
            holds=[hold.placed(matrix) for hold in made.holds[:_MOST_HOLDS]],
            function=_clean(element.text_of("function")),
            faults=faults,
        )
        if within.parent:
            within.parent.is_parent = True
        self.things.append(thing)
        if element.get("multipatch"):
            self.multipatched.append((thing, element.get("multipatch").lower()))
        return replace(within, base=matrix, local=IDENTITY, build=made, parent=thing)

    def _label(self, uuid: str) -> str:
        found = self.labels.get(uuid.lower())
        return _clean(found.get("name")) if found else ""

    def _bodies(self, holder: Element | None, matrix: Array, trail: tuple[str, ...]) -> list[Body]:
        bodies: list[Body] = []
        for child in holder.children if holder else ():
            self.body_count += 1
            if self.body_count > MAX_BODIES:
                raise self._past("placed meshes and symbols", MAX_BODIES, child)
            if len(bodies) >= MAX_BODIES_IN_ONE:
                raise self._past("meshes in one object", MAX_BODIES_IN_ONE, child)
            if child.tag == "geometry3d":
                name = child.get("filename")
                stem = _clean(name).rpartition(".")[0] or _clean(name)
                bodies.append(Body(stem, self._mesh(name), self._placed(child, matrix)))
            elif child.tag == "symbol" and (uuid := child.get("symdef").lower()) in self.symdefs:
                name = _clean(self.symdefs[uuid].get("name"))
                points = self._symbol(uuid, trail)
                bodies.append(Body(name, points, self._placed(child, matrix), is_symbol=True))
            elif child.tag == "symbol":
                self.warnings["A symbol is used that the drawing does not define."] = None
                bodies.append(Body("", NO_POINTS, matrix, is_symbol=True))
        return bodies

    def _symbol(self, uuid: str, trail: tuple[str, ...]) -> Array:
        """Each symbol is built once, so symbols of symbols cannot multiply the work."""
        if uuid not in self.symbols:
            symdef = self.symdefs[uuid]
            place = Location(self.name, symdef.line)
            if uuid in trail:
                message = f"The symbol {_clean(symdef.get('name'))!r} contains itself."
                raise InputError.one(message, place, "Export the file again.")
            if len(trail) >= MAX_SYMBOL_DEPTH:
                raise self._past("levels of symbols", MAX_SYMBOL_DEPTH, symdef)
            if len(self.symbols) >= MAX_SYMBOLS:
                raise self._past("different symbols", MAX_SYMBOLS, symdef)
            bodies = self._bodies(symdef.find("childlist") or symdef, IDENTITY, (*trail, uuid))
            points = np.vstack([NO_POINTS, *(body.points for body in bodies)])
            whole = all(len(body.local_points) for body in bodies)  # a part would pass for it all
            self.symbols[uuid] = thinned(in_range(points, place)) if whole else NO_POINTS
        return self.symbols[uuid]

    def _mesh(self, name: str) -> Array:
        member = self.archive.find(name, *(name + extension for extension in EXTENSIONS))
        if member is None:
            self.warnings[f"The mesh {_clean(name)} is missing from the archive."] = None
            return NO_POINTS
        if member not in self.meshes:
            self.meshes[member] = self._read_mesh(self.archive, member)
        return self.meshes[member]

    def _read_mesh(self, archive: Archive, member: str) -> Array:
        try:
            points = read_mesh(archive, member)
        except LimitError:
            raise
        except InputError as error:
            self.warnings[plain(error.problems[0].message)] = None
            return NO_POINTS
        self.point_count += len(points)
        if self.point_count > MAX_POINTS:
            message = f"The drawing has more than the limit of {MAX_POINTS:,} mesh points."
            raise LimitError.past(message, Location(self.archive.name))
        return points

    def _device(self, spec: str, mode: str) -> tuple[Gdtf | None, Build]:
        member = self.archive.find(f"{spec}.gdtf", spec) if spec else None
        if member is None:
            if spec:
                missing = f"The GDTF file {_clean(spec)} is missing from the archive"
                self.warnings[f"{missing}, so it gives no weight."] = None
            return None, Build()
        if (member, mode) not in self.builds:
            if len(self.builds) >= MAX_BUILDS:
                message = f"The drawing has more than the limit of {MAX_BUILDS:,} GDTF modes."
                raise LimitError.past(message, Location(self.name))
            try:
                self.builds[member, mode] = self._build(member, mode)
            except LimitError:
                raise
            except InputError as error:
                damaged = f"The GDTF file {_clean(member)} cannot be read, so it gives no weight."
                self.warnings[f"{damaged} {plain(error.problems[0].message)}"] = None
                self.devices[member], self.builds[member, mode] = None, Build()
        return self.devices[member], self.builds[member, mode]

    def _build(self, member: str, mode: str) -> Build:
        @cache
        def inner() -> Archive:
            return Archive(self.archive.read(member), f"{self.archive.name}/{member}", self.archive)

        @cache
        def mesh_of(model: Model) -> Array:
            found = inner().find(f"models/gltf/{model.file}.glb", f"models/3ds/{model.file}.3ds")
            points = self._read_mesh(inner(), found) if found else NO_POINTS
            if len(points) and model.size_m and np.ptp(points, axis=0).min() > 1e-9:
                # GDTF scales a mesh to the size that its Model states.
                points = points * np.array(model.size_m) / np.ptp(points, axis=0)
            return in_range(points, Location(inner().name))

        if (device := self.devices.get(member)) is None:
            device = describe(inner())
            device = replace(device, maker=_clean(device.maker), name=_clean(device.name))
            self.devices[member] = device
        return build(device, mode, mesh_of)
