"""How to start each terminal with the same font, size and history."""
import os

import inside

FACE = "DejaVu Sans Mono"


def command(name: str, columns: int = 160, rows: int = 50) -> list[str]:
    """A name that is no peer's is the path of a program with xterm's options."""
    geometry = f"{columns}x{rows}+0+0"
    xterm_style = ["-geometry", geometry, "-fa", FACE, "-fs", "10", "-sl", "10000", "-e"]
    return {
        "pty": inside.command("discard"),
        "xterm": ["xterm", "-xrm", "*fastScroll: true", *xterm_style],
        "urxvt": ["urxvt", "-geometry", geometry, "-fn", f"xft:{FACE}:size=10", "+sb",
                  "-sl", "10000", "-e"],
        "st": ["stterm", "-g", geometry, "-f", f"{FACE}:size=10", "-e"],
        "alacritty": ["alacritty", "-o", f"window.dimensions.columns={columns}",
                      f"window.dimensions.lines={rows}", "font.size=10",
                      f"font.normal.family={FACE}", "-e"],
        "kitty": ["kitty", "-o", "remember_window_size=no", "-o", "font_size=10",
                  "-o", f"initial_window_width={columns}c", "-o", f"initial_window_height={rows}c",
                  "-o", f"font_family={FACE}", "-o", "scrollback_lines=10000"],
        "foot": ["foot", "-W", f"{columns}x{rows}", "-f", f"{FACE}:size=10", "-d", "none",
                 "-o", "scrollback.lines=10000", "-o", "dpi-aware=no", "-t", "xterm-256color"],
        "mlterm": ["mlterm", "-g", geometry, "--type=xft", f"--deffont={FACE}", "-w", "13",
                   "--sl=10000", "--sb=false", "-e"],
    }.get(name, [os.path.abspath(name), *xterm_style])
