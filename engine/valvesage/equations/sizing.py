"""Flow capacity by IEC 60534-2-1:2011 (ISA-75.01.01-2012), and its inverses.

N1 to N6 are the standard's constants, here in SI. A pipe no wider than the valve has no reducer.

A Cv of `inf` means that no valve of that size is enough: its reducers alone take the whole drop. Below a
valve Reynolds number of 10,000 the standard's equations know neither reducers nor choking, so there a valve
has to pass the flow by both them and the turbulent ones.
"""

import inspect
from math import nan
from typing import NamedTuple

import numpy as np

from valvesage.equations import _turbulent, _viscous, multistage
from valvesage.equations._arrays import Values, elementwise
from valvesage.equations._roots import first_root
from valvesage.equations._turbulent import GAS_FLOW, LIQUID_FLOW, Reducers, choking_head, expansion, reducers
from valvesage.equations._viscous import Passage

_ROUNDING = 1 + 1e-9
_staged_expansion = inspect.unwrap(multistage.expansion)  # for arrays that are flat already
_STAGED_STEPS = 6  # xTP follows the Cv only weakly


class LiquidFactors(NamedTuple):
    fp: Values
    flp: Values
    choked_drop: Values  # Pa
    choked: Values
    reynolds: Values  # NaN without a viscosity
    fr: Values
    in_scope: Values  # Cv/d^2 is within the standard's 0.047, d in mm


class GasFactors(NamedTuple):
    fp: Values
    flp: Values
    xtp: Values
    y: Values
    choked_drop: Values
    choked: Values
    reynolds: Values
    fr: Values
    in_scope: Values


# fmt: off
@elementwise
def liquid_cv(
    mass_flow: Values, p1: Values, p2: Values, density: Values, vapor_pressure: Values,
    critical_pressure: Values, fl: Values, *, size: Values = nan, inlet: Values = nan, outlet: Values = nan,
    viscosity: Values = nan, fd: Values = 1.0, rated_cv: Values = nan,
) -> Values:
    """The Cv that a liquid needs. It solves::

        W = N1 Cv Fp sqrt(density min(ΔP, (FLP/Fp)^2 (P1 - FF Pv))),  FF = 0.96 - 0.28 sqrt(Pv/Pc)

    Below a valve Reynolds number of 10,000, FR applies.

    Args:
        mass_flow: kg/s.
        p1, p2: Inlet and outlet pressure, Pa absolute.
        density: At the inlet, kg/m3.
        vapor_pressure, critical_pressure: Pa absolute.
        fl, fd: The valve's factors at its opening.
        size, inlet, outlet: The valve's nominal size and the pipes' bores, m. Left out or NaN, no reducers.
        viscosity: Pa s. Left out or NaN, the flow is turbulent.
        rated_cv: Tells full from reduced trim in viscous flow. Left out or NaN, the Cv itself does.

    Returns:
        Cv; `inf` if the reducers alone take the whole ΔP.

    Reference:
        IEC 60534-2-1:2011 (ISA-75.01.01-2012), clauses 6 and 8, annex A.
    """
    head = choking_head(p1, vapor_pressure, critical_pressure)
    cv = _turbulent.liquid_cv(mass_flow, p1 - p2, head, density, fl, reducers(size, inlet, outlet))
    passage = Passage(viscosity, fl, fd, size, rated_cv)
    if (rows := _viscous.rows_of(mass_flow, cv, passage)).size:
        per_cv = _liquid_per_cv(p1[rows] - p2[rows], density[rows])
        cv[rows] = _viscous.raise_cv(mass_flow[rows], cv[rows], per_cv, per_cv, passage.take(rows))
    return cv


@elementwise
def liquid_flow(
    cv: Values, p1: Values, p2: Values, density: Values, vapor_pressure: Values,
    critical_pressure: Values, fl: Values, *, size: Values = nan, inlet: Values = nan, outlet: Values = nan,
    viscosity: Values = nan, fd: Values = 1.0, rated_cv: Values = nan,
) -> Values:
    """The mass flow of a liquid::

        W = N1 Cv Fp sqrt(density min(ΔP, (FLP/Fp)^2 (P1 - FF Pv))),  FF = 0.96 - 0.28 sqrt(Pv/Pc)

    Below a valve Reynolds number of 10,000, FR applies.

    Args:
        cv: Flow coefficient, US gpm at 1 psi.
        p1, p2: Inlet and outlet pressure, Pa absolute.
        density: At the inlet, kg/m3.
        vapor_pressure, critical_pressure: Pa absolute.
        fl, fd: The valve's factors at its opening.
        size, inlet, outlet: The valve's nominal size and the pipes' bores, m. Left out or NaN, no reducers.
        viscosity: Pa s. Left out or NaN, the flow is turbulent.
        rated_cv: Tells full from reduced trim in viscous flow. Left out or NaN, the Cv itself does.

    Returns:
        kg/s.

    Reference:
        IEC 60534-2-1:2011 (ISA-75.01.01-2012), clauses 6 and 8, annex A.
    """
    head = choking_head(p1, vapor_pressure, critical_pressure)
    flow = _turbulent.liquid_flow(cv, p1 - p2, head, density, fl, reducers(size, inlet, outlet))
    passage = Passage(viscosity, fl, fd, size, rated_cv)
    if (rows := _viscous.rows_of(flow, cv, passage)).size:
        per_cv = _liquid_per_cv(p1[rows] - p2[rows], density[rows])
        flow[rows] = _viscous.lower_flow(flow[rows], cv[rows], per_cv, per_cv, passage.take(rows))
    return flow


@elementwise
def liquid_drop(
    cv: Values, mass_flow: Values, p1: Values, density: Values, vapor_pressure: Values,
    critical_pressure: Values, fl: Values, *, size: Values = nan, inlet: Values = nan, outlet: Values = nan,
    viscosity: Values = nan, fd: Values = 1.0, rated_cv: Values = nan,
) -> Values:
    """The smallest pressure drop that drives a liquid's flow::

        ΔP = (W / (N1 Cv min(Fp, FR)))^2 / density

    Args:
        cv: Flow coefficient, US gpm at 1 psi.
        mass_flow: kg/s.
        p1: Inlet pressure, Pa absolute.
        density: At the inlet, kg/m3.
        vapor_pressure, critical_pressure: Pa absolute.
        fl, fd: The valve's factors at its opening.
        size, inlet, outlet: The valve's nominal size and the pipes' bores, m. Left out or NaN, no reducers.
        viscosity: Pa s. Left out or NaN, the flow is turbulent.
        rated_cv: Tells full from reduced trim in viscous flow. Left out or NaN, the Cv itself does.

    Returns:
        Pa; `inf` if the valve chokes or P1 runs out first.

    Reference:
        IEC 60534-2-1:2011 (ISA-75.01.01-2012), clauses 6 and 8, annex A.
    """
    line, passage = reducers(size, inlet, outlet), Passage(viscosity, fl, fd, size, rated_cv)
    bare = (mass_flow / (LIQUID_FLOW * cv)) ** 2 / density
    reynolds = passage.reynolds(mass_flow, cv)
    slow = (reynolds > 0) & (reynolds < _viscous.TURBULENT)
    viscous = np.where(slow, bare / passage.fr(reynolds, cv) ** 2, 0)
    drop = np.maximum(bare / line.fp(cv) ** 2, viscous)
    limit = line.flp(cv, fl) ** 2 * choking_head(p1, vapor_pressure, critical_pressure)
    return np.where((bare > limit * _ROUNDING) | (drop > p1 * _ROUNDING), np.inf, drop)


@elementwise
def liquid_factors(
    cv: Values, mass_flow: Values, p1: Values, p2: Values, vapor_pressure: Values,
    critical_pressure: Values, fl: Values, *, size: Values = nan, inlet: Values = nan, outlet: Values = nan,
    viscosity: Values = nan, fd: Values = 1.0, rated_cv: Values = nan,
) -> LiquidFactors:
    """The standard's intermediate figures for a liquid, at a finite Cv::

        Fp = (1 + (z1 + z2 + zB1 - zB2) (Cv/d^2)^2 / N2)^-1/2
        FLP = FL (1 + FL^2 (z1 + zB1) (Cv/d^2)^2 / N2)^-1/2
        Rev = N4 Fd Q (1 + FL^2 Cv^2 / (N2 d^4))^1/4 / (nu sqrt(Cv FL))

    The z are the loss and Bernoulli coefficients of the reducers.

    Args:
        cv: Flow coefficient, US gpm at 1 psi.
        mass_flow: kg/s.
        p1, p2: Inlet and outlet pressure, Pa absolute.
        vapor_pressure, critical_pressure: Pa absolute.
        fl, fd: The valve's factors at its opening.
        size, inlet, outlet: The valve's nominal size and the pipes' bores, m. Left out or NaN, no reducers.
        viscosity: Pa s. Left out or NaN, the flow is turbulent.
        rated_cv: Tells full from reduced trim in viscous flow. Left out or NaN, the Cv itself does.

    Returns:
        Fp, FLP, the choked ΔP in Pa, whether the flow is choked, Rev, FR, and whether the Cv is in scope.

    Reference:
        IEC 60534-2-1:2011 (ISA-75.01.01-2012), clauses 6 and 8, annex A.
    """
    line, passage = reducers(size, inlet, outlet), Passage(viscosity, fl, fd, size, rated_cv)
    fp, flp, reynolds = line.fp(cv), line.flp(cv, fl), passage.reynolds(mass_flow, cv)
    choked_drop = (flp / fp) ** 2 * choking_head(p1, vapor_pressure, critical_pressure)
    return LiquidFactors(
        fp, flp, choked_drop, p1 - p2 >= choked_drop,
        reynolds, passage.fr(reynolds, cv), _viscous.in_scope(cv, size),
    )


@elementwise
def gas_cv(
    mass_flow: Values, p1: Values, p2: Values, density: Values, k: Values, xt: Values, *,
    size: Values = nan, inlet: Values = nan, outlet: Values = nan,
    viscosity: Values = nan, fl: Values = 0.9, fd: Values = 1.0, rated_cv: Values = nan, stages: Values = 1,
) -> Values:
    """The Cv that a gas or steam needs. It solves::

        W = N6 Cv Fp Y sqrt(x P1 density),  Y = 1 - x / (3 xc),  x = min(ΔP/P1, xc),  xc = xTP k/1.4

    Below a valve Reynolds number of 10,000, FR applies. FL counts only there.

    Args:
        mass_flow: kg/s.
        p1, p2: Inlet and outlet pressure, Pa absolute.
        density: At the inlet, kg/m3.
        k: Ratio of specific heats.
        fl, xt, fd: The valve's factors at its opening.
        size, inlet, outlet: The valve's nominal size and the pipes' bores, m. Left out or NaN, no reducers.
        viscosity: Pa s. Left out or NaN, the flow is turbulent.
        rated_cv: Tells full from reduced trim in viscous flow. Left out or NaN, the Cv itself does.
        stages: Of the trim. From 2 to 5, Y is that of `multistage.expansion`.

    Returns:
        Cv; `inf` if the reducers alone take the whole ΔP.

    Reference:
        IEC 60534-2-1:2011 (ISA-75.01.01-2012), clauses 7 and 8, annexes A and B.
    """
    x, p1_density = (p1 - p2) / p1, p1 * density
    cv = _turbulent.gas_cv(mass_flow, x, p1_density, k, xt, reducers(size, inlet, outlet))
    if (rows := np.flatnonzero(multistage.covers(stages))).size:
        line = reducers(size[rows], inlet[rows], outlet[rows])
        cv[rows] = _staged_cv(line, *(column[rows] for column in (mass_flow, x, p1_density, k, xt, stages)))
    passage = Passage(viscosity, fl, fd, size, rated_cv)
    if (rows := _viscous.rows_of(mass_flow, cv, passage)).size:
        per_cv = _gas_per_cv(x[rows], p1_density[rows], k[rows], xt[rows])
        cv[rows] = _viscous.raise_cv(mass_flow[rows], cv[rows], *per_cv, passage.take(rows))
    return cv


@elementwise
def gas_flow(
    cv: Values, p1: Values, p2: Values, density: Values, k: Values, xt: Values, *,
    size: Values = nan, inlet: Values = nan, outlet: Values = nan,
    viscosity: Values = nan, fl: Values = 0.9, fd: Values = 1.0, rated_cv: Values = nan, stages: Values = 1,
) -> Values:
    """The mass flow of a gas or steam::

        W = N6 Cv Fp Y sqrt(x P1 density),  Y = 1 - x / (3 xc),  x = min(ΔP/P1, xc),  xc = xTP k/1.4

    Below a valve Reynolds number of 10,000, FR applies. FL counts only there.

    Args:
        cv: Flow coefficient, US gpm at 1 psi.
        p1, p2: Inlet and outlet pressure, Pa absolute.
        density: At the inlet, kg/m3.
        k: Ratio of specific heats.
        fl, xt, fd: The valve's factors at its opening.
        size, inlet, outlet: The valve's nominal size and the pipes' bores, m. Left out or NaN, no reducers.
        viscosity: Pa s. Left out or NaN, the flow is turbulent.
        rated_cv: Tells full from reduced trim in viscous flow. Left out or NaN, the Cv itself does.
        stages: Of the trim. From 2 to 5, Y is that of `multistage.expansion`.

    Returns:
        kg/s.

    Reference:
        IEC 60534-2-1:2011 (ISA-75.01.01-2012), clauses 7 and 8, annexes A and B.
    """
    x, p1_density = (p1 - p2) / p1, p1 * density
    line = reducers(size, inlet, outlet)
    flow = _turbulent.gas_flow(cv, x, p1_density, k, xt, line)
    if (staged := multistage.covers(stages)).any():
        flow = np.where(staged, flow * _staged_share(x, k, line.xtp(cv, xt), stages), flow)
    passage = Passage(viscosity, fl, fd, size, rated_cv)
    if (rows := _viscous.rows_of(flow, cv, passage)).size:
        per_cv = _gas_per_cv(x[rows], p1_density[rows], k[rows], xt[rows])
        flow[rows] = _viscous.lower_flow(flow[rows], cv[rows], *per_cv, passage.take(rows))
    return flow


@elementwise
def gas_drop(
    cv: Values, mass_flow: Values, p1: Values, density: Values, k: Values, xt: Values, *,
    size: Values = nan, inlet: Values = nan, outlet: Values = nan,
    viscosity: Values = nan, fl: Values = 0.9, fd: Values = 1.0, rated_cv: Values = nan,
) -> Values:
    """The smallest pressure drop that drives a gas's flow through a single stage. It solves::

        W = N6 Cv Fp Y sqrt(x P1 density),  Y = 1 - x / (3 xc),  x = min(ΔP/P1, xc),  xc = xTP k/1.4

    Args:
        cv: Flow coefficient, US gpm at 1 psi.
        mass_flow: kg/s.
        p1: Inlet pressure, Pa absolute.
        density: At the inlet, kg/m3.
        k: Ratio of specific heats.
        fl, xt, fd: The valve's factors at its opening.
        size, inlet, outlet: The valve's nominal size and the pipes' bores, m. Left out or NaN, no reducers.
        viscosity: Pa s. Left out or NaN, the flow is turbulent.
        rated_cv: Tells full from reduced trim in viscous flow. Left out or NaN, the Cv itself does.

    Returns:
        Pa; `inf` if the valve chokes or P1 runs out first.

    Reference:
        IEC 60534-2-1:2011 (ISA-75.01.01-2012), clauses 7 and 8, annex A.
    """
    line, passage = reducers(size, inlet, outlet), Passage(viscosity, fl, fd, size, rated_cv)
    x_choked = k / 1.4 * line.xtp(cv, xt)
    load = mass_flow / (2 / 3 * GAS_FLOW * cv * line.fp(cv) * np.sqrt(x_choked * p1 * density))
    x = x_choked * (2 * np.sin(np.arcsin(np.minimum(load, 1)) / 3)) ** 2  # the root of Y sqrt(x), a cubic
    if (slow := _viscous.rows_of(mass_flow, cv, passage)).size:

        def residual(rows: Values, log_x: Values) -> Values:
            at = slow[rows]
            per_cv = _gas_per_cv(np.exp(log_x), p1[at] * density[at], k[at], xt[at])
            return passage.take(at).surplus(mass_flow[at], cv[at], *per_cv)

        x[slow] = np.exp(first_root(residual, np.log(x[slow]), np.full(slow.size, 1e-6)))
    return np.where((load > _ROUNDING) | (x > _ROUNDING), np.inf, x * p1)


@elementwise
def gas_factors(
    cv: Values, mass_flow: Values, p1: Values, p2: Values, k: Values, xt: Values, *,
    size: Values = nan, inlet: Values = nan, outlet: Values = nan,
    viscosity: Values = nan, fl: Values = 0.9, fd: Values = 1.0, rated_cv: Values = nan,
) -> GasFactors:
    """The standard's intermediate figures for a gas in a single stage, at a finite Cv::

        Fp = (1 + (z1 + z2 + zB1 - zB2) (Cv/d^2)^2 / N2)^-1/2
        xTP = (xT / Fp^2) / (1 + xT (z1 + zB1) (Cv/d^2)^2 / N5)
        Y = 1 - min(x / (xTP k/1.4), 1) / 3

    Args:
        cv: Flow coefficient, US gpm at 1 psi.
        mass_flow: kg/s.
        p1, p2: Inlet and outlet pressure, Pa absolute.
        k: Ratio of specific heats.
        fl, xt, fd: The valve's factors at its opening.
        size, inlet, outlet: The valve's nominal size and the pipes' bores, m. Left out or NaN, no reducers.
        viscosity: Pa s. Left out or NaN, the flow is turbulent.
        rated_cv: Tells full from reduced trim in viscous flow. Left out or NaN, the Cv itself does.

    Returns:
        Fp, FLP, xTP, Y, the choked ΔP in Pa, whether it is choked, Rev, FR, and whether the Cv is in scope.

    Reference:
        IEC 60534-2-1:2011 (ISA-75.01.01-2012), clauses 7 and 8, annex A.
    """
    line, passage = reducers(size, inlet, outlet), Passage(viscosity, fl, fd, size, rated_cv)
    xtp, reynolds = line.xtp(cv, xt), passage.reynolds(mass_flow, cv)
    choked_drop = k / 1.4 * xtp * p1
    return GasFactors(
        line.fp(cv), line.flp(cv, fl), xtp, expansion(p1 - p2, choked_drop), choked_drop,
        p1 - p2 >= choked_drop, reynolds, passage.fr(reynolds, cv), _viscous.in_scope(cv, size),
    )


@elementwise
def two_phase_flow(
    cv: Values, p1: Values, p2: Values, vapor_fraction: Values, liquid_density: Values,
    vapor_density: Values, vapor_pressure: Values, critical_pressure: Values, k: Values, fl: Values,
    xt: Values, *, size: Values = nan, inlet: Values = nan, outlet: Values = nan,
) -> Values:
    """The turbulent mass flow of liquid and vapor together::

        1 / W^2 = f / W_gas^2 + (1 - f) / W_liquid^2

    f is the vapor fraction, and each W the flow of that phase alone, which stops at its own choked ΔP.

    Args:
        cv: Flow coefficient, US gpm at 1 psi.
        p1, p2: Inlet and outlet pressure, Pa absolute.
        vapor_fraction: By mass at the inlet, 0 to 1.
        liquid_density: kg/m3.
        vapor_density: At the inlet, kg/m3.
        vapor_pressure, critical_pressure: Pa absolute.
        k: Ratio of specific heats.
        fl, xt: The valve's factors at its opening.
        size, inlet, outlet: The valve's nominal size and the pipes' bores, m. Left out or NaN, no reducers.

    Returns:
        kg/s.

    Reference:
        Driskell's homogeneous method, in its textbook form. The stop at choking is our own.
    """
    line, head = reducers(size, inlet, outlet), choking_head(p1, vapor_pressure, critical_pressure)
    liquid = _turbulent.liquid_flow(cv, p1 - p2, head, liquid_density, fl, line)
    gas = _turbulent.gas_flow(cv, (p1 - p2) / p1, p1 * vapor_density, k, xt, line)
    return 1 / np.sqrt(vapor_fraction / gas**2 + (1 - vapor_fraction) / liquid**2)


@elementwise
def two_phase_cv(
    mass_flow: Values, p1: Values, p2: Values, vapor_fraction: Values, liquid_density: Values,
    vapor_density: Values, vapor_pressure: Values, critical_pressure: Values, k: Values, fl: Values,
    xt: Values, *, size: Values = nan, inlet: Values = nan, outlet: Values = nan,
) -> Values:
    """The Cv that liquid and vapor together need. It solves `two_phase_flow`::

        1 / W^2 = f / W_gas^2 + (1 - f) / W_liquid^2

    Args:
        mass_flow: kg/s.
        p1, p2: Inlet and outlet pressure, Pa absolute.
        vapor_fraction: By mass at the inlet, 0 to 1.
        liquid_density: kg/m3.
        vapor_density: At the inlet, kg/m3.
        vapor_pressure, critical_pressure: Pa absolute.
        k: Ratio of specific heats.
        fl, xt: The valve's factors at its opening.
        size, inlet, outlet: The valve's nominal size and the pipes' bores, m. Left out or NaN, no reducers.

    Returns:
        Cv; `inf` if the reducers alone take the whole ΔP.

    Reference:
        Driskell's homogeneous method, in its textbook form. The stop at choking is our own.
    """
    state = (
        p1, p2, vapor_fraction, liquid_density, vapor_density, vapor_pressure, critical_pressure, k, fl, xt,
    )

    def residual(rows: Values, log_cv: Values) -> Values:
        line = {"size": size[rows], "inlet": inlet[rows], "outlet": outlet[rows]}
        flow = two_phase_flow(np.exp(log_cv), *(column[rows] for column in state), **line)
        return np.log(flow / mass_flow[rows])

    bare = np.log(mass_flow / two_phase_flow(1.0, *state))
    root = first_root(residual, bare - 7, bare + 7)
    return np.where((root >= bare + 7) & (mass_flow > 0), np.inf, np.exp(root))
# fmt: on


def _staged_share(x: Values, k: Values, xtp: Values, stages: Values) -> Values:
    """The flow by annex B over that by the ordinary Y."""
    return _staged_expansion(x, k, xtp, stages) / expansion(x, k / 1.4 * xtp)


def _staged_cv(
    line: Reducers, flow: Values, x: Values, p1_density: Values, k: Values, xt: Values, stages: Values
) -> Values:
    xtp = xt
    for _ in range(_STAGED_STEPS):
        cv = _turbulent.gas_cv(flow / _staged_share(x, k, xtp, stages), x, p1_density, k, xt, line)
        before, xtp = xtp, np.where(np.isfinite(cv), line.xtp(cv, xt), xtp)
        if (xtp == before).all():
            break
    return cv


def _liquid_per_cv(drop: Values, density: Values) -> Values:
    return LIQUID_FLOW * np.sqrt(drop * density)


def _gas_per_cv(x: Values, p1_density: Values, k: Values, xt: Values) -> tuple[Values, Values]:
    """Laminar, at the mean density, and turbulent."""
    x_choked = k / 1.4 * xt
    scale = GAS_FLOW * np.sqrt(p1_density)
    return scale * np.sqrt(x * (1 - x / 2)), scale * expansion(x, x_choked) * np.sqrt(np.minimum(x, x_choked))
