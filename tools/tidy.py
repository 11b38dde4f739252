#!/usr/bin/env python3
"""usage: tools/tidy.py [FILE...]

Runs clang-tidy on the given C++ files, or on all, in the batches in which they are compiled. A
clean result is remembered by the content of the batch, of every file that it includes and of the
configuration, so a repeat is quick.
"""
import concurrent.futures
import functools
import hashlib
import json
import os
import pathlib
import re
import shlex
import subprocess
import sys

ROOT = pathlib.Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
CACHE = pathlib.Path(os.environ.get("XDG_CACHE_HOME", "~/.cache")).expanduser() / "hublint-tidy"
TIDY = "clang-tidy-16"
# These two look only at the file that is compiled, so a batch's files that concern them get a run
# of their own.
MAIN_FILE_CHECKS = "-*,misc-unused-using-decls,misc-unused-alias-decls"
MAIN_FILE_SUBJECT = re.compile(r"^\s*(using [\w:]+;|namespace \w+ =)", re.M)


@functools.cache
def digest_of(path: pathlib.Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def sources_of(entry: dict[str, str]) -> list[pathlib.Path]:
    file = pathlib.Path(entry["file"]).resolve()
    if not file.name.startswith("UnifiedSource"):
        return [file]
    return [ROOT / name for name in re.findall(r'#include "(.*)"', file.read_text())]


def compiler_of(entry: dict[str, str]) -> list[str]:
    words = shlex.split(entry["command"])
    return words[:words.index("-o")]


def cache_key(entry: dict[str, str], version: str) -> str:
    flags = compiler_of(entry)
    rule = subprocess.run([*flags, "-M", entry["file"]], cwd=entry["directory"], check=True,
                          capture_output=True, text=True).stdout
    inputs = [pathlib.Path(entry["directory"], name)
              for name in shlex.split(rule.replace("\\\n", " "))[1:]]
    inputs += [ROOT / ".clang-tidy", pathlib.Path(__file__)]
    parts = [version, " ".join(flags).replace(str(ROOT), ""), *map(digest_of, inputs)]
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()


def passes(entry: dict[str, str], *arguments: str) -> bool:
    run = subprocess.run([TIDY, "--quiet", f"--config-file={ROOT / '.clang-tidy'}", *arguments,
                          "--", *compiler_of(entry)[1:], "-Wno-unknown-warning-option"],
                         cwd=entry["directory"], capture_output=True, text=True)
    if run.returncode != 0:
        print(run.stdout or run.stderr, flush=True)
    return run.returncode == 0


def is_clean(entry: dict[str, str], version: str) -> bool:
    stamp = CACHE / cache_key(entry, version)
    if stamp.exists():
        return True
    alone = [str(path) for path in sources_of(entry)
             if str(path) != entry["file"] and MAIN_FILE_SUBJECT.search(path.read_text())]
    if not all([passes(entry, entry["file"]),
                *(passes(entry, f"--checks={MAIN_FILE_CHECKS}", path) for path in alone)]):
        return False
    stamp.touch()
    return True


def main(names: list[str]) -> int:
    if not names:
        listing = subprocess.check_output(["git", "ls-files", "*.cc"], cwd=ROOT, text=True)
        names = [str(ROOT / name) for name in listing.splitlines()]
    database = json.loads((BUILD / "compile_commands.json").read_text())
    entries = {path: entry for entry in database for path in sources_of(entry)}
    paths = [pathlib.Path(name).resolve() for name in names]
    unbuilt = [str(path) for path in paths if path not in entries]
    if unbuilt:
        print("no target compiles:", *unbuilt)
        return 1
    CACHE.mkdir(parents=True, exist_ok=True)
    version = subprocess.check_output([TIDY, "--version"], text=True)
    jobs = int(os.environ.get("JOBS", os.cpu_count() or 1))
    batches = {entries[path]["file"]: entries[path] for path in paths}
    largest_first = sorted(batches.values(), key=lambda entry: -len(sources_of(entry)))
    with concurrent.futures.ThreadPoolExecutor(jobs) as pool:
        clean = list(pool.map(lambda entry: is_clean(entry, version), largest_first))
    print(f"clang-tidy: {sum(clean)} of {len(clean)} batches, with {len(paths)} files, are clean")
    return 0 if all(clean) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
