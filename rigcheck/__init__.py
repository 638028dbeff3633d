"""rigcheck checks stage rigging. The names in `__all__` are its whole public Python API."""

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from rigcheck.common.errors import InputError
from rigcheck.common.version import __version__

if TYPE_CHECKING:
    from rigcheck.engine.results import Result

__all__ = ["InputError", "__version__", "check"]


def check(
    plan: str | os.PathLike[str] | Mapping[str, Any],
    *,
    db: str | os.PathLike[str] | None = None,
) -> "Result":
    """Check a plan, given as the path of its file or as the mapping that the file would hold.

    `db` is the catalog's path or URL; without it, `RIGCHECK_DB` or the user's own is used.
    Raises `InputError`, with every problem found, if the plan cannot be checked.
    """
    from rigcheck.api import check_plan

    return check_plan(plan, db=db)
