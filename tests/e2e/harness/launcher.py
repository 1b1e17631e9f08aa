"""Starting terminals."""
import os
import select
import socket
import subprocess
import sys
import tempfile
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Callable, Mapping, Optional, Sequence

from .processes import stop, wait_until
from .puppet import Puppet
from .server import Server
from .terminal import Terminal, printing_resources
from .wayland.desktop import WaylandDesktop
from .wayland.terminal import WaylandTerminal
from .x_terminal import XTerminal

HERE = Path(__file__).resolve().parent
PROGRAM = os.path.abspath(os.environ.get("GLASSTERM", HERE.parents[2] / "build/release/glassterm"))
XTERM = "/usr/bin/xterm"


class Launcher(ExitStack):
    """Starts terminals in a private home, which is also their directory, and ends them.

    When the desktop is Wayland's, `x_server` finds a display for xterm to be compared on."""

    def __init__(self, server: Any, home: Path,
                 x_server: Optional[Callable[[], Server]] = None) -> None:
        super().__init__()
        self.server = server
        self.home = home
        self._x_server = x_server
        if isinstance(server, WaylandDesktop):
            server.home = home
        self.terminals: list[Terminal] = []

    def _scratch(self) -> Path:
        # Not under pytest's folder, which can be too deep for a socket's address.
        return Path(self.enter_context(tempfile.TemporaryDirectory(prefix="glassterm-")))

    def spawn(self, *arguments: str, program: str = PROGRAM, server: Any = None,
              env: Mapping[str, Optional[str]] = {}, folder: Optional[Path] = None,
              **popen: Any) -> Terminal:
        """Starts it with just these arguments, and waits for nothing. None in `env` unsets."""
        server = server or self.server
        if program == XTERM and self._x_server and not isinstance(server, Server):
            server = self._x_server()
            if (resources := self.home / ".Xresources").exists():
                server.set_resources(resources.read_text())
        folder = folder or self._scratch()
        variables: dict[str, Optional[str]] = {
            **server.environment, "HOME": str(self.home), "SHELL": "/bin/bash",
            "XDG_CACHE_HOME": str(self.home.parent / "cache"), **env}
        with open(folder / "stdout", "wb") as output, open(folder / "stderr", "wb") as errors:
            process = subprocess.Popen(
                [program, *arguments], cwd=self.home, stdin=subprocess.DEVNULL, stdout=output,
                stderr=errors, env={k: v for k, v in variables.items() if v is not None}, **popen)
        self.callback(stop, process)
        kind = XTerminal if isinstance(server, Server) else WaylandTerminal
        self.terminals.append(kind(server, process, folder))
        return self.terminals[-1]

    def start(self, *options: str, command: Sequence[str] = (), resources: Sequence[str] = (),
              focus: bool = True, **spawn: Any) -> Terminal:
        """Starts it on a command or a shell, with a readable screen, and gives it the keyboard.

        Resources are lines such as "*saveLines: 50". One that sets the translations must bind
        Pause to print() again, if text is to be read without a puppet."""
        folder = self._scratch()
        lines = [*printing_resources(folder), "*utmpInhibit: true", *resources]
        terminal = self.spawn(*(word for line in lines for word in ("-xrm", line)), *options,
                              *(["-e", *command] if command else []), folder=folder, **spawn)
        if focus:
            terminal.focus()
        return terminal

    def puppet(self, *options: str, **start: Any) -> Terminal:
        """Like `start`, but the test plays the program, through the terminal's `puppet`."""
        address = str(self._scratch() / "socket")
        with socket.socket(socket.AF_UNIX) as listener:
            listener.bind(address)
            listener.listen()
            relay = [sys.executable, "-I", "-S", str(HERE / "relay.py"), address]
            terminal = self.start(*options, command=relay, **start)

            def connected() -> bool:
                terminal.assert_running()
                return bool(select.select([listener], [], [], 0)[0])
            wait_until(connected, lambda: "the child did not start")
            terminal.puppet = Puppet(listener.accept()[0])
        self.callback(terminal.puppet.exit)
        return terminal
