"""Buffers and surfaces. A surface shows only what its client has declared as damaged."""
import math
import os
from typing import Any, Iterator, NamedTuple, Optional

from PIL import Image, ImageChops

from ..desktop import Box
from ..wayland.wire import Object
from .core import Resource

ARGB, XRGB = 0, 1


def contains(box: Box, x: float, y: float) -> bool:
    return 0 <= x - box.x < box.width and 0 <= y - box.y < box.height


class Pixels(NamedTuple):
    """A copy of a buffer. It is decoded only when it is looked at, since that is slow."""
    data: bytes
    size: tuple[int, int]
    stride: int
    layout: int

    def image(self) -> Any:
        """RGBA, with the alpha multiplied in."""
        image = Image.frombytes("RGBA", self.size, self.data, "raw", "BGRA", self.stride)
        if self.layout == XRGB:
            image.putalpha(255)
        return image

    def undeclared_change(self, before: Optional["Pixels"], damage: list[Box]) -> Any:
        """The box around what differs from `before` outside the damage, if anything does."""
        if Box(0, 0, *self.size) in damage:
            return None
        shown = bytearray(before.data if before and before[1:] == self[1:] else len(self.data))
        for x, y, width, height in damage:
            for start in range(y * self.stride + 4 * x, (y + height) * self.stride, self.stride):
                shown[start:start + 4 * width] = self.data[start:start + 4 * width]
        if shown == self.data:
            return None
        difference = ImageChops.difference(self._replace(data=bytes(shown)).image(), self.image())
        return difference.convert("RGB").getbbox() or difference.getbbox()


class SharedMemory(Resource):
    def __init__(self, compositor: Any, wire: Object) -> None:
        super().__init__(compositor, wire)
        wire.format(ARGB)
        wire.format(XRGB)

    def on_create_pool(self, made: Object, descriptor: int, size: int) -> None:
        Pool(self.compositor, made, descriptor, size)


class Pool(Resource):
    def __init__(self, compositor: Any, wire: Object, descriptor: int, size: int) -> None:
        super().__init__(compositor, wire)
        self.descriptor, self.size = descriptor, size
        self._users = 1

    def on_resize(self, size: int) -> None:
        self.require(size >= self.size, "a pool cannot shrink")
        self.size = size

    def on_create_buffer(self, made: Object, offset: int, width: int, height: int, stride: int,
                         layout: int) -> None:
        self.require(layout in (ARGB, XRGB) and 0 < 4 * width <= stride and height > 0
                     and 0 <= offset <= self.size - stride * height, "the buffer is malformed")
        self._users += 1
        Buffer(self, made, offset, (width, height), stride, layout)

    def gone(self) -> None:
        self._users -= 1
        if not self._users:
            os.close(self.descriptor)


class Buffer(Resource):
    def __init__(self, pool: Pool, wire: Object, offset: int, size: tuple[int, int], stride: int,
                 layout: int) -> None:
        super().__init__(pool.compositor, wire)
        self._pool, self._offset, self._stride = pool, offset, stride
        self.size, self.layout = size, layout
        self._held: Optional[bytes] = None

    def _bytes(self) -> bytes:
        return os.pread(self._pool.descriptor, self._stride * self.size[1], self._offset)

    def _check(self) -> None:
        self.require(self._held is None or self._held == self._bytes(),
                     "it was written to while it was held")

    def hold(self) -> Pixels:
        self._check()
        self._held = self._bytes()
        return Pixels(self._held, self.size, self._stride, self.layout)

    def let_go(self) -> None:
        if self.wire.alive:
            self._check()
        self._held = None
        self.wire.release()

    def gone(self) -> None:
        self._pool.gone()


class Region(Resource):
    def __init__(self, compositor: Any, wire: Object) -> None:
        super().__init__(compositor, wire)
        self.steps: list[tuple[Box, bool]] = []

    def on_add(self, *box: int) -> None:
        self.steps.append((Box(*box), True))

    def on_subtract(self, *box: int) -> None:
        self.steps.append((Box(*box), False))


def covers(steps: list[tuple[Box, bool]], x: float, y: float) -> bool:
    return next((added for box, added in reversed(steps) if contains(box, x, y)), False)


class Surface(Resource):
    def __init__(self, compositor: Any, wire: Object) -> None:
        super().__init__(compositor, wire)
        self.role: Any = None
        self.children: list[Subsurface] = []
        self.pixels: Optional[Pixels] = None
        # These take effect at a commit, and nothing looks at them in between.
        self.scale = 1
        self.destination: Optional[tuple[int, int]] = None
        self.source: Optional[tuple[float, ...]] = None
        self.input: Optional[list[tuple[Box, bool]]] = None
        self.opaque: list[tuple[Box, bool]] = []
        # The size in the compositor's coordinates.
        self.size = (0, 0)
        # For each buffer that has been committed, its damage in the buffer's pixels.
        self.frames: list[list[Box]] = []
        self.held: list[Buffer] = []
        self._attached: list[Optional[Object]] = []
        self._damage: list[Box] = []
        self._logical_damage: list[Box] = []
        self._callbacks: list[Object] = []

    def on_attach(self, buffer: Optional[Object], x: int, y: int) -> None:
        self.require(self.wire.version < 5 or x == y == 0, "an offset must be a request of its own")
        self._attached = [buffer]

    def on_damage(self, *box: int) -> None:
        self._logical_damage.append(Box(*box))

    def on_damage_buffer(self, *box: int) -> None:
        self._damage.append(Box(*box))

    def on_frame(self, callback: Object) -> None:
        self._callbacks.append(callback)

    def on_set_buffer_scale(self, scale: int) -> None:
        self.require(scale > 0, "the scale must be positive")
        self.scale = scale

    def on_set_input_region(self, region: Optional[Object]) -> None:
        self.input = list(region.owner.steps) if region else None

    def on_set_opaque_region(self, region: Optional[Object]) -> None:
        self.opaque = list(region.owner.steps) if region else []

    def on_commit(self) -> None:
        for buffer in self._attached:
            if buffer and buffer.alive:
                self._take(buffer.owner)
            else:
                self.pixels = None
                self.release(keep=0)
        self.size = self._size_of(self.pixels.size) if self.pixels else (0, 0)
        self.compositor.core.frame_callbacks += self._callbacks
        self._attached, self._damage, self._logical_damage, self._callbacks = [], [], [], []
        if self.role:
            self.role.committed()

    def _size_of(self, pixels: tuple[int, int]) -> tuple[int, int]:
        width, height = pixels
        self.require(width % self.scale == height % self.scale == 0,
                     f"the size {pixels} is no multiple of the scale {self.scale}")
        if self.source:
            return self.destination or (int(self.source[2]), int(self.source[3]))
        return self.destination or (width // self.scale, height // self.scale)

    def _take(self, buffer: Buffer) -> None:
        pixels = buffer.hold()
        across, down = pixels.size
        factor = across / self._size_of(pixels.size)[0]
        damage = self._damage + [Box(int(x * factor), int(y * factor), math.ceil(width * factor),
                                     math.ceil(height * factor))
                                 for x, y, width, height in self._logical_damage]
        damage = [Box(x, y, min(width, across - x), min(height, down - y))
                  for x, y, width, height in damage if x < across and y < down]
        place = pixels.undeclared_change(self.pixels, damage)
        self.require(not place, f"the pixels in {place} have changed outside the damage {damage}")
        self.pixels = pixels
        self.frames.append(damage)
        self.held = [each for each in self.held if each is not buffer] + [buffer]
        self.release(keep=self.compositor.held_buffers)

    def release(self, keep: int) -> None:
        while len(self.held) > keep:
            self.held.pop(0).let_go()

    def tree(self, x: int, y: int) -> Iterator[tuple["Surface", Box]]:
        """It and its subsurfaces, the lowest first, if its corner is at that place."""
        if self.pixels:
            for above in (False, True):
                for child in self.children:
                    if child.above == above:
                        yield from child.surface.tree(x + child.x, y + child.y)
                if not above:
                    yield self, Box(x, y, *self.size)

    def takes_input(self, x: float, y: float) -> bool:
        return contains(Box(0, 0, *self.size), x, y) and (self.input is None
                                                          or covers(self.input, x, y))

    def gone(self) -> None:
        self.pixels = None
        self.release(keep=0)
        self.compositor.rearranged()


class Surfaces(Resource):
    """wl_compositor, and the globals that extend a surface."""

    def on_create_surface(self, made: Object) -> None:
        Surface(self.compositor, made)

    def on_create_region(self, made: Object) -> None:
        Region(self.compositor, made)

    def on_get_subsurface(self, made: Object, surface: Object, parent: Object) -> None:
        Subsurface(self.compositor, made, surface.owner, parent.owner)

    def on_get_viewport(self, made: Object, surface: Object) -> None:
        Viewport(self.compositor, made, surface.owner)

    def on_get_fractional_scale(self, made: Object, _surface: Object) -> None:
        if self.compositor.tells_scale_early:
            made.preferred_scale(round(120 * self.compositor.scale))


class Subsurface(Resource):
    def __init__(self, compositor: Any, wire: Object, surface: Surface, parent: Surface) -> None:
        super().__init__(compositor, wire)
        self.surface, self._parent = surface, parent
        self.x = self.y = 0
        self.above = True
        parent.children.append(self)

    def on_set_position(self, x: int, y: int) -> None:
        self.x, self.y = x, y

    def on_place_below(self, sibling: Object) -> None:
        self.above = sibling.owner is not self._parent

    def gone(self) -> None:
        self._parent.children.remove(self)


class Viewport(Resource):
    def __init__(self, compositor: Any, wire: Object, surface: Surface) -> None:
        super().__init__(compositor, wire)
        self._surface = surface

    def on_set_destination(self, width: int, height: int) -> None:
        self.require(min(width, height) > 0 or width == height == -1, "the size is not positive")
        self._surface.destination = (width, height) if width > 0 else None

    def on_set_source(self, *box: float) -> None:
        self._surface.source = box if box[2] > 0 else None

    def gone(self) -> None:
        self._surface.destination = self._surface.source = None
