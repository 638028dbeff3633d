"""Checks a plan again each time that it, or a file that it refers to, is saved.

Files are polled by name. That needs no support from the system, works on network drives, and
follows an editor that saves by renaming.
"""

import json
import os
import sys
import zlib
from collections.abc import Callable, Iterable, Sequence
from time import sleep, strftime
from typing import TextIO

from rigcheck.common.errors import InputError, Location, Problem, problems_json
from rigcheck.common.progress import waiting
from rigcheck.common.terminal import print_lines, print_problems, styled, wrap
from rigcheck.common.units import Display, percent
from rigcheck.common.words import listing
from rigcheck.engine.results import Result
from rigcheck.plan.comparing.changes import describe_loads
from rigcheck.plan.comparing.two_plans import edits_between
from rigcheck.plan.files import schedule_paths

POLL_SECONDS = 0.05
MOST_LINES = 8
"""Of changes to the plan, and again of changes to support loads."""
_SUMMED_BYTES = 1_000_000

Stamps = dict[str, tuple[int, ...] | None]


def watch(
    path: str, check: Callable[[], Result], show: Callable[[Result], None], as_json: bool
) -> None:
    """Run until Ctrl-C, whose `KeyboardInterrupt` is let through so that it never exits with 0.

    With `as_json`, standard output gets one JSON document for each check, and nothing else.
    """
    if not os.path.isfile(path):
        cause = "Only a file can be watched." if os.path.exists(path) else "There is no such file."
        raise InputError.one(cause, Location(path), "Check its name and its folder.")
    talk = sys.stderr if as_json else sys.stdout
    last: Result | None = None
    while True:
        # Stamped before they are read, so that a save during the check is not missed.
        stamps = _stamps([path])
        stamps |= _stamps(schedule_paths(path))
        result = _check_once(check, show, as_json, talk)
        if result and last:
            print_lines(["", *changes_between(last, result)], talk)
        last = result or last
        print_lines(["", *wrap(f"Watching {listing(stamps, 4)}. Ctrl-C stops.")], talk)
        saved = _wait_for_save(stamps)
        title = wrap(f"==== {strftime('%H:%M:%S')} {listing(saved, 4)} changed ====")
        print_lines(["", *(styled(line, "bold", talk) for line in title)], talk)


def _check_once(
    check: Callable[[], Result], show: Callable[[Result], None], as_json: bool, talk: TextIO
) -> Result | None:
    try:
        result = check()
    except InputError as error:
        _print_errors(error.problems, as_json)
        print_lines(wrap("NOT CHECKED. Any earlier verdict or report is out of date."), talk)
        return None
    try:
        show(result)
    except InputError as error:
        _print_errors(error.problems, as_json)
        print_lines(wrap("The report was not refreshed, and is out of date."), talk)
    sys.stdout.flush()
    return result


def _print_errors(problems: Sequence[Problem], as_json: bool) -> None:
    sys.stdout.flush()
    if not as_json:
        print_problems(problems)
        return
    print(json.dumps(problems_json(problems), indent=2), flush=True)


def changes_between(old: Result, new: Result) -> list[str]:
    """What was edited, what that does to the supports, and last the verdict."""
    display = Display(new.plan.units)
    edits = edits_between(old.plan, new.plan)
    before, after = ({s.name: s.load_kg for s in result.supports} for result in (old, new))
    loads = [change.message for change in describe_loads(before, after, display)]
    entries = [*_first(edits or ["Nothing in the rig has changed"]), *_first(loads)]
    was, now = _standing(old), _standing(new)
    entries.append(f"Still {now}" if was == now else f"Was {was}, now {now}")
    lines = [line for entry in entries for line in wrap(entry, "  - ", "    ")]
    return ["Since the last check", *lines]


def _first(entries: list[str]) -> list[str]:
    rest = len(entries) - MOST_LINES
    return [*entries[:MOST_LINES], f"and {rest} more"] if rest > 1 else entries


def _standing(result: Result) -> str:
    used = result.utilisation
    return result.verdict.upper() + ("" if used is None else f" at {percent(used)}")


def _wait_for_save(checked: Stamps) -> list[str]:
    """The files that differ, once they have stopped changing: a save takes several steps."""
    seen = checked
    while True:
        with waiting():
            sleep(POLL_SECONDS)
        before, seen = seen, _stamps(checked)
        if seen != checked and seen == before:
            return [path for path in seen if seen[path] != checked[path]]


def _stamps(paths: Iterable[str]) -> Stamps:
    return {path: _stamp(path) for path in paths}


def _stamp(path: str) -> tuple[int, ...] | None:
    """None for a file that cannot be read. The sum is for disks that keep time in whole seconds."""
    if not os.path.isfile(path):
        return None
    try:
        with open(path, "rb") as stream:
            facts, checksum = os.fstat(stream.fileno()), zlib.crc32(stream.read(_SUMMED_BYTES))
    except OSError:
        return None
    return facts.st_ino, facts.st_size, facts.st_mtime_ns, checksum
