"""Outputs to a PostGIS server, which the tests start in a folder of their own and reach through its socket there."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from conftest import CHECKOUT

LINE = CHECKOUT / "tests" / "data" / "cases" / "34-line.ohm"
READINGS = 90


class Server:
    def __init__(self, programs, folder):
        self.programs = programs
        self.folder = folder
        # PostgreSQL refuses to run as root.
        self.user = "postgres" if os.geteuid() == 0 else None
        if self.user:
            shutil.chown(folder, self.user)

    def call(self, program, *arguments):
        command = [self.programs / program, *arguments]
        done = subprocess.run(command, user=self.user, cwd=self.folder, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stderr + done.stdout
        return done.stdout.strip()

    def sql(self, query):
        return self.call("psql", "-h", self.folder, "-p", "5432", "-U", "crew", "-d", "postgres", "-XAtc", query)

    def table(self, name):
        connection = f"dbname='postgres' host='{self.folder}' port=5432 user='crew' key='id'"
        return f'postgres://{connection} table="public"."{name}" (geom)'

    def rows(self, name):
        return int(self.sql(f'SELECT count(*) FROM "{name}"'))

    def drafts(self):
        return self.sql("SELECT tablename FROM pg_tables WHERE tablename LIKE 'geoelectric_draft%'").split()


@pytest.fixture(scope="module")
def server():
    installed = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda file: float(file.parts[-3]))
    if not installed:
        pytest.skip("PostgreSQL is not installed")
    with tempfile.TemporaryDirectory() as folder:
        own = Server(installed[-1].parent, folder)
        own.call("initdb", "-D", "data", "-U", "crew", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
        own.call("pg_ctl", "start", "-D", "data", "-l", "log", "-o", f"-k {folder} -p 5432 -h '' -F")
        try:
            own.sql("CREATE EXTENSION postgis")
            yield own
        finally:
            own.call("pg_ctl", "stop", "-D", "data", "-m", "immediate")


def import_line(qgis, server, name, **more):
    outputs = {"OUTPUT": server.table(name), "OUTPUT_ELECTRODES": server.table(f"{name} electrodes")}
    return qgis.attempt(
        "importsurvey", **{"INPUT": LINE, "SOURCE_CRS": "EPSG:32649", "LINE_NAME": name, **outputs, **more}
    )


@pytest.fixture(scope="module")
def two_lines(qgis, server):
    for name in "AB":
        done = import_line(qgis, server, name)
        assert done.returncode == 0, done.stderr + done.stdout


def test_merged_surveys_keep_every_row_and_their_old_keys(qgis, server, two_lines):
    lists = [
        f"{key}={server.table(n + end)}"
        for key, end in (("INPUTS", ""), ("ELECTRODE_LAYERS", " electrodes"))
        for n in "AB"
    ]
    outputs = [f"OUTPUT={server.table('both')}", f"OUTPUT_ELECTRODES={server.table('all')}"]
    done = qgis.call("run", "geoelectric:mergesurveys", "--", *lists, *outputs)
    assert done.returncode == 0, done.stderr + done.stdout
    counts = server.sql(
        'SELECT count(DISTINCT id), count(DISTINCT source_id), count(geom), min(ST_SRID(geom)) FROM "both"'
    )
    assert counts == f"{2 * READINGS}|{READINGS}|{2 * READINGS}|32649"
    assert server.rows("all") == 32
    # The result is an input like any other, and its keys are kept now that they are distinct.
    checked = qgis.run(
        "checkreadings", INPUT=server.table("both"), ELECTRODES=server.table("all"), OUTPUT=server.table("checked")
    )
    assert checked["OUTPUT"] == server.table("checked")
    assert server.sql('SELECT count(*) FROM checked JOIN "both" USING (id, line, a, b, m, n)') == str(2 * READINGS)
    assert server.drafts() == []


def test_a_table_that_cannot_be_replaced_keeps_the_others_too(qgis, server, two_lines):
    server.sql('CREATE VIEW holds AS SELECT * FROM "A electrodes"')
    done = import_line(qgis, server, "A", LINE_NAME="new")
    server.sql("DROP VIEW holds")
    assert done.returncode != 0 and "other objects depend on it" in done.stderr + done.stdout
    assert server.sql('SELECT DISTINCT line FROM "A"') == "A"
    assert server.drafts() == []


def test_rows_that_the_server_refuses_leave_the_older_table_and_file(qgis, server, two_lines, tmp_path):
    # Every new table gets a rule that the last reading breaks, as a full disk would.
    server.sql(
        "CREATE FUNCTION refuse() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN EXECUTE (SELECT format("
        f"'ALTER TABLE %s ADD CONSTRAINT no_room CHECK (id < {READINGS})', object_identity) "
        "FROM pg_event_trigger_ddl_commands() WHERE object_type = 'table' LIMIT 1); END $$; "
        "CREATE EVENT TRIGGER refuse ON ddl_command_end WHEN TAG IN ('CREATE TABLE') EXECUTE FUNCTION refuse()"
    )
    file = tmp_path / "electrodes.gpkg"
    file.write_text("older")
    done = import_line(qgis, server, "B", LINE_NAME="new", OUTPUT_ELECTRODES=file)
    server.sql("DROP EVENT TRIGGER refuse")
    assert done.returncode != 0 and "no_room" in done.stderr + done.stdout
    assert (server.rows("B"), server.sql('SELECT DISTINCT line FROM "B"')) == (READINGS, "B")
    assert file.read_text() == "older"
    assert server.drafts() == []


def test_a_table_is_replaced_and_old_drafts_are_cleared(qgis, server):
    killed, live = (f"geoelectric_draft_{second}_0123456789ab" for second in (1700000000, 9000000000))
    server.sql(f'CREATE TABLE {killed} (); CREATE TABLE {live} (); CREATE TABLE "C" (other text)')
    assert import_line(qgis, server, "C").returncode == 0
    assert server.rows("C") == READINGS
    assert server.drafts() == [live]
    server.sql(f"DROP TABLE {live}")


def test_rows_are_added_all_together_or_not_at_all(qgis, server):
    server.sql("CREATE TABLE log (id serial PRIMARY KEY, number int UNIQUE, geom geometry(PointZ, 4326))")
    script = CHECKOUT / "tests" / "end_to_end" / "appending_in_qgis.py"

    def append():
        command = [sys.executable, "-B", script, LINE, server.table("log")]
        return subprocess.run(command, env=qgis.environment, capture_output=True, text=True, check=True).stdout

    server.sql("INSERT INTO log (number) VALUES (16)")
    assert "log_number_key" in append()
    assert server.rows("log") == 1
    server.sql("DELETE FROM log")
    assert append().startswith("True")
    assert server.sql("SELECT count(*), sum(number), round(min(ST_X(geom))) FROM log") == "16|136|111"
