"""A few seconds of what scripts/soak does for ten minutes."""
import pytest

from soak import Soak

pytestmark = pytest.mark.x11


def test_nothing_grows(launch):
    soak = Soak(launch)
    for _ in range(15):
        soak.turn()
    assert {"X WINDOW", "X PIXMAP", "X PICTURE"} <= soak.samples[-1].keys()
    assert soak.growth() == {}
    assert soak.terminal.errors() == ""
