"""Lets one request at a time use the engine. A check after an edit goes ahead of slower requests, such as drawings."""

import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from compliance.base.text import Text


class Cancelled(BaseException):
    """The page no longer waits for the answer. Not an `Exception`: the engine would report that as a crashed rule."""


class Scheduler:
    """A lock that goes to the most urgent thread, and among equals to the one that has waited longest."""

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._waiting: list[tuple[int, int]] = []
        """The priority and order of arrival of each waiting thread."""
        self._arrivals = 0
        self._is_held = False

    def acquire(self, priority: int) -> None:
        with self._changed:
            self._arrivals += 1
            entry = (priority, self._arrivals)
            self._waiting.append(entry)
            self._changed.wait_for(lambda: not self._is_held and min(self._waiting) == entry)
            self._waiting.remove(entry)
            self._is_held = True

    def release(self) -> None:
        with self._changed:
            self._is_held = False
            self._changed.notify_all()

    def has_more_urgent(self, priority: int) -> bool:
        with self._changed:
            return any(other < priority for other, _ in self._waiting)


# Priorities. The lower number is the more urgent.
EDIT = 0
DRAWING = 1


class Job:
    """One request's use of the engine: its priority, its progress, and whether the page has cancelled it."""

    def __init__(self, scheduler: Scheduler, priority: int, is_abandoned: Callable[[], bool]) -> None:
        self._scheduler = scheduler
        self._priority = priority
        self.is_abandoned = is_abandoned
        self.step: tuple[Text, int, int] | None = None
        """What it is doing, how many steps are done, and of how many."""

    @contextmanager
    def running(self) -> Iterator[None]:
        """Wait for the engine, and hold it until the block ends."""
        self._scheduler.acquire(self._priority)
        try:
            self.pause()
            yield
        finally:
            self._scheduler.release()

    def pause(self) -> None:
        """Let more urgent requests go first. Raises `Cancelled` if the page has cancelled this one."""
        if self._scheduler.has_more_urgent(self._priority):
            self._scheduler.release()
            self._scheduler.acquire(self._priority)
        if self.is_abandoned():
            raise Cancelled

    def progress(self, items: Sequence[Any], doing: Text) -> Iterator[Any]:
        for done, item in enumerate(items):
            self.step = (doing, done, len(items))
            self.pause()
            yield item
        self.step = None
