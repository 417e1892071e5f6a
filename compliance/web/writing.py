"""Every write to the user's folder. Each is atomic, stays inside the folder, and keeps what it replaces."""

import datetime
import itertools
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError

from compliance.base.errors import ComplianceError, Place
from compliance.base.files import IN_USE, is_in_use, write_whole
from compliance.base.stamps import stamps
from compliance.base.text import Text
from compliance.inputs.formats.decoding import read_bytes, read_text
from compliance.web.folder import Folder, storable_name

DATA = "data"
FORMER = "former"
"""In the drafts' folder, so that it is in no register."""
_DRAFTS = Text("drafts", "borradores")

_CANNOT_SAVE = Text("This could not be saved: {why}.", "Esto no se pudo guardar: {why}.")
_READ_ONLY = Text(
    "Nothing can be saved here: the folder or its settings cannot be written.",
    "Aquí no se puede guardar nada: no se puede escribir en la carpeta o en su configuración.",
)
_SETTINGS_UNREAD = Text(
    "The settings were left as they are, since they could not be read for editing: {why}",
    "La configuración quedó como estaba, pues no se pudo leer para editarla: {why}",
)

_LOCK = threading.RLock()


def free_path(folder: Path, name: str) -> Path:
    """A path that nothing has, even where names differ only in case."""
    path = Path(storable_name(name))
    taken = {entry.casefold() for entry in os.listdir(folder)} if folder.is_dir() else set()
    names = itertools.chain([path.name], (f"{path.stem} ({n}){path.suffix}" for n in itertools.count(2)))
    return folder / next(name for name in names if name.casefold() not in taken)


class Writer:
    def __init__(
        self,
        folder: Folder,
        settings_file: str,
        first_settings: Callable[[], dict[str, Any]],
        is_barred: Callable[[], bool],
    ) -> None:
        """`first_settings` gives what must be written down with any other setting, since it was only implied."""
        self._is_barred = is_barred
        self._folder = folder
        self.settings_file = Path(settings_file)
        self._first_settings = first_settings
        self._last_written = b""

    @property
    def can_write(self) -> bool:
        settings = self.settings_file
        is_free = os.access(settings if settings.exists() else settings.parent, os.W_OK)
        is_ours = self._folder.contains(str(settings)) and not self._is_barred()
        return is_ours and is_free and os.access(self._folder.root, os.W_OK)

    @contextmanager
    def writing(self) -> Iterator[None]:
        """One request writes at a time, so that a name that it finds free stays so."""
        if not self.can_write:
            raise ComplianceError(_READ_ONLY)
        with _LOCK:
            try:
                yield
            except OSError as error:
                file = str(error.filename2 or error.filename or "")
                why = IN_USE if is_in_use(file, error) else _CANNOT_SAVE.fill(why=error.strerror)
                raise ComplianceError(why) from None

    def inside(self, path: Path) -> Path:
        """Raises `OutsideError` if the path, or a link on the way to it, leads out of the folder."""
        return Path(self._folder.path(str(path)))

    def write(self, path: Path, content: bytes) -> None:
        self.inside(path).parent.mkdir(parents=True, exist_ok=True)
        write_whole(self.inside(path), content)

    def write_new(self, folder: Path, name: str, content: bytes) -> Path:
        path = free_path(self.inside(folder), name)
        self.write(path, content)
        return path

    def _keep(self, path: Path, drafts: Path) -> None:
        now = datetime.datetime.now().strftime("%Y-%m-%d %H.%M.%S")
        self.write_new(drafts / FORMER, f"{path.stem[:30]} {now}{path.suffix}", read_bytes(str(self.inside(path))))

    def replace(self, path: Path, content: bytes, language: str) -> None:
        self._keep(path, self.drafts_folder(language))
        self.write(path, content)

    def remove(self, path: Path, language: str) -> None:
        self._keep(path, self.drafts_folder(language))
        path.unlink()

    def keep_data(self, path: str, drafts: Path | None) -> Path:
        """A copy of a dropped file in the folder. One that the folder has already is used, or it could count twice."""
        content = read_bytes(path)
        for stamp in stamps([str(self._folder.root)], str(drafts) if drafts else None):
            if stamp.size == len(content) and self._folder.contains(stamp.path) and read_bytes(stamp.path) == content:
                return Path(stamp.path)
        return self.write_new(self._folder.root / DATA, Path(path).name, content)

    def as_setting(self, path: str | Path) -> str:
        """Paths in the settings start from their own folder. One elsewhere stays whole."""
        if not self._folder.contains(str(path)):
            return os.path.abspath(path)
        return Path(os.path.relpath(path, self.settings_file.parent)).as_posix()

    def _settings(self) -> tomlkit.TOMLDocument:
        try:
            return tomlkit.parse(read_text(str(self.settings_file)) if self.settings_file.exists() else "")
        except TOMLKitError as error:
            raise ComplianceError(_SETTINGS_UNREAD.fill(why=error), Place(str(self.settings_file))) from None

    def drafts_folder(self, language: str) -> Path:
        """If the settings name none, they get one that does not exist yet, so that no record turns into a draft."""
        named = self._settings().get("drafts")
        if not isinstance(named, str):
            self.change_settings({}, language)
            named = self._settings()["drafts"]
        return self.inside(self.settings_file.parent / str(named))

    def change_settings(self, changes: dict[str, Any], language: str) -> None:
        """None removes a setting. Comments, and every other setting, stay as they are."""
        settings = self._settings()
        drafts = str(settings.get("drafts") or free_path(self.settings_file.parent, _DRAFTS.say(language)).name)
        for name, value in (self._first_settings() | {"drafts": drafts} | changes).items():
            key = name.replace("_", "-") if name.replace("_", "-") in settings else name
            if value is None:
                settings.pop(key, None)
            elif isinstance(value, dict):
                table = tomlkit.inline_table()
                table.update(value)
                settings[key] = table
            elif settings.get(key) != value:
                settings[key] = value
        content = tomlkit.dumps(settings).encode()
        if self.settings_file.exists() and self.settings_file.read_bytes() != self._last_written:
            self._keep(self.settings_file, self.settings_file.parent / drafts)
        self.write(self.settings_file, content)
        self._last_written = content
