"""Evaluating one formula from quantities written as text."""

import math
from collections.abc import Mapping

from substruct.errors import InputError, Problem, refusal, suggestion
from substruct.formulas.formula import Argument, Formula
from substruct.formulas.step import Step
from substruct.units.convert import System


def evaluate(formula: Formula, given: Mapping[str, str | float], system: System) -> Step:
    """The working for quantities keyed by symbol. Items of a sequence are split at semicolons."""
    given = {**formula.defaults, **given}
    symbols = {symbol.name: (key, symbol) for key, symbol in formula.inputs.items()}
    problems = [
        Problem(formula.id, name, f"no such symbol{suggestion(name, symbols)}")
        for name in given
        if name not in symbols
    ]
    arguments: dict[str, Argument] = {}
    for name, (key, symbol) in symbols.items():
        try:
            if name not in given:
                raise ValueError(f"missing; give the {symbol.meaning} as {name}=VALUE")
            text = str(given[name])
            arguments[key] = symbol.apply(symbol.read, text.split(";") if symbol.many else text)
        except ValueError as error:
            problems.append(Problem(formula.id, name, str(error)))
    lists = {name: str(given.get(name)) for name, (_, symbol) in symbols.items() if symbol.many}
    if not problems and len({text.count(";") for text in lists.values()}) > 1:
        problems.append(Problem(formula.id, ", ".join(lists), "must have as many items each"))
    if problems:
        raise InputError(*problems)
    if not math.isfinite(formula(**arguments)):
        raise refusal(formula.id, "", "these values give no finite result")
    return formula.step(formula.bind(**arguments), system)
