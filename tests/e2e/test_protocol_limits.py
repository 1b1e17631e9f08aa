"""Requests, sizes and names at the limits of the X protocol."""

import base64
import os
import resource
import socket
import struct

import pytest
from Xlib import X

from harness import Server, wait_for, wait_until
from harness.canvas import Picture, classic, draw
from harness.narrow_display import NarrowDisplay

LONG_NAME = "x" * 300


@pytest.fixture
def narrow(server):
    with NarrowDisplay(server) as display:
        yield display


@pytest.mark.x11
@pytest.mark.parametrize("options, output", [
    (["-fa", "monospace:pixelsize=200:rgba=rgb", "-geometry", "6x3"], "W😀▓"),
    (["-fa", "monospace:pixelsize=260", "-geometry", "6x3"], "W@\r\n\033#6M"),
    (["-fn", "5x7", "-geometry", "300x100"], "\033[9m" + "x \033[41m \033[49m" * 9000),
    (["-geometry", "150x20"], "\033Pq#1;2;100;0;0" + "!1100~-" * 30 + "\033\\"),
], ids=["subpixels", "masks", "runs", "picture"])
def test_smallest_requests_draw_the_same(launch, narrow, options, output):
    pictures = [draw(launch.puppet(*options, env=env), output).image
                for env in ({}, {"DISPLAY": narrow.name})]
    assert pictures[0].tobytes() == pictures[1].tobytes()
    assert narrow.longest > 12000


@pytest.mark.x11
def test_smallest_requests_carry_titles_and_selections(launch, server, narrow):
    text = "wörd " * 20000
    terminal = launch.puppet("-T", "日" * 9000, env={"DISPLAY": narrow.name})
    terminal.puppet.sync(f"\033]52;c;{base64.b64encode(text.encode()).decode()}\a")
    wait_for(lambda: server.selection("CLIPBOARD"), text)
    assert set(terminal.title()) == {"日"}
    assert terminal.property("WM_COMMAND") is None


@pytest.mark.x11
def test_window_wider_than_coordinates_reach(launch, server):
    terminal = classic(launch, "-bw", "0")
    terminal.window.configure(x=-32000, width=60000)
    server.connection.sync()
    wait_for(lambda: terminal.puppet.size()[1], (32767 - 4) // 6)
    terminal.puppet.sync("\033[?25l\033[1;9999H\033[101m \033[m")
    wait_for(lambda: server.root.get_image(758, 5, 1, 1, X.ZPixmap, 0xffffff).data[:3], b"\0\0\xff")


@pytest.mark.x11
def test_place_beyond_16_bits_does_not_wrap_around(launch):
    terminal = classic(launch, "-geometry", "30x6--32767+0", focus=False)
    assert terminal.window.get_geometry().x == 32767


@pytest.mark.x11
def test_window_that_the_server_has_no_memory_for(launch):
    with Server() as server:
        link = server.connection.display.socket
        pid = struct.unpack("3i", link.getsockopt(socket.SOL_SOCKET, socket.SO_PEERCRED, 12))[0]
        with open(f"/proc/{pid}/statm") as sizes:
            limit = int(sizes.read().split()[0]) * resource.getpagesize() + (100 << 20)
        resource.prlimit(pid, resource.RLIMIT_AS, (limit, limit))
        terminal = launch.puppet("-fs", "60", server=server)
        terminal.resize(columns=200, rows=60)
        wait_until(lambda: "has memory for only" in terminal.errors())
        terminal.resize(columns=10, rows=3)
        wait_for(lambda: terminal.puppet.size()[:2], (3, 10))
        assert draw(terminal, "x").ink()
        terminal.puppet.exit()
        assert terminal.wait_for_exit() == 0


@pytest.mark.x11
def test_icon_too_wide_for_a_pixmap(launch, home):
    (home / "wide.xpm").write_text('/* XPM */\nstatic char *wide[] = {\n"40000 1 1 1",\n'
                                   f'"x c #ff0000",\n"{"x" * 40000}"}};\n')
    terminal = classic(launch, resources=[f"iconHint: {home}/wide.xpm"])
    assert "wide.xpm" in terminal.errors()
    assert terminal.property("_NET_WM_ICON")


@pytest.mark.x11
def test_font_names_too_long_for_the_server(launch):
    terminal = classic(launch, "-pf", LONG_NAME, resources=[f"VT100.font4: {LONG_NAME}"])
    terminal.point_at((1, 1))
    wait_until(lambda: "no pointer font" in terminal.errors())
    terminal.press("shift+KP_Add")
    wait_until(lambda: terminal.cell_size() > (6, 13))
    assert Picture(terminal).ink()


def test_warning_does_not_go_to_the_server_when_stderr_is_closed(launch):
    terminal = launch.spawn("-bg", "nosuch", "-e", "true", preexec_fn=lambda: os.close(2))
    assert terminal.wait_for_exit() == 0
