"""An output whose file another program holds is refused before any work, and nothing is lost. This is that program."""

import fcntl
import sqlite3
import subprocess
from contextlib import closing

import pytest
from conftest import CHECKOUT, read_layer

SLOPE = f"{CHECKOUT / 'sample_projects' / 'loess_slope' / 'data.gpkg'}|layername="
STATIONS = f"{CHECKOUT / 'sample_projects' / 'malm_ore_body' / 'data.gpkg'}|layername=stations"


def refusal(qgis, folder, output):
    """The survey's layers are swapped, so any attempt to compute would end in another error."""

    def contents():
        # Reading a file in this process would drop its locks. SQLite's -shm changes with every reader.
        files = sorted(file for file in folder.iterdir() if not file.name.endswith("-shm"))
        return subprocess.run(["sha256sum", *files], check=True, capture_output=True).stdout

    before = contents()
    done = qgis.attempt("invert", INPUT=SLOPE + "electrodes", ELECTRODES=SLOPE + "readings", CELLS=output)
    assert done.returncode != 0
    assert contents() == before
    return done.stderr + done.stdout


def test_a_geopackage_keeps_the_rows_that_are_still_in_its_log(qgis, tmp_path):
    file = tmp_path / "结果.gpkg"
    qgis.run("simulatestations", INPUT=STATIONS, OUTPUT=file)
    with closing(sqlite3.connect(file)) as other:
        other.executescript("PRAGMA journal_mode=WAL; CREATE TABLE notes(text); INSERT INTO notes VALUES ('kept')")
        assert f"CELLS would replace {file}, which is open elsewhere" in refusal(qgis, tmp_path, file)
        # Another table does no harm.
        qgis.run("simulatestations", INPUT=STATIONS, OUTPUT=f"{file}|layername=more")
    with closing(sqlite3.connect(file)) as other:
        assert other.execute("SELECT text, (SELECT count(*) FROM more) FROM notes").fetchall() == [("kept", 861)]
    assert "open elsewhere" not in refusal(qgis, tmp_path, file)


def test_a_table_is_refused_while_another_program_writes_in_its_file(qgis, tmp_path):
    file = tmp_path / "data.gpkg"
    qgis.run("simulatestations", INPUT=STATIONS, OUTPUT=file)
    with closing(sqlite3.connect(file, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        assert f"CELLS cannot be written to {file}, which is locked" in refusal(qgis, tmp_path, f"{file}|layername=new")
    assert len(read_layer(file)["x"]) == 861


@pytest.mark.parametrize("lock", [fcntl.lockf, fcntl.flock])
def test_a_shapefile_keeps_its_side_files_while_its_table_is_held(qgis, tmp_path, lock):
    file = tmp_path / "stations.shp"
    qgis.run("simulatestations", INPUT=STATIONS, OUTPUT=file)
    with file.with_suffix(".dbf").open("r+b") as table:
        lock(table, fcntl.LOCK_EX)
        assert f"would replace {table.name}, which is open elsewhere" in refusal(qgis, tmp_path, file)
    assert file.with_suffix(".prj").exists()
    qgis.run("simulatestations", INPUT=STATIONS, OUTPUT=file)
