# The studies that a proof offers, and the labels that name them.
- base: day-and-night
  record:
    from: bare
    neighbours: [&neighbour {name: XEBBB, protected_class: B, protected_frequency_khz: 1000, period: day,
      interfering_uv_m: 25},
     &night {<<: *neighbour, period: night, sky_readings: [{night: 1989-06-19, time: "01:00", field_uv_m: 125}]}]

- {rule: completeness, expect: pass, category: field-emissions-modulation, check: {from: full}}
- {rule: completeness, expect: note, why: by day only, check: {from: full, neighbours: [*neighbour]}}
- {rule: completeness, expect: note, category: field, procedure: no-interference-study, check: {from: bare}}
- {rule: completeness, expect: note, category: field-emissions, says: modulation, check: {from: full, modulation: null}}
- {rule: completeness, expect: note, category: field-modulation, says: spurious emissions,
   check: {from: full, emissions: null}}
- {rule: completeness, expect: note, why: too far in frequency, procedure: no-interference-study,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_frequency_khz: 1030}]}}
- {rule: completeness, expect: note, procedure: day-measured, check: {from: bare, neighbours: [*neighbour]}}
- {rule: completeness, expect: note, procedure: day-calculated,
   check: {from: bare, neighbours: [{<<: *neighbour, interfering_uv_m: null}]}}
- {rule: completeness, expect: note, procedure: night-measured, check: {from: bare, neighbours: [*night]}}
- {rule: completeness, expect: note, why: no sky-wave readings, procedure: night-calculated,
   check: {from: bare, neighbours: [{<<: *neighbour, period: night}]}}
- {rule: completeness, expect: note, procedure: day-and-night-measured,
   check: {from: bare, neighbours: [*neighbour, *night]}}
- {rule: completeness, expect: note, procedure: day-and-night-calculated,
   check: {from: bare, neighbours: [*neighbour, {<<: *neighbour, period: night}]}}
