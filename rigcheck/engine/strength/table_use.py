"""How much of what its load table proves a truss uses, at any section."""

from typing import NamedTuple

import numpy as np

from rigcheck.analysis.curves import Forces
from rigcheck.analysis.frame import Floats
from rigcheck.engine.loading.member import Member
from rigcheck.engine.strength.single_span import beyond_single_span
from rigcheck.products.envelope import Envelope, envelope_of
from rigcheck.products.equivalents import Equivalents, equivalents_of


class TableUse(NamedTuple):
    envelope: Envelope
    equivalents: Equivalents

    def pair(self, forces: Forces) -> tuple[Floats, Floats]:
        """The shear and the moment that stand for all six forces."""
        axial, shear, moment, sideways, side_moment, torsion = map(np.abs, forces)
        return (
            self.equivalents.shear(shear, sideways, torsion),
            self.equivalents.moment(moment, side_moment, axial, torsion),
        )

    def whole(self, forces: Forces) -> Floats:
        return self.envelope.utilisation(*self.pair(forces))

    def upright(self, forces: Forces) -> Floats:
        """By the two forces that the table speaks of, which need no size."""
        return self.envelope.utilisation(abs(forces.shear), abs(forces.moment))

    def faces(self, forces: Forces) -> Floats:
        """Of the top and bottom faces. 0 for a shape that has none."""
        face = self.equivalents.face(abs(forces.shear_sideways), abs(forces.torsion))
        return face / (self.equivalents.face_kn or np.inf) + 0 * forces.moment

    def worst(self, forces: Forces) -> Floats:
        return np.maximum(self.whole(forces), self.faces(forces))


def table_use(member: Member) -> TableUse:
    product = member.product
    envelope = envelope_of(product, not beyond_single_span(member))
    return TableUse(envelope, equivalents_of(product, member.model.stiff))
