"""Fixtures of the end-to-end tests. GLASSTERM names the program, if not the release build."""
import signal
from contextlib import ExitStack

import pytest

from harness import Launcher, Server

CRASHES = {-signal.SIGSEGV, -signal.SIGABRT, -signal.SIGBUS, -signal.SIGFPE, -signal.SIGILL}


@pytest.fixture(scope="session")
def running_servers():
    """Finds or starts the server with the given keywords of `Server`."""
    started: dict[str, Server] = {}
    with ExitStack() as stack:
        def find(**kind):
            key = repr(sorted(kind.items()))
            if key not in started:
                started[key] = stack.enter_context(Server(**kind))
            return started[key]
        yield find


@pytest.fixture
def servers(running_servers):
    """For other displays, as in `launch.start(server=servers(window_manager=True))`."""
    with ExitStack() as stack:
        def find(**kind):
            found = running_servers(**kind)
            stack.callback(found.reset)
            return found
        yield find


@pytest.fixture
def server(servers):
    """The usual display: 24 bits deep, 96 DPI, no window manager."""
    return servers()


@pytest.fixture
def home(tmp_path):
    return tmp_path


@pytest.fixture
def launch(server, home):
    """Starts terminals. One that crashes fails the test, whatever the test looked at."""
    with Launcher(server, home) as launcher:
        yield launcher
        errors = "".join(terminal.errors() for terminal in launcher.terminals)
    print(errors, end="")
    assert not CRASHES & {terminal.process.returncode for terminal in launcher.terminals}, errors


@pytest.fixture
def terminal(launch):
    """A terminal with default settings and a puppet."""
    return launch.puppet()
