"""The tests' compositor notices what it is there to notice."""
import os

import pytest

from harness import Compositor
from harness.wayland.client import Client

pytestmark = pytest.mark.wayland

SIDE = 8


@pytest.mark.parametrize("drawn_in, damage, complaint", [
    (1, (2, 3, 1, 1), None), (1, (3, 3, 5, 5), r"\(2, 3, 3, 4\) have changed outside the damage"),
    (0, (2, 3, 1, 1), "written to while it was held")], ids=["right", "damage", "held"])
def test_a_second_frame(drawn_in, damage, complaint):
    size = 4 * SIDE * SIDE
    with Compositor() as compositor, open(os.memfd_create("pixels"), "wb") as file:
        client = Client(compositor.folder / compositor.name)
        compositor.callback(client.close)
        pool = client.bind("wl_shm").create_pool(file.fileno(), file.truncate(2 * size))
        buffers = [pool.create_buffer(start, SIDE, SIDE, 4 * SIDE, 1) for start in (0, size)]
        surface = client.bind("wl_compositor", 4).create_surface()

        def show(number, *box):
            surface.attach(buffers[number], 0, 0)
            surface.damage_buffer(*box)
            surface.commit()
            client.sync()
        show(0, 0, 0, SIDE, SIDE)
        os.pwrite(file.fileno(), b"\xff", drawn_in * size + 4 * (3 * SIDE + 2))
        show(drawn_in, *damage)
        if complaint:
            with pytest.raises(AssertionError, match=complaint):
                compositor.check()
            compositor.core.faults.clear()
