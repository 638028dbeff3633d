"""The source stays small enough, folder by folder, to be seen whole."""

from collections import Counter

from tests.conftest import ROOT

MOST_FILES = 20


def test_no_folder_but_the_rules_has_over_twenty_files():
    sizes = Counter(path.parent.relative_to(ROOT) for path in (ROOT / "rigcheck").rglob("*.py"))
    crowded = [folder.as_posix() for folder, size in sizes.items() if size > MOST_FILES]
    assert crowded == ["rigcheck/engine/rules"]
