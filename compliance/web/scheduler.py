"""One thread at a time in the engine, with edits ahead of long work."""

import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from compliance.base.text import Text


class Cancelled(BaseException):
    """Nobody waits for the answer any more. It is no `Exception`, which the engine would report as a crashed rule."""


class Scheduler:
    """A lock that goes to the most urgent thread, and among equals to the one that has waited longest."""

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._waiting: list[tuple[int, int]] = []
        self._tickets = 0
        self._is_taken = False

    def take(self, rank: int) -> None:
        with self._changed:
            self._tickets += 1
            ticket = rank, self._tickets
            self._waiting.append(ticket)
            self._changed.wait_for(lambda: not self._is_taken and min(self._waiting) == ticket)
            self._waiting.remove(ticket)
            self._is_taken = True

    def give(self) -> None:
        with self._changed:
            self._is_taken = False
            self._changed.notify_all()

    def is_wanted_above(self, rank: int) -> bool:
        with self._changed:
            return any(other < rank for other, _ in self._waiting)


EDIT, DRAWING = range(2)
"""Ranks, the most urgent first."""


class Job:
    """One request's time in the engine."""

    def __init__(self, scheduler: Scheduler, rank: int, is_abandoned: Callable[[], bool]) -> None:
        self._scheduler, self._rank, self.is_abandoned = scheduler, rank, is_abandoned
        self.state: tuple[Text, int, int] | None = None
        """What it is doing, how many steps are done, and of how many."""

    @contextmanager
    def turn(self) -> Iterator[None]:
        self._scheduler.take(self._rank)
        try:
            self.pause()
            yield
        finally:
            self._scheduler.give()

    def pause(self) -> None:
        """Let more urgent work go first, and stop if the page has given up."""
        if self._scheduler.is_wanted_above(self._rank):
            self._scheduler.give()
            self._scheduler.take(self._rank)
        if self.is_abandoned():
            raise Cancelled

    def progress(self, items: Sequence[Any], doing: Text) -> Iterator[Any]:
        for done, item in enumerate(items):
            self.state = doing, done, len(items)
            self.pause()
            yield item
        self.state = None
