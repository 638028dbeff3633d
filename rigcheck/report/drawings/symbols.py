"""The marks that stand for joints, counterweights, drops and anchors, alike in every drawing."""

from rigcheck.report.drawings.canvas import INK, PAPER, XY, Box, Canvas


def joint_symbol(canvas: Canvas, at: XY) -> None:
    x, y = at
    canvas.shape((x - 3.5, y), (x, y - 3.5), (x + 3.5, y), (x, y + 3.5), fill=PAPER, edge=INK)


def counterweight_symbol(canvas: Canvas, at: XY) -> None:
    x, y = at
    canvas.shape((x - 2.5, y - 3), (x + 2.5, y - 3), (x + 4.5, y + 3), (x - 4.5, y + 3), fill=INK)


def drop_symbol(canvas: Canvas, at: XY) -> None:
    canvas.circle(at, 2.6, PAPER)


def anchor_symbol(canvas: Canvas, at: XY) -> None:
    x, y = at
    canvas.shape((x, y + 2.5), (x + 3.2, y - 3), (x - 3.2, y - 3), fill=INK)
    canvas.labels.add(Box.around(at, 3.2))
