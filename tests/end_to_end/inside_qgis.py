"""Drives the viewer, the planning tool and Processing's dialogs in the QGIS desktop with mouse events."""

import re
from pathlib import Path

import processing
from desktop_driver import (
    SAMPLES,
    SCRATCH,
    canvas,
    export_figure,
    figures,
    layer,
    mouse,
    open_dock,
    open_sample,
    part,
    pixel,
    project,
    run_checks,
    shoot,
    show_whole_sample,
    wait_until,
    window,
)
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.tools.dataobjects import createContext
from qgis import utils
from qgis.core import QgsApplication, QgsSettings, QgsVectorLayer
from qgis.gui import QgsVertexMarker
from qgis.PyQt import QtWidgets as Widgets
from qgis.PyQt.QtCore import QEvent, QObject, QPoint, QPointF, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QWheelEvent
from qgis.PyQt.QtTest import QTest


def check_samples_open_whole():
    for name in ("gradient_hills", "malm_ore_body", "sp_ridge_sheet", "loess_slope"):
        open_sample(name)
        assert all(each.isValid() for each in project.mapLayers().values()), name
        assert layer("DEM").renderer().type() == "hillshade" and layer("True model").featureCount() > 0
        show_whole_sample()
        shoot(name)


def check_viewer():
    dock = open_dock("GeoelectricView", "GeoelectricSectionViewer")
    window.resizeDocks([dock], [400], Qt.Vertical)
    utils.iface.setActiveLayer(layer("Section cells"))
    show_whole_sample()
    view, read_out = dock.findChild(Widgets.QWidget, "view"), dock.findChild(Widgets.QLabel, "readOut")
    spot = QPoint(330, 210)
    mouse(view, QEvent.MouseMove, spot)
    distance = figures(read_out)[0]
    marker = next(item for item in canvas.scene().items() if isinstance(item, QgsVertexMarker) and item.isVisible())
    assert abs(marker.center().x() - 368_000 - distance) < 0.06 and abs(marker.center().y() - 4_052_000) < 1e-3

    # Over the gully the host, 70 Ωm, reaches the surface.
    mouse(canvas.viewport(), QEvent.MouseMove, pixel(368_140, 4_052_005))
    assert abs(figures(read_out)[0] - 140) < 1 and abs(figures(read_out)[-1] - 70) < 12, read_out.text()

    def metres_across():
        mouse(view, QEvent.MouseMove, spot)
        start = figures(read_out)[0]
        mouse(view, QEvent.MouseMove, spot + QPoint(100, -100))
        return figures(read_out)[0] - start

    whole = metres_across()
    turn = QWheelEvent(
        QPointF(spot), QPointF(spot), QPoint(), QPoint(0, 360), Qt.NoButton, Qt.NoModifier, Qt.NoScrollPhase, False
    )
    Widgets.QApplication.sendEvent(view, turn)
    assert abs(metres_across() / whole - 0.8**3) < 0.05
    QTest.mouseDClick(view, Qt.LeftButton, pos=spot)
    assert metres_across() == whole

    for suffix, start in (("png", b"\x89PNG"), ("svg", b"<?xml"), ("pdf", b"%PDF")):
        assert export_figure(SCRATCH / f"export.{suffix}").startswith(start)

    project.removeMapLayer(layer("Section cells"))
    mouse(view, QEvent.MouseMove, spot)
    mouse(canvas.viewport(), QEvent.MouseMove, pixel(368_140, 4_052_005))
    assert "Resistivity" not in read_out.text()

    open_sample("malm_ore_body")
    dock.findChild(Widgets.QComboBox, "layer").setCurrentText("Stations (mV)")
    lines = dock.findChild(Widgets.QComboBox, "line")
    assert lines.count() == 21
    lines.setCurrentText("L10")
    show_whole_sample()
    mouse(canvas.viewport(), QEvent.MouseMove, pixel(610_020, 3_419_980))
    # ρI/2πR, 35 m above the source.
    assert abs(figures(read_out)[-1] / (100_000 / (2 * 3.14159 * 35)) - 1) < 0.03, read_out.text()
    dock.close()


def check_planning_tool():
    open_sample("loess_slope")
    for title in ("Electrodes", "Route", "Resistivity (Ωm)", "True model"):
        project.removeMapLayer(layer(title))
    dock = open_dock("GeoelectricPlan", "GeoelectricPlanningPanel")
    dock.findChild(Widgets.QComboBox, "dem").setCurrentText("DEM")
    show_whole_sample()
    summary, map_view = dock.findChild(Widgets.QLabel, "summary"), canvas.viewport()

    def drag(start, end):
        mouse(map_view, QEvent.MouseButtonPress, start, Qt.LeftButton)
        mouse(map_view, QEvent.MouseMove, end, Qt.LeftButton)
        live = figures(summary)
        mouse(map_view, QEvent.MouseButtonRelease, end)
        return live

    short = drag(pixel(368_020, 4_051_970), pixel(368_120, 4_051_970))
    count, readings = drag(pixel(368_120, 4_051_970), pixel(368_250, 4_051_940))[:2]
    assert 20 <= short[0] <= 22 and 47 <= count <= 50, (short, count)
    assert readings == sum(count - 3 * a for a in range(1, int(count) // 3 + 1))
    shoot("planning")
    QTest.mouseClick(dock.findChild(Widgets.QPushButton, "accept"), Qt.LeftButton)
    wait_until(lambda: project.mapLayersByName("Planned readings · L1"), 60)
    electrodes = layer("Electrodes · L1")
    assert (electrodes.featureCount(), layer("Planned readings · L1").featureCount()) == (count, readings)
    assert electrodes.labelsEnabled()
    shoot("planned")
    utils.iface.messageBar().clearWidgets()
    dock.close()


def check_background_run_with_temporary_outputs():
    open_sample("loess_slope")
    survey = {"INPUT": layer("Readings"), "DEM": layer("DEM")}
    before = set(project.mapLayers())
    dialog = processing.createAlgorithmDialog("geoelectric:invert", survey)
    dialog.resize(900, 700)
    dialog.show()
    shoot("invert", dialog)
    QTest.mouseClick(dialog.runButton(), Qt.LeftButton)
    assert QgsApplication.taskManager().countActiveTasks() > 0
    wait_until(dialog.wasExecuted)
    kinds = sorted(project.mapLayer(key).renderer().type() for key in set(project.mapLayers()) - before)
    assert kinds == ["graduatedSymbol", "graduatedSymbol", "singlebandpseudocolor"], kinds
    dialog.close()


def check_batch_mode():
    dialog = BatchAlgorithmDialog(
        QgsApplication.processingRegistry().createAlgorithmById("geoelectric:importsurvey"), window
    )
    # QGIS 3.40.6 itself fails to list the report of any algorithm that is run as a batch.
    dialog.loadHTMLResults = dialog.loadHtmlResults = dialog.createSummaryTable = lambda *_: None
    panel = dialog.mainWidget()
    panel.addRow()
    for row, name in enumerate(("loess_slope", "gradient_hills")):
        for wrapper in panel.wrappers[row]:
            if wrapper and wrapper.parameterDefinition().name() == "INPUT":
                wrapper.setParameterValue(str(SAMPLES / name / "survey.ohm"), createContext())
        panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"]).setValue(
            str(SCRATCH / f"{name}.gpkg")
        )
    dialog.show()
    dialog.runAlgorithm()
    # Newer QGIS runs the rows as tasks.
    wait_until((SCRATCH / "gradient_hills.gpkg").exists)
    wait_until(lambda: QgsApplication.taskManager().countActiveTasks() == 0)
    QTest.qWait(300)
    assert QgsVectorLayer(str(SCRATCH / "loess_slope.gpkg")).featureCount() == 570
    assert QgsVectorLayer(str(SCRATCH / "gradient_hills.gpkg")).featureCount() > 570
    dialog.close()


def check_models_open_in_the_builder():
    actions = window.findChild(Widgets.QMenu, "GeoelectricModels").actions()
    assert len(actions) == 5
    for index, action in enumerate(actions):
        action.trigger()
        builder = wait_until(
            lambda: next(
                (w for w in Widgets.QApplication.topLevelWidgets() if w.isVisible() and hasattr(w, "loadModel")), None
            )
        )
        assert builder.model().name() == action.text() and builder.model().validate()[0], builder.model().validate()
        if index == 0:
            builder.resize(1350, 700)
            shoot("model", builder)
        builder.setDirty(False)
        builder.close()


def check_help_buttons():
    class Browser(QObject):
        @pyqtSlot(QUrl)
        def show(self, url):
            opened.append(Path(url.toLocalFile()))

    def heading_after(click):
        opened.clear()
        click()
        (page,) = opened
        assert page.is_relative_to(Path(utils.pluginDirectory("geoelectric"), "help"))
        return re.search("<title>(.*)</title>", page.read_text(encoding="utf-8"))[1]

    opened, browser = [], Browser()
    QDesktopServices.setUrlHandler("file", browser, "show")
    try:
        assert heading_after(window.findChild(Widgets.QAction, "GeoelectricHelp").trigger).startswith("Geoelectric")
        for action, name, heading in [
            ("GeoelectricProcess", "GeoelectricFilesDialog", "Tutorial"),
            ("GeoelectricView", "GeoelectricSectionViewer", "The viewer and the map"),
            ("GeoelectricPlan", "GeoelectricPlanningPanel", "Planning a survey"),
        ]:
            window.findChild(Widgets.QAction, action).trigger()
            widget = part(window, name)
            shoot(f"help_{name}", widget)
            assert part(widget, "help").isVisible() and heading_after(part(widget, "help").click) == heading
            assert widget.isVisible()
            widget.close()
        dialog = processing.createAlgorithmDialog("geoelectric:nfgslices")
        dialog.show()
        button = dialog.buttonBox().button(Widgets.QDialogButtonBox.Help)
        assert button.isVisible() and heading_after(button.click) == "Normalized full gradient (NFG)"
        dialog.close()
        QgsSettings().setValue("locale/userLocale", "zh_CN")
        QgsSettings().setValue("locale/overrideFlag", True)
        assert heading_after(part(part(window, "GeoelectricFilesDialog"), "help").click) == "教程"
    finally:
        QgsSettings().remove("locale/overrideFlag")
        QDesktopServices.unsetUrlHandler("file")


def check_unload_and_reload():
    registry = QgsApplication.processingRegistry()
    open_dock("GeoelectricView", "GeoelectricSectionViewer")
    open_dock("GeoelectricPlan", "GeoelectricPlanningPanel")
    for _ in range(2):
        assert utils.unloadPlugin("geoelectric")
        QTest.qWait(100)
        assert not registry.providerById("geoelectric")
        assert not window.findChild(Widgets.QDockWidget, "GeoelectricSectionViewer")
        mouse(canvas.viewport(), QEvent.MouseMove, QPoint(50, 50))
        assert utils.loadPlugin("geoelectric") and utils.startPlugin("geoelectric")
        assert registry.algorithmById("geoelectric:invert")
    # QGIS must also close cleanly with both in use.
    open_dock("GeoelectricView", "GeoelectricSectionViewer")
    open_dock("GeoelectricPlan", "GeoelectricPlanningPanel")


QTimer.singleShot(500, lambda: run_checks(globals()))
