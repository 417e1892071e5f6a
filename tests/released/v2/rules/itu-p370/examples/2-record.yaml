- base: record-parts
  record:
    radials: [&north {azimuth_deg: 0, effective_height_m: 150}]
    interferers:
      - &other {name: B, latitude: 1.152785, longitude: 10 E, frequency_mhz: 100, erp_kw: 1, effective_height_m: 150,
                protection_ratio_db: 20}


- {rule: schema, expect: pass, check: {from: station}}
- {rule: schema, expect: error, says: effective_height_m or terrain,
   check: {from: station, radials: [{azimuth_deg: 0}]}}
- {rule: schema, expect: error, says: antenna_asl_m,
   check: {from: station, radials: [{azimuth_deg: 0, terrain: [[0, 1], [20, 1]]}]}}
- {rule: schema, expect: pass, check: {from: station, longitude: -10, interferers: [*other]}}
- {rule: schema, expect: error, check: {from: station, longitude: 10}}
- {rule: schema, expect: error, says: needs a sign, check: {from: station, interferers: [{<<: *other, longitude: 10}]}}
- {rule: radials, expect: pass, limit: 45.0, check: {from: all-round}}
- {rule: radials, expect: undecided, measured: 360, check: {from: station}}
- {rule: radials, expect: error, check: {from: station, radials: [*north, *north]}}
- {rule: interferers-stated, expect: undecided, category: not-studied, procedure: computed, check: {from: station}}
- {rule: interferers-stated, expect: undecided, check: {from: station, no_interferers: false}}
- {rule: interferers-stated, expect: pass, category: none-declared, check: {from: station, no_interferers: true}}
- {rule: interferers-stated, expect: pass, category: interferers-listed, check: {from: station, interferers: [*other]}}

- {rule: inputs-stated, expect: silent, check: {from: station, defaults_apply: true}}
- {rule: inputs-stated, expect: undecided, check: {from: station, defaults_apply: false}}
- {rule: inputs-stated, expect: undecided, other: locations_percent, check: {from: station}}
- {rule: inputs-stated, expect: pass, other: locations_percent, check: {from: station, locations_percent: 50}}
- {rule: inputs-stated, expect: undecided, other: system, check: {from: station, locations_percent: 90}}
- {rule: inputs-stated, expect: pass, other: system, check: {from: station, locations_percent: 50}}
- {rule: inputs-stated, expect: undecided, other: receiver_height_m, check: {from: station}}
- {rule: inputs-stated, expect: pass, other: receiver_height_m, check: {from: station, receiver_height_m: 10}}
- {rule: inputs-stated, expect: undecided, other: surroundings, check: {from: station, receiver_height_m: 2}}
- {rule: inputs-stated, expect: pass, other: surroundings, check: {from: station, receiver_height_m: 10}}
- {rule: inputs-stated, expect: undecided, other: delta_n, check: {from: station}}
- {rule: inputs-stated, expect: pass, other: delta_n, check: {from: station, surface_n: 310}}
- {rule: inputs-stated, expect: undecided, other: sections, check: {from: station}}
- {rule: inputs-stated, expect: pass, other: sections,
   check: {from: station, radials: [{<<: *north, sections: [{zone: land, length_km: 90}]}]}}
- {rule: inputs-stated, expect: undecided, other: delta_h_m, check: {from: station}}
- {rule: inputs-stated, expect: pass, other: delta_h_m,
   check: {from: station, radials: [{<<: *north, clearance_deg: 0}]}}
- {rule: inputs-stated, expect: undecided, other: erp_kw,
   check: {from: station, radials: [*north, {<<: *north, azimuth_deg: 90, erp_kw: 1}]}}
- {rule: inputs-stated, expect: pass, other: erp_kw, check: {from: station}}
- {rule: inputs-stated, expect: undecided, other: declared_km,
   check: {from: station, radials: [*north, {<<: *north, azimuth_deg: 90, declared_km: 47}]}}
- {rule: inputs-stated, expect: pass, other: declared_km, check: {from: station}}
- {rule: inputs-stated, expect: undecided, other: site_clearance_deg,
   check: {from: station, radials: [{<<: *north, effective_height_m: -50}]}}
- {rule: inputs-stated, expect: pass, other: site_clearance_deg, check: {from: station}}
- {rule: inputs-stated, expect: undecided, other: delta_h_m,
   check: {from: station, radials: [{<<: *north, delta_h_m: 50}], interferers: [*other]}}
- {rule: inputs-stated, expect: pass, other: delta_h_m,
   check: {from: station, radials: [{<<: *north, delta_h_m: 50}], interferers: [{<<: *other, delta_h_m: 50}]}}
- {rule: inputs-stated, expect: undecided, other: sea_share, check: {from: station, interferers: [*other]}}
- {rule: inputs-stated, expect: pass, other: sea_share,
   check: {from: station, interferers: [{<<: *other, sea_share: 0}]}}
- {rule: inputs-stated, expect: undecided, other: sea,
   check: {from: station, interferers: [{<<: *other, sea_share: 0.5}]}}
- {rule: inputs-stated, expect: pass, other: sea, check: {from: station, interferers: [{<<: *other, sea_share: 0}]}}
