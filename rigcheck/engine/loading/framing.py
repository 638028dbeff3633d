"""Turns a structure into the solver's frame."""

from collections.abc import Sequence
from dataclasses import replace

from rigcheck.analysis.frame import Bar, Frame, Link, Restraint, Section, Sleeve, Spot
from rigcheck.engine.loading.offsets import with_offsets
from rigcheck.engine.loading.parts import Part
from rigcheck.engine.loading.pulls import pulls_of
from rigcheck.engine.loading.standing.footings import with_footings
from rigcheck.engine.rig.geometry import joint_arms
from rigcheck.engine.rig.graph import Structure
from rigcheck.plan.model import Support
from rigcheck.products.sizes import stand_ins
from rigcheck.products.truss import LatticeStrength, TableStrength, TrussProduct

# A stiffness that the catalog lacks is given a stand-in: soft first, then stiff to see what
# depends on it. No result that does is passed (see the rule `stiffness`).
_EI_KNM2 = 300.0, 30_000.0
_GJ_OVER_EI = 0.007, 0.25  # a ladder's two tubes, and more than any box in the catalog
_GYRATION_M = 0.12


def frame_of(
    structure: Structure, index: dict[str, int], parts: Sequence[Part], stiff: bool
) -> Frame:
    places: list[list[float]] = [[] for _ in structure.trusses]
    for part in parts:
        if part.action.start == part.action.end:
            places[part.action.bar].append(part.action.start)
    products = list(dict.fromkeys(truss.product.name for truss in structure.trusses))
    bars, restraints = [], []
    for bar, truss in enumerate(structure.trusses):
        line, offset = structure.lines[truss.name], load_offset_m(truss.product)
        marks = list(truss.couplers_m)
        if offset and truss.pieces_m is None:
            beside = (at + side for at in places[bar] for side in (-offset, offset))
            marks += [at for at in beside if 0 < at < truss.length_m]
        section = _section(truss.product, stiff, products.index(truss.product.name))
        bars.append(Bar(line.start, line.axis, line.left, truss.length_m, section, tuple(marks)))
        restraints += [_restraint(bar, support, index) for support in truss.supports]
    links, sleeves = [], []
    for joint in structure.joints:
        spots = [Spot(index[place.truss], place.at_m) for place in joint.connects]
        arms = list(joint_arms(joint, structure.lines))
        if joint.type == "sleeve":
            i = next(i for i, spot in enumerate(spots) if structure.trusses[spot.bar].is_upright)
            guide, reach = spots.pop(i), arms.pop(i)
            tower = next(run for run in structure.runs if guide.bar in run)
            ends = (Spot(bar, at) for bar in tower for at in (0.0, bars[bar].length))
            top = max(ends, key=lambda end: bars[end.bar].point(end.at)[2])
            sleeves.append(Sleeve(spots[0], arms[0], guide, reach, top))
        links.append(Link(tuple(spots), tuple(arms), joint.type != "pinned"))
    actions = tuple(part.action for part in parts)
    frame = Frame(tuple(bars), tuple(restraints), actions, tuple(links), sleeves=tuple(sleeves))
    frame = replace(frame, slants=tuple(pull.slant for pull in pulls_of(structure, parts)))
    if structure.standing:
        frame = with_footings(frame, structure)
    return with_offsets(frame, structure, parts)


def load_offset_m(product: TrussProduct) -> float:
    """How near a point load the product's report takes there to be no coupler."""
    strength = product.strength
    return strength.coupler.load_offset_m if isinstance(strength, LatticeStrength) else 0.0


def _section(product: TrussProduct, stiff: bool, number: int) -> Section:
    known = product.stiffness
    apart = 1 if known.ei_knm2 else 1 + stiff * number
    ei = known.ei_knm2 or _EI_KNM2[stiff] * apart
    sideways, gj = ei, ei * _GJ_OVER_EI[stiff]
    if isinstance(product.strength, TableStrength):
        ei, sideways, gj = (each * apart for each in stand_ins(product, stiff))
    return Section(
        ei,
        known.ei_sideways_knm2 or sideways,
        known.gj_knm2 or gj,
        known.ea_kn or ei / _GYRATION_M**2,
    )


def _restraint(bar: int, support: Support, index: dict[str, int]) -> Restraint:
    above = support.hung_from
    return Restraint(
        Spot(bar, support.at_m),
        one_way=support.one_way,
        built_in=support.type == "fixed",
        compliance=1 / support.stiffness_kn_per_m if support.stiffness_kn_per_m else 0.0,
        anchor=Spot(index[above.truss], above.at_m) if above else None,
    )
