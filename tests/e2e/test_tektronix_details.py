"""The Tektronix window's plotting modes, bindings and size on other displays."""
import pytest
from Xlib import X

from test_tektronix import (ENTER, LEAVE, address, bindings, line, open_tek, tek_window,
                            wait_for_ink)


def test_its_first_size_follows_the_resolution(launch, servers):
    terminal = launch.puppet(server=servers(dpi=192))
    terminal.puppet.write(ENTER)
    assert tek_window(terminal).size() == (1504, 1134)


@pytest.mark.parametrize("output, box", [
    ("\034" + address(100, 100) + address(300, 200), (100, 579, 301, 680)),
    (line((100, 100)) + "\036P" + "A" * 400 + "D" * 200, (100, 629, 201, 680))],
    ids=["points", "incremental"])
def test_points_and_steps_are_drawn(launch, output, box):
    _, tek = open_tek(launch, output + LEAVE)
    wait_for_ink(tek, box, slack=2)


def test_the_users_translations_work_in_it(launch):
    terminal, tek = open_tek(launch, resources=bindings("tek4014", '<Key>F5: string("five")'))
    tek.focus()
    tek.press("F5", "x")
    terminal.puppet.expect("fivex")


@pytest.mark.x11
def test_it_follows_a_new_modifier_mapping(launch, server):
    terminal, tek = open_tek(launch, resources=bindings("tek4014", 'Alt<Key>a: string("alt")'))
    tek.focus()
    tek.press("alt+a")
    terminal.puppet.expect("alt")
    rows = [list(row) for row in server.connection.get_modifier_mapping()]
    launch.callback(server.connection.set_modifier_mapping, list(rows))
    rows[X.Mod1MapIndex], rows[X.Mod3MapIndex] = rows[X.Mod3MapIndex], rows[X.Mod1MapIndex]
    server.connection.set_modifier_mapping(rows)
    tek.press("alt+a", "x", "x", "x")
    terminal.puppet.expect("alt")
