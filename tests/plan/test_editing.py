"""Each edit changes its own value, and no other character. PyYAML is the judge of the meaning."""

import copy
import json
import random

import pytest
import yaml

from rigcheck.common.errors import InputError
from rigcheck.plan.editing.editor import Editor
from rigcheck.plan.editing.values import append, fragment, insert, remarked, remove

NEW = {"at": "4", "name": "a, b"}


def edited(text, change):
    editor = Editor(text.encode(), "plan.yaml")
    change(editor)
    return editor.text()


@pytest.mark.parametrize(
    ("text", "path", "expected"),
    [
        ("a: 1   # é 漢 😀\nb: {c: é, d: 2}\n", ("b", "d"), "a: 1   # é 漢 😀\nb: {c: é, d: 9}\n"),
        ("A_b: [1,  2]", ("ab", 1), "A_b: [1,  9]"),
        ("a:\n  b: 1 # one\n# two\nc: 2", ("a", "d"), "a:\n  b: 1 # one\n  d: 9\n# two\nc: 2"),
        ("a: {b: 1}", ("a", "d"), "a: {b: 1, d: 9}"),
        ("a:\nb: 1", ("a",), "a: 9\nb: 1"),
        ("a: |\n  x\n\nb: 1", ("a",), "a: 9\n\nb: 1"),
        ('a: "1"', ("a",), 'a: "9"'),
        ('{"a": "1",\n "b": 2}', ("c",), '{"a": "1",\n "b": 2,\n "c": 9}'),
        ("---\na: &x 1\nb: *x\nc: *x\n", ("a",), "---\na: &x 9\nb: 1\nc: 1\n"),
        ("a: &x 1\nb: *x\n", ("b",), "a: &x 1\nb: 9\n"),
        ("a: &x [1, 2]\nb: *x\n", ("b", 0), "a: &x [1, 2]\nb: [9, 2]\n"),
        ("a: &x\n  - 1\nb: *x\n", ("a", 0), "a: &x\n  - 9\nb: [1]\n"),
        ("a: &x {c: 1}\nb: *x\n", ("b", "c"), "a: &x {c: 1}\nb: {c: 9}\n"),
        ("a: &x {c: 1}\nb: {<<: *x, c: 2}", ("a", "c"), "a: &x {c: 9}\nb: {<<: *x, c: 2}"),
        ("a: &x {c: 1}\nb:\n  <<: *x\n", ("a", "c"), "a: &x {c: 9}\nb:\n  <<: *x\n  c: 1\n"),
        ("a: &x {c: 1}\nb: {<<: *x}", ("a", "d"), "a: &x {c: 1, d: 9}\nb: {c: 1}"),
        ("a: &x {c: [1]}\nb: {<<: [*x]}", ("b", "c", 0), "a: &x {c: [1]}\nb: {<<: [*x], c: [9]}"),
    ],
)
def test_set(text, path, expected):
    assert edited(text, lambda editor: editor.set(path, "9")) == expected


@pytest.mark.parametrize(
    "text",
    [
        "s: [{at: 1}]",
        "s: [{at: 1},]",
        "s: [\n  {at: 1}  # one\n]",
        "s:\n- {at: 1}  # one\nt: 2",
        "s:  # all\n  -   at: 1  # one\n\n# two\nt: 2",
        "s: &x\n  -\n    at: 1\nt: *x",
        "t: &x {at: 1}\ns:\n  - *x",
        "s:\n  - &x\n    at: 1",
        "t: &x [{at: 1}]\ns: *x",
        "s: {at: 1}",
        "s:\n  at: 1\n  name: x\nt: 2",
        "s: []",
        "s:\nt: 2",
        "t: 2",
        "{t: 2}",
        '{\n  "s": [\n    {\n      "at": 1\n    }\n  ]\n}',
    ],
)
def test_append(text):
    before, after = yaml.safe_load(text), edited(text, lambda editor: append(editor.top, "s", NEW))
    old = before.get("s") or []
    listed = [*(old if isinstance(old, list) else [old]), {"at": 4, "name": "a, b"}]
    assert yaml.safe_load(after) == before | {"s": listed}
    assert after.count("#") == text.count("#")


def test_a_remark_never_lands_inside_a_value():
    after = edited("{a: 1, b: 1\n  t}\n", lambda editor: editor.set(("a",), remarked("2", "x")))
    assert after == "{a: 2, b: 1\n  t}  # x\n"


def test_an_entry_is_added_in_the_style_of_the_last():
    text = "s:\n  - at: 1\n    name: x  # one\nt: 2\n"
    expected = 's:\n  - at: 1\n    name: x  # one\n  - at: 4\n    name: "a, b"\nt: 2\n'
    assert edited(text, lambda editor: append(editor.top, "s", NEW)) == expected


@pytest.mark.parametrize(
    ("text", "number", "expected"),
    [
        ("s: [1, 2, 3]", 0, "s: [2, 3]"),
        ("s: [1, 2, 3]", 2, "s: [1, 2]"),
        ("s:\n- 1\n- 2\n", 0, "s:\n- 2\n"),
        ("s:\n- 1\n- 2  # two\n", 1, "s:\n- 1\n# two\n"),
        ("s: [1,  # one\n  2]", 1, "s: [1  # one\n  ]"),
        ("s: [&x 1, 2]\nt: *x", 0, "s: [2]\nt: 1"),
    ],
)
def test_remove(text, number, expected):
    assert edited(text, lambda editor: editor.top["s"].pop(number)) == expected


ODD = """\
# head
Top_Key:   010   # not eight
empty:
nothing: ~
bare: {a, b: , c: "x"}
curly: “LX1”
shared: &shared
  at: [1,   2 , 3]   # three
  name: &name "NO"
  note: >-
    two
    lines
list:
- <<: *shared
  name: other
# between
-   at: 4   # four
    inner:
      - 1
      # inside
      - {k: *name}

- *shared
- [a: 1, 2]
tail: {<<: [*shared], more: [
    1,  # one
    2,
  ]}
# foot
"""


def test_nothing_is_respelt_or_laid_out_anew():
    assert edited(ODD, lambda editor: None) == ODD
    assert edited(ODD, lambda e: e.set(("topkey",), "8")) == ODD.replace("010", "8")


def test_a_comment_stays_in_its_place_when_the_entry_above_it_goes():
    text = "s:\n  - {a: 1}  # its own\n  # about b\n  - b: 2\n    # inside\n    c: 3\nt: 1\n"
    first = edited(text, lambda editor: remove(editor.top, "s", editor.top["s"][0]))
    assert first == "s:\n  # about b\n  - b: 2\n    # inside\n    c: 3\nt: 1\n"
    last = edited(text, lambda editor: remove(editor.top, "s", editor.top["s"][1]))
    assert last == "s:\n  - {a: 1}  # its own\n  # about b\n  # inside\nt: 1\n"


def test_a_fragment_keeps_its_layout_and_comments():
    entry = fragment(["- name: T  # as drawn", "  loads:", "    - {at: 1}"])[0]
    after = edited("s: []  # none\nt: 1\n", lambda editor: append(editor.top, "s", entry))
    assert after == "s:  # none\n  - name: T  # as drawn\n    loads:\n      - {at: 1}\nt: 1\n"


def test_a_key_goes_in_ahead_of_another():
    after = edited("a: 1\nb: 2\n", lambda editor: insert(editor.top, "c", "3", before="b"))
    assert after == "a: 1\nc: 3\nb: 2\n"


def test_a_layout_that_would_be_misread_is_refused():
    with pytest.raises(InputError, match="cannot be edited"):
        edited("a: 1\n? b\n: 2\nc: 3\n", lambda editor: editor.top.pop("b"))


def as_text(text):
    """PyYAML's reading, with merges made and every scalar as text."""

    def plain(value):
        if isinstance(value, dict):
            return {key: plain(each) for key, each in value.items()}
        return list(map(plain, value)) if isinstance(value, list) else value and str(value)

    return plain(yaml.safe_load(text))


def containers(value, path=()):
    if isinstance(value, dict | list):
        yield path
        for step in list(value) if isinstance(value, dict) else range(len(value)):
            yield from containers(value[step], (*path, step))


PLAIN = ODD.replace("010", "ten").replace("empty:\n", "").replace("{a, b: , c", "{c")


@pytest.mark.parametrize("seed", range(60))
def test_any_changes_read_back_as_they_were_made(seed):
    rng, data = random.Random(seed), as_text(PLAIN)
    text = (PLAIN, PLAIN, yaml.safe_dump(data), json.dumps(data, indent=seed % 3 or None))[seed % 4]
    editor = Editor(text.encode(), "plan.yaml")
    for _ in range(rng.randint(1, 6)):
        path = rng.choice(list(containers(data)))
        new = rng.choice(["x", "a: b", ["1", "2"], {"k": "v"}, [{"k": "v"}], [], None])
        owner = data
        for step in path:
            owner = owner[step]
        steps = list(owner) if isinstance(owner, dict) else list(range(len(owner)))
        step, what = rng.choice(steps) if steps else None, rng.choice(("set", "drop", "add"))
        for each in (owner, editor.at(path)):
            if what == "add" or step is None:
                each.append(copy.deepcopy(new)) if isinstance(each, list) else each.update(
                    fresh=copy.deepcopy(new)
                )
            elif what == "set":
                each[step] = copy.deepcopy(new)
            else:
                del each[step]
    after = editor.text()
    assert as_text(after) == data
    assert all(line in after for line in ("# head", "# foot") if line in text)
