"""The messages of each Wayland interface."""
from functools import cache
from pathlib import Path
from typing import NamedTuple, Optional
from xml.etree import ElementTree

SHARE = Path("/usr/share")
FILES = ["wayland/wayland.xml", *(f"wayland-protocols/*/*/{name}.xml" for name in """
    xdg-shell viewporter fractional-scale-v1 xdg-activation-v1 xdg-decoration-unstable-v1
    primary-selection-unstable-v1 text-input-unstable-v3 xdg-output-unstable-v1""".split())]

# wlroots' protocols, and those that are newer than the oldest wayland-protocols that we support.
# These are each interface's requests and events, in order. An argument is a letter of LETTERS, or
# the interface of a new object.
UNPACKAGED = {
    "zwp_virtual_keyboard_manager_v1": ("create_virtual_keyboard o zwp_virtual_keyboard_v1", ""),
    "zwp_virtual_keyboard_v1": ("keymap u h u, key u u u, modifiers u u u u, destroy", ""),
    "zwlr_virtual_pointer_manager_v1": ("create_virtual_pointer o zwlr_virtual_pointer_v1", ""),
    "zwlr_virtual_pointer_v1": (
        "motion u f f, motion_absolute u u u u u, button u u u, axis u u f, frame, axis_source u,"
        "axis_stop u u, axis_discrete u u f i, destroy", ""),
    "zwlr_screencopy_manager_v1": (
        "capture_output zwlr_screencopy_frame_v1 i o,"
        "capture_output_region zwlr_screencopy_frame_v1 i o i i i i", ""),
    "zwlr_screencopy_frame_v1": ("copy o, destroy", "buffer u u u u, flags u, ready u u u, failed"),
    "zwlr_data_control_manager_v1": (
        "create_data_source zwlr_data_control_source_v1,"
        "get_data_device zwlr_data_control_device_v1 o", ""),
    "zwlr_data_control_device_v1": (
        "set_selection o, destroy, set_primary_selection o",
        "data_offer zwlr_data_control_offer_v1, selection o, finished, primary_selection o"),
    "zwlr_data_control_source_v1": ("offer s, destroy", "send s h, cancelled"),
    "zwlr_data_control_offer_v1": ("receive s h, destroy", "offer s"),
    "wp_cursor_shape_manager_v1": ("destroy, get_pointer wp_cursor_shape_device_v1 o", ""),
    "wp_cursor_shape_device_v1": ("destroy, set_shape u u", ""),
    "xdg_system_bell_v1": ("destroy, ring o", ""),
}
LETTERS = {"i": "int", "u": "uint", "f": "fixed", "s": "string", "o": "object", "h": "fd"}


class Argument(NamedTuple):
    kind: str
    interface: Optional[str] = None


class Message(NamedTuple):
    name: str
    arguments: list[Argument]
    since: int = 1
    destroys: bool = False


class Interface(NamedTuple):
    requests: list[Message]
    events: list[Message]


def _from_element(element: ElementTree.Element) -> Message:
    arguments = []
    for each in element.iterfind("arg"):
        argument = Argument(each.attrib["type"], each.get("interface"))
        if argument == Argument("new_id"):
            arguments += [Argument("string"), Argument("uint")]
        arguments.append(argument)
    return Message(element.attrib["name"], arguments, int(element.get("since", 1)),
                   element.get("type") == "destructor")


def _from_text(text: str) -> list[Message]:
    return [Message(name, [Argument(LETTERS[word]) if word in LETTERS else Argument("new_id", word)
                           for word in words], destroys=name == "destroy")
            for name, *words in map(str.split, filter(None, text.split(",")))]


@cache
def interfaces() -> dict[str, Interface]:
    found = {name: Interface(*map(_from_text, lists)) for name, lists in UNPACKAGED.items()}
    for pattern in FILES:
        [path] = SHARE.glob(pattern)
        for element in ElementTree.parse(path).iterfind("interface"):
            found[element.attrib["name"]] = Interface(*(
                [_from_element(each) for each in element.iterfind(tag)]
                for tag in ("request", "event")))
    return found
