"""Checks broadcast notifications against their rules. docs/development/python-api.md lists what is public."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from compliance.base.shipped import VERSION as __version__

if TYPE_CHECKING:
    from compliance.api import Checker, audit, check, openings, reply, status
    from compliance.base.errors import ComplianceError
    from compliance.engine.report import Finding, Report

__all__ = [
    "Checker",
    "ComplianceError",
    "Finding",
    "Report",
    "__version__",
    "audit",
    "check",
    "openings",
    "reply",
    "status",
]

_HOMES = {
    "audit": "api",
    "check": "api",
    "openings": "api",
    "reply": "api",
    "status": "api",
    "Checker": "api",
    "ComplianceError": "base.errors",
    "Finding": "engine.report",
    "Report": "engine.report",
}


def __getattr__(name: str) -> Any:
    """Import on first use, so that the command line loads only what its command needs."""
    if name not in _HOMES:
        raise AttributeError(f"module 'compliance' has no attribute {name!r}")
    return getattr(import_module(f"compliance.{_HOMES[name]}"), name)
