# On made-up.csv, B is 100 km beyond the edge, from 28.184 to 128.184 km, and its margin is 5 dB.
- base: agreement-parts
  record:
    radials: [&north {azimuth_deg: 0, effective_height_m: 150}]
    interferers:
      - &other {name: B, latitude: 1.152785, longitude: 10 E, frequency_mhz: 100, erp_kw: 1, effective_height_m: 150,
                protection_ratio_db: 20}

- {rule: same-band, expect: pass, check: {from: station, interferers: [{<<: *other, frequency_mhz: 200}]}}
- {rule: same-band, expect: undecided, check: {from: station, interferers: [{<<: *other, frequency_mhz: 981}]}}
- {rule: same-band, expect: undecided, check: {from: station, frequency_mhz: 600, interferers: [*other]}}
- {rule: protection, expect: silent, why: the other band gives no pass, curves: made-up.csv,
   check: {from: all-round, interferers: [{<<: *other, frequency_mhz: 981}]}}

# Half of B's path is at sea
- base: cold
  record:
    from: station
    radials: [{<<: *north, sections: [{zone: land, length_km: 60}, {zone: cold-sea, length_km: 50}]}]
- base: warm
  record:
    from: station
    radials: [{<<: *north, sections: [{zone: land, length_km: 60}, {zone: warm-sea, length_km: 50}]}]
- {rule: sea-agrees, expect: pass, check: {from: station, interferers: [*other]}}
- {rule: sea-agrees, expect: undecided, evidence: {radials_sea_share: 0.50}, curves: made-up.csv,
   check: {from: cold, defaults_apply: true, interferers: [*other]}}
- {rule: sea-agrees, expect: undecided, curves: made-up.csv,
   check: {from: cold, interferers: [{<<: *other, sea_share: 0.448}]}}
- {rule: sea-agrees, expect: pass, curves: made-up.csv,
   check: {from: cold, interferers: [{<<: *other, sea_share: 0.452}]}}
- {rule: sea-agrees, expect: undecided, says: warm sea, curves: made-up.csv,
   check: {from: warm, interferers: [{<<: *other, sea_share: 0.5}]}}
- {rule: sea-agrees, expect: undecided, says: warm sea, curves: made-up.csv,
   check: {from: warm, interferers: [{<<: *other, sea_share: 0.5, sea: cold-sea}]}}
- {rule: sea-agrees, expect: pass, curves: made-up.csv,
   check: {from: warm, interferers: [{<<: *other, sea_share: 0.5, sea: warm-sea}]}}

- {rule: climates-agree, expect: silent, check: {from: station, delta_n: 40}}
- {rule: climates-agree, expect: silent, check: {from: station, surface_n: 400}}
- {rule: climates-agree, expect: note, says: is not used, curves: made-up.csv,
   check: {from: all-round, delta_n: 40, surface_n: 334, interferers: [*other]}}
- {rule: climates-agree, expect: undecided, says: these interferers, curves: made-up.csv,
   check: {from: all-round, delta_n: 40, surface_n: 336, interferers: [*other]}}
- {rule: climates-agree, expect: note, curves: made-up.csv,
   check: {from: station, delta_n: 40, surface_n: 310, minimum_field_dbuv_m: 32, radials: [{<<: *north, declared_km: 100}]}}
- {rule: climates-agree, expect: undecided, says: declared one, curves: made-up.csv,
   check: {from: station, delta_n: 40, surface_n: 400, minimum_field_dbuv_m: 32, radials: [{<<: *north, declared_km: 100}]}}
