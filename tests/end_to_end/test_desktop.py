"""Runs scripts in the real QGIS desktop, on a virtual screen."""

import os
import shutil
import subprocess
import tarfile
from pathlib import Path

import pytest
from conftest import BUILD, CHECKOUT, QgisProcess


def run_in_desktop(tmp_path, script_name, case="", plugins=BUILD / "plugins"):
    for name in ("profile", "temporary"):
        (tmp_path / name).mkdir(mode=0o700, exist_ok=True)
    shutil.copytree(CHECKOUT / "sample_projects", tmp_path / "samples")
    environment = {
        **QgisProcess(tmp_path / "profile", plugins).environment,
        "QT_QPA_PLATFORM": "xcb",
        "TMPDIR": str(tmp_path / "temporary"),
        "GEOELECTRIC_SCRATCH": str(tmp_path),
        "GEOELECTRIC_CASE": case,
        "PYTHONPATH": str(Path(__file__).parent),
        "PYTHONDONTWRITEBYTECODE": "1",
    }
    script = Path(__file__).with_name(script_name)
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x900x24"]
    qgis = [shutil.which("qgis.bin") or "qgis", "--nologo", "--noversioncheck", "--code", script]
    done = subprocess.run(
        screen + qgis, env=environment, cwd=tmp_path, capture_output=True, encoding="utf-8", timeout=600, check=False
    )
    log = (tmp_path / "log.txt").read_text() if (tmp_path / "log.txt").exists() else ""
    if pictures := os.environ.get("GEOELECTRIC_SCREENSHOTS"):
        for picture in tmp_path.glob("*.png"):
            shutil.copy(picture, pictures)
    assert log.endswith("all passed\n") and "FAILED" not in log, log + done.stdout + done.stderr
    assert done.returncode == 0, done.stdout + done.stderr


def test_the_desktop(tmp_path):
    run_in_desktop(tmp_path, "inside_qgis.py")


def test_from_dropped_files_to_a_figure(tmp_path):
    run_in_desktop(tmp_path, "from_files_in_qgis.py")


def test_results_keep_their_crs_when_idle_threads_end(tmp_path):
    line = CHECKOUT / "tests" / "data" / "cases" / "34-line.ohm"
    run_in_desktop(tmp_path, "lasting_crs_in_qgis.py", f"EPSG:32649|{line}")


@pytest.mark.parametrize("version", ["0.1.0", "0.2.0"])
def test_what_a_release_stored_opens_and_runs(tmp_path, version):
    with tarfile.open(CHECKOUT / "tests" / "data" / f"release-{version}.tar.xz") as archive:
        archive.extractall(tmp_path / "release")
    run_in_desktop(tmp_path, "stored_release_in_qgis.py", version)


@pytest.mark.parametrize("case", ["task", "model", "batch"])
def test_stopping_the_plugin_lets_a_run_finish(tmp_path, case):
    run_in_desktop(tmp_path, "stopping_in_qgis.py", case)


def test_an_upgrade_from_zip_asks_for_a_restart(tmp_path):
    plugins = tmp_path / "profile" / "profiles" / "default" / "python" / "plugins"
    shutil.copytree(BUILD / "plugins" / "geoelectric", plugins / "geoelectric")
    shutil.make_archive(tmp_path / "same", "zip", plugins)
    # Another library under the same version number.
    rebuilt = shutil.copytree(plugins, tmp_path / "rebuilt")
    with (rebuilt / "geoelectric" / "libgeoelectric.so").open("ab") as library:
        library.write(b"rebuilt")
    shutil.make_archive(tmp_path / "rebuilt", "zip", rebuilt)
    run_in_desktop(tmp_path, "stopping_in_qgis.py", "upgrade", plugins)
