# Unless it is moved, B is 100 km beyond the end of the radial.
- base: method-parts
  record:
    radials: [&north {azimuth_deg: 0, effective_height_m: 150}]
    interferers:
      - &other {name: B, latitude: 1.152785, longitude: 10 E, frequency_mhz: 100, erp_kw: 1, effective_height_m: 150,
                protection_ratio_db: 20}

- {rule: lost-figures, expect: silent, curves: made-up.csv, check: {from: station}}
- {rule: lost-figures, expect: note, says: Figures 5 and 12, curves: made-up.csv,
   check: {from: station, locations_percent: 90}}
- {rule: lost-figures, expect: note, says: Figures 7 and 8, curves: made-up.csv,
   check: {from: station, radials: [{<<: *north, delta_h_m: 100}]}}
- {rule: lost-figures, expect: note, says: Figure 20, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *other, frequency_mhz: 600, sea_share: 0.5}]}}

# The bands
- {rule: service-distance, expect: undecided, curves: made-up.csv, check: {from: station, frequency_mhz: 29.9}}
- {rule: service-distance, expect: note, curves: made-up.csv, check: {from: station, frequency_mhz: 30}}
- {rule: service-distance, expect: note, curves: made-up.csv, check: {from: station, frequency_mhz: 250}}
- {rule: service-distance, expect: undecided, curves: made-up.csv, check: {from: station, frequency_mhz: 251}}
- {rule: service-distance, expect: undecided, curves: made-up.csv, check: {from: station, frequency_mhz: 449}}
- {rule: service-distance, expect: note, curves: made-up.csv, check: {from: station, frequency_mhz: 450}}
- {rule: service-distance, expect: note, curves: made-up.csv, check: {from: station, frequency_mhz: 1000}}
- {rule: service-distance, expect: undecided, curves: made-up.csv, check: {from: station, frequency_mhz: 1001}}

# Terrain that rises 10 m in each kilometre
- {rule: service-distance, expect: note, evidence: {effective_height_m: 310.0, delta_h_m: 320.0}, curves: made-up.csv,
   check: {from: station, antenna_asl_m: 500, radials: [{azimuth_deg: 0, terrain: [[0, 100], [50, 600]]}]}}
- {rule: service-distance, expect: undecided, says: does not cover, curves: made-up.csv,
   check: {from: station, antenna_asl_m: 500, radials: [{azimuth_deg: 0, terrain: [[0, 100], [14, 240]]}]}}
- {rule: service-distance, expect: undecided, says: must rise, curves: made-up.csv,
   check: {from: station, antenna_asl_m: 500, radials: [{azimuth_deg: 0, terrain: [[0, 100], [50, 600], [20, 300]]}]}}

# The receiver's height, by equation (5), and 90 % of locations, which is 1.2816 deviations
- {rule: service-distance, expect: note, measured: 22.37, curves: made-up.csv,
   check: {from: station, frequency_mhz: 100, receiver_height_m: 5}}
- {rule: service-distance, expect: note, measured: 21.11, curves: made-up.csv,
   check: {from: station, frequency_mhz: 100, receiver_height_m: 5, surroundings: suburban}}
- {rule: service-distance, expect: note, measured: 19.93, curves: made-up.csv,
   check: {from: station, frequency_mhz: 100, receiver_height_m: 5, surroundings: urban}}
- {rule: service-distance, expect: note, measured: 18.72, curves: made-up.csv,
   check: {from: station, frequency_mhz: 600, receiver_height_m: 5}}
- {rule: service-distance, expect: note, measured: 16.86, curves: made-up.csv,
   check: {from: station, frequency_mhz: 600, receiver_height_m: 5, surroundings: suburban}}
- {rule: service-distance, expect: note, measured: 15.18, curves: made-up.csv,
   check: {from: station, frequency_mhz: 600, receiver_height_m: 5, surroundings: urban}}
- {rule: service-distance, expect: note, measured: 15.28, curves: made-up.csv,
   check: {from: station, frequency_mhz: 100, locations_percent: 90}}
- {rule: service-distance, expect: note, measured: 12.22, curves: made-up.csv,
   check: {from: station, frequency_mhz: 600, locations_percent: 90}}
- {rule: service-distance, expect: note, measured: 18.78, curves: made-up.csv,
   check: {from: station, frequency_mhz: 100, locations_percent: 90, system: digital}}

# Climate
- {rule: protection, expect: pass, evidence: {unwanted_dbuv_m: 34.00}, curves: made-up.csv,
   check: {from: all-round, delta_n: 50, interferers: [*other]}}
- {rule: protection, expect: pass, evidence: {unwanted_dbuv_m: 31.00}, curves: made-up.csv,
   check: {from: all-round, surface_n: 320, interferers: [*other]}}
- {rule: protection, expect: pass, evidence: {unwanted_dbuv_m: 29.00}, curves: made-up.csv,
   check: {from: all-round, surface_n: 290, interferers: [*other]}}
- {rule: protection, expect: pass, evidence: {unwanted_dbuv_m: 18.00}, curves: made-up.csv,
   check: {from: all-round, surface_n: 290, interferers: [{<<: *other, time_percent: 50}]}}

# Land and sea, by equations (6) and (7)
- {rule: protection, expect: error, evidence: {unwanted_dbuv_m: 37.69}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *other, frequency_mhz: 600, sea_share: 0.9}]}}
- {rule: protection, expect: pass, evidence: {unwanted_dbuv_m: 25.20}, curves: made-up.csv,
   check: {from: all-round, interferers: [{<<: *other, time_percent: 50, sea_share: 0.4}]}}

# Terrain irregularity: on the two slopes, and then each cell at 75 and 300 km
- {rule: protection, expect: error, evidence: {roughness_loss_db: 4.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *other, frequency_mhz: 100, delta_h_m: 150, latitude: 0.523260, protection_ratio_db: 99}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 10.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *other, frequency_mhz: 600, delta_h_m: 200, latitude: 1.602446, protection_ratio_db: 99}]}}
- {base: vhf_near,
   record: {interferers: [&vhf_near {<<: *other, frequency_mhz: 100, latitude: 0.927954, protection_ratio_db: 99}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: -7.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_near, delta_h_m: 10}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: -4.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_near, delta_h_m: 20}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: -2.50}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_near, delta_h_m: 30}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 0.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_near, delta_h_m: 50}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 3.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_near, delta_h_m: 80}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 5.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_near, delta_h_m: 100}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 8.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_near, delta_h_m: 150}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 14.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_near, delta_h_m: 300}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 19.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_near, delta_h_m: 500}]}}
- {base: vhf_far,
   record: {interferers: [&vhf_far {<<: *other, frequency_mhz: 100, latitude: 2.951428, protection_ratio_db: 99}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: -3.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_far, delta_h_m: 10}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: -2.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_far, delta_h_m: 20}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: -1.50}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_far, delta_h_m: 30}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 0.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_far, delta_h_m: 50}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 2.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_far, delta_h_m: 80}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 3.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_far, delta_h_m: 100}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 4.50}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_far, delta_h_m: 150}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 7.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_far, delta_h_m: 300}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 9.50}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *vhf_far, delta_h_m: 500}]}}
- {base: uhf_near,
   record: {interferers: [&uhf_near {<<: *other, frequency_mhz: 600, latitude: 0.927954, protection_ratio_db: 99}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: -10.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_near, delta_h_m: 10}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: -6.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_near, delta_h_m: 20}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: -3.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_near, delta_h_m: 30}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 0.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_near, delta_h_m: 50}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 4.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_near, delta_h_m: 80}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 7.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_near, delta_h_m: 100}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 10.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_near, delta_h_m: 150}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 20.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_near, delta_h_m: 300}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 28.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_near, delta_h_m: 500}]}}
- {base: uhf_far,
   record: {interferers: [&uhf_far {<<: *other, frequency_mhz: 600, latitude: 2.951428, protection_ratio_db: 99}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: -5.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_far, delta_h_m: 10}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: -3.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_far, delta_h_m: 20}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: -2.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_far, delta_h_m: 30}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 0.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_far, delta_h_m: 50}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 2.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_far, delta_h_m: 80}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 3.50}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_far, delta_h_m: 100}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 5.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_far, delta_h_m: 150}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 10.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_far, delta_h_m: 300}]}}
- {rule: protection, expect: error, evidence: {roughness_loss_db: 13.00}, curves: made-up.csv,
   check: {from: station, interferers: [{<<: *uhf_far, delta_h_m: 500}]}}
