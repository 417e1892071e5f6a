"""Making a run judge what is being committed, or stop and say why it cannot.

pre-commit passes only the changed files, and may split them over several calls. So each call takes every file that
the hook covers as its register, and a verdict never depends on the split.
"""

import os
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import Any

import click

from compliance.base.errors import ComplianceError, Place
from compliance.base.text import Text
from compliance.cli.precommit.hook_config import Use, callers, config_files, is_run_by_pre_commit, uses_in
from compliance.cli.precommit.repository import Repository, name_of
from compliance.console.options import resolve
from compliance.console.output import say
from compliance.engine.config.resolve import Configuration
from compliance.engine.config.settings_file import peek_setting
from compliance.engine.config.settings_location import FILE_NAME, find_config
from compliance.inputs.folders import files_under, is_record_file
from compliance.packs import INSTALLED

_ABSENT = Text(
    "This is part of the commit but is not on disk, so the hook cannot judge against it. "
    "Restore it; in a sparse checkout, use `git sparse-checkout add`.",
    "Esto forma parte del commit pero no está en el disco, así que el hook no puede tenerlo en cuenta. "
    "Restáurelo; en un checkout parcial, use `git sparse-checkout add`.",
)
_DIFFERS = Text(
    "The copy on disk is not the one being committed. Stage the change or undo it. "
    "git may be hiding it under assume-unchanged or skip-worktree.",
    "La copia del disco no es la que va en el commit. Añada el cambio o deshágalo. "
    "Puede que git lo oculte con assume-unchanged o skip-worktree.",
)
_UNTRACKED = Text(
    "The verdict would rest on this, and it is not in the commit. Add it with `git add`, "
    "or list it in .gitignore if it is meant to stay out.",
    "El veredicto dependería de esto, y no está en el commit. Añádalo con `git add`, "
    "o inclúyalo en .gitignore si debe quedar fuera.",
)
_IGNORED = Text(
    "git ignores this file among tracked ones of the register, so the hook cannot tell whether it counts. "
    "Move it away if it is a draft; otherwise name the file itself under `register`.",
    "git ignora este archivo entre otros del registro que sí sigue, así que el hook no sabe si cuenta. "
    "Si es un borrador, sáquelo de ahí; si no, nombre el archivo mismo en `register`.",
)
_WHICH_SETTINGS = Text(
    "The hook cannot tell which settings hold for all of its files: {files}. "
    "Name them in the hook's entry, as `args: [--config, {first}]`.",
    "El hook no sabe qué configuración vale para todos sus archivos: {files}. "
    "Indíquela en la entrada del hook, como `args: [--config, {first}]`.",
)
_UNKNOWN_CONFIG = Text(
    "No pre-commit configuration was found that calls the hook in this way, so its other files are not known. "
    "Use the id `compliance`. If the configuration is not in the repository, name it in the hook's entry, as "
    "`args: [--pre-commit-config, FILE]`.",
    "No se halló una configuración de pre-commit que llame así al hook, por lo que no se conocen sus demás archivos. "
    "Use el id `compliance`. Si la configuración no está en el repositorio, indíquela en la entrada del hook, como "
    "`args: [--pre-commit-config, ARCHIVO]`.",
)
_WHICH_CONFIG = Text(
    "The hook cannot tell which pre-commit configuration is running, and they cover different files: {files}. "
    "Remove those that you do not use, or have each name itself in the hook's entry, as "
    "`args: [--pre-commit-config, {first}]`.",
    "El hook no sabe qué configuración de pre-commit se está ejecutando, y abarcan archivos distintos: {files}. "
    "Quite las que no use, o haga que cada una se nombre en la entrada del hook, como "
    "`args: [--pre-commit-config, {first}]`.",
)
_LEFT_OUT = Text("{file}: not counted, since git does not track it.", "{file}: no cuenta, pues git no lo sigue.")
_HIDDEN = Text("{file}: not checked, since its folder is hidden.", "{file}: sin revisar, pues su carpeta está oculta.")
_DRAFT = Text("{file}: passed over, since it is a draft.", "{file}: se omitió, pues es un borrador.")
_DRAFT_FOLDER = Text("{file}: its drafts were passed over.", "{file}: se omitieron sus borradores.")
_REMOVED = Text(
    "{file} is removed, which may change other verdicts, so every notification is checked.",
    "Se elimina {file}, lo que puede cambiar otros veredictos; se revisan todas las notificaciones.",
)


def _tell(text: Text, file: str) -> None:
    say(text.fill(file=file).say(click.get_current_context().meta["lang"]))


def _is_hidden(name: PurePosixPath) -> bool:
    return any(folder.startswith(".") for folder in name.parent.parts)


class Hook:
    def __init__(self, paths: Sequence[str], language: str | None, named_config: str | None) -> None:
        click.get_current_context().meta["lang"] = language or "en"
        self._repository = Repository()
        self._given = [Path(os.path.normpath(path)).as_posix() for path in paths]
        self._named_config = named_config
        self._drafts: dict[PurePosixPath, PurePosixPath | None] = {}
        # The settings, which may name another pack, are found from the record files, so they are not known yet.
        self._hints = INSTALLED.find(INSTALLED.default).hints_with_keys
        configs = config_files(self._repository, named_config)
        self._not_records = {name_of(config) for config in configs}
        self._uses_by_config = {config: uses_in(config) for config in configs}
        if named_config:
            self._uses_by_config = self._that_name(named_config)

    def _that_name(self, named: str) -> dict[str, list[Use]]:
        """The named configuration, and any copy of it that still gives its name."""
        return {
            config: uses
            for config, uses in self._uses_by_config.items()
            if config == name_of(named) or any(named in argument for use in uses for argument in use.args)
        }

    @cached_property
    def _changes(self) -> dict[str, str]:
        return self._repository.changes()

    @cached_property
    def _uses(self) -> list[Use]:
        """The uses of the hook that may have made this call.

        To merge several configurations would be a guess: a cancellation that only one covers could give a pass.
        """
        by_config = {config: callers(uses, self._given) for config, uses in self._uses_by_config.items()}
        possible = {config: uses for config, uses in by_config.items() if uses}
        if not possible:
            return self._stand_in()
        if len(possible) > 1 and self._choice_matters(list(possible.values())):
            raise ComplianceError(_WHICH_CONFIG.fill(files=", ".join(possible), first=next(iter(possible))))
        return next(iter(possible.values()))

    def _choice_matters(self, alternatives: list[list[Use]]) -> bool:
        """Whether there is something to judge, and the alternatives would judge it against different files."""
        touched = {*self._given, *self._changes}
        if not any(self._covered(uses, touched) for uses in alternatives):
            return False
        names = {*touched, *self._repository.tracked}
        coverages = {frozenset(self._covered(uses, names)) for uses in alternatives}
        return len(coverages) > 1

    def _stand_in(self) -> list[Use]:
        """With no configuration to go by, as under `pre-commit try-repo` or when run by hand."""
        fits_default = all(map(Use().selects, self._given))
        is_configured = self._named_config or any(self._uses_by_config.values())
        if is_run_by_pre_commit() and (is_configured or not fits_default):
            raise ComplianceError(_UNKNOWN_CONFIG, Place(self._given[0]) if self._given else None)
        if fits_default:
            return [Use()]
        tops = sorted({re.escape(name.partition("/")[0]) for name in self._given})
        return [Use(files=(re.compile(f"^({'|'.join(tops)})(/|$)"),))]

    def _drafts_named_in(self, folder: PurePosixPath) -> PurePosixPath | None:
        if folder not in self._drafts:
            named = peek_setting(str(folder / FILE_NAME), "drafts")
            drafts = PurePosixPath(name_of(str(folder / named))) if named else None
            self._drafts[folder] = drafts if drafts and folder in drafts.parents else None
        return self._drafts[folder]

    def _is_draft(self, name: str) -> bool:
        """By the settings above it, which must then be part of the commit."""
        folders = PurePosixPath(name).parents
        for folder in folders:
            if self._drafts_named_in(folder) in folders:
                self._require_part_of_commit(str(folder / FILE_NAME))
                return True
        return False

    def _is_record(self, name: str) -> bool:
        if name in self._not_records or os.path.basename(name) == FILE_NAME or self._is_draft(name):
            return False
        return is_record_file(name, self._hints)

    def _covered(self, uses: Sequence[Use], names: Iterable[str]) -> list[str]:
        records = filter(self._is_record, names)
        return [name for name in records if any(use.selects(name) and not use.hides(name) for use in uses)]

    def to_check(self) -> list[str]:
        """The files given, or all of them if one is removed: a station whose cancellation goes is on the air again."""
        tracked = self._repository.tracked
        for name in filter(self._is_draft, self._given):
            _tell(_DRAFT, name)
        for name in filter(self._is_record, self._given):
            if all(use.hides(name) for use in self._uses):
                _tell(_HIDDEN, name)
        given = self._covered(self._uses, self._given)
        changed = self._covered(self._uses, self._changes)
        for name in changed:  # pre-commit drops the names of files that are not on disk
            self._require_as_committed(name)
        remaining = self._covered(self._uses, tracked)
        # A file whose content is still there under another name was only renamed.
        contents = {tracked[name].blob for name in remaining}
        removed = [name for name in changed if name not in tracked and self._changes[name] not in contents]
        if removed and remaining:
            _tell(_REMOVED, removed[0])
            return sorted({*given, *remaining})
        return given

    def for_check(self, paths: Sequence[str], given: dict[str, Any]) -> Configuration:
        covered = sorted({*paths, *self._covered(self._uses, self._repository.tracked)})
        pack, options, named_format = self._resolve(given, given["config"] or self._settings_for(covered))
        if "register" in pack.uses and not options.each:
            options = replace(options, register=[*options.register, *covered])
            paths = covered
        for name in paths:
            self._require_as_committed(name)
        return Configuration(pack, options, named_format)

    def for_audit(self, given: dict[str, Any]) -> Configuration:
        """The other hook's files serve only to find the settings, which must then hold under every configuration."""
        uses = [use for uses in self._uses_by_config.values() for use in uses]
        covered = self._covered(uses or [Use()], self._repository.tracked)
        settings = given["config"] or self._settings_for(covered) or self._only_settings()
        return self._resolve(given, settings)

    def _settings_for(self, names: Sequence[str]) -> str | None:
        """The one settings file that lies above all of these files, if any lies above some."""
        folders = {folder for name in names for folder in PurePosixPath(name).parents} | {PurePosixPath()}
        possible = {str(folder / FILE_NAME) for folder in folders}
        found = {file for file in possible if file in self._repository.tracked or os.path.isfile(file)}
        if nearest := find_config():
            found.add(name_of(nearest))
        if not found:
            return None
        first = min(found, key=len)
        holds_for_all = first.startswith("../") or all(Path(n).is_relative_to(Path(first).parent) for n in names)
        if len(found) > 1 or not holds_for_all:
            raise ComplianceError(_WHICH_SETTINGS.fill(files=", ".join(sorted(found)), first=first))
        return first

    def _only_settings(self) -> str | None:
        found = [name for name in self._repository.tracked if PurePosixPath(name).name == FILE_NAME]
        if len(found) > 1:
            raise ComplianceError(_WHICH_SETTINGS.fill(files=", ".join(found), first=found[0]))
        return found[0] if found else None

    def _resolve(self, given: dict[str, Any], settings: str | None) -> Configuration:
        if settings:
            self._require_part_of_commit(settings)
        pack, options, named_format = resolve(given | {"config": settings})
        for path in options.pack_options.values():
            if isinstance(path, str):
                self._require_part_of_commit(path)
        if options.rules and Path(options.rules).is_file():
            self._require_part_of_commit(options.rules)
        elif options.rules:
            self._require_rules(pack.rules_folder(options.rules))
        named = {name_of(path) for path in options.register}
        register = [file for path in options.register for file in self._register_files(path, named, options.drafts)]
        if options.drafts and os.path.isdir(options.drafts) and options.register:
            _tell(_DRAFT_FOLDER, options.drafts)
        return Configuration(pack, replace(options, register=register), named_format)

    def _require_as_committed(self, name: str) -> None:
        if self._repository.is_absent(name):
            raise ComplianceError(_ABSENT, Place(name))
        if self._repository.differs(name):
            raise ComplianceError(_DIFFERS, Place(name))

    def _require_part_of_commit(self, path: str) -> None:
        """A file that git ignores, or that lies outside the repository, is taken as reference data."""
        if self._repository.is_untracked(name_of(path)):
            raise ComplianceError(_UNTRACKED, Place(path))
        self._require_as_committed(name_of(path))

    def _require_rules(self, folder: Path) -> None:
        name = name_of(str(folder))
        for file in (*self._repository.tracked, *self._repository.untracked):
            if str(PurePosixPath(file).parent) == name and file.lower().endswith((".rules", ".csv")):
                self._require_part_of_commit(file)

    def _register_files(self, path: str, named: set[str], drafts_folder: str | None) -> list[str]:
        """One entry of the register, without the untracked files that lie in it."""
        repository = self._repository
        top = PurePosixPath(name_of(path))
        for name in repository.tracked:
            if top == PurePosixPath() or name.startswith(f"{top}/"):
                counts = self._is_record(name) or repository.is_submodule(name)
                if counts and not _is_hidden(PurePosixPath(name).relative_to(top)):
                    self._require_as_committed(name)
        self._require_part_of_commit(path)
        if not os.path.isdir(path):
            return [path]
        names = {file: name_of(file) for file in files_under(path, self._hints, drafts_folder)}
        elsewhere = self._not_records | named
        files = [file for file in names if names[file] not in elsewhere and os.path.basename(file) != FILE_NAME]
        drafts = [file for file in files if repository.is_untracked(names[file])]
        ignored = [file for file in files if repository.is_ignored(names[file])]
        has_tracked = len(drafts) + len(ignored) < len(files)
        if drafts and not has_tracked:
            raise ComplianceError(_UNTRACKED, Place(drafts[0]))
        if ignored and has_tracked:
            raise ComplianceError(_IGNORED, Place(ignored[0]))
        for file in drafts:
            _tell(_LEFT_OUT, file)
        return [file for file in files if not repository.is_untracked(names[file])]
