"""Inverts again in the QGIS desktop after the thread of the first run has ended."""

import os
from pathlib import Path

from desktop_driver import SCRATCH, drop, finish_tasks, part, press, project, run_checks, shoot, viewer
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import Qt, QThreadPool, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox


def check_results_keep_their_crs():
    crs, *files = os.environ["GEOELECTRIC_CASE"].split("|")
    project.setCrs(QgsCoordinateReferenceSystem(crs))
    assert project.write(str(SCRATCH / "site.qgs"))
    dialog = drop(*map(Path, files))
    choices = part(dialog, "crs").findChild(QComboBox)
    choices.setCurrentIndex(choices.findText("Project CRS", Qt.MatchStartsWith))
    press(dialog, "run")
    for _ in range(2):
        finish_tasks()
        before = project.count()
        # This ends the idle threads, as half a minute of waiting would.
        for pool in (QThreadPool.globalInstance(), *QgsApplication.taskManager().findChildren(QThreadPool)):
            pool.waitForDone()
        QTest.qWait(300)
        press(viewer(), "invert")
        finish_tasks()
        assert project.count() > before
        for layer in project.mapLayers().values():
            assert layer.crs().authid() == crs and layer.crs().toWkt(), layer.name()
    assert part(viewer(), "layer").currentText().startswith("Inverted cells (3)")
    shoot("again")


QTimer.singleShot(500, lambda: run_checks(globals()))
