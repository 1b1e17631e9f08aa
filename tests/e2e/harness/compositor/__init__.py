"""A strict Wayland compositor that a test can steer and look into, for what sway cannot show."""
from .desktop import Compositor

__all__ = ["Compositor"]
