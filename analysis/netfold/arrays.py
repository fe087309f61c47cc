"""Array types, and the decorator and helpers that kernels share."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.integer[Any]]
Floats = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]

_Function = TypeVar("_Function", bound=Callable[..., Any])


def kernel(function: _Function) -> _Function:
    """Compile a function of arrays. It runs without the GIL, and is cached on disk."""
    return cast(_Function, numba.njit(nogil=True, cache=True)(function))


def row_order(rows: Ints) -> Ints:
    """The stable permutation that sorts rows of non-negative integers lexicographically."""
    bits = int(rows.max(initial=0)).bit_length()
    if bits * rows.shape[1] > 63:
        return np.lexsort(rows.T[::-1])
    packed = np.zeros(len(rows), np.int64)
    for column in rows.T:
        packed <<= bits
        packed |= column
    return np.argsort(packed, kind="stable")
