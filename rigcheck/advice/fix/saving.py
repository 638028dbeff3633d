"""Writes a fixed plan, once its text has read back as the rig that was checked."""

import os

from rigcheck.advice.fix.fixes import Fix, accepted
from rigcheck.advice.fix.rewriting import rewritten
from rigcheck.common.errors import InputError, Location
from rigcheck.common.paths import write_whole
from rigcheck.plan.comparing.two_plans import same_rig
from rigcheck.plan.model import Plan
from rigcheck.plan.reader import read_plan_content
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
    content = rewritten(plan, fix.changes, out)
    written = accepted(read_plan_content(content, out, catalog), fix.proposed)
    if not same_rig(written, fix.result.plan):
        message = "The fixed plan did not read back as it was checked, so it was not written."
        raise InputError.one(message, Location(out), "If a schedule was just saved, try again.")
    write_whole(out, content)
