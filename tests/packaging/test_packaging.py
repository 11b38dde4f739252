import gzip
import json
import os
import re
import shlex
import shutil
import signal
import subprocess
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("HUBLINT_BUILD", ROOT / "build"))
DESIGN = ROOT / "tests/cases/shrink/bore-too-large.hub.yaml"


def output_of(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout + done.stderr


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("prefix")
    output_of("cmake", "--install", BUILD, "--prefix", folder)
    return folder


@pytest.fixture(scope="module")
def deb(tmp_path_factory):
    folder = tmp_path_factory.mktemp("deb")
    output_of("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", folder)
    [package] = folder.glob("hublint_*.deb")
    return package


@pytest.fixture(scope="module")
def unpacked(deb):
    output_of("dpkg-deb", "--extract", deb, deb.parent / "root")
    return deb.parent / "root/usr"


def libraries_of(*programs):
    return {path for program in programs
            for path in re.findall(r"(/\S+) \(0x", output_of("ldd", program))}


def isolated(installation, folder):
    """The start of a command that sees only the installation and its shared libraries."""
    shutil.copytree(installation / "bin", folder / "bin")
    for library in libraries_of(*(folder / "bin").iterdir()):
        assert not Path(library).is_relative_to(ROOT)
        (folder / library[1:]).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(library, folder / library[1:])
    command = ["unshare", *([] if os.geteuid() == 0 else ["--map-root-user"]), f"--root={folder}"]
    if subprocess.run([*command, "/bin/hublint", "--version"], capture_output=True).returncode:
        pytest.skip("this system allows no change of root, so the build tree cannot be hidden")
    return command


@pytest.mark.parametrize("kind", ["prefix", "unpacked"])
def test_an_installation_checks_a_design_with_the_checkout_out_of_reach(request, tmp_path, kind):
    jail = isolated(request.getfixturevalue(kind), tmp_path)
    shutil.copy(DESIGN, tmp_path / "drive.hub.yaml")
    with subprocess.Popen([*jail, "/bin/hublintd", "--listen", "127.0.0.1:0"],
                          stderr=subprocess.PIPE) as server:
        try:
            address = json.loads(server.stderr.readline())["address"]
            for remote in ("", address):
                done = subprocess.run([*jail, "/bin/hublint", "check", "drive.hub.yaml",
                                       "--server", remote], capture_output=True, text=True)
                assert done.returncode == 1 and "error[shaft-bore]" in done.stdout, done.stderr
        finally:
            server.kill()


def test_the_package_depends_on_every_library_that_it_loads(deb, unpacked):
    depends = {each.split()[0] for each in output_of("dpkg-deb", "-f", deb, "Depends").split(",")}
    needed = {name for program in (unpacked / "bin").iterdir()
              for name in re.findall(r"NEEDED +(\S+)", output_of("objdump", "-p", program))}
    assert "libc.so.6" in needed
    for name in needed:
        owners = set(re.findall(r"^[^: ]+", output_of("dpkg-query", "-S", f"*/{name}"), re.M))
        assert owners & depends, name
    assert not [name for name in depends if name.endswith("-dev")]


def test_the_package_holds_what_its_users_need(unpacked, tmp_path):
    for name in ("lib/systemd/system/hublintd.service", "share/bash-completion/completions/hublint",
                 "share/doc/hublint/docs/operating.md"):
        assert (unpacked / name).is_file(), name
    output_of("protoc", "-I", unpacked / "include", f"--python_out={tmp_path}",
              "hublint/v1/validation_service.proto")


def commands_and_flags(*command):
    text = output_of(*command, "--help")
    words = set(re.findall(r"--[a-z][a-z-]+", text))
    for name in re.findall(r"^  ([a-z]+) ", text.partition("Subcommands:")[2], re.M):
        words |= {name} | commands_and_flags(*command, name)
    return words


@pytest.mark.parametrize("program, section", [("hublint", 1), ("hublintd", 8)])
def test_the_manual_page_fits_the_program(prefix, program, section):
    with gzip.open(prefix / f"share/man/man{section}/{program}.{section}.gz", "rt") as page:
        source = page.read()
    assert output_of("groff", "-man", "-ww", "-z", input=source) == ""
    offered = commands_and_flags(prefix / "bin" / program)
    described = set(re.findall(r"-*[a-z][a-z-]+", source.replace("\\-", "-")))
    assert offered - described == set()
    assert {word for word in described if word.startswith("--")} - offered == set()


@pytest.mark.parametrize("shell, name", [
    ("bash", "bash-completion/completions/hublintd"), ("zsh", "zsh/vendor-completions/_hublint"),
    ("fish", "fish/vendor_completions.d/hublint.fish")])
def test_the_package_completes_as_the_program_does(unpacked, shell, name):
    assert (unpacked / "share" / name).read_text() == output_of(unpacked / "bin/hublint",
                                                                "completion", shell)


def test_systemd_accepts_the_unit(prefix, tmp_path):
    if not shutil.which("systemd-analyze"):
        pytest.skip("systemd is not installed")
    unit = (prefix / "lib/systemd/system/hublintd.service").read_text()
    unit = unit.replace("=hublintd ", f"={prefix}/bin/hublintd ")
    (tmp_path / "hublintd.service").write_text(unit)
    assert "hublintd" not in output_of("systemd-analyze", "verify", "--man=no",
                                       tmp_path / "hublintd.service")


def test_the_units_reload_needs_no_program_but_the_shell():
    unit = (ROOT / "deploy/systemd/hublintd.service").read_text()
    with subprocess.Popen(["sleep", "60"]) as daemon:
        line = re.findall("^ExecReload=(.*)", unit, re.M)[-1].replace("${MAINPID}", str(daemon.pid))
        output_of(*shlex.split(line), env={"PATH": "/nonexistent"})
        assert daemon.wait() == -signal.SIGHUP


def test_the_kubernetes_manifest_fits_the_program(prefix, tmp_path):
    objects = {each["kind"]: each for each in yaml.safe_load_all(
        (ROOT / "deploy/kubernetes/hublintd.yaml").read_text())}
    pod = objects["Deployment"]["spec"]["template"]["spec"]
    [container] = pod["containers"]
    flags = dict(argument.split("=") for argument in container["args"])
    for probe in ("readinessProbe", "livenessProbe"):
        assert flags["--health-listen"].endswith(f":{container[probe]['grpc']['port']}")
    assert (int(flags["--drain-delay"]) + int(flags["--drain-timeout"])
            < pod["terminationGracePeriodSeconds"])

    for mount in container["volumeMounts"]:
        (tmp_path / mount["mountPath"][1:]).mkdir(parents=True)
    mounted = tmp_path / "etc/hublint"
    for name, text in objects["ConfigMap"]["data"].items():
        (mounted / "rules" / name).write_text(text)
    (mounted / "tokens/tokens").write_text("token\n")
    output_of(*shlex.split("openssl req -x509 -newkey ed25519 -nodes -subj /CN=hublintd "
                           "-keyout tls.key -out tls.crt"), cwd=mounted / "tls")
    output_of(prefix / "bin/hublintd", "--check",
              *(argument.replace("=/", f"={tmp_path}/") for argument in container["args"]))
