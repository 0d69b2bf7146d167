"""Writes the models in sample_projects/models."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF
from qgis_session import CHECKOUT, qgis_with_plugin

Source = QgsProcessingModelChildParameterSource


class Model:
    def __init__(self, title: str, summary: str) -> None:
        self.model = QgsProcessingModelAlgorithm(title, "Geoelectric Toolbox")
        self.model.setHelpContent({"ALG_DESC": summary, "SHORT_DESCRIPTION": summary})
        self.outputs = 0
        self.order: list[str] = []

    def inputs(self, algorithm: str, *names: str) -> dict[str, Any]:
        """Makes some of an algorithm's parameters the model's own."""
        prototype = QgsApplication.processingRegistry().algorithmById(f"geoelectric:{algorithm}")
        for name in names:
            self.order.append(name)
            component = QgsProcessingModelParameter(name)
            component.setPosition(QPointF(130, 70 + 90 * len(self.model.parameterComponents())))
            self.model.addModelParameter(prototype.parameterDefinition(name).clone(), component)
        return {name: Source.fromModelParameter(name) for name in names}

    def step(self, name: str, algorithm: str, keep: dict[str, str], **sources: Any) -> None:
        """`keep` names the outputs that the model gives."""
        child = QgsProcessingModelChildAlgorithm(f"geoelectric:{algorithm}")
        child.setChildId(name)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(470, 110 + 130 * len(self.model.childAlgorithms())))
        # The model builder wants a value for every parameter, default or not.
        definitions = child.algorithm().parameterDefinitions()
        defaults = {p.name(): p.defaultValue() for p in definitions if p.type() in ("number", "enum", "boolean")}
        for parameter, source in {**defaults, **sources}.items():
            child.addParameterSources(
                parameter, [source if isinstance(source, Source) else Source.fromStaticValue(source)]
            )
        outputs = {}
        for output, title in keep.items():
            outputs[title] = QgsProcessingModelOutput(title, title)
            outputs[title].setChildOutputName(output)
            outputs[title].setPosition(QPointF(820, 110 + 70 * self.outputs))
            self.outputs += 1
        child.setModelOutputs(outputs)
        self.model.addChildAlgorithm(child)

    def save(self, name: str) -> None:
        folder = CHECKOUT / "sample_projects" / "models"
        folder.mkdir(parents=True, exist_ok=True)
        self.model.setParameterOrder(self.order)
        self.model.updateDestinationParameters()
        self.model.toFile(str(folder / f"{name}.model3"))


def result(step: str, output: str = "OUTPUT") -> Any:
    return Source.fromChildOutput(step, output)


def import_and_check(model: Model) -> dict[str, Any]:
    """Returns the inputs of the next step."""
    inputs = model.inputs("importsurvey", "INPUT", "ELECTRODE_FILE", "ROUTE", "DEM")
    model.step("import", "importsurvey", {"OUTPUT_ELECTRODES": "Electrodes"}, **inputs)
    electrodes = result("import", "OUTPUT_ELECTRODES")
    model.step("check", "checkreadings", {"REPORT": "Check"}, INPUT=result("import"), ELECTRODES=electrodes)
    return {"INPUT": result("check"), "ELECTRODES": electrodes, "DEM": inputs["DEM"]}


def correct_and_export() -> None:
    model = Model("Import, check, correct and export", "Makes a flat-ground RES2DINV file from an instrument file.")
    survey = import_and_check(model)
    model.step("correct", "terraincorrection", {"OUTPUT": "Readings", "REPORT": "Correction"}, **survey)
    model.step("export", "exportsurvey", {"OUTPUT": "Export"}, **{**survey, "INPUT": result("correct")}, VALUES=1)
    model.save("correct_and_export")


def invert_and_draw() -> None:
    model = Model("Import, check, invert and draw", "Makes a resistivity section from an instrument file.")
    survey = import_and_check(model)
    model.step("invert", "invert", {"CELLS": "Cells", "SECTION": "Section", "REPORT": "Inversion"}, **survey)
    model.step("draw", "sectionfigure", {"OUTPUT": "Figure"}, INPUT=result("invert", "CELLS"), FIELD="rho")
    model.save("invert_and_draw")


def correct_and_image() -> None:
    model = Model("Correct potentials, then NFG section and slices", "Images an SP or MALM map of parallel lines.")
    inputs = model.inputs("spterraincorrection", "INPUT", "FIELD", "DEM", "METHOD")
    model.step("correct", "spterraincorrection", {"OUTPUT": "Stations"}, **inputs, GEOMETRY=1)
    corrected = {"INPUT": result("correct"), "FIELD": "corrected", "DEM": inputs["DEM"]}
    line = model.inputs("nfgsection", "LINE")
    model.step("section", "nfgsection", {"SECTION": "Section", "CELLS": "Cells"}, **corrected, **line)
    model.step("slices", "nfgslices", {"OUTPUT": "Slices", "POINTS": "Sources"}, **corrected)
    model.save("correct_and_image")


def plan_and_simulate() -> None:
    model = Model("Plan, simulate and invert", "Shows whether a planned line would find a body.")
    inputs = model.inputs("planmultielectrode", "ROUTE", "DEM", "ARRAY", "SPACING")
    model.step("plan", "planmultielectrode", {"OUTPUT_ELECTRODES": "Electrodes", "REPORT": "Plan"}, **inputs)
    line = {"ELECTRODES": result("plan", "OUTPUT_ELECTRODES"), "DEM": inputs["DEM"]}
    ground = model.inputs("simulatereadings", "BACKGROUND", "BODIES")
    model.step("simulate", "simulatereadings", {}, INPUT=result("plan"), **line, **ground, NOISE=0.02)
    model.step("invert", "invert", {"CELLS": "Cells", "SECTION": "Section"}, INPUT=result("simulate"), **line)
    model.save("plan_and_simulate")


def plan_a_grid() -> None:
    model = Model("Plan a grid of lines, simulate, invert in 3D and slice", "Shows whether a grid would find a body.")
    inputs = model.inputs("planmultielectrode", "ROUTE", "DEM", "ARRAY", "SPACING")
    model.step("plan", "planmultielectrode", {"OUTPUT_ELECTRODES": "Electrodes", "REPORT": "Plan"}, **inputs)
    lines = {"ELECTRODES": result("plan", "OUTPUT_ELECTRODES"), "DEM": inputs["DEM"]}
    ground = model.inputs("simulatereadings", "BACKGROUND", "BODY_LAYER")
    model.step("simulate", "simulatereadings", {}, INPUT=result("plan"), **lines, **ground, NOISE=0.02)
    kept = {"CELLS": "Cells", "SLICES": "Slices", "REPORT": "Inversion"}
    depths = model.inputs("invertvolume", "DEPTHS")
    model.step("invert", "invertvolume", kept, INPUT=result("simulate"), **lines, **depths)
    model.save("plan_a_grid")


if __name__ == "__main__":
    with qgis_with_plugin():
        for make in (correct_and_export, invert_and_draw, correct_and_image, plan_and_simulate, plan_a_grid):
            make()
