"""A Chinese user reads every label and message in Chinese, and their own names as they gave them."""

import json
import re
import xml.etree.ElementTree as ElementTree

import pytest
from conftest import CHECKOUT, QgisProcess

LITERAL = re.compile(r'"(?:[^"\\]|\\.)*"')
MARKED = re.compile(rf"\b(msg|QObject)::tr\(((?:\s*{LITERAL.pattern})+)")


@pytest.fixture(scope="module")
def catalogue():
    """The Chinese by context and English."""
    contexts = ElementTree.parse(CHECKOUT / "plugin" / "i18n" / "geoelectric_zh_CN.ts").iter("context")
    return {
        (context.findtext("name"), message.findtext("source")): message.findtext("translation")
        for context in contexts
        for message in context.iter("message")
        if message.find("comment") is None
    }


@pytest.fixture(scope="module")
def chinese(tmp_path_factory):
    qgis = QgisProcess(tmp_path_factory.mktemp("profile"))
    qgis.environment |= {"LANG": "zh_CN.UTF-8", "LANGUAGE": "zh_CN", "LC_ALL": "zh_CN.UTF-8"}
    return qgis


def marked_texts():
    """Read from the sources, and not by lupdate, so that a text which that misreads shows as missing."""
    for folder in ("algorithms", "providers", "ui"):
        for path in (*(CHECKOUT / folder).rglob("*.cpp"), *(CHECKOUT / folder).rglob("*.h")):
            code = re.sub(r"(?m)^\s*//.*", "", path.read_text(encoding="utf-8"))
            for context, literals in MARKED.findall(code):
                yield context, "".join(map(json.loads, LITERAL.findall(literals)))


def test_every_text_is_translated(catalogue):
    texts = set(marked_texts())
    assert {context for context, _ in texts} == {"msg", "QObject"}
    assert [text for text in texts if not catalogue.get(text)] == [], "see Translating in docs/contributing.md"


def test_a_translation_has_the_places_of_its_english(catalogue):
    places = re.compile(r"%[1-9]").findall
    assert [text for (_, text), chinese in catalogue.items() if set(places(text)) != set(places(chinese))] == []


def test_an_error_is_in_chinese_with_the_labels_of_its_parameters(chinese, tmp_path):
    cells = f"{CHECKOUT / 'sample_projects' / 'loess_slope' / 'data.gpkg'}|layername=cells"
    done = chinese.attempt("sectionfigure", INPUT=cells, MINIMUM=0, OUTPUT=tmp_path / "figure.png")
    assert "对数色标不能从 0 开始" in done.stderr and "MINIMUM 即“" in done.stderr, done.stderr


@pytest.mark.parametrize("line", ["north", "L%2"])
def test_the_name_of_a_line_is_not_translated(chinese, catalogue, tmp_path, line):
    assert catalogue["msg", "north"] == "北"
    table, stations = tmp_path / "level.csv", tmp_path / "level.gpkg"
    table.write_text("line,x,y,sp\n" + "".join(f"{line},{10 * i},0,5\n" for i in range(20)), encoding="utf-8")
    chinese.run("importstations", INPUT=table, OUTPUT=stations)
    done = chinese.attempt("nfgsection", INPUT=stations, OUTPUT=tmp_path / "points.gpkg")
    assert f"测线 {line}：" in done.stderr and "constant" not in done.stderr, done.stderr


def test_the_name_of_a_file_is_not_translated(chinese, catalogue, tmp_path):
    file = tmp_path / "whole metres, a.dat"
    assert catalogue["msg", "whole metres"]
    file.touch()
    done = chinese.attempt("importsurvey", INPUT=file, OUTPUT=tmp_path / "readings.gpkg")
    assert f"{file.name}：" in done.stderr and "empty" not in done.stderr, done.stderr
