"""Actuator force, size, stiffness and dead band. Baumann, chapter 10.

Lengths are m, areas m2, forces N and angles radians. Air pressures are Pa above the atmosphere, unless a
function says absolute. A bench range is the air pressure at the two ends of the stroke, with no load.
"""

from math import nan
from typing import NamedTuple

import numpy as np

from valvesage.constants import ATMOSPHERE, GAS_CONSTANT, INCH, ZERO_C
from valvesage.equations._arrays import Values, arithmetic, elementwise


class BenchRange(NamedTuple):
    low: Values
    high: Values
    fits: Values  # between no air and the supply


def _unbalanced(area: Values, diameter: Values) -> Values:
    return np.where(np.isnan(area), np.pi / 4 * diameter**2, area)


@arithmetic
def seating_diameter(port: Values) -> Values:
    """The diameter at which the plug meets the seat::

        d = port + 1/16 in

    Args:
        port: Diameter of the port, m.

    Returns:
        m.

    Reference:
        Baumann, Control Valve Primer, chapter 10.
    """
    return port + INCH / 16


@arithmetic
def packing_friction(stem: Values, pressure: Values) -> Values:
    """A rule of thumb for the friction of PTFE packing::

        F = 1.5 pressure pi/4 stem^2

    Args:
        stem: Diameter of the stem, m.
        pressure: The highest in the valve, Pa gauge.

    Returns:
        N.

    Reference:
        Baumann, Control Valve Primer, chapter 10.
    """
    return 1.5 * np.pi / 4 * stem**2 * pressure


@arithmetic
def shutoff_thrust(
    drop: Values,
    seat: Values,
    *,
    seat_load: Values = 0.0,
    friction: Values = 0.0,
    unbalanced_area: Values = nan,
) -> Values:
    """Pressure force, seat load and packing friction together::

        F = ΔP area + seat_load pi seat + friction

    Args:
        drop: Shutoff ΔP, Pa.
        seat: Diameter of the seat, m.
        seat_load: N for each m of the seat's circumference.
        friction: Packing friction, N.
        unbalanced_area: Of a balanced plug, m2. Left out or NaN, that of the whole diameter.

    Returns:
        N.

    Reference:
        Baumann, Control Valve Primer, chapter 10. Seat load: Fisher, Catalog 14.
    """
    return drop * _unbalanced(unbalanced_area, seat) + seat_load * np.pi * seat + friction


@arithmetic
def diaphragm_area(
    thrust: Values, bench_low: Values, bench_high: Values, supply: Values, fail_closed: Values
) -> Values:
    """The smallest diaphragm that seats the plug, by its spring or by the air left over::

        A = thrust / bench_low if it fails closed, else thrust / (supply - bench_high)

    Args:
        thrust: N.
        bench_low: Low end of the bench range, Pa gauge.
        bench_high: High end of the bench range, Pa gauge.
        supply: Air supply, Pa gauge.
        fail_closed: True if the spring closes the valve.

    Returns:
        m2; `inf` when the supply does not reach the top of the bench range.

    Reference:
        Baumann, Control Valve Primer, chapter 10.
    """
    seating = np.where(fail_closed, bench_low, supply - bench_high)
    return np.where(supply < bench_high, np.inf, thrust / seating)


@elementwise
def bench_range(
    thrust: Values, area: Values, span: Values, supply: Values, fail_closed: Values
) -> BenchRange:
    """The bench range of a given span that just seats the plug::

        low = thrust / area if it fails closed, else supply - thrust / area - span

    Args:
        thrust: N.
        area: Effective area of the diaphragm or piston, m2.
        span: From the low end to the high, Pa.
        supply: Air supply, Pa gauge.
        fail_closed: True if the spring closes the valve.

    Returns:
        Its two ends in Pa gauge, and whether they lie between no air and the supply.

    Reference:
        Baumann, Control Valve Primer, chapter 10.
    """
    low = np.where(fail_closed, thrust / area, supply - thrust / area - span)
    return BenchRange(low, low + span, (low >= 0) & (low + span <= supply))


@arithmetic
def air_pressure(
    travel: Values, force: Values, area: Values, bench_low: Values, bench_high: Values
) -> Values:
    """The air pressure that holds an air-to-open valve at some travel::

        p = bench_low + travel (bench_high - bench_low) - force / area

    Args:
        travel: Share of rated travel, 0 to 1.
        force: By which the fluid lifts the stem, N.
        area: Effective area of the diaphragm or piston, m2.
        bench_low: Low end of the bench range, Pa gauge.
        bench_high: High end of the bench range, Pa gauge.

    Returns:
        Pa gauge.

    Reference:
        Baumann, Control Valve Primer, chapter 10.
    """
    return bench_low + travel * (bench_high - bench_low) - force / area


@arithmetic
def piston_area(thrust: Values, supply: Values) -> Values:
    """The smallest piston that gives a thrust on air alone::

        A = thrust / supply

    Args:
        thrust: N.
        supply: Air supply, Pa gauge.

    Returns:
        m2.

    Reference:
        Baumann, Control Valve Primer, chapter 10.
    """
    return thrust / supply


@arithmetic
def plug_force_gradient(
    port: Values, stroke: Values, shutoff_drop: Values, running_drop: Values, *, unbalanced_area: Values = nan
) -> Values:
    """The stiffness that keeps a flow-to-close plug from slamming into its seat::

        K = area (shutoff_drop - running_drop) / min(stroke / 3, port / 4)

    Args:
        port: Diameter of the port, m.
        stroke: m.
        shutoff_drop: ΔP across the closed valve, Pa.
        running_drop: ΔP across the open valve, Pa.
        unbalanced_area: Of a balanced plug, m2. Left out or NaN, that of the whole diameter.

    Returns:
        N/m.

    Reference:
        Baumann, Control Valve Primer, chapter 10, equation 10-1.
    """
    distance = np.minimum(stroke / 3, port / 4)
    return _unbalanced(unbalanced_area, port) * np.maximum(shutoff_drop - running_drop, 0) / distance


@arithmetic
def spring_stiffness(area: Values, bench_low: Values, bench_high: Values, stroke: Values) -> Values:
    """The stiffness of a spring and diaphragm::

        K = area (bench_high - bench_low) / stroke

    Args:
        area: Effective area of the diaphragm or piston, m2.
        bench_low: Low end of the bench range, Pa gauge.
        bench_high: High end of the bench range, Pa gauge.
        stroke: m.

    Returns:
        N/m.

    Reference:
        Baumann, Control Valve Primer, chapter 10.
    """
    return area * (bench_high - bench_low) / stroke


@arithmetic
def cylinder_stiffness(
    area: Values, pressure: Values, column: Values, double_acting: Values = False
) -> Values:
    """The stiffness of the air in a cylinder::

        K = pressure area / column, and twice that with air on both sides

    Args:
        area: Effective area of the diaphragm or piston, m2.
        pressure: Of the air, Pa absolute.
        column: Length of the air column: travel plus overtravel, m.
        double_acting: True with air on both sides.

    Returns:
        N/m.

    Reference:
        Baumann, Control Valve Primer, chapter 10.
    """
    return np.where(double_acting, 2, 1) * pressure * area / column


@arithmetic
def rotary_torque(coefficient: Values, size: Values, drop: Values, friction: Values = 0.0) -> Values:
    """The torque that turns a rotary valve::

        T = coefficient size^3 ΔP + friction

    Args:
        coefficient: The vane's torque coefficient, which has no unit.
        size: The valve's nominal size, m.
        drop: Pressure drop, Pa.
        friction: Torque of seat and packing, N m.

    Returns:
        N m.

    Reference:
        Baumann, Control Valve Primer, chapter 10.
    """
    return coefficient * size**3 * drop + friction


@arithmetic
def torque_gradient(coefficient_change: Values, angle: Values, size: Values, drop: Values) -> Values:
    """How steeply the flow's torque changes with angle. The actuator must be stiffer::

        dT/da = coefficient_change size^3 ΔP / angle

    Args:
        coefficient_change: Of the torque coefficient, over `angle`.
        angle: Radians.
        size: The valve's nominal size, m.
        drop: Pressure drop, Pa.

    Returns:
        N m/rad.

    Reference:
        Baumann, Control Valve Primer, chapter 10.
    """
    return rotary_torque(coefficient_change, size, drop) / angle


@arithmetic
def lever(stroke: Values, rotation: Values = np.pi / 2) -> Values:
    """The arm by which a stroke turns the shaft. Torque is thrust times this::

        r = stroke / (2 tan(rotation / 2))

    Args:
        stroke: m.
        rotation: Of the shaft, radians.

    Returns:
        m.

    Reference:
        Geometry, as in Baumann, Control Valve Primer, chapter 10.
    """
    return stroke / (2 * np.tan(rotation / 2))


@arithmetic
def torsional_stiffness(stiffness: Values, stroke: Values, rotation: Values = np.pi / 2) -> Values:
    """An actuator's stiffness at the shaft of a rotary valve::

        Kt = stiffness lever stroke / rotation

    Args:
        stiffness: Along the actuator's stem, N/m.
        stroke: m.
        rotation: Of the shaft, radians.

    Returns:
        N m/rad.

    Reference:
        Baumann, Control Valve Primer, chapter 10.
    """
    return stiffness * stroke / rotation * lever(stroke, rotation)


@arithmetic
def dead_band(
    friction: Values,
    area: Values,
    span: Values,
    *,
    positioner_gain: Values = 1.0,
    positioner_band: Values = 0.0,
) -> Values:
    """The share of the signal that is lost when friction reverses::

        band = 2 friction / (area span positioner_gain) + positioner_band

    Args:
        friction: Packing friction, N.
        area: Effective area of the diaphragm or piston, m2.
        span: Of the air signal, Pa.
        positioner_gain: Its open-loop gain; 1 without a positioner.
        positioner_band: The positioner's own dead band, as a share.

    Returns:
        A share, 0 to 1.

    Reference:
        Baumann, Control Valve Primer, chapter 1.
    """
    return 2 * friction / (area * span) / positioner_gain + positioner_band


@arithmetic
def stroke_air(area: Values, stroke: Values, low: Values, high: Values, clearance: Values) -> Values:
    """The air that one full stroke takes, at constant temperature::

        n = area stroke ((1 + clearance) (high + atmosphere) - clearance (low + atmosphere)) / (R T)

    The stroking time is this over the mean air capacity of the positioner or booster. T is 20 C.

    Args:
        area: Effective area of the diaphragm or piston, m2.
        stroke: m.
        low: Air pressure before the stroke, Pa above the atmosphere.
        high: Air pressure at its end, Pa above the atmosphere.
        clearance: The volume before the stroke, over the swept one.

    Returns:
        kmol.

    Reference:
        The ideal gas law. Baumann, Control Valve Primer, chapter 9, lists times to compare it with.
    """
    filling = (1 + clearance) * (high + ATMOSPHERE) - clearance * (low + ATMOSPHERE)
    return area * stroke * filling / (GAS_CONSTANT * (ZERO_C + 20))
