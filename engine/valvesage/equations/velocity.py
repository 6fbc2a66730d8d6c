"""Mean velocity and Mach number in a round bore. Diameters are m, and density is that in the bore."""

import numpy as np

from valvesage.constants import GAS_CONSTANT
from valvesage.equations._arrays import Values, arithmetic


@arithmetic
def velocity(mass_flow: Values, density: Values, diameter: Values) -> Values:
    """The mean velocity in a round bore::

        v = W / (density pi/4 diameter^2)

    Args:
        mass_flow: kg/s.
        density: In the bore, kg/m3.
        diameter: Of the bore, m.

    Returns:
        m/s.

    Reference:
        Continuity.
    """
    return mass_flow / (density * np.pi / 4 * diameter**2)


@arithmetic
def mach(mass_flow: Values, density: Values, diameter: Values, sound_speed: Values) -> Values:
    """The Mach number in a round bore::

        M = velocity / sound_speed

    Args:
        mass_flow: kg/s.
        density: In the bore, kg/m3.
        diameter: Of the bore, m.
        sound_speed: Speed of sound, m/s.

    Returns:
        M. Above 1 it is nominal: the bore would choke, and the pressure in it rise.

    Reference:
        Continuity.
    """
    return velocity(mass_flow, density, diameter) / sound_speed


@arithmetic
def diameter(mass_flow: Values, density: Values, velocity: Values) -> Values:
    """The bore that carries a flow at a velocity::

        d = sqrt(W / (density pi/4 velocity))

    Args:
        mass_flow: kg/s.
        density: In the bore, kg/m3.
        velocity: m/s.

    Returns:
        m.

    Reference:
        Continuity.
    """
    return np.sqrt(mass_flow / (density * np.pi / 4 * velocity))


@arithmetic
def sound_speed(k: Values, temperature: Values, mw: Values, z: Values = 1.0) -> Values:
    """The speed of sound in a gas::

        c = sqrt(k Z R T / MW)

    Args:
        k: Isentropic exponent.
        temperature: K.
        mw: Molecular weight, kg/kmol.
        z: Compressibility factor.

    Returns:
        m/s.

    Reference:
        The equation of state, in its textbook form.
    """
    return np.sqrt(k * z * GAS_CONSTANT * temperature / mw)
