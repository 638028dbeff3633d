"""Writes a fixed plan, and keeps it only once the file itself has passed."""

import os
import tempfile
from collections.abc import Iterator

from rigcheck.advice.as_written import Typed
from rigcheck.advice.fix.proposals import Fix
from rigcheck.advice.fix.rewriting import rewritten
from rigcheck.advice.fix.sameness import same_rig
from rigcheck.common.errors import InputError, Location
from rigcheck.common.paths import write_whole
from rigcheck.engine.evaluate import evaluate
from rigcheck.inputs.fields import Path
from rigcheck.plan.model import Plan
from rigcheck.plan.reader import read_plan
from rigcheck.products.lookup import Catalog


def refuse_inputs(plan: Plan, out: str, database: os.PathLike[str] | None) -> None:
    """By identity and not by name, so that a link or another spelling is caught too."""
    kept = {file.path: "a file that the plan is read from" for file in plan.files}
    kept[plan.files[0].path] = "the plan itself"
    for path, what in (*kept.items(), (database or "", "the database")):
        try:
            same = os.path.samefile(path, out)
        except (OSError, ValueError):
            continue
        if same:
            hint = "Give the fixed plan another name."
            raise InputError.one(f"This is {what}, which is never replaced.", Location(out), hint)
    if not out or os.path.isdir(out):
        raise InputError.one("-o needs the name of a file.", Location(out), "Such as fixed.yaml.")


def save(plan: Plan, fix: Fix, out: str, catalog: Catalog) -> None:
    typed, folder = Typed(plan), os.path.dirname(out) or os.curdir
    content = rewritten(plan, fix.changes, typed, dict(_schedules_from(folder, plan, typed)))
    try:
        # Beside its final place, so that it finds its schedules as it will from there.
        handle, draft = tempfile.mkstemp(dir=folder, prefix=".rigcheck-")
    except (OSError, ValueError) as error:
        message = f"Cannot write the file: {getattr(error, 'strerror', None) or error}."
        hint = "Check that its folder exists and can be written to."
        raise InputError.one(message, Location(out), hint) from error
    try:
        os.close(handle)
        write_whole(draft, content)
        written = read_plan(draft, catalog)
    finally:
        os.unlink(draft)
    if not same_rig(written, fix.result.plan) or not evaluate(written, advice=False).passes:
        message = "The fixed plan did not read back as it was checked, so it was not written."
        raise InputError.one(message, Location(out), "If a schedule was just saved, try again.")
    write_whole(out, content)


def _schedules_from(folder: str, plan: Plan, typed: Typed) -> Iterator[tuple[Path, str]]:
    """Each schedule's name that must change for a plan in `folder` to find the same file."""
    home, folder = os.path.dirname(plan.files[0].name), os.path.realpath(folder)
    if os.path.realpath(home) == folder:
        return
    listed = typed.node(("schedule",)).value
    entries: list[Path] = [("schedule",)]
    if isinstance(listed, list):
        entries = [("schedule", number) for number in range(len(listed))]
    for entry in entries:
        path = (*entry, "file") if typed.keys(entry) else entry
        name = typed.text(path).strip().replace("\\", os.sep)
        if name and not os.path.isabs(name):
            where, file = os.path.split(os.path.join(home, name))
            found = os.path.join(os.path.realpath(where), file)
            same_drive = os.path.splitdrive(found)[0] == os.path.splitdrive(folder)[0]
            yield (
                path,
                (os.path.relpath(found, folder) if same_drive else found).replace(os.sep, "/"),
            )
