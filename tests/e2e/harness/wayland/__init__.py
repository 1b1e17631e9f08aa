"""Wayland desktops to run a terminal on: sway, and a compositor of the tests' own."""
