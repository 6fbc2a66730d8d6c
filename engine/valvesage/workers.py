"""Shares long work among processes.

Only the `valvesage` program allows them. In a caller's script, a spreadsheet or the workbench all work stays
in the one process, since a new one may have to run the caller's script again.
"""

import gc
import os
import pickle
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from queue import Queue
from typing import Any, TypeVar, cast

from valvesage.errors import InputError

Answer = TypeVar("Answer")

START_METHOD = "fork" if sys.platform == "linux" else "spawn"
_MOST_UNASKED = 4  # each takes up to about 400 MB
_SETTING = "VALVESAGE_PROCESSES"
_PIECE = 100  # items
_END = object()

_allowed = False


class _Piece(list[Any]):
    """The next items of an answer that goes on."""


def allow() -> None:
    """For a program whose main module can be imported again without running it."""
    global _allowed
    _allowed = True


def available(spare: int = 0) -> int:
    """How many processes may work, this one included. `spare` ones even out unequal tasks."""
    if not _allowed:
        return 1
    if asked := os.environ.get(_SETTING):
        if not asked.isdecimal() or not 1 <= int(asked) <= 64:
            raise InputError(f"{_SETTING} is '{asked}'. Set it to a whole number from 1 to 64.")
        return int(asked)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores + spare, _MOST_UNASKED) if cores and cores > 1 else 1


@contextmanager
def shared(
    tasks: Sequence[Callable[[], Answer]], processes: int, meanwhile: Iterable[object] = ()
) -> Iterator[Iterator[Answer]]:
    """The tasks' answers, in order. The processes take tasks in turn, and this one takes the first.

    Tasks and answers must pickle. No process gets more than one task ahead, so few answers are held at once.
    While this process has nothing else to do, it steps through `meanwhile`, perhaps not to the end.
    Leaving the block ends the workers, whatever the cause. Enter it before starting any thread.
    """
    processes = max(min(processes, len(tasks)), 1)
    with ExitStack() as stack:
        pipes = [None, *(_start(tasks[turn::processes], stack) for turn in range(1, processes))]
        yield _in_order(tasks, pipes, iter(meanwhile))


def _in_order(
    tasks: Sequence[Callable[[], Answer]], pipes: list[Any], meanwhile: Iterator[object]
) -> Iterator[Answer]:
    """Where a worker is not ready, this process does its own next task first."""
    early: dict[int, Answer] = {}
    for number, task in enumerate(tasks):
        if not (pipe := pipes[number % len(pipes)]):
            yield early.pop(number) if number in early else task()
            continue
        own = number - number % len(pipes) + len(pipes)
        if own < len(tasks) and not early and not _is_ready(pipe):
            early[own] = tasks[own]()
        while not _is_ready(pipe) and next(meanwhile, _END) is not _END:
            pass
        yield _answer(pipe, task)


def _is_ready(pipe: Any) -> bool:
    try:
        return bool(pipe.poll())
    except OSError:  # on Windows, once the worker is gone
        return True


def _start(tasks: Sequence[Callable[[], object]], stack: ExitStack) -> Any:
    """The pipe from a new worker, or None where the system gives no more processes."""
    import multiprocessing

    context: Any = multiprocessing.get_context(START_METHOD)
    # Packed, a spawned worker takes its tasks at once, and not only after the imports that they need.
    given = tasks if START_METHOD == "fork" else pickle.dumps(tasks)
    try:
        ours, theirs = map(stack.enter_context, context.Pipe(duplex=False))
        worker = context.Process(target=_work, args=(given, theirs, gc.get_threshold()), daemon=True)
        worker.start()
    except OSError:
        return None
    stack.callback(worker.join)
    stack.callback(worker.terminate)
    theirs.close()
    return ours


def _answer(pipe: Any, task: Callable[[], Answer]) -> Answer:
    items: list[Any] = []
    try:
        while isinstance(answer := pipe.recv(), _Piece):
            items += answer
    except (EOFError, OSError):  # the worker is gone, perhaps for want of memory
        return task()
    if isinstance(answer, Exception):
        raise answer
    return cast(Answer, items + answer if items else answer)


def _work(tasks: Sequence[Callable[[], object]] | bytes, pipe: Any, threshold: tuple[int, int, int]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears Ctrl-C too, and ends us
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())  # so that a half-written file is removed
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.set_threshold(*threshold)
    gc.freeze()  # a collection would copy the pages that a forked worker shares
    outbox: Queue[bytes] = Queue()
    threading.Thread(target=_send, args=(pipe, outbox), daemon=True).start()
    try:
        for task in pickle.loads(tasks) if isinstance(tasks, bytes) else tasks:
            _post(task(), outbox)
    except Exception as error:
        error.add_note(f"In a worker process:\n{traceback.format_exc()}")
        _post(error, outbox)
    outbox.join()


def _post(answer: object, outbox: Queue[bytes]) -> None:
    """Once the last answer is gone. A long list goes in pieces, so that neither side holds it twice."""
    outbox.join()
    while isinstance(answer, list) and len(answer) > _PIECE:
        outbox.put(pickle.dumps(_Piece(answer[:_PIECE]), pickle.HIGHEST_PROTOCOL))
        del answer[:_PIECE]
    outbox.put(pickle.dumps(answer, pickle.HIGHEST_PROTOCOL))


def _send(pipe: Any, outbox: Queue[bytes]) -> None:
    while True:
        try:
            pipe.send_bytes(outbox.get())
        except OSError:
            os._exit(1)  # the parent, if it is still there, does the rest itself
        outbox.task_done()


def _end_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
