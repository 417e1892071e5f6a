- {rule: lpc-power, expect: pass, procedure: low-power-channel, check: {from: local}}
- {rule: lpc-power, expect: error, limit: 1.00, check: {from: local, power_kw: 1.1}}
- {rule: lpc-power, expect: error, check: {from: local, frequency_khz: 200, low_power_channels_khz: null}}
- {rule: lpc-power, expect: error, check: {from: local, frequency_khz: 999}}
- {rule: lpc-power, expect: error, check: {from: local, power_kw: 5, low_power_channel: null}}
- {rule: lpc-power, expect: undecided, check: {from: rome, low_power_channel: null}}
- {rule: lpc-power, expect: silent, check: {from: rome, low_power_channel: null, low_power_channels_khz: [1485]}}
- {rule: lpc-power, expect: pass, check: {from: local, low_power_channels_khz: null}}
- {rule: lpc-border, expect: pass, register_complete: true, measured: 52.04, limit: 53.98,
   check: {from: local},
   register: [{from: local, name: Pisa, power_kw: 0.25, borders: [{country: F, distance_km: 80, over_sea: false}]},
              {from: local, name: Bari, borders: [{country: F, distance_km: 1040, over_sea: true, mid_sea_km: 520}]}]}
- {rule: lpc-border, expect: error, measured: 55.01,
   check: {from: local, power_kw: 0.1, borders: [{country: F, distance_km: 60, over_sea: false}]},
   register: [{from: local, name: Pisa, conductivity_ms_m: 30, borders: [{country: F, distance_km: 220, over_sea: false}]},
              {from: local, name: Bari, power_kw: 0.25,
               borders: [{country: F, distance_km: 500, over_sea: true, mid_sea_km: 250}]}]}
- {rule: lpc-border, expect: undecided, register_complete: true, at_stake: error,
   check: {from: local, hours_gmt: {from: 0, to: 24}, borders: [{country: F, distance_km: 490, over_sea: false}]}}
- {rule: lpc-border, expect: undecided, check: {from: local, borders: null}}
- {rule: lpc-border, expect: undecided, check: {from: local}}
- {rule: lpc-border, expect: pass, register_complete: true,
   check: {from: local, hours_gmt: {from: 0, to: 24},
           curve_d: [{distance_km: 0, field_dbu: 45}, {distance_km: 500, field_dbu: 45}]}}
- {rule: lpc-border, expect: silent, check: {from: local, agreements: [{country: F, matter: lpc-border}]}}
- {rule: lpc-coordination, expect: warning, limit: 700,
   check: {from: local, power_kw: 1, borders: [{country: F, distance_km: 40, over_sea: false}]}}
- {rule: lpc-coordination, expect: warning, limit: 500,
   check: {from: local, power_kw: 0.7, borders: [{country: F, distance_km: 40, over_sea: false}]}}
- {rule: lpc-coordination, expect: warning, limit: 400,
   check: {from: local, power_kw: 0.5, borders: [{country: F, distance_km: 40, over_sea: false}]}}
- {rule: lpc-coordination, expect: warning, limit: 400,
   check: {from: local, power_kw: 0.5, borders: [{country: F, distance_km: 40, over_sea: true}]}}
- {rule: lpc-coordination, expect: warning, limit: 200,
   check: {from: local, power_kw: 0.2, borders: [{country: F, distance_km: 40, over_sea: false}]}}
- {rule: lpc-coordination, expect: warning, limit: 350,
   check: {from: local, power_kw: 0.2, borders: [{country: F, distance_km: 40, over_sea: true}]}}
- {rule: lpc-coordination, expect: warning, limit: 70,
   check: {from: local, power_kw: 0.1, borders: [{country: F, distance_km: 40, over_sea: false}]}}
- {rule: lpc-coordination, expect: warning, limit: 250,
   check: {from: local, power_kw: 0.1, borders: [{country: F, distance_km: 40, over_sea: true}]}}
- {rule: lpc-coordination, expect: warning, limit: 50,
   check: {from: local, power_kw: 0.05, borders: [{country: F, distance_km: 40, over_sea: false}]}}
- {rule: lpc-coordination, expect: warning, limit: 200,
   check: {from: local, power_kw: 0.05, borders: [{country: F, distance_km: 40, over_sea: true}]}}
- {rule: lpc-coordination, expect: pass,
   check: {from: local, borders: [{country: F, distance_km: 700, over_sea: false}]}}
- {rule: lpc-coordination, expect: pass, check: {from: local, agreements: [{country: F, matter: lpc-coordination}]}}
- {rule: lpc-coordination, expect: warning, says: normal coordination,
   check: {from: local, network: {total: 2, stations: [{name: Pisa, sheet: "1"}]}},
   register: [{from: local, name: Pisa}]}
- {rule: lpc-quota, expect: note, measured: 20000, check: {from: local}}
- {rule: lpc-quota, expect: silent, check: {from: rome}}
- {rule: lpc-power, expect: error, measured: 3.98, why: the lobe is above the horizon,
   check: {from: local, mast: null, horizontal: {angle_deg: 0, width_deg: 360, gain_db: -1},
           vertical: {angle_deg: 30, width_deg: 80, gain_db: 6}}}
- {rule: lpc-power, expect: error, measured: 3.98,
   check: {from: local, mast: null, pattern: {azimuths: [{angle_deg: 0, gain_db: -1}],
           elevations: [{angle_deg: 0, gain_db: -1}, {angle_deg: 30, gain_db: 6}]}}}
- {rule: lpc-power, expect: error, why: a mast of one wavelength radiates upward,
   check: {from: local, mast: {height_m: 202, gain_db: -20}}}
- {rule: lpc-power, expect: undecided, check: {from: local, power_kw: 20, mast: {height_m: 100, gain_db: -14}}}
- {rule: lpc-power, expect: undecided, check: {from: local, mast: {height_m: 100, gain_db: 0}}}
- {rule: lpc-power, expect: undecided,
   check: {from: local, power_kw: 20, mast: null, horizontal: {angle_deg: 0, width_deg: 360, gain_db: -14},
           vertical: {angle_deg: 0, width_deg: 80, gain_db: -14}}}
- {rule: lpc-power, expect: undecided, check: {from: rome, low_power_channels_khz: [1485.1584]}}
- {rule: lpc-coordination, expect: warning, limit: 700, why: the lobe is above the horizon,
   check: {from: local, power_kw: 0.2, mast: null, horizontal: {angle_deg: 0, width_deg: 360, gain_db: -1},
           vertical: {angle_deg: 30, width_deg: 80, gain_db: 6}}}
- {rule: lpc-border, expect: undecided, says: "doubt: --register-complete.", check: {from: local}}
- {rule: lpc-border, expect: undecided, register_complete: true, says: "doubt: over_sea.", check: {from: island}}
- {rule: lpc-border, expect: undecided, register_complete: true, says: "doubt: mid_sea_km.",
   check: {from: local, borders: [{country: F, distance_km: 100, over_sea: true, mid_sea_km: 600}]}}
- {rule: lpc-border, expect: undecided, register_complete: true, says: "doubt: conductivity_ms_m.",
   check: {from: local, radials: [{azimuth_deg: 0, sections: [{conductivity_ms_m: 30, length_km: 300}]}]}}
- {rule: lpc-border, expect: undecided, register_complete: true, check: {from: local, conductivity_ms_m: null}}
- {rule: lpc-border, expect: undecided, register_complete: true, says: "doubt: pattern.",
   check: {from: local, hours_gmt: {from: 0, to: 24}, mast: null,
           pattern: {azimuths: [{angle_deg: 0, gain_db: 0}],
                     elevations: [{angle_deg: 0, gain_db: 0}, {angle_deg: 90, gain_db: 0}]},
           curve_d: [{distance_km: 0, field_dbu: 45}, {distance_km: 500, field_dbu: 45}]}}
- {rule: lpc-border, expect: undecided, register_complete: true, says: "doubt: country (Pisa).",
   check: {from: local},
   register: [{from: local, name: Pisa, country: ITA, latitude: 44,
               borders: [{country: F, distance_km: 60, over_sea: false}]}]}
- {rule: lpc-border, expect: undecided, register_complete: true, why: it is nearer than any border,
   check: {from: local},
   register: [{from: local, name: Pisa, administration: Italia, country: ITA, latitude: 42,
               borders: [{country: F, distance_km: 60, over_sea: false}]}]}
- {rule: lpc-border, expect: pass, register_complete: true,
   check: {from: local}, register: [{from: local, name: Nice, administration: France, country: F, latitude: 44}]}
- {rule: lpc-border, expect: undecided, register_complete: true, says: "doubt: gain_db (Pisa).",
   check: {from: local}, register: [{from: local, name: Pisa, power_kw: 20, mast: {height_m: 100, gain_db: -14}}]}
