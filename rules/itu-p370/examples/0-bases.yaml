# made-up.csv holds invented curves that are straight in log d, so each value expected with it can be worked out on
# paper. At 150 m over land, VHF is 62 − 40 log(d / 10) for 50 % of the time and 64 − 35 log(d / 10) for 1 %; UHF is
# 60 − 44 log(d / 10) and 62 − 40 log(d / 10). The station reaches 28.184 km on them, and 47.345 km on the stand-in.
- base: station
  record:
    {name: A, latitude: 0, longitude: 10 E, frequency_mhz: 100, erp_kw: 10, minimum_field_dbuv_m: 54,
     radials: [&north {azimuth_deg: 0, effective_height_m: 150}]}
- base: all-round
  record:
    from: station
    radials:
      [*north, {<<: *north, azimuth_deg: 45}, {<<: *north, azimuth_deg: 90}, {<<: *north, azimuth_deg: 135},
       {<<: *north, azimuth_deg: 180}, {<<: *north, azimuth_deg: 225}, {<<: *north, azimuth_deg: 270}, {<<: *north, azimuth_deg: 315}]
