"""Placing a map's labels so that none covers another, or a marker."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.base.arrays import Floats

HEIGHT = 14.0
LONGEST = 32

_TURNS = (0, 8, 2, 14, 6, 10, 4, 12, 1, 15, 7, 9, 3, 5, 11, 13)
_DIRECTIONS = np.array([(math.cos(turn * math.pi / 8), math.sin(turn * math.pi / 8)) for turn in _TURNS])
"""From a marker to its label, as steps across and down the page. The most readable comes first."""
_LEADER_FROM = 12
"""A label this far from its marker is joined to it by a line, its leader."""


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
    """Where a line from the anchor meets the label, if the label is far enough away to need one."""


def _character_width(character: str) -> float:
    if character in "iljtfrI .,'í-":
        return 3.3
    if character in "mwMW":
        return 9.4
    return 7.7 if character.isupper() else 6.2


def _width(text: str) -> float:
    """An estimate. The page draws each label at exactly this width, whatever font the reader has."""
    return sum(map(_character_width, text))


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
    width = _width(text)
    reaches = np.arange(7, farthest, 8)  # the distances at which the label may stand
    steps = np.arange(_LEADER_FROM, farthest, 3)  # those at which its leader is tested
    ends = (x, y) + reaches[:, None, None] * _DIRECTIONS
    along = (x, y) + steps[:, None, None] * _DIRECTIONS
    across, down = _DIRECTIONS.T
    left = ends[..., 0] - width * np.select([across > 0.3, across < -0.3], [0, 1], 0.5)
    top = ends[..., 1] - HEIGHT * (1 - down) / 2
    boxes = np.stack([left, top, left + width, top + HEIGHT], axis=-1)
    padded = _grown(boxes, 1.5)
    leader_boxes = _grown(np.concatenate([along, along], axis=-1), 1)
    crossing_at = np.where(_meet_any(leader_boxes, not_crossed), steps[:, None], farthest).min(axis=0)
    free = (padded[..., :2] >= frame[:2]).all(axis=-1) & (padded[..., 2:] <= frame[2:]).all(axis=-1)
    free &= reaches[:, None] < crossing_at
    free[free] = ~_meet_any(padded[free], not_covered)
    if not free.any():
        return None
    ring, direction = np.argwhere(free)[0]
    leader = leader_boxes[steps <= reaches[ring], direction]
    end = tuple(ends[ring, direction].tolist())
    return Label(text, Box(*boxes[ring, direction].tolist()), (x, y), end if len(leader) else None), leader


def place_labels(wanted: list[tuple[str, float, float]], frame: Box) -> list[Label]:
    """Labels that fit close by go first; then those whose leaders cross nothing; then the rest, if they fit at all."""
    taken = np.array([Box(x, y, x, y).grown(4) for _, x, y in wanted])
    no_boxes = np.empty((0, 4))
    leaders = no_boxes
    labels: dict[int, Label] = {}
    for farthest, avoids_crossings in ((24, True), (130, True), (130, False)):
        for index, (text, x, y) in enumerate(wanted):
            if index in labels:
                continue
            text = text if len(text) <= LONGEST else text[: LONGEST - 1] + "…"
            not_covered = np.vstack([taken, leaders]) if avoids_crossings else taken
            not_crossed = taken if avoids_crossings else no_boxes
            if found := _place((text, x, y), frame, farthest, not_covered, not_crossed):
                labels[index], leader = found
                taken = np.vstack([taken, labels[index].box.grown(1.5)])
                leaders = np.vstack([leaders, leader])
    return list(labels.values())
