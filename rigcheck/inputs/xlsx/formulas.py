"""Works out a workbook's simplest formulas, to tell a saved result from a placeholder."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping, Sequence
from itertools import product

from openpyxl.utils.cell import range_boundaries

_RANGE = re.compile(r"\$?[A-Z]{1,3}\$?\d{1,7}(?::\$?[A-Z]{1,3}\$?\d{1,7})?")
_LONGEST = 200
_MOST_CELLS = 5_000
_OPERATORS: dict[type[ast.AST], Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
_FUNCTIONS: dict[str, Callable[[list[float]], float]] = {
    "SUM": math.fsum,
    "PRODUCT": math.prod,
    "MAX": max,
    "MIN": min,
}

Cells = Mapping[int, Sequence[object]]
"""The cells of each row, by its number."""


def worked_out(formula: str, cells: Cells, doubted: set[tuple[int, int]]) -> float | None:
    """The result of arithmetic and sums on one sheet; None for any other formula.

    It may not rest on a `doubted` cell, which is given by its row and column from 1.
    """

    def figures(node: ast.AST) -> list[float]:
        match node:
            case ast.Constant(value=str(reference)):
                return _figures_in(reference, cells, doubted)
            case ast.Constant(value=int(number) | float(number)):
                return [float(number)]
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign):
                return [one(node.operand) * (-1 if isinstance(sign, ast.USub) else 1)]
            case ast.BinOp():
                return [_OPERATORS[type(node.op)](one(node.left), one(node.right))]
            case ast.Call(func=ast.Name(id=name)):
                return [_FUNCTIONS[name]([x for part in node.args for x in figures(part)])]
        raise ValueError("not simple")

    def one(node: ast.AST) -> float:
        (figure,) = figures(node) or [0.0]
        return figure

    if len(formula) > _LONGEST or '"' in formula or "'" in formula:
        return None
    try:
        quoted = _RANGE.sub(r'"\g<0>"', formula.upper().lstrip("= "))
        return one(ast.parse(quoted, mode="eval").body)
    except (SyntaxError, ValueError, KeyError, ArithmeticError):
        return None


def _figures_in(reference: str, cells: Cells, doubted: set[tuple[int, int]]) -> list[float]:
    left, top, right, bottom = (edge or 1 for edge in range_boundaries(reference))
    if (right - left + 1) * (bottom - top + 1) > _MOST_CELLS:
        raise ValueError("too many cells")
    figures = []
    for line, column in product(range(top, bottom + 1), range(left, right + 1)):
        row = cells.get(line, ())
        value = row[column - 1] if column <= len(row) else None
        if (line, column) in doubted or (isinstance(value, str) and ":" not in reference):
            raise ValueError("not a figure")
        if isinstance(value, int | float):
            figures.append(float(value))
    return figures
