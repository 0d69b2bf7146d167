"""Stops or upgrades the plugin in the QGIS desktop, as GEOELECTRIC_CASE says. It writes log.txt, then closes QGIS."""

import faulthandler
import os
import sys
import time
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.tools.dataobjects import createContext
from qgis import utils
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject, QgsSettings
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtTest import QTest

SCRATCH = Path(os.environ["GEOELECTRIC_SCRATCH"])
SLOPE = SCRATCH / "samples" / "loess_slope"
SURVEY = str(SLOPE / "survey.ohm")
LINE = {"INPUT": f"{SLOPE}/data.gpkg|layername=readings", "ELECTRODES": f"{SLOPE}/data.gpkg|layername=electrodes"}
registry, tasks = QgsApplication.processingRegistry(), QgsApplication.taskManager()
# Python would collect a timer and its function while Qt still calls them.
timers = []


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline, "timed out"
        QTest.qWait(20)


def stop():
    """Also reuses the freed memory, so that a pointer into it fails at once."""
    assert utils.unloadPlugin("geoelectric")
    return [bytearray(b"\xff" * size) for size in range(16, 400, 8) for _ in range(50)]


def stop_when(condition, result):
    """Also works while a run holds the main thread. The list returned will say whether `result` existed by then."""
    finished = []

    def poll():
        if condition():
            timer.stop()
            finished.append(result.exists())
            stop()

    timer = QTimer(timeout=poll)
    timers.append((timer, poll))
    timer.start(0)
    return finished


def start():
    wait_until(lambda: tasks.countActiveTasks() == 0 and not registry.providerById("geoelectric"))
    assert utils.loadPlugin("geoelectric") and utils.startPlugin("geoelectric")


def model():
    result = QgsProcessingModelAlgorithm()
    assert result.fromFile(str(SCRATCH / "samples" / "models" / "correct_and_export.model3"))
    result.setProvider(registry.providerById("model"))
    return result


def stop_in_dialog(algorithm, parameters, file, before_running=False):
    dialog = processing.createAlgorithmDialog(algorithm, parameters)
    dialog.show()
    if before_running:
        stop()
    else:
        finished_at_stop = stop_when(tasks.countActiveTasks, file)
    dialog.runButton().click()
    wait_until(dialog.wasExecuted)
    assert before_running or finished_at_stop == [False]
    assert file.stat().st_size > 1000
    dialog.close()
    start()


def stop_in_batch(algorithm, output):
    dialog = BatchAlgorithmDialog(algorithm, utils.iface.mainWindow())
    # This fails in QGIS 3.22 and, under its new name, in 3.40.6, for any algorithm with a report.
    dialog.loadHTMLResults = dialog.loadHtmlResults = lambda *_: None
    panel = dialog.mainWidget()
    files = [SCRATCH / f"{output.replace(':', '_')}{row}.gpkg" for row in range(3)]
    for row, file in enumerate(files):
        if row > 0:
            panel.addRow()
        for wrapper in panel.wrappers[row]:
            if wrapper and wrapper.parameterDefinition().name() == "INPUT":
                wrapper.setParameterValue(SURVEY, createContext())
        for definition in algorithm.destinationParameterDefinitions():
            name = definition.name()
            other = SCRATCH / f"{name.replace(':', '_')}{row}.{definition.defaultFileExtension()}"
            cell = panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column[name])
            cell.setValue(str(file if name == output else other))
    dialog.show()
    finished_at_stop = stop_when(files[0].exists, files[-1])
    dialog.runAlgorithm()
    wait_until(lambda: files[-1].exists() and tasks.countActiveTasks() == 0)
    assert finished_at_stop == [False]
    dialog.close()
    start()


def case_task():
    report, cells = SCRATCH / "report.html", SCRATCH / "cells.gpkg"
    stop_in_dialog("geoelectric:invert", {**LINE, "REPORT": str(report)}, report)
    assert "geoelectric:invert" in report.read_text()
    stop_in_dialog("geoelectric:invert", {**LINE, "CELLS": str(cells), "REPORT": None}, cells)
    report.unlink()
    stop_in_dialog("geoelectric:checkreadings", {**LINE, "REPORT": str(report)}, report, before_running=True)


def case_model():
    for before_running in (False, True):
        file = SCRATCH / f"{before_running}.dat"
        stop_in_dialog(model(), {"INPUT": SURVEY, "export:Export": str(file)}, file, before_running)


def case_batch():
    stop_in_batch(registry.createAlgorithmById("geoelectric:importsurvey"), "OUTPUT")
    stop_in_batch(model(), "correct:Readings")


def case_upgrade():
    def asks_for_restart(archive):
        bar = utils.iface.messageBar()
        bar.clearWidgets()
        pyplugin_installer.instance().installFromZipFile(str(SCRATCH / archive))
        assert processing.run("geoelectric:importsurvey", {"INPUT": SURVEY, "OUTPUT": "memory:"})["OUTPUT"].isValid()
        return any("Restart QGIS" in item.text() for item in bar.items())

    assert QgsSettings().value("PythonPlugins/geoelectric", type=bool)
    assert not asks_for_restart("same.zip")
    assert asks_for_restart("rebuilt.zip")
    assert asks_for_restart("rebuilt.zip")


def run_case():
    faulthandler.enable(sys.__stderr__)
    faulthandler.dump_traceback_later(280, exit=True, file=sys.__stderr__)
    with (SCRATCH / "log.txt").open("w", buffering=1) as log:
        # QGIS would show an error in a dialog, and wait.
        sys.excepthook = lambda *error: print("FAILED", *traceback.format_exception(*error), file=log)
        try:
            globals()["case_" + os.environ["GEOELECTRIC_CASE"]]()
            print("all passed", file=log)
        except Exception:
            print("FAILED", traceback.format_exc(), file=log)
    QgsProject.instance().clear()
    utils.iface.actionExit().trigger()


QTimer.singleShot(500, run_case)
