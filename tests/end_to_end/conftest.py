"""Runs the staged plugin through qgis_process, as a user does."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr

gdal.UseExceptions()
ogr.UseExceptions()

CHECKOUT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("GEOELECTRIC_BUILD", CHECKOUT / "build")).resolve()


class QgisProcess:
    """qgis_process with a profile of its own. Debian 12's wrapper script is broken, so the binary comes first."""

    def __init__(self, profile, plugins=BUILD / "plugins"):
        self.program = shutil.which("qgis_process.bin") or "qgis_process"
        self.environment = {
            **os.environ,
            "PATH": "/usr/bin" + os.pathsep + os.environ["PATH"],
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_PLUGINPATH": str(plugins),
            "QGIS_CUSTOM_CONFIG_PATH": str(profile),
            "XDG_RUNTIME_DIR": str(profile),
        }
        self.enabling = self.call("plugins", "enable", "geoelectric")

    def call(self, *arguments):
        command = [self.program, *map(str, arguments)]
        return subprocess.run(command, env=self.environment, capture_output=True, encoding="utf-8", check=False)

    def attempt(self, algorithm, project=None, **parameters):
        """`algorithm` is an id without its provider, or the path of a model."""
        name = algorithm if isinstance(algorithm, Path) else f"geoelectric:{algorithm}"
        options = [f"--PROJECT_PATH={project}"] if project else []
        return self.call("run", name, "--json", *options, "--", *(f"{k}={v}" for k, v in parameters.items()))

    def run(self, algorithm, project=None, **parameters):
        """The results by output name, and the messages under "log"."""
        done = self.attempt(algorithm, project, **parameters)
        assert done.returncode == 0, done.stderr + done.stdout
        reply = json.loads(done.stdout)
        return {**reply["results"], "log": json.dumps(reply.get("log"), ensure_ascii=False)}


def read_layer(path):
    """A layer's fields as arrays, with x, y and z of each first vertex, and the EPSG code under "epsg"."""
    source = ogr.Open(str(path))
    layer = source.GetLayer(0)
    rows = []
    for feature in layer:
        geometry = feature.GetGeometryRef()
        place = geometry.GetPoint(0) if geometry else (np.nan,) * 3
        rows.append({**feature.items(), **dict(zip("xyz", place, strict=True))})
    columns = {name: np.array([np.nan if r[name] is None else r[name] for r in rows]) for name in (rows or [{}])[0]}
    crs = layer.GetSpatialRef()
    return {**columns, "epsg": crs.GetAuthorityCode(None) if crs else None}


@pytest.fixture(scope="session")
def qgis(tmp_path_factory):
    return QgisProcess(tmp_path_factory.mktemp("profile"))


@pytest.fixture(scope="session")
def shared():
    folder = CHECKOUT.parent / "shared"
    if not (folder / "field-data").is_dir():
        pytest.skip("the field data in ../shared are absent")
    return folder
