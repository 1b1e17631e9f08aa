"""What a running terminal uses, of its own and of the window system's."""
import os
from pathlib import Path

from .server import Server
from .terminal import Terminal


def _proc(terminal: Terminal) -> Path:
    return Path(f"/proc/{terminal.process.pid}")


def kilobytes(terminal: Terminal, field: str = "RssAnon") -> int:
    """A line of /proc/PID/status. RssAnon is the memory that is its own, and VmHWM the peak."""
    return int((_proc(terminal) / "status").read_text().split(f"\n{field}:")[1].split()[0])


def processor_seconds(terminal: Terminal) -> float:
    fields = (_proc(terminal) / "stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def children(terminal: Terminal) -> list[int]:
    """Those that have ended count until they are reaped."""
    found = []
    for process in Path("/proc").glob("[0-9]*"):
        try:
            parent = (process / "stat").read_text().rpartition(")")[2].split()[1]
        except OSError:
            continue
        if int(parent) == terminal.process.pid:
            found.append(int(process.name))
    return found


def shares_memory(terminal: Terminal) -> bool:
    return "/SYSV" in (_proc(terminal) / "maps").read_text()


def descriptors(terminal: Terminal) -> int:
    return len(os.listdir(_proc(terminal) / "fd"))


def server_resources(terminal: Terminal) -> dict[str, int]:
    """How many there are of each type, and the size of the pixels among them."""
    if isinstance(terminal.server, Server):
        return _x_resources(terminal)
    spans = [line.split()[0].split("-")
             for line in (_proc(terminal) / "maps").read_text().splitlines() if " rw-s " in line]
    return {"shared mappings": len(spans),
            "pixels KB": sum(int(end, 16) - int(start, 16) for start, end in spans) // 1024}


def _x_resources(terminal: Terminal) -> dict[str, int]:
    connection, client = terminal.server.connection, terminal.window.id
    counts = {f"X {connection.get_atom_name(each.resource_type)}": each.count
              for each in connection.res_query_client_resources(client).types}
    return {**counts, "pixels KB": connection.res_query_client_pixmap_bytes(client).bytes // 1024}
