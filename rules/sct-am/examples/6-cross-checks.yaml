- {rule: site-agrees, expect: pass, why: Tapachula, check: {from: bare, latitude: 14 54 N, longitude: 92 16 W}}
- {rule: site-agrees, expect: pass, why: Tijuana, check: {from: bare, latitude: 32 31 N, longitude: 117 02 W}}
- {rule: site-agrees, expect: pass, why: Cancún, check: {from: bare, latitude: 21 10 N, longitude: 86 51 W}}
- {rule: site-agrees, expect: error, check: {from: bare, latitude: 13 N}}
- {rule: site-agrees, expect: error, check: {from: bare, latitude: 34 N}}
- {rule: site-agrees, expect: error, check: {from: bare, longitude: 120 W}}
- {rule: site-agrees, expect: error, check: {from: bare, longitude: 85 W}}
- {rule: site-agrees, expect: pass, check: {from: bare, longitude: 111 W, utc_offset_h: -5}}
- {rule: site-agrees, expect: undecided, measured: 2.60, check: {from: bare, longitude: 114 W, utc_offset_h: -5}}
- {rule: neighbours-agree, expect: pass,
   check: {from: bare, neighbours: [&day {name: XEBBB, protected_class: B, protected_frequency_khz: 1000, period: day},
                                    {<<: *day, period: night}, {<<: *day, name: XECCC, protected_class: C}]}}
- {rule: neighbours-agree, expect: undecided, period: night,
   check: {from: bare, neighbours: [*day, {<<: *day, period: night, protected_class: C}]}}
- {rule: neighbours-agree, expect: undecided, period: night,
   check: {from: bare, neighbours: [*day, {<<: *day, period: night, protected_frequency_khz: 1100}]}}
- {rule: neighbours-agree, expect: pass,
   check: {from: bare, neighbours: [&path {<<: *day, distance_km: 1500, azimuth_deg: 0, conductivity_ms_m: 10},
                                    {<<: *path, period: night, azimuth_deg: 360}, {<<: *path, name: XECCC, distance_km: 90}]}}
- {rule: neighbours-agree, expect: pass, why: only one entry has a path,
   check: {from: bare, neighbours: [*day, {<<: *path, period: night}]}}
- {rule: neighbours-agree, expect: undecided, period: night, says: "250 km here, and 1500 km",
   check: {from: bare, neighbours: [*path, {<<: *path, period: night, distance_km: 250}]}}
- {rule: neighbours-agree, expect: undecided, period: night, says: azimuth_deg,
   check: {from: bare, neighbours: [*path, {<<: *path, period: night, azimuth_deg: 90}]}}
- {rule: neighbours-agree, expect: undecided, period: night, says: conductivity_ms_m,
   check: {from: bare, neighbours: [*path, {<<: *path, period: night, conductivity_ms_m: 1}]}}
