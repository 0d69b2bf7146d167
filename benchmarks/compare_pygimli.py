"""Inverts three field lines here and with pyGIMLi, each in a fresh process on all cores, with errors of 3 %.

Usage: compare_pygimli.py BUILD_FOLDER
The time runs from the loaded readings to the final model, so it includes meshing and geometric factors.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

DATA = Path(__file__).resolve().parents[2] / "shared" / "field-data" / "unified"
# The settings of pyGIMLi's own published examples for these lines.
SETTINGS: dict[str, dict[str, float]] = {
    "slagdump.ohm": {"lam": 10, "paraDepth": 20},
    "schleizTDIP.dat": {"lam": 20},
    "luneplateP3start.dat": {"lam": 20, "zWeight": 0.2},
}
THREADS = len(os.sched_getaffinity(0))


def invert_with_pygimli(name: str, our_result: Path) -> None:
    """Runs in the child process, and prints its figures as the last line."""
    start = time.perf_counter()
    import numpy as np
    import pygimli as pg
    from pygimli.physics import ert

    start_up = time.perf_counter() - start
    pg.utils.noCache(True)
    data = ert.load(str(DATA / name))
    start, ticks = time.perf_counter(), time.process_time()
    has_terrain = np.ptp(pg.y(data)) + np.ptp(pg.z(data)) > 0
    data["k"] = ert.createGeometricFactors(data, numerical=bool(has_terrain), skipCache=True)
    if not data.haveData("rhoa"):
        data["rhoa"] = data["r"] * data["k"]
    data["err"] = np.full(data.size(), 0.03)
    manager = ert.ERTManager(data)
    # Left alone it takes two threads fewer than the cores, and with none its sensitivities stay zero.
    manager.fop._core.setThreadCount(THREADS)
    model = np.array(manager.invert(verbose=False, **SETTINGS[name]))
    times = {"seconds": time.perf_counter() - start, "cpu": time.process_time() - ticks, "start_up": start_up}

    mesh, covered = manager.paraDomain, manager.standardizedCoverage()
    found = [(mesh.findCell(pg.Pos(x, z)), rho) for x, z, rho in json.loads(our_result.read_text())["resolved"]]
    pairs = np.log([(model[cell.id()], rho) for cell, rho in found if cell is not None and covered[cell.id()] > 0])
    figures = {**times, "chi2": manager.inv.chi2(), "cells": mesh.cellCount()}
    print("\n" + json.dumps({**figures, "version": pg.__version__, "correlation": np.corrcoef(pairs.T)[0, 1]}))


def measure(command: list[str], folder: str) -> dict[str, Any]:
    """The JSON on a program's last line that has any, with its peak memory and its whole run time."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("OPENBLAS_")}
    start = time.perf_counter()
    with tempfile.TemporaryFile("w+") as log:
        child = subprocess.Popen(command, stdout=log, stderr=log, env={**environment, "XDG_CACHE_HOME": folder})
        _, status, usage = os.wait4(child.pid, 0)
        whole = time.perf_counter() - start
        log.seek(0)
        lines = log.read().splitlines()
    if status != 0:
        sys.exit("\n".join([" ".join(command), *lines[-20:]]))
    figures = json.loads([line for line in lines if line.startswith('{"')][-1])
    return {**figures, "megabytes": usage.ru_maxrss / 1000, "whole": whole}


def qgis_start_up(build: Path, folder: str) -> float | None:
    """The seconds that qgis_process takes to load the plugin and describe an algorithm."""
    program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
    if program is None or not (build / "plugins" / "geoelectric").is_dir():
        return None
    environment = {
        **os.environ,
        "PATH": os.defpath,
        "QT_QPA_PLATFORM": "offscreen",
        "QGIS_PLUGINPATH": str(build / "plugins"),
        "QGIS_CUSTOM_CONFIG_PATH": folder,
    }
    subprocess.run([program, "plugins", "enable", "geoelectric"], env=environment, capture_output=True, check=False)
    start = time.perf_counter()
    done = subprocess.run([program, "help", "geoelectric:invert"], env=environment, capture_output=True, check=False)
    return time.perf_counter() - start if done.returncode == 0 else None


def compare(build: Path) -> None:
    if not DATA.is_dir():
        print("The comparison with pyGIMLi is skipped: the field data in ../shared are absent.")
        return
    print(f"Inversion on {THREADS} threads; each pair is ours / pyGIMLi's")
    row = "{:22}{:>15}{:>8}{:>8}{:>11}{:>13}{:>13}{:>13}"
    print(row.format("line", "seconds", "faster", "in CPU", "peak MB", "chi-squared", "cells", "correlation"))
    with tempfile.TemporaryDirectory() as folder:
        for name in SETTINGS:
            ours = measure([str(build / "benchmarks" / "bench_inversion"), str(DATA / name)], folder)
            result = Path(folder) / "ours.json"
            result.write_text(json.dumps(ours))
            theirs = measure([sys.executable, __file__, "--peer", name, str(result)], folder)
            seconds, memory, fit, cells = (
                f"{ours[key]:.{digits}f} / {theirs[key]:.{digits}f}"
                for key, digits in [("seconds", 2), ("megabytes", 0), ("chi2", 2), ("cells", 0)]
            )
            faster, in_cpu = (f"{theirs[key] / ours[key]:.1f}x" for key in ("seconds", "cpu"))
            print(row.format(name, seconds, faster, in_cpu, memory, fit, cells, f"{theirs['correlation']:.2f}"))
        print(f"Start-up, not counted above: ours {ours['whole'] - ours['seconds']:.2f} s as a program", end="")
        if (seconds_in_qgis := qgis_start_up(build, folder)) is not None:
            print(f" and {seconds_in_qgis:.2f} s in qgis_process", end="")
        print(f"; pyGIMLi {theirs['version']} {theirs['start_up']:.2f} s")


if __name__ == "__main__":
    if sys.argv[1] == "--peer":
        invert_with_pygimli(sys.argv[2], Path(sys.argv[3]))
    else:
        compare(Path(sys.argv[1]).resolve())
