"""A checkout's code, run and timed as a whole process. Memory is read on Linux only."""

import os
import re
import shutil
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[1]
_PACKAGES = {
    "valvesage": "engine/valvesage",
    "valvesage_excel": "excel_addin/valvesage_excel",
    "valvesage_knowledgebase": "knowledgebase",
    "valvesage_rules": "rules",
}


class Run(NamedTuple):
    seconds: float
    gigabytes: float  # the sum of each process's peak, so pages that they share count for each


class Installed:
    """A copy of a checkout's packages, as pip would lay them out, with a cache folder of its own."""

    def __init__(self, checkout: Path, folder: Path) -> None:
        for name, source in _PACKAGES.items():
            shutil.copytree(checkout / source, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
        self.folder = folder
        unset = ("PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED")
        self._environment = {name: value for name, value in os.environ.items() if name not in unset} | {
            "PYTHONPATH": os.pathsep.join(map(str, (folder, ROOT))),
            "VALVESAGE_CACHE": str(folder / "cache"),
        }
        self._start("-m", "compileall", "-q", folder).wait()

    def _start(self, *arguments: object, stdout: int = subprocess.DEVNULL, **more: str) -> subprocess.Popen:
        command = [sys.executable, *map(str, arguments)]
        return subprocess.Popen(command, stdout=stdout, cwd=self.folder, env=self._environment | more)

    def select(self, *arguments: object, **environment: str) -> Run:
        peaks, done, start = {}, threading.Event(), time.perf_counter()
        with self._start("-m", "valvesage", "select", *arguments, **environment) as process:
            threading.Thread(target=_watch, args=(process.pid, peaks, done), daemon=True).start()
        done.set()
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, process.args)
        return Run(time.perf_counter() - start, sum(peaks.values()) * 1024 / 1e9 or float("nan"))

    def measure(self, module: str, call: str, turn: int | None = None) -> float:
        """What a function of a benchmark module returns with this code. See `_take_turns` for `turn`."""
        script = f"from benchmarks import {module}; print('measured', {module}.{call})"
        with self._start("-c", script, stdout=subprocess.PIPE) as process:
            if turn is not None and hasattr(os, "sched_setaffinity"):
                threading.Thread(target=_take_turns, args=(process, turn), daemon=True).start()
            printed = process.communicate()[0]
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, process.args)
        return float(printed.partition(b"measured")[2].split()[0])  # CoolProp prints too


def _take_turns(process: subprocess.Popen, turn: int) -> None:
    """Two processes swap two cores each second, as one core of a virtual machine may be much slower."""
    cores = sorted(os.sched_getaffinity(0))[:2]
    with suppress(ProcessLookupError):
        while process.returncode is None:
            os.sched_setaffinity(process.pid, {cores[(int(time.time()) + turn) % len(cores)]})
            time.sleep(1 - time.time() % 1)


def _watch(parent: int, peaks: dict[str, int], done: threading.Event) -> None:
    """Notes the peak kilobytes of a process and of its children."""
    while not done.wait(0.25):
        with suppress(OSError):
            children = Path(f"/proc/{parent}/task/{parent}/children").read_text().split()
            for process in (str(parent), *children):
                if peak := re.search(r"VmHWM:\s*(\d+)", Path("/proc", process, "status").read_text()):
                    peaks[process] = int(peak[1])
