"""Random standing frames, with their design cases built again from the manual in PyNiteFEA.

PyNiteFEA softens a frame by the axial forces of the whole case, and rigcheck by those of its
weight, and it is given spread loads as lumps. So they agree to 1% of the largest force.
"""

import math
from itertools import pairwise

import numpy as np
import pytest
from Pynite import FEModel3D

from tests.rigs import case_of
from tests.standing_rigs import named, random_rig

STEP = 0.25
SECTIONS = {
    "F34P": (17.72, 2600.60, 410.85, 7.0, 0.24),
    "F44P": (17.72, 5475.44, 1636.06, 7.5, 0.35),
}
"""Area in cm², I and It in cm⁴, kg/m and depth in m."""
HEAVY = 12
"""Loads are made so many times heavier, for the sway to matter."""


class Peer:
    def __init__(self, rig, degrees):
        self.rig, self.model = rig, FEModel3D()
        self.way = np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees)), 0])
        self.pressure = float(rig["wind"].split()[0]) ** 2 / 1600
        self.model.add_material("alu", 70e6, 27e6, 0.3, 0)
        self.model.add_section("rigid", 1, 0.01, 0.01, 0.01)
        for name, (area, inertia, twist, *_) in SECTIONS.items():
            self.model.add_section(name, area * 1e-4, inertia * 1e-8, inertia * 1e-8, twist * 1e-8)
        self.sleeved = any(joint.get("type") == "sleeve" for joint in rig.get("joints", ()))
        for truss in rig["trusses"]:
            if truss["name"] != "Sub":
                self.add_truss(truss)
            for at, force, arm in self.loads(truss):
                self.add_load(truss, at, force, arm)
        self.add_bases_and_sleeves()

    def axis(self, truss):
        turn = math.radians(truss.get("heading", 0))
        return np.array([0, 0, 1] if "rake" in truss else [math.cos(turn), math.sin(turn), 0])

    def node(self, truss, at):
        """Headers on sleeves are 1 mm aside, to keep their nodes off the towers'."""
        point = np.array(truss["start"]) + at * self.axis(truss)
        if self.sleeved and "rake" not in truss:
            point = point + np.array([0.001, 0.001, 0])
        return self.node_at(point)

    def node_at(self, point):
        name = str((np.round(point, 4) + 0.0).tolist())
        if name not in self.model.nodes:
            self.model.add_node(name, *point)
        return name

    def add_truss(self, truss):
        places = np.arange(0, truss["length"] + 1e-6, STEP)
        for n, ends in enumerate(pairwise(self.node(truss, at) for at in places)):
            self.model.add_member(f"{truss['name']} {n}", *ends, "alu", truss["product"])

    def loads(self, truss):
        """Design forces in kN, each with its lean and its wind."""
        axis, blow = self.axis(truss), 1.5 * self.pressure
        leaning = (self.way / 50 - (0, 0, 1)) / 100

        def spread(start, end, per_metre):
            for at in np.arange(start, end - 1e-6, STEP):
                yield from ((place, per_metre * STEP / 2, (0, 0, 0)) for place in (at, at + STEP))

        kg_per_m, depth = SECTIONS.get(truss["product"], (6.0, 0.24))[-2:]
        area = 1.2 * depth * np.linalg.norm(np.cross(axis, self.way))
        yield from spread(0, truss["length"], 1.35 * kg_per_m * leaning + blow * area * self.way)
        for load in truss["loads"]:
            if "panel" in load:
                square = np.cross((0, 0, 1), axis)
                wind = blow * 1.8 * load["panel"] * (square @ self.way) * square
                yield from spread(load["from"], load["to"], 1.5 * leaning + wind)
            else:
                force = 1.5 * load["weight"] * leaning + blow * 1.3 * load["area"] * self.way
                yield load["at"], force, load.get("offset", (0, 0, 0))

    def add_load(self, truss, at, force, arm):
        if truss["name"] == "Sub":
            share = at / truss["length"]
            for support, own in zip(truss["supports"], (1 - share, share), strict=True):
                self.add_load(named(self.rig, "H12"), support["hung_from"]["H12"], force * own, arm)
            return
        names = "FX", "FY", "FZ", "MX", "MY", "MZ"
        for name, size in zip(names, (*force, *np.cross(arm, force)), strict=True):
            self.model.add_node_load(self.node(truss, at), name, size)

    def add_bases_and_sleeves(self):
        towers = [truss for truss in self.rig["trusses"] if "rake" in truss]
        held = self.sleeved or len(towers) == 1
        for truss in towers:
            turns = held or len(towers) == 2, held, held
            self.model.def_support(self.node(truss, 0), True, True, True, *turns)
        for truss, joint in zip(towers, self.rig["joints"], strict=True) if self.sleeved else ():
            (_, at), (header, end) = list(joint["connects"].items())[:2]
            block, guide = self.node(named(self.rig, header), end), self.node(truss, at)
            self.model.add_spring(f"{block} chain", block, self.node(truss, truss["length"]), 1e7)
            x, y = (0.04 if each else -0.04 for each in truss["start"][:2])
            for side in ((x, 0.001, 0), (0.001, y, 0)):
                tip = self.node_at(np.sum([truss["start"], (0, 0, at), side], axis=0))
                self.model.add_member(f"{tip} arm", guide, tip, "alu", "rigid")
                self.model.add_spring(f"{tip} roller", tip, block, 1e7)
        if self.sleeved and len(towers) == 2:
            self.model.def_support(self.node(named(self.rig, "H12"), 0.5), support_RX=True)

    def forces(self, truss):
        """The axial force, the size of the moment and that of the twist, in each step's middle."""
        members = (
            self.model.members[f"{truss.name} {n}"] for n in range(round(truss.length_m / STEP))
        )
        ends = np.array([member.f().ravel() for member in members])
        moments = (ends[:, 10:] - ends[:, 4:6]) / 2
        return np.array([ends[:, 6], np.hypot(*moments.T), abs(ends[:, 9])])


def own_forces(member, direction):
    places = np.arange(STEP / 2, member.truss.length_m, STEP)
    found = [member.curves.section(*member.curves.sides(at)[direction]) for at in places]
    return np.array(
        [(f.axial, math.hypot(f.moment, f.moment_sideways), abs(f.torsion)) for f in found]
    ).T


def heavy_rig(seed):
    rig = random_rig(seed, outdoors=True) | {"push": 0}
    for truss in rig["trusses"]:
        for load in truss["loads"]:
            if "at" in load:
                load["weight"] *= HEAVY
    return rig


@pytest.mark.parametrize("seed", [0, 1, 2, 3, 4, 6, 9, 12, 13, 24])
def test_a_random_standing_frame(catalog, seed):
    rig, direction = heavy_rig(seed), (3 + 5 * seed) % 16
    peer = Peer(rig, 22.5 * direction)
    peer.model.analyze_PDelta(check_stability=False)
    members = [each for each in case_of(catalog, rig).members if each.truss.name != "Sub"]
    ours = np.concatenate([own_forces(each, direction) for each in members], axis=1)
    theirs = np.concatenate([peer.forces(each.truss) for each in members], axis=1)
    axial_kn, moment_knm, _ = abs(theirs).max(axis=1)
    for own, other, size in zip(ours, theirs, (axial_kn, moment_knm, moment_knm), strict=True):
        assert own == pytest.approx(other, abs=0.01 * size)


def test_the_frames_sway_enough_for_first_order_to_be_wrong():
    found = []
    for analyse in (FEModel3D.analyze_linear, FEModel3D.analyze_PDelta):
        peer = Peer(heavy_rig(12), 90)
        analyse(peer.model, check_stability=False)
        found.append(abs(peer.model.members["T1 0"].f()[4:6]).max())
    assert found[1] > 1.03 * found[0]
