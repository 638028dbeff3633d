"""What the verdict rests on, what it leaves out, and who signs for it."""

import re
from collections.abc import Iterator, Sequence
from datetime import UTC
from pathlib import PurePath

from rigcheck.common.units import Display
from rigcheck.common.version import __version__
from rigcheck.engine.results import Result
from rigcheck.plan.model import Code, Plan
from rigcheck.products.entry import Entry
from rigcheck.products.truss import TrussProduct
from rigcheck.report import wording
from rigcheck.report.document import Block, Facts, Heading, Items, Paragraph, Signature, Table
from rigcheck.report.inputs import ApprovalStamp
from rigcheck.report.points import Column
from rigcheck.report.sections.findings import prose

CODES: dict[Code, str] = {
    "eurocode": "Eurocode",
    "en13814": "EN 13814",
    "bs": "BS",
    "ansi": "ANSI",
}
ASSUMED = (
    "The gear is as the plan states, undamaged, and put together as its maker directs.",
    "Loads act straight down, on the truss's centre line. The truss is elastic.",
    "Supports are rigid unless the plan gives a stiffness. Hoists, ropes and stands only hold up.",
    "An advisory limit can warn but not fail, and is not part of the highest utilisation.",
)
NOT_CHECKED = (
    "Wind, snow, rain, earthquake and impact.",
    "The building. A roof point is only compared with the limit that the plan gives it.",
    "Slings, shackles, clamps and safeties, unless the plan gives them a limit as a support.",
    "The floor under a stand, and the stand's own stability.",
    "People who climb on the truss or are tied to it, unless the plan lists them as loads.",
)
_UNIT_ENDING = re.compile(r"_(m|kn|knm|kg|mpa|cm[24])$")


def dynamic_line(plan: Plan) -> str:
    if plan.dynamic_factor is not None:
        return f"dynamic factor {plan.dynamic_factor:g}"
    moving = any(truss.moves for truss in plan.trusses)
    return "static, except for trusses that move" if moving else "static, with no dynamic factor"


def basis(result: Result, fingerprint: str, show: Display) -> Iterator[Block]:
    plan = result.plan
    yield Heading("Basis of this report", new_page=True)
    yield Heading("Assumptions", 2)
    yield Items([*ASSUMED, *map(prose, wording.notes(result))])
    yield Heading("Not checked", 2)
    yield Items(NOT_CHECKED)
    if plan.schedules:
        yield Heading("Schedules read", 2)
        yield Items([wording.schedule_summary(summary, show) for summary in plan.schedules])
    yield from _catalog(plan)
    record = [
        ("Files", ", ".join(PurePath(file.name).name for file in plan.files)),
        ("Plan fingerprint", fingerprint),
        ("Checked with", f"rigcheck {__version__}"),
    ]
    yield Heading("Record", 2)
    yield Facts([(label, value) for label, value in record if value])


def _catalog(plan: Plan) -> Iterator[Block]:
    entries = plan.entries()
    yield Heading("Catalog revisions", 2)
    yield Table(
        [
            Column("Entry", "", [entry.name for entry in entries], False),
            Column("Revision", "", [str(entry.revision) for entry in entries]),
            Column("Source", "", [_source(entry) for entry in entries], False),
        ]
    )
    yield from _derived(entries)


def _derived(entries: Sequence[Entry]) -> Iterator[Block]:
    """Products of a family share their derivations, so each is given once."""
    users: dict[tuple[str, str], list[str]] = {}
    for entry in entries:
        for key, how in entry.derived:
            figure = _UNIT_ENDING.sub("", key).replace(".", ": ").replace("_", " ")
            users.setdefault((figure, how), []).append(entry.name)
    if users:
        yield Heading("Figures that the sources do not state", 2)
        yield Table(
            [
                Column("Entry", "", [", ".join(names) for names in users.values()], False),
                Column("Figure", "", [figure for figure, _ in users], False),
                Column("How it was derived", "", [how for _, how in users], False),
            ]
        )


def _source(entry: Entry) -> str:
    parts = [entry.reference or entry.source]
    if isinstance(entry, TrussProduct) and (origin := wording.origin(entry)):
        parts.append(origin[0].upper() + origin[1:])
    if entry.retired is not None:
        parts.append(f"RETIRED: {entry.retired}")
    return " ".join(f"{part.rstrip('. ')}." for part in parts)


def _when(approval: ApprovalStamp) -> str:
    if approval.at.tzinfo is None:
        return f"{approval.at:%Y-%m-%d %H:%M}"
    return f"{approval.at.astimezone(UTC):%Y-%m-%d %H:%M} UTC"


def approval_line(approval: ApprovalStamp | None) -> str:
    if approval is None:
        return "None stands for this plan. There is a block to sign after the basis of this report."
    given = f"by {approval.by} on {_when(approval)} (approval {approval.id})"
    if approval.void:
        return f"NO LONGER STANDS: {approval.void.rstrip('.')}. It was approved {given}."
    return f"Approved {given}" + (f", until {approval.until}." if approval.until else ".")


def sign_off(result: Result, approval: ApprovalStamp | None) -> Iterator[Block]:
    yield Heading("Approval")
    if approval is None:
        if not result.passes:
            verdict = result.verdict.upper()
            yield Paragraph(f"The verdict is {verdict}: this plan cannot be approved as it stands.")
        yield Signature(["Checked by (name)", "Role and company", "Signature", "Date"])
        return
    facts = [
        ("No longer stands", approval.void),
        ("Approval", approval.id),
        ("Approved by", approval.by),
        ("On", _when(approval)),
        ("Last valid day", approval.until.isoformat() if approval.until else "No expiry"),
        ("Note", approval.note),
        *(("Warning accepted", f"{rule}: {reason}") for rule, reason in approval.accepted),
    ]
    yield Facts([(label, value) for label, value in facts if value])
