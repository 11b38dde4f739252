"""The release build compiles a folder's sources as one file (cmake/unity.cmake)."""
import collections
import pathlib
import re

ROOT = pathlib.Path(__file__).resolve().parents[2]
PRIVATE = re.compile(r"^namespace \{\n(.*?)^\}  // namespace$", re.M | re.S)
DECLARED = re.compile(
    r"^(?:(?:struct|class|enum class|enum) (\w+)|(?!using|template)[a-z_A-Z][^=(\n]*? [*&]?(\w+)"
    r"(?:\(| =|\{|;|\[))", re.M)


def private_names(text):
    return {kind or name for block in PRIVATE.findall(text)
            for kind, name in DECLARED.findall(block)} - {"operator"}


def test_private_names_are_found():
    assert private_names("namespace {\nconstexpr int kA = 1;\nstruct B {\n  int c;\n};\n"
                         "const B* D(int e) {}\n}  // namespace\nint F();\n") == {"kA", "B", "D"}


def test_no_two_sources_of_a_folder_share_a_private_name():
    """Two overloads would compile, and one file might then call the other's."""
    owners = collections.defaultdict(list)
    for top in ("core", "services", "clients/cli", "clients/portable/wasm", "tests/core"):
        for path in sorted((ROOT / top).rglob("*.cc")):
            for name in private_names(path.read_text()):
                owners[f"{path.parent.relative_to(ROOT)}: {name}"].append(path.name)
    assert not "\n".join(f"{name} in {files}" for name, files in owners.items() if len(files) > 1)
