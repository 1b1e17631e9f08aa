"""A slow link to a local X server, as ssh -X over a long distance is."""
import asyncio
import contextlib
import socket
import subprocess
import sys
import time
from typing import Iterator

ONE_WAY_SECONDS = 0.025
BYTES_PER_SECOND = 10e6 / 8
#: What ssh lets one channel have in flight.
WINDOW = 2 << 20
PACKET = 4096
X_PORTS = 6000


async def carry(source: asyncio.StreamReader, sink: asyncio.StreamWriter) -> None:
    line: asyncio.Queue[tuple[float, bytes]] = asyncio.Queue(WINDOW // PACKET)

    async def send() -> None:
        free_at, data = 0.0, b"start"
        while data:
            data = await source.read(PACKET)
            free_at = max(free_at, time.monotonic()) + len(data) / BYTES_PER_SECOND
            await line.put((free_at + ONE_WAY_SECONDS, data))

    async def deliver() -> None:
        data = b"start"
        while data:
            due, data = await line.get()
            await asyncio.sleep(due - time.monotonic())
            sink.write(data)
            await sink.drain()

    with contextlib.closing(sink), contextlib.suppress(ConnectionError):
        await asyncio.gather(send(), deliver())


async def serve(listener: socket.socket, display: int) -> None:
    async def connect(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        writer.get_extra_info("socket").setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        server = await asyncio.open_unix_connection(f"/tmp/.X11-unix/X{display}")
        await asyncio.gather(carry(reader, server[1]), carry(server[0], writer))

    await (await asyncio.start_server(connect, sock=listener)).serve_forever()


@contextlib.contextmanager
def slow_link(display: int) -> Iterator[str]:
    """Yields the name by which the display is reached through the link, on the loopback."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        argv = [sys.executable, "-B", __file__, str(listener.fileno()), str(display)]
        with subprocess.Popen(argv, pass_fds=[listener.fileno()]) as process:
            try:
                yield f"127.0.0.1:{listener.getsockname()[1] - X_PORTS}"
            finally:
                process.terminate()


if __name__ == "__main__":
    asyncio.run(serve(socket.socket(fileno=int(sys.argv[1])), int(sys.argv[2])))
