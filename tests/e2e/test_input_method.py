"""Typing Korean through uim's XIM server."""

import signal
import subprocess
from contextlib import ExitStack

import pytest
from PIL import ImageChops

from harness import wait_for, wait_until
from harness.canvas import Picture, draw

pytestmark = pytest.mark.x11

UIM = {"XMODIFIERS": "@im=uim"}
# Shift+space turns Hangul on and off, and on the usual layout these keys make one syllable.
SYLLABLE_KEYS, SYLLABLE = "gks", "한"


@pytest.fixture
def start_uim(server, home):
    # uim serves no C locale, so it gets one under another name.
    (home / "en_US.UTF-8").symlink_to("/usr/lib/locale/C.utf8")
    # Without a runtime folder it leaves no helper running, which only its toolbar needs.
    environment = {**server.environment, "HOME": str(home), "LOCPATH": str(home),
                   "LANG": "en_US.UTF-8", "XDG_RUNTIME_DIR": "/dev/null"}
    with ExitStack() as stack:
        def start():
            wait_for(lambda: server.selection_owner("@server=uim"), 0)
            process = subprocess.Popen(["uim-xim", "--engine=byeoru"], env=environment,
                                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            stack.enter_context(process)
            stack.callback(process.kill)
            wait_until(lambda: server.selection_owner("@server=uim"))
            return process

        yield start


def type_korean(terminal):
    terminal.press("shift+space", *SYLLABLE_KEYS, "shift+space", "Return")
    return terminal.puppet.read_until("\r").decode().strip()


def test_preedit_over_the_spot(launch, start_uim):
    start_uim()
    terminal = launch.puppet("-geometry", "30x8", env=UIM)
    terminal.press("a", "ctrl+Up")
    terminal.puppet.expect("a\033[1;5A")
    terminal.puppet.sync("\033[?25l\033[5;21H\033[7m \033[m")
    wait_until(lambda: Picture(terminal).ink((4, 20)))
    terminal.press("shift+space", *SYLLABLE_KEYS)
    wait_until(lambda: Picture(terminal).ink((4, 21)))
    terminal.press("shift+space")
    terminal.puppet.expect(SYLLABLE)


@pytest.mark.parametrize("pixels", [13, 20])
def test_preedit_has_the_font_that_is_named(launch, start_uim, pixels):
    start_uim()
    terminal = launch.puppet("-fx", f"-misc-fixed-medium-r-normal--{pixels}-*", env=UIM)
    terminal.press("a")
    terminal.puppet.expect("a")
    terminal.puppet.sync("\033[?25l\033[5;21H\033[7m \033[m")
    wait_until(lambda: Picture(terminal).ink((4, 20)))
    before = terminal.screenshot()

    def height_of_preedit():
        box = ImageChops.difference(before, terminal.screenshot()).getbbox()
        return box[3] - box[1] if box else 0
    terminal.press("shift+space", *SYLLABLE_KEYS)
    wait_until(lambda: abs(height_of_preedit() - pixels) <= 2, lambda: str(height_of_preedit()))


def test_preedit_in_a_window_of_the_server(launch, server, start_uim):
    start_uim()
    terminal = launch.puppet("-geometry", "30x8", "-xrm", "*preeditType: Root", env=UIM)
    terminal.press("shift+space", *SYLLABLE_KEYS)
    wait_until(lambda: server.root.query_tree().children[-1].get_attributes().override_redirect)
    assert not terminal.window.query_tree().children
    terminal.press("shift+space")
    terminal.puppet.expect(SYLLABLE)


def test_typing_goes_on_as_the_server_comes_and_goes(launch, server, start_uim):
    terminal = launch.puppet(env=UIM)
    for _ in range(2):
        assert type_korean(terminal) == SYLLABLE_KEYS
        uim = start_uim()
        wait_for(lambda: type_korean(terminal), SYLLABLE)
        terminal.puppet.sync()
        uim.kill()
        wait_for(lambda: server.selection_owner("@server=uim"), 0)


def test_server_that_stalls_and_dies_holds_up_no_output(launch, server, start_uim):
    uim = start_uim()
    terminal = launch.puppet("-geometry", "20x4", env=UIM)
    assert type_korean(terminal) == SYLLABLE
    for _ in range(4):
        draw(terminal, "")
    uim.send_signal(signal.SIGSTOP)
    for _ in range(2):
        assert draw(terminal, "x").ink()
    uim.kill()
    wait_for(lambda: server.selection_owner("@server=uim"), 0)
    assert type_korean(terminal) == SYLLABLE_KEYS


@pytest.mark.parametrize("style", ["OverTheSpot", "Root"])
def test_server_that_dies_over_a_key(launch, server, start_uim, style):
    uim = start_uim()
    terminal = launch.puppet("-geometry", "20x4", "-xrm", f"*preeditType: {style}", env=UIM)
    assert type_korean(terminal) == SYLLABLE
    terminal.puppet.sync()
    uim.send_signal(signal.SIGSTOP)
    terminal.type("abc")
    uim.kill()
    wait_for(lambda: server.selection_owner("@server=uim"), 0)
    assert type_korean(terminal).endswith(SYLLABLE_KEYS)
    start_uim()
    wait_for(lambda: type_korean(terminal), SYLLABLE)


@pytest.mark.parametrize("style", ["OverTheSpot", "Root"])
def test_server_that_stalls_over_a_key_and_wakes(launch, start_uim, style):
    uim = start_uim()
    terminal = launch.puppet("-geometry", "20x4", "-xrm", f"*preeditType: {style}", env=UIM)
    assert type_korean(terminal) == SYLLABLE
    uim.send_signal(signal.SIGSTOP)
    terminal.type("abc")
    assert draw(terminal, "x").ink()
    terminal.puppet.expect("abc")
    uim.send_signal(signal.SIGCONT)

    # The method may come back in the middle of a try, so each turns it on or off only once.
    def toggle_and_type():
        terminal.press("shift+space", *SYLLABLE_KEYS, "Return")
        typed = terminal.puppet.read_until("\r").decode().strip()
        assert "abc" not in typed
        return typed

    wait_for(toggle_and_type, SYLLABLE)


def test_closing_does_not_wait_for_the_server(launch, start_uim):
    uim = start_uim()
    terminal = launch.puppet(env=UIM)
    assert type_korean(terminal) == SYLLABLE
    uim.send_signal(signal.SIGSTOP)
    terminal.request_close()
    assert terminal.wait_for_exit() == 0


@pytest.mark.parametrize("setting, env, typed", [
    ("inputMethod: uim", {}, SYLLABLE), ("openIm: false", UIM, SYLLABLE_KEYS)])
def test_settings_choose_the_server(launch, start_uim, setting, env, typed):
    start_uim()
    assert type_korean(launch.puppet("-xrm", f"*{setting}", env=env)) == typed
