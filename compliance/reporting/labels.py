"""Placing a map's labels so that none covers another, or a marker."""

import math
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

HEIGHT = 14.0
LONGEST = 32


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )

    def holds(self, other: "Box") -> bool:
        across = self.left <= other.left and other.right <= self.right
        return across and self.top <= other.top and other.bottom <= self.bottom

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)


class Label(NamedTuple):
    text: str
    box: Box
    anchor: tuple[float, float]
    leader: tuple[float, float] | None
    """Where a line from the anchor meets the label, if it stands too far off to speak for itself."""


def _width(text: str) -> float:
    """An estimate. The page draws each label at exactly this width, whatever font the reader has."""
    return sum(3.3 if c in "iljtfrI .,'í-" else 9.4 if c in "mwMW" else 7.7 if c.isupper() else 6.2 for c in text)


def _places(x: float, y: float, width: float) -> Iterator[tuple[Box, tuple[float, float], list[Box]]]:
    """From near to far: a box for the label, where a leader would meet it, and the room that leader takes."""
    for reach in range(7, 130, 8):
        for turn in (0, 8, 2, 14, 6, 10, 4, 12, 1, 15, 7, 9, 3, 5, 11, 13):
            across, down = math.cos(turn * math.pi / 8), math.sin(turn * math.pi / 8)
            end = x + reach * across, y + reach * down
            left = end[0] - width * (0 if across > 0.3 else 1 if across < -0.3 else 0.5)
            top = end[1] - HEIGHT * (1 - down) / 2
            along = ((x + step * across, y + step * down) for step in range(8, reach, 4))
            yield Box(left, top, left + width, top + HEIGHT), end, [Box(*spot, *spot).grown(1) for spot in along]


def place_labels(wanted: list[tuple[str, float, float]], frame: Box) -> list[Label]:
    """The first label, and then those in crowds, choose first. One that fits nowhere is left out."""

    def crowding(label: tuple[str, float, float]) -> int:
        return sum(math.dist(label[1:], other[1:]) < 40 for other in wanted)

    markers = [Box(x, y, x, y).grown(4) for _, x, y in wanted]
    words: list[Box] = []
    leaders: list[Box] = []
    labels = []
    for text, x, y in wanted[:1] + sorted(wanted[1:], key=crowding, reverse=True):
        text = text if len(text) <= LONGEST else text[: LONGEST - 1] + "…"
        free = (
            (box, end, leader)
            for tidy in (True, False)  # a leader crosses a label only as a last resort
            for box, end, leader in _places(x, y, _width(text))
            if frame.holds(room := box.grown(1.5)) and not any(map(room.meets, chain(words, markers, leaders * tidy)))
            if not tidy or not any(spot.meets(word) for spot in leader for word in words)
        )
        if place := next(free, None):
            words.append(place[0].grown(1.5))
            leaders += place[2]
            labels.append(Label(text, place[0], (x, y), place[1] if place[2] else None))
    return labels
