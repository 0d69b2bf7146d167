"""Keeps plugin/i18n/messages_zh_CN.tsv in step with the warnings and errors of the C++ sources.

Each row is an English template, a tab and its Chinese; {1}, {2} … stand for the values, and "=" marks a text that needs
no translation. Run alone, it adds a row for each new message, drops those that have gone, and prints the rows that lack
their Chinese. Given a file of rows, each a row number or a template, a tab and the Chinese,
it first takes those in.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import takewhile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]
CATALOGUE = CHECKOUT / "plugin" / "i18n" / "messages_zh_CN.tsv"
FOLDERS = ("algorithms", "providers")
# These join all their arguments into one message.
JOINERS = re.compile(r"message|InputError|warn|inform|fail\w*|refuse\w*")
# The texts in these never reach the user as a message.
SILENT = re.compile(
    r"tr|QRegularExpression|regex|logic_error|static_assert|contains|starts_?[wW]ith|ends_?[wW]ith|markers"
)
TOKEN = re.compile(
    r"""//[^\n]*|/\*.*?\*/|^\#[^\n]*|R"\(.*?\)"|"""
    r"""(?P<token>"(?:\\.|[^"\\])*"|\d[\w'.]*|\w+|'(?:\\.|[^'\\])'|::|<<|\+=|\S)""",
    re.DOTALL | re.MULTILINE,
)
PLACEHOLDER = re.compile(r"\{\d+\}")
VALUE = "\0"
# The rows above this one are kept: single words that go into messages, and templates that no one place spells out.
DIVIDER = "# extracted from the sources"


@dataclass
class Group:
    """What stands between two brackets."""

    opener: str
    items: list[Group | str] = field(default_factory=list)


Items = list["Group | str"]


def parse(source: str) -> Group:
    stack = [Group("")]
    for match in TOKEN.finditer(source):
        token, items = match["token"], stack[-1].items
        if token is None:
            continue
        if token in "([{":
            stack.append(Group(token))
            items.append(stack[-1])
        elif token in ")]}":
            stack = stack[:-1] or stack
        elif is_text(token) and items and is_text(items[-1]):
            items[-1] = str(items[-1])[:-1] + token[1:]
        else:
            items.append(token)
    return stack[0]


def is_text(item: Group | str) -> bool:
    return isinstance(item, str) and item.startswith('"')


def split(items: Items, marks: set[str]) -> list[Items]:
    parts: list[Items] = [[]]
    for item in items:
        if isinstance(item, str) and item in marks:
            parts.append([])
        else:
            parts[-1].append(item)
    return parts


def joined(parts: list[Items]) -> Iterator[str]:
    """The text of parts that follow one another, after any texts inside them."""
    text = ""
    for part in parts:
        for term in [part] if "?" in part else split(part, {"+"}):
            if len(term) == 1 and (is_text(term[0]) or str(term[0]).startswith("'")):
                text += re.sub(r"\\(.)", lambda match: "\n" if match[1] in "nt" else match[1], str(term[0])[1:-1])
            elif not {"setprecision", "fixed", "defaultfloat"}.intersection(map(str, term)):
                text += VALUE
                yield from texts_in(term) if "?" in term else texts_within(term)
    yield re.sub(r"%\d", VALUE, text)


def texts_within(items: Items) -> Iterator[str]:
    for index, item in enumerate(items):
        names = [name for name in items[max(index - 2, 0) : index] if isinstance(name, str) and name != "."]
        if not isinstance(item, Group) or any(SILENT.fullmatch(name) for name in names):
            continue
        if item.opener == "(" and names and JOINERS.fullmatch(names[-1]):
            yield from joined(split(item.items, {","}))
        else:
            yield from texts_in(item.items)


def texts_in(items: Items) -> Iterator[str]:
    for part in split(items, {";", ",", "?", ":", "=", "+=", "<<", "return"}):
        yield from joined([part]) if any(map(is_text, part)) else texts_within(part)


def as_template(text: str) -> str | None:
    """None unless the text has words. One that starts or ends in mid-sentence gets a value for the rest."""
    words = re.findall(r"(?<![\w/])[a-z][a-z]+(?![\w=])", text)
    # Lists of headings in several languages, markup, SQL and file filters are no messages.
    if (
        "\n" in text
        or re.search("[\u4e00-\u9fff]", text)
        or re.search(r"[<\\{]|\w\|\w|^(SELECT|PRAGMA) |\(\*\.", text)
        or not words
        or " " not in text
    ):
        return None
    text = (VALUE if text[0] in " ,;:." else "") + text + (VALUE if text[-1] == " " else "")
    pieces = re.split(f"{VALUE}+", text)
    return "".join(piece + (f"{{{i + 1}}}" if i + 1 < len(pieces) else "") for i, piece in enumerate(pieces))


def sources() -> list[Path]:
    return [
        path for folder in FOLDERS for path in sorted((CHECKOUT / folder).rglob("*")) if path.suffix in (".h", ".cpp")
    ]


def templates() -> list[str]:
    """Every message of the sources, once, in their order."""
    texts = (text for path in sources() for text in texts_in(parse(path.read_text("utf-8")).items))
    return list(dict.fromkeys(filter(None, map(as_template, texts))))


def read_rows(path: Path) -> dict[str, str]:
    rows = (line.partition("\t") for line in path.read_text("utf-8").splitlines() if line)
    return {english: chinese for english, _, chinese in rows}


def update(additions: dict[str, str]) -> dict[str, str]:
    known = read_rows(CATALOGUE)
    numbered = {str(number): english for number, english in enumerate(known, 1)}
    known |= {numbered.get(key, key): chinese for key, chinese in additions.items()}
    added = dict(takewhile(lambda row: row[0] != DIVIDER, known.items()))
    rows = added | {DIVIDER: "="} | {english: known.get(english, "") for english in templates()}
    CATALOGUE.write_text("".join(f"{english}\t{chinese}\n" for english, chinese in rows.items()), "utf-8")
    return rows


if __name__ == "__main__":
    for number, (english, chinese) in enumerate(
        update(read_rows(Path(sys.argv[1])) if sys.argv[1:] else {}).items(), 1
    ):
        if not chinese:
            print(f"{number}\t{english}")
