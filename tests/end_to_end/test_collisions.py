"""Inputs that need QGIS's provider plugins or a model, and tables of one GeoPackage, through qgis_process."""

import shutil
from urllib.parse import quote

import pytest
from conftest import BUILD, CHECKOUT
from osgeo import gdal, ogr

ORE = CHECKOUT / "sample_projects" / "malm_ore_body"


def rows(file):
    source = ogr.Open(str(file))
    return {layer.GetName(): layer.GetFeatureCount() for layer in source}


def assert_refused(done, file, before):
    assert done.returncode != 0 and "would overwrite" in done.stderr + done.stdout, done.stderr + done.stdout
    assert file.read_bytes() == before


@pytest.mark.parametrize(
    "uri",
    [
        "delimitedtext://file://{}?type=csv&xField=easting&yField=northing",
        "virtual://?layer=ogr:{}:stations&query=select * from stations",
    ],
)
def test_a_text_file_behind_a_provider_is_kept(qgis, tmp_path, uri):
    file = shutil.copy(ORE / "stations.csv", tmp_path / "my stations.csv")
    before = file.read_bytes()
    assert_refused(qgis.attempt("simulatestations", INPUT=uri.format(quote(str(file))), OUTPUT=file), file, before)


def test_spatialite_tables_are_told_apart(qgis, tmp_path):
    file = tmp_path / "data.sqlite"
    options = {"format": "SQLite", "layers": ["stations"], "datasetCreationOptions": ["SPATIALITE=YES"]}
    gdal.VectorTranslate(str(file), str(ORE / "data.gpkg"), **options)
    table = f"dbname='{file}' table=\"{{}}\" (geom)"
    source, before = "spatialite://" + table.format("stations"), file.read_bytes()
    assert_refused(
        qgis.attempt("simulatestations", INPUT=source, OUTPUT="ogr:" + table.format("stations")), file, before
    )
    qgis.run("simulatestations", INPUT=source, OUTPUT="spatialite://" + table.format("simulated"))
    assert rows(file) == {"stations": 861, "simulated": 861}


def test_a_later_step_keeps_the_models_input(qgis, tmp_path):
    file = shutil.copy(ORE / "data.gpkg", tmp_path / "data.gpkg")
    model = BUILD / "plugins" / "geoelectric" / "models" / "correct_and_image.model3"
    inputs, before = {"INPUT": f"{file}|layername=stations", "FIELD": "value", "METHOD": 1}, file.read_bytes()
    assert_refused(qgis.attempt(model, **inputs, **{"slices:Sources": file}), file, before)


def test_a_later_step_keeps_the_file_that_the_first_imported(qgis, tmp_path):
    file = shutil.copy(CHECKOUT / "sample_projects" / "loess_slope" / "survey.ohm", tmp_path / "survey.dat")
    model, before = BUILD / "plugins" / "geoelectric" / "models" / "correct_and_export.model3", file.read_bytes()
    assert_refused(qgis.attempt(model, INPUT=file, **{"export:Export": file}), file, before)


def test_results_join_their_input_in_one_geopackage(qgis, tmp_path):
    file = shutil.copy(CHECKOUT / "sample_projects" / "loess_slope" / "data.gpkg", tmp_path / "data.gpkg")
    before = rows(file)
    tables = {key: f"ogr:dbname='{file}' table=\"{key}\" (geom)" for key in ("OUTPUT", "OUTPUT_ELECTRODES")}
    survey = CHECKOUT / "sample_projects" / "loess_slope" / "survey.ohm"
    for _ in range(2):
        qgis.run("importsurvey", INPUT=survey, ROUTE=f"{file}|layername=route", **tables)
        assert rows(file) == {**before, "OUTPUT": 570, "OUTPUT_ELECTRODES": 60}
