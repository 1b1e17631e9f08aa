"""Drives a terminal on a private X server or Wayland desktop, as a user and a program would."""
from .compositor import Compositor
from .launcher import PROGRAM, XTERM, Launcher
from .processes import wait_for, wait_until
from .puppet import Puppet
from .server import Server
from .terminal import Terminal
from .wayland.sway import Sway

__all__ = ["PROGRAM", "XTERM", "Compositor", "Launcher", "Puppet", "Server", "Sway", "Terminal",
           "wait_for", "wait_until"]
