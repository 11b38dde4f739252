"""Completion, in the real shells."""
import os
import pty
import re
import select
import shutil
import subprocess

import pytest

from designs import HUBLINT

LINES = [
    ("hublint ch", ["check"]),
    ("hublint rules l", ["list"]),
    ("hublint check --fai", ["--fail-on"]),
    ("hublint check --format g", ["github", "gitlab"]),
    ("hublint check -o check --fail-on ", ["error", "incomplete", "warning"]),
    ("hublint check --format=sa", ["--format=sarif"]),
    ("hublint check --config dri", ["drive.hub.yaml"]),
    ("hublint check dri", ["drive.hub.yaml"]),
    ("hublint explain shaft-bor", ["shaft-bore"]),
    ("hublint select --method halder-t", ["halder-taper"]),
    ("hublint completion z", ["zsh"]),
]
if HUBLINT.with_name("hublintd").exists():
    LINES += [("hublintd --tls-k", ["--tls-key"]), ("hublintd --log-level e", ["error"])]

# Each makes the terminal show all that the shell offers for a line, between `<` and `>`.
SETUP = {
    "bash": """PS1=; LOAD; bind '"\\t": insert-completions'
               bind -x '"\\C-t": echo "<$READLINE_LINE>" "DONE"; READLINE_LINE='""",
    "zsh": """PS1=; autoload compinit; LOAD
              zle -C all complete-word _generic; zstyle ':completion:all:*' insert true
              zstyle ':completion:all:*' completer _all_matches _complete; bindkey '^I' all
              show() { print "<$BUFFER>" "DONE"; BUFFER= }; zle -N show; bindkey '^T' show""",
}


@pytest.fixture
def options(tmp_path):
    (tmp_path / "work").mkdir()
    (tmp_path / "work/drive.hub.yaml").touch()
    return {"cwd": tmp_path / "work",
            "env": {"PATH": f"{HUBLINT.parent}:{os.environ['PATH']}", "HOME": str(tmp_path),
                    "TERM": "xterm", "POWERSHELL_TELEMETRY_OPTOUT": "1",
                    "POWERSHELL_UPDATECHECK": "Off", "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT": "1"}}


def read_until(terminal, pattern):
    shown = ""
    while not (found := re.search(pattern, shown)):
        assert select.select([terminal], [], [], 120)[0], shown
        shown += os.read(terminal, 1 << 16).decode()
    return found


@pytest.mark.parametrize("command, load", [
    (["bash", "--norc"], "source <(hublint completion bash)"),
    (["zsh", "-f"], "compinit -Du; source <(hublint completion zsh)"),
    (["zsh", "-f"], "hublint completion zsh >~/_hublint; fpath+=~; compinit -Du"),
], ids=["bash", "zsh", "zsh from its fpath"])
def test_at_a_terminal(command, load, options, tmp_path):
    (tmp_path / "setup").write_text(SETUP[command[0]].replace("LOAD", load))
    ours, theirs = pty.openpty()
    with subprocess.Popen(["setsid", "--ctty", *command], stdin=theirs, stdout=theirs,
                          stderr=theirs, **options) as shell:
        try:
            os.write(ours, b"source ~/setup; echo SET''UP\n")
            read_until(ours, r"SETUP[\s\S]*\x1b\[\?2004h")  # The shell awaits a line.
            for line, offers in LINES:
                os.write(ours, line.encode() + b"\t\x14")
                words = read_until(ours, r"<(.*)> DONE[\s\S]*\n")[1].split()
                assert sorted(words[line.count(" "):]) == offers, line
        finally:
            shell.kill()
            os.close(ours)
            os.close(theirs)


def offers_of(command, options):
    output = subprocess.check_output(command, text=True, **options)
    return [sorted(line.split("\t")[0].removeprefix("./") for line in part.splitlines())
            for part in output.split("END\n")[:-1]]


def test_fish(options):
    script = "hublint completion fish | source; for line in $argv; complete -C $line; echo END; end"
    assert offers_of(["fish", "--no-config", "-c", script, *(line for line, _ in LINES)],
                     options) == [offers for _, offers in LINES]


@pytest.mark.skipif(not shutil.which("pwsh"), reason="PowerShell is not installed")
def test_powershell(options):
    script = "hublint completion powershell | Out-String | Invoke-Expression\n" + "".join(
        f"(TabExpansion2 '{line}' {len(line)}).CompletionMatches.CompletionText; 'END'\n"
        for line, _ in LINES)
    assert offers_of(["pwsh", "-NoProfile", "-Command", script], options) == [
        offers for _, offers in LINES]


def test_a_key_press_reads_no_rules_and_asks_no_server(hublint):
    hublint.write({".hublint.yaml": "rule_sets: [gone.yaml]"})
    hublint.env["HUBLINT_SERVER"] = "not an address"
    run = hublint("--complete=shaft-bor", "explain")
    assert (run.stdout, run.stderr) == ("shaft-bore\t\n", "")
    assert "fish" in hublint.trouble("completion", "csh")
