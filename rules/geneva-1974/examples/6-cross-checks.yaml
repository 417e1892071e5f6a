# Strasbourg is on the Rhine. Soria is 165 km from France, 310 km from Portugal and 170 km from the sea. Rome is 25 km from it.
- base: soria
  record:
    {from: local, name: Soria, country: E, latitude: 41.77, longitude: -2.47, power_kw: 0.2, coast_km: 170,
     borders: [&france {country: F, distance_km: 165, over_sea: false}]}
- base: strasbourg
  record: {from: local, name: Strasbourg, country: F, latitude: 48.58, longitude: 7.75, power_kw: 0.05}
- base: dover
  record: {from: local, name: Ashford, country: G, latitude: 51.15, longitude: 0.87, power_kw: 0.05}

- {rule: own-country, expect: pass, check: {from: local, agreements: [{country: I, matter: co-channel, ratio_db: 35}]}}
- {rule: own-country, expect: error, check: {from: strasbourg}}
- {rule: own-country, expect: error, check: {from: rome, agreements: [{country: I, matter: frequency-move}]}}

- {rule: borders-agree, expect: pass, check: {from: soria}}
- {rule: borders-agree, expect: silent, check: {from: rome}}
- {rule: borders-agree, expect: pass, check: {from: soria, borders: [{<<: *france, distance_km: 100}]}}
- {rule: borders-agree, expect: undecided, says: the closest line has F 250 km away,
   check: {from: soria, borders: [{<<: *france, distance_km: 250}]}}
- {rule: borders-agree, expect: undecided, says: Portugal, why: more power reaches farther, check: {from: soria, power_kw: 0.5}}
- {rule: borders-agree, expect: undecided, says: Portugal, why: the sky wave counts at night,
   check: {from: soria, hours_gmt: {from: 0, to: 24}}}
- {rule: borders-agree, expect: undecided, says: Germany, check: {from: strasbourg, borders: [{country: E, distance_km: 830, over_sea: false}]}}
- {rule: borders-agree, expect: pass, check: {from: strasbourg, borders: [{country: D, distance_km: 3, over_sea: false}]}}
- {rule: borders-agree, expect: undecided, says: over the sea, check: {from: dover, borders: [{country: F, distance_km: 60, over_sea: false}]}}

- {rule: coast-agrees, expect: pass, check: {from: rome, coast_km: 25}}
- {rule: coast-agrees, expect: undecided, why: it needs a map, check: {from: rome}}
- {rule: coast-agrees, expect: undecided, check: {from: rome, coast_map_scale: 1000001}}
- {rule: coast-agrees, expect: pass, why: nothing turns on it, check: {from: rome, coast_map_scale: 1000000}}
- {rule: coast-agrees, expect: pass, why: the sea is far off either way, check: {from: darmstadt, coast_km: 900, sky_wave_area: {radius_km: 10}}}
- base: by-sky
  record: {from: rome, coast_map_scale: 500000, sky_wave_area: {radius_km: 300}}
- {rule: coast-agrees, expect: undecided, why: the sea gain, check: {from: by-sky}}
- {rule: coast-agrees, expect: pass, why: the outline has 23 km, check: {from: by-sky, coast_km: 32.5}}
- {rule: coast-agrees, expect: undecided, check: {from: by-sky, coast_km: 33.5}}

- base: seaward
  record: {from: rome, radials: [&dry {azimuth_deg: 240, sections: [{conductivity_ms_m: 10, length_km: 600}]}]}
- {rule: radials-agree, expect: silent, why: no study goes so far, check: {from: seaward}}
- {rule: radials-agree, expect: undecided, says: where the outline has sea, check: {from: seaward, ground_wave_area: {radius_km: 100}}}
- {rule: radials-agree, expect: undecided, says: where the outline has land,
   check: {from: darmstadt, ground_wave_area: {radius_km: 50},
           radials: [{azimuth_deg: 0, sections: [{conductivity_ms_m: 4000, length_km: 100}]}]}}
# Over the sea, 1 kW falls to 20 dBµ at 1048 km.
- base: due-south
  record: {from: rome, radials: [{<<: *dry, azimuth_deg: 180}]}
- {rule: radials-agree, expect: undecided, why: 1020 km off, check: {from: due-south},
   register: [{from: flat, name: South, frequency_khz: 999, latitude: 32.727}]}
- {rule: radials-agree, expect: silent, why: 1075 km off, check: {from: due-south},
   register: [{from: flat, name: South, frequency_khz: 999, latitude: 32.232}]}

- {rule: magnetism-agrees, expect: pass, check: {from: by-sky, dip_deg: 50}}
- {rule: magnetism-agrees, expect: undecided, says: has 57.8°, check: {from: by-sky, dip_deg: 0}}
- {rule: magnetism-agrees, expect: undecided, check: {from: flat, dip_deg: 0}, register: [{from: darmstadt}]}
- {rule: magnetism-agrees, expect: undecided, why: it hides the fading, check: {from: rome, dip_deg: 0, ground_wave_area: {radius_km: 80}}}
- {rule: magnetism-agrees, expect: pass, why: no finding turns on it, check: {from: rome, dip_deg: 0, ground_wave_area: {radius_km: 1}}}
- {rule: magnetism-agrees, expect: pass, check: {from: rome, dip_deg: 0, hours_gmt: {from: 10, to: 12}}}
- {rule: magnetism-agrees, expect: pass, why: they share only the daylight,
   check: {from: flat, dip_deg: 0, hours_gmt: {from: 10, to: 12}}, register: [{from: darmstadt}]}
# Dakar's dip is 14.8°, and 180 / √(36 + I²) is 11.27 dB there.
- {rule: magnetism-agrees, expect: pass, check: {from: by-sky, latitude: 14.69, longitude: -17.44, dip_deg: 16.35}}
- {rule: magnetism-agrees, expect: undecided, check: {from: by-sky, latitude: 14.69, longitude: -17.44, dip_deg: 16.55}}

# With no interferer, the usable field by day is the minimum field, and the nominal one is 60 dBµ.
- {rule: minimum-agrees, expect: pass, why: it passes with both, check: {from: rome, minimum_field_dbu: 20}}
- {rule: minimum-agrees, expect: pass, check: {from: rome, frequency_khz: 1000, minimum_field_dbu: 60.95}}
- {rule: minimum-agrees, expect: undecided, check: {from: rome, frequency_khz: 1000, minimum_field_dbu: 61.05}}
- {rule: minimum-agrees, expect: pass, check: {from: rome, frequency_khz: 500, minimum_field_dbu: 68.9}}
- {rule: minimum-agrees, expect: undecided, check: {from: rome, frequency_khz: 500, minimum_field_dbu: 69.1}}
- {rule: minimum-agrees, expect: undecided, says: zone A is 60 dBµ, why: 70.8 dBµ of interference leaves no room for 60,
   check: {from: darmstadt, minimum_field_dbu: 20}, register: [{from: flat, power_kw: 1.6}]}

- base: loud
  record: {from: darmstadt, frequency_khz: 1485, power_kw: 1000}
- {rule: channel-kind-agrees, expect: undecided, other: Roma, check: {from: loud}, register: [{from: local}]}
- {rule: channel-kind-agrees, expect: undecided, check: {from: loud}, register: [{from: rome, low_power_channels_khz: [1485]}]}
- {rule: channel-kind-agrees, expect: undecided, check: {from: loud}, register: [{from: local, low_power_channels_khz: null}]}
- {rule: channel-kind-agrees, expect: silent, check: {from: loud, frequency_khz: 1494}, register: [{from: local}]}
- {rule: channel-kind-agrees, expect: pass, check: {from: local}, register: [{from: soria}]}
- {rule: channel-kind-agrees, expect: undecided, says: lists only,
   check: {from: local}, register: [{from: darmstadt, low_power_channels_khz: [1584]}]}
- {rule: channel-kind-agrees, expect: undecided, says: own list, check: {from: local, low_power_channel: false}}

- {rule: register-agrees, expect: silent, check: {from: darmstadt}, register: [{from: flat, coast_km: 25}]}
- {rule: register-agrees, expect: undecided, other: Roma, check: {from: darmstadt}, register: [{from: flat}]}
- {rule: register-agrees, expect: undecided, check: {from: darmstadt}, register: [{from: flat, coast_km: 25, dip_deg: 0}]}
- {rule: register-agrees, expect: undecided, check: {from: darmstadt},
   register: [{from: flat, coast_km: 25, ground_wave_area: {radius_km: 100}, radials: [*dry]}]}
- {rule: register-agrees, expect: undecided, says: too low for its antenna, check: {from: darmstadt, frequency_khz: 999},
   register: [{from: rome, coast_km: 25, mast: {height_m: 75, gain_db: -0.2}}]}
- {rule: register-agrees, expect: silent, why: a quarter wave has 0.39 dB, check: {from: darmstadt, frequency_khz: 999},
   register: [{from: rome, coast_km: 25, mast: {height_m: 75, gain_db: -0.1}}]}
- {rule: register-agrees, expect: undecided, says: too low for its antenna, check: {from: darmstadt},
   register: [{from: flat, coast_km: 25, pattern: {azimuths: [{angle_deg: 0, gain_db: -20}],
               elevations: [{angle_deg: 0, gain_db: -20}, {angle_deg: 90, gain_db: -20}]}}]}
- {rule: register-agrees, expect: undecided, says: the Region, check: {from: darmstadt}, register: [{from: flat, coast_km: 25, region: 3}]}

- base: copenhagen
  record:
    {from: local, name: Kobenhavn, country: DNK, latitude: 55.68, longitude: 12.57, power_kw: 0.1, coast_km: 2,
     borders: [&sweden {country: S, distance_km: 22, over_sea: true, mid_sea_km: 14},
               {country: D, distance_km: 119, over_sea: true, mid_sea_km: 90},
               {country: POL, distance_km: 219, over_sea: true, mid_sea_km: 80}]}
- {rule: borders-agree, expect: pass, why: Czechia lies behind Germany, check: {from: copenhagen}}
- {rule: borders-agree, expect: undecided, says: "Poland (219 km; over_sea, mid_sea_km", check: {from: copenhagen, borders: [*sweden]}}
- {rule: borders-agree, expect: pass, why: "Nigeria's own land lies between the sea and Cameroon",
   check: {from: local, name: Lagos, country: NIG, latitude: 6.45, longitude: 3.4, power_kw: 0.1, coast_km: 2,
           borders: [{country: BEN, distance_km: 70, over_sea: true, mid_sea_km: 35},
                     {country: TGO, distance_km: 175, over_sea: true, mid_sea_km: 90}]}}
- {rule: lpc-border, expect: note, says: no other country within 1000 km,
   check: {from: local, name: Sydney, country: AUS, latitude: -33.87, longitude: 151.21, region: 3, borders: []}}
- {rule: lpc-border, expect: undecided, check: {from: strasbourg, borders: []}}
