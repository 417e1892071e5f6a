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

- {rule: antenna-above-ground, expect: pass, check: {from: station, antenna_asl_m: 100, radials: [&level {azimuth_deg: 0, terrain: [[0, 100], [50, 100]]}]}}
- {rule: antenna-above-ground, expect: error, says: 1 m below, check: {from: station, antenna_asl_m: 99, radials: [*level]}}
- {rule: antenna-above-ground, expect: silent, why: the profile starts on a hill nearby,
   check: {from: station, antenna_asl_m: 99, radials: [{azimuth_deg: 0, terrain: [[1, 100], [50, 100]]}]}}

# Level ground has no Δh.
- base: plain
  record: {from: station, antenna_asl_m: 250}
- {rule: profile-agrees, expect: silent, curves: made-up.csv, check: {from: plain, radials: [*level]}}
- {rule: profile-agrees, expect: pass, curves: made-up.csv, check: {from: plain, radials: [{<<: *level, delta_h_m: 0}]}}
- {rule: profile-agrees, expect: pass, curves: made-up.csv, check: {from: plain, radials: [&near {<<: *level, delta_h_m: 12}]}}
- {rule: profile-agrees, expect: undecided, says: "is 300 m, and the profile gives 0 m", curves: made-up.csv,
   check: {from: plain, radials: [{<<: *level, delta_h_m: 300}]}}
- {rule: profile-agrees, expect: undecided, why: only the stated value bears out the declared distance, curves: made-up.csv,
   check: {from: plain, radials: [{<<: *near, declared_km: 34.3}]}}
- {rule: profile-agrees, expect: undecided, why: the profile's distance is past the sections, says: not known,
   curves: made-up.csv,
   check: {from: plain, radials: [{<<: *level, delta_h_m: 300, sections: [{zone: land, length_km: 30}]}]}}
- {rule: profile-agrees, expect: undecided, says: clearance_deg is -5°, curves: made-up.csv,
   check: {from: plain, radials: [{<<: *level, clearance_deg: -5}]}}
# A ridge 175 m over the antenna, 2 km off, stands at 5°.
- base: valley
  record: {from: station, antenna_asl_m: 125, minimum_field_dbuv_m: 20,
           radials: [&ridge {azimuth_deg: 0, terrain: [[0, 100], [2, 300], [3, 200], [50, 200]]}]}
- {rule: profile-agrees, expect: pass, check: {from: valley, radials: [{<<: *ridge, site_clearance_deg: -5}]}}
- {rule: profile-agrees, expect: undecided, evidence: {by_profile: -5.00},
   check: {from: valley, radials: [{<<: *ridge, site_clearance_deg: -15}]}}
- base: plain-all-round
  record:
    from: plain
    radials:
      [*near, {<<: *level, azimuth_deg: 45}, {<<: *level, azimuth_deg: 90}, {<<: *level, azimuth_deg: 135},
       {<<: *level, azimuth_deg: 180}, {<<: *level, azimuth_deg: 225}, {<<: *level, azimuth_deg: 270}, {<<: *level, azimuth_deg: 315}]
- {rule: profile-agrees, expect: pass, why: B passes either way, curves: made-up.csv,
   check: {from: plain-all-round, interferers: [*other]}}

- {rule: erp-agrees, expect: silent, check: {from: station}}
- {rule: erp-agrees, expect: pass, check: {from: station, radials: [{<<: *north, erp_kw: 5.1}]}}
- {rule: erp-agrees, expect: undecided, limit: 3.00, check: {from: station, radials: [{<<: *north, erp_kw: 4.9}]}}

# A profile that stops short.
- {rule: profile-agrees, expect: undecided, says: "is 300 m, and the profile gives 0 m", curves: made-up.csv,
   check: {from: plain, radials: [{azimuth_deg: 0, terrain: [[0, 100], [20, 100]], delta_h_m: 300}]}}
- {rule: profile-agrees, expect: silent, why: too little of the stretch, curves: made-up.csv,
   check: {from: plain, radials: [{azimuth_deg: 0, terrain: [[0, 100], [19, 100]], delta_h_m: 300}]}}
- {rule: profile-agrees, expect: pass, curves: made-up.csv,
   check: {from: plain, radials: [{azimuth_deg: 0, terrain: [[0, 100], [45, 100]], delta_h_m: 12}]}}
- {rule: profile-agrees, expect: undecided, why: the default is vouched for, says: "is 50 m", curves: made-up.csv,
   check: {from: plain, defaults_apply: true, radials: [{azimuth_deg: 0, terrain: [[0, 100], [45, 100]]}]}}
- {rule: profile-agrees, expect: undecided, says: clearance_deg is -5°, curves: made-up.csv,
   check: {from: plain, erp_kw: 100, radials: [{azimuth_deg: 0, terrain: [[0, 100], [15, 100]], clearance_deg: -5}]}}
- {rule: profile-agrees, expect: undecided, why: a false angle puts the edge under 1 km,
   check: {from: valley, minimum_field_dbuv_m: 30, radials: [{<<: *ridge, site_clearance_deg: -40}]}}
