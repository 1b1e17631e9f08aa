"""Drives a terminal on a private X server, as a user and a program would."""
from .launcher import PROGRAM, XTERM, Launcher
from .processes import wait_for, wait_until
from .puppet import Puppet
from .server import Server
from .terminal import Terminal

__all__ = ["PROGRAM", "XTERM", "Launcher", "Puppet", "Server", "Terminal", "wait_for", "wait_until"]
