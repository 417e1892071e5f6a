"""Which of some fixed sites is nearest to each of many points."""

import math
from functools import lru_cache

import numpy as np

from compliance.base.arrays import Floats
from compliance.geo.edges import Indexes
from compliance.geo.geodesy import Point, direction, unit_vectors

_CELL_DEG = 0.5
_CELL_RADIUS = math.radians(_CELL_DEG) * 0.71
"""No point of a cell is farther from its centre."""
_COLUMNS = round(360 / _CELL_DEG)
_CELLS_KEPT = 4096


class Sites:
    """Points are grouped in cells of the map, and compared with the few sites that can be nearest in each cell."""

    def __init__(self, vectors: Floats) -> None:
        self._vectors = vectors
        self._candidates = lru_cache(maxsize=_CELLS_KEPT)(self._candidates_in)

    def _candidates_in(self, cell: int) -> tuple[Indexes, Floats]:
        """A site is left out if the one nearest to the cell's centre is nearer all over the cell."""
        row, column = divmod(cell, _COLUMNS)
        closeness = self._vectors @ direction(Point((row + 0.5) * _CELL_DEG, (column + 0.5) * _CELL_DEG))
        best = closeness.argmax()
        apart = np.sqrt(np.maximum(2 - 2 * (self._vectors @ self._vectors[best]), 0)) + 1e-7
        kept = np.flatnonzero(closeness[best] - closeness <= _CELL_RADIUS * apart)
        return kept, self._vectors[kept].T.copy()

    def nearest(self, latitudes: Floats, longitudes: Floats) -> Indexes:
        """For each point, the index of the nearest site on the sphere."""
        rows = np.floor(latitudes / _CELL_DEG).astype(np.intp)
        columns = np.floor(longitudes / _CELL_DEG).astype(np.intp)
        cells = rows * _COLUMNS + columns % _COLUMNS
        order = np.argsort(cells)
        cells = cells[order]
        vectors = unit_vectors(latitudes[order], longitudes[order])
        starts = np.flatnonzero(np.diff(cells, prepend=cells[:1] - 1)).tolist()
        nearest = np.empty(len(cells), np.intp)
        for start, end in zip(starts, [*starts[1:], len(cells)], strict=False):
            indexes, candidates = self._candidates(int(cells[start]))
            nearest[order[start:end]] = indexes[(vectors[start:end] @ candidates).argmax(axis=1)]
        return nearest
