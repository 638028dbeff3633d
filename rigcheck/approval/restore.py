"""Writes an approval's files and report again.

The files go byte for byte, inside one folder, and over nothing else.
"""

import os
import posixpath
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath, PureWindowsPath

from rigcheck.approval.replay import Replay
from rigcheck.approval.standing import stamp_of
from rigcheck.common.errors import InputError, Location
from rigcheck.common.paths import write_whole
from rigcheck.common.version import __version__
from rigcheck.plan.model import SourceFile
from rigcheck.report.inputs import Reader
from rigcheck.report.write import check_report_path, reader_of, write_report

_PLAN_ENDINGS = (".yaml", ".yml", ".json")


@dataclass(frozen=True, slots=True)
class Written:
    """`sought_at` is where the plan still looks for a file that it names by its full path."""

    target: Path
    content: bytes = b""
    sought_at: str = ""


def write_again(
    replay: Replay,
    output: Path | None,
    report: Path | None,
    paper: str | None = None,
    force: bool = False,
    for_whom: str | None = None,
) -> list[Written]:
    """Write the files to `output` and the report to `report`, each if it is given.

    `output` is a folder, or the plan's new name if it ends like one.
    """
    folder, name = output, ""
    if output and output.suffix.lower() in _PLAN_ENDINGS and not output.is_dir():
        folder, name = output.parent, output.name
    reader = reader_of(for_whom, [report] if report else [])
    if report:
        check_report_path(report, force)
    if (folder and not replay.files) or (report and not replay.result):
        raise InputError.one(f"Nothing was written. {' '.join(replay.differences)}")
    written = place_files(replay.files or (), folder, name) if folder else []
    if report and any(file.target.resolve() == report.resolve() for file in written):
        hint = "Give the report another name."
        raise InputError.one("The report would replace a stored file.", Location(str(report)), hint)
    if folder:
        write_files(written, folder)
    if report:
        _write_report(replay, report, paper, reader)
        written.append(Written(report))
    return written


def _write_report(replay: Replay, path: Path, paper: str | None, reader: Reader | None) -> None:
    approval, result, stamp = replay.approval, replay.result, stamp_of(replay.approval)
    assert result is not None
    if replay.differences:
        warning = (
            f"This is the result of rigcheck {__version__} today. It differs from the one that was "
            f"approved, by rigcheck {approval.version}."
        )
        stamp = replace(stamp, note=f"{stamp.note}\n{warning}".strip())
        notes = (f"Unlike the approved result: {text.rstrip('.')}." for text in replay.differences)
        result = replace(result, notes=(*notes, *result.notes))
    dated = None if replay.differences else approval.at.date()
    write_report(
        result,
        path,
        paper=paper,
        fingerprint=approval.fingerprint,
        approval=stamp,
        dated=dated,
        reader=reader,
    )


def place_files(files: Sequence[SourceFile], folder: Path, name: str = "") -> list[Written]:
    """Lay the files out so that the plan finds them, and refuse if any place is taken.

    A plan that refers to `../loads.csv` goes one folder down, under its old folder's name.
    """
    plan, *others = files
    steps = [_steps(source.name) for source in others]
    depth = max((parts.count("..") for parts in steps if parts), default=0)
    if name and depth:
        message = "The plan reads a file from above its own folder."
        raise InputError.one(message, Location(str(folder / name)), "Name a folder instead.")
    *parents, own_name = _plain_parts(plan.path or plan.name)
    home = folder.joinpath(*(["plan"] * depth + parents)[len(parents) :])
    placed = [Written(home / (name or own_name), plan.content)]
    for number, (source, parts) in enumerate(zip(others, steps, strict=True), 1):
        if parts:
            target = Path(os.path.normpath(Path(*home.relative_to(folder).parts, *parts)))
        else:
            target = Path("elsewhere", str(number), _plain_parts(source.name)[-1])
        placed.append(Written(folder / target, source.content, "" if parts else source.name))
    for file in placed:
        _is_free(file, folder)
    return placed


def write_files(placed: Sequence[Written], folder: Path) -> None:
    for file in placed:
        if _is_free(file, folder):  # again: two names can be one file
            try:
                file.target.parent.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise _unusable(file, error) from None
            write_whole(file.target, file.content)


def _steps(name: str) -> tuple[str, ...]:
    """The way from the plan's folder to a file, or nothing if its name is not relative."""
    if PureWindowsPath(name).anchor:
        return ()
    return PurePosixPath(posixpath.normpath(name.replace("\\", "/"))).parts


def _plain_parts(path: str) -> list[str]:
    """The names in a path from any platform, without its root."""
    whole = PureWindowsPath(path)
    names = [part for part in whole.parts[bool(whole.anchor) :] if part != ".."]
    return names or ["file"]


def _is_free(file: Written, folder: Path) -> bool:
    """False if the very same file is there already."""
    place = Location(str(file.target))
    try:
        if not file.target.resolve().is_relative_to(folder.resolve()):
            raise InputError.one(f"This leads out of {folder}.", place, "Choose an empty folder.")
        if not file.target.exists():
            return True
        if file.target.is_file() and file.target.read_bytes() == file.content:
            return False
    except (OSError, RuntimeError) as error:  # RuntimeError is a loop of links
        raise _unusable(file, error) from None
    hint = "It was left as it is. Choose a new name, or an empty folder."
    raise InputError.one("A different file of this name is there already.", place, hint)


def _unusable(file: Written, error: Exception) -> InputError:
    cause = getattr(error, "strerror", None) or error
    hint = "Choose a folder that can be written to."
    return InputError.one(f"Cannot write the file: {cause}.", Location(str(file.target)), hint)
