"""Finds the first root of many equations at once."""

from collections.abc import Callable

import numpy as np

from valvesage.equations._arrays import Values

_LONGEST_STRIDE = 1.4
_STRIDE_DOWNHILL = 0.3
_SECANT_STEPS = 20  # then a bracket is halved, which also closes on a jump
_MOST_STEPS = 100


def first_root(
    residual: Callable[[Values, Values], Values], lower: Values, upper: Values, tolerance: float = 1e-11
) -> Values:
    """For each row, the smallest x from `lower` on where `residual(rows, x)` is no longer negative.

    x and the residual are logarithms, so that the slope is about 1 or less. Secant steps from the left
    cannot pass the first root of a concave residual; once they do pass one, the Anderson-Bjorck rule closes
    the bracket. A row without a root gives `upper`. Rows never influence each other, and each row's last
    evaluation is at the x returned.
    """
    root = np.array(lower, dtype=float)
    rows = np.arange(root.size)
    x, f = root.copy(), residual(rows, root)
    x_old, f_old = x - 1, f - 1
    going = (f < -tolerance) & (x < upper)
    for step in range(_MOST_STEPS):
        (keep,) = going.nonzero()
        if not keep.size:
            break
        if keep.size < rows.size:
            rows, x, f, x_old, f_old, upper = (
                column.take(keep) for column in (rows, x, f, x_old, f_old, upper)
            )
        bracketed = (f > 0) != (f_old > 0)
        x_new = np.minimum(_next(x, f, x_old, f_old, bracketed, step < _SECANT_STEPS), upper)
        f_new = residual(rows, x_new)
        root[rows] = x_new
        same_side = bracketed & ((f_new > 0) == (f > 0))
        shrink = 1 - f_new / f
        x_old = np.where(same_side, x_old, x)
        f_old = np.where(same_side, f_old * np.where(shrink > 0, shrink, 0.5), f)
        x, f = x_new, f_new
        closed = bracketed & (np.abs(x - x_old) <= tolerance)
        going = (np.abs(f) > tolerance) & ((f > 0) | (x < upper)) & ~closed
    return root


def _next(x: Values, f: Values, x_old: Values, f_old: Values, bracketed: Values, trust: bool) -> Values:
    span = x_old - x
    secant = f * span / (f - f_old)
    ahead = np.where(
        secant > 0, np.minimum(secant, np.maximum(-f, _LONGEST_STRIDE)), np.maximum(-f, _STRIDE_DOWNHILL)
    )
    share = secant / span
    within = np.where((share > 0) & (share < 1) & trust, secant, span / 2)
    return x + np.where(bracketed, within, ahead)


def rising_to_one(ratio: Callable[[Values], Values], lower: Values, upper: Values) -> Values:
    """For each element, the smallest positive x from `lower` on where `ratio(x)` reaches 1; else `upper`.

    `ratio` takes and gives whole arrays, which suits a calculation that cannot be made for some rows alone.
    """
    x = np.array(lower, dtype=float)

    def residual(rows: Values, log_x: Values) -> Values:
        x.flat[rows] = np.exp(log_x)
        return np.log(ratio(x)).ravel()[rows]

    with np.errstate(all="ignore"):
        return np.exp(first_root(residual, np.log(x).ravel(), np.log(upper).ravel())).reshape(x.shape)
