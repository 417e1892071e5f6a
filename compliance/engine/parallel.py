"""Sharing a long run among processes. A short one never starts any, and the results are those of one process."""

import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

Result = TypeVar("Result")
Task = Callable[[int], Result]
"""Does the item with some index."""

MOST_PROCESSES = 8
SAMPLE_S = 0.03
"""Work is timed for this long, after its first item, to tell how much is left."""
WORTH_S = {"fork": 0.1, "spawn": 3.0}
"""The least work that pays for a process. A spawned one must import the program and read the files again."""


def _cores() -> int:
    if (chosen := os.environ.get("COMPLIANCE_PROCESSES", "")).isdecimal():
        return max(1, int(chosen))
    available = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    return min(available, MOST_PROCESSES)


def _start_method() -> str:
    """A fork is safe only on Linux, and with no other thread."""
    return "fork" if sys.platform == "linux" and threading.active_count() == 1 else "spawn"


def _work(make_task: Callable[[], Task[Any]], share: Sequence[int], pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C, and ends this
    try:
        task = make_task()
        pipe.send([task(index) for index in share])
    except Exception:  # the parent does this share itself, and reports whatever goes wrong there
        pipe.send(None)


@contextmanager
def _started(method: str, make_task: Callable[[], Task[Any]], shares: Iterable[Sequence[int]]) -> Iterator[list[Any]]:
    """A pipe for each share; None for one whose process could not be started."""
    import multiprocessing

    context: Any = multiprocessing.get_context(method)
    processes: list[Any] = []
    pipes: list[Any] = []
    try:
        for share in shares:
            try:
                ours, theirs = context.Pipe(duplex=False)
                process = context.Process(target=_work, args=(make_task, share, theirs), daemon=True)
                process.start()
            except OSError:
                pipes.append(None)
                continue
            theirs.close()
            processes.append(process)
            pipes.append(ours)
        yield pipes
    finally:
        for process in processes:
            process.terminate()
            process.join()


def _received(pipe: Any) -> list[Any] | None:
    try:
        return pipe.recv() if pipe else None
    except (EOFError, OSError):
        return None


def shared(
    task: Task[Result], indexes: Sequence[int], recipe: Callable[[], Callable[[], Task[Result]] | None]
) -> Iterator[tuple[int, Result]]:
    """Each index with its result, in no fixed order.

    `recipe` gives what a spawned process can call to make the same task, or None if there is no such thing.
    """
    done, started = 0, 0.0
    while done < len(indexes) and (done < 2 or time.perf_counter() - started < SAMPLE_S):
        yield indexes[done], task(indexes[done])
        done += 1
        started = started or time.perf_counter()  # the first item pays for imports and tables
    rest, method = indexes[done:], _start_method()
    left_s = (time.perf_counter() - started) / max(done - 1, 1) * len(rest)
    count = min(_cores(), len(rest), int(left_s / WORTH_S[method]))
    make_task = None
    if count > 1:
        make_task = (lambda: task) if method == "fork" else recipe()
    if make_task is None:
        yield from ((index, task(index)) for index in rest)
        return
    own, *others = (rest[start::count] for start in range(count))
    with _started(method, make_task, others) as pipes:
        yield from ((index, task(index)) for index in own)
        for share, pipe in zip(others, pipes, strict=True):
            yield from zip(share, _received(pipe) or map(task, share), strict=True)
