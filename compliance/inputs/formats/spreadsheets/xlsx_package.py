"""The parts of an XLSX workbook, which its relationships may put anywhere in the ZIP archive."""

import posixpath
import zipfile
from collections.abc import Iterator
from typing import IO, NamedTuple
from urllib.parse import unquote

from compliance.base.errors import Place
from compliance.inputs import limits
from compliance.inputs.formats.spreadsheets.scan import WorkbookScan

_USUAL_BOOK = "xl/workbook.xml"
_USUAL_NAMES = {"sharedStrings": "xl/sharedStrings.xml", "styles": "xl/styles.xml"}
_RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"
_KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_SHEET_KINDS = ("worksheet", "chartsheet", "dialogsheet")


class Link(NamedTuple):
    kind: str
    """The last word of its type, such as `worksheet`."""
    part: str


def _relationships(links: dict[str, Link]) -> bytes:
    from xml.sax.saxutils import quoteattr  # slow to import

    lines = (
        f'<Relationship Id={quoteattr(name)} Type="{_KINDS}/{kind}" Target="{part}"/>'
        for name, (kind, part) in links.items()
    )
    return f'<Relationships xmlns="{_RELATIONSHIPS}">{"".join(lines)}</Relationships>'.encode()


class Package:
    def __init__(self, archive: zipfile.ZipFile, scan: WorkbookScan) -> None:
        self.archive = archive
        self.scan = scan
        self.members = {member.filename.replace("\\", "/").lower(): member for member in archive.infolist()}
        self.unpacked = 0
        self.book = self._linked(self._links_from(""), "officeDocument") or _USUAL_BOOK
        self.links = self._links_from(self.book) if self.book.endswith(".xml") else {}
        self.shared_parts = {
            kind: part
            for kind, usual in _USUAL_NAMES.items()
            if (part := self._linked(self.links, kind) or usual.lower()) in self.members
        }
        """By kind, the shared texts and the styles, if there are any."""
        self.sheets: list[str] = []
        """The ids of the links to the sheets that were opened."""

    @property
    def is_workbook(self) -> bool:
        has_sheets = any(link.kind in _SHEET_KINDS for link in self.links.values())
        return self.book in self.members and (has_sheets or self.book == _USUAL_BOOK)

    @property
    def is_usual(self) -> bool:
        """Whether its parts are where python-calamine looks for them."""
        moved = any(part != _USUAL_NAMES[kind].lower() for kind, part in self.shared_parts.items())
        sheets = (self.links[name] for name in self.sheets)
        return self.book == _USUAL_BOOK and not moved and all(part.startswith(f"xl/{kind}s/") for kind, part in sheets)

    def open(self, part: str) -> IO[bytes]:
        member = self.members[part]
        self.unpacked += member.file_size  # many sheets may name one part
        if self.unpacked > limits.UNPACKED_BYTES:
            raise limits.too_much("unpacked", limits.UNPACKED_BYTES, Place(self.scan.file))
        return self.archive.open(member)

    def open_sheet(self, link_id: str) -> IO[bytes]:
        self.sheets.append(link_id)
        return self.open(self.links[link_id].part)

    def elements(self, part: str, *wanted: str) -> list[tuple[str, dict[str, str]]]:
        found: list[tuple[str, dict[str, str]]] = []

        def start(element: str, attributes: dict[str, str]) -> None:
            if element in wanted and len(found) < 10 * limits.SHEETS:
                found.append((element, {key.rpartition(":")[2]: value for key, value in attributes.items()}))

        self.scan.parse_xml(self.open(part), start)
        return found

    def usual_parts(self) -> Iterator[tuple[str, bytes]]:
        """The parts that were scanned, under the names that Excel would give them."""
        yield "_rels/.rels", _relationships({"book": Link("officeDocument", _USUAL_BOOK)})
        yield _USUAL_BOOK, self.archive.read(self.members[self.book])
        for kind, part in self.shared_parts.items():
            yield _USUAL_NAMES[kind], self.archive.read(self.members[part])
        links = {}
        for number, name in enumerate(dict.fromkeys(self.sheets), 1):
            kind, part = self.links[name]
            kind = kind if kind in _SHEET_KINDS else "worksheet"
            links[name] = Link(kind, f"{kind}s/sheet{number}.xml")
            yield f"xl/{links[name].part}", self.archive.read(self.members[part])
        yield "xl/_rels/workbook.xml.rels", _relationships(links)

    def _links_from(self, part: str) -> dict[str, Link]:
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        links = {}
        for _, link in self.elements(listing, "Relationship") if listing in self.members else ():
            path = posixpath.join("/", folder, link.get("Target", "").replace("\\", "/"))
            target = posixpath.normpath(path).lstrip("/").lower()
            target = target if target in self.members else unquote(target)
            links[link.get("Id", "")] = Link(link.get("Type", "").rpartition("/")[2], target)
        return links

    def _linked(self, links: dict[str, Link], kind: str) -> str | None:
        return next((link.part for link in links.values() if link.kind == kind and link.part in self.members), None)
