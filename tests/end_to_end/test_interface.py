"""Scripts and models written against a release must keep working."""

import json
import os
import re
import runpy
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest
from conftest import BUILD, CHECKOUT

SNAPSHOT = json.loads(Path(__file__).with_name("interface.json").read_text(encoding="utf-8"))


def breaks(old, new, where=""):
    """What was removed or changed. Choices may grow at their end, and a new parameter must be optional."""
    if where.endswith("/kept") or (where.endswith("/optional") and new):
        return []
    if isinstance(old, list):
        return [] if new[: len(old)] == old else [f"{where} changed"]
    if not isinstance(old, dict):
        return [] if new == old else [f"{where} changed"]
    found = [f"{where}/{key} removed" for key in old if key not in new]
    if where.endswith("/parameters"):
        # The model builder calls a saved model invalid if it lacks a value that is not optional, default or not.
        found += [
            f"{where}/{key} is required" for key, facts in new.items() if key not in old and not facts["optional"]
        ]
    return found + [item for key in old if key in new for item in breaks(old[key], new[key], f"{where}/{key}")]


@pytest.fixture(scope="module")
def interface():
    command = [sys.executable, "-B", CHECKOUT / "scripts" / "public_interface.py"]
    environment = {**os.environ, "GEOELECTRIC_BUILD": str(BUILD)}
    done = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def test_nothing_is_removed_or_changed(interface):
    assert breaks(SNAPSHOT, interface) == []


def test_the_second_release_is_kept(interface):
    with tarfile.open(CHECKOUT / "tests" / "data" / "release-0.2.0.tar.xz") as archive:
        assert breaks(json.load(archive.extractfile("interface.json")), interface) == []


def test_the_first_release_is_kept(interface):
    with tarfile.open(CHECKOUT / "tests" / "data" / "release-0.1.0.tar.xz") as archive:
        released = json.load(archive.extractfile("interface.json"))
    # That default, the dipole layer, gave wrong depths on field data.
    assert breaks(released, interface) == ["/spterraincorrection/parameters/METHOD/default changed"]


def test_additions_are_recorded_and_documented(interface):
    assert interface == SNAPSHOT, "record what is new; see docs/contributing.md"
    reference = (CHECKOUT / "docs" / "algorithms.md").read_text(encoding="utf-8").split("\n## ")
    for name, facts in interface.items():
        section = next(text for text in reference if text.startswith(name + "\n"))
        assert [key for key in (*facts["parameters"], *facts["outputs"]) if f"`{key}`" not in section] == []


def test_every_written_field_is_described(interface):
    meanings = runpy.run_path(str(CHECKOUT / "scripts" / "field_meanings.py"))
    reference = (CHECKOUT / "docs" / "algorithms.md").read_text(encoding="utf-8").split("\n## ")
    everywhere = set()
    for name, facts in interface.items():
        section = next(text for text in reference if text.startswith(name + "\n"))
        for output, layer in facts["layers"].items():
            rows = meanings["FIELDS"].get(name, {}).get(output, {})
            described = {field: key for key in rows for field in meanings["names_in"](key)}
            everywhere |= set(described)
            added = set(layer["fields"]) - set(layer["kept"].split())
            assert added - set(described) == set(), f"describe these fields of {name} in scripts/field_meanings.py"
            assert [f for f, key in described.items() if f not in layer["fields"] and key[-1] != "?"] == [], name
            assert [text for text in rows.values() if text not in section] == [], "run ./build.sh generate"
        assert ("expected_mv" in section) == (name in ("planmultielectrode", "plangradientsounding")), name
    # Fields that only some inputs bring about.
    code = "".join(path.read_text(encoding="utf-8") for path in (CHECKOUT / "providers").rglob("*.cpp"))
    written = set(re.findall(r'\.set(?:Numbers|Integers|Texts|Flags)\("(\w+)"', code))
    assert "trend" in written and written - everywhere == set()


def test_the_comparison_sees_each_kind_of_break():
    changed = json.loads(json.dumps(SNAPSHOT))
    changed["terraincorrection"]["parameters"]["METHOD"]["options"].reverse()
    changed["invert"]["parameters"]["DEM"]["optional"] = False
    changed["invert"]["parameters"]["NEW"] = {"optional": False, "default": 1}
    del changed["invert"]["layers"]["CELLS"]["fields"]["rho"], changed["pureanomaly"]
    assert len(breaks(SNAPSHOT, changed)) == 5
