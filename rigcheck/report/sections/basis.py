"""What the verdict rests on, what it leaves out, and who signs for it."""

import re
from collections.abc import Iterator, Sequence
from pathlib import PurePath

from rigcheck.common.units import Display
from rigcheck.common.version import __version__
from rigcheck.engine.results import Result
from rigcheck.plan.model import Code, Plan
from rigcheck.products.entry import Entry
from rigcheck.products.truss import TrussProduct
from rigcheck.report import standing, title_block, wording
from rigcheck.report.document import (
    Block,
    Facts,
    Heading,
    Items,
    Paragraph,
    Part,
    Signature,
    Table,
    Together,
)
from rigcheck.report.inputs import ApprovalStamp
from rigcheck.report.points import Column, on_roof
from rigcheck.report.sections.findings import prose

CODES: dict[Code, str] = {
    "eurocode": "Eurocode",
    "en13814": "EN 13814",
    "bs": "BS",
    "ansi": "ANSI",
}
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
    yield Items([*_assumed(result), *map(prose, wording.notes(result))])
    yield Heading("Not checked", 2)
    yield Items(list(not_checked(result)))
    for entry in wording.conditions(plan):
        yield Heading(f"Conditions of use of {entry.name}", 2)
        yield Items(entry.conditions)
    if plan.schedules:
        yield Heading("Schedules read", 2)
        yield Items([wording.schedule_summary(summary, show) for summary in plan.schedules])
    yield from _catalog(plan)
    yield Heading("Record", 2)
    yield record(result, fingerprint)


def _assumed(result: Result) -> Iterator[str]:
    yield "The gear is as the plan states, undamaged, and put together as its maker directs."
    if result.bases:
        yield "Loads act on the truss's centre line, plus their offset. The truss is elastic."
        yield "The floor is level and firm, and the towers are set plumb."
    else:
        yield "Loads act straight down, on the centre line plus any offset. Truss is elastic."
    yield "A support with no stiffness in the plan is rigid. Hoists, ropes and stands only hold up."
    yield "An advisory limit can warn but not fail, and is not part of the highest utilisation."


def product_sources(result: Result) -> Iterator[Block]:
    if sources := wording.product_sources(result.plan):
        yield Together([Heading(wording.PRODUCT_SOURCES), Items(sources)])


def notes_on_the_rig(result: Result) -> Iterator[Block]:
    """The check's notes on this rig, for a paper that has no page for the basis."""
    if result.notes:
        yield Together([Heading("Notes on this rig"), Items([*map(prose, result.notes)])])


def not_checked(result: Result) -> Iterator[str]:
    kinds = {support.type for support in result.supports}
    if standing.has_wind(result):
        yield "Snow, rain, earthquake and impact. Roofs, the lift of wind on them, and guy wires."
    else:
        yield "Wind, snow, rain, earthquake and impact."
    if any(map(on_roof, result.supports)):
        yield "The building. A roof point is only compared with the limit that the plan gives it."
    if result.bases:
        yield "The floor or ground. A base is only compared with the limit that the plan gives it."
        yield "Raising and lowering the structure, and a hoist at the foot of a tower."
    yield "Slings, shackles, clamps and safeties, unless the plan gives them a limit as a support."
    if "stand" in kinds:
        yield "The floor under a stand, and the stand's own stability."
    yield "People who climb on the truss or are tied to it, unless the plan lists them as loads."


def record(result: Result, fingerprint: str) -> Facts:
    pairs = [
        ("Files", ", ".join(PurePath(file.name).name for file in result.plan.files)),
        ("Plan fingerprint", fingerprint),
        ("Checked with", f"rigcheck {__version__}"),
    ]
    return Facts([(label, value) for label, value in pairs if value])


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


def sign_off(result: Result, approval: ApprovalStamp | None) -> Iterator[Part]:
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
        ("On", title_block.approved_at(approval)),
        ("Last valid day", approval.until.isoformat() if approval.until else "No expiry"),
        ("Note", approval.note),
        ("Not approved", " ".join(title_block.unsigned_text(approval.retitled))),
        *(("Warning accepted", f"{rule}: {reason}") for rule, reason in approval.accepted),
    ]
    yield Facts([(label, value) for label, value in facts if value])
