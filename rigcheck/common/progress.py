"""What the program is busy with. Long work says so here, and the command line may show it."""

from collections.abc import Collection, Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TypeVar

Item = TypeVar("Item")


@dataclass(eq=False)
class Stage:
    """`total` is 0 for work that is not counted. A stage with no `words` waits for the user."""

    words: str
    total: int = 0
    done: int = 0


_STAGES: ContextVar[list[Stage] | None] = ContextVar("stages", default=None)


@contextmanager
def watched() -> Iterator[list[Stage]]:
    """A list that has the stages under way, the outermost first."""
    stages: list[Stage] = []
    token = _STAGES.set(stages)
    try:
        yield stages
    finally:
        _STAGES.reset(token)


@contextmanager
def doing(words: str, total: int = 0) -> Iterator[Stage]:
    stage, stages = Stage(words, total), _STAGES.get()
    stages = [] if stages is None else stages
    stages.append(stage)
    try:
        yield stage
    finally:
        stages.remove(stage)


def counted(words: str, items: Collection[Item]) -> Iterator[Item]:
    with doing(words, len(items)) as stage:
        for item in items:
            yield item
            stage.done += 1


def waiting() -> AbstractContextManager[Stage]:
    """The program is idle until the user does something."""
    return doing("")
