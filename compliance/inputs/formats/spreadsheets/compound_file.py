"""Finding a stream in a compound file, the container of XLS workbooks. python-calamine does not give it out."""

import struct
from collections.abc import Callable, Sequence

_LAST_SECTOR = 0xFFFFFFFA
_SMALL_STREAM_BYTES = 4096
_SMALL_SECTOR_BYTES = 64
_DIRECTORY_ENTRY_BYTES = 128


def _numbers(data: bytes) -> Sequence[int]:
    return struct.unpack(f"<{len(data) // 4}I", data[: len(data) // 4 * 4])


def _read_chain(first: int, table: Sequence[int], sector: Callable[[int], bytes]) -> bytes:
    """Join a chain of sectors. The allocation table gives, for each sector, the number of the next."""
    chain: dict[int, None] = {}
    while first <= _LAST_SECTOR:
        if first in chain:
            raise ValueError("sector loop")
        chain[first] = None
        first = table[first]
    return b"".join(map(sector, chain))


class CompoundFile:
    def __init__(self, content: bytes) -> None:
        self.content = content
        self.sector_size = {9: 512, 12: 4096}[content[30]]
        directory, _, _, self.small_table, _, next_list, _ = struct.unpack_from("<7I", content, 48)
        table_sectors = list(_numbers(content[76:512]))
        # The header lists the allocation table's first sectors. Further lists each end with the number of the next.
        while next_list <= _LAST_SECTOR:
            *listed, next_list = _numbers(self._sector(next_list))
            table_sectors += listed
            if len(table_sectors) > len(content) // self.sector_size + 1024:
                raise ValueError("sector loop")
        self.table = _numbers(b"".join(self._sector(number) for number in table_sectors if number <= _LAST_SECTOR))
        entries = _read_chain(directory, self.table, self._sector)
        self.root = struct.unpack_from("<I", entries, 116)[0]
        self.streams: dict[str, tuple[int, int]] = {}
        """By name, the first sector and the size."""
        for offset in range(0, len(entries), _DIRECTORY_ENTRY_BYTES):
            name = entries[offset : offset + 64].decode("utf-16-le", "replace").partition("\0")[0]
            self.streams.setdefault(name, struct.unpack_from("<2I", entries, offset + 116))

    def _sector(self, number: int) -> bytes:
        return self.content[(number + 1) * self.sector_size : (number + 2) * self.sector_size]

    def read(self, name: str) -> bytes:
        first, size = self.streams[name]
        if size >= _SMALL_STREAM_BYTES:
            return _read_chain(first, self.table, self._sector)[:size]
        # Small streams share the root's stream, and have an allocation table of their own.
        store = _read_chain(self.root, self.table, self._sector)
        table = _numbers(_read_chain(self.small_table, self.table, self._sector))
        return _read_chain(first, table, lambda n: store[n * _SMALL_SECTOR_BYTES : (n + 1) * _SMALL_SECTOR_BYTES])[
            :size
        ]
