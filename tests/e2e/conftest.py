"""Fixtures of the end-to-end tests.

GLASSTERM names the program, if not the release build. BACKEND names the only back end to test."""
import os
import signal
from contextlib import ExitStack

import pytest

from harness import XTERM, Compositor, Launcher, Server, Sway

CRASHES = {-signal.SIGSEGV, -signal.SIGABRT, -signal.SIGBUS, -signal.SIGFPE, -signal.SIGILL}
BACKENDS = ["x11", "wayland"]


def is_wanted(item, wanted):
    marks = {mark.name for mark in item.iter_markers()}
    params = getattr(getattr(item, "callspec", None), "params", {})
    if "x11" in marks or params.get("program") == XTERM:
        suited = ["x11"]
    elif "wayland" in marks:
        suited = ["wayland"]
    else:
        suited = wanted[:1] if "windowless" in marks else wanted
    backend = params.get("backend", suited[0])
    return backend in suited and backend in wanted


def pytest_collection_modifyitems(items):
    wanted = os.environ.get("BACKEND", "").split() or BACKENDS
    assert set(wanted) <= set(BACKENDS), f"BACKEND must be one of {BACKENDS}"
    items[:] = [item for item in items if is_wanted(item, wanted)]


@pytest.fixture(params=BACKENDS)
def backend(request):
    return request.param


@pytest.fixture(scope="session")
def running_servers():
    """Finds or starts the `Server` or `Sway` with the given keywords."""
    started: dict[str, object] = {}
    with ExitStack() as stack:
        def find(make, **kind):
            key = repr((make, sorted(kind.items())))
            if key not in started:
                started[key] = stack.enter_context(make(**kind))
            return started[key]
        yield find


@pytest.fixture
def desktops(running_servers):
    """Gives a desktop of any class. A `Compositor` is new, and others are reset afterwards."""
    with ExitStack() as stack:
        def find(make, **kind):
            if make is Compositor:
                return stack.enter_context(Compositor(**kind))
            found = running_servers(make, **kind)
            stack.callback(found.reset)
            return found
        yield find


@pytest.fixture
def servers(desktops, backend):
    """For other displays, as in `launch.start(server=servers(window_manager=True))`.

    The keywords are those of `Server`. On Wayland, sway's tiling stands for bspwm, and the tests'
    compositor for openbox, since sway neither maximises nor minimises."""
    def find(window_manager=False, **kind):
        if backend == "x11":
            return desktops(Server, window_manager=window_manager, **kind)
        if window_manager is True:
            return desktops(Compositor, **kind)
        return desktops(Sway, tiling=bool(window_manager), **kind)
    return find


@pytest.fixture
def new_server(backend):
    """Makes a desktop that the test itself ends."""
    return Server if backend == "x11" else Sway


@pytest.fixture
def server(request, servers, backend):
    """The usual display: 24 bits deep, 96 DPI, and windows open in the corner without a frame."""
    if backend == "wayland" and (mark := request.node.get_closest_marker("own_compositor")):
        return servers(window_manager=True, **mark.kwargs)
    return servers()


@pytest.fixture
def home(tmp_path):
    return tmp_path


@pytest.fixture
def launch(server, desktops, home):
    """Starts terminals. One that crashes fails the test, whatever the test looked at."""
    with Launcher(server, home, lambda: desktops(Server, window_manager=False)) as launcher:
        yield launcher
        errors = "".join(terminal.errors() for terminal in launcher.terminals)
    print(errors, end="")
    assert not CRASHES & {terminal.process.returncode for terminal in launcher.terminals}, errors


@pytest.fixture
def terminal(launch):
    """A terminal with default settings and a puppet."""
    return launch.puppet()
