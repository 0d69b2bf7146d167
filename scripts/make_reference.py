"""Writes docs/algorithms.md from the provider."""

from __future__ import annotations

from typing import Any

from field_meanings import FIELDS, names_in
from public_interface import public_interface
from qgis.core import QgsProcessingParameterDefinition
from qgis_session import CHECKOUT, algorithms, qgis_with_plugin

INTRODUCTION = """# Algorithm reference

Generated from the provider by `./build.sh generate`. Ids take the prefix `geoelectric:`. Choices count from 0, and
the first is the default unless another is marked. Parameters marked * are advanced. Any output may be left out.
The tables of fields list those that an algorithm writes. Fields that end in `_low` and `_high` are the ends of a 95 %
interval. [Layers and coordinates](layers.md) explains the layers.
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
    page = algorithm.helpUrl().rpartition("/help/")[2].replace(".html", ".md")
    lines += [f"See also [the manual]({page}).", ""]
    lines += ["| Parameter | Meaning | Default or choices |", "|---|---|---|"]
    inputs = [parameter for parameter in algorithm.parameterDefinitions() if not parameter.isDestination()]
    lines += [parameter_row(parameter, facts["parameters"][parameter.name()]) for parameter in inputs]
    lines += ["", "| Output | Meaning |", "|---|---|"]
    for output in algorithm.outputDefinitions():
        keeps = ", with every field of the input" if facts["layers"].get(output.name(), {}).get("kept") else ""
        lines.append(f"| `{output.name()}` | {output.description()}{keeps} |")
    for output, meanings in FIELDS.get(algorithm.name(), {}).items():
        lines += ["", f"| Field of `{output}` | Meaning |", "|---|---|"]
        lines += [f"| `{'`, `'.join(names_in(key))}` | {meaning} |" for key, meaning in meanings.items()]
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
