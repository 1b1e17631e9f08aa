"""Everyday programs, driven by real key and pointer events."""
import pytest

from harness import wait_for, wait_until


@pytest.fixture
def bash(launch, home):
    (home / ".bashrc").write_text("PS1='ready> '\n")
    (home / ".bash_profile").write_text(". ~/.bashrc\n")
    terminal = launch.start()
    terminal.wait_for_text("ready>")
    return terminal


def test_bash_edits_and_recalls_lines(bash):
    bash.type("echo $((6 * 77")
    bash.press("BackSpace")
    bash.type("))\n")
    bash.wait_for_text("42")
    bash.press("Up", "Left", "Left", "0", "Return")
    bash.wait_for_text("420")
    bash.press("ctrl+d")
    assert bash.wait_for_exit() == 0


def test_bash_takes_a_selected_word(bash, server):
    bash.type("echo first sec''ond\n")
    row, _ = bash.wait_for_text("first second")
    bash.click((row, 8), times=2)
    wait_for(server.selection, "second")
    bash.click((row, 0), button=2)
    bash.wait_for_text("ready> second")


def test_vim_follows_the_mouse_and_restores_the_screen(bash, home):
    notes = home / "notes"
    notes.write_text("one\ntwo three\n")
    bash.type("vim --clean -c 'set mouse=a' notes\n")
    bash.click(bash.wait_for_text("three"))
    bash.type("cwfour\033:wq\n")
    wait_for(notes.read_text, "one\ntwo four\n")
    bash.wait_for_text("ready> vim")
    assert "four" not in bash.text()


def test_tmux_splits_and_picks_a_pane_by_click(bash, home):
    (home / ".tmux.conf").write_text("set -g mouse on\nset -g destroy-unattached on\n"
                                     "set -g assume-paste-time 0\nset -g status-left 'pane #P '\n")
    bash.type("tmux -S socket\n")
    bash.wait_for_text("pane 0")
    bash.press("ctrl+b", "percent")
    bash.wait_for_text("pane 1")
    assert bash.lines()[10][40] == "│"
    wait_until(lambda: bash.background((23, 30)) != bash.background((10, 30)))
    bash.click((5, 5))
    bash.wait_for_text("pane 0")


def test_htop_takes_function_keys_and_clicks(launch):
    terminal = launch.start(command=["htop"])
    terminal.wait_for_text("F10Quit")
    terminal.press("F2")
    terminal.click(terminal.wait_for_text("Done"))
    terminal.wait_for_text("F10Quit")
    terminal.press("F10")
    assert terminal.wait_for_exit() == 0


def test_less_pages_searches_and_follows_a_resize(launch, home):
    (home / "text").write_text("".join(f"line {number}.\n" for number in range(1, 201)))
    terminal = launch.start(command=["less", "text"])
    terminal.wait_for_text("line 23.")
    terminal.press("Next")
    wait_for(lambda: terminal.lines()[0], "line 24.")
    terminal.type("/line 100\n")
    wait_for(lambda: terminal.lines()[0], "line 100.")
    wait_until(lambda: terminal.background((0, 4)) != terminal.background((1, 4)))
    terminal.resize(columns=80, rows=30)
    terminal.wait_for_text("line 128.")
