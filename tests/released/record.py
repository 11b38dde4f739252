"""usage: record.py HUBLINT FOLDER

Writes FOLDER/results.json with what a released program finds in the designs under FOLDER.
"""
import json
import pathlib
import subprocess
import sys


def finding_of(diagnostic):
    place = "/".join(filter(None, (diagnostic["connection"], diagnostic["load_case"])))
    words = [diagnostic["severity"], diagnostic["rule"], *sorted(diagnostic.get("rules") or []),
             f"line {diagnostic['range']['start']['line']}", place, diagnostic.get("missing"),
             diagnostic["waived"] and "waived"]
    return " ".join(filter(None, words))


def values_of(connection):
    scopes = {connection["name"]: connection["values"]}
    scopes[connection["name"] + "/materials"] = {
        part: material["yield"] for part, material in connection["materials"].items()
        if material.get("yield")}
    for load_case in connection["load_cases"]:
        scopes[f"{connection['name']}/{load_case['name']}"] = load_case["values"]
    return {f"{scope}/{name}": f"{measure['value']:.10g} {measure['unit']}".strip()
            for scope, values in scopes.items() for name, measure in values.items()}


def results_in(program, folder):
    run = subprocess.run([program, "check", "--format", "json", "."], cwd=folder,
                         capture_output=True, text=True)
    assert run.returncode in (0, 1), run.stderr
    return {file["path"]: {
        "verdicts": [file["verdict"], *(each["verdict"] for each in file["connections"])],
        "findings": sorted(map(finding_of, file["diagnostics"])),
        "values": {name: text for connection in file["connections"]
                   for name, text in values_of(connection).items()}}
            for file in json.loads(run.stdout)["files"]}


if __name__ == "__main__":
    lines = [f"{json.dumps(path)}: {json.dumps(result, ensure_ascii=False)}"
             for path, result in results_in(*sys.argv[1:]).items()]
    pathlib.Path(sys.argv[2], "results.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
