"""Writes a fixed plan, and keeps it only once the file itself has passed."""

import os
import tempfile

from rigcheck.advice.fix.proposals import Fix
from rigcheck.advice.fix.rewriting import rewritten
from rigcheck.common.errors import InputError, Location
from rigcheck.common.paths import write_whole
from rigcheck.engine.evaluate import evaluate
from rigcheck.plan.comparing.sameness import same_rig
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
    folder, content = os.path.dirname(out) or os.curdir, rewritten(plan, fix.changes, out)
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
