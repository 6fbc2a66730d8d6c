"""The four plots of a valve. A plot whose figures are unknown is left out."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from valvesage.model.result import CaseResult, ValveResult
from valvesage.output import chart
from valvesage.output.chart import Bar, CaseMark
from valvesage.units import Display

_KEYS = {
    "first": "flow",
    "second": "gain",
    "bubbles": "incipient cavitation",
    "damage": "over the allowable ΔP",
    "choked": "choked ΔP",
    "loud": "over the limit",
    "treated": "with path treatment",
}


class Plot(NamedTuple):
    title: str
    svg: Markup
    key: Sequence[tuple[str, str]] = ()  # a style and what it stands for


def plots(valve: ValveResult) -> list[Plot]:
    return [plot for draw in (_inherent, _installed, _drop, _noise) if (plot := draw(valve))]


def _inherent(valve: ValveResult) -> Plot | None:
    detail, title = valve.detail, "Cv against travel"
    if not detail or not detail.cv or None in detail.cv:
        return None
    points = [
        CaseMark(case.name, case.travel_pct, case.cv_required) for case in valve.cases if case.cv_required
    ]
    return Plot(title, chart.curves(title, detail.travel_pct, ("Cv", detail.cv), points))


def _installed(valve: ValveResult) -> Plot | None:
    detail, title = valve.detail, "Installed characteristic and gain"
    if not detail or not detail.installed_flow_pct:
        return None
    travel, flow = detail.travel_pct, detail.installed_flow_pct
    known = [(case.name, case.travel_pct) for case in valve.cases if case.travel_pct is not None]
    flows = np.interp([at for _, at in known], travel, flow).tolist()
    points = [CaseMark(*case, passed) for case, passed in zip(known, flows, strict=True)]
    svg = chart.curves(title, travel, ("Flow, % of maximum", flow), points, ("Gain", detail.gain))
    return Plot(title, svg, [(style, _KEYS[style]) for style in ("first", "second")])


def _drop(valve: ValveResult) -> Plot | None:
    display = valve.display or Display()
    scale = display.convert(1e3, "pressure_difference")
    rows = [_drop_bar(case, scale) for case in valve.cases]
    if not any(row.zones or row.marks for row in rows):
        return None
    title = "Pressure drop against " + ("cavitation" if any(row.zones for row in rows) else "choking")
    if flashing := [case.name for case in valve.cases if case.flashing]:
        title += f" (flashing: {', '.join(flashing)})"
    return _bars(title, f"Pressure drop, {display.unit('pressure_difference')}", rows)


def _drop_bar(case: CaseResult, scale: float) -> Bar:
    """A flashing case has no cavitation zones: its bubbles do not collapse."""

    def known(**drops: float | None) -> list[tuple[str, float]]:
        return [(style, drop * scale) for style, drop in drops.items() if drop is not None]

    zones = [] if case.flashing else known(bubbles=case.dp_incipient_kpa, damage=case.dp_damage_kpa)
    return Bar(case.name, (case.dp_kpa or 0) * scale, zones, known(choked=case.dp_choked_kpa))


def _noise(valve: ValveResult) -> Plot | None:
    limit, gain = valve.figures.get("noise_limit_dba"), valve.figures.get("noise_treatment_gain_db")
    levels = [(case.name, case.noise_dba) for case in valve.cases if case.noise_dba is not None]
    if not levels or not isinstance(limit, float):
        return None
    treated = [gain] if isinstance(gain, float) and gain else []
    rows = [
        Bar(name, level, [("loud", limit)], [("treated", level - less) for less in treated])
        for name, level in levels
    ]
    return _bars(f"Noise against the limit of {limit:g} dBA", "Noise at 1 m, dBA", rows)


def _bars(title: str, axis: str, rows: Sequence[Bar]) -> Plot:
    styles = {style: _KEYS[style] for row in rows for style, _ in [*row.zones, *row.marks]}
    return Plot(title, chart.bars(title, axis, rows), list(styles.items()))
