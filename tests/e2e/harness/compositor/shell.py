"""Windows and popups: xdg-shell, with decorations and activation."""
import struct
from enum import IntEnum
from typing import Any, Iterable, Optional

from PIL import Image

from ..desktop import Box
from ..wayland.wire import Object
from .core import Resource, pid_of
from .surfaces import Surface

State = IntEnum("State", "MAXIMISED FULL_SCREEN RESIZING ACTIVATED "
                         "TILED_LEFT TILED_RIGHT TILED_TOP TILED_BOTTOM")
CLIENT_SIDE, SERVER_SIDE = 1, 2
# For each of a positioner's anchors and gravities, which way it points.
DIRECTIONS = [(0, 0), (0, -1), (0, 1), (-1, 0), (1, 0), (-1, -1), (-1, 1), (1, -1), (1, 1)]
SLIDE, RESIZE = 1, 16


class Shell(Resource):
    """xdg_wm_base, and the globals that extend a window."""

    def on_get_xdg_surface(self, made: Object, surface: Object) -> None:
        self.require(not surface.owner.pixels, "the surface already has a buffer")
        ShellSurface(self.compositor, made, surface.owner)

    def on_get_toplevel_decoration(self, made: Object, toplevel: Object) -> None:
        toplevel.owner.decoration = Decoration(self.compositor, made, toplevel.owner)

    def on_get_activation_token(self, made: Object) -> None:
        Token(self.compositor, made)

    def on_activate(self, token: str, surface: Object) -> None:
        """As desktops do, it gives the focus only for a token that comes from the user."""
        window = surface.owner.role
        if token in self.compositor.launch_tokens:
            if window.shown:
                window.focus()
        elif window is not self.compositor.focused:
            window.urgent = True


class Token(Resource):
    def on_commit(self) -> None:
        self.wire.done(f"token-{next(self.compositor.core.serials)}")


class Decoration(Resource):
    def __init__(self, compositor: Any, wire: Object, window: "Window") -> None:
        super().__init__(compositor, wire)
        self._window = window

    def on_destroy(self) -> None:
        self.require(self._window.wire.alive, "it has outlived its window")


class ShellSurface(Resource):
    def __init__(self, compositor: Any, wire: Object, surface: Surface) -> None:
        super().__init__(compositor, wire)
        self.surface = surface
        self.geometry: Optional[Box] = None
        # What each configure event that has not been answered asks for, by its serial.
        self.unanswered: dict[int, Any] = {}
        self.answered: Any = None

    def on_get_toplevel(self, made: Object) -> None:
        Window(self, made)

    def on_get_popup(self, made: Object, parent: Object, positioner: Object) -> None:
        Popup(self, made, parent.owner.surface.role, positioner)

    def on_set_window_geometry(self, *box: int) -> None:
        self.require(min(box[2:]) > 0, "the geometry is empty")
        self.geometry = Box(*box)

    def on_ack_configure(self, serial: int) -> None:
        self.require(serial in self.unanswered, f"no configure event has the serial {serial}")
        self.answered = self.unanswered.get(serial)
        self.unanswered = {each: wish for each, wish in self.unanswered.items() if each > serial}

    def on_destroy(self) -> None:
        self.require(not self.surface.role, "it was destroyed before its window")

    def configure(self, wish: Any) -> None:
        serial = next(self.compositor.core.serials)
        self.unanswered[serial] = wish
        self.wire.configure(serial)


class Role(Resource):
    """What a window and a popup share. `x` and `y` are where the surface's corner is."""

    def __init__(self, shell: ShellSurface, wire: Object) -> None:
        super().__init__(shell.compositor, wire)
        self.shell, self.surface = shell, shell.surface
        self.surface.role = self
        self.x = self.y = 0
        self.shown = self._greeted = False

    def geometry(self) -> Box:
        """The visible part with the client's decorations, measured from the surface's corner."""
        return self.shell.geometry or Box(0, 0, *self.surface.size)

    def box(self) -> Box:
        return Box(*map(self.compositor.to_pixels, (self.x, self.y, *self.surface.size)))

    def screenshot(self) -> Any:
        with self.compositor.core.paused():
            pixels, size = self.surface.pixels, self.box()[2:]
        return pixels.image().convert("RGB").resize(size) if pixels else Image.new("RGB", (1, 1))

    def committed(self) -> None:
        if self.surface.pixels:
            self.require(self.shell.answered, "it has a buffer before it was configured")
            self.check()
            if not self.shown:
                self.appear()
        elif self.shown:
            self.gone_from_view()
        elif not self._greeted:
            self._greeted = True
            self.greet()
        self.compositor.rearranged()

    def greet(self) -> None:
        raise NotImplementedError

    def check(self) -> None:
        pass

    def appear(self) -> None:
        self.shown = True
        self.compositor.stack.append(self)
        self.compositor.place_on_monitor(self.surface)

    def gone_from_view(self) -> None:
        if self.shown:
            self.compositor.stack.remove(self)
        self.shown = self._greeted = False
        self.shell.answered = None

    def gone(self) -> None:
        self.gone_from_view()
        self.surface.role = None
        self.compositor.rearranged()


class Window(Role):
    """A `Toplevel`."""

    def __init__(self, shell: ShellSurface, wire: Object) -> None:
        super().__init__(shell, wire)
        self.number, self.pid = next(self.compositor.core.serials), pid_of(wire.link)
        self.title = self.app_id = ""
        self.parent: Optional[Window] = None
        self.decoration: Optional[Decoration] = None
        self.least_size = self.greatest_size = (0, 0)
        self.tiled = self.urgent = self.minimised = False
        self.states: set[State] = set()
        self._size = (0, 0)

    def on_set_title(self, title: str) -> None:
        self.title = title

    def on_set_app_id(self, app_id: str) -> None:
        self.app_id = app_id

    def on_set_parent(self, parent: Optional[Object]) -> None:
        self.parent = parent.owner if parent else None

    def on_set_min_size(self, width: int, height: int) -> None:
        self.least_size = (width, height)

    def on_set_max_size(self, width: int, height: int) -> None:
        self.greatest_size = (width, height)

    def on_set_maximized(self) -> None:
        self.set_state(State.MAXIMISED, True)

    def on_unset_maximized(self) -> None:
        self.set_state(State.MAXIMISED, False)

    def on_set_fullscreen(self, _output: Optional[Object]) -> None:
        self.set_state(State.FULL_SCREEN, True)

    def on_unset_fullscreen(self) -> None:
        self.set_state(State.FULL_SCREEN, False)

    def on_set_minimized(self) -> None:
        self.minimised = True

    def set_state(self, state: State, wanted: bool) -> None:
        with self.compositor.core.paused():
            self.states = self.states | {state} if wanted else self.states - {state}
            if self.states & {State.MAXIMISED, State.FULL_SCREEN}:
                self._size = self.compositor.logical_size()
            elif state != State.ACTIVATED:
                # The client is left to remember the size that it had.
                self._size = (0, 0)
            if self._greeted:
                self.configure(*self._size)

    def configure(self, width: int, height: int, states: Optional[Iterable[int]] = None) -> None:
        """The size is the geometry's, in the compositor's coordinates."""
        with self.compositor.core.paused():
            self._size = (width, height)
            listed = sorted(self.states if states is None else states)
            self.states = {state for state in State if state in listed}
            self.wire.configure(width, height, struct.pack(f"{len(listed)}I", *listed))
            if self.decoration:
                self.decoration.wire.configure(self.compositor.decoration_mode)
            self.shell.configure((self._size, self.states))

    def greet(self) -> None:
        self.wire.wm_capabilities(struct.pack("4I", 1, 2, 3, 4))
        self.compositor.greet(self)

    def usual_greeting(self) -> None:
        self.configure(*self._size)

    def check(self) -> None:
        self.require(all(not most or least <= most
                         for least, most in zip(self.least_size, self.greatest_size)),
                     "the least size is above the greatest")
        size, states = self.shell.answered or ((0, 0), set())
        if State.MAXIMISED in states and State.FULL_SCREEN not in states and all(size):
            self.require(self.geometry()[2:] == size, f"maximised to {size}, not {self.geometry()}")
        elif not self.shell.unanswered and states <= {State.ACTIVATED}:
            # A floating window may choose its size, which later events must not take back.
            self._size = (0, 0)

    def appear(self) -> None:
        super().appear()
        self.focus()

    def focus(self) -> None:
        with self.compositor.core.paused():
            self.urgent = self.minimised = False
            self.compositor.stack.remove(self)
            self.compositor.stack.append(self)
            self.compositor.set_focus(self)

    def move(self, x: int, y: int) -> None:
        with self.compositor.core.paused():
            self.x, self.y = (round(each / self.compositor.scale) for each in (x, y))
            self.compositor.rearranged()

    def resize(self, width: int, height: int) -> None:
        with self.compositor.core.paused():
            across, down = (round(pixels / self.compositor.scale) + outer - inner
                            for pixels, outer, inner
                            in zip((width, height), self.geometry()[2:], self.surface.size))
            self.configure(across, down)

    def request_close(self) -> None:
        with self.compositor.core.paused():
            self.wire.close()


class Popup(Role):
    def __init__(self, shell: ShellSurface, wire: Object, parent: Role, positioner: Object) -> None:
        super().__init__(shell, wire)
        self.parent = parent
        self.grabs = False
        self._place = self._solve(positioner)

    def _solve(self, positioner: Object) -> Box:
        """It slides and shrinks to stay on the monitor, if it may. It is never flipped."""
        size, anchor_box = positioner.last("set_size"), positioner.last("set_anchor_rect")
        assert size and anchor_box and min(size) > 0 <= min(anchor_box[2:]), positioner.heard
        [anchor], [gravity], [leeway] = (positioner.last(f"set_{name}") or [0] for name in (
            "anchor", "gravity", "constraint_adjustment"))
        offset = positioner.last("set_offset") or [0, 0]
        corner = self._corner_of_parent()
        starts, lengths = [], []
        for axis, room in enumerate(self.compositor.logical_size()):
            start = (corner[axis] + anchor_box[axis] + offset[axis]
                     + anchor_box[axis + 2] * (DIRECTIONS[anchor][axis] + 1) // 2
                     + size[axis] * (DIRECTIONS[gravity][axis] - 1) // 2)
            if leeway & SLIDE << axis:
                start = max(min(start, room - size[axis]), 0)
            starts.append(start - corner[axis])
            lengths.append(min(size[axis], room - start) if leeway & RESIZE << axis else size[axis])
        return Box(*starts, *lengths)

    def _corner_of_parent(self) -> tuple[int, int]:
        geometry = self.parent.geometry()
        return self.parent.x + geometry.x, self.parent.y + geometry.y

    def on_grab(self, seat: Object, serial: int) -> None:
        self.require(not self._greeted, "the grab comes too late")
        self.require(serial in seat.owner.seat.presses, "the grab's serial is not of a press")
        self.require(not isinstance(self.parent, Popup) or self.parent.grabs,
                     "its parent has no grab")
        self.grabs = True

    def on_reposition(self, positioner: Object, token: int) -> None:
        self._place = self._solve(positioner)
        self.wire.repositioned(token)
        self.greet()

    def on_destroy(self) -> None:
        self.require(not any(popup.parent is self for popup in self.compositor.menus()),
                     "it was destroyed before the popup above it")

    def greet(self) -> None:
        self.require(self.parent.shown, "its parent is not shown")
        x, y = self._corner_of_parent()
        self.x, self.y = x + self._place.x, y + self._place.y
        self.wire.configure(*self._place)
        self.shell.configure(self._place)
