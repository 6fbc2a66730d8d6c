"""Worker processes give the results of one process, start only when allowed, and do not outlive the run."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from functools import partial
from itertools import count

import pytest
from benchmarks.services import write_plant
from typer.testing import CliRunner

from support.selection import EXAMPLES
from valvesage import InputError, workers
from valvesage.cli import app, sharing
from valvesage.output import publish


@pytest.fixture(params=sorted({workers.START_METHOD, "spawn"}))
def method(request, monkeypatch):
    monkeypatch.setattr(workers, "START_METHOD", request.param)


def test_answers_keep_their_order_and_an_error_comes_home(method):
    with workers.shared([os.getpid, os.getpid, os.getpid, partial(int, "x")], 2) as answers:
        assert [next(answers) == os.getpid() for _ in range(3)] == [True, False, True]
        with pytest.raises(ValueError, match="invalid literal"):
            next(answers)


def test_a_long_list_comes_home_whole(method):
    lengths = (0, 200, 0, 1001, 0, 0)
    with workers.shared([partial(list, range(length)) for length in lengths], 2) as answers:
        assert list(answers) == [list(range(length)) for length in lengths]


def test_other_work_is_done_only_while_waiting(method):
    steps = count()
    with workers.shared([int, partial(time.sleep, 0.2)], 2, steps) as answers:
        assert (next(answers), next(steps)) == (0, 0)
        assert list(answers) == [None]
    assert next(steps) > 1


def test_the_tasks_of_a_lost_worker_are_done_here(method):
    with workers.shared([int, partial(time.sleep, 0.5), int, os.getpid], 2) as answers:
        for child in multiprocessing.active_children():
            child.kill()
        assert list(answers) == [0, None, 0, os.getpid()]


@pytest.mark.skipif(sys.platform == "win32", reason="sends Ctrl-C to a process group")
@pytest.mark.parametrize("end", ["ctrl-c", "killed"])
def test_workers_end_with_the_run(method, end):
    script = (
        "import functools, time; from valvesage import workers\n"
        f"workers.START_METHOD = {workers.START_METHOD!r}\n"
        "wait, ready = functools.partial(time.sleep, 600), functools.partial(print, 'ready', flush=True)\n"
        "with workers.shared([int, ready, wait, wait], 2) as answers: list(answers)"
    )
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script], start_new_session=True, **pipes) as run:
        assert run.stdout.readline() == b"ready\n"
        os.killpg(run.pid, signal.SIGINT) if end == "ctrl-c" else run.kill()
        _, errors = run.communicate(timeout=120)  # the pipes close only when the worker has ended too
    assert errors.count(b"Traceback") == (end == "ctrl-c")


def test_only_the_program_starts_workers(monkeypatch):
    monkeypatch.setenv("VALVESAGE_PROCESSES", "3")
    monkeypatch.setattr(workers, "_allowed", False)
    assert workers.available() == 1
    workers.allow()
    assert workers.available() == 3
    monkeypatch.setenv("VALVESAGE_PROCESSES", "many")
    with pytest.raises(InputError, match="VALVESAGE_PROCESSES is 'many'"):
        workers.available()


@pytest.mark.parametrize("job", ["review", "select"])
def test_two_processes_give_the_output_of_one(job, method, monkeypatch, tmp_path):
    # Without a fluid of CoolProp's, whose last digits change where another test has loaded all its tables.
    write_plant(plant := tmp_path / "plant.csv", 14)
    path = plant if job == "select" else EXAMPLES / "bids.csv"

    def output(processes, *more):
        monkeypatch.setattr(workers, "available", lambda spare=0: processes)
        run = CliRunner().invoke(app, [job, str(path), "--json", *map(str, more)])
        assert run.exit_code == 0, run.output
        return run.stdout

    def files(folder):
        return sorted(path.name for path in folder.iterdir()), (folder / "report.html").read_bytes()

    monkeypatch.setattr(sharing, "_ROWS_FOR_A_PROCESS", 1)
    monkeypatch.setattr(publish, "_MANY_VALVES", 1)
    assert output(2) == output(1)
    assert output(3, "--out", tmp_path / "three") == output(1, "--out", tmp_path / "one")
    assert files(tmp_path / "three") == files(tmp_path / "one")
