"""The shipped models, through qgis_process, against the true models of the samples."""

import numpy as np
import pytest
from conftest import BUILD, CHECKOUT, read_layer

MODELS = BUILD / "plugins" / "geoelectric" / "models"
SLOPE = CHECKOUT / "sample_projects" / "loess_slope"
ORE = CHECKOUT / "sample_projects" / "malm_ore_body"
LINE = {"ROUTE": f"{SLOPE}/data.gpkg|layername=route", "DEM": SLOPE / "dem.tif"}


def run_model(qgis, name, folder, outputs, **inputs):
    """`outputs` has a file name for each of the model's outputs."""
    qgis.run(MODELS / f"{name}.model3", **inputs, **{key: folder / file for key, file in outputs.items()})


def median_within(cells, left, right, top, bottom):
    inside = (
        (cells["distance"] > left) & (cells["distance"] < right) & (cells["depth"] > top) & (cells["depth"] < bottom)
    )
    return np.median(cells["rho"][inside])


def test_correct_and_export(qgis, tmp_path):
    outputs = {"correct:Readings": "readings.gpkg", "export:Export": "flat.dat"}
    run_model(qgis, "correct_and_export", tmp_path, outputs, INPUT=SLOPE / "survey.ohm", **LINE)
    readings = read_layer(tmp_path / "readings.gpkg")
    # Short spacings over the gully see only the 70 Ωm host.
    gully = (readings["m"] - readings["a"] <= 2) & (readings["a"] > 26) & (readings["b"] < 37)
    assert np.abs(readings["rhoa"][gully] / 70 - 1).max() > 0.1
    np.testing.assert_allclose(readings["rhoa_corrected"][gully], 70, rtol=0.07)
    rows = np.loadtxt(tmp_path / "flat.dat", skiprows=9, max_rows=570)
    assert not rows[:, 2:9:2].any()
    np.testing.assert_allclose(rows[:, 9], readings["rhoa_corrected"], rtol=1e-9)


def test_invert_and_draw(qgis, tmp_path):
    outputs = {"invert:Cells": "cells.gpkg", "draw:Figure": "section.png"}
    run_model(qgis, "invert_and_draw", tmp_path, outputs, INPUT=SLOPE / "survey.ohm", **LINE)
    cells = read_layer(tmp_path / "cells.gpkg")
    assert median_within(cells, 55, 105, 7, 19) < 35
    assert median_within(cells, 180, 205, 3, 13) > 150
    assert median_within(cells, 125, 165, 0, 15) == pytest.approx(70, rel=0.1)
    assert (tmp_path / "section.png").read_bytes().startswith(b"\x89PNG")


def test_correct_and_image(qgis, tmp_path):
    outputs = {"slices:Sources": "sources.gpkg", "slices:Slices": "slices.tif", "section:Section": "section.tif"}
    stations = f"{ORE}/data.gpkg|layername=stations"
    run_model(qgis, "correct_and_image", tmp_path, outputs, INPUT=stations, FIELD="value", DEM=ORE / "dem.tif")
    sources = read_layer(tmp_path / "sources.gpkg")
    assert np.hypot(sources["x"][0] - 610_020, sources["y"][0] - 3_419_980) < 10
    assert sources["fitted_ground_depth"][0] == pytest.approx(35, rel=0.1)
    assert (tmp_path / "section.tif").exists()


def test_plan_and_simulate(qgis, tmp_path):
    ground = {"BACKGROUND": 200, "BODIES": "120,170,6,22,20,0"}
    run_model(qgis, "plan_and_simulate", tmp_path, {"invert:Cells": "cells.gpkg"}, **LINE, ARRAY=2, SPACING=8, **ground)
    cells = read_layer(tmp_path / "cells.gpkg")
    assert median_within(cells, 120, 170, 6, 22) < 50
    assert median_within(cells, 20, 90, 0, 15) == pytest.approx(200, rel=0.1)


def test_plan_a_grid(qgis, tmp_path):
    karst = CHECKOUT / "sample_projects" / "karst_grid"
    layers = {
        name: f"{karst}/data.gpkg|layername={table}" for name, table in [("ROUTE", "route"), ("BODY_LAYER", "bodies")]
    }
    outputs = {"invert:Cells": "cells.gpkg", "invert:Slices": "slices.tif"}
    run_model(
        qgis, "plan_a_grid", tmp_path, outputs, **layers, DEM=karst / "dem.tif", ARRAY=2, SPACING=8, BACKGROUND=200
    )
    cells = read_layer(tmp_path / "cells.gpkg")
    for extreme, (x, y) in [(np.argmin, (28, 16)), (np.argmax, (68, 24))]:
        found = extreme(cells["rho"])
        assert np.hypot(cells["x"][found] - 655_000 - x, cells["y"][found] - 2_910_000 - y) < 10
    assert (tmp_path / "slices.tif").exists()
