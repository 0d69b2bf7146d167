"""Follows the tutorial in the QGIS desktop, by mouse: from dropped files to edited, drawn-on and exported sections."""

from functools import cache
from pathlib import Path

from desktop_driver import (
    SAMPLES,
    SCRATCH,
    canvas,
    drag,
    drop,
    export_figure,
    figures,
    finish_tasks,
    layer,
    mouse,
    open_dock,
    open_sample,
    part,
    pixel,
    press,
    project,
    run_checks,
    shoot,
    show_whole_sample,
    viewer,
    wait_until,
    window,
)
from qgis import utils
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
from qgis.PyQt import QtWidgets as Widgets
from qgis.PyQt.QtCore import QEvent, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest


def choose(parent, name, text):
    box = part(parent, name)
    box.setCurrentIndex(box.findText(text, Qt.MatchStartsWith))
    assert box.currentText().startswith(text)
    QTest.qWait(100)


@cache
def viewer_part(name):
    return part(viewer(), name)


def read_out(point):
    mouse(viewer_part("view"), QEvent.MouseMove, point)
    return viewer_part("readOut").text()


def spot(wanted):
    """The first place in the viewer whose read-out has this text."""
    view = viewer_part("view")
    places = (QPoint(x, y) for y in range(10, view.height(), 6) for x in range(70, view.width(), 6))
    return next(place for place in places if wanted in read_out(place))


def flagged(name="Fitted readings · survey"):
    return [feature for feature in layer(name).getFeatures() if not feature["valid"]]


def colour_stops(raster):
    return raster.renderer().shader().rasterShaderFunction().colorRampItemList()


def type_in(edit, text):
    edit.selectAll()
    QTest.keyClicks(edit, text)
    QTest.keyClick(edit, Qt.Key_Return)


def check_one_dialog_from_file_to_section():
    open_sample("loess_slope")
    for title in ("Electrodes", "Readings", "Section cells", "Resistivity (Ωm)", "True model"):
        project.removeMapLayer(layer(title))
    dialog = drop(SAMPLES / "loess_slope" / "survey.ohm")
    choose(dialog, "route", "Route")
    choose(dialog, "dem", "DEM")
    folder = dialog.findChild(Widgets.QLineEdit)
    assert folder.text() == str(SAMPLES / "loess_slope" / "loess_slope results")
    real = folder.text()
    folder.setText("loess_slope/loess_slope results")
    shoot("import", dialog)
    folder.setText(real)
    press(dialog, "run")
    finish_tasks()
    assert len(project.layerTreeRoot().findGroup("survey").findLayers()) == 4
    assert viewer().isVisible() and part(viewer(), "layer").currentText() == "Inverted cells · survey"
    assert part(viewer(), "report").isEnabled() and len(list(Path(real, "survey").glob("*.qml"))) == 4
    utils.iface.messageBar().clearWidgets()
    read_out(spot("Depth 1") + QPoint(120, 0))
    shoot("viewer")


def check_colours_of_map_and_viewer():
    raster = layer("Inverted section · survey")
    assert abs(float(part(viewer(), "high").text()) / colour_stops(raster)[-1].value - 1) < 1e-4
    utils.iface.setActiveLayer(raster)
    styling = part(window, "LayerStyling")
    styling.show()
    for name, text in (("mMinLineEdit", "10"), ("mMaxLineEdit", "1000")):
        edit = wait_until(
            lambda name=name: next((w for w in styling.findChildren(Widgets.QLineEdit, name) if w.isVisible()), None)
        )
        type_in(edit, text)
        QTest.qWait(1200)
    stops = colour_stops(raster)
    assert abs(stops[4].value - 100) < 0.1 and stops[0].color.blue() > stops[0].color.red()
    assert part(viewer(), "high").text() == "1000"
    styling.hide()
    nodes = utils.iface.layerTreeView().layerTreeModel().layerLegendNodes(project.layerTreeRoot().findLayer(raster))
    assert nodes[0].data(Qt.DisplayRole) == "Resistivity (Ωm)"

    type_in(part(viewer(), "low"), "20")
    choose(viewer(), "palette", "Viridis")
    assert (colour_stops(raster)[0].value, colour_stops(raster)[0].color.name()) == (20, "#440154")
    press(viewer(), "usualColours")
    assert colour_stops(raster)[0].color.name() == "#5e4fa2"


def check_flagging_and_inverting_again():
    view = part(viewer(), "view")
    assert not flagged()
    press(viewer(), "flag")
    drag(view, spot("A 1   B 4   M 2   N 3") + QPoint(4, 4))
    assert len(flagged()) == 1
    press(viewer(), "undo")
    assert not flagged()
    drag(view, spot("Electrode 20") + QPoint(3, 3))
    assert flagged() and all(20 in (each["a"], each["b"], each["m"], each["n"]) for each in flagged())
    count = len(flagged())
    centre = spot("A 28   B 52")
    loop = [centre + QPoint(x, y) for x, y in ((-30, -15), (40, -15), (40, 30), (-30, 30))]
    drag(view, *loop)
    assert len(flagged()) > count + 3
    read_out(centre)
    shoot("flagging", viewer())
    press(viewer(), "restore")
    drag(view, *loop)
    assert len(flagged()) <= count
    press(viewer(), "undo")
    press(viewer(), "redo")
    press(viewer(), "flag")

    choose(viewer(), "kind", "Readings as profiles")
    part(viewer(), "step").setValue(2)
    count = len(flagged())
    drag(view, spot("A 30   B 36"))
    assert len(flagged()) == count + 1

    choose(viewer(), "kind", "Histogram")
    place = QPoint(view.width() // 4, 100)
    read_out(place)
    over, _, limit = figures(part(viewer(), "readOut"))
    drag(view, place)
    assert over > 0 and all(
        abs(each["misfit"]) < 1.01 * limit for each in layer("Fitted readings · survey").getFeatures() if each["valid"]
    )

    count = len(flagged())
    press(viewer(), "invert")
    assert not part(viewer(), "invert").isEnabled()
    finish_tasks()
    assert part(viewer(), "layer").currentText() == "Inverted cells (2) · survey"
    assert (
        layer("Fitted readings (2) · survey").featureCount() == 570
        and len(flagged("Fitted readings (2) · survey")) >= count
    )
    utils.iface.messageBar().clearWidgets()


def check_drawing_boreholes_and_the_figure():
    view = part(viewer(), "view")
    start = spot("Depth 1") + QPoint(-250, 75)
    corners = [start, start + QPoint(60, 10), start + QPoint(130, 35)]
    for tool, title, kind, shift in (
        ("boundary", "Drawn boundaries", "LineStringZ", 0),
        ("body", "Drawn bodies", "PolygonZ", -110),
    ):
        press(viewer(), tool)
        read_out(start + QPoint(shift, 0))
        distance, elevation = figures(part(viewer(), "readOut"))[:2]
        for corner in corners if shift == 0 else (start, start + QPoint(70, 5), start + QPoint(40, 45)):
            drag(view, corner + QPoint(shift, 0))
        QTest.mouseClick(view, Qt.RightButton)
        shape = next(layer(title).getFeatures()).geometry()
        first = shape.vertexAt(0)
        assert shape.asWkt().replace(" ", "").startswith(kind) and layer(title).crs() == project.crs()
        assert abs(first.x() - 368_000 - distance) < 0.06 and abs(first.z() - elevation) < 0.06
    press(viewer(), "pan")

    holes = QgsVectorLayer(
        "Point?crs=EPSG:32649&field=name:string&field=from:double&field=to:double&field=lithology:string",
        "Logs",
        "memory",
    )
    for row in (("BH1", 0, 8, "loess"), ("BH1", 8, 17, "clay"), ("BH1", 17, 30, "sandstone"), ("BH9", 0, 5, "clay")):
        feature = QgsFeature(holes.fields())
        feature.setAttributes(list(row))
        feature.setGeometry(QgsGeometry.fromWkt(f"Point (368200 {4_052_006 if row[0] == 'BH1' else 4_052_500})"))
        holes.dataProvider().addFeature(feature)
    project.addMapLayer(holes)
    assert "BH9 lies 500 m" in wait_until(part(viewer(), "notice").text)
    choose(viewer(), "kind", "Section and its fit")
    figure = export_figure(SCRATCH / "figure.svg").decode()
    for text in ("BH1, 6.0 m N of the line", "Boundary 1", "Body 1", "RMS misfit", "Scale 1:", "W 269°", "Predicted"):
        assert text in figure, text
    choose(viewer(), "kind", "Section")
    export_figure(SCRATCH / "figure.png")
    project.removeMapLayer(holes)


def check_the_results_outlast_the_project():
    assert project.write()
    open_sample("loess_slope")
    assert all(each.isValid() for each in project.mapLayers().values())
    utils.iface.setActiveLayer(layer("Inverted section (2) · survey"))
    QTest.qWait(300)
    assert part(viewer(), "layer").currentText() == "Inverted cells (2) · survey"
    assert part(viewer(), "invert").isEnabled() and part(viewer(), "report").isEnabled()
    assert layer("Drawn boundaries").featureCount() == 1


def check_a_line_without_a_crs_is_shown():
    dialog = drop(SAMPLES / "loess_slope" / "survey.ohm")
    press(dialog, "more")
    part(dialog, "MAX_DEPTH").setValue(20)
    shoot("options", dialog)
    press(dialog, "run")
    finish_tasks()
    assert max(cell["depth"] for cell in layer("Inverted cells · survey (2)").getFeatures()) < 25
    assert canvas.extent().contains(layer("Electrodes · survey (2)").extent())
    assert any("no CRS" in item.text() for item in utils.iface.messageBar().items())
    shoot("unplaced")
    utils.iface.messageBar().clearWidgets()


def check_the_sliders_step_through_dates():
    project.clear()
    for date, wetness in (("2024-05-01", 1), ("2024-06-01", 0.7)):
        rows = [
            (x, x + 3 * a, x + a, x + 2 * a, 100 * (wetness if 6 < x + 1.5 * a < 12 else 1))
            for a in range(1, 6)
            for x in range(19 - 3 * a)
        ]
        (SCRATCH / f"plot {date}.csv").write_text(
            "A (m),B (m),M (m),N (m),rhoa\n" + "".join(",".join(map(str, row)) + "\n" for row in rows)
        )
    dialog = drop(*sorted(SCRATCH.glob("plot *.csv")))
    dialog.findChild(Widgets.QLineEdit).setText(str(SCRATCH / "results"))
    press(dialog, "run")
    finish_tasks()
    assert part(viewer(), "stepName").text() == "2024-05-01"
    QTest.keyClick(part(viewer(), "step"), Qt.Key_Right)
    assert part(viewer(), "stepName").text() == "2024-06-01" and spot("Ratio to the first date: 0.")
    frame = part(window, "GeoelectricSliceSlider")
    QTest.keyClick(frame.findChild(Widgets.QSlider), Qt.Key_Right)
    assert frame.isVisible() and part(frame, "step").text() == "2024-06-01"
    shoot("dates")
    utils.iface.messageBar().clearWidgets()


def check_a_cut_follows_the_mouse():
    open_sample("karst_grid")
    dock = open_dock("GeoelectricView", "GeoelectricSectionViewer")
    utils.iface.setActiveLayer(layer("Volume cells"))
    show_whole_sample()
    press(dock, "cut")
    map_view = canvas.viewport()
    mouse(map_view, QEvent.MouseButtonPress, pixel(655_005, 2_910_002), Qt.LeftButton)
    lengths = []
    for end in (pixel(655_035, 2_910_010), pixel(655_090, 2_910_036)):
        mouse(map_view, QEvent.MouseMove, end, Qt.LeftButton)
        QTest.qWait(200)
        read_out(spot("Depth 1"))
        view = part(dock, "view")
        lengths.append(
            max(
                float(text.split()[1])
                for x in range(70, view.width(), 5)
                if "Distance" in (text := read_out(QPoint(x, 110)))
            )
        )
    mouse(map_view, QEvent.MouseButtonRelease, end)
    assert abs(lengths[0] - 31) < 2 and abs(lengths[1] - 91.5) < 3, lengths
    shoot("cut")
    dock.close()


def check_a_table_of_stations_goes_to_slices():
    viewer().close()
    open_sample("malm_ore_body")
    for each in list(project.mapLayers().values()):
        if each.name() not in ("DEM", "True model"):
            project.removeMapLayer(each)
    dialog = drop(SAMPLES / "malm_ore_body" / "stations.csv")
    assert part(dialog, "kind").currentIndex() == 1
    choose(dialog, "dem", "DEM")
    crs = part(dialog, "crs").findChild(Widgets.QComboBox)
    crs.setCurrentIndex(crs.findText("Project CRS", Qt.MatchStartsWith))
    press(dialog, "run")
    finish_tasks()
    assert abs(next(layer("Singular points · stations").getFeatures())["fitted_ground_depth"] - 35) < 3
    assert layer("Singular points · stations").crs() == project.crs()
    slices, frame = layer("NFG slices · stations"), part(window, "GeoelectricSliceSlider")
    utils.iface.messageBar().clearWidgets()
    shoot("slices")
    band, caption = slices.renderer().usesBands()[0], part(frame, "step").text()
    slider = frame.findChild(Widgets.QSlider)
    QTest.mouseClick(slider, Qt.LeftButton, pos=QPoint(2, slider.height() // 2))
    assert frame.isVisible() and slices.renderer().usesBands()[0] < band and part(frame, "step").text() != caption


QTimer.singleShot(500, lambda: run_checks(globals()))
