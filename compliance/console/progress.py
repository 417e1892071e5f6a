"""A progress bar on a terminal, once a command has worked for a second."""

import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import click

from compliance.base.text import Text
from compliance.engine.loading import Progress, silently

AFTER_S = 1.0

_WORKING = Text("Working", "Trabajando")


class _Bar:
    """Between counted stretches of work the bar only pulses."""

    def __init__(self, language: str) -> None:
        self.language = language
        self.finished = threading.Event()
        self.state: tuple[Text, int, int | None] = _WORKING, 0, None
        """What is being done, how many items are done, and how many there are if that is known."""

    def count(self, items: Sequence[Any], doing: Text) -> Iterator[Any]:
        try:
            for done, item in enumerate(items):
                self.state = doing, done, len(items)
                yield item
        finally:
            self.state = _WORKING, 0, None

    def draw(self) -> None:
        if self.finished.wait(AFTER_S):
            return
        from rich import console, progress

        screen = console.Console(stderr=True)
        with progress.Progress(console=screen, transient=True, auto_refresh=False, redirect_stdout=False) as bar:
            while True:
                doing, done, total = self.state
                task = bar.add_task(doing.say(self.language), total=total, completed=done)
                bar.refresh()
                if self.finished.wait(0.2):
                    return
                bar.remove_task(task)


@contextmanager
def showing_progress() -> Iterator[Progress]:
    """Write the command's output only after leaving this."""
    if not sys.stderr.isatty():
        yield silently
        return
    bar = _Bar(click.get_current_context().meta.get("lang", "en"))
    thread = threading.Thread(target=bar.draw, daemon=True)
    thread.start()
    try:
        yield bar.count
    finally:
        bar.finished.set()
        thread.join()
