"""The check functions of a study."""

from typing import get_args

from compliance.extension import Degrees, Kilowatts
from compliance.extension.geo import repeated_azimuths_deg, widest_gap_deg
from compliance.packs.itu_p370.checks.protection import Threat
from compliance.packs.itu_p370.checks.service import Reach
from compliance.packs.itu_p370.context import P370Context
from compliance.packs.itu_p370.records.study import Study
from compliance.packs.itu_p370.rule_values import Borrowed


def borrowed_figures(context: P370Context, study: Study) -> list[Borrowed]:
    """The lost figures, besides the curves, whose stand-ins have a part in the study. The report states them too."""
    used = {name for reach in study.reaches for name in reach.borrowed}
    used |= {name for threat in study.threats for name in threat.borrowed}
    ordered = [name for name in get_args(Borrowed) if name in used]
    for name in ordered:
        context.assume(context.rule_values.borrowed_notice(name))
    return ordered


def greatest_gap(study: Study) -> Degrees:
    """The widest angle between neighbouring radials."""
    return widest_gap_deg(radial.azimuth_deg for radial in study.record.radials)


def repeated_azimuths(study: Study) -> list[Degrees]:
    """The azimuths that more than one radial has."""
    return repeated_azimuths_deg(radial.azimuth_deg for radial in study.record.radials)


def reach_in(other: Study, study: Study, reach: Reach) -> Reach:
    """The same radial, in a variant of its study."""
    return other.reaches[study.reaches.index(reach)]


def threat_in(other: Study, study: Study, threat: Threat) -> Threat:
    """The same interferer, in a variant of its study."""
    return other.threats[study.threats.index(threat)]


def greatest_erp(study: Study) -> Kilowatts:
    """On any radial."""
    return max(radial.erp_kw or study.record.erp_kw for radial in study.record.radials)


FUNCTIONS = (borrowed_figures, greatest_erp, greatest_gap, reach_in, repeated_azimuths, threat_in)
