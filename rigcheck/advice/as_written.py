"""What the plan's own file says that the frozen plan no longer shows."""

import re
from functools import cached_property

from rigcheck.inputs.document import Document, Node, parse_document
from rigcheck.inputs.fields import Path, Reading, Value
from rigcheck.inputs.text import fold
from rigcheck.plan.allowances import Allowances, read_allowances
from rigcheck.plan.model import Plan, PointLoad, Truss

_NODE = re.compile(r"\s*(?:node|knoten)\s*[0-9]+\s*", re.IGNORECASE)


class Typed:
    """Paths are those of `Location.path`. The file is parsed when it is first needed."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan

    @cached_property
    def document(self) -> Document:
        own = self._plan.files[0]
        return parse_document(own.content, own.name)

    def node(self, path: Path) -> Node:
        """Its value is None if the file has nothing there."""
        node = self.document.root
        for step in path:
            if isinstance(step, int):
                node = node.value[step] if isinstance(node.value, list) else node
            else:
                entries = node.value if isinstance(node.value, dict) else {}
                node = next((v for k, v in entries.items() if fold(k) == fold(step)), Node(None))
        return node

    def text(self, path: Path) -> str:
        value = self.node(path).value
        return value if isinstance(value, str) else ""

    def keys(self, path: Path) -> list[str]:
        value = self.node(path).value
        return list(value) if isinstance(value, dict) else []

    def is_node(self, path: Path) -> bool:
        """Whether a position is like `node 7`, which moves with the pieces and the product."""
        return _NODE.fullmatch(self.text(path)) is not None

    def allowances(self, truss: Truss) -> Allowances:
        reading, found = Reading(self.document, self._plan.units), Allowances()
        for path in (("allowances",), (*truss.location.path, "allowances")):
            found = read_allowances(Value(reading, self.node(path), path), found)
        return found


def is_listed(load: PointLoad) -> bool:
    """Whether a load is one place of an `at` list."""
    owner = load.location.path[-2:-1]
    return bool(owner) and fold(str(owner[0])) == "at"


def position_path(load: PointLoad) -> Path:
    return load.location.path if is_listed(load) else (*load.location.path, "at")
