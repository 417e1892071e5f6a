"""`compliance.check` and `compliance.audit`."""

import datetime
from typing import Any, Literal

from compliance.engine.choosing import PathLike, Paths, choose, listed
from compliance.engine.judging import judge_paths
from compliance.engine.report import Report
from compliance.packs import INSTALLED


def check(
    paths: Paths,
    *,
    register: Paths = (),
    each: bool | None = None,
    as_of: datetime.date | str | None = None,
    pack: str | None = None,
    rules: PathLike | None = None,
    all: bool | None = None,
    lang: Literal["en", "es"] | None = None,
    fail_on: Literal["error", "warning"] | None = None,
    allow_undecided: bool | None = None,
    date_order: Literal["dmy", "mdy"] | None = None,
    config: PathLike | None = None,
    **pack_options: Any,
) -> Report:
    """Judge the records in some files or folders. The arguments are the options of `compliance check`.

    A pack's own options, such as `conductivity`, go by their names too.
    A settings file is read only if `config` names one. A record file that cannot be read is a finding;
    unusable rules, settings, maps or options raise `ComplianceError`.
    """
    given = dict(locals())
    del given["paths"], given["pack_options"]
    chosen = choose(INSTALLED, **given, **pack_options)
    return judge_paths(chosen.pack, chosen.options, listed(paths)).report


def audit(
    *,
    register: Paths = (),
    as_of: datetime.date | str | None = None,
    pack: str | None = None,
    rules: PathLike | None = None,
    all: bool | None = None,
    lang: Literal["en", "es"] | None = None,
    fail_on: Literal["error", "warning"] | None = None,
    allow_undecided: bool | None = None,
    date_order: Literal["dmy", "mdy"] | None = None,
    config: PathLike | None = None,
    **pack_options: Any,
) -> Report:
    """Judge the Plan, and every notification in the register. The arguments are as for `check`."""
    given = dict(locals())
    del given["pack_options"]
    chosen = choose(INSTALLED, **given, **pack_options, each=False)
    return judge_paths(chosen.pack, chosen.options, None).report
