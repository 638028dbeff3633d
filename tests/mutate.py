"""Breaks the rules one operator at a time, and lists the changes that no test notices.

    python -m tests.mutate [FILE[:LINE] ...]

It flips a comparison, a sign, `and`/`or` or `min`/`max`, or drops a factor, an `abs` or a `not`.
Wording inside f-strings is left alone. No file is written. It needs `fork`.
"""

import ast
import copy
import importlib.machinery
import os
import signal
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
TARGETS = [
    *sorted((ROOT / "rigcheck" / "rules").glob("*.py")),
    *(
        ROOT / "rigcheck" / "loading" / f"{name}.py"
        for name in ("balance", "combination", "lifting")
    ),
]
FIRST = {
    "strength": "chord buckling shear coupler scope sections combination",
    "seating": "node load_on_coupler",
    "deflection": "deflection",
    "stability": "stability balance hanging_order hanging_steps",
    "supports": "support roof_point hoist_class slack dynamic lifting records trial",
    "bridles": "bridle",
    "level": "level limits",
    "frames": "torsion joint upright stiffness",
}
"""The test file most likely to notice a change in each module. It runs first, to save time."""

FLIPS = {ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Eq: ast.NotEq, ast.Add: ast.Sub, ast.And: ast.Or}
FLIPS |= {after: before for before, after in FLIPS.items()}


def changed(node):
    """The mutant of one node, or None if it has none."""
    new = copy.deepcopy(node)
    match node:
        case ast.Compare() if type(node.ops[0]) in FLIPS:
            new.ops[0] = FLIPS[type(node.ops[0])]()
        case ast.BinOp() | ast.BoolOp() if type(node.op) in FLIPS:
            new.op = FLIPS[type(node.op)]()
        case ast.BinOp(op=ast.Mult() | ast.Div() | ast.Pow()):
            return new.left
        case ast.UnaryOp(op=ast.Not() | ast.Invert()):
            return new.operand
        case ast.Call(func=ast.Name(id="abs")):
            return new.args[0]
        case ast.Call(func=ast.Name(id="min" | "max")):
            new.func.id = {"min": "max", "max": "min"}[node.func.id]
        case _:
            return None
    return new


def mutable(node):
    if not isinstance(node, ast.JoinedStr):
        if isinstance(node, ast.expr) and changed(node):
            yield node
        for child in ast.iter_child_nodes(node):
            yield from mutable(child)


def survives(path, tree, node):
    """Runs the tests in a child that imports the mutant in the module's place."""
    if pid := os.fork():
        return os.waitpid(pid, 0)[1] == 0

    class Swap(ast.NodeTransformer):
        def visit(self, each):
            return changed(node) if each is node else self.generic_visit(each)

    code = compile(ast.fix_missing_locations(Swap().visit(tree)), path, "exec")
    loader = importlib.machinery.SourceFileLoader
    real = loader.get_code
    loader.get_code = lambda self, name: code if Path(self.path) == path else real(self, name)
    first = [f"tests/rules/test_{name}.py" for name in FIRST if path.stem in FIRST[name].split()]
    tests = [
        *(first or ["tests/loadtable/test_checking.py"]),
        *(f"tests/rules/test_{n}.py" for n in FIRST),
    ]
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    signal.alarm(300)
    os._exit(pytest.main(["-xq", "--tb=no", "-p", "no:cacheprovider", *dict.fromkeys(tests)]))


def main(wanted):
    for library in ("numpy", "networkx", "sqlalchemy", "alembic.command", "scipy.optimize"):
        importlib.import_module(library)
    os.chdir(ROOT)
    tried = left = 0
    for target in wanted or map(str, TARGETS):
        name, _, line = target.partition(":")
        path = Path(name).resolve()
        tree = ast.parse(path.read_text())
        for node in list(mutable(tree)):
            if line in ("", str(node.lineno)):
                tried += 1
                if survives(path, tree, node):
                    left += 1
                    change = f"{ast.unparse(node)}  ->  {ast.unparse(changed(node))}"
                    print(f"{path.relative_to(ROOT)}:{node.lineno}  {change}", flush=True)
    print(f"{left} of {tried} mutants survive")


if __name__ == "__main__":
    main(sys.argv[1:])
