"""Reads the members of a zip archive in memory, within limits. Nothing is written to disk."""

import io
import os
import struct
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import IO

from rigcheck.common.errors import InputError, Location

MB = 1024 * 1024
MAX_UNPACKED_BYTES = 1024 * MB
"""For an archive, and for all that is read from it and from the archives inside it."""
MAX_MEMBER_BYTES = 200 * MB
MAX_MEMBERS = 50_000
_MAX_INDEX_BYTES = 200 * MAX_MEMBERS

_DAMAGE = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, OSError, ValueError)
_DAMAGE_OR_ODDITY = (*_DAMAGE, OverflowError, NotImplementedError)
_UTF8_NAME, _ENCRYPTED = 0x800, 0x1


class LimitError(InputError):
    """Input past a stated limit, or built to do harm. Unlike damage, it is never worked round."""

    @classmethod
    def past(cls, message: str, location: Location) -> "LimitError":
        hint = "If the file is real, export only the layers with truss, hoists and what they carry."
        return cls(InputError.one(message, location, hint).problems)


@dataclass
class _Allowance:
    bytes_left: int = MAX_UNPACKED_BYTES


class Archive:
    """A zip whose members are found whatever the letter case or encoding of their names."""

    def __init__(self, source: bytes | IO[bytes], name: str, within: "Archive | None" = None):
        self.name = name
        self._place = Location(name)
        self._allowance: _Allowance = within._allowance if within else _Allowance()
        self._zip = self._open(io.BytesIO(source) if isinstance(source, bytes) else source)
        members = [info for info in self._zip.infolist() if not info.filename.endswith("/")]
        if len(members) > MAX_MEMBERS:
            raise self._too_many()
        unpacked = sum(info.file_size for info in members)
        if unpacked > MAX_UNPACKED_BYTES:
            raise self._too_large("The archive", unpacked, MAX_UNPACKED_BYTES)
        self._members = {info.filename: info for info in members}
        self._spellings: dict[str, set[str]] = {}
        for info in members:
            for key in _keys(info):
                self._spellings.setdefault(key, set()).add(info.filename)

    def find(self, *names: str) -> str | None:
        """The member that the first of `names` can only mean, in any folder."""
        for name in names:
            if name in self._members:
                return name
            for key in (_folded(name), "*/" + _folded(name).rpartition("/")[2]):
                if len(found := self._spellings.get(key, ())) == 1:
                    return next(iter(found))
        return None

    def read(self, member: str, limit: int = MAX_MEMBER_BYTES) -> bytes:
        """The content of a member that `find` gave."""
        info = self._members[member]
        if info.file_size > limit:
            raise self._too_large(member, info.file_size, limit)
        self._allowance.bytes_left -= info.file_size
        if self._allowance.bytes_left < 0:
            size = MAX_UNPACKED_BYTES - self._allowance.bytes_left
            raise self._too_large("With the archives inside it, the file", size, MAX_UNPACKED_BYTES)
        if info.flag_bits & _ENCRYPTED:
            raise self._unreadable(f"{member} is locked with a password.")
        # Python unpacks bzip2 and LZMA without a bound, and MVR and GDTF allow neither.
        if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise self._unreadable(f"{member} is packed by a method other than Deflate.")
        try:
            with self._zip.open(info) as stream:
                # In steps, so that a member that lies about its size stops at that size.
                content = io.BytesIO()
                while step := stream.read(MB):
                    content.write(step)
                return content.getvalue()
        except _DAMAGE_OR_ODDITY as error:
            raise self._unreadable(f"The zip archive is damaged at {member}: {error}.") from error

    def _open(self, stream: IO[bytes]) -> zipfile.ZipFile:
        try:
            if _index_bytes(stream) > _MAX_INDEX_BYTES:
                raise self._too_many()
            return zipfile.ZipFile(stream)
        except _DAMAGE_OR_ODDITY as error:
            message = "The file is not a zip archive, or it is damaged or cut short."
            raise self._unreadable(message) from error

    def _unreadable(self, message: str) -> InputError:
        return InputError.one(message, self._place, "Export or copy it again.")

    def _too_many(self) -> LimitError:
        message = f"The archive lists more than the limit of {MAX_MEMBERS:,} files."
        return LimitError.past(message, self._place)

    def _too_large(self, what: str, size: int, limit: int) -> LimitError:
        message = f"{what} unpacks to {-(-size // MB):,} MB, past the limit of {limit // MB:,} MB."
        return LimitError.past(message, self._place)


@contextmanager
def open_archive(path: str | os.PathLike[str]) -> Iterator[Archive]:
    """An archive on disk, of which only the members that are asked for are read."""
    name = os.fspath(path)
    if not os.path.isfile(name):
        cause = "This is not a file." if os.path.exists(name) else "There is no such file."
        raise InputError.one(cause, Location(name), "Check the name and the folder.")
    try:
        stream = open(name, "rb")  # noqa: SIM115 (errors of the caller's block are not this one)
    except OSError as error:
        raise InputError.one(f"Cannot read the file: {error.strerror}.", Location(name)) from error
    with stream:
        yield Archive(stream, name)


def _index_bytes(stream: IO[bytes]) -> int:
    """The size of the central directory, which zipfile would load whole (APPNOTE 4.3.14-16)."""
    stream.seek(max(0, stream.seek(0, os.SEEK_END) - 66_000))
    tail = stream.read()
    end = tail.rfind(b"PK\x05\x06", 0, max(0, len(tail) - 18))
    if end >= 76 and tail.startswith(b"PK\x06\x06", end - 76):
        return int.from_bytes(tail[end - 36 : end - 28], "little")
    return int.from_bytes(tail[end + 12 : end + 16], "little") if end >= 0 else 0


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name.strip().replace("\\", "/")).casefold()


def _keys(info: zipfile.ZipInfo) -> set[str]:
    """A member's possible names. Most programs do not mark which encoding they wrote it in."""
    names = {info.filename}
    if not info.flag_bits & _UTF8_NAME and not info.filename.isascii():
        for encoding in ("utf-8", "cp1252", "cp850"):
            with suppress(UnicodeError):
                names.add(info.filename.encode("cp437").decode(encoding))
    paths = {_folded(name) for name in names}
    return paths | {"*/" + path.rpartition("/")[2] for path in paths}
