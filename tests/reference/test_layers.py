"""Which parts of core/ may know of which."""
import graphlib
import pathlib
import re

import pytest

CORE = pathlib.Path(__file__).resolve().parents[2] / "core"
OUTSIDE = re.compile(
    r"#include <(\w+/\w+\.h|\w+\.h|cstdio|filesystem|[fio]+stream)>|core/text/file\.h"
    r"|\b(getenv|std::system|fopen|printf|stdout|stderr|ReadFile)\b")


def sources(folder):
    return [path for path in folder.rglob("*") if path.suffix in (".cc", ".h")]


def test_no_folder_includes_one_that_includes_it():
    uses = {}
    for path in sources(CORE):
        own = path.parent.relative_to(CORE).as_posix()
        for used in re.findall(r'#include "core/(.*)/[^/]*"', path.read_text()):
            # Folders within folders count both by themselves and as a whole.
            for user, target in ((own, used), (own.split("/")[0], used.split("/")[0])):
                uses.setdefault(user, set()).update({target} - {user})
    assert "text" in uses["yaml"] and "render/formats" in uses["render/sheet"]
    graphlib.TopologicalSorter(uses).prepare()  # Raises an error that names the cycle.


def test_the_core_includes_nothing_above_it():
    assert [path for path in sources(CORE)
            if re.search('#include ["<](services|clients|proto|grpc)', path.read_text())] == []


@pytest.mark.parametrize("folder", ["render", "fix"])
def test_rendering_and_fixing_touch_no_file_or_terminal(folder):
    paths = sources(CORE / folder)
    assert paths
    assert [(path.name, found[0]) for path in paths
            if (found := OUTSIDE.search(path.read_text()))] == []
