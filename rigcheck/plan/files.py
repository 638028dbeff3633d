"""Finds the files that a plan names: on disk, or among those that were kept with it."""

import os
from collections.abc import Sequence

from rigcheck.errors import InputError, Location
from rigcheck.inputs.text import read_bytes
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
            self.opened[name] = self._read(name)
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
