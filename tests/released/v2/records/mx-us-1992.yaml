- administration: SCT
  frequency_khz: 1700
  station_name: Tecate
  allotment: Tecate
  call_sign: DEMO2
  country: MEX
  latitude: 32 34 02 N
  longitude: 116 37 45 W
  reason: new
  date: '2027-03-01'
  day:
    power_dbw: 40
    rms_mv_m: 980.3
    antenna_type: A
    height_deg: 90
  night:
    power_kw: 5
    rms_mv_m: 708.1
    antenna_type: B
  antennas:
  - hours: N
    tower_count: 3
    towers:
    - number: 1
      field_ratio: 1
      phase_deg: 0
      spacing_deg: 0
      orientation_deg: 0
      reference: 0
      height_deg: 90
      structure: 0
    - number: 2
      field_ratio: 1.9
      phase_deg: 90
      spacing_deg: 90
      orientation_deg: 92
      reference: 0
      height_deg: 90
      structure: 0
    - number: 3
      field_ratio: 1
      phase_deg: -180
      spacing_deg: 90
      orientation_deg: 92
      reference: 1
      height_deg: 90
      structure: 0
    rms_mv_m: 708.1
    pattern: E
- administration: SCT
  frequency_khz: 1650
  station_name: Heroica Guaymas
  call_sign: DEMO3
  country: MEX
  latitude: 27 55 12 N
  longitude: 110 53 56 W
  reason: new
  date: '2027-03-01'
  day:
    power_dbw: 30
    rms_mv_m: 310
    antenna_type: A
    height_deg: 90
  night:
    power_dbw: 30
    rms_mv_m: 310
    antenna_type: A
    height_deg: 90
  community:
    name: Heroica Guaymas
    population: 117253
    latitude: 27 55 12 N
    longitude: 110 53 56 W
  reciprocal:
    community:
      name: Abilene
      population: 125182
      latitude: 32 26 55 N
      longitude: 99 43 59 W
    frequency_khz: 1640
    day:
      rms_mv_m: 310
      tower_count: 1
    night:
      rms_mv_m: 310
      tower_count: 1
- administration: SCT
  frequency_khz: 1630
  station_name: Tijuana
  allotment: Tijuana
  call_sign: DEMO1
  country: MEX
  latitude: 32 29 11 N
  longitude: 116 57 23 W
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
