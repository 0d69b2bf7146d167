"""Times the staged plugin inside qgis_process, and a peer in a process of its own."""

from __future__ import annotations

import json
import os
import pty
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

SHARED = Path(__file__).resolve().parents[2] / "shared"
THREADS = len(os.sched_getaffinity(0))
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith("OPENBLAS_")}
ORIGIN = (500_000, 4_000_000)
CRS = "EPSG:32633"


@dataclass
class Run:
    seconds: float  # From the list of inputs to the list of results: reading, computing and writing
    start_up: float  # The rest of the process's life
    megabytes: float  # The peak, QGIS's own included
    results: dict[str, str]
    log: list[str]


class Plugin:
    """qgis_process with a profile of its own in `folder`, which also takes the outputs."""

    def __init__(self, build: Path, folder: Path) -> None:
        self.folder = folder
        self.program = shutil.which("qgis_process.bin") or "qgis_process"
        self.environment = {
            **ENVIRONMENT,
            "PATH": "/usr/bin" + os.pathsep + os.environ["PATH"],
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_PLUGINPATH": str(build.resolve() / "plugins"),
            "QGIS_CUSTOM_CONFIG_PATH": str(folder / "profile"),
        }
        enable = [self.program, "plugins", "enable", "geoelectric"]
        subprocess.run(enable, env=self.environment, capture_output=True, check=True)

    def run(self, algorithm: str, **parameters: Any) -> Run:
        """A list stands for a parameter that is given several times."""
        command = [self.program, "run", f"geoelectric:{algorithm}", "--"]
        command += [f"{k}={item}" for k, v in parameters.items() for item in (v if isinstance(v, list) else [v])]
        # Only on a terminal does each line come out when it is printed.
        reader, writer = pty.openpty()
        start = time.perf_counter()
        child = subprocess.Popen(command, stdout=writer, stderr=writer, env=self.environment)
        os.close(writer)
        log: list[str] = []
        times: dict[str, float] = {}
        with open(reader, errors="replace") as terminal:
            try:
                for line in terminal:
                    log.append(line.strip())
                    times[log[-1]] = time.perf_counter()
            except OSError:
                pass  # The terminal closes with the process
        _, status, usage = os.wait4(child.pid, 0)
        if status != 0:
            sys.exit("\n".join([" ".join(command), *log[-20:]]))
        seconds = times["Results"] - times["Inputs"]
        results = dict(line.split(":\t", 1) for line in log[log.index("Results") :] if ":\t" in line)
        return Run(seconds, time.perf_counter() - start - seconds, usage.ru_maxrss / 1000, results, log)

    def median_run(self, algorithm: str, **parameters: Any) -> Run:
        return sorted((self.run(algorithm, **parameters) for _ in range(3)), key=lambda run: run.seconds)[1]

    def imported(self, algorithm: str = "importsurvey", **parameters: Any) -> dict[str, Path]:
        layers = {"INPUT": self.folder / "readings.gpkg", "ELECTRODES": self.folder / "electrodes.gpkg"}
        self.run(algorithm, **parameters, OUTPUT=layers["INPUT"], OUTPUT_ELECTRODES=layers["ELECTRODES"])
        return layers


def run_peer(script: str, *arguments: object) -> dict[str, Any]:
    """Runs `script --peer …` afresh. Gives the JSON on its last line that has any, and its peak memory."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile("w+") as log:
        command = [sys.executable, "-B", script, "--peer", *map(str, arguments)]
        child = subprocess.Popen(
            command, stdout=log, stderr=log, env={**ENVIRONMENT, "XDG_CACHE_HOME": folder}, cwd=folder
        )
        _, status, usage = os.wait4(child.pid, 0)
        log.seek(0)
        lines = log.read().splitlines()
    if status != 0:
        sys.exit("\n".join([" ".join(command), *lines[-20:]]))
    return {**json.loads([line for line in lines if line.startswith('{"')][-1]), "megabytes": usage.ru_maxrss / 1000}


def read_rows(layer: Path, *fields: str) -> list[Any]:
    """Fields of a GeoPackage's only table."""
    with sqlite3.connect(layer) as database:
        (table,) = database.execute("SELECT table_name FROM gpkg_contents").fetchone()
        return database.execute(f'SELECT {", ".join(fields)} FROM "{table}"').fetchall()


def read_columns(layer: Path, *fields: str) -> Any:
    """Those fields as an array with a row for each."""
    return np.array(read_rows(layer, *fields), dtype=float).T


def read_places(layer: Path) -> Any:
    """The x, y and z of a GeoPackage's 3D points, which end each geometry's bytes."""
    return np.array([np.frombuffer(blob[-24:]) for (blob,) in read_rows(layer, "geom")]).T


def write_dem(path: Path, ground: Callable[[Any, Any], Any], box: tuple[int, int, int, int], cell: float) -> Path:
    """An ENVI raster of the box (west, south, east, north), in metres from ORIGIN."""
    x, y = np.meshgrid(np.arange(box[0] + cell / 2, box[2], cell), np.arange(box[3] - cell / 2, box[1], -cell))
    ground(x, y).astype("<f4").tofile(path)
    corner = f"{ORIGIN[0] + box[0]}, {ORIGIN[1] + box[3]}"
    header = f"samples = {x.shape[1]}\nlines = {x.shape[0]}\nbands = 1\ndata type = 4\ninterleave = bsq\nbyte order = 0"
    place = f"map info = {{UTM, 1, 1, {corner}, {cell}, {cell}, 33, North, WGS-84}}"
    path.with_suffix(".hdr").write_text(f"ENVI\n{header}\n{place}\n")
    return path


def main(compare: Callable[[Plugin], None], peer: Callable[..., dict[str, Any]] | None = None) -> None:
    """The command line is BUILD_FOLDER, or --peer and the peer's arguments."""
    if sys.argv[1] == "--peer" and peer:
        print("\n" + json.dumps(peer(*sys.argv[2:])))
    elif not SHARED.is_dir():
        print(f"{Path(sys.argv[0]).name} is skipped: the field and reference data in ../shared are absent.")
    else:
        with tempfile.TemporaryDirectory() as folder:
            compare(Plugin(Path(sys.argv[1]), Path(folder)))
