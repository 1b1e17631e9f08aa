"""The compositor as a whole: its monitors, its stack of windows, and who has the focus."""
import math
from contextlib import contextmanager
from functools import partial
from typing import Any, Callable, Iterator, Mapping, Optional, Sequence

from PIL import Image

from ..desktop import Box
from ..processes import wait_until
from ..wayland.desktop import UTF8_TEXT, WaylandDesktop, read_to_end
from ..wayland.wire import Object
from .core import Core, Resource
from .seat import ALL_DEVICES, Capability, Seat, TextInputs
from .shell import SERVER_SIDE, Popup, Role, Shell, State, Window
from .surfaces import SharedMemory, Surface, Surfaces
from .transfers import Source, TransferManager


class LogicalOutputs(Resource):
    def on_get_xdg_output(self, made: Object, output: Object) -> None:
        output.owner.monitor.add_logical(made)


class Output(Resource):
    def __init__(self, compositor: Any, wire: Object, monitor: "Monitor") -> None:
        super().__init__(compositor, wire)
        self.monitor = monitor


GLOBALS: dict[str, tuple[int, Callable[[Any, Object], Resource]]] = {
    "wl_compositor": (5, Surfaces), "wl_subcompositor": (1, Surfaces), "wl_shm": (1, SharedMemory),
    "wp_viewporter": (1, Surfaces), "wp_fractional_scale_manager_v1": (1, Surfaces),
    "xdg_wm_base": (5, Shell), "zxdg_decoration_manager_v1": (1, Shell),
    "xdg_activation_v1": (1, Shell), "wl_data_device_manager": (3, TransferManager),
    "zwp_primary_selection_device_manager_v1": (1, TransferManager),
    "zwp_text_input_manager_v3": (1, TextInputs),
    "zxdg_output_manager_v1": (3, LogicalOutputs),
    # These are offered only when a test gives them a version.
    "wp_cursor_shape_manager_v1": (0, Resource), "xdg_system_bell_v1": (0, Resource)}


class Monitor:
    def __init__(self, compositor: "Compositor", scale: float) -> None:
        self._compositor, self.scale = compositor, scale
        self.wires: list[Object] = []
        self._logical_wires: list[Object] = []
        self.name = compositor.core.add_global("wl_output", 4, self._bind)

    def _bind(self, wire: Object) -> None:
        Output(self._compositor, wire, self)
        self.wires.append(wire)
        wire.geometry(0, 0, 420, 320, 0, "make", "model", 0)
        wire.mode(3, *self._compositor.screen[2:], 60000)
        wire.name(f"monitor-{id(self)}")
        self.set_scale(self.scale)

    def add_logical(self, wire: Object) -> None:
        self._logical_wires.append(wire)
        wire.logical_position(0, 0)
        self.set_scale(self.scale)

    def set_scale(self, scale: float) -> None:
        self.scale = scale
        for wire in self._logical_wires:
            wire.logical_size(*(side / scale for side in self._compositor.screen[2:]))
            if wire.version < 3:
                wire.done()
        for wire in self.wires:
            wire.scale(math.ceil(scale))
            wire.done()

    def tell(self, surface: Surface, event: str) -> None:
        for wire in self.wires:
            if wire.alive and wire.link is surface.wire.link:
                getattr(surface.wire, event)(wire)


class Compositor(WaylandDesktop):
    """Stacks windows in the corner, and gives each new one the focus.

    `without` names globals to leave out, and `versions` changes others'. Each surface keeps its
    last `held_buffers` buffers. Closing it fails the test if a client has broken a rule."""

    def __init__(self, *, size: str = "1600x1200", dpi: float = 96, without: Sequence[str] = (),
                 versions: Mapping[str, int] = {}, held_buffers: int = 1, monitor: bool = True,
                 devices: Capability = ALL_DEVICES) -> None:
        super().__init__(size, dpi)
        self.held_buffers = held_buffers
        self.decoration_mode = SERVER_SIDE
        # Some compositors tell a surface its scale only once it is shown.
        self.tells_scale_early = True
        # Sends a window its first events.
        self.greet: Callable[[Window], None] = Window.usual_greeting
        self.launch_tokens: set[str] = set()
        self.stack: list[Role] = []
        self.focused: Optional[Window] = None
        self.seats: list[Seat] = []
        self.core = Core(self.folder / self.name, {**versions, **dict.fromkeys(without, 0)})
        self.callback(self.check)
        self.callback(self.core.close)
        for interface, (version, kind) in GLOBALS.items():
            self.core.add_global(interface, version, partial(kind, self))
        self.monitor = Monitor(self, self.scale) if monitor else None
        self.seat = self.add_seat(devices)
        self.keyboard, self.pointer = self.seat.keyboard, self.seat.pointer

    def check(self) -> None:
        assert not self.core.faults, "\n".join(self.core.faults[:5])

    def requests(self, name: str) -> list[list[Any]]:
        """The arguments of each such request so far, as in "xdg_toplevel.set_title"."""
        return list(self.core.requests[name])

    def sync(self) -> None:
        """Waits until each client has read all events, and what it did about them has been read."""
        with self.core.paused():
            serial, shells = next(self.core.serials), self.core.objects("xdg_wm_base")
            for shell in shells:
                shell.ping(serial)
        wait_until(lambda: all(shell.last("pong") == [serial] for shell in shells),
                   lambda: "a client does not answer a ping")

    @contextmanager
    def withholding_frames(self) -> Iterator[None]:
        """As when no window can be seen."""
        self.core.withholds_frames = True
        yield
        with self.core.paused():
            self.core.withholds_frames = False
            self.core.show_frame()

    # Monitors

    def to_pixels(self, length: float) -> int:
        return math.floor(length * self.scale + 0.5)

    def logical_size(self) -> tuple[int, int]:
        return int(self.screen.width / self.scale), int(self.screen.height / self.scale)

    def place_on_monitor(self, surface: Surface) -> None:
        if self.monitor:
            self.monitor.tell(surface, "enter")
        if not self.tells_scale_early:
            self._tell_scale()

    def _tell_scale(self) -> None:
        for wire in self.core.objects("wp_fractional_scale_v1"):
            wire.preferred_scale(round(120 * self.scale))

    def add_monitor(self, scale: float) -> Monitor:
        return Monitor(self, scale)

    def move_to(self, monitor: Monitor) -> None:
        """Moves all windows there."""
        self.sync()
        with self.core.paused():
            for role in self.stack:
                monitor.tell(role.surface, "enter")
                if self.monitor:
                    self.monitor.tell(role.surface, "leave")
            self.monitor, self.scale = monitor, monitor.scale
            self._tell_scale()

    def set_scale(self, scale: float) -> None:
        assert self.monitor
        with self.core.paused():
            self.scale = scale
            self.monitor.set_scale(scale)
            self._tell_scale()

    def unplug_monitor(self) -> None:
        """Without telling the surfaces that they have left it, as some compositors do."""
        assert self.monitor
        self.core.remove_global(self.monitor.name)
        self.monitor = None

    # Windows

    def windows(self) -> list[Window]:
        return [role for role in list(self.stack) if isinstance(role, Window)]

    def menus(self) -> list[Popup]:
        return [role for role in list(self.stack) if isinstance(role, Popup)]

    def grabbing_menu(self) -> Optional[Popup]:
        return next((menu for menu in reversed(self.menus()) if menu.grabs), None)

    def dismiss_menus(self) -> None:
        with self.core.paused():
            for menu in reversed(self.menus()):
                menu.grabs = False
                menu.wire.popup_done()
            self.rearranged()

    def surfaces(self) -> list[tuple[Surface, Box]]:
        """All that are shown, the lowest first."""
        return [each for role in self.stack for each in role.surface.tree(role.x, role.y)]

    def within(self, surface: Surface, x: int, y: int) -> tuple[float, float]:
        """Where the middle of a pixel of the monitor is in a surface."""
        box = dict(self.surfaces()).get(surface, self.screen)
        return (x + 0.5) / self.scale - box.x, (y + 0.5) / self.scale - box.y

    def surface_at(self, x: int, y: int) -> Optional[Surface]:
        return next((surface for surface, _ in reversed(self.surfaces())
                     if surface.takes_input(*self.within(surface, x, y))), None)

    def screenshot(self, box: Box, ground: tuple[int, int, int] = (0, 0, 0)) -> Any:
        """A part of the desktop, which may reach beyond the monitor."""
        image = Image.new("RGBA", box[2:], ground)
        with self.core.paused():
            parts = [(role, *each) for role in self.stack for each in role.surface.tree(0, 0)]
            for role, surface, place in parts:
                x, y, width, height = map(self.to_pixels, place)
                x, y = x + role.box().x, y + role.box().y
                layer = Image.new("RGBA", image.size)
                assert surface.pixels
                pixels = Image.frombytes("RGBa", surface.pixels.size,
                                         surface.pixels.image().tobytes())
                layer.paste(pixels.resize((width, height)).convert("RGBA"), (x - box.x, y - box.y))
                image.alpha_composite(layer)
        return image.convert("RGB")

    # Seats

    def add_seat(self, devices: Capability = ALL_DEVICES) -> Seat:
        with self.core.paused():
            self.seats.append(Seat(self, devices))
            self.rearranged()
            return self.seats[-1]

    def set_focus(self, window: Optional[Window]) -> None:
        with self.core.paused():
            before, self.focused = self.focused, window
            for each in {before, window} if before is not window else ():
                if each and each.shown:
                    each.set_state(State.ACTIVATED, each is window)
            self.rearranged()

    def rearranged(self) -> None:
        """Moves the keyboard and the pointer to where they now belong."""
        if self.focused and not self.focused.shown:
            self.set_focus(next(reversed(self.windows()), None))
        role = self.grabbing_menu() or self.focused
        for seat in self.seats:
            seat.set_focus(role.surface if role else None)
            seat.find_hovered()

    def pointer_image(self) -> list[int]:
        """Its pixels as ARGB. There are none if it is hidden."""
        cursor = self.seat.cursor
        pixels = cursor.pixels if cursor else None
        return list(memoryview(pixels.data).cast("I")) if pixels else []

    # Selections

    def selection_owner(self, name: str) -> bool:
        return self.seat.transfers.selections[name] is not None

    def selection_data(self, name: str, kind: str = UTF8_TEXT) -> Optional[bytes]:
        reader = self.seat.transfers.request(name, kind)
        return None if reader is None else read_to_end(reader)

    def offer_selection(self, data: bytes, name: str = "PRIMARY") -> None:
        self.seat.transfers.select(name, Source({UTF8_TEXT: data}))
