"""Bar charts of the results, as SVG."""
from measures import Row

PANELS = [("geomean", "Throughput, MB/s"), ("key ms", "Key to pixel, ms"),
          ("start ms", "Start, ms"), ("full MB", "Memory with 10,000 lines, MB")]
WIDTH, LABEL, BAR, STEP = 420, 80, 270, 22


def panel(rows: dict[str, Row], column: str, title: str) -> str:
    values = {name: row[column] for name, row in rows.items() if column in row}
    parts = [f'<text y="16" font-weight="bold">{title}</text>']
    for index, (name, value) in enumerate(values.items()):
        y, length = 28 + index * STEP, max(1.0, BAR * value / max(values.values()))
        colour = "#2f6fde" if name == "glassterm" else "#aab2c0"
        parts.append(f'<text y="{y + 13}">{name}</text>'
                     f'<rect x="{LABEL}" y="{y}" width="{length:.0f}" height="16" fill="{colour}"/>'
                     f'<text x="{LABEL + length + 6:.0f}" y="{y + 13}">{value:.3g}</text>')
    return "\n".join(parts)


def chart(rows: dict[str, Row]) -> str:
    height = 44 + STEP * len(rows)
    panels = "\n".join(
        f'<g transform="translate({12 + index % 2 * WIDTH},{8 + index // 2 * height})">\n'
        f"{panel(rows, *each)}\n</g>" for index, each in enumerate(PANELS))
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="{2 * WIDTH}" height="{2 * height}" '
            'font-family="sans-serif" font-size="13">\n'
            f'<rect width="100%" height="100%" fill="white"/>\n{panels}\n</svg>\n')
