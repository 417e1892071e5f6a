"""Placing a map's labels so that none covers another, or a marker."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.base.arrays import Floats

HEIGHT = 14.0
LONGEST = 32

_TURNS = (0, 8, 2, 14, 6, 10, 4, 12, 1, 15, 7, 9, 3, 5, 11, 13)
_WAYS = np.array([(math.cos(turn * math.pi / 8), math.sin(turn * math.pi / 8)) for turn in _TURNS])
"""Across and down, the most readable first."""
_LEADER_FROM = 12


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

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


def _grown(boxes: Floats, margin: float) -> Floats:
    return boxes + margin * np.array([-1, -1, 1, 1])


def _meet_any(boxes: Floats, others: Floats) -> NDArray[np.bool_]:
    """For each box, whether it meets one of the others. The last axis of both has a `Box`'s four sides."""
    left, top, right, bottom = (side[..., None] for side in np.moveaxis(boxes, -1, 0))
    across = (left < others[:, 2]) & (others[:, 0] < right)
    return np.asarray((across & (top < others[:, 3]) & (others[:, 1] < bottom)).any(axis=-1))


def _place(
    label: tuple[str, float, float], frame: Box, farthest: int, not_covered: Floats, not_crossed: Floats
) -> tuple[Label, Floats] | None:
    """The nearest free place, and the room that its leader takes. Arrays go by distance, then by direction."""
    text, x, y = label
    reaches, steps, width = np.arange(7, farthest, 8), np.arange(_LEADER_FROM, farthest, 3), _width(text)
    ends, along = ((x, y) + lengths[:, None, None] * _WAYS for lengths in (reaches, steps))
    across, down = _WAYS.T
    left = ends[..., 0] - width * np.select([across > 0.3, across < -0.3], [0, 1], 0.5)
    top = ends[..., 1] - HEIGHT * (1 - down) / 2
    boxes = np.stack([left, top, left + width, top + HEIGHT], axis=-1)
    rooms, spots = _grown(boxes, 1.5), _grown(np.concatenate([along, along], axis=-1), 1)
    crossing_at = np.where(_meet_any(spots, not_crossed), steps[:, None], farthest).min(axis=0)
    free = (rooms[..., :2] >= frame[:2]).all(axis=-1) & (rooms[..., 2:] <= frame[2:]).all(axis=-1)
    free &= reaches[:, None] < crossing_at
    free[free] = ~_meet_any(rooms[free], not_covered)
    if not free.any():
        return None
    ring, way = np.argwhere(free)[0]
    leader, end = spots[steps <= reaches[ring], way], tuple(ends[ring, way].tolist())
    return Label(text, Box(*boxes[ring, way].tolist()), (x, y), end if len(leader) else None), leader


def place_labels(wanted: list[tuple[str, float, float]], frame: Box) -> list[Label]:
    """Labels that fit close by go first; then those whose leaders cross nothing; then the rest, if they fit at all."""
    taken = np.array([Box(x, y, x, y).grown(4) for _, x, y in wanted])
    leaders = nothing = np.empty((0, 4))
    labels: dict[int, Label] = {}
    for farthest, tidy in ((24, True), (130, True), (130, False)):
        for index, (text, x, y) in enumerate(wanted):
            if index in labels:
                continue
            text = text if len(text) <= LONGEST else text[: LONGEST - 1] + "…"
            not_covered, not_crossed = (np.vstack([taken, leaders]), taken) if tidy else (taken, nothing)
            if found := _place((text, x, y), frame, farthest, not_covered, not_crossed):
                labels[index], leader = found
                taken, leaders = np.vstack([taken, labels[index].box.grown(1.5)]), np.vstack([leaders, leader])
    return list(labels.values())
