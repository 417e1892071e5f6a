"""What the pack's Python takes from its rule files."""

from collections.abc import Callable

from compliance.extension import Kilohertz, Kilometres, MillivoltsPerMetre, RuleValues
from compliance.extension.radio import PeriodName
from compliance.packs.sct_am.records.interference_models import StationClass
from compliance.packs.sct_am.records.station import Station


class SctValues(RuleValues):
    protected_contour: Callable[[StationClass, PeriodName, Kilohertz], MillivoltsPerMetre]
    least_distance: Callable[[Station], Kilometres]
