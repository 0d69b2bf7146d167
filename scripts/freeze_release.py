"""Freezes what a release stores, for the test that later ones open it. Usage: freeze_release.py ITS_CHECKOUT VERSION

The release must be built in ITS_CHECKOUT/build, and GEOELECTRIC_BUILD must name that folder. The archive holds its
models, its interface, a sample project, and a project with the results of the small synthetic jobs in jobs.json.
"""

from __future__ import annotations

import json
import os
import shutil
import sys
import tarfile
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProject,
    QgsRasterLayer,
    QgsSettings,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis_session import CHECKOUT, Runner, qgis_with_plugin, shape_layer

CRS = "EPSG:32649"
DEM = {"DEM": "loess_slope/dem.tif"}
SHAPES = {
    "routes": {f"L{i + 1}": f"LineString (368100 {4052000 - 15 * i}, 368180 {4052000 - 15 * i})" for i in range(2)},
    "strip": {"strip": "Polygon ((368000 4051999, 368280 4051999, 368280 4052001, 368000 4052001, 368000 4051999))"},
    "area": {"area": "Polygon ((368060 4051900, 368220 4051900, 368220 4052040, 368060 4052040, 368060 4051900))"},
}
LINES = {"INPUT": "checked.gpkg", "ELECTRODES": "electrodes.gpkg"}
DATES = ["L1_2020-03-01.ohm", "L1_2020-04-01.ohm"]
SOURCE = {"SOURCE": "368140,4051970", "SOURCE_DEPTH": 20}
# Each job's algorithm, inputs and outputs, with paths from the archive's root.
JOBS: list[tuple[str, dict[str, Any], dict[str, str]]] = [
    (
        "planmultielectrode",
        {"ROUTE": "routes.gpkg", "SPACING": 5, "COUNT": 16, **DEM},
        {"OUTPUT": "plan.gpkg", "OUTPUT_ELECTRODES": "electrodes.gpkg"},
    ),
    (
        "plangradientsounding",
        {"ROUTE": "routes.gpkg", "SPACING": 40, "MAX_OFFSET": 200},
        {"OUTPUT": "sounding_plan.gpkg", "OUTPUT_ELECTRODES": "sounding_electrodes.gpkg"},
    ),
    (
        "simulatereadings",
        {**LINES, "INPUT": "plan.gpkg", "BODIES": [28, 48, 2, 9, 20, 100], "BACKGROUND_IP": 10, "NOISE": 0.02},
        {"OUTPUT": "readings.gpkg"},
    ),
    ("checkreadings", {**LINES, "INPUT": "readings.gpkg"}, {"OUTPUT": "checked.gpkg"}),
    ("terraincorrection", {**LINES, **DEM}, {"OUTPUT": "corrected.gpkg"}),
    ("pseudosection", {**LINES, "INPUT": "corrected.gpkg", "FIELD": "rhoa_corrected"}, {"CELLS": "pseudo_cells.gpkg"}),
    ("invert", LINES, {"CELLS": "cells.gpkg", "OUTPUT": "fitted_readings.gpkg"}),
    ("sectionraster", {"INPUT": "cells.gpkg", "FIELD": "ip"}, {"SECTION": "ip_section.tif"}),
    ("depthslices", {"INPUT": "cells.gpkg", "FIELD": "rho", "DEPTHS": "3,6"}, {"OUTPUT": "depth_slices.tif"}),
    ("exportsurvey", LINES, {"OUTPUT": "exported.dat"}),
    ("importsurvey", {"INPUT": "exported.dat"}, {"OUTPUT": "imported.gpkg", "OUTPUT_ELECTRODES": "pegs.gpkg"}),
    ("importstations", {"INPUT": "stations.csv", "SOURCE_CRS": "EPSG:32650"}, {"OUTPUT": "stations.gpkg"}),
    ("planstations", {"AREA": "strip.gpkg", "TARGET_DEPTH": 20, **DEM}, {"OUTPUT": "line_plan.gpkg"}),
    (
        "simulatestations",
        {"INPUT": "line_plan.gpkg", "MODEL": 4, "SOURCE_DEPTH": 15, "EXTENT": 30, "DIP": 60, "NOISE": 0.005},
        {"OUTPUT": "line.gpkg"},
    ),
    ("spthinsheet", {"INPUT": "line.gpkg", "FIELD": "value"}, {"OUTPUT": "sheet.gpkg", "FIT": "sheet_fit.gpkg"}),
    ("spterraincorrection", {"INPUT": "line.gpkg", "FIELD": "value", "METHOD": 0, **DEM}, {"OUTPUT": "level.gpkg"}),
    (
        "nfgsection",
        {"INPUT": "level.gpkg", "FIELD": "corrected", "HARMONICS": 20, **DEM},
        {"POINTS": "line_points.gpkg"},
    ),
    (
        "planstations",
        {"AREA": "area.gpkg", "TARGET_DEPTH": 14, "SPACING": 10, "LINE_SPACING": 10},
        {"OUTPUT": "map_plan.gpkg"},
    ),
    ("simulatestations", {"INPUT": "map_plan.gpkg", "NOISE": 0.002, **SOURCE}, {"OUTPUT": "map.gpkg"}),
    ("simulatestations", {"INPUT": "map_plan.gpkg", "NOISE": 0.002, **SOURCE, **DEM}, {"OUTPUT": "slope_map.gpkg"}),
    ("pureanomaly", {"INPUT": "map.gpkg", "FIELD": "value", **SOURCE}, {"OUTPUT": "anomaly.gpkg"}),
    (
        "nfgslices",
        {"INPUT": "map.gpkg", "FIELD": "value", "DEPTHS": "10,20"},
        {"OUTPUT": "nfg_slices.tif", "POINTS": "map_points.gpkg"},
    ),
]
# Volumes, soundings and dates, whose layers later releases must open. These jobs are not run again.
STORED_ONLY: list[tuple[str, dict[str, Any], dict[str, str]]] = [
    ("invertvolume", {**LINES, "INVERT_IP": False}, {"CELLS": "volume.gpkg", "SLICES": "volume_slices.tif"}),
    ("importsurvey", {"INPUT": "sounding.csv"}, {"OUTPUT": "curve.gpkg", "OUTPUT_ELECTRODES": "curve_pegs.gpkg"}),
    ("invertsoundings", {"INPUT": "curve.gpkg", "ELECTRODES": "curve_pegs.gpkg"}, {"LAYERS": "layers.gpkg"}),
    ("importsurveys", {"FILES": DATES}, {"OUTPUT": "dates.gpkg", "OUTPUT_ELECTRODES": "date_pegs.gpkg"}),
    ("inverttimelapse", {"INPUT": "dates.gpkg", "ELECTRODES": "date_pegs.gpkg"}, {"CELLS": "changes.gpkg"}),
]


def store_results() -> None:
    """Runs the jobs in the current folder, and saves their styled layers as a project."""
    project = QgsProject.instance()
    project.setCrs(QgsCoordinateReferenceSystem(CRS))
    runner = Runner(project)
    for name, shapes in SHAPES.items():
        options = QgsVectorFileWriter.SaveVectorOptions()
        QgsVectorFileWriter.writeAsVectorFormatV3(shape_layer(CRS, shapes), name, project.transformContext(), options)
    for name, inputs, outputs in JOBS + STORED_ONLY:
        results = runner.run(name, **inputs, **{key: os.path.abspath(file) for key, file in outputs.items()})
        for key, file in outputs.items():
            if runner.context.willLoadLayerOnCompletion(results[key]):
                layer = (QgsRasterLayer if file.endswith(".tif") else QgsVectorLayer)(results[key], file)
                styler = runner.context.layerToLoadOnCompletionDetails(results[key]).postProcessor()
                styler.postProcessLayer(project.addMapLayer(layer), runner.context, None)
    QgsSettings().setValue("projects/anonymize_saved_projects", True, QgsSettings.Core)
    metadata = project.metadata()
    metadata.setAuthor("")
    project.setMetadata(metadata)
    if not project.write(os.path.abspath("results.qgs")):
        raise RuntimeError(project.error())
    project.clear()
    Path("jobs.json").write_text(json.dumps(JOBS, indent=1))


def freeze(checkout: Path, version: str) -> None:
    loaded = QgsApplication.processingRegistry().providerById("geoelectric").versionInfo()
    if loaded != version:
        raise SystemExit(f"The plugin is {loaded}, not {version}; set GEOELECTRIC_BUILD to {checkout / 'build'}")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in ("models", "loess_slope"):
            shutil.copytree(checkout / "sample_projects" / name, name)
        shutil.copy(checkout / "tests" / "end_to_end" / "interface.json", folder)
        shutil.copy(checkout / "sample_projects" / "malm_ore_body" / "stations.csv", folder)
        for name in DATES:
            shutil.copy(CHECKOUT / "tests" / "data" / "cases" / "34-line.ohm", name)
        Path("sounding.csv").write_text(
            "AB/2,MN/2,rhoa\n" + "".join(f"{2**n},0.5,{100 - 10 * n}\n" for n in range(1, 7))
        )
        store_results()
        with tarfile.open(CHECKOUT / "tests" / "data" / f"release-{version}.tar.xz", "w:xz") as archive:
            for path in sorted(Path().iterdir(), key=lambda path: (path.suffix, path.name)):
                archive.add(path)


if __name__ == "__main__":
    with qgis_with_plugin():
        freeze(Path(sys.argv[1]).resolve(), sys.argv[2])
