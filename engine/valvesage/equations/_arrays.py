"""Lets an equation written for flat float arrays take scalars, or arrays of any shape."""

import inspect
import math
from collections.abc import Callable, Iterable
from contextvars import Context
from functools import wraps
from itertools import repeat
from typing import Any, ParamSpec, TypeAlias, TypeVar

import numpy as np

Values: TypeAlias = Any  # a scalar or a numpy array

_P = ParamSpec("_P")
_R = TypeVar("_R")

_BLOCK = 16_000  # rows whose temporaries stay in the processor's cache

# What runs in a copy of this context gives no numpy warning. That costs less than np.errstate.
QUIET = Context()
QUIET.run(np.seterr, all="ignore")


def elementwise(equation: Callable[_P, _R]) -> Callable[_P, _R]:
    """Broadcast the arguments and run `equation` on flat blocks of them, without numpy's warnings.

    It returns an array whose first axis is the row, or a NamedTuple of these.
    """
    signature = inspect.signature(equation)
    names = tuple(signature.parameters)
    defaults = {
        name: each.default for name, each in signature.parameters.items() if each.default is not each.empty
    }
    positional = sum(each.kind is not each.KEYWORD_ONLY for each in signature.parameters.values())
    run: Callable[..., Any] = equation

    @wraps(equation)
    def broadcast(*args: _P.args, **kwargs: _P.kwargs) -> Any:
        given = dict(zip(names, args, strict=False))
        if len(args) > positional or not given.keys().isdisjoint(kwargs):
            signature.bind(*args, **kwargs)  # raises; it is too slow for every call
        given = defaults | given | kwargs
        arrays = [np.asarray(value, float) for value in given.values()]
        shape = np.broadcast(*arrays).shape
        if (count := math.prod(shape)) <= _BLOCK:
            blocks = [QUIET.copy().run(run, **_copied(given, arrays, shape, count))]
        else:
            flat = [np.broadcast_to(array, shape).reshape(-1) for array in arrays]
            blocks = [
                QUIET.copy().run(
                    run,
                    **{name: array[start : start + _BLOCK] for name, array in zip(given, flat, strict=True)},
                )
                for start in range(0, count, _BLOCK)
            ]
        if isinstance(blocks[0], tuple):
            return type(blocks[0])(*[_join(field, shape) for field in zip(*blocks, strict=True)])
        return _join(blocks, shape)

    return broadcast


def arithmetic(equation: Callable[_P, Values]) -> Callable[_P, Values]:
    """The same at less cost, for one result that every argument reaches by numpy's own broadcasting."""
    run: Callable[..., Any] = equation

    @wraps(equation)
    def on_floats(*args: _P.args, **kwargs: _P.kwargs) -> Values:
        named = {name: np.asarray(value, float) for name, value in kwargs.items()}
        return QUIET.copy().run(run, *map(np.asarray, args, repeat(float)), **named)[()]

    return on_floats


def _copied(
    names: Iterable[str], arrays: list[Values], shape: tuple[int, ...], count: int
) -> dict[str, Values]:
    """Flat arrays of one length. For few rows a copy costs less than a broadcast view."""
    flat = {}
    for name, array in zip(names, arrays, strict=True):
        if array.shape != shape:
            array, small = np.empty(shape), array
            array[...] = small
        flat[name] = array if len(shape) == 1 else array.reshape(count)
    return flat


def _join(blocks: Any, shape: tuple[int, ...]) -> Values:
    joined = np.concatenate(blocks) if len(blocks) > 1 else blocks[0].copy()
    return joined if len(shape) == 1 else joined.reshape(shape + joined.shape[1:])[()]
