"""Approvals for the terminal."""

from collections.abc import Iterable, Sequence

from rigcheck.approval import dates
from rigcheck.approval.audit import Audit
from rigcheck.approval.record import Approval
from rigcheck.approval.replay import Replay
from rigcheck.approval.restore import Written
from rigcheck.approval.signing import Outcome
from rigcheck.approval.verification import Verification
from rigcheck.common.terminal import plain, styled, table, wrap
from rigcheck.common.units import Display
from rigcheck.common.words import count, listing
from rigcheck.engine.results import Result
from rigcheck.report.text import format_findings

MOST_LINES = 30
"""In one list of changes. The JSON has them all."""

_LABEL_WIDTH = 13


def findings_lines(result: Result, rules: Sequence[str] = ()) -> list[str]:
    """What keeps the plan from passing, and the warnings of `rules`."""
    checks = [check for check in result.findings if check.status != "warn" or check.rule in rules]
    return format_findings(checks, Display(result.plan.units))


def outcome_lines(outcome: Outcome) -> list[str]:
    if approval := outcome.approval:
        lines = _headline("APPROVED", "pass", f"Approval {approval.id}: {approval.title}")
        lines += _terms(approval)
    else:
        lines = _headline("NOT APPROVED", "fail", f"{outcome.refusal} Nothing was stored.")
        lines += ["", *findings_lines(outcome.result, outcome.unaccepted)]
    if outcome.needless:
        rules = listing(outcome.needless)
        lines += ["", *wrap(f"Not accepted, since the plan has no such warning: {rules}.")]
    if outcome.unaccepted:
        lines += ["", "Change the plan, or accept each rule's warnings with a reason:"]
        lines += [f'  --accept {rule} --reason "..."' for rule in outcome.unaccepted]
    return lines


def verification_lines(found: Verification) -> list[str]:
    approval = found.approval
    loads = _list("Support loads (static)", [load.message for load in found.loads])
    if found.valid and approval:
        what = "rig" if found.remarks else "plan"
        text = f"The {what} is as signed in approval {approval.id}, and still passes."
        lines = _headline("APPROVED", "pass", text) + _terms(approval)
        return lines + _list("Take note", found.remarks) + loads
    first, *others = found.reasons
    lines = _headline("NOT APPROVED", "fail", first)
    lines += [line for reason in others for line in wrap(reason, " " * _LABEL_WIDTH)]
    if approval:
        lines += ["", *wrap(f"{approval.label}.")]
    lines += _list("What changed", found.changes) + loads
    if findings := findings_lines(found.result, found.unaccepted):
        lines += ["", *findings]
    return lines


def table_lines(approvals: Sequence[Approval]) -> list[str]:
    if not approvals:
        return ["No approvals found."]
    rows = (
        [
            str(approval.id),
            str(approval.at.astimezone().date()),
            approval.title,
            approval.by,
            str(approval.until or ""),
            "unchecked" if approval.is_unchecked else approval.status,
        ]
        for approval in approvals
    )
    lines = table(["ID", "Date", "Show, venue", "By", "Until", "Status"], rows, right=[0])
    if unchecked := [str(approval.id) for approval in approvals if approval.is_unchecked]:
        text = "From before an upgrade, and not checked again for this list"
        how = "`approvals show ID` checks one, and `approvals list --standing` all"
        lines += ["", *wrap(f"{text}: {listing(unchecked, 5)}. {how}.")]
    return lines


def detail_lines(replay: Replay, written: Sequence[Written]) -> list[str]:
    approval = replay.approval
    style = "pass" if approval.status == "standing" else "fail"
    lines = _headline(approval.status.upper(), style, f"Approval {approval.id}: {approval.title}")
    lines += _field("", (reason for _, reason in approval.lapses()))
    lines += _terms(approval)
    lines += _field("Verdict", [f"{approval.verdict}, by rigcheck {approval.version}"])
    lines += _field("Catalog", (f"{e.name}, revision {e.revision}" for e in approval.entries))
    lines += _field("Files", (file.path or file.name for file in approval.files))
    if replay.stored:
        lines += ["", styled("Support loads as approved (static)", "bold"), *_loads(replay)]
    if replay.differences:
        lines += _list("Checked again today, the result differs", replay.differences)
    else:
        lines += ["", *wrap("Checked again today: the same result.")]
    for file in written:
        lines.append(plain(f"Wrote {file.target}"))
        if file.sought_at:
            lines += wrap(f"The plan still looks for it at {file.sought_at}.", "  ")
    return lines


def revoked_lines(approval: Approval, other: Approval | None) -> list[str]:
    lines = _headline("REVOKED", "fail", f"{approval.label}.")
    if other:
        lines += wrap(f"The same plan is still approved: approval {other.id}, by {other.by}.")
    return lines


def audit_lines(audit: Audit) -> list[str]:
    checked = f"{count(audit.events, 'record')} ({count(audit.approvals, 'approval')})"
    if audit.faults:
        lines = _headline("ALTERED", "fail", f"{count(len(audit.faults), 'fault')} in {checked}.")
        faults = [line for fault in audit.faults for line in wrap(fault.message, "  - ", "    ")]
        return [*lines, *faults, *_field("Head", [audit.head])]
    lines = _headline("INTACT", "pass", f"No fault in {checked}.") + _field("Head", [audit.head])
    if audit.kept_event is None:
        return lines + wrap(
            "Keep this hash away from the database. Given back with --head, it shows whether "
            "any record up to here has since been rewritten or cut off."
        )
    return lines + wrap(f"The head that you gave is that of record {audit.kept_event}.")


def _loads(replay: Replay) -> list[str]:
    show = Display(replay.result.plan.units if replay.result else "metric")
    rows = (
        [s["name"], s["truss"] or "", show.length(s["at_m"]) if s["truss"] else ""]
        + ["" if s[key] is None else show.weight(s[key]) for key in ("load_kg", "roof_kg")]
        for s in replay.stored["supports"]
    )
    return table(["Support", "Truss", "At", "Load", "Roof"], rows, right=[2, 3, 4])


def _terms(approval: Approval) -> list[str]:
    return [
        *_field("By", [f"{approval.by}, {dates.moment(approval.at)}"]),
        *_field("Until", [f"the end of {approval.until}"] if approval.until else []),
        *_field("Note", approval.note.splitlines()),
        *_field("Accepted", (f"{rule}: {reason}" for rule, reason in approval.accepted)),
        *_field("Fingerprint", [approval.fingerprint]),
    ]


def _field(label: str, values: Iterable[str]) -> list[str]:
    lines = [line for value in values for line in wrap(value, " " * _LABEL_WIDTH)]
    return [label + line[len(label) :] for line in lines[:1]] + lines[1:]


def _headline(word: str, style: str, text: str) -> list[str]:
    first, *others = _field(word, [text])
    return [styled(word, style) + first.removeprefix(word), *others]


def _list(title: str, entries: Sequence[str]) -> list[str]:
    if not entries:
        return []
    shown = list(entries[:MOST_LINES])
    if hidden := len(entries) - len(shown):
        shown.append(f"and {hidden} more, which --json lists")
    return ["", styled(title, "bold"), *(x for entry in shown for x in wrap(entry, "  - ", "    "))]
