"""Writes entries as a catalog file. The same entries always give the same text."""

from collections.abc import Iterable
from typing import Any

import yaml

from rigcheck.products.entry import Entry
from rigcheck.products.kinds import kind_of
from rigcheck.store.files.forms import Number
from rigcheck.store.files.sections import FORMAT, SECTIONS

_SHORT_TEXT = 30


def entry_data(entry: Entry) -> dict[str, Any]:
    """An entry under the keys of a file, with each figure as text with its unit."""
    return SECTIONS[kind_of(entry)].record.write(entry)


def catalog_yaml(entries: Iterable[Entry], *, ascii_only: bool = False) -> str:
    lists: dict[str, list[dict[str, Any]]] = {key: [] for key, _ in SECTIONS.values()}
    for entry in entries:
        lists[SECTIONS[kind_of(entry)].key].append(entry_data(entry))
    data = {"format": FORMAT} | {key: listed for key, listed in lists.items() if listed}
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=not ascii_only, width=200)


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: Any) -> bool:
        return True


def _is_short(values: Iterable[Any]) -> bool:
    return all(isinstance(v, str | bool) and len(str(v)) <= _SHORT_TEXT for v in values)


def _mapping(dumper: _Dumper, data: dict[str, Any]) -> yaml.Node:
    """A few figures go on one line; an entry gets a line for each key."""
    flow = "name" not in data and _is_short(data.values())
    return dumper.represent_mapping("tag:yaml.org,2002:map", data, flow_style=flow)


def _text(dumper: _Dumper, text: str) -> yaml.Node:
    """Unquoted, text in curly quotes would lose them on the way back in."""
    style = "'" if text.startswith(("“", "„", "‘")) else None
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style)


def _number(dumper: _Dumper, text: Number) -> yaml.Node:
    kind = "int" if text.isdigit() else "float" if "." in text else "str"
    return dumper.represent_scalar(f"tag:yaml.org,2002:{kind}", str(text))


_Dumper.add_representer(dict, _mapping)
_Dumper.add_representer(
    list,
    lambda dumper, data: dumper.represent_sequence("tag:yaml.org,2002:seq", data, _is_short(data)),
)
_Dumper.add_representer(str, _text)
_Dumper.add_representer(Number, _number)
