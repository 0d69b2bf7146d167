"""The plugin away from its build tree, and what it says when it cannot load."""

import os
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
from conftest import BUILD, CHECKOUT, QgisProcess

STAGED = BUILD / "plugins" / "geoelectric"
SURVEY = CHECKOUT / "sample_projects" / "loess_slope" / "survey.ohm"


def folders(tmp_path):
    for name in ("profile", "plugins"):
        (tmp_path / name).mkdir(mode=0o700)
    return tmp_path / "profile", tmp_path / "plugins"


def test_the_zip_runs_on_its_own(tmp_path):
    subprocess.run(["cmake", "--build", BUILD, "--target", "plugin_zip"], check=True, capture_output=True)
    archive = max(BUILD.glob("geoelectric-*-*-*.zip"), key=os.path.getmtime)
    profile, plugins = folders(tmp_path)
    zipfile.ZipFile(archive).extractall(plugins)
    assert len(list(plugins.glob("geoelectric/models/*.model3"))) == 5
    assert "570 readings" in QgisProcess(profile, plugins).run("importsurvey", INPUT=SURVEY)["log"]


def test_the_interface_speaks_chinese(tmp_path):
    qgis = QgisProcess(folders(tmp_path)[0])
    qgis.environment.update(LANGUAGE="zh_CN", LC_ALL="zh_CN.UTF-8")
    assert "电阻率地形改正" in qgis.call("help", "geoelectric:terraincorrection").stdout


def test_install_enables_the_plugin_in_the_profile(tmp_path):
    profile, plugins = folders(tmp_path)
    qgis = QgisProcess(profile, plugins)
    assert qgis.attempt("importsurvey", INPUT=SURVEY).returncode != 0
    script = CHECKOUT / "scripts" / "install_to_profile.py"
    subprocess.run([sys.executable, "-B", script, STAGED], env=qgis.environment, check=True, capture_output=True)
    assert "570 readings" in qgis.run("importsurvey", INPUT=SURVEY)["log"]


@pytest.mark.parametrize(
    ("file", "pattern", "replacement", "advice"),
    [
        ("metadata.txt", rb"qgis=[0-9.]+", b"qgis=3.10.1", "built for QGIS 3.10.1"),
        ("libgeoelectric.so", rb"libuchardet\.so", b"libuchardex.so", "apt install"),
    ],
)
def test_a_library_that_cannot_load_says_what_to_install(tmp_path, file, pattern, replacement, advice):
    profile, plugins = folders(tmp_path)
    damaged = shutil.copytree(STAGED, plugins / "geoelectric") / file
    damaged.write_bytes(re.sub(pattern, replacement, damaged.read_bytes()))
    done = QgisProcess(profile, plugins).enabling
    assert done.returncode >= 0, "it crashed"
    assert advice in done.stderr + done.stdout
