"""The rules' titles, which the page shows wherever a message has a rule's id."""

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.engine.loading import Inputs
from compliance.engine.run import prepare
from compliance.web.requests import PageRequest
from compliance.web.session import Session


def rule_titles(session: Session) -> dict[str, Text]:
    try:
        pack, options, _format = session.configuration(PageRequest())
        rules = prepare(pack, options, Inputs()).rule_set.rules
    except ComplianceError:  # the check says what is wrong
        return {}
    return {name: rule.title for name, rule in rules.items()}
