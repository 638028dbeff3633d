"""Finds the files that a plan names: on disk, or among those that were kept with it."""

import os
from collections.abc import Sequence

from rigcheck.common.errors import InputError, Location
from rigcheck.inputs import limits
from rigcheck.inputs.document import Node, parse_document
from rigcheck.inputs.text import decode, fold, read_bytes
from rigcheck.plan.model import SourceFile


class Files:
    """With `kept`, nothing is read from disk."""

    def __init__(self, plan_name: str, kept: Sequence[SourceFile] | None = None) -> None:
        self._folder = os.path.dirname(plan_name)
        self._kept = kept
        self.opened: dict[str, SourceFile] = {}

    def path(self, name: str) -> str:
        """Where a file is, from the working folder. A plan from Windows may use backslashes."""
        return os.path.join(self._folder, name.replace("\\", os.sep))

    def open(self, name: str) -> SourceFile:
        if name not in self.opened:
            found = self._read(name)
            size = sum(len(file.content) for file in (found, *self.opened.values()))
            if size > limits.MAX_SCHEDULES_BYTES:
                most = limits.MAX_SCHEDULES_BYTES // limits.MEGABYTE
                raise InputError([limits.too_many("MB of schedules", most, Location(found.path))])
            self.opened[name] = found
        return self.opened[name]

    def _read(self, name: str) -> SourceFile:
        path = self.path(name)
        if self._kept is not None:
            kept = next((file for file in self._kept if file.name == name), None)
            if kept is None:
                raise InputError.one("It was not kept with the plan.", Location(path))
            return kept
        if os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path)):
            # Reading a pipe or a device could wait for ever.
            raise InputError.one("This is not an ordinary file.", Location(path))
        return source_file(name, path)


def source_file(name: str, path: str) -> SourceFile:
    content = read_bytes(path)
    return SourceFile(name, os.path.abspath(path), content)


def schedule_paths(plan_path: str) -> list[str]:
    """Where a plan's schedules should be, even if they are missing or the plan has errors."""
    try:
        content = read_bytes(plan_path) if os.path.isfile(plan_path) else b""
        if "schedule" not in fold(decode(content, plan_path)):
            return []
        root = parse_document(content, plan_path).root
    except InputError:
        return []
    paths = []
    for listed in _under(root, "schedule"):
        entries = listed.value if isinstance(listed.value, list) else [listed]
        for entry in entries[: limits.MAX_SCHEDULES]:
            for named in (entry, *_under(entry, "file")):
                if isinstance(named.value, str) and named.value.strip():
                    paths.append(Files(plan_path).path(named.value.strip()))
    return paths


def _under(mapping: Node, key: str) -> list[Node]:
    entries = mapping.value if isinstance(mapping.value, dict) else {}
    return [node for typed, node in entries.items() if fold(typed) == key]
