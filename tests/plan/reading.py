"""Helpers for the tests that read plans."""

import pytest

from rigcheck.common.errors import InputError
from rigcheck.plan.reader import read_plan
from rigcheck.products.names import name_key, suggest


class WithItems:
    """The shipped catalog, and some example gear."""

    def __init__(self, catalog, *items):
        self._catalog = catalog
        self._items = {name_key(item.name): item for item in items}

    def __getattr__(self, name):
        return getattr(self._catalog, name)

    def item(self, name):
        return self._items.get(name_key(name))

    def suggest_items(self, name):
        return suggest(name, [(key, item.name) for key, item in self._items.items()])


class Reader:
    """Saves text or bytes as `show.yaml`, and reads it."""

    def __init__(self, folder, catalog):
        self.path, self.catalog = folder / "show.yaml", catalog

    def __call__(self, content):
        self.path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_plan(self.path, self.catalog)

    def problems(self, content):
        with pytest.raises(InputError) as raised:
            self(content)
        return raised.value.problems

    def problem(self, content):
        """The one thing that is wrong: a fault must not set off other errors."""
        problems = self.problems(content)
        assert len(problems) == 1, "\n".join(map(str, problems))
        return problems[0]


def one_truss(*lines, top="", size="pieces: [3, 3, 2]"):
    """A plan whose LX1 has `lines` too, from line 5 on. `top` comes after them."""
    body = "".join(f"    {line}\n" for line in (size, *lines))
    return f"trusses:\n  - name: LX1\n    product: F34\n{body}{top}\n"
