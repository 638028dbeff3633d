"""Merges a new drawing into a plan.

It compares three things: the last import, the plan as the user left it, and the new drawing. What
changed in the drawing is taken over, what the user changed stays, and where both changed, the plan
gets an `unresolved` entry.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from rigcheck.common.words import count
from rigcheck.importers.draft import Draft, DraftTruss, unused_name
from rigcheck.importers.mvr.attach import hang_on_typed
from rigcheck.importers.mvr.drafting import outline
from rigcheck.importers.mvr.layout import Layout
from rigcheck.importers.mvr.trusses.runs import Run
from rigcheck.importers.update.loads import LoadChanges, Loads, without
from rigcheck.importers.update.matching import Link, link, same_length
from rigcheck.importers.update.parts import Parts
from rigcheck.importers.update.plan_file import PlanFile, is_open, loads_in, text_of, weight_in
from rigcheck.importers.update.points import update_points
from rigcheck.importers.update.trusses import rebase, redraw
from rigcheck.importers.writer import SITE, UNKNOWN, clean, fixture_line, weight
from rigcheck.plan.editing.values import (
    append,
    entries,
    fragment,
    insert,
    items_of,
    remarked,
    remove,
)
from rigcheck.products.names import name_key


class Update:
    """Making one gives the layout's trusses their names in the plan; `apply` edits the plan."""

    def __init__(self, plan: PlanFile, layout: Layout) -> None:
        self.plan, self.last = plan, plan.record or Draft()
        outlines = [outline(run) for run in layout.runs]
        run_of = {id(truss): run for truss, run in zip(outlines, layout.runs, strict=True)}
        self.links = link(plan, outlines)
        self._name_trusses()
        typed = []
        for one in self.links:
            run = run_of.get(id(one.now))
            if one.now and run:
                run.name = one.now.name
            if one.entry and not (run and run.measured):
                typed += _typed_run(plan.outline(one.entry))
        hang_on_typed(layout, typed)

    def _name_trusses(self) -> None:
        taken = {text_of(entry.get("name")).casefold() for entry in self.plan.trusses}
        for one in self.links:
            if one.now and one.entry:
                one.now.name = text_of(one.entry.get("name"))
            elif one.now:
                name = (one.was or one.now).name
                is_free = name_key(name) not in map(name_key, taken)
                one.now.name = name if is_free else unused_name("T", taken)
                taken.add(one.now.name.casefold())

    def apply(self, draft: Draft, products: dict[str, str]) -> list[str]:
        """What changed, in words. `products` are those that were asked for, by truss."""
        plan, drawn = self.plan, {truss.name: truss for truss in draft.trusses}
        vanished = [one for one in self.links if one.entry and not one.now]
        for one in self.links:
            name = one.now.name if one.now else text_of(one.entry and one.entry.get("name"))
            one.now = drawn.get(name) or (DraftTruss(name=name, own=True) if one.entry else None)
            if one.entry and name in products:
                one.entry["product"] = products[name]
        rebase(plan, self.last, self.links)
        self._unresolved(draft)
        parts = Parts(plan)
        changes = [change for one in self.links for change in self._truss(one, parts)]
        changes += self._loads()
        kept = {name_key(text_of(entry.get("name"))) for entry in plan.trusses}
        joints = [j for j in draft.joints if kept.issuperset(map(name_key, j.connects))]
        changes += parts.joints(self.last.joints, joints)
        points = [p for p in draft.points if not p.hung_from or name_key(p.hung_from[0]) in kept]
        for point in (point for point in draft.points if point not in points):
            plan.doubt(f"{point.name} hangs from a truss that is not in the plan, and is left out.")
        changes += update_points(parts, self.last.points, points)
        if "site" not in plan.top and any(one.get("type") == "base" for one in plan.supports):
            insert(
                plan.top,
                "site",
                remarked(UNKNOWN, SITE),
                before=next(k for k in ("fixtures", "trusses") if k in plan.top),
            )
        changes += [change for one in vanished for change in self._vanished(one)]
        return [*changes, *self._fixtures(draft)]

    def _truss(self, one: Link, parts: Parts) -> Iterator[str]:
        was, now = one.was, one.now
        if now and was and one.entry:
            if not now.own:
                yield from redraw(self.plan, one, was, now)
            yield from parts.supports(one.entry, was.supports, now.supports)
        elif now and was:
            if now.places == was.places and same_length(was, now):
                yield f"{now.name} is still drawn, and stays out of the plan as you left it."
            else:
                self.plan.doubt(
                    f"The drawing changes {now.name}, which you took out of the plan. It is still"
                    " left out: check that this is right."
                )
        elif now:
            for support in now.supports:
                parts.claim(support)
            one.was = replace(now, loads={}, fitted=[])
            one.entry = fragment(self.plan.writer.truss(one.was))[0]
            append(self.plan.top, "trusses", one.entry)
            yield f"{now.name} is new."

    def _loads(self) -> Iterator[str]:
        loads = Loads(self.plan)
        pairs = [(k.entry, k.was, k.now) for k in self.links if k.entry and k.was and k.now]
        made = [LoadChanges() for _ in pairs]
        for (entry, was, now), changes in zip(pairs, made, strict=True):
            drawn = now.places
            for sort, places in was.places.items():
                loads.remove(entry, sort, without(places, drawn.get(sort, [])), changes)
        for (entry, was, now), changes in zip(pairs, made, strict=True):
            unclaimed = sum(len(items_of(load.get("at"))) for load in entries(entry, "loads"))
            drawn, before = now.places, was.places
            new = {sort: without(places, before.get(sort, [])) for sort, places in drawn.items()}
            # One that the user has already typed in its place is not added again.
            typed = {sort.outline: loads.places(entry, sort) for sort in drawn}
            for sort, places in drawn.items():
                typed[sort.outline] = without(typed[sort.outline], without(places, new[sort]))
            for sort, places in drawn.items():
                missing = without(new[sort], typed[sort.outline])
                typed[sort.outline] = without(typed[sort.outline], new[sort])
                loads.add(entry, sort, missing, changes)
                changes.unlike += len(without(new[sort], missing)) * (sort != sort.outline)
                unclaimed -= (len(places) - len(missing)) * (sort.span is None)
            if changes.added or changes.removed:
                added = count(changes.added, "load")
                yield f"{now.name}: {added} added, {changes.removed} removed."
            self._doubt_loads(entry, was, now, changes, unclaimed)

    def _doubt_loads(
        self, entry: Any, was: DraftTruss, now: DraftTruss, made: LoadChanges, unclaimed: int
    ) -> None:
        if made.missing:
            self.plan.doubt(
                f"The drawing moves or removes {count(made.missing, 'load')} on {now.name} that you"
                " had changed too. Check that none is there twice, or should be gone."
            )
        elif made.unlike:
            self.plan.doubt(
                f"{now.name} has {count(made.unlike, 'load')} of yours where the drawing has the"
                " same. Yours are kept: check their `qty`, `offset` and `panel` against it."
            )
        elif was.own and not was.places and unclaimed > 0 and (made.added or not now.own):
            self.plan.doubt(
                f"{now.name} has {count(unclaimed, 'load')} that the drawing does not have, and no"
                " record says whose they are. Remove any that came from an older drawing."
            )
        typed = self.plan.outline(entry)
        if made.added and now.length and not same_length(typed, now):
            self.plan.doubt(
                f"Your {now.name} is not as long as the drawing's. Check the places of its new"
                " loads, which are measured from the drawing's start."
            )

    def _vanished(self, one: Link) -> Iterator[str]:
        if one.was is None or one.was.own:
            return
        plan, name = self.plan, text_of(one.entry.get("name"))
        ends = [joint.get("connects") for joint in entries(plan.top, "joints")]
        ends += [support.get("hung_from") for support in plan.supports]
        named = {name_key(text_of(key)) for end in ends if isinstance(end, dict) for key in end}
        in_use = any(one.entry.get(key) for key in ("supports", "loads", "counterweights"))
        if in_use or name_key(name) in named or plan.top.get("schedule"):
            plan.doubt(f"{name} is no longer in the drawing. Remove it, unless it will be rigged.")
        else:
            remove(plan.top, "trusses", one.entry)
            yield f"{name} is no longer drawn, and is removed."

    def _fixtures(self, draft: Draft) -> Iterator[str]:
        table = self.plan.top.get("fixtures") or {}
        keys = {name_key(text_of(key)): key for key in table}
        for kind, kg in draft.fixtures.items():
            key, old = keys.get(name_key(kind)), self.last.fixtures.get(kind)
            if key is None:
                self.plan.add_fixture(fixture_line(draft, kind))
                continue
            value = weight_in(table[key])
            typed = self.plan.weight(value)
            if kg is None or (typed and abs(typed - kg) < 0.01):
                continue
            # One that the user opened again stays open, until the drawing has news of it.
            if kg != old and (is_open(value) or (typed and old and abs(typed - old) < 1e-3)):
                path = (
                    ("fixtures", key, "weight")
                    if isinstance(table[key], dict)
                    else ("fixtures", key)
                )
                self.plan.editor.set(path, weight(kg))
                yield f"{kind} now weighs {weight(kg)}."
            elif typed and typed < kg and kg != old:
                self.plan.doubt(
                    f"The drawing now gives {weight(kg)} for {kind}, which is more than your"
                    f" {weight(typed)}. Yours is kept: check which is right."
                )
        for kind, size in draft.sizes.items():
            if self.last.sizes.get(kind, size) != size:
                self.plan.doubt(
                    f"{kind} was {self.last.sizes[kind]}, and is now {size}. Check its weight."
                )
        used = {name_key(text_of(load.get("fixture"))) for load in loads_in(self.plan.top)}
        for kind in self.last.fixtures.keys() - draft.fixtures.keys():
            key = keys.get(name_key(kind))
            if key is not None and name_key(kind) not in used and is_open(table[key]):
                del table[key]

    def _unresolved(self, draft: Draft) -> None:
        """One that the user settled does not come back, unless the drawing changes it."""
        before, now = set(map(clean, self.last.unresolved)), set(map(clean, draft.unresolved))
        for entry in items_of(self.plan.top.get("unresolved")):
            if text_of(entry) in before - now:
                remove(self.plan.top, "unresolved", entry)
        for text in draft.unresolved:
            if clean(text) not in before:
                self.plan.doubt(text)


def _typed_run(truss: DraftTruss) -> list[Run]:
    """A truss that only the plan has, if the plan says where it is."""
    if truss.start is None or not truss.length or truss.length < 0.01:
        return []
    start = np.array(truss.start)
    end = start + np.array(truss.direction) * truss.length
    return [Run([], start, end, [truss.length], truss.name)]
