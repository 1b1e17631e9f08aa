"""A terminal's window on X."""
from contextlib import suppress
from functools import cached_property
from typing import Any, Iterator, Optional

from Xlib import X
from Xlib.error import XError
from Xlib.protocol import event

from .desktop import Box
from .processes import wait_until
from .server import XArea, read_property
from .terminal import Terminal


def _descendants(window: Any, depth: int) -> Iterator[Any]:
    with suppress(XError):
        for child in window.query_tree().children if depth else []:
            yield child
            yield from _descendants(child, depth - 1)


class XTerminal(Terminal):
    @cached_property
    def window(self) -> Any:
        """An Xlib object."""
        def find() -> Any:
            self.assert_running()
            return self.server.window_of(self.pid)
        return wait_until(find, lambda: "no window with _NET_WM_PID and size hints")

    def is_mapped(self) -> bool:
        return bool(self.window.get_attributes().map_state == X.IsViewable)

    def is_above(self, other: Terminal) -> bool:
        order = [window.id for window in self.server.root.query_tree().children]
        return order.index(self.window.id) > order.index(other.window.id)

    def is_dialog_of(self, owner: Terminal) -> bool:
        return bool(self.window.get_wm_transient_for().id == owner.window.id)

    def focus(self) -> None:
        wait_until(self.is_mapped, lambda: "the window is not mapped")
        self.window.set_input_focus(X.RevertToPointerRoot, X.CurrentTime)
        self.server.connection.sync()

    def raise_window(self) -> None:
        self.window.raise_window()

    def property(self, name: str) -> Any:
        return read_property(self.window, self.server.atom(name))

    def title(self) -> str:
        modern = self.property("_NET_WM_NAME")
        return str(modern.decode() if modern else self.property("WM_NAME").decode("latin-1"))

    def box(self) -> Box:
        corner = self.server.root.translate_coords(self.window, 0, 0)
        return Box(corner.x, corner.y, *self.size())

    def size(self) -> tuple[int, int]:
        return XArea(self.window).box()[2:]

    def cell_size(self) -> tuple[int, int]:
        hints = self.window.get_wm_normal_hints()
        return hints.width_inc, hints.height_inc

    def margins(self) -> tuple[int, int]:
        hints = self.window.get_wm_normal_hints()
        return hints.base_width, hints.base_height

    def resize_to(self, width: int, height: int) -> None:
        self.window.configure(width=width, height=height)
        self.server.connection.sync()

    def request_close(self) -> None:
        self.window.send_event(event.ClientMessage(
            window=self.window, client_type=self.server.atom("WM_PROTOCOLS"),
            data=(32, [self.server.atom("WM_DELETE_WINDOW"), X.CurrentTime, 0, 0, 0])))
        self.server.connection.sync()

    def screenshot(self) -> Any:
        return XArea(self.window).screenshot()

    def other_window(self, ending: str) -> Optional[Terminal]:
        self.assert_running()
        # The windows of one client have the same high bits.
        client = self.window.id >> 21
        for window in _descendants(self.server.root, 2):
            with suppress(XError):
                if window.id >> 21 == client and str(window.get_wm_name()).endswith(ending):
                    other = self.of_process(self.pid)
                    other.window = window
                    return other if other.is_mapped() else None
        return None
