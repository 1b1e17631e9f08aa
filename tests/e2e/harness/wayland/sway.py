"""A private sway, without a monitor or devices of its own."""
import json
import mmap
import os
import pwd
import re
import socket
import struct
import subprocess
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any, Iterator, Optional

from PIL import Image

from ..desktop import Box
from ..processes import PATIENCE, stop, wait_until
from .client import Client
from .cursors import write_cursor_theme
from .desktop import UTF8_TEXT, WaylandDesktop, read_to_end, write_in_background
from .devices import CLICK_LENGTH, Keyboard, Pointer, now
from .keymap import Keymap
from .wire import Object

SETTINGS = """
xwayland disable
swaybg_command -
swaynag_command -
default_border none
default_floating_border none
floating_minimum_size -1 x -1
floating_maximum_size -1 x -1
focus_follows_mouse no
mouse_warping none
input * repeat_rate 0
"""
# As on X without a manager, a window opens in the corner at its own size, and takes no focus.
FLOATING = """
for_window [shell="xdg_shell"] floating enable, move absolute position 0 0
no_focus [shell="xdg_shell"]
"""
RUN_COMMAND, GET_TREE = 0, 4
SELECTIONS = {"CLIPBOARD": "selection", "PRIMARY": "primary_selection"}
RAW_MODES = {0: "BGRX", 1: "BGRX", 0x34324241: "RGBX", 0x34324258: "RGBX"}
POPUP_MESSAGE = re.compile(
    r"xdg_surface@(\d+)\.get_popup\(new id xdg_popup@(\d+), xdg_surface@(\d+)"
    r"|xdg_popup@(\d+)\.(?:configure\((.*)\)|destroy)")


class VirtualDevices:
    """The `Seat` of a compositor that has wlroots' virtual keyboard and pointer."""

    def __init__(self, client: Client, screen: Box) -> None:
        self._client, self._screen = client, screen
        seat = client.bind("wl_seat")
        self._keys = client.bind("zwp_virtual_keyboard_manager_v1").create_virtual_keyboard(seat)
        self._mouse = client.bind("zwlr_virtual_pointer_manager_v1").create_virtual_pointer(seat)

    def send_keymap(self, keymap: Keymap) -> None:
        with keymap.as_file() as file:
            self._keys.keymap(*file)

    def send_key(self, code: int, down: bool) -> None:
        self._keys.key(now(), code, down)

    def send_modifiers(self, modifiers: list[int]) -> None:
        self._keys.modifiers(*modifiers)

    def send_motion(self, x: int, y: int) -> None:
        # Two steps within the pixel, since one that enters a window does not count as motion.
        for quarters in (1, 2):
            self._mouse.motion_absolute(now(), max(4 * x + quarters, 0), max(4 * y + quarters, 0),
                                        4 * self._screen.width, 4 * self._screen.height)
            self._mouse.frame()

    def send_button(self, code: int, down: bool) -> None:
        self._mouse.button(now(), code, down)
        self._mouse.frame()

    def send_wheel(self, axis: int, clicks: int) -> None:
        self._mouse.axis_discrete(now(), axis, CLICK_LENGTH * clicks, clicks)
        self._mouse.frame()

    def flush(self) -> None:
        self._client.flush()

    def deliver(self) -> None:
        # sway may answer the first before it has written to its other clients.
        self._client.sync()
        self._client.sync()


class Region:
    """A part of the monitor."""

    def __init__(self, sway: "Sway", *logical: int) -> None:
        self._sway = sway
        self.logical = Box(*logical)

    def box(self) -> Box:
        return Box(*(int(length * self._sway.scale + 0.5) for length in self.logical))

    def screenshot(self) -> Any:
        return self._sway.capture(self.logical)


class SwayWindow(Region):
    """A `Toplevel` as it was when sway was asked."""

    def __init__(self, sway: "Sway", node: dict[str, Any]) -> None:
        super().__init__(sway, *(node["rect"][name] for name in Box._fields))
        self.number, self.pid, self.app_id = node["id"], node["pid"], node["app_id"]
        self.title: str = node["name"] or ""
        self.tiled: bool = node["type"] == "con"
        self.focused, self.urgent = node["focused"], node["urgent"]

    def command(self, text: str) -> None:
        self._sway.command(f"[con_id={self.number}] {text}")

    def _pair(self, *pixels: int) -> str:
        return " ".join(f"{round(each / self._sway.scale)} px" for each in pixels)

    def focus(self) -> None:
        self.command("focus")

    def move(self, x: int, y: int) -> None:
        self.command(f"move absolute position {self._pair(x, y)}")

    def resize(self, width: int, height: int) -> None:
        self.command(f"resize set {self._pair(width, height)}, "
                     f"move absolute position {self._pair(*self.box()[:2])}")

    def request_close(self) -> None:
        self.command("kill")


class Sway(WaylandDesktop):
    """A screenshot waits for the monitor's next frame, which is why that is so fast."""

    def __init__(self, *, size: str = "1600x1200", dpi: float = 96, tiling: bool = False,
                 hertz: int = 250) -> None:
        super().__init__(size, dpi)
        try:
            self._start(f"output * mode --custom {size}@{hertz}Hz scale {self.scale}\n"
                        + SETTINGS + ("gaps inner 10" if tiling else FLOATING))
            self._connect()
            self.reset()
        except BaseException:
            self.close()
            raise

    def _start(self, settings: str) -> None:
        (self.folder / "config").write_text(settings)
        # The pointer is part of every screenshot, so it is made invisible.
        write_cursor_theme(self.folder / "cursors/default", 0)
        account: dict[str, Any] = {}
        if os.getuid() == 0:  # sway is for ordinary users only.
            user = pwd.getpwnam("nobody")
            account = {"user": user.pw_uid, "group": user.pw_gid, "extra_groups": []}
            for path in (self.folder, *self.folder.rglob("*")):
                os.chown(path, user.pw_uid, user.pw_gid)
        environment = {
            **self.environment, "HOME": str(self.folder), "SWAYSOCK": str(self.folder / "ipc"),
            "WLR_BACKENDS": "headless", "WLR_RENDERER": "pixman", "WLR_LIBINPUT_NO_DEVICES": "1",
            "WAYLAND_DEBUG": "server"}
        del environment["WAYLAND_DISPLAY"]
        with open(self.folder / "log", "ab") as log:
            self.process = subprocess.Popen(
                ["stdbuf", "-eL", "sway", "--config", "config"], env=environment, cwd=self.folder,
                stdin=subprocess.DEVNULL, stdout=log, stderr=log, **account)
        self.callback(stop, self.process)
        self._log = self.enter_context(open(self.folder / "log", "r+b"))

    def _connect(self) -> None:
        self._ipc = self.enter_context(socket.socket(socket.AF_UNIX))

        def listening() -> bool:
            assert self.process.poll() is None, f"sway has ended: {self.new_messages()}"
            return self._ipc.connect_ex(str(self.folder / "ipc")) == 0
        wait_until(listening, lambda: "sway did not start")
        self._ask(GET_TREE)
        self._client = Client(self.folder / self.name)
        self.callback(self._client.close)
        self._output = self._client.bind("wl_output")
        self._copier = self._client.bind("zwlr_screencopy_manager_v1")
        self._clipboard = self._client.bind("zwlr_data_control_manager_v1", 2).get_data_device(
            self._client.bind("wl_seat"))
        with open(os.memfd_create("screenshots"), "wb") as file:
            size = file.truncate(4 * self.screen.width * self.screen.height)
            self._pixels = mmap.mmap(file.fileno(), size)
            self._pool = self._client.bind("wl_shm").create_pool(file.fileno(), size)
        self.devices = VirtualDevices(self._client, self.screen)
        self.keyboard, self.pointer = Keyboard(self.devices), Pointer(self.devices)

    def reset(self) -> None:
        super().reset()
        self._clipboard.set_selection(None)
        self._clipboard.set_primary_selection(None)
        self._client.sync()
        self._log.truncate(self._log.seek(0))
        # For each popup: its xdg_surface, its parent's, and its place within the parent.
        self._popups: dict[str, tuple[str, str, Optional[Box]]] = {}

    # Windows

    def _ask(self, kind: int, text: str = "") -> Any:
        self._ipc.sendall(b"i3-ipc" + struct.pack("2I", len(text.encode()), kind) + text.encode())
        [size] = struct.unpack("=6xI4x", self._ipc.recv(14, socket.MSG_WAITALL))
        return json.loads(self._ipc.recv(size, socket.MSG_WAITALL).decode(errors="replace"))

    def command(self, text: str) -> None:
        """As swaymsg does."""
        results = self._ask(RUN_COMMAND, text)
        assert all(result["success"] for result in results), f"{text}: {results}"
        self.devices.deliver()

    def windows(self) -> list[SwayWindow]:
        def within(node: dict[str, Any]) -> Iterator[SwayWindow]:
            if "pid" in node:
                yield SwayWindow(self, node)
            for child in node["nodes"] + node["floating_nodes"]:
                yield from within(child)
        return list(within(self._ask(GET_TREE)))

    def new_messages(self) -> str:
        """libwayland's log of the requests and events since the last call."""
        data = self._log.read()
        whole = data.rfind(b"\n") + 1
        self._log.seek(whole - len(data), os.SEEK_CUR)
        return data[:whole].decode(errors="replace")

    def menus(self) -> list[Region]:
        """The popups of the focused window. Only the log has them, as sway's tree does not."""
        for surface, made, parent, popup, place in POPUP_MESSAGE.findall(self.new_messages()):
            if made:
                self._popups[made] = (surface, parent, None)
            elif place and popup in self._popups:
                self._popups[popup] = (*self._popups[popup][:2], Box(*map(int, place.split(","))))
            else:
                self._popups.pop(popup, None)
        window = next((each for each in self.windows() if each.focused), None)
        found: dict[str, Region] = {}
        for surface, parent, box in self._popups.values():
            if window and box:
                x, y = found.get(parent, window).logical[:2]
                found[surface] = Region(self, x + box.x, y + box.y, box.width, box.height)
        return list(found.values())

    def capture(self, logical: Box) -> Any:
        """What is beyond the monitor comes out black."""
        whole = Region(self, *logical).box()
        left, top = max(logical.x, 0), max(logical.y, 0)
        frame = self._copier.capture_output_region(
            0, self._output, left, top,
            min(logical.x + logical.width, int(self.screen.width / self.scale)) - left,
            min(logical.y + logical.height, int(self.screen.height / self.scale)) - top)
        self._client.dispatch_until(lambda: frame.heard)
        layout, width, height, stride = frame.last("buffer")
        buffer = self._pool.create_buffer(0, width, height, stride, layout)
        frame.copy(buffer)
        self._client.dispatch_until(lambda: frame.last("ready") or frame.last("failed") == [])
        assert frame.last("ready"), f"sway cannot copy {logical}"
        frame.destroy()
        buffer.destroy()
        image = Image.frombytes("RGB", (width, height), self._pixels[:stride * height], "raw",
                                RAW_MODES[layout], stride)
        x, y = min(whole.x, 0), min(whole.y, 0)
        return image.crop((x, y, x + whole.width, y + whole.height))

    # Selections

    def _offer(self, name: str) -> Optional[Object]:
        self._client.sync()
        [offer] = self._clipboard.last(SELECTIONS[name])
        return offer

    def selection_types(self, name: str) -> list[str]:
        offer = self._offer(name)
        return [arguments[0] for _, arguments in offer.heard] if offer else []

    def selection_owner(self, name: str) -> bool:
        return self._offer(name) is not None

    def request_selection(self, name: str, kind: str = UTF8_TEXT) -> Optional[int]:
        """The pipe that the owner writes to."""
        if not (offer := self._offer(name)):
            return None
        reader, writer = os.pipe()
        offer.receive(kind, writer)
        os.close(writer)
        return reader

    def selection_data(self, name: str, kind: str = UTF8_TEXT) -> Optional[bytes]:
        reader = self.request_selection(name, kind)
        return None if reader is None else read_to_end(reader)

    def offer_selection(self, data: bytes, name: str = "PRIMARY") -> None:
        """Has another client own the selection."""
        _own_selection(self.folder / self.name, name, data)
        self.devices.deliver()


def _own_selection(display: Path, name: str, data: bytes) -> None:
    """Serves it from a thread, until it is taken away."""
    client = Client(display)
    manager = client.bind("zwlr_data_control_manager_v1", 2)
    source = manager.create_data_source()
    source.offer(UTF8_TEXT)
    cancelled = threading.Event()
    source.owner = lambda event, *arguments: (
        write_in_background(arguments[1], data) if event == "send" else cancelled.set())
    getattr(manager.get_data_device(client.bind("wl_seat")), f"set_{SELECTIONS[name]}")(source)
    client.sync()

    def serve() -> None:
        client.socket.settimeout(10 * PATIENCE)
        with suppress(OSError):
            client.dispatch_until(cancelled.is_set)
        client.close()
    threading.Thread(target=serve, daemon=True).start()
