"""Simulation, inversion and section products, chained through qgis_process on plain CSV and GeoJSON files."""

import json

import numpy as np
import pytest
from conftest import read_layer
from osgeo import gdal

EAST, NORTH = 500_000, 4_400_000


def ground(x):
    return 900 + 50 * np.sin(x / 170) + 15 * np.sin(x / 61 + 1)


@pytest.fixture(scope="module")
def sounding(tmp_path_factory):
    """A pole-dipole gradient sounding over hills: 18 points, offsets to 2000 m, and a remote electrode off the line."""
    folder = tmp_path_factory.mktemp("sounding")
    beyond = np.array([280, 360, 480, 640, 800, 1000, 1320, 1640, 2000])
    sources = [*(20 - beyond), *range(-180, 901, 40), *(700 + beyond)]
    places = sorted({*map(int, sources), *range(0, 721, 40)})
    number = {x: i + 1 for i, x in enumerate(places)}
    features = [
        {
            "type": "Feature",
            "geometry": {"type": "Point", "coordinates": [EAST + x, NORTH + y]},
            "properties": {"electrode": number[x] if y == 0 else 999, "distance": x, "remote": y != 0},
        }
        for x, y in [*((x, 0) for x in places), (360, 5000)]
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:32650"}}
    (folder / "electrodes.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "crs": crs, "features": features})
    )
    rows = [
        f"{number[a]},999,{number[o - 20]},{number[o + 20]}"
        for o in range(20, 701, 40)
        for a in sources
        if 0 < abs(a - o) <= 2000
    ]
    (folder / "plan.csv").write_text("\n".join(["a,b,m,n", *rows]))
    dem = gdal.GetDriverByName("GTiff").Create(str(folder / "dem.tif"), 400, 180, 1, gdal.GDT_Float32)
    dem.SetGeoTransform([EAST - 6000, 30, 0, NORTH + 5200, 0, -30])
    dem.SetProjection("EPSG:32650")
    dem.GetRasterBand(1).WriteArray(np.tile(ground(np.arange(400) * 30 - 5985), (180, 1)))
    dem.FlushCache()
    return folder


def test_a_deep_chargeable_body_is_found_and_drawn(qgis, sounding):
    line = {"ELECTRODES": sounding / "electrodes.geojson", "DEM": sounding / "dem.tif"}
    readings, cells = sounding / "readings.gpkg", sounding / "cells.gpkg"
    qgis.run(
        "simulatereadings",
        INPUT=sounding / "plan.csv",
        BACKGROUND=500,
        BODIES="260,460,120,320,100,150",
        NOISE=0.02,
        OUTPUT=readings,
        **line,
    )
    result = qgis.run("invert", INPUT=readings, CELLS=cells, REPORT=sounding / "report.html", **line)
    assert 0.7 < result["CHI2"] < 1.3
    found = read_layer(cells)
    peak = np.argmax(found["ip"])
    assert 260 < found["x"][peak] - EAST < 460
    assert 120 < found["depth"][peak] < 320
    assert found["z"][peak] + found["depth"][peak] == pytest.approx(ground(found["x"][peak] - EAST), abs=2)

    qgis.run("sectionfigure", INPUT=cells, FIELD="ip", OUTPUT=sounding / "ip.png")
    assert (sounding / "ip.png").read_bytes().startswith(b"\x89PNG")
