"""Inverts 100 three-layer Schlumberger soundings with 3 % noise, in qgis_process and with pyGIMLi's VESManager.

pyGIMLi makes the curves, and is told that there are three layers. We find their number, the shifts and the ranges, and
our time includes reading and writing the layers. Usage: compare_soundings.py BUILD_FOLDER
"""

import time
from pathlib import Path
from typing import Any

import numpy as np
from harness import Plugin, main, read_columns, run_peer

COUNT = 100
AB2 = np.geomspace(1.5, 500, 25)
MN2 = np.full(AB2.size, 0.5)


def write_soundings(table: Path) -> None:
    from pygimli.physics.ves import VESModelling

    random = np.random.default_rng(1)
    rows = ["station,AB/2,MN/2,rhoa"]
    for station in range(COUNT):
        steps = random.choice([-1, 1], 2) * random.uniform(1, 2.3, 2)
        rho = 100 * np.exp(np.cumsum([random.normal(0, 0.5), *steps]))
        top = random.uniform(2, 8)
        curve = np.array(VESModelling(ab2=AB2, mn2=MN2, nLayers=3).response([top, top * random.uniform(2, 6), *rho]))
        curve *= 1 + 0.03 * random.normal(size=curve.size)
        rows += [f"{50 * station},{a},{m},{r}" for a, m, r in zip(AB2, MN2, curve, strict=True)]
    table.write_text("\n".join(rows) + "\n")


def invert_with_pygimli(table: str) -> dict[str, Any]:
    import pygimli as pg
    from pygimli.physics import VESManager

    curves = np.loadtxt(table, delimiter=",", skiprows=1)[:, 3].reshape(COUNT, -1)
    misfits = []
    start = time.perf_counter()
    for curve in curves:
        # The settings of its published example.
        manager = VESManager()
        manager.invert(
            curve, np.full(curve.size, 0.03), ab2=AB2, mn2=MN2, nLayers=3, lam=1000, lambdaFactor=0.8, verbose=False
        )
        misfits.append(100 * np.sqrt(np.mean((1 - np.array(manager.inv.response) / curve) ** 2)))
    return {"seconds": time.perf_counter() - start, "misfits": misfits, "version": pg.__version__}


def compare(plugin: Plugin) -> None:
    table, layers = plugin.folder / "soundings.csv", plugin.folder / "layers.gpkg"
    write_soundings(table)
    ours = plugin.median_run("invertsoundings", **plugin.imported(INPUT=table), LAYERS=layers)
    theirs = run_peer(__file__, table)
    number, rms = read_columns(layers, "layer", "rms")
    print(f"{COUNT} soundings; each pair is ours / pyGIMLi {theirs['version']}'s")
    print(f"seconds {ours.seconds:.2f} / {theirs['seconds']:.1f}, {theirs['seconds'] / ours.seconds:.0f}x faster")
    for name, summary in (("median", np.median), ("worst", np.max)):
        print(f"{name} RMS misfit {summary(rms[number == 1]):.2f} / {summary(theirs['misfits']):.2f} %")
    print(f"three layers were chosen for {np.sum(number == 3) - np.sum(number == 4)}")


if __name__ == "__main__":
    main(compare, invert_with_pygimli)
