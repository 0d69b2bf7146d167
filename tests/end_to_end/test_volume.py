"""The 3D model and inversion through qgis_process, on an independent solver's survey and on field data."""

import json

import numpy as np
import pytest
from conftest import CHECKOUT, read_layer
from osgeo import gdal

REFERENCE = CHECKOUT / "tests" / "data" / "reference" / "3d"
EAST, NORTH = 512_000, 4_410_000
# West, east, south, north, top, bottom
CONDUCTOR = (-30, -11.25, -15, 3.75, 4, 11.5)
RESISTOR = (15, 33.75, 0, 15, 2, 9)


def geojson(path, kind, features):
    crs = {"type": "name", "properties": {"name": "EPSG:32649"}}
    rows = [{"type": "Feature", "geometry": {"type": kind, "coordinates": c}, "properties": p} for c, p in features]
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": rows}))
    return path


def imported(qgis, folder, file, **options):
    layers = {"OUTPUT": folder / "readings.gpkg", "OUTPUT_ELECTRODES": folder / "electrodes.gpkg"}
    qgis.run("importsurvey", INPUT=file, **layers, **options)
    return {"INPUT": layers["OUTPUT"], "ELECTRODES": layers["OUTPUT_ELECTRODES"]}


def inside(cells, box):
    places = (cells["x"] - EAST, cells["y"] - NORTH, cells["depth"])
    return np.all([(box[2 * i] < value) & (value < box[2 * i + 1]) for i, value in enumerate(places)], axis=0)


def value_at(raster, band, x, y):
    column, row = gdal.ApplyGeoTransform(gdal.InvGeoTransform(raster.GetGeoTransform()), EAST + x, NORTH + y)
    return raster.GetRasterBand(band).ReadAsArray()[int(row), int(column)]


@pytest.fixture(scope="module")
def hill(qgis, tmp_path_factory):
    folder, data = tmp_path_factory.mktemp("hill"), REFERENCE
    survey = imported(qgis, folder, data / "hill-blocks-noisy.ohm", SOURCE_CRS="EPSG:32649")
    files = {"CELLS": "cells.gpkg", "SLICES": "slices.tif", "VOLUME": "volume.vtk", "REPORT": "report.html"}
    outputs = {name: folder / file for name, file in files.items()}
    levels = {"DEPTHS": "6,200", "ELEVATIONS": "110"}
    return qgis.run("invertvolume", **survey, DEM=data / "hill.tif", RELATIVE_ERROR=0.02, **levels, **outputs)


def test_polygons_give_the_independent_solvers_readings(qgis, tmp_path):
    data = REFERENCE
    survey = imported(qgis, tmp_path, data / "hill-blocks-exact.ohm", SOURCE_CRS="EPSG:32649")
    features = [
        (
            [[[EAST + x, NORTH + y] for x, y in [(w, s), (e, s), (e, n), (w, n), (w, s)]]],
            {"top": t, "bottom": b, "rho": rho},
        )
        for (w, e, s, n, t, b), rho in [(CONDUCTOR, 10), (RESISTOR, 1000)]
    ]
    bodies = geojson(tmp_path / "bodies.geojson", "Polygon", features)
    qgis.run("simulatereadings", **survey, DEM=data / "hill.tif", BODY_LAYER=bodies, OUTPUT=tmp_path / "model.gpkg")
    ratios = read_layer(tmp_path / "model.gpkg")["resistance"] / read_layer(survey["INPUT"])["resistance"]
    assert np.sqrt(np.mean((ratios - 1) ** 2)) < 0.015


def test_both_blocks_are_found_in_their_places(hill):
    assert 0.8 < hill["CHI2"] < 1.2
    assert "GB of memory" in hill["log"]
    cells = read_layer(hill["CELLS"])
    assert cells["epsg"] == "32649"
    low, high = inside(cells, CONDUCTOR), inside(cells, RESISTOR)
    assert np.median(cells["rho"][low]) < 40
    assert np.median(cells["rho"][high]) > 200
    assert np.median(cells["rho"][~low & ~high & (cells["confidence"] > 0.5)]) == pytest.approx(100, rel=0.07)
    assert low[np.argmin(cells["rho"])]
    assert high[np.argmax(cells["rho"])]


def test_slices_are_blank_where_nothing_is_known(hill):
    slices = gdal.Open(hill["SLICES"])
    names = [slices.GetRasterBand(i + 1).GetDescription() for i in range(slices.RasterCount)]
    assert names == ["depth 6 m", "depth 200 m", "elevation 110 m"]
    assert value_at(slices, 1, -21, -6) < 30
    assert value_at(slices, 1, 24, 7) > 250
    assert np.isnan(slices.GetRasterBand(2).ReadAsArray()).all()
    assert "nothing is resolved at depth 200 m" in hill["log"]
    # The ground is near 118 m at the first place, and 101 m at the second.
    assert np.isfinite(value_at(slices, 3, -10, 0))
    assert np.isnan(value_at(slices, 3, 40, 0))


def read_vtk(path):
    import vtk
    from vtk.util.numpy_support import vtk_to_numpy

    reader = vtk.vtkXMLUnstructuredGridReader() if str(path).endswith("vtu") else vtk.vtkUnstructuredGridReader()
    reader.SetFileName(str(path))
    sizes = vtk.vtkCellSizeFilter()
    sizes.SetInputConnection(reader.GetOutputPort())
    centres = vtk.vtkCellCenters()
    centres.SetInputConnection(sizes.GetOutputPort())
    centres.Update()
    data = sizes.GetOutput().GetCellData()
    arrays = {data.GetArrayName(i): vtk_to_numpy(data.GetArray(i)) for i in range(data.GetNumberOfArrays())}
    return {**arrays, "centres": vtk_to_numpy(centres.GetOutput().GetPoints().GetData())}


def test_vtk_reads_the_same_cells(hill):
    cells, volume = read_layer(hill["CELLS"]), read_vtk(hill["VOLUME"])
    assert volume["rho"] == pytest.approx(cells["rho"], rel=1e-5)
    assert np.median(volume["Volume"] / (cells["width"] ** 2 * cells["height"])) == pytest.approx(1, rel=0.02)
    assert volume["Volume"].min() > 0
    offsets = volume["centres"] - np.column_stack([cells["x"], cells["y"], cells["z"]])
    assert np.all(np.linalg.norm(offsets, axis=1) < 0.25 * cells["width"])


def test_a_section_along_any_line_crosses_both_blocks(qgis, hill, tmp_path):
    course = [[EAST - 45, NORTH - 13], [EAST + 45, NORTH + 13]]
    route = geojson(tmp_path / "route.geojson", "LineString", [(course, {"name": "A"})])
    outputs = {"CELLS": tmp_path / "section.gpkg", "SECTION": tmp_path / "section.tif"}
    qgis.run("volumesection", INPUT=hill["CELLS"], ROUTE=route, **outputs)
    cells = read_layer(outputs["CELLS"])
    assert set(cells["line"]) == {"A"}
    assert inside(cells, CONDUCTOR)[np.argmin(cells["rho"])]
    assert inside(cells, RESISTOR)[np.argmax(cells["rho"])]
    assert cells["distance"] == pytest.approx(np.hypot(cells["x"] - course[0][0], cells["y"] - course[0][1]), abs=0.01)
    qgis.run("sectionfigure", INPUT=outputs["CELLS"], OUTPUT=tmp_path / "section.png")
    assert (
        "Section through a volume"
        in qgis.attempt("sectionfigure", INPUT=hill["CELLS"], OUTPUT=tmp_path / "x.png").stderr
    )

    qgis.run("depthslices", INPUT=hill["CELLS"], DEPTHS=6, OUTPUT=tmp_path / "again.tif")
    again, first = (value_at(gdal.Open(str(path)), 1, -21, -6) for path in (tmp_path / "again.tif", hill["SLICES"]))
    assert again == pytest.approx(first, rel=0.01)


def test_the_gallery_is_a_long_resistor(qgis, shared, tmp_path):
    survey = imported(qgis, tmp_path, shared / "field-data" / "3d" / "gallery.dat")
    outputs = {"CELLS": tmp_path / "cells.gpkg", "VOLUME": tmp_path / "volume.vtu"}
    result = qgis.run(
        "invertvolume", **survey, RELATIVE_ERROR=0.02, INVERT_IP="false", REJECT_OUTLIERS="false", **outputs
    )
    assert result["CHI2"] < 3.3
    cells = read_layer(outputs["CELLS"])
    gallery = (cells["rho"] > 500) & (cells["confidence"] > 0.2)
    assert 2 < np.median(cells["depth"][gallery]) < 7
    # It crosses the grid from west to east, south of a second resistor, with ordinary ground to its own south.
    level = (cells["depth"] > 2) & (cells["depth"] < 5)
    for west in range(5, 20, 5):
        strip = level & (cells["x"] >= west) & (cells["x"] < west + 5)
        assert cells["rho"][strip & (cells["y"] > 5) & (cells["y"] < 13)].max() > 500
        assert np.median(cells["rho"][strip & (cells["y"] > 0) & (cells["y"] < 4)]) < 250
    assert read_vtk(outputs["VOLUME"])["rho"] == pytest.approx(cells["rho"], rel=1e-5)
