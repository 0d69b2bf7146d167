"""Writes docs/algorithms.md from the provider."""

from __future__ import annotations

from typing import Any

from public_interface import public_interface
from qgis.core import QgsProcessingParameterDefinition
from qgis_session import CHECKOUT, algorithms, qgis_with_plugin

INTRODUCTION = """# Algorithm reference

Generated from the provider by `./build.sh generate`. Ids take the prefix `geoelectric:`. Choices count from 0, and
the first is the default unless another is marked. Parameters marked * are advanced. Any output may be left out.
[Layers and coordinates](layers.md) explains the common fields.
"""


def parameter_row(parameter: Any, facts: dict[str, Any]) -> str:
    advanced = "*" if parameter.flags() & QgsProcessingParameterDefinition.FlagAdvanced else ""
    meaning = ". ".join(text for text in (parameter.description(), parameter.help().rstrip(".")) if text)
    if "options" in facts:
        value = "; ".join(
            f"{index} {option}{' (default)' if index and index == facts['default'] else ''}"
            for index, option in enumerate(facts["options"])
        )
    elif facts["default"] is not None:
        value = f"{facts['default']:g}" if isinstance(facts["default"], float) else str(facts["default"]).lower()
    else:
        value = f"{'optional' if facts['optional'] else 'required'} {facts['type']}"
    return f"| `{parameter.name()}`{advanced} | {meaning.replace('|', '&#124;')} | {value} |"


def section(algorithm: Any, facts: dict[str, Any]) -> str:
    lines = [f"## {algorithm.name()}", "", f"**{algorithm.displayName()}.** {algorithm.shortHelpString()}", ""]
    lines += ["| Parameter | Meaning | Default or choices |", "|---|---|---|"]
    inputs = [parameter for parameter in algorithm.parameterDefinitions() if not parameter.isDestination()]
    lines += [parameter_row(parameter, facts["parameters"][parameter.name()]) for parameter in inputs]
    lines += ["", "| Output | Meaning | Fields |", "|---|---|---|"]
    for output in algorithm.outputDefinitions():
        fields = ", ".join(f"`{name}`" for name in facts["layers"].get(output.name(), {}).get("fields", {}))
        lines.append(f"| `{output.name()}` | {output.description()} | {fields} |")
    return "\n".join(lines) + "\n"


def reference() -> str:
    interface = public_interface()
    groups: dict[str, list[str]] = {}
    for algorithm in algorithms():
        groups.setdefault(algorithm.group(), []).append(f"[{algorithm.name()}](#{algorithm.name()})")
    index = "".join(f"| {group} | {', '.join(links)} |\n" for group, links in sorted(groups.items()))
    sections = [section(algorithm, interface[algorithm.name()]) for algorithm in algorithms()]
    return "\n".join([INTRODUCTION, "| Group | Algorithms |\n|---|---|\n" + index, *sections])


if __name__ == "__main__":
    with qgis_with_plugin():
        (CHECKOUT / "docs" / "algorithms.md").write_text(reference(), encoding="utf-8")
