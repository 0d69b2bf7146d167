"""Brings 10,000 stations on hills to a level datum, by the dipole layer and by Harmonica's equivalent sources.

Both get the same table of x, y, z and value, and neither the DEM. Usage: compare_harmonica.py BUILD_FOLDER
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import TypeAlias

import harmonica
import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Points = tuple[Array, Array, Array]


def potential(points: Points, count: int) -> Array:
    """Dipoles of random direction, 40 to 120 m under the lowest ground."""
    random = np.random.default_rng(count)
    total = np.zeros_like(points[0])
    for _ in range(count):
        source = (*random.uniform(200, 800, 2), -random.uniform(40, 120))
        offset = np.array([p - s for p, s in zip(points, source, strict=True)])
        total += 1e6 * random.normal(size=3) @ offset / np.linalg.norm(offset, axis=0) ** 3
    return total


def by_dipole_layer(build: Path, points: Points, values: Array) -> tuple[Array, float]:
    with tempfile.TemporaryDirectory() as folder:
        table, result = Path(folder, "in.txt"), Path(folder, "out.txt")
        np.savetxt(table, np.column_stack([*points, values]))
        command: list[str | Path] = [build / "benchmarks" / "bench_potential_fields", "correct", table, result]
        seconds = float(subprocess.run(command, check=True, capture_output=True, text=True).stdout)
        return np.loadtxt(result), seconds


def by_harmonica(points: Points, values: Array, datum: Points, damping: float) -> tuple[Array, float]:
    """The depth is the best of those tried; the default one doubles the error."""
    start = time.perf_counter()
    result = harmonica.EquivalentSources(depth=110, damping=damping).fit(points, values).predict(datum)
    return result, time.perf_counter() - start


def main(build: Path) -> None:
    x, y = (axis.ravel() for axis in np.meshgrid(*[np.linspace(0, 1000, 100)] * 2))
    z = 40 + 35 * np.sin(x / 130) * np.cos(y / 170) + 5 * np.sin(x / 41 + y / 53)
    points, datum = (x, y, z), (x, y, np.full_like(z, z.max()))
    few = (x[::97], y[::97], z[::97])
    by_harmonica(few, potential(few, 1), few, 1)  # Compiles its kernels before the clock runs
    print("sources  method                    seconds  RMS error  worst error  (% of the peak)")
    for count in (3, 12):
        values, truth = potential(points, count), potential(datum, count)
        runs = {
            "dipole layer": by_dipole_layer(build, points, values),
            "Harmonica": by_harmonica(points, values, datum, 1e-4),
        }
        for name, (result, seconds) in runs.items():
            error = 100 * np.abs(result - truth) / np.abs(truth).max()
            print(f"{count:7}  {name:24}  {seconds:7.2f}  {np.sqrt(np.mean(error**2)):9.4f}  {error.max():11.4f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
