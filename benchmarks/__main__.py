"""Measures ValveSage beside `fluids` and beside an earlier release, and prints a Markdown table."""

import argparse
import os
import platform
import statistics
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp

from benchmarks import equations
from benchmarks.process import ROOT, Installed, Run
from benchmarks.services import write_plant

Line = tuple[str, str, str, bool]  # the work, what was measured, the target, and whether it is met

ROWS = ("equations", "json", "large", "out", "formula", "cold", "checklist", "calls", "calc")
_WATER = "Tag,Fluid,Flow (gpm),P1 (psig),P2 (psig),Temperature (degF)\nFV-1,Water,100,100,80,70\n"
_CASES_SIZED = 3 * 100  # for each valve by the yardstick: three cases on 100 candidates


def _seconds(value: float) -> str:
    return f"{value:.3g} s" if value >= 0.1 else f"{1000 * value:.3g} ms"


def _beside(work: str, ours: float, theirs: float, share: float, more: str = "") -> Line:
    measured = f"{_seconds(ours)}, {ours / theirs:.2f} of the release's {_seconds(theirs)}{more}"
    return work, measured, f"{share:.2f}", ours <= share * theirs


class Bench:
    """One run of the table. Each name in ROWS is a method that yields its lines."""

    def __init__(self, ours: Installed, release: Installed, scale: float) -> None:
        self.ours, self.release, self.scale = ours, release, scale

    def _plant(self, valves: int) -> tuple[int, Path]:
        count, path = round(valves * self.scale), self.ours.folder / f"plant-{valves}.csv"
        write_plant(path, count)
        return count, path

    def _at_once(self, module: str, call: str) -> Iterator[float]:
        """Ours and the release's, on a core each, as a machine's speed drifts from minute to minute."""
        with ThreadPoolExecutor(2) as pool:
            return pool.map(lambda turn: (self.ours, self.release)[turn].measure(module, call, turn), (0, 1))

    @cached_property
    def _equations(self) -> list[tuple[int, equations.Timing]]:
        sizing, noise = round(1_000_000 * self.scale), round(100_000 * self.scale)
        return [(sizing, equations.time_sizing(sizing)), (noise, equations.time_noise(noise))]

    @cached_property
    def _json(self) -> Run:
        return self.ours.select(self._plant(5000)[1], "--json")

    def equations(self) -> Iterator[Line]:
        for (_, (label, ours, theirs)), factor in zip(self._equations, (100, 50), strict=True):
            measured = f"{_seconds(ours)}, {theirs / ours:.0f} times `fluids`"
            yield label, measured, f"{factor} times", theirs / ours >= factor

    def json(self) -> Iterator[Line]:
        count, path = self._plant(5000)
        yardstick = count * _CASES_SIZED * sum(timing[2] / cases for cases, timing in self._equations)
        (seconds, gigabytes), earlier = self._json, self.release.select(path, "--json").seconds
        measured = f"{_seconds(seconds)}, {gigabytes:.2f} GB, {yardstick / seconds:.1f} times `fluids`"
        met = yardstick / seconds >= 11 and gigabytes < 1
        work = f"`select --json`, {count:,} valves"
        yield work, f"{measured}; the release {_seconds(earlier)}", "11 times, 1 GB", met

    def large(self) -> Iterator[Line]:
        count, path = self._plant(50_000)
        seconds, gigabytes = self.ours.select(path, "--json")
        longer = seconds / self._json.seconds
        measured = f"{_seconds(seconds)}, {gigabytes:.2f} GB, {longer:.1f} times as long as a tenth of them"
        yield f"`select --json`, {count:,} valves", measured, "11 times, 2 GB", longer <= 11 and gigabytes < 2

    def out(self) -> Iterator[Line]:
        count, path = self._plant(1000)
        sides = (self.ours, self.release)
        ours, theirs = (side.select(path, "--out", mkdtemp(dir=side.folder)).seconds for side in sides)
        yield _beside(f"`select --out`, {count:,} valves, every file", ours, theirs, 1 / 4)

    def formula(self) -> Iterator[Line]:
        ours, theirs = self._at_once("worksheet", "selection_call()")
        yield _beside("warm `VALVE_SELECT`, on unseen rows", ours, theirs, 1 / 3)

    def cold(self) -> Iterator[Line]:
        path = self.ours.folder / "water.csv"
        pairs = [(self.ours.select(path).seconds, self.release.select(path).seconds) for _ in range(9)]
        ours, theirs = map(statistics.median, zip(*pairs, strict=True))
        uncached = f"; {_seconds(self.ours.select(path, VALVESAGE_CACHE='off').seconds)} without the cache"
        yield _beside("one water valve from a cold start", ours, theirs, 1, uncached)

    def checklist(self) -> Iterator[Line]:
        count, path = self._plant(10_000)
        call = f"checklist_written_and_updated({str(path)!r})"
        ours, theirs = self._at_once("workbooks", call)
        yield _beside(f"the checklist, written and updated, {count:,} valves", ours, theirs, 1 / 4)

    def calls(self) -> Iterator[Line]:
        seconds = self.ours.measure("worksheet", "sizing_call()")
        yield "warm sizing call in a worksheet", _seconds(seconds), "0.5 ms", seconds <= 0.0005

    def calc(self) -> Iterator[Line]:
        seconds = self.ours.measure("worksheet", "table_in_calc()")
        yield "`VALVE_TABLE` on 1,000 valves in Calc", _seconds(seconds), "5 s", seconds <= 5


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("release", type=Path, help="a checkout of the release to compare with")
    parser.add_argument("--rows", nargs="+", choices=ROWS, default=ROWS, help="only these rows")
    parser.add_argument("--runs", type=int, default=1, help="print the rows so many times")
    parser.add_argument(
        "--scale", type=float, default=1, help="this share of the valves and cases, for a trial"
    )
    asked = parser.parse_args()
    if not (asked.release / "engine" / "valvesage").is_dir():
        parser.error(f"{asked.release} is not a checkout of ValveSage")
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"Python {platform.python_version()}, {machine}\n")
    print("| work | measured | target | |\n|---|---|---|---|", flush=True)
    with TemporaryDirectory() as folder:
        sides = Installed(ROOT, Path(folder, "ours")), Installed(asked.release, Path(folder, "release"))
        for side in sides:
            (side.folder / "water.csv").write_text(_WATER)
            side.select("water.csv")  # fills the cache
        for _ in range(asked.runs):
            bench = Bench(*sides, asked.scale)
            for *cells, met in (line for row in asked.rows for line in getattr(bench, row)()):
                print(f"| {' | '.join(cells)} | {'met' if met else 'missed'} |", flush=True)


if __name__ == "__main__":
    main()
