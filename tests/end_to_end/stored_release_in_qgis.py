"""Opens what an earlier release stored, from scripts/freeze_release.py, and runs today's algorithms on it."""

import json
import os
import xml.etree.ElementTree as ElementTree

import numpy as np
import processing
from desktop_driver import SCRATCH, figures, finish_tasks, mouse, open_dock, part, project, run_checks, shoot, window
from osgeo import gdal
from qgis import utils
from qgis.core import NULL, QgsProcessingModelAlgorithm, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtTest import QTest

STORED = SCRATCH / "release"
NEW = SCRATCH / "new"
IS_FIRST = os.environ["GEOELECTRIC_CASE"] == "0.1.0"
JOBS = json.loads((STORED / "jobs.json").read_text())


def columns(path):
    source = QgsVectorLayer(str(path))
    assert source.isValid(), path
    rows = [[np.nan if value == NULL else value for value in row.attributes()] for row in source.getFeatures()]
    return {name: np.array([row[i] for row in rows]) for i, name in enumerate(source.fields().names())}


def open_project(file):
    project.setDirty(False)
    assert utils.iface.addProject(str(file))
    finish_tasks()


def run(name, **parameters):
    return processing.run(f"geoelectric:{name}", parameters)


def check_projects_open_with_their_layers_and_styles():
    for file in (STORED / "results.qgs", STORED / "loess_slope" / "loess_slope.qgs"):
        open_project(file)
        saved = ElementTree.parse(file).findall("projectlayers/maplayer")
        assert len(saved) == project.count() > 5
        for entry in saved:
            opened = project.mapLayer(entry.findtext("id"))
            style = entry.find("renderer-v2" if entry.get("type") == "vector" else "pipe/rasterrenderer")
            assert opened.isValid() and opened.renderer().type() == style.get("type"), opened.name()


def check_the_viewer_shows_stored_layers():
    open_project(STORED / "results.qgs")
    dock = open_dock("GeoelectricView", "GeoelectricSectionViewer")
    window.resizeDocks([dock], [450], Qt.Vertical)
    view, read_out = part(dock, "view"), part(dock, "readOut")
    for name in ("pseudo_cells", "fitted_readings", "line", "cells"):
        part(dock, "layer").setCurrentText(f"{name}.gpkg")
        QTest.qWait(300)
        assert part(dock, "layer").currentText() == f"{name}.gpkg"
        assert not part(dock, "notice").isVisible(), part(dock, "notice").text()
        shoot(f"stored_{name}")
    part(dock, "second").setChecked(False)
    QTest.qWait(300)
    mouse(view, QEvent.MouseMove, view.rect().center())
    rho = columns(STORED / "cells.gpkg")["rho"]
    assert "Resistivity" in read_out.text() and rho.min() <= figures(read_out)[-1] <= rho.max(), read_out.text()
    dock.close()


def assert_alike(old, new, share, where):
    if old.dtype.kind in "fi":
        tolerance = share * np.nanmax(np.abs(old), initial=0)
        np.testing.assert_allclose(new, old, rtol=0, atol=tolerance, err_msg=where)
    else:
        np.testing.assert_array_equal(new, old, err_msg=where)


def check_stored_jobs_give_the_stored_results():
    open_project(STORED / "results.qgs")
    for name, inputs, outputs in JOBS:
        # The first release simulated stations in free space; insulating air has since become the default.
        air = {"AIR": 1} if name == "simulatestations" and IS_FIRST else {}
        run(name, **inputs, **air, **{key: str(NEW / file) for key, file in outputs.items()})
        # A fit stops short of its exact minimum, at a place that depends on rounding.
        share = {"invert": 0.01, "spthinsheet": 1e-5, "nfgsection": 1e-5, "nfgslices": 1e-5}.get(name, 1e-6)
        for file in outputs.values():
            if file.endswith(".gpkg"):
                new, old = columns(NEW / file), columns(STORED / file)
                for field, values in old.items():
                    # Up to 0.2.0 a line's two ends were padded differently, which shows in hardly sensed cells.
                    sensed = old["confidence"] > 0.2 if file == "cells.gpkg" else np.full(len(values), True)
                    assert_alike(values[sensed], new[field][sensed], share, f"{field} of {file}")
                    assert_alike(values, new[field], 2 * share, f"{field} of {file}")
            elif file.endswith(".tif"):
                assert_alike(*(gdal.Open(str(folder / file)).ReadAsArray() for folder in (STORED, NEW)), share, file)


def check_later_algorithms_take_stored_results():
    project.clear()
    # The electrodes are not named: these layers hold no link to them.
    volume = run("invertvolume", INPUT="checked.gpkg", INVERT_IP=False, CELLS=str(NEW / "volume.gpkg"))
    assert volume["CHI2"] < 2 and columns(volume["CELLS"])["rho"].min() < 50
    body = run("invertsources", INPUT="map.gpkg", FIELD="value", POINTS="map_points.gpkg", BODY=str(NEW / "body.gpkg"))
    assert abs(body["CENTRE_DEPTH"] - 20) < 1
    sequence = run("exportsequence", INPUT="plan.gpkg", ELECTRODES="electrodes.gpkg", OUTPUT=str(NEW / "sequence.txt"))
    assert sequence["INJECTIONS"] == 35
    run("sectionfigure", INPUT="cells.gpkg", FIELD="rho", OUTPUT=str(NEW / "figure.png"))
    assert (NEW / "figure.png").read_bytes().startswith(b"\x89PNG")
    run("exportgrid", RASTER="ip_section.tif", OUTPUT=str(NEW / "ip.grd"))
    grids = [gdal.Open(str(file)) for file in (NEW / "ip.grd", STORED / "ip_section.tif")]
    exported, stored = (grid.GetRasterBand(1).ComputeRasterMinMax(False) for grid in grids)
    np.testing.assert_allclose(exported, stored, rtol=1e-4)


def check_stored_volumes_soundings_and_dates():
    if IS_FIRST:
        return  # It had none.
    open_project(STORED / "results.qgs")
    dock = open_dock("GeoelectricView", "GeoelectricSectionViewer")
    for name in ("volume", "layers", "changes"):
        part(dock, "layer").setCurrentText(f"{name}.gpkg")
        QTest.qWait(300)
        assert part(dock, "layer").currentText() == f"{name}.gpkg" and part(dock, "export").isEnabled()
        assert not part(dock, "notice").isVisible(), part(dock, "notice").text()
    dock.close()
    cut = run("volumesection", INPUT="volume.gpkg", ROUTE="routes.gpkg", CELLS=str(NEW / "cut.gpkg"))
    assert columns(cut["CELLS"])["rho"].min() < 50
    again = run("invertsoundings", INPUT="curve.gpkg", LAYER_COUNT=2, LAYERS=str(NEW / "layers.gpkg"))
    assert abs(columns(again["LAYERS"])["rho"][0] - 88) < 10
    changes = run("inverttimelapse", INPUT="dates.gpkg", CELLS=str(NEW / "changes.gpkg"))
    assert set(columns(changes["CELLS"])["time"]) == set(columns(STORED / "changes.gpkg")["time"])


def run_model(name, output, **inputs):
    """The fields of one of a stored model's outputs."""
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(STORED / "models" / f"{name}.model3"))
    assert model.validate() == (True, []), name
    outputs = {each.name(): "TEMPORARY_OUTPUT" for each in model.destinationParameterDefinitions()}
    processing.run(model, {**inputs, **outputs, output: str(NEW / f"{name}.gpkg")})
    return columns(NEW / f"{name}.gpkg")


def check_stored_models_run():
    project.clear()
    dem = {"DEM": "loess_slope/dem.tif"}
    line = {"ROUTE": "loess_slope/data.gpkg|layername=route", **dem}
    readings = run_model("correct_and_export", "correct:Readings", INPUT="loess_slope/survey.ohm", **line)
    assert np.isfinite(readings["rhoa_corrected"]).sum() == 570
    # The true ground has 70 Ωm, with 15 Ωm around 80 m.
    cells = run_model("invert_and_draw", "invert:Cells", INPUT="loess_slope/survey.ohm", **line)
    assert cells["rho"].min() < 25 and 55 < cells["distance"][cells["rho"].argmin()] < 105
    ground = {"BACKGROUND": 200, "BODIES": [120, 170, 6, 22, 20, 0]}
    cells = run_model("plan_and_simulate", "invert:Cells", **line, **ground, ARRAY=0, SPACING=12)
    assert cells["rho"].min() < 60 and 120 < cells["distance"][cells["rho"].argmin()] < 170
    # Each release's stations are corrected as they were simulated: in free space, or under insulating air.
    stations = {"INPUT": "slope_map.gpkg", "FIELD": "value", "METHOD": 0 if IS_FIRST else 1}
    points = run_model("correct_and_image", "slices:Sources", **stations, **dem)
    assert abs(points["fitted_ground_depth"][0] - 20) < 0.5


NEW.mkdir()
# The jobs name their files from here.
os.chdir(STORED)
QTimer.singleShot(500, lambda: run_checks(globals()))
