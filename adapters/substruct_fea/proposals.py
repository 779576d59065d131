"""What a case's name or its export makes plain about its kind."""

import re

from substruct.plugin import Case
from substruct_fea.vocabulary import kind_of

_DEAD_TERM = re.compile(r"(?<![\w.,])(\d+(?:[.,]\d+)?)?\s*[*(]?\s*(?:DEAD|DL|D|G)(?![A-Z])", re.I)
_FACTORED = re.compile(r"\+ *[\w(]|\d[.,]\d+ *[*(]? *[A-Z]", re.I)
_BASES = {
    "asd": re.compile(r"\b(asd|service)", re.I),
    "lrfd": re.compile(r"\b(lrfd|strength)", re.I),
}


def proposed_kind(case: Case) -> str:
    """Empty where it is not plain."""
    name = case.name.removeprefix(f"{case.alias} ") if case.alias else case.name
    name = re.sub(r"^#\d+ - ", "", name)
    if "envelope" in name.casefold():
        return ""
    named = [basis for basis, word in _BASES.items() if word.search(name)]
    is_sum = _FACTORED.search(name) and _DEAD_TERM.search(name)
    if case.kind == "combination" or named or is_sum:
        return named[0] if len(named) == 1 else _basis_by_factors(name)
    return case.kind or ("" if _FACTORED.search(name) and "." in name else kind_of(name))


def _basis_by_factors(name: str) -> str:
    """Only the usual dead factors tell: once Ev is folded into one, it could be either."""
    dead = _DEAD_TERM.search(name)
    if not dead or ("(" in name[: dead.end()] and not dead[1]):
        return ""
    factor = float((dead[1] or "1").replace(",", "."))
    if factor in (0.9, 1.2, 1.35, 1.4, 1.5):
        return "lrfd"
    factors = [float(each.replace(",", ".")) for each in re.findall(r"\d+[.,]\d+", name)]
    # An unfactored earthquake or wind may be at strength level.
    is_lateral = re.search(r"(^|[-+])\s*(1[.,]0+\s*)?[EW]", name, re.I)
    return "asd" if factor in (0.6, 1.0) and max(factors, default=1) <= 1 and not is_lateral else ""
