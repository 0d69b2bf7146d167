"""Turns the manual into the HTML pages that the Help buttons open. Usage: make_help.py FOLDER"""

from __future__ import annotations

import html
import os
import re
import sys
from pathlib import Path
from urllib.parse import urlsplit

from markdown_it import MarkdownIt

CHECKOUT = Path(__file__).resolve().parents[1]
DOCS = CHECKOUT / "docs"
PAGE = """<!DOCTYPE html>
<html lang="{language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
body {{ font: 16px/1.55 sans-serif; color: #222; background: #fff; max-width: 58em; margin: 1em auto; padding: 0 1em }}
img {{ max-width: 100% }}
table {{ border-collapse: collapse; margin: 1em 0 }}
th, td {{ border: 1px solid #ccc; padding: 0.25em 0.6em; text-align: left; vertical-align: top }}
th, pre {{ background: #f3f3f3 }}
pre {{ padding: 0.7em; overflow-x: auto }}
</style>
<nav><a href="{home}">Geoelectric Toolbox</a></nav>
{body}</html>
"""


def shipped_name(source: Path) -> Path:
    """Where a file of the checkout lies among the pages. The README is their index."""
    name = source.relative_to(DOCS if DOCS in source.parents else CHECKOUT)
    return name.with_name(name.name.replace("README", "index")).with_suffix(".html") if name.suffix == ".md" else name


def relative_link(target: Path, page: Path) -> str:
    return Path(os.path.relpath(shipped_name(target), shipped_name(page).parent)).as_posix()


def anchor(heading: str) -> str:
    """As GitHub makes them, so that one link serves both."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def convert(source: Path) -> tuple[str, set[Path]]:
    """The page, and the files that it shows or links to."""
    markdown = MarkdownIt("commonmark").enable("table")
    tokens = markdown.parse(source.read_text(encoding="utf-8"))
    is_chinese = source.stem.endswith(".zh_CN")
    targets = set()
    for token, following in zip(tokens, tokens[1:]):
        if token.type == "heading_open":
            token.attrSet("id", anchor(following.content))
        for child in token.children or []:
            if child.type == "softbreak" and is_chinese:
                child.type = "text"  # A browser would show it as a space
            for key in {"href", "src"} & set(child.attrs):
                url = urlsplit(str(child.attrs[key]))
                if url.path and not url.scheme:
                    target = (source.parent / url.path).resolve()
                    targets.add(target)
                    child.attrSet(key, url._replace(path=relative_link(target, source)).geturl())
    page = PAGE.format(
        language="zh-CN" if is_chinese else "en",
        title=html.escape(tokens[1].content),
        home=relative_link(CHECKOUT / ("README.zh_CN.md" if is_chinese else "README.md"), source),
        body=markdown.renderer.render(tokens, markdown.options, {}),
    )
    return page, targets


def main(folder: Path) -> None:
    for source in [*CHECKOUT.glob("README*.md"), *DOCS.rglob("*.md")]:
        page, targets = convert(source)
        files = {target: target.read_bytes() for target in targets if target.suffix != ".md" and target.is_file()}
        for file, content in {source: page.encode(), **files}.items():
            destination = folder / shipped_name(file)
            destination.parent.mkdir(parents=True, exist_ok=True)
            destination.write_bytes(content)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
