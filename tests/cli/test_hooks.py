"""The hooks, run by pre-commit in a scratch repository, through a local git URL."""
import os
import re
import shutil
import subprocess

import pytest

from designs import FAULTY, HUBLINT, MISSPELT, ROOT, SOUND, house, write_files


class Repository:
    def __init__(self, folder):
        self.folder = folder
        self.tools = folder.parent / "bin"
        self.tools.mkdir(exist_ok=True)
        self.env = {name: value for name, value in os.environ.items()
                    if not name.startswith(("GIT_", "HUBLINT", "PRE_COMMIT"))}
        self.env |= {"PATH": f"{self.tools}:/usr/bin:/bin", "GIT_CONFIG_GLOBAL": os.devnull,
                     "PRE_COMMIT_HOME": str(folder.parent / "cache")}
        folder.mkdir(exist_ok=True)
        self.run("git", "init", "-q")
        self.run("git", "config", "user.name", "test")
        self.run("git", "config", "user.email", "test@example.invalid")

    def run(self, *words, succeeds=True):
        run = subprocess.run(words, cwd=self.folder, env=self.env, text=True,
                             stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        assert (run.returncode == 0) == succeeds, run.stdout
        return run.stdout

    def commit(self, files, *flags, succeeds=True):
        write_files(self.folder, files)
        self.run("git", "add", "--", *files)
        return self.run("git", "commit", "-m", "change", *flags, succeeds=succeeds)

    def use_hook(self, source, hook):
        revision = source.run("git", "rev-parse", "HEAD").strip()
        self.commit({".pre-commit-config.yaml":
                     f"repos: [{{repo: 'file://{source.folder}', rev: '{revision}', "
                     f"hooks: [{hook}]}}]"}, "--no-verify")
        self.run("pre-commit", "install")


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """The working tree as a repository, so that changes count before they are committed."""
    folder = tmp_path_factory.mktemp("source") / "hublint"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(
        ".git", ".hook*", "build", "node_modules", "tests", "docs"))
    repository = Repository(folder)
    repository.run("git", "add", ".")
    repository.run("git", "commit", "-qm", "hublint")
    return repository


@pytest.fixture
def repository(source, tmp_path):
    repository = Repository(tmp_path / "designs")
    repository.use_hook(source, "{id: hublint}")
    os.symlink(HUBLINT, repository.tools / "hublint")
    return repository


def test_a_bad_commit_is_blocked_and_a_good_one_allowed(repository):
    output = repository.commit({"-my drive.hub.yaml": FAULTY}, succeeds=False)
    assert "error[shaft-bore]" in output
    write_files(repository.folder, {"-my drive.hub.yaml": SOUND})
    repository.commit({}, succeeds=False)  # The faulty version is still the staged one.
    repository.commit({"-my drive.hub.yaml": SOUND, "compose.yaml": "services: {}"})
    assert "shaft-bore" in repository.commit({"keyed.yaml": FAULTY}, succeeds=False)


def test_an_unrelated_commit_is_not_held_up(repository):
    repository.commit({"old.hub.yaml": FAULTY}, "--no-verify")
    repository.commit({"new.hub.yaml": SOUND, "parts.csv": "a,b\n", "notes.yaml": "a: 1"})
    assert "old.hub.yaml" in repository.run("pre-commit", "run", "--all-files", succeeds=False)


def test_a_change_of_rules_checks_every_tracked_design(repository):
    materials = "grade,yield [MPa]\nHouseSteel,%d\n"
    write_files(repository.folder, {"draft.hub.yaml": FAULTY})
    repository.commit({
        ".hublint.yaml": "{rule_sets: [rules/house.yaml], materials: [steels.csv]}",
        "rules/house.yaml": house(limit=50), "steels.csv": materials % 600,
        "deep/a.hub.yaml": SOUND.replace("42CrMo4+QT", "HouseSteel")})
    for change, says in [({"rules/house.yaml": house(limit=30)}, "house-bore"),
                         ({"steels.csv": materials % 200}, "shaft-yield"),
                         ({".hublint.yaml": "exclude: []"}, "HouseSteel")]:
        output = repository.commit(change, succeeds=False)
        assert says in output and "deep/a.hub.yaml" in output
        repository.run("git", "reset", "--hard")
    for deleted, says in [("rules/house.yaml", "did not load"), (".hublint.yaml", "HouseSteel")]:
        repository.run("git", "rm", deleted)
        assert says in repository.commit({}, succeeds=False)
        repository.run("git", "reset", "--hard")
    repository.run("git", "rm", "deep/a.hub.yaml")
    repository.commit({})


@pytest.mark.parametrize("ignored", ["none", "all"])
def test_house_rules_in_a_submodule(repository, tmp_path, ignored):
    rules = Repository(tmp_path / "rules")
    rules.commit({"house.yaml": house(limit=50)})
    git = ["git", "-c", "protocol.file.allow=always"]
    repository.run(*git, "submodule", "add", rules.folder, "rules")
    repository.commit({".hublint.yaml": "rule_sets: [rules/house.yaml]", "a.hub.yaml": SOUND})
    rules.commit({"house.yaml": house(limit=30)})
    repository.run(*git, "submodule", "update", "--remote")
    repository.run("git", "add", "rules")
    repository.run("git", "config", "diff.ignoreSubmodules", ignored)
    assert "house-bore" in repository.commit({"notes.txt": ""}, succeeds=False)


def test_a_change_of_rules_checks_the_designs_in_a_submodule(repository, tmp_path):
    parts = Repository(tmp_path / "parts")
    parts.commit({"a.hub.yaml": SOUND})
    repository.run("git", "-c", "protocol.file.allow=always", "submodule", "add", parts.folder)
    repository.commit({".hublint.yaml": "rule_sets: [house.yaml]", "house.yaml": house(limit=50)})
    assert "parts/a.hub.yaml" in repository.commit({"house.yaml": house()}, succeeds=False)


@pytest.mark.parametrize("link, target, stored", [
    ("a.hub.yaml", "vault/a.txt", "vault/a.txt"),
    ("a.hub.yaml", "vault/a.hub.yaml", "vault/a.hub.yaml"),
    ("current", "vault", "vault/a.hub.yaml")])
def test_the_target_of_a_linked_design(repository, link, target, stored):
    os.symlink(target, repository.folder / link)
    repository.run("git", "add", link)
    repository.commit({".hublint.yaml": "exclude: [vault/]", stored: SOUND})
    assert "shaft-bore" in repository.commit({stored: FAULTY}, succeeds=False)
    repository.run("git", "rm", "-f", stored)
    assert "leads nowhere" in repository.commit({}, succeeds=False)


def test_the_documented_recipe_passes_nothing_by_mistake(tmp_path):
    manual = (ROOT / "docs/command-line.md").read_text()
    [recipe] = re.findall(r"```sh\n([^`]*xargs[^`]*)```", manual)
    repository = Repository(tmp_path / "designs")
    os.symlink(HUBLINT, repository.tools / "hublint")
    repository.commit({"drives/a.hub.yaml": SOUND, "drives/old.hub.yaml": FAULTY})
    repository.run("git", "branch", "-M", "main")
    repository.run("git", "switch", "-c", "work")
    repository.run("sh", "-c", recipe)
    repository.commit({"drives/a.hub.yaml": FAULTY})
    output = repository.run("sh", "-c", "cd drives\n" + recipe, succeeds=False)
    assert "a.hub.yaml" in output and "old.hub.yaml" not in output
    assert "repository's root" in repository.run(
        "sh", "-c", "cd drives && hublint check --changed drives/a.hub.yaml", succeeds=False)
    repository.run("git", "clone", "--depth=1", f"file://{repository.folder}", tmp_path / "shallow")
    assert "shaft-bore" in repository.run("sh", "-c", "cd ../shallow\n" + recipe, succeeds=False)


def test_the_hook_checks_everything_when_git_cannot_tell_what_changed(repository):
    repository.commit({"old.hub.yaml": FAULTY}, "--no-verify")
    repository.env |= {"PRE_COMMIT_FROM_REF": "never-fetched", "PRE_COMMIT_TO_REF": "HEAD"}
    assert "shaft-bore" in repository.run(ROOT / "clients/pre_commit/installed.sh", succeeds=False)


def test_args_reach_hublint(source, repository):
    repository.use_hook(source, "{id: hublint, args: [--fix]}")
    assert "modified" in repository.commit({"a.hub.yaml": MISSPELT}, succeeds=False)
    repository.commit({}, "--all")
    assert repository.run("git", "show", "HEAD:a.hub.yaml") == SOUND


@pytest.mark.skipif(os.path.exists("/usr/bin/hublint"), reason="hublint is installed system-wide")
def test_a_missing_tool_gives_instructions(repository):
    (repository.tools / "hublint").unlink()
    output = repository.commit({"a.hub.yaml": SOUND}, succeeds=False)
    assert "not installed" in output and "apt install" in output


def test_the_other_hook_builds_once_from_the_url(source, tmp_path):
    repository = Repository(tmp_path / "designs")
    repository.use_hook(source, "{id: hublint-from-source}")
    broken_cmake = repository.tools / "cmake"
    os.symlink("/bin/false", broken_cmake)
    output = repository.commit({"a.hub.yaml": FAULTY}, succeeds=False)
    assert "could not be built" in output and "libyaml-cpp-dev" in output
    broken_cmake.unlink()
    assert "error[shaft-bore]" in repository.commit({}, succeeds=False)
    os.symlink("/bin/false", broken_cmake)
    repository.commit({"a.hub.yaml": SOUND})
