"""A plan that is written to another folder must still find its own schedules."""

import os

from rigcheck.inputs.fields import Path
from rigcheck.plan.editing.editor import Editor
from rigcheck.plan.editing.values import items_of


def link_to(path: str, plan: str) -> str:
    """How a plan names a file."""
    folder = os.path.realpath(os.path.dirname(plan))
    path = os.path.join(os.path.realpath(os.path.dirname(path)), os.path.basename(path))
    try:
        return os.path.relpath(path, folder).replace(os.sep, "/")
    except ValueError:  # on another drive
        return path


def relink(editor: Editor, target: str) -> None:
    folder = os.path.dirname(editor.name)
    if os.path.realpath(folder) == os.path.realpath(os.path.dirname(target)):
        return
    for n, entry in enumerate(items_of(editor.at(("schedule",)))):
        path: Path = ("schedule", n, "file") if isinstance(entry, dict) else ("schedule", n)
        name = editor.text_at(path).strip().replace("\\", "/")
        if name and not os.path.isabs(name):
            editor.set(path, link_to(os.path.join(folder, name), target))
