"""The vertices of a 3DS or glTF mesh, in metres with z up."""

import base64
import json
import struct
from collections.abc import Callable, Iterator
from typing import Any
from urllib.parse import unquote

import numpy as np

from rigcheck.common.errors import InputError, Location
from rigcheck.importers.mvr.space import (
    IDENTITY,
    MAX_COORDINATE_M,
    NO_POINTS,
    Array,
    box_corners,
    moved,
    thinned,
)
from rigcheck.inputs.archive import MB, Archive, LimitError

EXTENSIONS = (".glb", ".gltf", ".3ds")
MAX_PARTS = 100_000
"""Chunks of a 3DS file, or nodes and primitives of a glTF file."""
MAX_GLTF_JSON_BYTES = 16 * MB
_MAX_VERTICES = 2_000_000

_3DS_CONTAINERS = (0x4D4D, 0x3D3D, 0x4100)
_3DS_OBJECT, _3DS_VERTICES = 0x4000, 0x4110
_GLTF_FLOAT = 5126
_Y_UP_TO_Z_UP = np.array([[1.0, 0, 0, 0], [0, 0, -1, 0], [0, 1, 0, 0], [0, 0, 0, 1]])
_MALFORMED = (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError)


def read_mesh(archive: Archive, member: str) -> Array:
    """A sample of the vertices that includes the outermost ones."""
    data = archive.read(member)

    def beside(name: str) -> bytes:
        found = archive.find(f"{member.rpartition('/')[0]}/{name}", name)
        return archive.read(found) if found else b""

    try:
        with np.errstate(all="ignore"):
            return _gathered(_3ds(data) if data[:2] == b"MM" else _Gltf(data, beside).parts())
    except _TooLargeError as error:
        raise LimitError.past(f"The mesh {member} {error}.", Location(archive.name)) from error
    except (*_MALFORMED, struct.error) as error:
        message = f"The mesh {member} is damaged, or is neither 3DS nor glTF."
        raise InputError.one(message, Location(archive.name)) from error


class _TooLargeError(Exception):
    pass


def _gathered(parts: Iterator[Array]) -> Array:
    kept, size = [NO_POINTS], 0
    for count, part in enumerate(parts):
        if count > MAX_PARTS:
            raise _TooLargeError(f"has more than the limit of {MAX_PARTS:,} parts")
        if len(part):
            if not (np.abs(part) <= MAX_COORDINATE_M).all():
                raise ValueError("a vertex is out of range")
            kept.append(part)
            size += len(part)
        if size > 200_000:
            kept, size = [thinned(np.vstack(kept))], 0
    return thinned(np.vstack(kept))


def _3ds(data: bytes) -> Iterator[Array]:
    """3DS stores vertices already placed; MVR fixes their unit as mm."""
    at = 0
    while at + 6 <= len(data):
        kind, size = struct.unpack_from("<HI", data, at)
        if size < 6 or at + size > len(data):
            raise ValueError("a chunk runs past the end")
        if kind == _3DS_VERTICES:
            (count,) = struct.unpack_from("<H", data, at + 6)
            yield np.frombuffer(data, "<f4", 3 * count, at + 8).reshape(-1, 3).astype(float) / 1000
        else:
            yield NO_POINTS
        if kind == _3DS_OBJECT:
            at = data.index(b"\0", at + 6) + 1
        else:
            at += 6 if kind in _3DS_CONTAINERS else size


class _Gltf:
    """glTF 2.0, as JSON or GLB: in metres, with y up."""

    def __init__(self, data: bytes, beside: Callable[[str], bytes]) -> None:
        self.beside = beside
        self.buffers: dict[int, bytes | memoryview] = {}
        self.vertices_left = _MAX_VERTICES
        self.binary = memoryview(b"")
        if data[:4] == b"glTF":
            (size,) = struct.unpack_from("<I", data, 12)
            data, self.binary = data[20 : 20 + size], memoryview(data)[28 + size :]
        if len(data) > MAX_GLTF_JSON_BYTES:
            raise _TooLargeError(
                f"has more than the limit of {MAX_GLTF_JSON_BYTES // MB} MB of JSON"
            )
        self.file: Any = json.loads(data.rstrip(b"\0"))

    def parts(self) -> Iterator[Array]:
        nodes = self.file.get("nodes") or [{"mesh": n} for n in range(len(self.file["meshes"]))]
        if self.file.get("scenes"):
            roots = self.file["scenes"][self.file.get("scene", 0)].get("nodes", [])
        else:
            children = {child for node in nodes for child in node.get("children", ())}
            roots = [n for n in range(len(nodes)) if n not in children]
        waiting, seen = [(root, _Y_UP_TO_Z_UP) for root in roots], set()
        while waiting:
            index, parent = waiting.pop()
            if index in seen:
                raise ValueError("a node has two parents")
            seen.add(index)
            node = nodes[index]
            matrix = parent @ _node_matrix(node)
            waiting += [(child, matrix) for child in node.get("children", ())]
            yield NO_POINTS
            for part in self.file["meshes"][node["mesh"]]["primitives"] if "mesh" in node else ():
                yield moved(self._positions(part["attributes"]["POSITION"]), matrix)

    def _positions(self, index: int) -> Array:
        """An accessor's vertices, or its stated box if they are compressed, absent or too many."""
        accessor = self.file["accessors"][index]
        count = accessor.get("count", 0)
        plain = accessor.get("componentType") == _GLTF_FLOAT and "bufferView" in accessor
        if plain and 0 < count <= self.vertices_left:
            self.vertices_left -= count
            view = self.file["bufferViews"][accessor["bufferView"]]
            if buffer := self._buffer(view["buffer"]):
                offset = view.get("byteOffset", 0) + accessor.get("byteOffset", 0)
                strides = (view.get("byteStride", 12), 4)
                return np.ndarray((count, 3), "<f4", buffer, offset, strides).astype(float)
        return box_corners(np.array(accessor["min"], float), np.array(accessor["max"], float))

    def _buffer(self, index: int) -> bytes | memoryview:
        if index not in self.buffers:
            uri = self.file["buffers"][index].get("uri")
            if uri is None:
                self.buffers[index] = self.binary
            elif uri.startswith("data:"):
                self.buffers[index] = base64.b64decode(uri.partition(",")[2])
            else:
                self.buffers[index] = self.beside(unquote(uri))
        return self.buffers[index]


def _node_matrix(node: Any) -> Array:
    if "matrix" in node:
        return np.array(node["matrix"], float).reshape(4, 4).T
    x, y, z, w = map(float, node.get("rotation", (0, 0, 0, 1)))
    cross = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
    rotation = np.eye(3) + 2 * (w * cross + cross @ cross) / (x * x + y * y + z * z + w * w)
    matrix = IDENTITY.copy()
    matrix[:3, :3] = rotation * np.array(node.get("scale", (1, 1, 1)), float)
    matrix[:3, 3] = node.get("translation", (0, 0, 0))
    return matrix
