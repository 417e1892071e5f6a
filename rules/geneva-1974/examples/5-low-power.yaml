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
