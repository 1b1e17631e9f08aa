"""Which back end is taken, and what Wayland's does without an X server."""
import os
import select
import socket

import pytest

from harness import PROGRAM, Server, wait_for, wait_until
from harness.canvas import classic, draw
from test_child import output_of

pytestmark = pytest.mark.wayland

BLUE = (0, 0, 255)


@pytest.fixture
def xvfb(desktops):
    return desktops(Server, window_manager=False)


@pytest.fixture
def sleeping_xwayland():
    """Only listens, as a compositor does until the first X client comes."""
    with socket.socket(socket.AF_UNIX) as listener:
        number = 1000 + os.getpid() % 50_000
        listener.bind(f"\0/tmp/.X11-unix/X{number}")
        listener.listen()
        yield {"DISPLAY": f":{number}"}
        assert not select.select([listener], [], [], 0)[0], "the X server was woken"


def backend_taken(launch, xvfb, *options, program=PROGRAM, **env):
    """Where the window opens, which must be what -report-backend says. Returns the report too."""
    terminal = launch.spawn("-report-backend", "-ut", *options, "-e", "cat", program=program,
                            env={"DISPLAY": xvfb.name, **env})

    def find():
        terminal.assert_running()
        return ("wayland" if launch.server.window_of(terminal.pid) else
                "x11" if xvfb.window_of(terminal.pid) else "")
    taken: str = wait_until(find)
    report: str = wait_until(terminal.output)
    assert report.startswith(f"{taken}: ")
    return taken, report


@pytest.mark.parametrize("options, expected, reason", [
    ([], "wayland", ""),
    (["-geometry", "50x10", "-fa", "monospace"], "wayland", ""),
    (["-fn", "xft:monospace"], "wayland", ""),
    (["-backend", "x11"], "x11", "backend"),
    (["-xrm", "*backend: x11"], "x11", "backend"),
    (["-backend", "wayland", "-profile", "xterm", "-geometry", "+5+5"], "wayland", "backend"),
    (["-backend", "auto", "-geometry", "50x10+5+5"], "x11", "position"),
    (["-xrm", "*VT100.geometry: -0-0"], "x11", "position"),
    (["-fn", "9x15"], "x11", "font"),
    (["-profile", "xterm"], "x11", "profile"),
    (["-profile", "uxterm"], "x11", "profile"),
    (["-profile", "xwsh"], "x11", "profile"),
], ids=str)
def test_with_both_there(launch, xvfb, options, expected, reason):
    taken, report = backend_taken(launch, xvfb, *options)
    assert taken == expected and reason in report


def test_options_that_name_something_of_x_take_x(launch, xvfb):
    assert backend_taken(launch, xvfb, "-display", xvfb.name, DISPLAY=None)[0] == "x11"
    assert backend_taken(launch, xvfb, "-into", str(xvfb.root.id))[0] == "x11"


def test_a_link_named_xterm_takes_x(launch, xvfb, home):
    (home / "xterm").symlink_to(PROGRAM)
    assert backend_taken(launch, xvfb, program=str(home / "xterm"))[0] == "x11"


@pytest.mark.parametrize("name", [".Xresources", ".Xdefaults", ".config/glassterm/resources"])
@pytest.mark.parametrize("line", ["*backend: x11", "XTerm*font: 9x15"])
def test_the_users_files_have_their_say(launch, xvfb, home, name, line):
    (home / name).parent.mkdir(parents=True, exist_ok=True)
    (home / name).write_text(line + "\n")
    assert backend_taken(launch, xvfb)[0] == "x11"


@pytest.mark.parametrize("options", [
    ["-geometry", "+5+5"], ["-fn", "9x15"], ["-profile", "xterm"]], ids=str)
def test_without_x_everything_opens_on_wayland(launch, xvfb, options):
    assert backend_taken(launch, xvfb, *options, DISPLAY=None)[0] == "wayland"


@pytest.mark.parametrize("name", [None, "", "stale"])
def test_without_a_compositor_it_opens_on_x(launch, xvfb, name):
    assert backend_taken(launch, xvfb, WAYLAND_DISPLAY=name)[0] == "x11"


def test_the_compositor_may_be_named_by_its_path(launch, xvfb, server):
    assert backend_taken(launch, xvfb, WAYLAND_DISPLAY=str(server.folder / server.name),
                         XDG_RUNTIME_DIR=None)[0] == "wayland"


@pytest.mark.parametrize("options, env, named", [
    (["-backend", "wayland"], {"WAYLAND_DISPLAY": "stale"}, "stale"),
    (["-backend", "wayland"], {"XDG_RUNTIME_DIR": None}, "XDG_RUNTIME_DIR"),
    (["-backend", "x11"], {"DISPLAY": None}, "DISPLAY"),
    (["-backend", "wayland", "-into", "1"], {}, "-into"),
], ids=str)
def test_a_back_end_that_was_asked_for_is_not_replaced(launch, xvfb, options, env, named):
    terminal = launch.spawn(*options, "-ut", "-e", "true", env={"DISPLAY": xvfb.name, **env})
    assert terminal.wait_for_exit() != 0
    assert named in terminal.errors()


def test_resource_files_are_read_and_reloaded_without_waking_x(launch, home, sleeping_xwayland):
    (home / ".Xdefaults").write_text("XTerm*cursorColor: sky blue\n")
    (home / ".Xresources").write_text(
        "#define INK #123456\nXTerm*foreground: INK\n"
        "XTerm*VT100.translations: #override Ctrl Alt <Key>k: string(bound)\n")
    (home / ".config/glassterm").mkdir(parents=True)
    own = home / ".config/glassterm/resources"
    own.write_text("*VT100.geometry: 33x7\n")
    terminal = launch.puppet(env=sleeping_xwayland)
    assert terminal.puppet.size()[:2] == (7, 33)
    assert terminal.puppet.ask("\033]10;?\a\033]12;?\a") == (
        b"\033]10;rgb:1212/3434/5656\a\033]12;rgb:8787/cece/ebeb\a")
    own.write_text("*VT100.background: blue\n")
    terminal.press("ctrl+shift+r")
    wait_for(lambda: terminal.background((3, 3)), BLUE)
    assert launch.spawn("-check", env=sleeping_xwayland).wait_for_exit() == 0


def test_translations_in_xresources_match(launch, home):
    (home / ".Xresources").write_text(
        "XTerm.VT100.translations: #override \\\n Ctrl ~Shift <Key>k: string(one) \\n\\\n"
        " Meta <Key>k: string(two) \\n Super <Btn1Down>: string(three) \\n\\\n"
        " Mod2 <Key>k: string(four) \\n <Btn3Down>(2): string(five)\n")
    terminal = launch.spawn("-ut", "-e", "sh", "-c", "touch ready; cat > typed")
    wait_until((home / "ready").exists)
    terminal.focus()
    terminal.press("ctrl+k", "alt+k")
    with launch.server.keyboard.holding("super"):
        terminal.click((1, 1))
    terminal.press("Num_Lock", "k", "Num_Lock")
    terminal.click((1, 1), 3, times=2)
    terminal.press("Return")
    wait_for((home / "typed").read_text, "onetwothreefourfive\n")


def test_menus_the_browser_and_the_bell_do_not_wake_x(launch, server, sleeping_xwayland):
    terminal = launch.puppet(env=sleeping_xwayland, resources=[
        "*VT100.translations: #override <Key>F5: browse-fonts()"])
    terminal.puppet.sync("\a\033]11;rgbi:0/0/1\a\033]22;watch\a")
    with server.keyboard.holding("ctrl"):
        terminal.click((1, 1), 3)
    wait_until(server.menus)
    terminal.press("Escape", "F5")
    wait_for(lambda: len(server.windows()), 2)


@pytest.mark.parametrize("font", ["fixed", "9x15", "10x20", "-*-fixed-bold-r-*-*-13-*-*-*-*-80-*"])
def test_core_fonts_look_as_they_do_on_x(launch, xvfb, font):
    text = "Wag|é\033[1mWag\033[0;4mWag\033[m┌─┐"
    ours, theirs = (draw(classic(launch, "-fn", font, server=each), text)
                    for each in (launch.server, xvfb))
    assert ours.image.size == theirs.image.size
    assert ours.ink(columns=14) == theirs.ink(columns=14)


def test_the_program_gets_no_window_id_and_keeps_its_displays(launch, sleeping_xwayland):
    listing = output_of(launch, "env", env={
        **sleeping_xwayland, "WINDOWID": "77", "XDG_ACTIVATION_TOKEN": "used"})
    variables = dict(line.split("=", 1) for line in listing.splitlines())
    assert variables["WAYLAND_DISPLAY"] == launch.server.name
    assert variables["DISPLAY"] == sleeping_xwayland["DISPLAY"]
    assert not {"WINDOWID", "XDG_ACTIVATION_TOKEN"} & set(variables)
    assert "\nDISPLAY=" not in "\n" + output_of(launch, "env")


def test_what_wayland_cannot_do_is_answered_as_a_refusal_is_on_x(launch, xvfb):
    requests = "\033[3;50;50t\033[6t\033]3;NAME=value\a\033[13t\033[13;2t"
    refusing = launch.puppet(server=xvfb, resources=[
        "*disallowedWindowOps: SetWinPosition,GetWinPosition,LowerWin,SetXprop"])
    terminal = launch.puppet(resources=["*allowWindowOps: true"])
    assert terminal.puppet.ask(requests) == refusing.puppet.ask(requests)
    sizes = "\033[11t\033[14t\033[15t\033[16t\033[18t\033[19t"
    assert terminal.puppet.ask(sizes) == refusing.puppet.ask(sizes)
