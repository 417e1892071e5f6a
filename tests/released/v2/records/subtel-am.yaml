- call_sign: Ejemplo 1
  frequency_khz: 1000
  latitude: 33 27 00 S
  longitude: 70 40 00 W
  characteristic_field_mv_m: 300
  day:
    power_kw: 5
    usable_field_uv_m: 500
  only_period: day
  radials:
  - azimuth_deg: 0
    sections:
    - conductivity_ms_m: 4
      length_km: 100
    day_declared_km: 75
  - azimuth_deg: 45
    sections:
    - conductivity_ms_m: 4
      length_km: 100
  - azimuth_deg: 90
    sections:
    - conductivity_ms_m: 4
      length_km: 100
  - azimuth_deg: 135
    sections:
    - conductivity_ms_m: 4
      length_km: 100
  - azimuth_deg: 180
    sections:
    - conductivity_ms_m: 4
      length_km: 100
  - azimuth_deg: 225
    sections:
    - conductivity_ms_m: 4
      length_km: 100
  - azimuth_deg: 270
    sections:
    - conductivity_ms_m: 4
      length_km: 100
  - azimuth_deg: 315
    sections:
    - conductivity_ms_m: 4
      length_km: 100
- call_sign: Ejemplo 2
  frequency_khz: 1000
  latitude: 33 27 00 S
  longitude: 70 40 00 W
  characteristic_field_mv_m: 300
  day:
    power_kw: 5
    usable_field_uv_m: 500
  only_period: day
  radials:
  - azimuth_deg: 0
    sections:
    - conductivity_ms_m: 4
      length_km: 25
    - conductivity_ms_m: 6
      length_km: 80
    day_declared_km: 89
  - azimuth_deg: 45
    sections:
    - conductivity_ms_m: 4
      length_km: 25
    - conductivity_ms_m: 6
      length_km: 80
  - azimuth_deg: 90
    sections:
    - conductivity_ms_m: 4
      length_km: 25
    - conductivity_ms_m: 6
      length_km: 80
  - azimuth_deg: 135
    sections:
    - conductivity_ms_m: 4
      length_km: 25
    - conductivity_ms_m: 6
      length_km: 80
  - azimuth_deg: 180
    sections:
    - conductivity_ms_m: 4
      length_km: 25
    - conductivity_ms_m: 6
      length_km: 80
  - azimuth_deg: 225
    sections:
    - conductivity_ms_m: 4
      length_km: 25
    - conductivity_ms_m: 6
      length_km: 80
  - azimuth_deg: 270
    sections:
    - conductivity_ms_m: 4
      length_km: 25
    - conductivity_ms_m: 6
      length_km: 80
  - azimuth_deg: 315
    sections:
    - conductivity_ms_m: 4
      length_km: 25
    - conductivity_ms_m: 6
      length_km: 80
