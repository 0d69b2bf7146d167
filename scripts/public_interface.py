"""The provider's public interface: ids, parameters, enum order, outputs and fields. Run alone, it prints it as JSON."""

from __future__ import annotations

import json
import shutil
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingUtils, QgsProject, QgsWkbTypes
from qgis_session import CHECKOUT, Runner, algorithms, qgis_with_plugin, shape_layer

SAMPLES = CHECKOUT / "sample_projects"


def run_everything(runner: Runner, folder: Path) -> dict[str, dict[str, Any]]:
    """The results of every algorithm that makes layers, on small inputs, with its parameters under "parameters"."""
    results: dict[str, dict[str, Any]] = {}

    def run(name: str, **parameters: Any) -> dict[str, Any]:
        results[name] = {**runner.run(name, **parameters), "parameters": parameters}
        return results[name]

    route = shape_layer("EPSG:32649", {"L1": "LineString (368000 4052000, 368060 4052000)"})
    run("plangradientsounding", ROUTE=route, SPACING=20, MAX_OFFSET=200)
    plan = run("planmultielectrode", ROUTE=route)
    line = {"ELECTRODES": plan["OUTPUT_ELECTRODES"]}
    line["INPUT"] = run("simulatereadings", INPUT=plan["OUTPUT"], BODIES=[20, 40, 2, 8, 10, 100], **line)["OUTPUT"]
    for name in ("checkreadings", "terraincorrection", "pseudosection", "invert"):
        run(name, **line)
    curve = folder / "sounding.csv"
    curve.write_text("AB/2,MN/2,rhoa,IP\n" + "".join(f"{2**n},0.5,{100 - 10 * n},{5 + n}\n" for n in range(1, 7)))
    sounding = runner.run("importsurvey", INPUT=str(curve))
    run("invertsoundings", INPUT=sounding["OUTPUT"], ELECTRODES=sounding["OUTPUT_ELECTRODES"])
    files = [shutil.copy(SAMPLES / "loess_slope" / "survey.ohm", folder / f"L1_2020-0{m}-01.ohm") for m in (3, 4)]
    dates = runner.run("importsurveys", FILES=[str(file) for file in files])
    run("inverttimelapse", INPUT=dates["OUTPUT"], ELECTRODES=dates["OUTPUT_ELECTRODES"], MAX_ITERATIONS=1)
    volume = run("invertvolume", **line, INVERT_IP=False, MAX_ITERATIONS=1)
    run("volumesection", INPUT=volume["CELLS"], ROUTE=route)
    run("importsurvey", INPUT=str(SAMPLES / "loess_slope" / "survey.ohm"))
    lines = run("importsurveys", FILES=[str(SAMPLES / "loess_slope" / "survey.ohm")])
    run("mergesurveys", INPUTS=[lines["OUTPUT"]], ELECTRODE_LAYERS=[lines["OUTPUT_ELECTRODES"]], JOIN=1)

    area = shape_layer(
        "EPSG:32649", {"area": "Polygon ((368000 4052000, 368200 4052000, 368000 4052030, 368000 4052000))"}
    )
    run("simulatestations", INPUT=run("planstations", AREA=area, TARGET_DEPTH=20)["OUTPUT"])
    grid = run("importstations", INPUT=str(SAMPLES / "malm_ore_body" / "stations.csv"), SOURCE_CRS="EPSG:32650")
    run("nfgslices", INPUT=grid["OUTPUT"], FIELD="value", DEPTHS="30,40")
    run("pureanomaly", INPUT=grid["OUTPUT"], FIELD="value", SOURCE="610020,3419980", SOURCE_DEPTH=30)
    profile = f"{SAMPLES / 'sp_ridge_sheet' / 'data.gpkg'}|layername=stations"
    for name in ("reducesp", "spterraincorrection", "spthinsheet", "nfgsection"):
        run(name, INPUT=profile, FIELD="value")
    run("invertsources", INPUT=profile, FIELD="value", KIND=1)
    return results


def describe_parameter(parameter: Any) -> dict[str, Any]:
    default = parameter.defaultValue()
    description = {
        "type": parameter.type(),
        "optional": bool(parameter.flags() & QgsProcessingParameterDefinition.FlagOptional),
        "default": default if isinstance(default, (bool, int, float, str)) else None,
    }
    return {**description, "options": parameter.options()} if parameter.type() == "enum" else description


def input_fields(runner: Runner, parameters: dict[str, Any]) -> list[str]:
    source = parameters.get("INPUT") or parameters.get("INPUTS", [""])[0]
    if not source or Path(source).is_file():
        return []
    return [
        name for name in QgsProcessingUtils.mapLayerFromString(source, runner.context).fields().names() if name != "fid"
    ]


def describe_layer(layer: Any, given: list[str]) -> dict[str, Any]:
    """A layer that has all the fields `given` in the input is taken to have kept them."""

    def kind(field: Any) -> str:
        return "number" if field.isNumeric() else "flag" if field.typeName().lower().startswith("bool") else "text"

    fields = {field.name(): kind(field) for field in layer.fields() if field.name() != "fid"}
    kept = " ".join(given) if set(given) <= set(fields) else ""
    return {"geometry": QgsWkbTypes.displayString(layer.wkbType()), "fields": fields, "kept": kept}


def public_interface() -> dict[str, Any]:
    runner = Runner(QgsProject.instance())
    with tempfile.TemporaryDirectory() as folder:
        results = run_everything(runner, Path(folder))
    return {
        algorithm.name(): {
            "parameters": {p.name(): describe_parameter(p) for p in algorithm.parameterDefinitions()},
            "outputs": {output.name(): output.type() for output in algorithm.outputDefinitions()},
            "layers": {
                output.name(): describe_layer(
                    runner.context.getMapLayer(results[algorithm.name()][output.name()]),
                    input_fields(runner, results[algorithm.name()]["parameters"]),
                )
                for output in algorithm.destinationParameterDefinitions()
                if output.type() == "sink"
            },
        }
        for algorithm in algorithms()
    }


if __name__ == "__main__":
    with qgis_with_plugin():
        print(json.dumps(public_interface(), indent=1, ensure_ascii=False))
