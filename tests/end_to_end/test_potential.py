"""Real SP surveys, from their files to sections, slices and sheets."""

import numpy as np
import pytest
from conftest import read_layer
from osgeo import gdal


def imported(qgis, shared, folder, name, **parameters):
    source = shared / "field-data" / "sp" / f"{name}.dat"
    return qgis.run("importstations", INPUT=source, OUTPUT=folder / f"{name}.gpkg", **parameters)["OUTPUT"]


def test_surda_gives_an_nfg_section(qgis, shared, tmp_path):
    outputs = {"SECTION": "section.tif", "POINTS": "points.gpkg", "CELLS": "cells.gpkg", "REPORT": "report.html"}
    stations = imported(qgis, shared, tmp_path, "surda")
    result = qgis.run("nfgsection", INPUT=stations, FIELD="value", **{k: tmp_path / v for k, v in outputs.items()})
    points = read_layer(result["POINTS"])
    # The best sheet reaches from 10 m under x = 21 m down to 49 m.
    assert points["distance"][0] == pytest.approx(21, abs=6)
    assert 8 < points["depth"][0] < 25
    assert 10 < points["fitted_depth"][0] < 49
    assert read_layer(result["CELLS"])["nfg"].mean() == pytest.approx(1)
    assert np.nanmax(gdal.Open(result["SECTION"]).ReadAsArray()) == pytest.approx(points["nfg"][0], rel=0.05)


@pytest.mark.parametrize(("name", "rms", "top", "dip"), [("surda", 6.0, 10.25, 135.1), ("kalava", 1.2, 2.72, 100.0)])
def test_field_profiles_give_their_sheets(qgis, shared, tmp_path, name, rms, top, dip):
    stations = imported(qgis, shared, tmp_path, name)
    result = qgis.run("spthinsheet", INPUT=stations, OUTPUT=tmp_path / "sheet.gpkg", REPORT=tmp_path / "report.html")
    sheet = read_layer(result["OUTPUT"])
    assert sheet["rms"][0] < rms
    assert sheet["z"][0] == pytest.approx(-top, rel=0.01)
    assert sheet["dip"][0] == pytest.approx(dip, abs=0.2)


def test_tongariro_is_sliced_in_the_target_crs(qgis, shared, tmp_path):
    result = qgis.run(
        "nfgslices",
        INPUT=imported(qgis, shared, tmp_path, "tongariro", SOURCE_CRS="EPSG:2193"),
        DEM=shared / "field-data" / "dem" / "tongariro-15m.tif",
        TARGET_CRS="EPSG:32760",
        OUTPUT=tmp_path / "slices.tif",
        POINTS=tmp_path / "points.gpkg",
        REPORT=tmp_path / "report.html",
    )
    raster = gdal.Open(result["OUTPUT"])
    points = read_layer(result["POINTS"])
    assert raster.GetSpatialRef().GetAuthorityCode(None) == points["epsg"] == "32760"
    assert np.nanmean(raster.ReadAsArray(), axis=(1, 2)) == pytest.approx(1, abs=0.03)
    column, row = gdal.ApplyGeoTransform(gdal.InvGeoTransform(raster.GetGeoTransform()), points["x"][0], points["y"][0])
    assert raster.ReadAsArray()[:, int(row), int(column)].max() == pytest.approx(points["nfg"][0], rel=0.15)
    assert "far from level" in result["log"]


def test_tongariro_is_corrected_as_a_map_and_sliced(qgis, shared, tmp_path):
    dem = shared / "field-data" / "dem" / "tongariro-15m.tif"
    correction = qgis.run(
        "spterraincorrection",
        INPUT=imported(qgis, shared, tmp_path, "tongariro", SOURCE_CRS="EPSG:2193"),
        DEM=dem,
        GEOMETRY=1,
        OUTPUT=tmp_path / "corrected.gpkg",
        GRID=tmp_path / "grid.tif",
        REPORT=tmp_path / "correction.html",
    )
    stations = read_layer(correction["OUTPUT"])
    assert len(stations["corrected"]) == 679
    assert stations["ground"].max() <= correction["DATUM_USED"] < 1965
    assert stations["z"] == pytest.approx(correction["DATUM_USED"])
    # A harmonic field has its extremes on the ground.
    assert stations["value"].min() < stations["corrected"].min() < stations["corrected"].max() < stations["value"].max()
    assert np.corrcoef(stations["value"], stations["corrected"])[0, 1] > 0.6

    outputs = {"OUTPUT": tmp_path / "slices.tif", "POINTS": tmp_path / "points.gpkg", "REPORT": tmp_path / "nfg.html"}
    slices = qgis.run("nfgslices", INPUT=correction["OUTPUT"], FIELD="corrected", DEM=dem, **outputs)
    points = read_layer(slices["POINTS"])
    assert points["z"] + points["depth"] == pytest.approx(correction["DATUM_USED"])
    assert np.all(points["ground_depth"] < points["depth"])
    assert "far from level" not in slices["log"]
    # Their Z is the datum's, which is not meant to match the DEM.
    assert "own elevations" not in slices["log"]
