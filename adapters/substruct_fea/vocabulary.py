"""The vendors' words, from vocabulary.toml."""

import re
import tomllib
import unicodedata
from pathlib import Path
from typing import Any

from substruct.plugin import scale

WORDS: dict[str, Any] = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
PATTERNS = {name: re.compile(text, re.IGNORECASE) for name, text in WORDS["patterns"].items()}
COMPONENTS: tuple[str, ...] = tuple(WORDS["components"])


def key(text: str) -> str:
    """A header as the vocabulary spells it."""
    bare = unicodedata.normalize("NFKD", text.casefold().replace("œ", "oe"))
    return "".join(filter(str.isalnum, bare))


def rank_of(title: str) -> int:
    """The lower, the more surely a title names the reactions."""
    titles: list[str] = WORDS["titles"]["reactions"]
    return titles.index(key(title)) if key(title) in titles else len(titles)


def usual_unit(component: str) -> str:
    return "kip" if component.startswith("F") else "kip*ft"


def unit_of(written: str, like: str) -> str | None:
    """The unit in one spelling, if it surely measures what `like` does."""
    parts = re.split(r"[-*·⋅. ]+", written.casefold().strip(" .()[]"))
    if set(parts) & set(WORDS["units"]["ambiguous"]):
        return None
    unit = "*".join(WORDS["units"]["spellings"].get(part, part) for part in parts)
    try:
        scale(unit, like)
    except ValueError:
        return None
    return unit


def kind_of(name: str) -> str:
    """The one load kind that the words of a name point to, if there is one."""
    words = " ".join(re.findall(r"[a-z]+", name.casefold()))
    found = []
    for kind, pattern in WORDS["kinds"].items():
        # A lone letter counts only as the first word: the B of "Wind B" is no kind.
        matches = re.finditer(rf"\b(?:{pattern})\b", words)
        if any(match.start() == 0 or len(match[0]) > 1 for match in matches):
            found.append(kind)
            words = re.sub(rf"\b(?:{pattern})\b", "-", words)
    return found[0] if len(found) == 1 else ""
