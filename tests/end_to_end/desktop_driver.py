"""What the scripts that run inside the QGIS desktop share: mouse events, waiting, screenshots and the run itself."""

import faulthandler
import os
import re
import sys
import time
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsPointXY, QgsProject
from qgis.PyQt import QtWidgets as Widgets
from qgis.PyQt.QtCore import QEvent, QMetaObject, QMimeData, QPoint, QPointF, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent, QMouseEvent
from qgis.PyQt.QtTest import QTest

SCRATCH = Path(os.environ["GEOELECTRIC_SCRATCH"])
SAMPLES = SCRATCH / "samples"
window, canvas, project = utils.iface.mainWindow(), utils.iface.mapCanvas(), QgsProject.instance()


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "timed out"
        QTest.qWait(30)
    return value


def shoot(name, widget=window):
    QTest.qWait(150)
    wait_until(lambda: not canvas.isDrawing())
    widget.grab().save(str(SCRATCH / f"{name}.png"))


def open_sample(name):
    project.setDirty(False)
    assert utils.iface.addProject(str(SAMPLES / name / f"{name}.qgs"))


def show_whole_sample():
    QTest.qWait(100)
    canvas.setExtent(project.viewSettings().defaultViewExtent())
    canvas.refresh()


def layer(title):
    return project.mapLayersByName(title)[0]


def open_dock(action, name):
    window.findChild(Widgets.QAction, action).trigger()
    return window.findChild(Widgets.QDockWidget, name)


def mouse(widget, kind, point, held=Qt.NoButton):
    button = Qt.NoButton if kind == QEvent.MouseMove else Qt.LeftButton
    Widgets.QApplication.sendEvent(widget, QMouseEvent(kind, QPointF(point), button, held, Qt.NoModifier))


def pixel(x, y):
    point = canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
    return QPoint(round(point.x()), round(point.y()))


def figures(label):
    return [float(text) for text in re.findall(r"-?\d+\.?\d*", label.text())]


def shown(kind):
    return next((w for w in Widgets.QApplication.allWidgets() if isinstance(w, kind) and w.isVisible()), None)


def in_modal(kind, action, trigger):
    """Calls `action` on the dialog that `trigger` opens, from inside the dialog's own event loop."""
    results = []

    def poll():
        if dialog := shown(kind):
            timer.stop()
            try:
                results.append([action(dialog)])
            finally:
                results.append([None])
                dialog.close()

    timer = QTimer(timeout=poll)
    timer.start(100)
    trigger()
    return wait_until(lambda: results, 60)[0][0]


def drag(widget, *points):
    mouse(widget, QEvent.MouseButtonPress, points[0], Qt.LeftButton)
    for point in points[1:]:
        mouse(widget, QEvent.MouseMove, point, Qt.LeftButton)
    mouse(widget, QEvent.MouseButtonRelease, points[-1])
    QTest.qWait(100)


def part(parent, name):
    return parent.findChild(Widgets.QWidget, name)


def press(parent, name):
    QTest.mouseClick(part(parent, name), Qt.LeftButton)
    QTest.qWait(100)


def viewer():
    return part(window, "GeoelectricSectionViewer")


def drop(*paths):
    """Drops files on the window, and returns the dialog that opens."""
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    for event in (QDragEnterEvent, QDropEvent):
        Widgets.QApplication.sendEvent(window, event(QPoint(20, 20), Qt.CopyAction, data, Qt.LeftButton, Qt.NoModifier))
    dialog = part(window, "GeoelectricFilesDialog")
    wait_until(dialog.isVisible, 20)
    QTest.qWait(200)
    return dialog


def finish_tasks():
    wait_until(lambda: QgsApplication.taskManager().countActiveTasks() == 0)
    QTest.qWait(600)


def export_figure(file):
    def choose(dialog):
        dialog.findChild(Widgets.QLineEdit, "fileNameEdit").setText(str(file))
        QMetaObject.invokeMethod(dialog, "accept")

    Widgets.QApplication.setAttribute(Qt.AA_DontUseNativeDialogs)
    in_modal(Widgets.QFileDialog, choose, part(viewer(), "export").click)
    return file.read_bytes()


def arrange_window():
    window.setGeometry(0, 0, 1400, 900)
    for dock in window.findChildren(Widgets.QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    utils.iface.messageBar().clearWidgets()


def run_checks(names):
    """Calls each function check_… of a script, writes log.txt, and closes QGIS."""
    faulthandler.enable(sys.__stderr__)
    arrange_window()
    with (SCRATCH / "log.txt").open("w", buffering=1) as log:
        passed = True
        # QGIS would show an error in a dialog, and wait.
        sys.excepthook = lambda *error: print("FAILED", *traceback.format_exception(*error), file=log)
        for check in [value for name, value in names.items() if name.startswith("check_")]:
            print(check.__name__, file=log)
            faulthandler.dump_traceback_later(150, exit=True, file=sys.__stderr__)
            try:
                check()
            except Exception:
                passed = False
                print("FAILED", traceback.format_exc(), file=log)
        if passed:
            print("all passed", file=log)
    project.clear()
    faulthandler.dump_traceback_later(40, exit=True, file=sys.__stderr__)
    QTimer.singleShot(10_000, lambda: Widgets.QApplication.activeModalWidget().grab().save(str(SCRATCH / "stuck.png")))
    utils.iface.actionExit().trigger()
