- {rule: territory, expect: pass, check: {from: tijuana}}
- {rule: territory, expect: warning, why: just over the border, check: {from: tijuana, latitude: 32 33 15 N}}
- {rule: territory, expect: error, why: in California, check: {from: tijuana, latitude: 32 37 18 N}}
- {rule: territory, expect: error, why: at sea, check: {from: tijuana, longitude: 117 15 00 W}}

- {rule: allotment-match, expect: pass, check: {from: juarez, allotment: CIUDAD JUAREZ}}
- {rule: allotment-match, expect: error, why: another frequency, check: {from: tijuana, frequency_khz: 1620}}
- {rule: allotment-match, expect: error, why: the other country's, check: {from: tijuana, allotment: San Diego}}

- {rule: allotment-hint, expect: silent, check: {from: guaymas, frequency_khz: 1610}}
- {rule: allotment-hint, expect: note, check: {from: tijuana, allotment: null}}

- {rule: site-tolerance, expect: pass, measured: 44.911, check: {from: tijuana, latitude: 32 05 15 N, longitude: 116 52 26 W}}
- {rule: site-tolerance, expect: note, measured: 45.101, check: {from: tijuana, latitude: 32 08 02 N, longitude: 116 43 03 W}}

- {rule: allotment-area, expect: pass, measured: 100.006, check: {from: phoenix-relocated}}
- {rule: allotment-area, expect: error, measured: 240.00, check: {from: phoenix-relocated, latitude: 35 30 31 N, longitude: 111 05 49 W}}

- {rule: standard-ceiling, expect: pass, check: {from: phoenix-relocated}}
- {rule: standard-ceiling, expect: error, check: {from: phoenix-relocated, night: {power_kw: 1.1, rms_mv_m: 325.1}}}
- {rule: standard-ceiling, expect: error, why: a tall tower with its RMS understated, check: {from: guaymas, day: {height_deg: 120}}}
