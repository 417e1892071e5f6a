- administration: FCC
  frequency_khz: 1660
  station_name: Brownsville
  allotment: Brownsville
  call_sign: KAAA
  country: USA
  latitude: 26 00 13 N
  longitude: 97 34 49 W
  reason: new
  date: '2027-03-01'
  day:
    power_dbw: 40
    rms_mv_m: 980.3
    antenna_type: A
    height_deg: 90
  night:
    power_dbw: 30
    rms_mv_m: 310
    antenna_type: A
    height_deg: 90
