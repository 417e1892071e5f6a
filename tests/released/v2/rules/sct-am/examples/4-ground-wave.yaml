# Ground-wave interference, at each contour of §2.1.3.1 and each limit of Table 2.1.
- base: one-neighbour
  record:
    from: bare
    neighbours: [&neighbour {name: XEBBB, protected_class: B, protected_frequency_khz: 1000, period: day,
      interfering_uv_m: 25}]

- {rule: protected-contour, expect: pass, check: {from: bare, neighbours: [{<<: *neighbour, wanted_uv_m: 520}]}}
- {rule: protected-contour, expect: undecided,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: A, wanted_uv_m: 520}]}}
- {rule: protected-contour, expect: undecided, why: where?, check: {from: full}}
- {rule: protected-contour, expect: undecided, why: only theirs,
   check: {from: bare, neighbours: [{<<: *neighbour, wanted_uv_m: 500, interfering_uv_m: null}]}}
- {rule: protected-contour, expect: pass, why: 100 µV/m and 2 dB,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: A, period: day, wanted_uv_m: 125}]}}
- {rule: protected-contour, expect: undecided,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: A, period: day, wanted_uv_m: 126}]}}
- {rule: protected-contour, expect: pass, why: 500 µV/m and 2 dB,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: B, period: day, wanted_uv_m: 629}]}}
- {rule: protected-contour, expect: undecided,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: B, period: day, wanted_uv_m: 630}]}}
- {rule: protected-contour, expect: pass, why: 500 µV/m and 2 dB,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: C, period: day, wanted_uv_m: 629}]}}
- {rule: protected-contour, expect: undecided,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: C, period: day, wanted_uv_m: 630}]}}
- {rule: protected-contour, expect: pass, why: 500 µV/m and 2 dB,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: A, period: night, wanted_uv_m: 629}]}}
- {rule: protected-contour, expect: undecided,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: A, period: night, wanted_uv_m: 630}]}}
- {rule: protected-contour, expect: pass, why: 2500 µV/m and 2 dB,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: B, period: night, wanted_uv_m: 3147}]}}
- {rule: protected-contour, expect: undecided,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: B, period: night, wanted_uv_m: 3148}]}}
- {rule: protected-contour, expect: pass, why: 4000 µV/m and 2 dB,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: C, period: night, wanted_uv_m: 5035}]}}
- {rule: protected-contour, expect: undecided,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: C, period: night, wanted_uv_m: 5036}]}}
- {rule: protected-contour, expect: pass, why: 500 µV/m from an adjacent channel,
   check: {from: bare,
    neighbours: [{<<: *neighbour, protected_class: A, protected_frequency_khz: 1010, wanted_uv_m: 629}]}}
- {rule: protected-contour, expect: undecided,
   check: {from: bare,
    neighbours: [{<<: *neighbour, protected_class: A, protected_frequency_khz: 1010, wanted_uv_m: 630}]}}
- {rule: protected-contour, expect: pass, why: 20 times the existing 100 µV/m and 2 dB,
   check: {from: bare, neighbours: [{<<: *neighbour, existing_uv_m: 100, wanted_uv_m: 2517}]}}
- {rule: protected-contour, expect: undecided,
   check: {from: bare, neighbours: [{<<: *neighbour, existing_uv_m: 100, wanted_uv_m: 2518}]}}

- {rule: interference, expect: pass, check: {from: full}}
- {rule: interference, expect: undecided, why: off channel,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_frequency_khz: 1025}]}}
- {rule: interference, expect: error, check: {from: bare, neighbours: [{<<: *neighbour, protected_class: A}]}}
- {rule: interference, expect: pass,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_frequency_khz: 1020, interfering_uv_m: 15000}]}}
- {rule: interference, expect: error,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_frequency_khz: 990, interfering_uv_m: 501}]}}
- {rule: interference, expect: undecided, check: {from: bare, neighbours: [{<<: *neighbour, interfering_uv_m: null}]}}
- {rule: interference, expect: error, why: "computed, since nothing was measured",
   check: {from: bare,
    neighbours: [&path {<<: *neighbour, interfering_uv_m: null, distance_km: 200, conductivity_ms_m: 10,
      radiation_mv_m: 175}]}}
- {rule: interference, expect: pass, check: {from: bare, neighbours: [{<<: *path, distance_km: 400}]}}
- {rule: interference, expect: undecided, why: only the sky wave,
   check: {from: bare,
    neighbours: [{<<: *neighbour, period: night, interfering_uv_m: null,
      sky_readings: [{night: 1989-06-19, time: "01:00", field_uv_m: 125}]}]}}
- {rule: interference, expect: pass,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: A, period: day, interfering_uv_m: 5}]}}
- {rule: interference, expect: error,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: A, period: day, interfering_uv_m: 5.1}]}}
- {rule: interference, expect: pass,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: B, period: day, interfering_uv_m: 25}]}}
- {rule: interference, expect: error,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: B, period: day, interfering_uv_m: 25.1}]}}
- {rule: interference, expect: pass,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: C, period: day, interfering_uv_m: 25}]}}
- {rule: interference, expect: error,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: C, period: day, interfering_uv_m: 25.1}]}}
- {rule: interference, expect: pass,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: A, period: night, interfering_uv_m: 25}]}}
- {rule: interference, expect: error,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: A, period: night, interfering_uv_m: 25.1}]}}
- {rule: interference, expect: pass,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: B, period: night, interfering_uv_m: 125}]}}
- {rule: interference, expect: error,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: B, period: night, interfering_uv_m: 125.1}]}}
- {rule: interference, expect: pass,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: C, period: night, interfering_uv_m: 200}]}}
- {rule: interference, expect: error,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_class: C, period: night, interfering_uv_m: 200.1}]}}
- {rule: interference, expect: pass,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_frequency_khz: 990, interfering_uv_m: 500}]}}
- {rule: interference, expect: error,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_frequency_khz: 1020, interfering_uv_m: 15001}]}}
- {rule: interference, expect: silent, why: three channels away,
   check: {from: bare, neighbours: [{<<: *neighbour, protected_frequency_khz: 1030, interfering_uv_m: 15001}]}}

- {rule: reduced-contour, expect: pass, why: the example of §3.4.1,
   check: {from: bare, neighbours: [&reduced {<<: *neighbour, existing_uv_m: 100, interfering_uv_m: 70}]}}
- {rule: reduced-contour, expect: error, check: {from: bare, neighbours: [{<<: *reduced, interfering_uv_m: 71}]}}
- {rule: reduced-contour, expect: silent, why: class C at night,
   check: {from: bare, neighbours: [{<<: *reduced, protected_class: C, period: night, existing_uv_m: 900}]}}
