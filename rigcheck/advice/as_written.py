"""What the plan's own file says that the frozen plan no longer shows."""

import re
from functools import cached_property

from rigcheck.inputs.document import Document, document_of, parse_document
from rigcheck.inputs.fields import Path, Reading, Value
from rigcheck.inputs.text import fold
from rigcheck.plan.allowances import Allowances, read_allowances
from rigcheck.plan.editing.editor import Editor
from rigcheck.plan.model import Plan, PointLoad, Truss

_NODE = re.compile(r"\s*(?:node|knoten)\s*[0-9]+\s*", re.IGNORECASE)


class AsWritten(Editor):
    """The plan's file, to look things up in. Paths are those of `Location.path`."""

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan.files[0].content, plan.files[0].name)
        self._plan = plan

    @cached_property
    def document(self) -> Document:
        return parse_document(self._plan.files[0].content, self.name)

    def is_node(self, path: Path) -> bool:
        """Whether a position is like `node 7`, which moves with the pieces and the product."""
        return _NODE.fullmatch(self.text_at(path)) is not None

    def allowances(self, truss: Truss | None) -> Allowances:
        """Those of the plan, and of a truss."""
        own = [(*truss.location.path, "allowances")] if truss else []
        reading, found = Reading(self.document, self._plan.units), Allowances()
        for path in (("allowances",), *own):
            node = document_of(self.at(path)).root
            found = read_allowances(Value(reading, node, path), found)
        return found


def is_listed(load: PointLoad) -> bool:
    """Whether a load is one place of an `at` list."""
    owner = load.location.path[-2:-1]
    return bool(owner) and fold(str(owner[0])) == "at"


def position_path(load: PointLoad) -> Path:
    return load.location.path if is_listed(load) else (*load.location.path, "at")
