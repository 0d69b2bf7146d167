"""Opens the compiled library: qgis_process and "Install from ZIP" know only Python plugins."""

from __future__ import annotations

import configparser
import ctypes
import sys
from pathlib import Path

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QT_VERSION_STR, QObject

FOLDER = Path(__file__).parent


def open_library() -> ctypes.CDLL:
    """Compare versions before loading: a library built for another QGIS could crash this one."""
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(FOLDER / "metadata.txt", encoding="utf-8")
    build = metadata["build"]
    qgis, qt = Qgis.version().split("-")[0], QT_VERSION_STR.split(".")[0]
    remedy = f"Install the Geoelectric Toolbox package for QGIS {qgis}, or build one here with ./build.sh install."
    if (build["qgis"], build["qt"]) != (qgis, qt):
        raise ImportError(
            f"This Geoelectric Toolbox was built for QGIS {build['qgis']} on Qt {build['qt']}, "
            f"but this is QGIS {qgis} on Qt {qt}. {remedy}"
        )
    try:
        return ctypes.CDLL(str(FOLDER / build["library"]))
    except OSError as error:
        raise ImportError(
            f"The Geoelectric Toolbox library could not be loaded: {error}. "
            f"If a library is missing, install it; on Debian: apt install {build['packages']}. Otherwise: {remedy}"
        ) from None


class Plugin:
    def __init__(self, interface: QObject | None) -> None:
        self.interface = interface
        try:
            self.library = open_library()
        except ImportError as error:
            # qgis_process does not show why a plugin failed.
            print(error, file=sys.stderr)
            raise

    def initProcessing(self) -> None:
        self.library.geoelectric_start_processing(str(FOLDER).encode())

    def initGui(self) -> None:
        self.initProcessing()
        self.library.geoelectric_start_gui(ctypes.c_void_p(int(sip.unwrapinstance(self.interface))))

    def unload(self) -> None:
        self.library.geoelectric_stop()


def classFactory(interface: QObject | None) -> Plugin:
    return Plugin(interface)
