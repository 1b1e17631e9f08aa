"""A private X server."""
import subprocess
from contextlib import ExitStack, suppress
from typing import Any, Optional, Sequence, Union
from unittest import mock

from PIL import Image
from Xlib import X, display, error, protocol

from .desktop import Box, base_environment
from .devices import Keyboard, Pointer
from .processes import PATIENCE, stop, wait_until

# They announce themselves before they are ready, but run a start-up command only afterwards.
# The command prints 0, which is the argument that bspwm gives it.
MANAGERS = {"openbox": ["--sm-disable", "--startup", "echo 0"], "bspwm": ["-c", "/bin/echo"]}


def connect(name: str) -> Any:
    """python-xlib shares its extension tables between connections, though servers differ."""
    tables = {"extension_major_opcodes": {}, "error_classes": error.xerror_class.copy(),
              "event_classes": protocol.event.event_class.copy()}
    with mock.patch.multiple(protocol.display.Display, **tables):
        connection = display.Display(name)
    vars(connection.display).update(tables)
    return connection


def read_property(window: Any, atom: int) -> Any:
    """Bytes or a list of numbers; None if the window lacks the property."""
    found = window.get_full_property(atom, X.AnyPropertyType)
    if found is None:
        return None
    return bytes(found.value) if found.format == 8 else list(found.value)


class XArea:
    """A window as an `Area`. Its place is measured within its parent."""

    def __init__(self, window: Any) -> None:
        self.window = window

    def box(self) -> Box:
        geometry = self.window.get_geometry()
        return Box(geometry.x, geometry.y, geometry.width, geometry.height)

    def screenshot(self) -> Any:
        size = self.box()[2:]
        try:
            image = self.window.get_image(0, 0, *size, X.ZPixmap, 0xffffffff)
        except error.BadMatch:
            if self.box()[2:] == size:
                raise
            return self.screenshot()  # It shrank after it was measured.
        layout = "BGR;16" if image.depth == 16 else "BGRX"
        return Image.frombytes("RGB", size, image.data, "raw", layout, len(image.data) // size[1])


class Server(ExitStack):
    """Xvfb, with openbox (True) or another manager. `without` names extensions to turn off."""

    def __init__(self, *, depth: int = 24, dpi: int = 96, without: Sequence[str] = (),
                 window_manager: Union[bool, str] = False,
                 size: str = "1600x1200") -> None:
        super().__init__()
        try:
            self.name = self._start_xvfb(
                "-screen", "0", f"{size}x{depth}", "-dpi", str(dpi),
                *(word for name in without for word in ("-extension", name)))
            self.connection = connect(self.name)
            self.callback(self.connection.close)
            self.root = self.connection.screen().root
            self.connection.change_keyboard_control(auto_repeat_mode=X.AutoRepeatModeOff)
            self.keyboard = Keyboard(self.connection)
            self.pointer = Pointer(self.connection)
            self._layout_changed = False
            self.reset()
            if window_manager:
                self._start_manager("openbox" if window_manager is True else window_manager)
        except BaseException:
            self.close()
            raise

    def _start_xvfb(self, *options: str) -> str:
        process = subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", *options],
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
        self.enter_context(process)
        self.callback(stop, process)
        assert process.stdout
        number = process.stdout.readline().strip()
        assert number, f"Xvfb did not start with {options}"
        return f":{number}"

    def _start_manager(self, name: str) -> None:
        process = subprocess.Popen(
            [name, *MANAGERS[name]], stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL, env={**self.environment, "HOME": "/nonexistent"})
        self.enter_context(process)
        self.callback(stop, process)
        assert process.stdout
        assert b"0\n" in iter(process.stdout.readline, b""), f"{name} did not start"

    @property
    def environment(self) -> dict[str, str]:
        return {**base_environment(), "DISPLAY": self.name}

    def reset(self) -> None:
        """Undoes what a test may have left behind."""
        self.keyboard.release_all()
        self.pointer.release_all()
        screen = self.connection.screen()
        self.pointer.move(screen.width_in_pixels - 1, screen.height_in_pixels - 1)
        self.root.delete_property(self.atom("RESOURCE_MANAGER"))
        for selection in ("PRIMARY", "SECONDARY", "CLIPBOARD"):
            protocol.request.SetSelectionOwner(display=self.connection.display, window=X.NONE,
                                               selection=self.atom(selection), time=X.CurrentTime)
        if self._layout_changed:
            self.set_layout("us")
            self._layout_changed = False
        self.connection.sync()

    def atom(self, name: str) -> int:
        return int(self.connection.get_atom(name))

    def run(self, *command: str) -> bytes:
        """Runs an X client to its end, and returns its output."""
        return subprocess.run(command, env=self.environment, stdout=subprocess.PIPE, check=True,
                              timeout=PATIENCE).stdout

    def set_layout(self, layout: str, *options: str) -> None:
        """Takes setxkbmap's arguments, as in ("de", "-variant", "nodeadkeys")."""
        self.run("setxkbmap", "-option", "", "-layout", layout, *options)
        self.keyboard.read_mapping()
        self._layout_changed = True

    def set_resources(self, text: str) -> None:
        """Does what xrdb does, without the preprocessor."""
        self.root.change_property(self.atom("RESOURCE_MANAGER"), self.atom("STRING"), 8,
                                  text.encode())
        self.connection.sync()

    def add_monitor(self, name: str, area: tuple[int, int, int, int]) -> None:
        """The first one takes the place of the monitor that covers the screen."""
        x, y, width, height = area
        output = "none" if (x, y) != (0, 0) else "screen"
        self.run("xrandr", "--setmonitor", name, f"{width}/100x{height}/100+{x}+{y}", output)

    def selection_owner(self, name: str) -> int:
        owner = self.connection.get_selection_owner(self.atom(name))
        return int(getattr(owner, "id", owner))

    def selection(self, name: str = "PRIMARY") -> Optional[str]:
        if not self.selection_owner(name):
            return None
        return self.run("xclip", "-out", "-selection", name.lower()).decode()

    def offer_selection(self, data: bytes, name: str = "PRIMARY") -> None:
        """Has another client own the selection."""
        before = self.selection_owner(name)
        process = subprocess.Popen(
            ["xclip", "-quiet", "-selection", name.lower()], env=self.environment,
            stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.callback(stop, process)
        assert process.stdin
        with process.stdin:
            process.stdin.write(data)
        wait_until(lambda: self.selection_owner(name) not in (0, before))

    def pointer_position(self) -> tuple[int, int]:
        pointer = self.root.query_pointer()
        return pointer.root_x, pointer.root_y

    def pointer_image(self) -> list[int]:
        """Its pixels as ARGB."""
        self.connection.xfixes_query_version()
        return list(self.connection.xfixes_get_cursor_image(self.root).cursor_image)

    def menus(self) -> list[XArea]:
        def is_menu(window: Any) -> bool:
            with suppress(error.XError):
                attributes = window.get_attributes()
                return bool(attributes.override_redirect and attributes.map_state == X.IsViewable
                            and window.get_wm_transient_for() is not None)
            return False
        return [XArea(window) for window in self.root.query_tree().children if is_menu(window)]

    def window_of(self, pid: int, parent: Any = None) -> Any:
        """The process's top-level window, or None while it has none."""
        for window in (parent or self.root).query_tree().children:
            with suppress(error.BadWindow):
                if read_property(window, self.atom("_NET_WM_PID")) == [pid]:
                    if window.get_wm_normal_hints():
                        return window
                elif parent is None and (framed := self.window_of(pid, window)):
                    return framed
        return None
