- administration: Germany
  sheet: '7'
  name: Darmstadt
  country: D
  latitude: 49 52 00 N
  longitude: 8 39 00 E
  frequency_khz: 846
  low_power_channel: false
  ranges:
  - from_khz: 700
    to_khz: 1000
  bandwidth_khz: 9
  emission: A3
  power_kw: 20
  hours_gmt:
    from: 5
    to: 1
  ground_wave_area:
    radius_km: 25
    latitude: 50 00 00 N
    longitude: 8 39 00 E
  conductivity_ms_m: 10
  pattern:
    azimuths:
    - angle_deg: 0
      gain_db: 4
    - angle_deg: 90
      gain_db: 0
    - angle_deg: 180
      gain_db: -12
    - angle_deg: 270
      gain_db: 0
    elevations:
    - angle_deg: 0
      gain_db: 4
    - angle_deg: 45
      gain_db: -1
    - angle_deg: 90
      gain_db: -11
  region: 1
  setting: urban
  coast_km: 350
  minimum_field_dbu: 60
- administration: Spain
  sheet: '12'
  name: Soria
  country: E
  latitude: 41 46 00 N
  longitude: 2 28 00 W
  frequency_khz: 1485
  low_power_channel: true
  bandwidth_khz: 9
  emission: A3
  power_kw: 0.2
  hours_gmt:
    from: 9
    to: 15
  ground_wave_area:
    radius_km: 3
  conductivity_ms_m: 10
  mast:
    height_m: 40
    gain_db: 0.2
  region: 1
  setting: urban
  coast_km: 170
  borders:
  - country: F
    distance_km: 165
    over_sea: false
  - country: POR
    distance_km: 310
    over_sea: false
  agreements:
  - country: F
    matter: lpc-coordination
  minimum_field_dbu: 60
  low_power_channels_khz:
  - 1485
  - 1584
- administration: Italy
  sheet: '1'
  name: Roma
  country: I
  latitude: 41 54 00 N
  longitude: 12 30 00 E
  frequency_khz: 846
  low_power_channel: false
  ranges:
  - from_khz: 800
    to_khz: 900
  bandwidth_khz: 9
  emission: A3
  power_kw: 100
  hours_gmt:
    from: 0
    to: 24
  ground_wave_area:
    radius_km: 50
  conductivity_ms_m: 10
  mast:
    height_m: 90
    gain_db: 0.4
  coast_map_scale: 500000
  in_service:
    frequency_khz: 845
    power_kw: 100
  region: 1
  setting: rural
  coast_km: 25
  radials:
  - azimuth_deg: 240
    sections:
    - conductivity_ms_m: 10
      length_km: 25
    - conductivity_ms_m: 4000
      length_km: 300
  minimum_field_dbu: 60
