"""Tests of the files that `./dev portable` builds. `./dev test-portable` runs them."""
import os
import pathlib
import subprocess
import sys

import pytest

TESTS = pathlib.Path(__file__).resolve().parents[1]
sys.path += [str(TESTS / "cli"), str(TESTS / "benchmarks")]


@pytest.fixture(scope="session")
def package():
    return pathlib.Path(os.environ.get("HUBLINT_PORTABLE", TESTS.parent / "build/portable"),
                        "hublint.tgz")


@pytest.fixture(scope="session")
def installed(package, tmp_path_factory):
    """The program, installed outside the checkout, offline and with an empty npm cache."""
    prefix = tmp_path_factory.mktemp("Büro prefix")
    subprocess.run(["npm", "install", "--global", "--offline", "--prefix", prefix,
                    "--cache", prefix / "cache", package], check=True, cwd=prefix)
    return prefix / "bin/hublint"
