"""Adds the electrodes of a survey file to an existing table, which qgis_process cannot ask for."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "scripts"))

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRemappingSinkDefinition,
)
from qgis_session import qgis_with_plugin

with qgis_with_plugin():
    remapping = QgsRemappingSinkDefinition()
    remapping.addMappedField("number", QgsProperty.fromField("electrode"))
    table = QgsProcessingOutputLayerDefinition(sys.argv[2])
    table.setRemappingDefinition(remapping)
    parameters = {"INPUT": sys.argv[1], "SOURCE_CRS": "EPSG:32649", "OUTPUT": "memory:", "OUTPUT_ELECTRODES": table}
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("geoelectric:importsurvey")
    print(algorithm.run(parameters, context, feedback)[1], feedback.textLog())
