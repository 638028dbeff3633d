"""What the drawings measure with: the shades of utilisation, keys, ticks and the truss's axis."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from rigcheck.common.units import Display
from rigcheck.plan.model import Truss
from rigcheck.products.truss import BeamStrength, LatticeStrength
from rigcheck.report.drawings.canvas import INK, PAPER, SOFT, WIDTH, XY, Box, Canvas, Label
from rigcheck.report.views import TrussView

# Each shade is darker than the last, so that the order survives a black and white printer.
SHADES = (
    (0.5, "#e6f3ea", "up to 50%"),
    (0.8, "#a9d6b5", "to 80%"),
    (1.0, "#e39b26", "to 100%"),
    (math.inf, "#b3201c", "over the limit"),
)
MARGIN = 22
DEEPEST = 54
TUBE_M, NOMINAL_DEPTH_M = 0.05, 0.25
"""What is drawn for a product that states no depth."""

Symbol = Callable[[Canvas, XY], None]


def shade(utilisation: float | None) -> str:
    if utilisation is None:
        return PAPER
    return next((colour for top, colour, _ in SHADES if utilisation <= top), SHADES[-1][1])


def truss_shade(view: TrussView) -> str:
    """By its highest utilisation; darkest if it fails any check, and blank if it is unverified."""
    return shade({"fail": math.inf, "unverified": None}.get(view.status, view.utilisation))


def depth_m(truss: Truss) -> float:
    strength = truss.product.strength
    if isinstance(strength, BeamStrength):
        return strength.diameter_m or TUBE_M
    return strength.depth_m or NOMINAL_DEPTH_M


def width_m(truss: Truss) -> float:
    """Over the outside of its chords, from above. Their tubes are taken at the usual size."""
    strength = truss.product.strength
    if isinstance(strength, BeamStrength):
        return depth_m(truss)
    if isinstance(strength, LatticeStrength):
        flat = strength.buckling is not None
    else:
        flat = strength.shape in ("ladder", "tube")
    return TUBE_M + (0.0 if flat else strength.width_m or depth_m(truss))


def shade_key(unverified: bool = False) -> list[tuple[Symbol, str]]:
    def swatch(colour: str) -> Symbol:
        return lambda canvas, at: canvas.rectangle(Box.around(at, 3.5), colour, INK, 0.4)

    blank = [(swatch(PAPER), "unverified")] if unverified else []
    return [(swatch(colour), text) for _, colour, text in SHADES] + blank


def draw_key(canvas: Canvas, entries: Sequence[tuple[Symbol, str]], top: float) -> float:
    """Symbols with their meanings, on as many lines as they need. Gives the bottom edge."""
    x, bottom = 0.0, top
    for symbol, text in entries:
        label = Label([text], 7, colour=SOFT)
        if x + 12 + label.width > WIDTH:
            x, top = 0.0, top + 12
        symbol(canvas, (x + 5, top + label.height / 2))
        box = canvas.write(label, x + 12, top)
        x, bottom = box.right + 8, box.bottom + 1
    return bottom


def round_step(least: float) -> float:
    """The next 1, 2 or 5 times a power of ten."""
    decade = 10.0 ** math.floor(math.log10(least))
    return next(decade * n for n in (1, 2, 5, 10, 20) if decade * n >= least)


def ticks(low_m: float, high_m: float, per_m: float, show: Display) -> list[tuple[float, str]]:
    """Round figures in the plan's unit, at least 28 points apart, each with its place in m."""
    units = show.length_value(1.0)
    step = round_step(28 / per_m * units)
    first = math.ceil(low_m * units / step - 1e-6)
    last = math.floor(high_m * units / step + 1e-6)
    return [(n * step / units, f"{n * step:.10g}") for n in range(first, last + 1)]


@dataclass(frozen=True, slots=True)
class Axis:
    """Positions along a truss on the page. All its drawings share one, so they line up."""

    length_m: float
    per_m: float

    @classmethod
    def of(cls, truss: Truss) -> "Axis":
        per_m = min((WIDTH - 2 * MARGIN) / truss.length_m, DEEPEST / depth_m(truss))
        return cls(truss.length_m, per_m)

    def x(self, at_m: float) -> float:
        return WIDTH / 2 + (at_m - self.length_m / 2) * self.per_m

    def draw(self, canvas: Canvas, y: float, show: Display) -> float:
        """The ruler. Gives its bottom edge."""
        start, end = self.x(0), self.x(self.length_m)
        canvas.line((start, y), (end, y), colour=SOFT, weight=0.5)
        whole = Label([show.length(self.length_m)], 7, colour=SOFT)
        canvas.line((end, y), (end, y + 3), colour=SOFT, weight=0.5)
        box = canvas.write(whole, min(end, WIDTH - whole.width / 2), y + 3, "middle")
        for at_m, text in ticks(0, self.length_m, self.per_m, show):
            x = self.x(at_m)
            canvas.line((x, y), (x, y + 3), colour=SOFT, weight=0.5)
            canvas.write_if_free(Label([text], 7, colour=SOFT), x, y + 3)
        return box.bottom
