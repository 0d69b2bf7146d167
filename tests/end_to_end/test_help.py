"""The manual as it is shipped in the plugin's folder."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.parse import unquote, urlsplit
from urllib.request import url2pathname

from conftest import BUILD, CHECKOUT

HELP = BUILD / "plugins" / "geoelectric" / "help"
PRINT_URLS = """
import json, qgis_session
with qgis_session.qgis_with_plugin():
    print(json.dumps({algorithm.name(): algorithm.helpUrl() for algorithm in qgis_session.algorithms()}))
"""


def test_every_link_and_picture_is_shipped():
    pages = {page: page.read_text(encoding="utf-8") for page in HELP.rglob("*.html")}
    assert len(pages) == len([*CHECKOUT.glob("README*.md"), *(CHECKOUT / "docs").rglob("*.md")])
    broken = []
    for page, text in pages.items():
        for link in re.findall(r'(?:href|src)="([^"]*)"', text):
            url = urlsplit(unquote(link))
            target = (page.parent / url.path).resolve() if url.path else page
            is_there = HELP in target.parents and target.is_file()
            if not url.scheme and not (is_there and (not url.fragment or f'id="{url.fragment}"' in pages[target])):
                broken.append(f"{page.name}: {link}")
    assert broken == []


def test_each_method_shows_a_picture_before_its_steps():
    pages = list(HELP.glob("methods/*.html"))
    assert len(pages) > 10
    assert [page.name for page in pages if not re.search("<img.*<ol>", page.read_text(encoding="utf-8"), re.S)] == []


def test_each_algorithm_has_a_page_that_names_it(tmp_path):
    # A name that a URL must escape.
    build = tmp_path / "电法 #1 100%"
    shutil.copytree(HELP.parent, build / "plugins" / "geoelectric")
    environment = {**os.environ, "GEOELECTRIC_BUILD": str(build), "PYTHONPATH": str(CHECKOUT / "scripts")}
    done = subprocess.run([sys.executable, "-B", "-c", PRINT_URLS], env=environment, capture_output=True, check=True)
    pages = {name: Path(url2pathname(urlsplit(url).path)) for name, url in json.loads(done.stdout).items()}
    assert len(pages) > 30
    for name, page in pages.items():
        assert build in page.parents and page.name != "algorithms.html", f"give {name} its page in help_pages.cpp"
        assert f"<code>{name}</code>" in page.read_text(encoding="utf-8"), name
