"""Remakes the sample projects. All their data come from the toolbox's own forward models."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from qgis_session import qgis_with_plugin, shape_layer
from sample_project import Point, SampleProject

Body = tuple[float, float, float, float, float, float]
DIPOLE_DIPOLE = 2


def block_outline(body: Body) -> list[Point]:
    along = np.linspace(body[0], body[1], 12)
    return [(x, body[2]) for x in along] + [(x, body[3]) for x in along[::-1]]


def add_inverted_line(
    sample: SampleProject,
    plan: dict[str, Any],
    ground: Callable[[Any, Any], Any],
    bodies: dict[str, Body],
    **model: Any,
) -> dict[str, Any]:
    """Simulates and inverts a planned line that runs east from the origin."""
    line = {"ELECTRODES": plan["OUTPUT_ELECTRODES"], "DEM": sample.path("dem.tif")}
    rows = [value for body in bodies.values() for value in body]
    readings = sample.run("simulatereadings", INPUT=plan["OUTPUT"], **line, BODIES=rows, NOISE=0.02, **model)["OUTPUT"]
    sample.run("exportsurvey", INPUT=readings, **line, FORMAT=1, OUTPUT=sample.path("survey.ohm"))
    inverted = sample.run("invert", INPUT=readings, **line, RELATIVE_ERROR=0.02, SECTION=sample.path("resistivity.tif"))
    sample.add_result(readings, "Readings", "readings", visible=False)
    sample.add_result(inverted["CELLS"], "Section cells", "cells", visible=False)
    sample.add_result(inverted["SECTION"], "Resistivity (Ωm)")
    shapes = {
        name: sample.fold(inverted["SECTION"], lambda x: ground(x, 0), block_outline(body))
        for name, body in bodies.items()
    }
    sample.add_shapes("true_model", "True model", shapes)
    sample.add_result(plan["OUTPUT_ELECTRODES"], "Electrodes", "electrodes")
    return inverted


def loess_slope() -> None:
    def ground(x: Any, y: Any) -> Any:
        terraces = 14 * np.tanh((x - 70 + 0.1 * y) / 28) + 9 * np.tanh((x - 215) / 22)
        return 1240 + terraces - 5 * np.exp(-(((x - 145 - 6 * np.sin(y / 45)) / 14) ** 2))

    sample = SampleProject("loess_slope", "Wenner line on a loess slope", "EPSG:32649", (368_000, 4_052_000))
    dem = sample.add_dem((-100, -130, 390, 70), 2, ground)
    route = sample.add_shapes("route", "Route", {"L1": f"LineString ({sample.coordinates((0, 0), (290, 0))})"})
    plan = sample.run("planmultielectrode", ROUTE=route, DEM=dem, SPACING=5, COUNT=60)
    bodies: dict[str, Body] = {
        "Wet loess, 15 Ωm": (55, 105, 7, 19, 15, 0),
        "Loose fill, 400 Ωm": (180, 205, 3, 13, 400, 0),
    }
    add_inverted_line(sample, plan, ground, bodies, BACKGROUND=70)
    sample.save((-15, -110, 300, 25))


def gradient_hills() -> None:
    def ground(x: Any, y: Any) -> Any:
        return 1050 + 30 * np.sin(x / 170 + 0.3 * np.sin(y / 200)) + 22 * np.sin(x / 410) * np.cos(y / 500)

    sample = SampleProject("gradient_hills", "Gradient sounding in hills", "EPSG:32650", (402_000, 4_910_000))
    dem = sample.add_dem((-2300, -900, 3000, 400), 20, ground)
    route = sample.add_shapes("route", "Route", {"L1": f"LineString ({sample.coordinates((0, 0), (680, 0))})"})
    plan = sample.run("plangradientsounding", ROUTE=route, DEM=dem, LAYOUT=2, MAX_OFFSET=2000)
    bodies: dict[str, Body] = {"Ore, 900 Ωm and 150 mV/V": (260, 420, 120, 320, 900, 150)}
    inverted = add_inverted_line(sample, plan, ground, bodies, BACKGROUND=300, BACKGROUND_IP=10, IP_NOISE=1)
    section = sample.run("sectionraster", INPUT=inverted["CELLS"], FIELD="ip", SECTION=sample.path("chargeability.tif"))
    layer = sample.add_result(section["SECTION"], "Chargeability (mV/V)")
    root = sample.project.layerTreeRoot()
    node = root.findLayer(layer)
    root.insertChildNode(3, node.clone())
    root.removeChildNode(node)
    sample.save((-600, -750, 1300, 150))


def karst_grid() -> None:
    def ground(x: Any, y: Any) -> Any:
        return 410 + 12 * np.exp(-((x - 35) ** 2 + (y - 60) ** 2) / 2400) - 0.05 * x

    sample = SampleProject("karst_grid", "A grid of lines over karst", "EPSG:32648", (655_000, 2_910_000))
    dem = sample.add_dem((-200, -200, 300, 240), 2, ground)
    lines = {f"L{i + 1}": f"LineString ({sample.coordinates((0, 10 * i), (95, 10 * i))})" for i in range(5)}
    route = sample.add_shapes("route", "Routes", lines)
    plan = sample.run("planmultielectrode", ROUTE=route, DEM=dem, ARRAY=DIPOLE_DIPOLE, SPACING=5, COUNT=20)
    outlines = {
        "Clay pocket, 15 Ωm": sample.polygon((18, 8), (36, 5), (41, 18), (30, 27), (17, 21)),
        "Dry cave, 3000 Ωm": sample.polygon((58, 14), (68, 10), (78, 34), (68, 38)),
    }
    bodies = sample.add_shapes("bodies", "True model", outlines, top=[2, 3], bottom=[9, 9], rho=[15, 3000])
    survey = {"ELECTRODES": plan["OUTPUT_ELECTRODES"], "DEM": dem}
    model = {"BACKGROUND": 200, "BODY_LAYER": bodies, "NOISE": 0.02}
    readings = sample.run("simulatereadings", INPUT=plan["OUTPUT"], **survey, **model)["OUTPUT"]
    volume = sample.run("invertvolume", INPUT=readings, **survey, DEPTHS="5,2,10", SLICES=sample.path("slices.tif"))
    sample.add_result(readings, "Readings", "readings", visible=False)
    sample.add_result(volume["CELLS"], "Volume cells", "cells", visible=False)
    sample.add_result(volume["SLICES"], "Resistivity slices (Ωm)")
    sample.raise_to_top(bodies)
    sample.add_result(plan["OUTPUT_ELECTRODES"], "Electrodes", "electrodes")
    sample.save((-12, -15, 107, 55))


def malm_ore_body() -> None:
    sample = SampleProject("malm_ore_body", "Mise-à-la-masse over an ore body", "EPSG:32650", (610_000, 3_420_000))
    dem = sample.add_dem((-320, -320, 320, 320), 5, lambda x, y: 210 + 4 * np.sin(x / 90) * np.cos(y / 120) + 0.01 * y)
    area = shape_layer(sample.crs, {"area": sample.polygon((-200, -200), (200, -200), (200, 200), (-200, 200))})
    plan = sample.run("planstations", AREA=area, DEM=dem, TARGET_DEPTH=35, SPACING=10, LINE_SPACING=20, SPACING_MODE=1)
    source = {"SOURCE": sample.place((20, -20)), "SOURCE_DEPTH": 35, "STRENGTH": 100_000}
    stations = sample.run("simulatestations", INPUT=plan["OUTPUT"], DEM=dem, MODEL=0, NOISE=0.002, **source)["OUTPUT"]
    rows = [(f.geometry().asPoint(), f["value"]) for f in sample.context.getMapLayer(stations).getFeatures()]
    lines = [f"{point.x():.1f},{point.y():.1f},{value:.2f}\n" for point, value in rows]
    Path(sample.path("stations.csv")).write_text("easting,northing,potential (mV)\n" + "".join(lines))
    corrected = sample.run("spterraincorrection", INPUT=stations, FIELD="value", DEM=dem, GEOMETRY=1)
    image = {"INPUT": corrected["OUTPUT"], "FIELD": "corrected", "DEM": dem}
    slices = sample.run("nfgslices", **image, DEPTHS="40,20,60", OUTPUT=sample.path("slices.tif"))
    sample.add_result(slices["OUTPUT"], "Full gradient")
    sample.add_result(stations, "Stations (mV)", "stations")
    ring = [(20 + 12 * np.cos(angle), -20 + 12 * np.sin(angle)) for angle in np.linspace(0, 6.2, 32)]
    sample.add_shapes("true_model", "True model", {"Charged ore, centre 35 m deep": sample.polygon(*ring)})
    sample.add_result(slices["POINTS"], "Sources found", "sources")
    body = sample.run("invertsources", INPUT=stations, FIELD="value", DEM=dem, POINTS=slices["POINTS"])["BODY"]
    sample.add_result(body, "Fitted body", "body", visible=False)
    sample.save((-220, -220, 220, 220))


def sp_ridge_sheet() -> None:
    def ground(x: Any, y: Any) -> Any:
        return 640 + 25 * np.exp(-(((x - 200) / 70) ** 2)) + 0 * y

    sample = SampleProject("sp_ridge_sheet", "Self-potential across a ridge", "EPSG:32645", (431_000, 2_493_000))
    dem = sample.add_dem((-150, -200, 600, 80), 2.5, ground)
    area = shape_layer(sample.crs, {"area": sample.polygon((0, -1), (450, -1), (450, 1), (0, 1))})
    plan = sample.run("planstations", AREA=area, DEM=dem, TARGET_DEPTH=25, SPACING_MODE=1)
    top, extent, dip = 20, 50, 60
    sheet = {"SOURCE": sample.place((215, 0)), "SOURCE_DEPTH": top, "EXTENT": extent, "DIP": dip, "AZIMUTH": 90}
    stations = sample.run("simulatestations", INPUT=plan["OUTPUT"], DEM=dem, MODEL=4, NOISE=0.005, **sheet)["OUTPUT"]
    corrected = sample.run("spterraincorrection", INPUT=stations, FIELD="value", DEM=dem)
    image = {"INPUT": corrected["OUTPUT"], "FIELD": "corrected", "DEM": dem}
    section = sample.run("nfgsection", **image, MAX_DEPTH=90, SECTION=sample.path("full_gradient.tif"))["SECTION"]
    sample.add_result(section, "Full gradient")
    x, depth = 215 + extent * np.cos(np.radians(dip)), top + extent * np.sin(np.radians(dip))
    outline = sample.fold(section, lambda _: ground(215, 0), [(214, top), (216, top), (x + 1, depth), (x - 1, depth)])
    sample.add_shapes("true_model", "True model", {"Sheet, top 20 m deep, dip 60° east": outline})
    sample.add_result(corrected["OUTPUT"], "Corrected stations (mV)", "corrected", visible=False)
    sample.add_result(stations, "Stations (mV)", "stations")
    fitted = sample.run("spthinsheet", INPUT=stations, FIELD="value", DEM=dem)
    sample.add_result(fitted["OUTPUT"], "Fitted sheet", "sheet")
    sample.save((-15, -130, 465, 40))


if __name__ == "__main__":
    with qgis_with_plugin():
        for make in (loess_slope, gradient_hills, karst_grid, malm_ore_body, sp_ridge_sheet):
            make()
