"""Measures hublint beside generic tools, in one run. Start it with `./dev bench`."""
import json
import pathlib
import statistics
import subprocess
import sys
import tempfile
import time

HERE = pathlib.Path(__file__).resolve().parent
ROOT = HERE.parent.parent
HUBLINT = ROOT / "build/bin/hublint"
PROGRAMS = ROOT / "build/tests/bin"
PEERS = HERE / "peers/node_modules/.bin"

Command = list[str | pathlib.Path]


def output_of(command: Command) -> str:
    return subprocess.check_output(command, cwd=ROOT, text=True, stderr=subprocess.DEVNULL)


def row(work: str, ours: str, reference: str, ratio: str) -> None:
    print(f"| {work} | {ours} | {reference} | {ratio} |", flush=True)


def median_ms(command: Command, folder: pathlib.Path, runs: int) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
        times.append((time.perf_counter() - start) * 1000)
    return statistics.median(times)


def compare_commands(folder: pathlib.Path, files: int) -> None:
    design = (ROOT / "tests/cases/shrink/sound.hub.yaml").read_text()
    for index in range(files):
        (folder / f"{index}.hub.yaml").write_text(design.replace("52.5", f"{40 + index / 100:.2f}"))
    (folder / "schema.json").write_text(output_of([HUBLINT, "schema"]))
    peers: dict[str, Command] = {
        "ajv-cli": [PEERS / "ajv", "validate", "--strict=false", "-s", "schema.json",
                    "-d", "*.hub.yaml"],
        "Spectral": [PEERS / "spectral", "lint", "-r", HERE / "peers/spectral.yaml", "*.hub.yaml"]}
    ours = median_ms([HUBLINT, "check", "."], folder, 31)
    for name, command in peers.items():
        theirs = median_ms(command, folder, 3 if name == "Spectral" else 9)
        row("One design, cold start" if files == 1 else f"{files:,} design files",
            f"{ours:.1f} ms", f"{name} {theirs:,.0f} ms", f"{theirs / ours:.1f} × faster")


def compare_in_process() -> None:
    report = json.loads(output_of([
        PROGRAMS / "core_benchmark", "--benchmark_format=json", "--benchmark_repetitions=9",
        "--benchmark_enable_random_interleaving=true", "--benchmark_min_time=0.2"]))
    medians = {run["run_name"]: run for run in report["benchmarks"]
               if run.get("aggregate_name") == "median"}
    check, parse, select, larger = (
        medians[name]["real_time"] / 1000
        for name in ("WholeCheck", "BareParse", "Select", "SelectLargerShaft"))
    row("One design, text to result, in process", f"{check:.0f} µs",
        f"yaml-cpp's events {parse:.0f} µs", f"{check / parse:.2f} × the time")
    row(f"`select` over all rows and fits, {medians['Select']['candidates']:.0f} candidates",
        f"{select / 1000:.1f} ms", "", "")
    row("`select` where nothing fits, and a larger shaft is sought", f"{larger / 1000:.1f} ms",
        "", "")


def figures_of(command: Command) -> dict[str, float]:
    lines = (line.split("\t") for line in output_of(command).splitlines())
    return {name: float(value) for name, value, _ in lines}


def compare_service() -> None:
    figures = figures_of([PROGRAMS / "service_benchmark"])
    row("`Validate` on loopback, 8 clients", f"{figures['validate_rate']:,.0f} /s",
        f"gRPC echo {figures['echo_rate']:,.0f} /s",
        f"{figures['validate_to_echo']:.2f} of the rate")


def compare_editor() -> None:
    figures = figures_of([sys.executable, HERE / "editor.py", "--peer",
                          PEERS / "yaml-language-server"])
    for work, figure, unit, better in (
            ("An edit in a file of 1,000 connections, median", "p50", "ms", "faster"),
            ("Its peak memory", "memory", "MiB", "less")):
        ours, theirs = figures[f"editor_1000_{figure}"], figures[f"editor_peer_1000_{figure}"]
        row(work, f"{ours:.1f} {unit}", f"yaml-language-server {theirs:,.0f} {unit}",
            f"{theirs / ours:.1f} × {better}")
    opening = figures["editor_1000_opening"]
    for work, figure in ("The same edit", "p50"), ("A new line in that file", "new_line"):
        ours = figures[f"editor_1000_{figure}"]
        row(work, f"{ours:.1f} ms", f"opening the file {opening:.0f} ms",
            f"{ours / opening:.3f} of the time")
    for connections, name in (1000, "1,000 connections"), (1, "one connection"):
        row(f"An edit in a file of {name}, 99th percentile",
            f"{figures[f'editor_{connections}_p99']:.1f} ms", "", "")


def compare_portable() -> None:
    if not (ROOT / "build/portable/hublint.html").exists():
        row("The npm package and the page", "not built", "", "")
        return
    figures = figures_of([sys.executable, HERE / "portable.py"])
    for work, files, peer, name in (("One design", 1, "node", "Node's own start"),
                                    ("1,000 design files", 1000, "native", "native")):
        ours, theirs = figures[f"portable_{files}"], figures[f"{peer}_{files}"]
        row(f"{work}, npm package", f"{ours:,.0f} ms", f"{name} {theirs:,.0f} ms",
            f"{ours / theirs:.1f} × the time")
    figures = figures_of(["node", HERE / "page.mjs"])
    row(f"The page of {figures['page_size']:.1f} MB, from opening to its first findings",
        f"{figures['page_first_findings_median']:,.0f} ms", "", "")
    row("The page, from an edit to its sheet", f"{figures['page_edit_to_sheet_median']:,.0f} ms",
        "", "")


def main() -> None:
    row("Work", "hublint", "Reference", "Ratio")
    row(*["---"] * 4)
    with tempfile.TemporaryDirectory() as folder:
        compare_commands(pathlib.Path(folder), 1)
        compare_commands(pathlib.Path(folder), 1000)
    compare_in_process()
    compare_service()
    compare_editor()
    compare_portable()


if __name__ == "__main__":
    main()
