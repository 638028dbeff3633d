"""Records an approval or a revocation."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date

from sqlalchemy import Connection, select

from rigcheck.approval import dates, register
from rigcheck.approval.record import Approval
from rigcheck.approval.standing import warning_rules
from rigcheck.common.errors import InputError
from rigcheck.common.version import __version__
from rigcheck.common.words import count, listing
from rigcheck.engine.results import Result
from rigcheck.plan.comparing.canonical import canonical_form, digest, serialise
from rigcheck.plan.model import Plan
from rigcheck.products.names import name_key
from rigcheck.products.pins import entry_digest
from rigcheck.report.json_output import result_json
from rigcheck.store import approval_chain as chain
from rigcheck.store import approval_schema as schema
from rigcheck.store.database import Database
from rigcheck.store.revisions import current_by_key, last_id
from rigcheck.store.rows import Row


@dataclass(frozen=True, slots=True, kw_only=True)
class Signature:
    """Who approves, and on what terms. `accepted` gives the reason for each rule."""

    by: str
    note: str = ""
    until: date | None = None
    accepted: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Outcome:
    """The approval that was stored, if any.

    `unaccepted` rules warn and were not accepted; `needless` ones were accepted and do not warn.
    """

    result: Result
    approval: Approval | None = None
    unaccepted: tuple[str, ...] = ()
    needless: tuple[str, ...] = ()

    @property
    def exit_code(self) -> int:
        return 0 if self.approval else self.result.exit_code or 1

    @property
    def refusal(self) -> str:
        if self.approval:
            return ""
        causes = {"fail": "The plan fails.", "unverified": "The plan is unverified."}
        return causes.get(self.result.verdict, "The plan has warnings that were not accepted.")


def required(text: str, option: str, what: str) -> str:
    if not any(letter.isprintable() and not letter.isspace() for letter in text):
        raise InputError.one(f"{option} is empty.", hint=f"Give {what}.")
    return text.strip()


def pair_reasons(rules: Sequence[str], reasons: Sequence[str]) -> dict[str, str]:
    """Each accepted rule with its reason, or with "" if none was given. `a,b` is two rules."""
    reasons = [required(reason, "--reason", "why the warning is accepted") for reason in reasons]
    groups = [group.replace(",", " ").casefold().replace("_", "-").split() for group in rules]
    if len(reasons) != len(groups):
        groups = [[rule] for group in groups for rule in group]
    if len(reasons) not in (0, len(groups)) and not (groups and len(reasons) == 1):
        raise InputError.one(
            f"{count(len(reasons), 'reason')} given for {count(len(groups), 'accepted rule')}.",
            hint="Give one --reason for all, or one for each --accept. For a remark, use --note.",
        )
    accepted: dict[str, list[str]] = {}
    for n, group in enumerate(groups):
        for rule in group:
            accepted.setdefault(rule, []).append(reasons[n % len(reasons)] if reasons else "")
    return {rule: "; ".join(dict.fromkeys(given)) for rule, given in accepted.items()}


def require_reasons(accepted: Mapping[str, str]) -> None:
    if bare := [rule for rule, reason in accepted.items() if not reason]:
        hint = 'Add --reason "..." to say why the warning is accepted. It is stored.'
        raise InputError.one(f"No reason is given for accepting {listing(bare)}.", hint=hint)


def approve(database: Database, result: Result, signature: Signature) -> Outcome:
    """Store an approval of a checked plan, or refuse it and store nothing.

    Only the rules that warn now are accepted: nobody can accept a warning that they never saw.
    """
    by = required(signature.by, "--by", "the name of the person who approves")
    if not result.passes:
        return Outcome(result)
    reasons = {rule: signature.accepted.get(rule, "").strip() for rule in warning_rules(result)}
    needless = tuple(rule for rule in signature.accepted if rule not in reasons)
    if unaccepted := tuple(rule for rule, reason in reasons.items() if not reason):
        return Outcome(result, unaccepted=unaccepted, needless=needless)
    approval = _record(database, result, replace(signature, by=by, accepted=reasons))
    return Outcome(result, approval, needless=needless)


def _record(database: Database, result: Result, signature: Signature) -> Approval:
    """It is read back before the commit, so that nothing can fail once it is stored."""
    plan = result.plan
    form = serialise(canonical_form(plan))
    whole_result = json.dumps(result_json(result), allow_nan=False).encode()
    with database.write() as connection:
        number = last_id(connection, schema.approvals) + 1
        parts = {
            schema.uses: _uses(connection, plan),
            schema.files: _files(connection, plan),
            schema.acceptances: [
                {"rule": rule, "reason": _storable(reason)}
                for rule, reason in signature.accepted.items()
            ],
        }
        row = {
            "id": number,
            "fingerprint": digest(form),
            "show": _storable(plan.show),
            "venue": _storable(plan.venue),
            "title_key": register.title_key(plan),
            "path_key": register.path_key(plan),
            "approved_by": _storable(signature.by),
            "approved_at": dates.now().isoformat(),
            "until": signature.until.isoformat() if signature.until else None,
            "note": _storable(signature.note.strip()),
            "verdict": result.verdict,
            "version": __version__,
            "form_sha256": chain.keep_content(connection, form),
            "result_sha256": chain.keep_content(connection, whole_result),
        }
        rows = {table: [r | {"approval_id": number} for r in own] for table, own in parts.items()}
        chain.append(connection, "approval", number, rows | {schema.approvals: [row]})
        return register.load(connection, [number])[0]


def revoke(database: Database, typed_id: int | str, *, by: str, reason: str) -> Approval:
    by = required(by, "--by", "the name of the person who revokes it")
    reason = required(reason, "--reason", "why it is revoked")
    number = register.get(database, typed_id).id
    revocations = schema.revocations
    with database.write() as connection:
        query = select(revocations).where(revocations.c.approval_id == number)
        if earlier := connection.execute(query).first():
            raise InputError.one(
                f"Approval {number} was already revoked, by {earlier.revoked_by}: {earlier.reason}"
            )
        row = {
            "approval_id": number,
            "revoked_by": _storable(by),
            "revoked_at": dates.now().isoformat(),
            "reason": _storable(reason),
        }
        chain.append(connection, "revocation", number, {revocations: [row]})
        return register.load(connection, [number])[0]


def _uses(connection: Connection, plan: Plan) -> list[Row]:
    """The revisions that were checked. Under the write lock, they must still be the current."""
    entries = plan.entries()
    current = current_by_key(connection, [name_key(entry.name) for entry in entries])
    rows = []
    for entry in entries:
        stored = current.get(name_key(entry.name))
        if stored is None or stored.entry != entry:
            raise InputError.one(
                f"{entry.name} changed in the catalog while the plan was being approved.",
                hint="Nothing was stored. Approve it again, to check it against the new revision.",
            )
        own = {"name": entry.name, "revision": entry.revision, "digest": entry_digest(entry)}
        rows.append(own | {"entry_id": stored.entry_id})
    return rows


def _files(connection: Connection, plan: Plan) -> list[Row]:
    return [
        {
            "position": position,
            "name": _storable(source.name),
            "path": _storable(source.path),
            "sha256": chain.keep_content(connection, source.content),
        }
        for position, source in enumerate(plan.files)
    ]


def _storable(text: str) -> str:
    """A database takes neither NUL nor the bytes of a name that is not valid Unicode."""
    return text.encode(errors="replace").decode().replace("\0", "?")
