"""One sample project: a folder with a DEM, a GeoPackage of layers, rasters, and the project file."""

from __future__ import annotations

import json
import shutil
from collections.abc import Callable
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsBilinearRasterResampler,
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsHillshadeRenderer,
    QgsLineSymbol,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsSettings,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis_session import CHECKOUT, Runner, shape_layer

Point = tuple[float, float]
Box = tuple[float, float, float, float]


class SampleProject(Runner):
    """Coordinates are metres from `origin`. Layers are stacked in the order that they are added."""

    def __init__(self, name: str, title: str, crs: str, origin: Point) -> None:
        super().__init__(QgsProject())
        self.crs, self.origin = crs, origin
        self.folder = CHECKOUT / "sample_projects" / name
        shutil.rmtree(self.folder, ignore_errors=True)
        self.folder.mkdir(parents=True)
        self.project.setFileName(self.path(f"{name}.qgs"))
        self.project.setTitle(title)
        self.project.setCrs(QgsCoordinateReferenceSystem(crs))

    def path(self, name: str) -> str:
        return str(self.folder / name)

    def coordinates(self, *points: Point) -> str:
        return ", ".join(f"{self.origin[0] + x} {self.origin[1] + y}" for x, y in points)

    def place(self, point: Point) -> str:
        return self.coordinates(point).replace(" ", ",")

    def polygon(self, *points: Point) -> str:
        return f"Polygon (({self.coordinates(*points, points[0])}))"

    def add_dem(self, box: Box, cell: float, elevation: Callable[[Any, Any], Any]) -> str:
        west, south, east, north = box
        x, y = np.meshgrid(np.arange(west + cell / 2, east, cell), np.arange(north - cell / 2, south, -cell))
        options = ["COMPRESS=DEFLATE", "PREDICTOR=3"]
        raster = gdal.GetDriverByName("GTiff").Create(
            self.path("dem.tif"), *x.shape[::-1], 1, gdal.GDT_Float32, options
        )
        raster.SetGeoTransform([self.origin[0] + west, cell, 0, self.origin[1] + north, 0, -cell])
        raster.SetProjection(self.project.crs().toWkt())
        # In 256ths of a metre, which compresses well.
        raster.WriteArray(np.round(elevation(x, y) * 256) / 256)
        del raster
        layer = QgsRasterLayer(self.path("dem.tif"), "DEM")
        shading = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 45)
        shading.setOpacity(0.6)
        layer.setRenderer(shading)
        layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
        self.stack(layer)
        return self.path("dem.tif")

    def stack(self, layer: Any, visible: bool = True) -> Any:
        self.project.addMapLayer(layer, False)
        node = self.project.layerTreeRoot().insertLayer(0, layer)
        node.setItemVisibilityChecked(visible)
        node.setExpanded(visible and isinstance(layer, QgsRasterLayer) and layer.name() != "DEM")
        return layer

    def raise_to_top(self, layer: Any) -> None:
        root = self.project.layerTreeRoot()
        node = root.findLayer(layer)
        root.insertChildNode(0, node.clone())
        root.removeChildNode(node)

    def store(self, layer: QgsVectorLayer, table: str, title: str) -> QgsVectorLayer:
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.layerName = table
        options.layerOptions = ["SPATIAL_INDEX=NO"]
        if (self.folder / "data.gpkg").exists():
            options.actionOnExistingFile = QgsVectorFileWriter.CreateOrOverwriteLayer
        QgsVectorFileWriter.writeAsVectorFormatV3(
            layer, self.path("data.gpkg"), self.project.transformContext(), options
        )
        return QgsVectorLayer(f"{self.path('data.gpkg')}|layername={table}", title)

    def add_shapes(self, table: str, title: str, shapes: dict[str, str], **numbers: list[float]) -> QgsVectorLayer:
        layer = self.store(shape_layer(self.crs, shapes, **numbers), table, title)
        if next(iter(shapes.values())).startswith("Polygon"):
            style = {"style": "no", "outline_color": "black", "outline_width": "0.5", "outline_style": "dash"}
            layer.renderer().setSymbol(QgsFillSymbol.createSimple(style))
        else:
            layer.renderer().setSymbol(QgsLineSymbol.createSimple({"color": "#444444"}))
        return self.stack(layer)

    def add_result(self, output: str, title: str, table: str = "", visible: bool = True) -> Any:
        """An algorithm's layer (into `table`) or raster, in the style that Processing would load it with."""
        layer = self.store(self.context.getMapLayer(output), table, title) if table else QgsRasterLayer(output, title)
        self.context.layerToLoadOnCompletionDetails(output).postProcessor().postProcessLayer(layer, self.context, None)
        # They name the temporary layers of this run; link_results() names the stored ones.
        layer.removeCustomProperty("geoelectric/links")
        return self.stack(layer, visible)

    def fold(self, section: str, ground: Callable[[float], float], outline: list[Point]) -> str:
        """A body given by distance and depth, as a polygon where the section raster shows it."""
        raster = gdal.Open(section)
        start, step, top, drop = (
            float(raster.GetMetadataItem(key))
            for key in ("DISTANCE_START", "DISTANCE_STEP", "ELEVATION_TOP", "ELEVATION_STEP")
        )
        pixels = [((x - start) / step, (top - ground(x) + depth) / drop) for x, depth in outline]
        points = [gdal.ApplyGeoTransform(raster.GetGeoTransform(), *pixel) for pixel in pixels]
        return self.polygon(*((x - self.origin[0], y - self.origin[1]) for x, y in points))

    def link_results(self) -> None:
        """Tells a resistivity survey's layers of one another, as loading them from Processing does."""
        roles = {"Electrodes": "electrodes", "Readings": "readings", "Section cells": "cells", "Volume cells": "cells"}
        layers = self.project.mapLayers().values()
        links = {roles[layer.name()]: layer.id() for layer in layers if layer.name() in roles}
        for layer in layers:
            if links and (layer.name() in roles or layer.customProperty("geoelectric/bands")):
                layer.setCustomProperty("geoelectric/links", json.dumps({"owner": layer.id(), **links}))

    def save(self, view: Box) -> None:
        self.link_results()
        x, y = self.origin
        extent = QgsRectangle(x + view[0], y + view[1], x + view[2], y + view[3])
        self.project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, self.project.crs()))
        QgsSettings().setValue("projects/anonymize_saved_projects", True, QgsSettings.Core)
        metadata = self.project.metadata()
        metadata.setAuthor("")
        self.project.setMetadata(metadata)
        if not self.project.write():
            raise RuntimeError(self.project.error())
        self.project.clear()
        for leftover in self.folder.glob("*_attachments.zip"):
            leftover.unlink()
