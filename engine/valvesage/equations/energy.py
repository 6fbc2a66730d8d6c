"""The power that a valve throttles away, in W, and what it costs. Baumann, chapter 19."""

import numpy as np

from valvesage.constants import PSI
from valvesage.equations._arrays import Values, arithmetic


@arithmetic
def liquid_power(mass_flow: Values, p1: Values, p2: Values, density: Values) -> Values:
    """The power that throttling a liquid turns into heat::

        P = ΔP W / density

    Args:
        mass_flow: kg/s.
        p1: Inlet pressure, Pa absolute.
        p2: Outlet pressure, Pa absolute.
        density: At the inlet, kg/m3.

    Returns:
        W.

    Reference:
        Baumann, Control Valve Primer, chapter 19.
    """
    return mass_flow / density * (p1 - p2)


@arithmetic
def gas_power(mass_flow: Values, p1: Values, p2: Values, density: Values) -> Values:
    """The least power that would compress a gas back, at its inlet temperature and Z::

        P = W (P1 / density) ln(P1 / P2)

    Args:
        mass_flow: kg/s.
        p1: Inlet pressure, Pa absolute.
        p2: Outlet pressure, Pa absolute.
        density: At the inlet, kg/m3.

    Returns:
        W.

    Reference:
        Isothermal compression, in its textbook form.
    """
    return mass_flow * p1 / density * np.log(p1 / p2)


@arithmetic
def choked_jet_power(cv: Values, fl: Values, p1: Values) -> Values:
    """Singleton's estimate of the power in a choked gas jet, which is a part of `gas_power`::

        P = 14 Cv FL^3 P1, with P1 in psia

    Args:
        cv: Flow coefficient, US gpm at 1 psi.
        fl: Liquid pressure recovery factor.
        p1: Inlet pressure, Pa absolute.

    Returns:
        W.

    Reference:
        Baumann, Control Valve Primer, chapter 19.
    """
    return 14 * cv * fl**3 * p1 / PSI


@arithmetic
def advised_drop(system_pressure: Values, share: Values, least_drop: Values) -> Values:
    """The pressure drop that a valve needs at maximum flow::

        ΔP = max(share system_pressure, least_drop)

    Args:
        system_pressure: Pa.
        share: Of the system's pressure, 0 to 1.
        least_drop: The smallest ΔP with which the valve controls, Pa.

    Returns:
        Pa.

    Reference:
        Baumann, Control Valve Primer, chapters 5 and 19.
    """
    return np.maximum(share * system_pressure, least_drop)


@arithmetic
def saving(power: Values, drop: Values, lower_drop: Values) -> Values:
    """The power saved if a pump gave the valve a lower pressure drop::

        P = power max(1 - lower_drop / drop, 0)

    Args:
        power: Throttled at `drop`, W.
        drop: Pressure drop, Pa.
        lower_drop: Pa.

    Returns:
        W.

    Reference:
        Baumann, Control Valve Primer, chapter 19.
    """
    return power * np.maximum(1 - lower_drop / drop, 0)


@arithmetic
def yearly_cost(power: Values, price_per_kwh: Values, hours: Values, efficiency: Values = 1.0) -> Values:
    """What throttled power costs in a year::

        cost = power hours price_per_kwh / (1000 efficiency)

    Args:
        power: W.
        price_per_kwh: In any currency.
        hours: Of running, a year.
        efficiency: Of pump and motor together, 0 to 1.

    Returns:
        In the price's currency.

    Reference:
        Baumann, Control Valve Primer, chapter 19.
    """
    return power / 1000 / efficiency * hours * price_per_kwh
