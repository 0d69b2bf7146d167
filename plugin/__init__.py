"""Opens the compiled library: qgis_process and "Install from ZIP" know only Python plugins."""

from __future__ import annotations

import configparser
import contextlib
import ctypes
import os
import shutil
import sys
import zlib
from pathlib import Path

from qgis.core import Qgis, QgsApplication, QgsMessageLog
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QT_VERSION_STR, QObject

FOLDER = Path(__file__).parent
# A property of the application, which outlives this module: the loaded library's path and checksum.
LOADED = "geoelectric_library"
# The folder beside the library in which a ZIP carries OpenBLAS and the like.
CARRIED = "libraries"


def carried_with(file: Path) -> list[Path]:
    return sorted((file.parent / CARRIED).glob("*"))


def checksum_of(file: Path) -> str:
    sizes = "".join(f"{other.name} {other.stat().st_size}" for other in carried_with(file))
    return f"{zlib.crc32(sizes.encode(), zlib.crc32(file.read_bytes())):08x}"


def private_copy(file: Path, checksum: str) -> Path:
    """Installing from a ZIP writes over the plugin's files. If one is loaded, Windows refuses and Linux crashes."""
    folder = Path(QgsApplication.qgisSettingsDirPath(), "geoelectric", "libraries", checksum)
    copy = folder / file.name
    try:
        if not copy.exists():
            shutil.rmtree(folder.parent, ignore_errors=True)
            (folder / CARRIED).mkdir(parents=True, exist_ok=True)
            # The library comes last, so that the copy is whole once it exists.
            for source in [*carried_with(file), file]:
                Path(shutil.copy(source, folder / f"{os.getpid()}.part")).replace(
                    folder / source.relative_to(file.parent)
                )
    except OSError:
        return file
    return copy


def older_loader_has(file: Path) -> bool:
    """The first release loaded the file itself, and kept no record."""
    try:
        return not hasattr(ctypes.CDLL(str(file), mode=os.RTLD_NOLOAD), "geoelectric_version")
    except (OSError, AttributeError):
        return False


def load(file: Path) -> ctypes.CDLL:
    """Python on Windows does not search PATH for what a DLL needs. Elsewhere the library knows where to look."""
    with contextlib.ExitStack() as stack:
        if sys.platform == "win32":
            for folder in (file.parent / CARRIED, Path(QgsApplication.prefixPath(), "bin")):
                if folder.is_dir():
                    stack.enter_context(os.add_dll_directory(str(folder.resolve())))
        return ctypes.CDLL(str(file))


def load_once(file: Path, in_desktop: bool) -> tuple[ctypes.CDLL, bool]:
    """The library, and whether it is the one in `file`. QGIS can never unload the first that it has loaded."""
    application = QgsApplication.instance()
    checksum = checksum_of(file)
    if record := application.property(LOADED):
        path, loaded = record
    elif older_loader_has(file):
        path, loaded = str(file), ""
    else:
        path, loaded = str(private_copy(file, checksum) if in_desktop else file), checksum
    library = load(Path(path))
    application.setProperty(LOADED, [path, loaded])
    return library, loaded == checksum


def open_library(in_desktop: bool) -> tuple[ctypes.CDLL, bool]:
    """Compare versions before loading: a library built for another QGIS could crash this one."""
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(FOLDER / "metadata.txt", encoding="utf-8")
    build = metadata["build"]
    qgis, qt = Qgis.version().split("-")[0], QT_VERSION_STR.split(".")[0]
    remedy = f"Install the Geoelectric Toolbox package for QGIS {qgis}, or build one on this computer."
    if (build["qgis"], build["qt"]) != (qgis, qt):
        raise ImportError(
            f"This Geoelectric Toolbox was built for QGIS {build['qgis']} on Qt {build['qt']}, "
            f"but this is QGIS {qgis} on Qt {qt}. {remedy}"
        )
    try:
        return load_once(FOLDER / build["library"], in_desktop)
    except OSError as error:
        if build["packages"]:
            remedy = f"If a library is missing, install it: apt install {build['packages']}. Otherwise: {remedy}"
        raise ImportError(f"The Geoelectric Toolbox library could not be loaded: {error}. {remedy}") from None


class Plugin:
    def __init__(self, interface: QObject | None) -> None:
        self.interface = interface
        try:
            self.library, is_current = open_library(interface is not None)
        except ImportError as error:
            # qgis_process does not show why a plugin failed.
            print(error, file=sys.stderr)
            raise
        if not is_current:
            self.ask_for_restart()

    def ask_for_restart(self) -> None:
        title = "Geoelectric Toolbox"
        text = "Restart QGIS to finish the upgrade. Until you restart, the toolbox runs its old code."
        print(f"{title}: {text}", file=sys.stderr)
        QgsMessageLog.logMessage(text, title, Qgis.MessageLevel.Warning)
        if self.interface is not None:
            self.interface.messageBar().pushMessage(title, text, Qgis.MessageLevel.Warning, 0)

    def initProcessing(self) -> None:
        self.library.geoelectric_start_processing(str(FOLDER).encode())

    def initGui(self) -> None:
        self.initProcessing()
        self.library.geoelectric_start_gui(ctypes.c_void_p(int(sip.unwrapinstance(self.interface))))

    def unload(self) -> None:
        self.library.geoelectric_stop()


def classFactory(interface: QObject | None) -> Plugin:
    return Plugin(interface)
