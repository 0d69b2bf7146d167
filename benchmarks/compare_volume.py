"""Inverts the gallery survey in 3D in qgis_process and with pyGIMLi, then two large surveys in qgis_process alone.

Usage: compare_volume.py BUILD_FOLDER
"""

import time
from typing import Any

import numpy as np
from harness import SHARED, THREADS, Plugin, Run, main, run_peer

DATA = SHARED / "field-data" / "3d"


def invert_with_pygimli(file: str) -> dict[str, Any]:
    """With the settings of its own example for this survey. It needs Debian's tetgen."""
    import pygimli as pg
    import pygimli.meshtools as mt
    from pygimli.physics import ert

    pg.utils.noCache(True)
    data = ert.load(file)
    start = time.perf_counter()
    data["k"] = ert.createGeometricFactors(data, dim=3, numerical=False)
    data["err"] = np.full(data.size(), 0.02)
    outline = mt.createParaMeshPLC3D(data, paraDepth=12, paraMaxCellSize=3, surfaceMeshQuality=34)
    mesh = mt.createMesh(outline, quality=1.3)
    manager = ert.ERTManager(data)
    manager.fop._core.setThreadCount(THREADS)
    manager.invert(mesh=mesh, verbose=False)
    return {"seconds": time.perf_counter() - start, "chi2": manager.inv.chi2(), "cells": manager.paraDomain.cellCount()}


def summary(run: Run) -> str:
    plan = next(line for line in run.log if "GB of memory" in line)
    fit = f"chi-squared {float(run.results['CHI2']):.2f} in {run.results['ITERATIONS']} iterations"
    return f"{run.seconds:.1f} s and {run.start_up:.1f} s of start-up, {run.megabytes:.0f} MB, {fit} ({plan})"


def compare(plugin: Plugin) -> None:
    print(f"3D inversion on {THREADS} threads")
    outputs = {"CELLS": plugin.folder / "cells.gpkg", "SLICES": plugin.folder / "slices.tif"}
    survey = plugin.imported(INPUT=DATA / "gallery.dat")
    alike = {"RELATIVE_ERROR": 0.02, "INVERT_IP": "false", "REJECT_OUTLIERS": "false"}
    ours = plugin.median_run("invertvolume", **survey, **alike, **outputs)
    print("gallery:", summary(ours), flush=True)
    plugin.run("exportsurvey", **survey, FORMAT=1, OUTPUT=plugin.folder / "gallery.ohm")
    theirs = run_peer(__file__, plugin.folder / "gallery.ohm")
    print(
        f"pyGIMLi: {theirs['seconds']:.0f} s, {theirs['megabytes']:.0f} MB, chi-squared {theirs['chi2']:.2f} "
        f"with {theirs['cells']} cells; we are {theirs['seconds'] / ours.seconds:.0f}x faster",
        flush=True,
    )
    halde = plugin.imported("importsurveys", FILES=next((DATA / "halde").glob("*.pro")))
    print("halde:", summary(plugin.run("invertvolume", **halde, **outputs)), flush=True)
    print("rcp:", summary(plugin.run("invertvolume", **plugin.imported(INPUT=DATA / "rcp.ohm"), **outputs)))


if __name__ == "__main__":
    main(compare, invert_with_pygimli)
