"""No field is silently left off a printed form.

Each field of a pack's schema is given two values in a sample record. Either the two forms differ, or the module
that makes the form lists the field in `NOT_PRINTED`.
"""

import copy
from importlib import import_module

import pytest

from compliance.engine.config.options import Options
from compliance.engine.loading import load
from compliance.engine.run import prepare
from compliance.packs import SHIPPED, find_pack
from tests.support import ARRAY, GUAYMAS, augmented, changed, fixture, tower, write


def _sectionalised():
    towers = [tower(1, 1, 0, 0, 0, structure=2, a_deg=60, b_deg=10, c_deg=120, d_deg=10), tower(2, 1, 90, 90, 0)]
    antenna = changed(ARRAY["antennas"][0], tower_count=2, towers=towers)
    return changed(ARRAY, day={"power_dbw": None, "power_kw": 10}, antennas=[antenna])


FORMS = {
    "mx-us-1992": ("mx_us_1992.exhibits.form", [GUAYMAS, _sectionalised(), augmented((90, 40, 900))]),
    "geneva-1974": ("geneva_1974.exhibits.form", [fixture("geneva-1974/rome.yaml")]),
    "subtel-am": (
        "subtel_am.form",
        [changed(fixture("subtel-am/example-2.yaml"), night={"power_kw": 1, "usable_field_uv_m": 2500})],
    ),
}
"""For each pack, the module that makes its form, and records that between them have every part of the form."""

_VALUES = {
    "boolean": [True, False],
    "string": ["Alpha", "Beta"],
    "date": ["2027-01-05", "2027-02-06"],
    "time": ["10:15", "11:30"],
    "latitude": [31.5, 30.25],
    "longitude": [-110.5, -109.25],
}


def two_values(shape):
    """Two values that the schema allows for a field."""
    if shape.kind == "choice":
        return [shape.schema["enum"][0], shape.schema["enum"][-1]]
    if shape.kind in _VALUES:
        return _VALUES[shape.kind]
    low = shape.schema.get("minimum", shape.schema.get("exclusiveMinimum", 0))
    high = shape.schema.get("maximum", shape.schema.get("exclusiveMaximum", low + 1000))
    values = [low + share * (high - low) for share in (0.3, 0.6)]
    return [round(value) for value in values] if shape.kind == "integer" else values


def least_value(shape):
    """A value with only what the schema requires."""
    if shape.member:
        return [least_value(shape.member) for _ in range(shape.schema.get("minItems", 1))]
    if shape.fields:
        return {key: least_value(field) for key, field in shape.fields.items() if field.required}
    return two_values(shape)[0]


def leaves(shape, path=()):
    """The path and the shape of every field that holds plain values, inside lists too."""
    shape = shape.member or shape
    if not shape.fields:
        yield path, shape
    for key, field in shape.fields.items():
        yield from leaves(field, (*path, key))


def with_value(data, shape, path, value):
    """A copy with the value at a path, in the first member of each list. Missing parts are made up."""
    if shape.member:
        first, *others = data or least_value(shape)
        return [with_value(first, shape.member, path, value), *others]
    if not path:
        return value
    data = copy.copy(data or least_value(shape))
    data[path[0]] = with_value(data.get(path[0]), shape.fields[path[0]], path[1:], value)
    return data


def form_of(pack, record):
    """None if the schema refuses the record."""
    options = Options()
    context = prepare(pack, options, load(pack, options, [write("record.json", record)]))
    return pack.form(context, context.subjects[0]) if context.subjects else None


def changes_the_form(pack, samples, path, leaf):
    """None if no sample record can hold the field."""
    verdict = None
    for sample in samples:
        first, second = (form_of(pack, with_value(sample, pack.schema.shape, path, v)) for v in two_values(leaf))
        if first and second:
            if first != second:
                return True
            verdict = False
    return verdict


def test_every_pack_with_a_form_is_covered():
    assert {name for name in SHIPPED if find_pack(name).form} == set(FORMS), "Add the pack to FORMS in this file."


@pytest.mark.parametrize("name", FORMS)
def test_every_field_is_printed_or_listed_as_not_printed(name):
    pack = find_pack(name)
    module_name, samples = FORMS[name]
    not_printed = import_module(f"compliance.packs.{module_name}").NOT_PRINTED
    file = f"compliance/packs/{module_name.replace('.', '/')}.py"
    fields = {".".join(path): changes_the_form(pack, samples, path, leaf) for path, leaf in leaves(pack.schema.shape)}

    faults = []
    for field, is_printed in fields.items():
        if is_printed is None:
            faults.append(f"The schema refuses every sample record with {field}. Add one that it fits to FORMS, here.")
        elif not is_printed and not not_printed.get(field):
            faults.append(
                f"Changing {field} does not change the form. Print it in {file}, or list it there in NOT_PRINTED"
                " with the reason. If only some records print it, add such a record to FORMS, here."
            )
        elif is_printed and field in not_printed:
            faults.append(f"{field} is printed. Remove it from NOT_PRINTED in {file}.")
    for field in not_printed.keys() - fields.keys():
        faults.append(f"The schema has no field {field}. Remove it from NOT_PRINTED in {file}.")
    assert not faults, "\n".join(faults)
