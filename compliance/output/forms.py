"""What every printed form needs, whichever pack wrote it."""

from dataclasses import replace

from compliance.base.text import Text
from compliance.engine.pack_api.exhibits import Form, Grid
from compliance.engine.run import Judgement

_ALTERED = Text("Checked under altered rules", "Revisado con reglas alteradas")


def marked(form: Form, judgement: Judgement) -> Form:
    """The form, with a note at its end if the rules were not those shipped."""
    if not judgement.altered:
        return form
    return replace(form, grids=[*form.grids, Grid(_ALTERED, [], [["*", judgement.altered]])])


def whole_parts(form: Form) -> list[list[Grid]]:
    """The grids, in the groups that no page break should divide."""
    parts: list[list[Grid]] = []
    for grid in form.grids:
        if grid.continues and parts:
            parts[-1].append(grid)
        else:
            parts.append([grid])
    return parts
