"""Reads a plan into frozen data, or reports all that is wrong with it."""

import json
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from rigcheck.common.errors import InputError, Location
from rigcheck.common.garbage_collection import collector_paused
from rigcheck.inputs import limits
from rigcheck.inputs.document import Document, document_of, parse_document
from rigcheck.inputs.fields import Fields, Reading, Value
from rigcheck.inputs.text import fold, quoted
from rigcheck.plan import keys
from rigcheck.plan.allowances import (
    Allowances,
    point_with_allowances,
    read_allowances,
    with_allowances,
)
from rigcheck.plan.context import Context, Names
from rigcheck.plan.files import Files, source_file
from rigcheck.plan.model import LonePoint, Plan, PointLoad, SourceFile, TitleBlock, Truss, Unknown
from rigcheck.plan.parts.joints import read_joints
from rigcheck.plan.parts.points import read_points, with_point_names
from rigcheck.plan.parts.supports import with_names
from rigcheck.plan.parts.trusses import read_ruler, read_sag_limit, read_truss
from rigcheck.plan.positions import Rulers
from rigcheck.plan.site import read_site
from rigcheck.products.lookup import Catalog

LARGEST_LEVEL_TOLERANCE_M = 0.3

_STARTER = "`rigcheck init` writes a plan to start from."


@collector_paused()
def read_plan(source: str | os.PathLike[str] | Mapping[str, Any], catalog: Catalog) -> Plan:
    """Read a plan's file, or the mapping that it would hold. Raises `InputError`.

    A mapping's schedules are found from the working folder, and its own file is its JSON.
    """
    if isinstance(source, str | os.PathLike):
        name = os.fspath(source)
        return read_plan_content(source_file(name, name).content, name, catalog)
    plan = _read(document_of(source), Files(""), catalog)
    own = SourceFile("plan.json", "", json.dumps(source, default=_for_json).encode())
    return replace(plan, files=(own, *plan.files))


def read_plan_content(content: bytes, name: str, catalog: Catalog) -> Plan:
    """Read a plan as if it were saved under `name`, with its schedules from the disk."""
    plan = _read(parse_document(content, name), Files(name), catalog)
    return replace(plan, files=(SourceFile(name, os.path.abspath(name), content), *plan.files))


def read_plan_files(files: Sequence[SourceFile], catalog: Catalog) -> Plan:
    """Read a plan from its bytes and those of its schedules, as `Plan.files` holds them."""
    own, *others = files
    plan = _read(parse_document(own.content, own.name), Files(own.name, others), catalog)
    return replace(plan, files=(own, *plan.files))


def _for_json(value: object) -> object:
    if isinstance(value, Mapping):
        return dict(value)
    return list(value) if isinstance(value, Iterable) else str(value)


def _read(document: Document, files: Files, catalog: Catalog) -> Plan:
    reading = Reading(document)
    top = _top(reading)
    reading.units = top["units"].choice(keys.UNIT_SYSTEMS, {"si": "metric"}) or "metric"
    context = Context(reading, catalog)
    context.has_site = "site" in top
    context.read_fixtures(top["fixtures"])
    rulers, trusses, points = _rig(top, files, context)
    _check_count([top["joints"]], "joints", limits.MAX_JOINTS)
    site = read_site(top, trusses, context)
    plan = Plan(
        trusses=trusses,
        rules=context.rules,
        joints=read_joints(top["joints"], rulers, context),
        points=points,
        show=top["show"].text() or "",
        venue=top["venue"].text() or "",
        title_block=_title_block(top),
        units=reading.units,
        code=top["code"].choice(keys.CODES) or "eurocode",
        dynamic_factor=_dynamic_factor(top["dynamic_factor"]),
        deflection_limit=read_sag_limit(top["deflection_limit"]),
        over_people=bool(top["over_people"].boolean()),
        load_cells=bool(top["load_cells"].boolean()),
        level_tolerance_m=_level_tolerance(top["level_tolerance"], context),
        site=site.site,
        wind_ms=site.wind_ms,
        storm_ms=site.storm_ms,
        push_kn=site.push_kn,
        unknowns=(*_unresolved(top["unresolved"]), *context.unknowns),
        doubts=tuple(context.doubts),
        schedules=tuple(context.schedules),
        notes=tuple(dict.fromkeys(context.notes)),
        files=tuple(files.opened.values()),
    )
    reading.finish()
    return plan


def _top(reading: Reading) -> Fields:
    root = reading.root
    if not root:
        raise InputError.one("The file is empty.", Location(reading.document.file, 1), _STARTER)
    if not root.is_mapping:
        message = "This is not a plan: a plan holds keys such as `show:` and `trusses:`."
        raise InputError.one(message, root.location, _STARTER)
    for key, value in root.entries():
        # First, since a newer format's keys would only give misleading errors.
        if fold(key) == "format" and value.integer() not in (None, keys.FORMAT):
            message = f"The plan has format {value.raw}, and this rigcheck reads {keys.FORMAT}."
            raise InputError.one(message, value.location, "Upgrade rigcheck, or check `format`.")
    return root.fields(keys.PLAN, "the plan", keys.PLAN_HINTS)


def _rig(
    top: Fields, files: Files, context: Context
) -> tuple[Rulers, tuple[Truss, ...], tuple[LonePoint, ...]]:
    has_points = bool(top["points"].node.value)
    listed = top["trusses"] if has_points else top.need("trusses", _STARTER)
    if listed.node.value in ([], {}, "") and not has_points:
        listed.report("The plan has no truss.", f"List one under `trusses`. {_STARTER}")
    _check_count([listed], "trusses", limits.MAX_TRUSSES)
    each = [value.fields(keys.TRUSS, "a truss", keys.TRUSS_HINTS) for value in listed.items()]
    _check_count(
        [*(fields["supports"] for fields in each), top["points"]], "supports", limits.MAX_SUPPORTS
    )
    truss_names, support_names = Names("truss"), Names("support")
    rulers = Rulers([read_ruler(fields, truss_names, context) for fields in each])
    if sum(ruler.length_m or 0.0 for ruler in rulers.all) > limits.MAX_TRUSS_METRES:
        raise InputError([limits.too_many("m of truss", limits.MAX_TRUSS_METRES, listed.location)])
    shared = read_allowances(top["allowances"], Allowances())
    read = []
    for fields, ruler in zip(each, rulers.all, strict=True):
        allowances = read_allowances(fields["allowances"], shared)
        if truss := read_truss(fields, ruler, rulers, support_names, context):
            read.append((truss, allowances))
    points = read_points(top["points"], rulers, support_names, context)
    on_trusses: Mapping[str, list[PointLoad]] = {}
    on_points: Mapping[str, list[PointLoad]] = {}
    if any(key in top for key in ("schedule", "columns", "ignore")):
        from rigcheck.plan.schedule.hanging import Scheduler  # a sixth of the reader's import time

        names = [point.support.name for point in points]
        scheduler = Scheduler(top, files, rulers, [truss for truss, _ in read], names, context)
        scheduler.read()
        on_trusses, on_points = scheduler.on_trusses, scheduler.on_points
    trusses = []
    for truss, allowances in read:
        named = replace(truss, supports=with_names(truss.supports, truss.name, support_names))
        rows = on_trusses.get(truss.name, ())
        trusses.append(with_allowances(named, rows, allowances, context.named_as_fixtures))
    points = [
        point_with_allowances(
            point, on_points.get(point.support.name, ()), shared, context.named_as_fixtures
        )
        for point in with_point_names(points, support_names)
    ]
    return rulers, tuple(trusses), tuple(points)


def _check_count(lists: Sequence[Value], what: str, limit: int) -> None:
    count = 0
    for listed in lists:
        count += len(listed.node.value or ()) if listed.is_list else 0
        if count > limit:
            raise InputError([limits.too_many(what, limit, listed.location)])


def _dynamic_factor(value: Value) -> float | None:
    factor = value.number()
    if factor is not None and not 1 <= factor <= keys.LARGEST_DYNAMIC_FACTOR:
        value.refuse(
            f"must be from 1 to {keys.LARGEST_DYNAMIC_FACTOR}, but is {quoted(value.raw)}.",
            "It multiplies the load: 1.2 adds 20%. Leave it out for a static check.",
        )
    return factor


def _level_tolerance(value: Value, context: Context) -> float | None:
    tolerance_m = value.length("not negative")
    if tolerance_m is not None and tolerance_m > LARGEST_LEVEL_TOLERANCE_M:
        value.refuse(
            f"is {context.display.length(tolerance_m)}, far more than a hoist is ever out.",
            "Give its unit, like `10 mm` or `0.5 in`.",
        )
    return tolerance_m


def _title_block(top: Fields) -> TitleBlock:
    return TitleBlock(
        date=top["date"].text() or "",
        client=top["client"].text() or "",
        company=top["company"].text() or "",
        prepared_by=top["prepared_by"].text() or "",
        notes=tuple(filter(None, map(_remark, top["notes"].items()))),
    )


def _unresolved(listed: Value) -> list[Unknown]:
    return [
        Unknown(message=_remark(value) or "Something is unresolved.", location=value.location)
        for value in listed.items()
    ]


def _remark(value: Value) -> str | None:
    """YAML reads `- LX1: no hoists yet` as a mapping."""
    pairs = value.entries() if value.is_mapping else []
    return "; ".join(f"{key}: {rest.raw}" for key, rest in pairs) or value.text()
