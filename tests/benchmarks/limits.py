#!/usr/bin/env python3
"""usage: tests/benchmarks/limits.py [HUBLINT]

Measures that time and memory grow linearly with a file, and that a file past a limit is refused
within a second and 200 MB. Exits 1 where that does not hold.
"""
import json
import pathlib
import subprocess
import sys
import tempfile

ROOT = pathlib.Path(__file__).resolve().parents[2]
RUNS = 3
LINEAR_SLACK = 1.3


def connection(bore):
    return {
        "element": "TAS 3071-200",
        "shaft": {"diameter": "Ø155 g6", "bore": bore, "roughness": "Rz 16",
                  "material": "42CrMo4+QT"},
        "hub": {"tolerance": "H7", "roughness": "Rz 16", "outer_tolerance": "f7",
                "material": "42CrMo4+QT"},
        "loads": {"rated": {"torque": "52.5 kNm", "speed": "95 rpm", "bending": "6 kNm"}},
    }


def as_yaml(mapping, indent=""):
    return "".join(f"{indent}{key}:\n{as_yaml(value, indent + '  ')}" if isinstance(value, dict)
                   else f"{indent}{key}: {value}\n" for key, value in mapping.items())


def as_json(mapping):
    return json.dumps(mapping, ensure_ascii=False)


def design(count, bore):
    return {"hublint": 1, "connections": {f"joint-{i}": connection(bore) for i in range(count)}}


def unknown_keys(count, indent):
    return "".join(f"{indent}k{i}: 1\n" for i in range(count))


def alias_bomb():
    levels = [f"x-{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9)}]\n" for i in range(1, 20)]
    return "x-0: &a0 [x]\n" + "".join(levels)


# A name, how it is written, the shaft's bore, and the findings that each connection then has.
GROWING = [
    ("sound", as_yaml, "20 mm", 0),
    ("a finding in each", as_yaml, "50 mm", 1),
    ("an input error in each", as_yaml, "20 kN", 1),
    ("one line of JSON, a finding in each", as_json, "50 mm", 1),
]

# A name, the text, and a word of the refusal.
PAST_A_LIMIT = [
    ("64 MiB", lambda: "# padding\n" * ((64 << 20) // 10), "MiB"),
    ("a megabyte of [", lambda: "[" * 1_000_000, "nesting"),
    ("a megabyte of dashes", lambda: "- " * 500_000, "nesting"),
    ("aliases of aliases", alias_bomb, "aliases"),
    ("8 million list items", lambda: "x-list: [" + "1," * 8_000_000 + "]", "entries"),
    ("a list in one piece", lambda: "- [" + "1," * 1_900_000 + "]", "punctuation"),
    ("a million documents", lambda: "---\n~\n" * 1_000_000, "documents"),
    ("50,001 documents", lambda: "".join(
        f"---\n{as_yaml({'connections': {f'joint-{i}': connection('20 mm')}})}"
        for i in range(50_001)).replace("  ", " "), "documents"),
    ("1.3 million unknown keys", lambda: unknown_keys(1_300_000, ""), "findings"),
    ("the same in 40,000 connections", lambda: "connections:\n" + "".join(
        f" joint-{i}:\n{unknown_keys(32, '  ')}" for i in range(40_000)), "findings"),
]


def measure(hublint, text):
    """The least processor seconds and peak megabytes of a few runs, and the diagnostics."""
    with tempfile.TemporaryDirectory() as folder:
        path = pathlib.Path(folder, "large.hub.yaml")
        path.write_text(text, encoding="utf-8")
        figures = []
        for _ in range(RUNS):
            # A child of this process would count this process's memory as its own.
            run = subprocess.run(["/usr/bin/time", "-f", "%U %S %M", hublint, "check", "--format",
                                  "json", path], capture_output=True)
            user, system, kibibytes = map(float, run.stderr.splitlines()[-1].split())
            figures.append((max(user + system, 0.01), kibibytes * 1024 / 1e6))
    return *min(figures), json.loads(run.stdout)["files"][0]["diagnostics"]


def grows_linearly(hublint, name, write, bore, findings):
    figures = []
    for count in (1_000, 10_000):
        seconds, megabytes, diagnostics = measure(hublint, write(design(count, bore)))
        errors = sum(diagnostic["severity"] == "error" for diagnostic in diagnostics)
        if errors != findings * count:
            sys.exit(f"{name}: {errors} errors in {count} connections")
        figures.append((seconds, megabytes))
    ratios = [large / small for small, large in zip(*figures)]
    cells = [f"{seconds:.2f} s, {megabytes:.0f} MB" for seconds, megabytes in figures]
    print(f"| {name} | {' | '.join(cells)} | {ratios[0]:.1f} ×, {ratios[1]:.1f} × |")
    return max(ratios) <= 10 * LINEAR_SLACK


def is_refused_quickly(hublint, name, make_text, word):
    seconds, megabytes, diagnostics = measure(hublint, make_text())
    said = any(d["rule"] == "limit" and word in d["message"] for d in diagnostics)
    print(f"| {name} | {f'{seconds:.2f} s, {megabytes:.0f} MB' if said else 'NOT REFUSED'} |")
    return said and seconds <= 1 and megabytes <= 200


def main(hublint=ROOT / "build/bin/hublint"):
    print("| Connections | 1,000 | 10,000 | Growth |\n| --- | --- | --- | --- |")
    held = [grows_linearly(hublint, *case) for case in GROWING]
    print("\n| File | Refused in |\n| --- | --- |")
    held += [is_refused_quickly(hublint, *case) for case in PAST_A_LIMIT]
    return 0 if all(held) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
