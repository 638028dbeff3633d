"""Finds the shipped data, and writes files whole or not at all."""

import os
import tempfile
from pathlib import Path

from rigcheck.common.errors import InputError, Location


def shipped(folder: str) -> Path:
    """A folder of data: beside the package in a checkout, inside it once installed."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "_data" / folder
    return installed if installed.is_dir() else package.parent / folder


def write_whole(path: str | os.PathLike[str], content: bytes) -> None:
    """Replace a file in one step, so that a failure leaves the old one and no part of the new."""
    try:
        target = Path(path).resolve()
        if target.exists() and not target.is_file() and not target.is_dir():
            target.write_bytes(content)  # a device or a pipe must not be replaced
            return
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".rigcheck-") as folder:
            draft = Path(folder, "draft")
            with draft.open("wb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
            if target.is_file():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
    except OSError as error:
        raise InputError.one(
            f"Cannot write the file: {error.strerror or error}.",
            Location(os.fspath(path)),
            "Check that its folder exists, can be written to, and has room.",
        ) from error
