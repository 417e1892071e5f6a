"""Doing numbered items of work in several processes. A short job starts none."""

import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

T = TypeVar("T")
Task = Callable[[int], T]
"""Does the item that has some index."""
TaskFactory = Callable[[], Task[T]]
"""Called in a worker process, to make the task there."""

MOST_PROCESSES = 8
SAMPLE_S = 0.03
"""The work is timed for this long, after its first item, to estimate how much is left."""
WORTH_S = {"fork": 0.1, "spawn": 3.0}
"""The least work that pays for a process. A spawned one must import the program and read the files again."""


def _cores() -> int:
    chosen = os.environ.get("COMPLIANCE_PROCESSES", "")
    if chosen.isdecimal():
        return max(1, int(chosen))
    available = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    return min(available, MOST_PROCESSES)


def _start_method() -> str:
    """A fork is safe only on Linux, and only while there is no other thread."""
    return "fork" if sys.platform == "linux" and threading.active_count() == 1 else "spawn"


def follow_parent() -> None:
    """Called first in a child process: it leaves Ctrl-C to its parent, and ends when that does, even if killed."""
    import multiprocessing

    parent: Any = multiprocessing.parent_process()

    def end_with_parent() -> None:
        parent.join()
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=end_with_parent, daemon=True).start()


def _worker(make_task: TaskFactory[Any], share: Sequence[int], pipe: Any) -> None:
    follow_parent()
    try:
        task = make_task()
        pipe.send([task(index) for index in share])
    except Exception:  # the parent does this share again, and reports whatever goes wrong there
        with suppress(OSError):  # unless it has gone
            pipe.send(None)


@contextmanager
def _workers(method: str, make_task: TaskFactory[Any], shares: Iterable[Sequence[int]]) -> Iterator[list[Any]]:
    """Start a worker for each share, and give their pipes. A worker that could not start has None."""
    import multiprocessing

    starter: Any = multiprocessing.get_context(method)
    processes: list[Any] = []
    pipes: list[Any] = []
    try:
        for share in shares:
            try:
                our_end, worker_end = starter.Pipe(duplex=False)
                process = starter.Process(target=_worker, args=(make_task, share, worker_end), daemon=True)
                process.start()
            except OSError:
                pipes.append(None)
                continue
            worker_end.close()
            processes.append(process)
            pipes.append(our_end)
        yield pipes
    finally:
        for process in processes:
            process.terminate()
            process.join()


def _results_from(pipe: Any) -> list[Any] | None:
    """None if the worker failed."""
    try:
        return pipe.recv() if pipe else None
    except (EOFError, OSError):
        return None


def map_unordered(
    task: Task[T], indexes: Sequence[int], spawn_factory: Callable[[], TaskFactory[T] | None]
) -> Iterator[tuple[int, T]]:
    """Each index with its result, in no fixed order.

    A forked worker inherits `task`, but a spawned one must make its own. `spawn_factory` gives the picklable function
    that does so, or None if the task cannot be made again.
    """
    done = 0
    timing_from = 0.0
    while done < len(indexes) and (done < 2 or time.perf_counter() - timing_from < SAMPLE_S):
        yield indexes[done], task(indexes[done])
        done += 1
        if done == 1:  # the first item pays for imports and tables, so it is not timed
            timing_from = time.perf_counter()

    remaining = indexes[done:]
    seconds_each = (time.perf_counter() - timing_from) / max(done - 1, 1)
    method = _start_method()
    processes = min(_cores(), len(remaining), int(seconds_each * len(remaining) / WORTH_S[method]))
    make_task = None
    if processes > 1:
        make_task = (lambda: task) if method == "fork" else spawn_factory()
    if make_task is None:
        for index in remaining:
            yield index, task(index)
        return

    own_share, *other_shares = [remaining[start::processes] for start in range(processes)]
    with _workers(method, make_task, other_shares) as pipes:
        for index in own_share:
            yield index, task(index)
        for share, pipe in zip(other_shares, pipes, strict=True):
            results = _results_from(pipe) or map(task, share)
            yield from zip(share, results, strict=True)
