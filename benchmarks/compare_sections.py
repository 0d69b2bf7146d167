"""Inverts five lines over two known blocks as one volume and as five sections, and prints the median of each part.

Usage: compare_sections.py BUILD_FOLDER
"""

from pathlib import Path

import numpy as np
from harness import SHARED, Plugin, main, read_columns, read_places

REFERENCE = SHARED / "reference" / "3d"
SURVEY = REFERENCE / "hill-blocks-noisy.ohm"
ELECTRODES_PER_LINE = 24
# West, east, south and north from (512000, 4410000), then the top and the bottom below the ground.
BLOCKS = {"conductor": (-30, -11.25, -15, 3.75, 4, 11.5), "resistor": (15, 33.75, 0, 15, 2, 9)}


def split_lines(folder: Path) -> list[Path]:
    rows = [line.split() for line in SURVEY.read_text().splitlines() if not line.startswith("#")]
    places, readings = [row for row in rows if len(row) == 3], [row for row in rows if len(row) > 3]
    paths: list[Path] = []
    for first in range(0, len(places), ELECTRODES_PER_LINE):
        own = [row for row in readings if 0 < int(row[0]) - first <= ELECTRODES_PER_LINE]
        text = [ELECTRODES_PER_LINE, "# x y z", *map(" ".join, places[first : first + ELECTRODES_PER_LINE])]
        text += [len(own), "# a b m n r", *(" ".join([*(str(int(i) - first) for i in r[:4]), r[4]]) for r in own)]
        paths.append(folder / f"line{len(paths) + 1}.ohm")
        paths[-1].write_text("\n".join(map(str, text)) + "\n")
    return paths


def compare(plugin: Plugin) -> None:
    survey = plugin.imported("importsurveys", FILES=split_lines(plugin.folder), SOURCE_CRS="EPSG:32649")
    for algorithm in ("invertvolume", "invert"):
        cells = plugin.folder / f"{algorithm}.gpkg"
        plugin.run(algorithm, **survey, DEM=REFERENCE / "hill.tif", RELATIVE_ERROR=0.02, CELLS=cells)
        x, y, _ = read_places(cells) - np.array([[512000], [4410000], [0]])
        depth, rho, confidence = read_columns(cells, "depth", "rho", "confidence")
        parts = {
            name: (w <= x) & (x <= e) & (s - 0.01 <= y) & (y <= n + 0.01) & (top <= depth) & (depth <= bottom)
            for name, (w, e, s, n, top, bottom) in BLOCKS.items()
        }
        parts["host"] = ~parts["conductor"] & ~parts["resistor"] & (confidence > 0.5)
        parts["host 6 m north of the conductor"] = (abs(x + 20) < 10) & (abs(y - 10) < 2) & (abs(depth - 10) < 4)
        print(f"{algorithm}:", ", ".join(f"{name} {np.median(rho[part]):.1f}" for name, part in parts.items()))


if __name__ == "__main__":
    main(compare)
