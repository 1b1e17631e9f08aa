"""Buffers, damage, frames and scale. The compositor checks each commit against its damage."""
import random

import pytest
from PIL import ImageChops

from harness import Compositor, Sway, usage, wait_for, wait_until
from harness.canvas import BLUE, GREEN, RED, draw
from harness.compositor.surfaces import XRGB
from harness.desktop import Box
from test_images import HIDE_CURSOR, kitty, noise, wait_for_image
from test_menus import MAIN, pop_up
from test_tektronix import SQUARE, open_tek

pytestmark = [pytest.mark.wayland, pytest.mark.own_compositor]

FRACTIONAL = "wp_fractional_scale_manager_v1"
SAMPLE = "┌─┐ Wag \033[1mbold\033[m 漢 \033[4mline"


def paint(terminal, colour, cell=(0, 0)):
    """Colours a cell, and waits until that shows."""
    terminal.puppet.write(HIDE_CURSOR + "\0337\033[{};{}H\033[48;2;{};{};{}m \0338".format(
        cell[0] + 1, cell[1] + 1, *colour))
    wait_for(lambda: terminal.background(cell), colour)


def damaged_area(frames):
    return sum(box.width * box.height for frame in frames for box in frame)


def edits(chance):
    """Output that scrolls, moves and overwrites."""
    word = f"\033[3{chance.randrange(7)};4{chance.choice('9994')}m" + chance.choice(
        ["word ", "漢字", "é\u0323", "😀", "│", "long " * 12])
    place = f"\033[{chance.randint(1, 12)};{chance.randint(1, 40)}H"
    return chance.choice([
        place + word, f"\033[12H\r\n{word}", f"\033[12H{word}\r\n\r\n", f"\033[H\033M{word}",
        f"\033[3;9r\033[9H\n{word}\033[r", place + "\033[2L", place + "\033[M", place + "\033[3@",
        place + "\033[K", "\033Pq#1;2;100;0;0!30~-!30~\033\\"])


@pytest.mark.parametrize("held, dpi", [(0, 96), (1, 96), (2, 144), (3, 96), (5, 192)])
def test_frame_upon_frame_equals_a_fresh_drawing(launch, desktops, held, dpi):
    server = desktops(Compositor, held_buffers=held, dpi=dpi)
    chance = random.Random(held)
    steps = [edits(chance) for _ in range(40)]
    pictures = []
    for batches in (steps, ["".join(steps)]):
        terminal = launch.puppet("-geometry", "40x12", "-sb", server=server)
        for number, batch in enumerate(batches):
            terminal.puppet.write(batch)
            paint(terminal, (number, 1, 2), (11, 39))
        terminal.puppet.write("\033[m\033[3J")
        paint(terminal, GREEN, (11, 39))
        pictures.append(terminal.screenshot().crop((0, 0, *terminal.cell_box((11, 38))[2:])))
        terminal.puppet.exit()
        terminal.wait_for_exit()
    # The marks have scrolled along in the one, and not in the other.
    marks = {(number, 1, 2) for number in range(len(steps))}
    assert all(stepwise == fresh or stepwise in marks for stepwise, fresh
               in zip(*(picture.getdata() for picture in pictures)))


@pytest.mark.parametrize("held", [0, 1, 3])
def test_a_change_damages_little_more_than_its_cells(launch, desktops, held):
    terminal = launch.puppet(server=desktops(Compositor, held_buffers=held))
    terminal.puppet.sync(HIDE_CURSOR + "text " * 300)
    paint(terminal, RED)
    frames = terminal.window.surface.frames
    before = len(frames)
    for column in range(10):
        paint(terminal, BLUE, (2 * column, 7 * column))
    width, height = terminal.cell_size()
    assert damaged_area(frames[before:]) <= 10 * 4 * width * height


def test_output_waits_for_a_frame_callback_but_an_echo_does_not(terminal, server):
    def frames_for_much_output():
        before = len(terminal.window.surface.frames)
        for blue in range(156, 256):
            terminal.puppet.sync(f"\033[48;2;0;0;{blue}m\033[2J")
            server.sync()
        return len(terminal.window.surface.frames) - before

    with server.withholding_frames():
        assert frames_for_much_output() < 10
        terminal.press("a")
        terminal.puppet.expect("a")
        paint(terminal, GREEN)
        assert frames_for_much_output() < 10
    wait_for(lambda: terminal.background((5, 5)), BLUE)


def test_a_window_that_is_not_shown_goes_on_parsing(launch, desktops):
    sway = desktops(Sway, tiling=False)
    terminal = launch.puppet(server=sway)
    terminal.window.command("move scratchpad")
    terminal.puppet.sync("line\r\n" * 50_000 + "\033[48;2;0;0;255m\033[2J\033[Hlast")
    assert terminal.text() == "last"
    terminal.window.command("scratchpad show")
    wait_for(lambda: terminal.background((5, 5)), BLUE)


def test_an_idle_window_sends_nothing_and_gives_spare_buffers_back(launch, desktops):
    server = desktops(Compositor, held_buffers=5)
    terminal = launch.puppet(server=server)
    for number in range(8):
        paint(terminal, (number, 0, 0))
    assert len(server.core.objects("wl_buffer")) >= 5
    with server.core.paused():
        terminal.window.surface.release(keep=1)
    commits = len(server.requests("wl_surface.commit"))
    wait_until(lambda: len(server.core.objects("wl_buffer")) <= 2)
    assert len(server.requests("wl_surface.commit")) == commits


def test_a_compositor_that_gives_no_buffer_back_costs_bounded_memory(launch, desktops):
    server = desktops(Compositor, held_buffers=1000)
    terminal = launch.puppet("-geometry", "20x4", server=server)
    for number in range(60):
        terminal.press("a")
        terminal.puppet.expect("a")
        terminal.puppet.sync(f"\033[48;2;0;0;{196 + number}m\033[2J")
        server.sync()
    assert usage.server_resources(terminal)["shared mappings"] < 12
    server.held_buffers = 1
    with server.core.paused():
        terminal.window.surface.release(keep=1)
    wait_for(lambda: terminal.background((2, 5)), BLUE)


def is_sharp(area):
    """Whether each pixel of its buffer is one of the monitor."""
    return area.surface.pixels.size == area.box()[2:]


@pytest.mark.parametrize("scale", [1.25, 1.5, 1.75, 2, 3])
def test_a_scale_draws_what_that_resolution_does(launch, desktops, server, scale):
    scaled = desktops(Compositor, dpi=96 * scale)
    terminal = launch.puppet("-geometry", "21x5", server=scaled)
    reference = launch.puppet("-geometry", "21x5", "-fs", str(11 * scale))
    assert terminal.puppet.size() == reference.puppet.size()
    assert draw(terminal, "Wag漢").ink(columns=5) == draw(reference, "Wag漢").ink(columns=5)
    assert is_sharp(terminal.window)

    image = noise(61, 47)
    terminal.puppet.sync("\033[2J\033[H" + kitty(image) + "\033[?1000;1006h")
    wait_for_image(terminal, image)
    terminal.click((4, 20))
    terminal.puppet.expect("\033[<0;21;5M\033[<0;21;5m")
    menu = pop_up(terminal, MAIN)
    assert is_sharp(menu) and abs(menu.box().x - scaled.pointer_position()[0]) < 10 * scale


@pytest.mark.parametrize("without", [[FRACTIONAL], ["wp_viewporter"]], ids=str)
def test_without_fractions_the_next_whole_scale_is_drawn(launch, desktops, without):
    terminal = launch.puppet(server=desktops(Compositor, dpi=144, without=without))
    assert terminal.window.surface.scale == 2 and terminal.cell_size() == (18, 35)


@pytest.mark.parametrize("without, scales", [
    ([], [2, 1.5, 1.25, 1]), ([FRACTIONAL], [2, 3, 1])], ids=["fractional", "whole"])
@pytest.mark.parametrize("by_moving", [False, True])
def test_it_follows_the_scale_and_keeps_its_grid(launch, desktops, without, scales, by_moving):
    server = desktops(Compositor, without=without)
    terminal = launch.puppet("-geometry", "31x7", server=server)
    first = draw(terminal, SAMPLE).image
    for scale in scales:
        before = terminal.cell_size()
        if by_moving:
            server.move_to(server.add_monitor(scale))
        else:
            server.set_scale(scale)
        wait_until(lambda: terminal.cell_size() != before and is_sharp(terminal.window))
        assert terminal.puppet.size()[:2] == (7, 31)
    wait_until(lambda: terminal.screenshot() == first)


@pytest.mark.parametrize("without", [[], ["zxdg_output_manager_v1"]], ids=str)
def test_a_scale_that_is_told_only_once_the_window_shows(launch, desktops, without):
    server = desktops(Compositor, dpi=144, without=without)
    server.tells_scale_early = False
    terminal = launch.puppet(server=server)
    wait_until(lambda: is_sharp(terminal.window))
    wait_for(lambda: terminal.puppet.size()[:2], (24, 80))


def test_it_follows_sways_monitors_and_outlives_them(launch):
    with Sway(size="800x600") as sway:
        terminal = launch.puppet("-geometry", "31x7", server=sway)
        sway.command("create_output")
        sway.command("output HEADLESS-2 scale 2")
        for change, cell in (("move to output HEADLESS-2", (18, 35)),
                             ("move to output HEADLESS-1", (9, 18)),
                             ("focus; output HEADLESS-1 scale 2", (18, 35)),
                             ("focus; output * scale 1", (9, 18))):
            terminal.window.command(change)
            wait_for(terminal.puppet.size, (7, 31, 31 * cell[0], 7 * cell[1]))
        sway.command("output * disable")
        terminal.puppet.sync("line\r\n" * 1000 + "last")
        sway.command("output * enable")
        assert terminal.text().endswith("last")


@pytest.mark.own_compositor(dpi=144)
def test_the_tektronix_window_is_sharp(launch):
    _, tek = open_tek(launch, SQUARE)
    wait_until(lambda: ImageChops.invert(tek.screenshot()).getbbox())
    assert is_sharp(tek.window)


@pytest.mark.parametrize("opacity, blank", [("1", RED), ("0.5", (128, 0, 127))])
def test_only_the_default_background_shows_what_is_behind(launch, server, opacity, blank):
    terminal = launch.puppet("-opacity", opacity, "-bg", "#ff0000", "-fg", "#00ff00")
    terminal.puppet.write("\033[3H█ \033[48;2;255;0;0m \033[m")

    def colours():
        screen = server.screenshot(Box(0, 0, 100, 100), ground=BLUE)
        return [screen.getpixel(terminal.spot((2, column))) for column in range(3)]
    wait_for(colours, [GREEN, blank, RED])
    # A compositor draws nothing behind a buffer that has no alpha.
    assert (terminal.window.surface.held[-1].layout == XRGB) == (opacity == "1")


def test_opacity_under_sway(launch, desktops):
    sway = desktops(Sway, tiling=False)
    launch.puppet("-bg", "#0000ff", server=sway)
    terminal = launch.puppet("-opacity", "0.5", "-bg", "#ff0000", server=sway)
    wait_for(lambda: terminal.background((5, 5)), (128, 0, 127))
