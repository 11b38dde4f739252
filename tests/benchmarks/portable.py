"""Measures the npm package beside Node's own start and the native program, in turns.

Prints lines of name, value and unit, separated by tabs. It needs `./dev portable`.
"""
import pathlib
import statistics
import subprocess
import tempfile
import time

ROOT = pathlib.Path(__file__).resolve().parents[2]
PORTABLE = ["node", ROOT / "build/portable/engine/hublint.cjs"]
RUNS_BY_FILES = {1: 31, 1000: 7}


def milliseconds(command, folder):
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
    return (time.perf_counter() - start) * 1000


def main():
    design = (ROOT / "tests/cases/shrink/sound.hub.yaml").read_text()
    commands = {"portable": [*PORTABLE, "check", "."], "node": ["node", "empty.cjs"],
                "native": [ROOT / "build/bin/hublint", "check", "."]}
    with tempfile.TemporaryDirectory() as folder:
        pathlib.Path(folder, "empty.cjs").touch()
        for files, runs in RUNS_BY_FILES.items():
            for index in range(files):
                pathlib.Path(folder, f"{index}.hub.yaml").write_text(design)
            rounds = [[milliseconds(command, folder) for command in commands.values()]
                      for _ in range(runs)]
            for name, times in zip(commands, zip(*rounds)):
                print(f"{name}_{files}\t{statistics.median(times):.1f}\tms", flush=True)


if __name__ == "__main__":
    main()
