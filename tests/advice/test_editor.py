"""Each edit changes its own value, and no other character. PyYAML is the judge of the meaning."""

import pytest
import yaml

from rigcheck.advice.fix.editor import Editor

NEW = {"at": "4", "name": "a, b"}


def edited(text, method, *args):
    editor = Editor(text)
    getattr(editor, method)(*args)
    return editor.text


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
        ("---\na: &x 1\nb: *x\nc: *x\n", ("a",), "---\na: 9\nb: &x 1\nc: *x\n"),
        ("a: &x 1\nb: *x\n", ("b",), "a: &x 1\nb: 9\n"),
        ("a: &x [1, 2]\nb: *x\n", ("b", 0), "a: &x [1, 2]\nb: [9, 2]\n"),
        ("a: &x\n  - 1\nb: *x\n", ("a", 0), "a:\n  - 9\nb: [1]\n"),
        ("a: &x {c: 1}\nb: *x\n", ("b", "c"), "a: &x {c: 1}\nb: {<<: *x, c: 9}\n"),
        ("a: &x {c: 1}\nb: {<<: *x, c: 2}", ("a", "c"), "a: &x {c: 9}\nb: {<<: *x, c: 2}"),
        ("a: &x {c: 1}\nb:\n  <<: *x\n", ("a", "c"), "a: &x {c: 9}\nb:\n  <<: *x\n  c: 1\n"),
        ("a: &x {c: 1}\nb: {<<: *x}", ("a", "d"), "a: {c: 1, d: 9}\nb: {<<: {c: 1}}"),
        ("a: &x {c: [1]}\nb: {<<: [*x]}", ("b", "c", 0), "a: &x {c: [1]}\nb: {<<: [*x], c: [9]}"),
    ],
)
def test_set(text, path, expected):
    assert edited(text, "set", path, "9") == expected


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
    before, after = yaml.safe_load(text), edited(text, "append", ("s",), NEW)
    old = before.get("s") or []
    listed = [*(old if isinstance(old, list) else [old]), {"at": 4, "name": "a, b"}]
    assert yaml.safe_load(after) == before | {"s": listed}
    assert after.count("#") == text.count("#")


def test_a_remark_never_lands_inside_a_value():
    assert edited("{a: 1, b: 1\n  t}\n", "remark", ("a",), "x") == "{a: 1, b: 1\n  t}  # x\n"


def test_an_entry_is_added_in_the_style_of_the_last():
    text = "s:\n  - at: 1\n    name: x  # one\nt: 2\n"
    expected = 's:\n  - at: 1\n    name: x  # one\n  - at: 4\n    name: "a, b"\nt: 2\n'
    assert edited(text, "append", ("s",), NEW) == expected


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
    assert edited(text, "remove", ("s", number)) == expected
