"""Real shells, with and without the scripts."""
import os
from pathlib import Path

import pytest

from harness import wait_for, wait_until

SCRIPTS = Path(__file__).resolve().parents[2] / "share/shell-integration"
SHELLS = ["bash", "zsh", "fish"]
UPPER = "the upper line of a prompt"
START_UP = {
    "bash": (".bashrc", f"PS1='{UPPER}\\nready> '"),
    "zsh": (".zshrc", f"PS1=$'{UPPER}\\nready> ' RPS1=right"),
    "fish": (".config/fish/config.fish", f"""
        set fish_greeting; set fish_autosuggestion_enabled 0
        function fish_prompt; echo {UPPER}; echo 'ready> '; end
        function fish_right_prompt; echo right; end"""),
}


@pytest.fixture
def start(launch, home):
    def shell(name, script=True, **env):
        file, text = START_UP[name]
        (home / file).parent.mkdir(parents=True, exist_ok=True)
        (home / file).write_text(f"{text}\n" + f"source {SCRIPTS}/glassterm.{name}\n" * script)
        # Or fish would read all manual pages in the background.
        (home / ".local/share/fish/generated_completions").mkdir(parents=True)
        terminal = launch.start("-geometry", "60x24", command=[name],
                                env={"skip_global_compinit": "1", **env})
        terminal.wait_for_text("ready>")
        return terminal
    return shell


def run(terminal, command, last_words):
    """Types a command, and waits for the prompt after its output."""
    terminal.type(command + "\n")
    wait_until(lambda: "ready>" in terminal.text().partition(last_words)[2], terminal.text)


def wait_until_drawn(terminal, letter):
    """Types a letter at an idle shell. What it draws for a width that is gone cannot be saved."""
    pid = terminal.process.pid
    shell = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()[0]

    def idle():
        terminal.lines()
        try:
            return all(") S " in (thread / "stat").read_text()
                       for thread in Path(f"/proc/{shell}/task").iterdir())
        except OSError:  # A thread has just ended.
            return False
    wait_until(idle)
    terminal.type(letter)
    terminal.wait_for_text(letter)
    wait_until(idle)
    terminal.lines()


@pytest.mark.parametrize("shell", SHELLS)
def test_output_is_copied_and_prompts_are_found(start, server, shell):
    terminal = start(shell)
    run(terminal, "seq 100 160", "159")
    run(terminal, "seq 200 260", "259")
    terminal.press("ctrl+shift+g")
    wait_for(lambda: server.selection("CLIPBOARD"), "\n".join(map(str, range(200, 261))))
    for key, number in (("z", "200"), ("z", "100"), ("x", "200")):
        terminal.press(f"ctrl+shift+{key}")
        terminal.drag((2, 0), (2, 3))
        wait_for(server.selection, number)
        # Or the next drag would count as a double click.
        terminal.click((2, 30), button=3)


@pytest.mark.parametrize("shell, script", [*((name, True) for name in SHELLS), ("bash", False)])
def test_a_new_window_opens_in_the_shells_directory(start, home, shell, script):
    real = home / "real"
    real.mkdir()
    link = home / "l é%41"
    link.symlink_to(real)
    opener = home / "shell"
    opener.write_text(f"#!/bin/sh\necho \"$PWD\" > '{home}/new'\n")
    opener.chmod(0o755)
    (home / "new").touch()
    terminal = start(shell, script, SHELL=str(opener))
    run(terminal, "cd l*; seq 7 8", "\n8")
    terminal.press("ctrl+shift+n")
    expected = link if script else os.path.realpath(real)
    wait_for((home / "new").read_text, f"{expected}\n")


@pytest.mark.parametrize("script", [True, False])
@pytest.mark.parametrize("shell", SHELLS)
def test_resizing_harms_neither_prompt_nor_output(start, shell, script):
    terminal = start(shell, script)
    # Left to itself, bash writes its prompt over output that lacks a newline.
    run(terminal, "printf %050d 7" + ("; echo" if shell == "bash" and not script else ""), "07")
    terminal.type(": " + "abcdefgh" * 3)
    for columns, letter in ((20, "X"), (45, "Y"), (14, "Z"), (60, "W")):
        wait_until_drawn(terminal, letter)
        terminal.resize(columns=columns, rows=24)
    wait_until_drawn(terminal, "V")

    def shown():
        return [words for line in terminal.lines()
                if (words := line.removesuffix("right").rstrip(" #%⏎"))][2:]
    wait_for(shown, ["0" * 49 + "7", UPPER, "ready> : " + "abcdefgh" * 3 + "XYZWV"])


def test_actions_follow_the_marks(launch, server):
    terminal = launch.puppet("-geometry", "20x4", resources=[
        "*vt100.translations: #override <Key>F5: previous-prompt()\\n<Key>F6: next-prompt()\\n"
        "<Key>F7: select-last-output(CLIPBOARD)"])
    terminal.puppet.sync("".join(
        f"\033]133;A\a\033[48;2;{number};0;0m \033[m\033]133;B\a\r\n\033]133;C\a"
        + f"{number}\r\n" * 5 + "\033]133;D\a" for number in (100, 200)) + "\033]133;A\a$ ")
    for key, number in (("F5", 200), ("F5", 100), ("F6", 200)):
        terminal.press(key)
        wait_for(lambda: terminal.background((0, 0)), (number, 0, 0))
    terminal.press("F7")
    wait_for(lambda: server.selection("CLIPBOARD"), "\n".join(["200"] * 5))


@pytest.mark.parametrize("mark, expected", [
    ("A;redraw=0", ["a prompt t", "hat is lon", "g> typed"]), ("A", ["a prompt t", "", ""])])
def test_a_prompt_is_cut_only_if_the_shell_will_draw_it_again(launch, mark, expected):
    terminal = launch.puppet("-geometry", "40x6")
    terminal.puppet.sync(f"\033]133;{mark}\aa prompt that is long> \033]133;B\a\033[?2004htyped")
    terminal.resize(columns=10, rows=6)
    wait_for(lambda: terminal.lines()[:3], expected)


def test_output_survives_under_a_shell_that_marks_only_its_prompts(launch):
    terminal = launch.puppet("-geometry", "40x6")
    terminal.puppet.sync("\033]133;A\a$ run")
    terminal.press("Return")
    terminal.puppet.expect("\r")
    terminal.puppet.sync("\r\na long line of output\r\nworking")
    terminal.resize(columns=12, rows=6)
    wait_for(terminal.text, "$ run\na long line\nof output\nworking")
