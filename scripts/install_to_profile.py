"""Copies a staged plugin folder into the user's QGIS profile, with its models, and enables it."""

from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path

from qgis.core import Qgis
from qgis.PyQt.QtCore import QSettings, QStandardPaths

APPLICATION = f"QGIS{Qgis.version().split('.')[0]}"
INI = QSettings.Format.IniFormat


def profile_folder() -> Path:
    """The profile that QGIS opens by default."""
    data = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation))
    profiles = Path(os.environ.get("QGIS_CUSTOM_CONFIG_PATH") or data / "QGIS" / APPLICATION) / "profiles"
    return profiles / str(QSettings(str(profiles / "profiles.ini"), INI).value("core/defaultProfile", "default"))


def install(staged: Path) -> None:
    profile = profile_folder()
    target = profile / "python" / "plugins" / staged.name
    # Removed first: writing into the library of a running QGIS would crash it.
    shutil.rmtree(target, ignore_errors=True)
    shutil.copytree(staged, target, ignore=shutil.ignore_patterns("__pycache__"))
    models = profile / "processing" / "models"
    models.mkdir(parents=True, exist_ok=True)
    for model in (staged / "models").glob("*.model3"):
        # The user may have edited an earlier copy.
        if not (models / model.name).exists():
            shutil.copy(model, models)
    settings = QSettings(str(profile / "QGIS" / f"{APPLICATION}.ini"), INI)
    settings.setValue(f"PythonPlugins/{staged.name}", True)
    settings.sync()
    print(f"Installed and enabled in {target}. Restart QGIS if it is open.")


if __name__ == "__main__":
    install(Path(sys.argv[1]))
