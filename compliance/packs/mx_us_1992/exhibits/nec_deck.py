"""A station's towers as a NEC-2 deck."""

from collections.abc import Sequence

from compliance.base.errors import ComplianceError
from compliance.base.text import Text
from compliance.packs.mx_us_1992.context import MxUsContext
from compliance.packs.mx_us_1992.plan.entries import Station
from compliance.packs.mx_us_1992.records.operation import Operation
from compliance.radio.feed import nec

_NOT_SIMPLE = Text(
    "A deck needs simple towers that stand apart, {most} at most. A record does not say how a tower is loaded.",
    "Un archivo NEC requiere hasta {most} torres simples y separadas. Una ficha no dice cómo se carga una torre.",
).fill(most=nec.MOST_TOWERS)
_OTHER_TOWERS = Text(
    "The two periods have different towers, and a deck has one set. Choose one with --period.",
    "Los dos períodos tienen torres distintas, y un archivo NEC lleva un solo conjunto. Elija uno con --period.",
)


def nec_deck(context: MxUsContext, station: Station, periods: Sequence[Operation]) -> str:
    arrays = [period.pattern(period.record.rms_mv_m).array for period in periods]
    if not all(map(nec.can_be_modelled, arrays)):
        raise ComplianceError(_NOT_SIMPLE, station.origin.locate())
    if len({tuple((t.radiator, t.east_deg, t.north_deg) for t in array.elements) for array in arrays}) > 1:
        raise ComplianceError(_OTHER_TOWERS, station.origin.locate())
    feedings = [
        nec.Feeding(context.rule_set.word(period.name), array, period.power)
        for period, array in zip(periods, arrays, strict=True)
    ]
    loss_ohm = context.rule_values.loss_resistance
    return nec.deck(station.name, feedings, station.frequency_khz, loss_ohm, context.options.lang)
