"""What the desktops of both window systems are described with."""
import os
from typing import Any, NamedTuple, Protocol

# An environment that names no window system.
NO_DISPLAY = {"DISPLAY": None, "WAYLAND_DISPLAY": None}


class Box(NamedTuple):
    x: int
    y: int
    width: int
    height: int


class Area(Protocol):
    """Something on the screen, such as a menu."""

    def box(self) -> Box: ...

    def screenshot(self) -> Any:
        """A PIL image."""


def base_environment() -> dict[str, str]:
    return {"PATH": "/usr/local/bin:/usr/bin:/bin", "LANG": "C.UTF-8",
            **{name: value for name, value in os.environ.items()
               if name.endswith(("SAN_OPTIONS", "FONTCONFIG_FILE"))}}
