"""Starts or updates a plan from an MVR drawing."""

import math
import os
from collections import Counter

from rigcheck.common.words import listing
from rigcheck.importers import record
from rigcheck.importers.mvr.doubts import CAUSES
from rigcheck.importers.mvr.drafting import draft_of
from rigcheck.importers.mvr.fixture_types import FixtureType, types_of
from rigcheck.importers.mvr.layout import Layout
from rigcheck.importers.mvr.naming import Products
from rigcheck.importers.mvr.reader import read_scene
from rigcheck.importers.mvr.scene import Thing
from rigcheck.importers.mvr.survey import survey
from rigcheck.importers.product_choice import ProductChoice
from rigcheck.importers.summary import Summary, Tally
from rigcheck.importers.update.merging import Update
from rigcheck.importers.update.plan_file import PlanFile, text_of
from rigcheck.importers.writer import Writer, plan_text
from rigcheck.inputs.archive import open_archive
from rigcheck.products.lookup import Catalog

_UNITS = "units: metric  # the bare numbers below are in m; do not change it"
_LOADS_LEFT_OUT = ("floor", "no-truss", "on-left-out-truss")


def from_mvr(
    source: str, catalog: Catalog, choice: ProductChoice, plan: PlanFile | None
) -> tuple[str, Summary]:
    """The plan's text, and what went into it."""
    with open_archive(source) as archive:
        scene = read_scene(archive)
    layout = survey(scene, Products(catalog.trusses()), source)
    update = Update(plan, layout) if plan else None
    loads = layout.carried
    loads += [out.thing for out in layout.left_out if out.reason in _LOADS_LEFT_OUT]
    types = types_of(loads, catalog)
    draft = draft_of(layout, types)
    typed = [text_of(truss.get("name")) for truss in plan.trusses] if plan else []
    products = choice.by_truss([*dict.fromkeys([*typed, *(t.name for t in draft.trusses)])])
    summary = Summary(source=source, tallies=_tallies(layout, types))
    summary.notes = [*choice.apply(draft.trusses), *_catalog_note(types), *scene.warnings]
    if plan and update:
        summary.changes = update.apply(draft, products)
        text = plan.text()
    else:
        text = plan_text(draft, os.path.basename(source), [_UNITS], Writer())
    return text + record.foot(draft), summary


def _catalog_note(types: dict[Thing, FixtureType]) -> list[str]:
    names = dict.fromkeys(kind.name for kind in types.values() if kind.catalog_kg is not None)
    return [f"The catalog gives the weight of {listing(names, 6)}."] if names else []


def _tallies(layout: Layout, types: dict[Thing, FixtureType]) -> list[Tally]:
    pieces = {piece.thing for run in layout.runs + layout.replaced for piece in run.pieces}
    pieces |= {corner.block.thing for corner in layout.corners if corner.block}
    pieces |= {base.thing for base in layout.bases if base.thing}
    supports = {hung.thing for hung in layout.supports} | {one.hoist for one in layout.points}
    used = pieces | supports | set(layout.carried)
    causes = {out.thing: CAUSES[out.reason].label for out in layout.left_out}
    supports |= {out.thing for out in layout.left_out if out.reason in ("loose-hoist", "secondary")}
    kinds: dict[str, list[Thing]] = {
        what: []
        for what in ("fixtures", "Truss nodes", "other truss parts", "supports", "other objects")
    }
    for thing in layout.scene.things:
        if thing.node in ("Fixture", "Truss"):
            what = "fixtures" if thing.node == "Fixture" else "Truss nodes"
        elif thing.node == "Support" or thing in supports:
            what = "supports"
        else:
            what = "other truss parts" if thing in pieces else "other objects"
        kinds[what].append(thing)
    tallies = []
    for what, things in kinds.items():
        out = Counter(
            causes.get(t, "scenery that stands, or is built in") for t in things if t not in used
        )
        tally = Tally(what, len(things), len(things) - out.total(), dict(out))
        if what == "fixtures":
            weights = [kg for thing in things if (kg := types.get(thing, thing).kg) is not None]
            tally.weighed, tally.kg = len(weights), math.fsum(weights)
        if things or not what.startswith("other"):
            tallies.append(tally)
    return tallies
