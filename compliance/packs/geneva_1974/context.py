"""One run: the requests being judged, and those of the register."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from compliance.extension import ComplianceError, Run, RunContext, Text
from compliance.packs.geneva_1974.records.request import Request
from compliance.packs.geneva_1974.rule_values import GenevaValues

MOST_PAIRS = 250_000
"""Of an interferer and a request that it may reach. Memory grows with their number."""

Role = Literal["checked", "hidden", "registered"]
"""Under --each, a checked request that is not in the register is hidden from the others."""

_TOO_MANY = Text(
    "These requests make {pairs} pairs on the same or adjacent channels, and one run studies at most {most}. "
    "Check fewer at a time, and give the rest with --register.",
    "Estas solicitudes forman {pairs} pares en canales iguales o adyacentes, y una ejecución estudia {most} a lo sumo. "
    "Revise menos cada vez e indique las demás con --register.",
)
_TRUSTED = Text(
    "Taken on trust: power, antenna, hours, setting, the conductivity of land, agreements, which country a symbol "
    "stands for, and what is read from the report's lost figures. Coasts and borders are compared with Natural "
    "Earth's outline, which has today's countries.",
    "Se dan por ciertos: la potencia, la antena, el horario, el entorno, la conductividad de la tierra, los acuerdos, "
    "a qué país corresponde cada símbolo y lo leído en las figuras perdidas del informe. Las costas y fronteras se "
    "comparan con el mapa de Natural Earth, que tiene los países actuales.",
)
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
        self.roles: dict[Request, Role] = dict.fromkeys(self.checked, "checked")
        if run.options.each:
            self.roles |= {r: "hidden" for r in self.checked if r.origin.document.file not in run.also_registered}
        else:
            replaced = {request.key for request in self.checked}
            registered = [request for request in registered if request.key not in replaced]
        self.roles |= dict.fromkeys(registered, "registered")
        everyone = self.checked + registered
        self.numbers = {request: number for number, request in enumerate(everyone)}
        self._by_frequency = sorted(filter(_frequency_khz, everyone), key=_frequency_khz)
        self.on_frequency: dict[tuple[float, Role], list[Request]] = defaultdict(list)
        for request in self._by_frequency:
            self.on_frequency[_frequency_khz(request), self.roles[request]].append(request)
        self._groups = list(self.on_frequency)
        self._refuse_too_many()
        self.by_name: dict[str, list[Request]] = defaultdict(list)
        self.listing: dict[str, list[Request]] = defaultdict(list)
        """For a station's name, the requests that have it in their networks."""
        for request in everyone:
            self.by_name[request.name.casefold()].append(request)
            for member in request.network_members:
                self.listing[member.name.casefold()].append(request)
        self.with_channel_lists = [request for request in everyone if request.record.low_power_channels_khz]
        self.assume(_SOURCE)
        self.assume(_TRUSTED)
        self.assume(_REGISTER.fill(size=len(registered)))
        if run.options.register_complete:
            self.assume(_COMPLETE)
        if run.options.each:
            self.assume(_ALONE)

    def _refuse_too_many(self) -> None:
        size = {group: len(requests) for group, requests in self.on_frequency.items()}
        pairs = sum(size[group] * size[other] for group in self._groups for other in self._victim_groups(*group))
        if pairs > MOST_PAIRS:
            raise ComplianceError(_TOO_MANY.fill(pairs=pairs, most=MOST_PAIRS))

    @property
    def has_shipped_logic(self) -> bool:
        """Whether the rules are as shipped, their numbers aside. The studies' short cuts hold only then."""
        return all(alteration.kind in ("parameter", "table", "wording") for alteration in self.alterations)

    def groups_near(self, frequency_khz: float | None) -> list[tuple[float, Role]]:
        """The keys of `on_frequency` for a channel and the next."""
        if not frequency_khz:
            return []
        offset_khz = self.rule_values.neighbour_offset
        first = bisect_right(self._groups, frequency_khz - offset_khz, key=lambda group: group[0])
        return self._groups[first : bisect_left(self._groups, frequency_khz + offset_khz, key=lambda group: group[0])]

    def _victim_groups(self, frequency_khz: float, role: Role) -> list[tuple[float, Role]]:
        """Two registered requests are never studied against each other, nor are two hidden ones."""
        return [group for group in self.groups_near(frequency_khz) if role == "checked" or group[1] != role]

    def victims(self, frequency_khz: float, role: Role) -> list[Request]:
        """The requests in whose areas the fields of one group are needed."""
        return [request for group in self._victim_groups(frequency_khz, role) for request in self.on_frequency[group]]

    def are_one(self, rows: list[Request], columns: list[Request]) -> NDArray[np.bool_]:
        """For each pair, whether it is one request; or, under --each, a request and its earlier entry."""
        seen: dict[object, int] = {}
        down, across = (
            np.array([seen.setdefault(r.key if self.options.each else r, len(seen)) for r in requests], int)
            for requests in (rows, columns)
        )
        return np.asarray(down[:, None] == across)

    def seen_by(self, request: Request, others: list[Request]) -> list[Request]:
        """Under --each, a request sees only the register, less its own earlier entry."""
        if self.options.each:
            return [other for other in others if self.roles[other] != "hidden" and other.key != request.key]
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
