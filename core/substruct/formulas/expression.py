"""The tree that a formula's own code builds when it is run on symbols in place of numbers."""

from collections.abc import Callable, Sequence
from typing import Any, NoReturn

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin


class Expression(NDArrayOperatorsMixin):
    """A numpy operation, by its name, on operands. A leaf is a "symbol" or a "constant"."""

    def __init__(self, operation: str, *operands: Any) -> None:
        self.operation = operation
        self.operands = operands

    @classmethod
    def of(cls, operand: Any) -> "Expression":
        if isinstance(operand, Expression):
            return operand
        if np.ndim(operand):
            return cls("list", *map(cls.of, operand))
        return cls("constant", float(operand))

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **options: Any) -> Any:
        if method != "__call__":
            return NotImplemented
        if ufunc is np.add and isinstance(inputs[0], int) and inputs[0] == 0:
            return inputs[1]  # the zero that sum() starts from
        return Expression(ufunc.__name__, *map(Expression.of, inputs))

    def __array_function__(
        self, function: Callable[..., Any], types: Any, args: Sequence[Any], kwargs: Any
    ) -> Any:
        if kwargs or function not in (np.where, np.interp, np.clip):
            return NotImplemented
        return Expression(function.__name__, *map(Expression.of, args))

    def __bool__(self) -> NoReturn:
        raise TypeError("a formula works on arrays: use np.where, np.minimum or np.maximum")
