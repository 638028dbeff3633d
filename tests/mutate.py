"""Breaks the rules one operator at a time, and lists the changes that no test notices.

    python -m tests.mutate [FILE ...]

It flips a comparison, a sign, `and`/`or` or `min`/`max`, or drops a factor, an `abs` or a `not`.
Wording inside f-strings is left alone. Each mutant meets the tests that reach its line, in a
forked child, so no file is changed.
"""

import ast
import copy
import gc
import os
import signal
import sys
import time
from pathlib import Path
from types import CodeType, FunctionType

import pytest
from _pytest.runner import runtestprotocol

ROOT = Path(__file__).resolve().parent.parent
TESTS = ["tests/engine/rules", "tests/catalog/loadtable/test_checking.py"]
LOADING = ("arms", "balance", "combination", "lifting", "rolling", "seating")
TARGETS = [
    *sorted((ROOT / "rigcheck" / "engine" / "strength").glob("*.py")),
    ROOT / "rigcheck" / "engine" / "margins.py",
    *sorted((ROOT / "rigcheck" / "engine" / "rules").glob("*.py")),
    *(ROOT / "rigcheck" / "engine" / "loading" / f"{name}.py" for name in LOADING),
]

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


def install(path, tree, node):
    """Gives each live function of a module the code of its mutant."""

    class Swap(ast.NodeTransformer):
        def visit(self, each):
            return changed(node) if each is node else self.generic_visit(each)

    pending = [compile(ast.fix_missing_locations(Swap().visit(tree)), path, "exec")]
    codes = {}
    for code in pending:
        codes[code.co_qualname, code.co_firstlineno] = code
        pending += (inner for inner in code.co_consts if isinstance(inner, CodeType))
    for each in gc.get_objects():
        own = each.__code__ if type(each) is FunctionType else None
        if own and own.co_filename == str(path) and "<" not in own.co_qualname:
            each.__code__ = codes[own.co_qualname, own.co_firstlineno]


class Mutator:
    """A pytest plugin that takes over the run."""

    def __init__(self, paths):
        self.paths, self.reach, self.seconds = paths, {}, {}

    def passes(self, item):
        # Naming the session as what comes next keeps its fixtures alive.
        return not any(step.failed for step in runtestprotocol(item, False, item.session))

    def trace(self, item):
        names = set(map(str, self.paths))

        def line(frame, *_):
            self.reach.setdefault((frame.f_code.co_filename, frame.f_lineno), set()).add(item)
            return line

        start = time.perf_counter()
        sys.settrace(lambda frame, *_: line if frame.f_code.co_filename in names else None)
        passed = self.passes(item)
        sys.settrace(None)
        self.seconds[item] = time.perf_counter() - start
        assert passed, f"{item.nodeid} fails as it is"

    def survives(self, path, tree, node):
        if pid := os.fork():
            return os.waitpid(pid, 0)[1] == 0
        signal.alarm(120)
        lines = range(node.lineno, node.end_lineno + 1)
        tests = {item for line in lines for item in self.reach.get((str(path), line), ())}
        install(path, tree, node)
        os._exit(not all(map(self.passes, sorted(tests, key=self.seconds.get))))

    def pytest_runtestloop(self, session):
        for item in session.items:
            self.trace(item)
        results = []
        for path in self.paths:
            tree = ast.parse(path.read_text())
            functions = (each for each in ast.walk(tree) if isinstance(each, ast.FunctionDef))
            nodes = (node for each in functions for part in each.body for node in mutable(part))
            for node in dict.fromkeys(nodes):
                results.append(self.survives(path, tree, node))
                if results[-1]:
                    change = f"{ast.unparse(node)}  ->  {ast.unparse(changed(node))}"
                    print(f"{path.relative_to(ROOT)}:{node.lineno}  {change}", flush=True)
        print(f"{sum(results)} of {len(results)} mutants survive")
        return True


if __name__ == "__main__":
    os.chdir(ROOT)
    paths = [Path(name).resolve() for name in sys.argv[1:]] or TARGETS
    sys.exit(pytest.main(["-qs", "--tb=no", "-k", "not postgres", *TESTS], [Mutator(paths)]))
