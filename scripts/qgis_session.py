"""QGIS without a window, with the staged plugin loaded, for the scripts beside this one."""

from __future__ import annotations

import importlib
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QFont

CHECKOUT = Path(__file__).resolve().parents[1]
BUILD = Path(os.environ.get("GEOELECTRIC_BUILD", CHECKOUT / "build")).resolve()


@contextmanager
def qgis_with_plugin() -> Iterator[None]:
    """Ends the process when the block does: QGIS's Python objects do not survive a shutdown in any order."""
    with tempfile.TemporaryDirectory() as profile:
        os.environ.update(QT_QPA_PLATFORM="offscreen", XDG_RUNTIME_DIR=profile, GDAL_PAM_ENABLED="NO")
        application = QgsApplication([], True, profile)
        application.initQgis()
        # Saved labels name this font, so it must be one that the build installs.
        application.setFont(QFont("DejaVu Sans"))
        sys.path.insert(0, str(BUILD / "plugins"))
        importlib.import_module("geoelectric").classFactory(None).initProcessing()
        yield
    sys.stdout.flush()
    os._exit(0)


def algorithms() -> list[Any]:
    return sorted(QgsApplication.processingRegistry().providerById("geoelectric").algorithms(), key=lambda a: a.name())


def shape_layer(crs: str, shapes: dict[str, str], **numbers: list[float]) -> QgsVectorLayer:
    """A layer in memory from WKT geometries, by name, with a further field for each list of numbers."""
    fields = "".join(["&field=name:string", *(f"&field={field}:double" for field in numbers)])
    layer = QgsVectorLayer(f"{next(iter(shapes.values())).split()[0]}?crs={crs}{fields}", "shapes", "memory")
    for row, (name, wkt) in enumerate(shapes.items()):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes([name, *(values[row] for values in numbers.values())])
        layer.dataProvider().addFeature(feature)
    return layer


class Runner:
    """Runs the provider's algorithms, with every layer that is not given a destination kept in memory."""

    def __init__(self, project: QgsProject) -> None:
        self.project = project
        self.context = QgsProcessingContext()
        self.context.setProject(project)

    def run(self, name: str, **parameters: Any) -> dict[str, Any]:
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"geoelectric:{name}")
        for output in algorithm.destinationParameterDefinitions():
            destination = parameters.get(output.name(), "TEMPORARY_OUTPUT" if output.type() == "sink" else None)
            if destination and output.type() != "fileDestination":
                parameters[output.name()] = QgsProcessingOutputLayerDefinition(destination, self.project)
        feedback = QgsProcessingFeedback()
        results, succeeded = algorithm.run(parameters, self.context, feedback)
        if not succeeded:
            raise RuntimeError(f"{name}: {feedback.textLog()}")
        return dict(results)
