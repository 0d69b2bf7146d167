"""Run by clean_install.sh inside the QGIS desktop: installs geoelectric.zip of the current folder, and inverts."""

from __future__ import annotations

import os
import sys
import traceback
from pathlib import Path

import pyplugin_installer
from qgis import processing
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QTimer

LAYERS = "/src/main/sample_projects/loess_slope/data.gpkg|layername="


def install_and_invert() -> int:
    """The number of cells."""
    pyplugin_installer.instance().installFromZipFile(str(Path("geoelectric.zip").resolve()))
    inputs = {"INPUT": LAYERS + "readings", "ELECTRODES": LAYERS + "electrodes", "CELLS": "memory:"}
    return int(processing.run("geoelectric:invert", inputs)["CELLS"].featureCount())


def check() -> None:
    # The second time is an upgrade, which writes over the files of a running plugin.
    cells = install_and_invert(), install_and_invert()
    if not cells[0] == cells[1] > 0:
        raise RuntimeError(f"The two inversions gave {cells} cells.")
    loaded = {line.split()[-1] for line in Path("/proc/self/maps").read_text().splitlines() if "libopenblas" in line}
    if not loaded or not all("/geoelectric/libraries/" in file and "/plugins/" not in file for file in loaded):
        raise RuntimeError(f"OpenBLAS should come from the private copy of the ZIP's, and came from {loaded}.")
    print(f"Installed twice, and inverted to {cells[0]} cells with {loaded.pop()}", file=sys.__stdout__, flush=True)


def main() -> None:
    try:
        check()
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
        os._exit(1)
    QgsSettings().sync()
    os._exit(0)


QTimer.singleShot(0, main)
