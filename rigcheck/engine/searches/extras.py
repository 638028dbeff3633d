"""Turns off work that changes no finding: how level, in what order, in what wind, and the sag."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

EXTRAS: ContextVar[bool] = ContextVar("extras", default=True)


@contextmanager
def without_extras() -> Iterator[None]:
    """For work that checks many plans and reads only their findings."""
    token = EXTRAS.set(False)
    try:
        yield
    finally:
        EXTRAS.reset(token)
