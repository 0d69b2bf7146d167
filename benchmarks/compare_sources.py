"""Times the inversion of sources in qgis_process over a DEM, for ten and a hundred times the stations.

Usage: compare_sources.py BUILD_FOLDER
"""

import numpy as np
from compare_terrain import hills
from harness import CRS, ORIGIN, THREADS, Plugin, main, read_columns, write_dem


def compare(plugin: Plugin) -> None:
    print(f"Inversion of sources on {THREADS} threads: a plate 80 m long that dips at 60°, under hills, with 1 % noise")
    dem = write_dem(plugin.folder / "dem.bin", hills, (-700, -700, 700, 700), 2)
    table, plan, stations, body = (
        plugin.folder / name for name in ("plan.csv", "plan.gpkg", "stations.gpkg", "body.gpkg")
    )
    plate = {"MODEL": 2, "SOURCE_DEPTH": 30, "EXTENT": 40, "STRIKE_LENGTH": 80, "DIP": 60, "AZIMUTH": 120}
    for side in (14, 45, 142):
        axis = np.linspace(-150, 150, side)
        table.write_text("x,y,value\n" + "".join(f"{ORIGIN[0] + x},{ORIGIN[1] + y},0\n" for y in axis for x in axis))
        plugin.run("importstations", INPUT=table, SOURCE_CRS=CRS, OUTPUT=plan)
        plugin.run("simulatestations", INPUT=plan, DEM=dem, **plate, NOISE=0.01, OUTPUT=stations)
        outputs = {"CELLS": plugin.folder / "cells.gpkg", "SLICES": plugin.folder / "slices.tif", "BODY": body}
        run = plugin.run("invertsources", INPUT=stations, FIELD="value", DEM=dem, **outputs)
        (length,), (dip,) = read_columns(body, "length", "dip")
        print(f"{side**2} stations: {run.seconds:.1f} s, {run.megabytes:.0f} MB; length {length:.1f} m, dip {dip:.0f}°")


if __name__ == "__main__":
    main(compare)
