"""One run: the requests being judged, and those of the register."""

from bisect import bisect_left, bisect_right
from collections import defaultdict

from compliance.extension import Run, RunContext, Text
from compliance.packs.geneva_1974.records.request import Request
from compliance.packs.geneva_1974.rule_values import GenevaValues

_SOURCE = Text(
    "These are the criteria of the preparatory report of 1974, and not the Agreement or the Plan of 1975.",
    "Se aplican los criterios del informe preparatorio de 1974, no el Acuerdo ni el Plan de 1975.",
)
_REGISTER = Text(
    "Requests in the register: {size}. A request with no frequency is on no channel, and interferes with none.",
    "Solicitudes en el registro: {size}. Una solicitud sin frecuencia no ocupa canal ni interfiere a ninguna.",
)
_COMPLETE = Text(
    "The user states that no other request exists (--register-complete).",
    "El usuario declara que no existe ninguna otra solicitud (--register-complete).",
)
_ALONE = Text("The requests were judged one by one (--each).", "Las solicitudes se juzgaron una a una (--each).")


def _frequency_khz(request: Request) -> float:
    return request.record.frequency_khz or 0


class GenevaContext(RunContext):
    rule_values: GenevaValues

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self.checked = [Request(*loaded) for loaded in run.checked]
        self.subjects += self.checked
        registered = [Request(*loaded) for loaded in run.register]
        self._hidden: set[Request] = set()
        """Under --each, the checked requests that the others do not see, since they are not in the register."""
        if run.options.each:
            self._hidden = {r for r in self.checked if r.origin.document.file not in run.also_registered}
        else:
            replaced = {request.key for request in self.checked}
            registered = [request for request in registered if request.key not in replaced]
        everyone = self.checked + registered
        self._by_frequency = sorted(filter(_frequency_khz, everyone), key=_frequency_khz)
        self.by_name: dict[str, list[Request]] = defaultdict(list)
        self.listing: dict[str, list[Request]] = defaultdict(list)
        """For a station's name, the requests that have it in their networks."""
        for request in everyone:
            self.by_name[request.name.casefold()].append(request)
            for member in request.network_members:
                self.listing[member.name.casefold()].append(request)
        self.assume(_SOURCE)
        self.assume(_REGISTER.fill(size=len(registered)))
        if run.options.register_complete:
            self.assume(_COMPLETE)
        if run.options.each:
            self.assume(_ALONE)

    def seen_by(self, request: Request, others: list[Request]) -> list[Request]:
        """Under --each, a request sees only the register, less its own earlier entry."""
        if self.options.each:
            return [other for other in others if other not in self._hidden and other.key != request.key]
        return [other for other in others if other is not request]

    def within_offset(self, request: Request) -> list[Request]:
        """Every request on its channel or the next, itself included."""
        khz = _frequency_khz(request)
        if not khz:
            return []
        offset_khz = self.rule_values.neighbour_offset
        first = bisect_right(self._by_frequency, khz - offset_khz, key=_frequency_khz)
        end = bisect_left(self._by_frequency, khz + offset_khz, key=_frequency_khz)
        return self._by_frequency[first:end]
