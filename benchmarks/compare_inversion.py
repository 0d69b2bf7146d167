"""Inverts three field lines in qgis_process and with pyGIMLi, each in a fresh process on all cores, with errors of 3 %.

Both fit every resistance and no IP. Our time includes reading and writing the layers; pyGIMLi's runs from the loaded
readings to the final model. Usage: compare_inversion.py BUILD_FOLDER
"""

import sqlite3
import time
from pathlib import Path
from typing import Any

import numpy as np
from harness import SHARED, THREADS, Plugin, main, read_columns, run_peer

DATA = SHARED / "field-data" / "unified"
# The settings of pyGIMLi's own published examples for these lines.
SETTINGS: dict[str, dict[str, float]] = {
    "slagdump.ohm": {"lam": 10, "paraDepth": 20},
    "schleizTDIP.dat": {"lam": 20},
    "luneplateP3start.dat": {"lam": 20, "zWeight": 0.2},
}


def invert_with_pygimli(name: str, our_cells: str) -> dict[str, Any]:
    import pygimli as pg
    from pygimli.physics import ert

    pg.utils.noCache(True)
    data = ert.load(str(DATA / name))
    start = time.perf_counter()
    has_terrain = np.ptp(pg.y(data)) + np.ptp(pg.z(data)) > 0
    data["k"] = ert.createGeometricFactors(data, numerical=bool(has_terrain), skipCache=True)
    if not data.haveData("rhoa"):
        data["rhoa"] = data["r"] * data["k"]
    data["err"] = np.full(data.size(), 0.03)
    manager = ert.ERTManager(data)
    # Left alone it takes two threads fewer than the cores, and with none its sensitivities stay zero.
    manager.fop._core.setThreadCount(THREADS)
    model = np.array(manager.invert(verbose=False, **SETTINGS[name]))
    seconds = time.perf_counter() - start

    mesh, covered = manager.paraDomain, manager.standardizedCoverage()
    ours = read_columns(Path(our_cells), "distance", "elevation", "rho", "confidence").T
    found = [(mesh.findCell(pg.Pos(x, z)), rho) for x, z, rho, confidence in ours if confidence >= 0.9]
    pairs = np.log([(model[cell.id()], rho) for cell, rho in found if cell is not None and covered[cell.id()] > 0])
    correlation = np.corrcoef(pairs.T)[0, 1]
    return {"seconds": seconds, "chi2": manager.inv.chi2(), "version": pg.__version__, "correlation": correlation}


def drop_errors(readings: Path) -> None:
    """So that the file's own errors do not take the place of the 3 %."""
    with sqlite3.connect(readings) as database:
        if any(column[1] == "error" for column in database.execute("PRAGMA table_info(readings)")):
            database.execute("ALTER TABLE readings RENAME COLUMN error TO own_error")


def compare(plugin: Plugin) -> None:
    print(f"2.5D inversion on {THREADS} threads; each pair is ours / pyGIMLi's")
    row = "{:22}{:>15}{:>8}{:>10}{:>12}{:>13}{:>13}"
    print(row.format("line", "seconds", "faster", "start-up", "peak MB", "chi-squared", "correlation"))
    cells = plugin.folder / "cells.gpkg"
    for name in SETTINGS:
        survey = plugin.imported(INPUT=DATA / name)
        drop_errors(survey["INPUT"])
        ours = plugin.median_run("invert", **survey, INVERT_IP="false", REJECT_OUTLIERS="false", CELLS=cells)
        theirs = run_peer(__file__, name, cells)
        print(
            row.format(
                name,
                f"{ours.seconds:.2f} / {theirs['seconds']:.1f}",
                f"{theirs['seconds'] / ours.seconds:.0f}x",
                f"{ours.start_up:.1f} s",
                f"{ours.megabytes:.0f} / {theirs['megabytes']:.0f}",
                f"{float(ours.results['CHI2']):.2f} / {theirs['chi2']:.2f}",
                f"{theirs['correlation']:.2f}",
            )
        )
    print(f"pyGIMLi {theirs['version']}")


if __name__ == "__main__":
    main(compare, invert_with_pygimli)
