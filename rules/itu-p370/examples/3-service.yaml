- base: service-parts
  record:
    radials: [&north {azimuth_deg: 0, effective_height_m: 150}]
    interferers:
      - &other {name: B, latitude: 1.152785, longitude: 10 E, frequency_mhz: 100, erp_kw: 1, effective_height_m: 150,
                protection_ratio_db: 20}

- {rule: service-distance, expect: note, measured: 28.184, curves: made-up.csv, check: {from: station}}
- {rule: service-distance, expect: note, measured: 47.345, check: {from: station}}
- {rule: service-distance, expect: silent, other: 90°, why: there is no such radial, curves: made-up.csv,
   check: {from: station}}
- {rule: service-distance, expect: undecided, says: past the last section, curves: made-up.csv,
   check: {from: station, radials: [{<<: *north, sections: [{zone: land, length_km: 20}]}]}}
- {rule: service-distance, expect: undecided, says: no curve,
   check: {from: station, radials: [{<<: *north, sections: [{zone: warm-sea, length_km: 90}]}]}}
- {rule: service-distance, expect: undecided, says: outside the curves, curves: made-up.csv,
   check: {from: station, minimum_field_dbuv_m: 90}}

- {rule: declared-distance, expect: silent, curves: made-up.csv, check: {from: station}}
- {rule: declared-distance, expect: pass, procedure: declared, curves: made-up.csv,
   check: {from: station, radials: [{<<: *north, declared_km: 29.55}]}}
- {rule: declared-distance, expect: warning, procedure: declared, curves: made-up.csv,
   check: {from: station, radials: [{<<: *north, declared_km: 29.65}]}}
- {rule: declared-distance, expect: warning, procedure: declared, curves: made-up.csv,
   check: {from: station, radials: [{<<: *north, declared_km: 30.95}]}}
- {rule: declared-distance, expect: error, procedure: declared, curves: made-up.csv,
   check: {from: station, radials: [{<<: *north, declared_km: 31.05}]}}
- {rule: declared-distance, expect: error, procedure: declared, curves: made-up.csv,
   check: {from: station, radials: [{<<: *north, declared_km: 25}]}}
- {rule: declared-distance, expect: undecided, curves: made-up.csv,
   check: {from: station, frequency_mhz: 300, radials: [{<<: *north, declared_km: 28}]}}

# B puts 29 dBµ on the edge
- {rule: protection, expect: silent, curves: made-up.csv, check: {from: station}}
- {rule: protection, expect: pass, measured: 5.00, limit: 0.00, curves: made-up.csv,
   check: {from: all-round, interferers: [*other]}}
- {rule: protection, expect: error, measured: -0.05, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *other, protection_ratio_db: 25.05}]}}
- {rule: protection, expect: pass, measured: 1.00, curves: made-up.csv,
   check: {from: all-round, interferers: [{<<: *other, protection_ratio_db: 30, discrimination_db: 6}]}}
- {rule: protection, expect: undecided, says: inside the service area,
   check: {from: station, interferers: [{<<: *other, latitude: 0.434327}]}}
- {rule: protection, expect: error, check: {from: station, interferers: [{<<: *other, latitude: 0.435227}]}}
- {rule: protection, expect: pass, why: the far ends are passed over, curves: made-up.csv,
   check: {from: all-round, interferers: [{<<: *other, latitude: 9.156747}]}}
- {rule: protection, expect: undecided, says: outside the curves, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *other, latitude: 9.336611}]}}
- {rule: protection, expect: undecided, says: radials are missing, curves: made-up.csv,
   check: {from: station, interferers: [*other]}}
- {rule: protection, expect: undecided, says: no curve,
   check: {from: station, interferers: [{<<: *other, time_percent: 5}]}}
- {rule: protection, expect: undecided, says: curves only from,
   check: {from: station, interferers: [{<<: *other, frequency_mhz: 300}]}}
- base: open
  record:
    {from: station, radials: [*north, {<<: *north, azimuth_deg: 180, sections: [{zone: land, length_km: 5}]}]}
- {rule: protection, expect: undecided, says: Some radials, curves: made-up.csv,
   check: {from: open, interferers: [*other]}}
- {rule: protection, expect: error, why: part of the edge is enough to fail, curves: made-up.csv,
   check: {from: open, interferers: [{<<: *other, protection_ratio_db: 40}]}}

# 50 km from the edge, at 50 % of the time, P.1546's table has 42.69 dBµ
- {base: near, record: {interferers: [&near {<<: *other, latitude: 0.875445, time_percent: 50}]}}
- {rule: close-call, expect: pass, measured: 3.11,
   check: {from: all-round, interferers: [{<<: *near, protection_ratio_db: 8.2}]}}
- {rule: close-call, expect: warning, measured: 2.91,
   check: {from: all-round, interferers: [{<<: *near, protection_ratio_db: 8.4}]}}
- {rule: close-call, expect: silent, check: {from: all-round, interferers: [{<<: *near, protection_ratio_db: 11.4}]}}
- {rule: close-call, expect: silent, why: the table is not the stand-in, curves: made-up.csv,
   check: {from: all-round, interferers: [{<<: *other, protection_ratio_db: 24}]}}

- {rule: method-range, expect: pass, why: a short distance on a table, curves: made-up.csv,
   check: {from: station, minimum_field_dbuv_m: 60}}
- {rule: method-range, expect: warning, says: Within 25 km, check: {from: station, minimum_field_dbuv_m: 80}}
- {rule: method-range, expect: pass, check: {from: station, interferers: [{<<: *other, latitude: 0.659607}]}}
- {rule: method-range, expect: warning, check: {from: station, interferers: [{<<: *other, latitude: 0.641621}]}}
- {rule: method-range, expect: pass, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *other, latitude: 4.660139}]}}
- {rule: method-range, expect: warning, says: Past 500 km, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *other, latitude: 4.840003}]}}
- {rule: method-range, expect: pass, curves: made-up.csv,
   check: {from: station, minimum_field_dbuv_m: 30, radials: [{<<: *north, clearance_deg: 0.8}]}}
- {rule: method-range, expect: warning, curves: made-up.csv,
   check: {from: station, minimum_field_dbuv_m: 30, radials: [{<<: *north, clearance_deg: 0.85}]}}
- {rule: method-range, expect: pass, curves: made-up.csv,
   check: {from: station, minimum_field_dbuv_m: 30, radials: [{<<: *north, clearance_deg: -20}]}}
- {rule: method-range, expect: warning, curves: made-up.csv,
   check: {from: station, minimum_field_dbuv_m: 30, radials: [{<<: *north, clearance_deg: -21}]}}
- {rule: method-range, expect: warning, says: clearance angle for B, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *other, effective_height_m: -4000}]}}
# From the far end of the area, the aerial faces both stations.
- {rule: protection, expect: error, says: faces both stations, evidence: {azimuth_deg: 135}, curves: made-up.csv,
   check: {from: all-round, interferers: [{<<: *other, protection_ratio_db: 33, discrimination_db: 16}]}}
# From the edge at 112° the two stations are 57.3° apart, and from 106° they are 62.7° apart.
- {rule: protection, expect: error, evidence: {azimuth_deg: 112}, curves: made-up.csv,
   check: {from: station, radials: [{<<: *north, azimuth_deg: 112}],
           interferers: [&aimed {<<: *other, protection_ratio_db: 45, discrimination_db: 16}]}}
- {rule: protection, expect: error, measured: -4.00, curves: made-up.csv,
   check: {from: station, radials: [{<<: *north, azimuth_deg: 106}], interferers: [*aimed]}}

# In free space 1 W gives 76.9 dBµ at 1 km.
- base: shaded
  record:
    from: station
    minimum_field_dbuv_m: 77
    radials:
      [*north, {<<: *north, azimuth_deg: 45}, {<<: *north, azimuth_deg: 90}, {<<: *north, azimuth_deg: 135},
       &faint {<<: *north, azimuth_deg: 180, erp_kw: 0.001}, {<<: *north, azimuth_deg: 225},
       {<<: *north, azimuth_deg: 270}, {<<: *north, azimuth_deg: 315}]
- {rule: service-distance, expect: note, says: is under 1 km, other: 180°, check: {from: shaded}}
- {rule: service-distance, expect: undecided, says: On every radial, check: {from: shaded, radials: [*faint]}}
- {rule: protection, expect: pass, check: {from: shaded, interferers: [{<<: *other, latitude: 4}]}}
- {rule: protection, expect: error, check: {from: shaded, interferers: [{<<: *other, latitude: -0.2}]}}
- {rule: declared-distance, expect: note, check: {from: shaded, radials: [{<<: *faint, declared_km: 1}]}}
- {rule: declared-distance, expect: error, check: {from: shaded, radials: [{<<: *faint, declared_km: 2}]}}
- {rule: climates-agree, expect: note,
   check: {from: shaded, delta_n: 40, surface_n: 310, radials: [{<<: *faint, declared_km: 0.5}]}}
