"""Runs inside_qgis.py in the real QGIS desktop, on a virtual screen."""

import os
import shutil
import subprocess
from pathlib import Path

from conftest import CHECKOUT, QgisProcess


def test_the_desktop(tmp_path):
    for name in ("profile", "temporary"):
        (tmp_path / name).mkdir(mode=0o700)
    shutil.copytree(CHECKOUT / "sample_projects", tmp_path / "samples")
    environment = {
        **QgisProcess(tmp_path / "profile").environment,
        "QT_QPA_PLATFORM": "xcb",
        "TMPDIR": str(tmp_path / "temporary"),
        "GEOELECTRIC_SCRATCH": str(tmp_path),
    }
    script = Path(__file__).with_name("inside_qgis.py")
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x900x24"]
    qgis = [shutil.which("qgis.bin") or "qgis", "--nologo", "--noversioncheck", "--code", script]
    done = subprocess.run(
        screen + qgis, env=environment, cwd=tmp_path, capture_output=True, text=True, timeout=600, check=False
    )
    log = (tmp_path / "log.txt").read_text() if (tmp_path / "log.txt").exists() else ""
    if pictures := os.environ.get("GEOELECTRIC_SCREENSHOTS"):
        for picture in tmp_path.glob("*.png"):
            shutil.copy(picture, pictures)
    assert log.endswith("all passed\n") and "FAILED" not in log, log + done.stdout + done.stderr
    assert done.returncode == 0, done.stdout + done.stderr
